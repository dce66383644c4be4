//! A list of rising offsets in four bytes each, as a Bundle may have millions of entries.

#[derive(Default)]
pub struct Offsets {
    /// The low half of each offset.
    low: Vec<u32>,
    /// For each multiple of 4 GiB, the index of the first offset that has reached it.
    steps: Vec<usize>,
}

impl Offsets {
    pub fn push(&mut self, offset: u64) {
        self.steps.resize((offset >> 32) as usize, self.low.len());
        self.low.push(offset as u32);
    }

    pub fn pop(&mut self) {
        self.low.pop();
        self.steps.retain(|&step| step < self.low.len());
    }

    pub fn get(&self, index: usize) -> Option<u64> {
        let high = self.steps.partition_point(|&step| step <= index) as u64;
        Some(high << 32 | u64::from(*self.low.get(index)?))
    }

    pub fn iter(&self) -> impl Iterator<Item = u64> + Send {
        (0..).map_while(|index| self.get(index))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_offsets_past_four_gibibytes() {
        let all = [0, 7, (1 << 32) - 1, 1 << 32, (1 << 32) + 7, (5 << 32) + 1];
        let mut offsets = Offsets::default();
        all.into_iter().for_each(|offset| offsets.push(offset));
        assert_eq!(Vec::from_iter(offsets.iter()), all);
    }
}
