//! Where a large Bundle's entries, and the issues in them, are in its text.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Read};

use super::EntryPiece;
use super::offsets::Offsets;
use crate::base::{Issue, Report};
use crate::format::split::{Envelope, Piece, Stored, offsets, place};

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
        Ok((start, without_separator(text)))
    }

    /// The text of each entry, with no need to look for its end again.
    pub fn entries(&self) -> impl Iterator<Item = EntryPiece> + Send {
        let first = self.starts.get(0).unwrap_or_default();
        let mut reader = self.reader(first);
        let bounds = self.starts.iter().zip(self.starts.iter().skip(1));
        bounds.map(move |(start, next)| {
            let mut text = vec![0; usize::try_from(next - start).map_err(io::Error::other)?];
            reader.read_exact(&mut text)?;
            Ok(Piece::new(without_separator(text), self.stored.start))
        })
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
fn without_separator(mut text: Vec<u8>) -> Vec<u8> {
    let is_blank = |byte: &mut u8| b" \t\r\n".contains(byte);
    while text.pop_if(is_blank).is_some() {}
    text.pop_if(|byte| *byte == b',');
    text
}
