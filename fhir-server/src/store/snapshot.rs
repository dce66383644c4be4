//! A state of the store that any process can see again later.

use std::fmt;

/// More than a database has writers.
const MAX_GAPS: usize = 4096;

/// The versions up to a sequence, but for those whose writers had not yet committed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Snapshot {
    pub last: i64,
    /// The first and the last sequence of each such writer, in order. SQLite never has any.
    pub(super) gaps: Vec<(i64, i64)>,
}

impl Snapshot {
    pub fn whole(last: i64) -> Self {
        let gaps = Vec::new();
        Self { last, gaps }
    }

    /// The last sequence before any gap.
    pub(super) fn floor(&self) -> i64 {
        self.gaps.first().map_or(self.last, |(first, _)| first - 1)
    }

    /// Reads what `Display` writes.
    pub fn parse(text: &str) -> Option<Self> {
        let numbers = text.split('.').map(|part| part.parse().ok());
        let numbers: Vec<i64> = numbers.collect::<Option<_>>()?;
        let (&last, steps) = numbers.split_first()?;
        if steps.len() % 2 == 1 || steps.len() > 2 * MAX_GAPS || numbers.iter().any(|n| *n < 0) {
            return None;
        }
        let (mut gaps, mut at) = (Vec::new(), last);
        for step in steps.chunks(2) {
            let end = at - step[0];
            at = end.checked_sub(step[1]).filter(|first| *first > 0)?;
            gaps.push((at, end));
        }
        gaps.reverse();
        Some(Self { last, gaps })
    }
}

/// The last sequence, and then the steps down from it to each end of a gap.
impl fmt::Display for Snapshot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.last)?;
        let mut at = self.last;
        for (first, end) in self.gaps.iter().rev() {
            write!(f, ".{}.{}", at - end, end - first)?;
            at = *first;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_snapshot_is_read_as_it_was_written() {
        let gaps = vec![(1, 10), (11, 11), (40, 89)];
        let snapshot = Snapshot { last: 90, gaps };
        assert_eq!(snapshot.to_string(), "90.1.49.29.0.1.9");
        assert_eq!(Snapshot::parse("90.1.49.29.0.1.9"), Some(snapshot));
        assert_eq!(Snapshot::parse("7"), Some(Snapshot::whole(7)));
    }

    #[test]
    fn a_gap_must_lie_within_the_log() {
        let most = i64::MAX;
        for text in ["", "9.1", "9.1.8", "9.-1.1", &format!("0.{most}.{most}")] {
            assert_eq!(Snapshot::parse(text), None, "{text}");
        }
    }
}
