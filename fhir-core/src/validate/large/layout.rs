//! Where a large Bundle's entries, and the issues in them, are in its text.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader};
use std::ops::Range;

use super::EntryPiece;
use super::offsets::Offsets;
use crate::base::{Issue, Report};
use crate::format::split::{Envelope, Piece, Stored, offsets, place};

/// A run of entries has at least this much text.
const SHORTEST_RUN: u64 = 64 << 10;
/// An entry with more text than this is costly to read again.
const COSTLY_ENTRY: u64 = 16 << 10;
/// Many such entries make a run no longer than this.
const LONGEST_RUN: u64 = 2 << 20;

/// Where the entries are in the stored text.
pub struct EntryOffsets<'a, 'f> {
    pub stored: &'a Stored<'f>,
    /// The offset of each entry, and then that of what follows the last.
    pub starts: Offsets,
}

impl EntryOffsets<'_, '_> {
    /// The text of one entry, which the first pass has seen whole.
    pub fn entry(&self, index: usize) -> io::Result<(u64, Vec<u8>)> {
        let Some((start, next)) = self.starts.get(index).zip(self.starts.get(index + 1)) else {
            return Err(io::Error::other("the file changed while it was read"));
        };
        let text = self.stored.read(start, next)?;
        Ok((start, without_separator(&text).to_vec()))
    }

    /// The entries in runs, each of which is judged in one go.
    ///
    /// A run reads an entry that its references lead to only once. It is as long as the costly entries are
    /// together, so that reading those again takes no longer than reading the run.
    pub fn runs(&self) -> Vec<Range<usize>> {
        let sizes = || {
            self.starts
                .iter()
                .zip(self.starts.iter().skip(1))
                .map(|(start, next)| next - start)
        };
        let costly: u64 = sizes().filter(|size| *size > COSTLY_ENTRY).sum();
        let wanted = costly
            .clamp(SHORTEST_RUN, LONGEST_RUN)
            .max(sizes().max().unwrap_or(0));
        let (mut runs, mut length) = (Vec::<Range<usize>>::new(), 0);
        for (index, size) in sizes().enumerate() {
            length += size;
            match runs.last_mut().filter(|_| length <= wanted) {
                Some(run) => run.end += 1,
                None => {
                    runs.push(index..index + 1);
                    length = size;
                }
            }
        }
        runs
    }

    fn start(&self, index: usize) -> u64 {
        self.starts.get(index).unwrap_or_default()
    }

    /// The text of each run, with no need to look for the ends of its entries again.
    pub fn texts(&self, runs: &[Range<usize>]) -> impl Iterator<Item = EntryPiece> + Send {
        runs.iter().map(|run| {
            let text = self
                .stored
                .read(self.start(run.start), self.start(run.end))?;
            Ok(Piece::new(text, self.stored.start))
        })
    }

    /// The index and the text of each entry in the text of `run`.
    pub fn cut<'t>(&self, run: Range<usize>, text: &'t str) -> Vec<(usize, &'t str)> {
        let first = self.start(run.start);
        let offset = |index| ((self.start(index) - first) as usize).min(text.len());
        let entry = |index| {
            let entry = text
                .get(offset(index)..offset(index + 1))
                .unwrap_or_default();
            (index, &entry[..without_separator(entry.as_bytes()).len()])
        };
        run.map(entry).collect()
    }

    /// The text of an entry that may be broken: up to the next, or else to just past the offset `fault`.
    /// With it comes the offset from which a syntax error would be due to the text's being cut there.
    pub fn text_towards(&self, index: usize, start: u64, fault: u64) -> io::Result<(u64, Vec<u8>)> {
        /// Enough to show the token at the fault.
        const MARGIN: u64 = 16;
        if let Some(next) = self.starts.get(index + 1) {
            return Ok((next, self.stored.read(start, next)?));
        }
        let mut text = self.stored.read(start, fault + MARGIN)?;
        if fault + MARGIN >= self.stored.length {
            text.truncate(text.trim_ascii_end().len());
        }
        Ok((fault + 1, text))
    }

    fn reader(&self, from: u64) -> impl BufRead + Send {
        BufReader::with_capacity(1 << 16, self.stored.section(from, self.stored.length))
    }

    /// Gives each issue its line and column. An offset that one has counts from its entry or the envelope.
    pub fn locate(&self, envelope: &Envelope, report: Report) -> io::Result<Report> {
        let issues: Vec<Issue> = report.into_iter().collect();
        let mut by_entry: BTreeMap<Option<usize>, Vec<usize>> = BTreeMap::new();
        for (number, issue) in issues.iter().enumerate() {
            let entry = issue
                .path()
                .segments()
                .first()
                .filter(|first| first.name() == "entry");
            let entry = entry
                .and_then(|entry| entry.index())
                .filter(|index| self.starts.get(index + 1).is_some());
            by_entry.entry(entry).or_default().push(number);
        }
        let (stored, format) = (self.stored, envelope.piece.format());
        let mut at = vec![0; issues.len()];
        for (entry, numbers) in by_entry {
            let group: Vec<&Issue> = numbers.iter().map(|&number| &issues[number]).collect();
            let found: Vec<u64> = match entry {
                Some(index) => {
                    let (start, text) = self.entry(index)?;
                    offsets(format, &text, &group, 1)
                        .into_iter()
                        .map(|offset| start + offset as u64)
                        .collect()
                }
                None => {
                    let found = offsets(format, envelope.piece.as_bytes(), &group, 0).into_iter();
                    found
                        .map(|offset| envelope.offset_in_input(offset) - stored.start.offset)
                        .collect()
                }
            };
            numbers
                .into_iter()
                .zip(found)
                .for_each(|(number, offset)| at[number] = offset);
        }
        self.place(issues, &at)
    }

    /// Gives each issue the line and column of its offset.
    pub fn place(&self, mut issues: Vec<Issue>, offsets: &[u64]) -> io::Result<Report> {
        place(&mut issues, offsets, self.stored.start, &mut self.reader(0))?;
        Ok(issues.into_iter().collect())
    }
}

/// Takes off the comma and white space between an entry and the next.
fn without_separator(text: &[u8]) -> &[u8] {
    let text = text.trim_ascii_end();
    text.strip_suffix(b",").unwrap_or(text)
}
