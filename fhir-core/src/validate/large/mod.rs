//! Validating a Bundle that is too large to hold, in two passes over its entries.
//!
//! The first notes what each entry is, so that the second can follow references in both directions.

mod entries;
mod layout;
mod offsets;

use std::io::{self, Read, Seek, SeekFrom};
use std::sync::{Mutex, PoisonError};
use std::time::Instant;

use super::Settings;
use crate::base::{Issue, Report};
use crate::format::Format;
use crate::format::split::{
    EntryFormat, EntrySplitter, Piece, Split, Splitter, Stored, StreamError,
};
use crate::model::ReleaseTable;
use crate::resolve::BundleIndex;
use entries::BundleRules;
use layout::EntryOffsets;
use offsets::Offsets;

/// The text of one of a Bundle's entries, or why there is none.
pub type EntryPiece = Result<Piece, StreamError>;

/// Runs the work on a Bundle's entries, on one thread or on several.
pub trait Workers: Sync {
    /// Does `work` on each entry and its index, and gives the results to `gather` in order until that
    /// fails. `doing` is a word for a display of progress.
    fn each_entry<T: Send, E: Send>(
        &self,
        doing: &str,
        entries: impl Iterator<Item = EntryPiece> + Send,
        work: impl Fn(usize, EntryPiece) -> T + Sync,
        gather: impl FnMut(T) -> Result<(), E> + Send,
    ) -> Result<(), E>;
}

/// Does all the work on the calling thread.
pub struct ThisThread;

impl Workers for ThisThread {
    fn each_entry<T: Send, E: Send>(
        &self,
        _: &str,
        entries: impl Iterator<Item = EntryPiece> + Send,
        work: impl Fn(usize, EntryPiece) -> T + Sync,
        gather: impl FnMut(T) -> Result<(), E> + Send,
    ) -> Result<(), E> {
        entries
            .enumerate()
            .map(|(index, entry)| work(index, entry))
            .try_for_each(gather)
    }
}

/// Validates the one resource in `input`, and streams it if it is a Bundle.
pub fn validate_reader(
    settings: &Settings,
    release: &'static ReleaseTable,
    deadline: Option<Instant>,
    mut input: impl Read + Seek + Send,
) -> io::Result<Report> {
    let (base, limits) = (input.stream_position()?, &settings.limits);
    let mut splitter = Splitter::with_limits(&mut input, limits).taking_xml();
    // With nothing held, the splitter says only where the text starts.
    let piece = match splitter.split(0) {
        Some(Ok(Split::Large(start))) if splitter.is_utf8() && !splitter.in_array() => {
            let length = input
                .seek(SeekFrom::End(0))?
                .saturating_sub(base + start.offset);
            let stored = Stored::new(input, base + start.offset, length, start);
            match validate_stored(settings, release, deadline, &stored, &ThisThread)? {
                Some(report) => return Ok(report),
                None => stored.load(limits),
            }
        }
        _ => {
            input.seek(SeekFrom::Start(base))?;
            Piece::of_all(&mut input, limits)
        }
    };
    let judged = |piece: Piece| {
        let format = &match piece.format() {
            Format::Json => EntryFormat::Json,
            Format::Xml => EntryFormat::Xml(String::new()),
        };
        let rules = BundleRules {
            settings,
            release,
            deadline,
            format,
        };
        Ok(piece.locate(rules.whole(piece.text()?)))
    };
    piece.and_then(judged).or_else(as_report)
}

/// The report on a stored Bundle, with its places. `None` if it has to be judged whole.
pub fn validate_stored(
    settings: &Settings,
    release: &'static ReleaseTable,
    deadline: Option<Instant>,
    stored: &Stored<'_>,
    workers: &impl Workers,
) -> io::Result<Option<Report>> {
    let mut entries = stored.entries(&settings.limits);
    let Some(first) = entries.next() else {
        return Ok(None);
    };
    if entries.resource_type().is_some_and(|name| name != "Bundle") {
        return Ok(None);
    }
    let rules = BundleRules {
        settings,
        release,
        deadline,
        format: &entries.format(),
    };
    Passes { rules, workers }
        .run(stored, first, entries)
        .or_else(|error| as_report(error).map(Some))
}

/// A fault in the text is a verdict on it. A failure to read it is not.
fn as_report(error: StreamError) -> io::Result<Report> {
    match error.io_error() {
        Some(cause) => Err(io::Error::new(cause.kind(), cause.to_string())),
        None => Ok(error.into()),
    }
}

struct Passes<'a, W> {
    rules: BundleRules<'a>,
    workers: &'a W,
}

impl<W: Workers> Passes<'_, W> {
    fn run(
        &self,
        stored: &Stored<'_>,
        first: EntryPiece,
        mut entries: EntrySplitter<impl Read + Send>,
    ) -> Result<Option<Report>, StreamError> {
        let mut layout = EntryOffsets {
            stored,
            starts: Offsets::default(),
        };
        let mut index = BundleIndex::default();
        let facts =
            |_, piece: &Piece, text: &str| (piece.start().offset, self.rules.entry_facts(text));
        let indexed = self.pass(
            std::iter::once(first)
                .chain(&mut entries)
                .take_while(|_| !self.rules.is_late()),
            "indexing",
            facts,
            |(offset, facts)| {
                layout.starts.push(offset - stored.start.offset);
                index.push(facts);
            },
        );
        match indexed {
            Err(error) if error.io_error().is_some() => return Err(error),
            Err(error) => return Ok(Some(self.explain(layout, error.into())?)),
            Ok(()) if self.rules.is_late() => return Ok(Some(self.rules.too_late())),
            Ok(()) => {}
        }

        let Some(envelope) = entries.take_envelope() else {
            return Ok(None);
        };
        let Some(gap) = envelope.gap else {
            return Ok(None);
        };
        layout.starts.push(gap.resumes.offset - stored.start.offset);
        let failure = Mutex::new(None);
        let fetch = |index| match layout.entry(index) {
            Ok((_, text)) => String::from_utf8(text).ok(),
            Err(error) => {
                *failure.lock().unwrap_or_else(PoisonError::into_inner) = Some(error);
                None
            }
        };
        let text = envelope.piece.text()?;
        let Some(check) = self.rules.second_pass(text, index, &fetch) else {
            let issues = self.rules.whole(text).into_iter();
            let broken: Report = issues.filter(is_syntax).collect();
            if broken.is_empty() {
                return Ok(None);
            }
            let broken = layout.locate(&envelope, broken)?;
            layout.starts.pop();
            return Ok(Some(self.explain(layout, broken)?));
        };

        let mut total = check.start();
        let runs = layout.runs();
        let rules =
            |run: usize, _: &Piece, text: &str| check.entries(layout.cut(runs[run].clone(), text));
        let mut broken = None;
        let gather = |report: Report| match report.issues().iter().any(is_syntax) {
            true => drop(broken.get_or_insert(report)),
            false => total.add(report),
        };
        self.pass(layout.texts(&runs), "validating", rules, gather)?;
        // As in memory, nothing is judged in a text whose syntax is broken.
        let report = broken.unwrap_or_else(|| check.finish(total));
        match failure
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .take()
        {
            Some(error) => Err(error.into()),
            None => Ok(Some(layout.locate(&envelope, report)?)),
        }
    }

    /// Does `work` on every entry and gives the results to `gather` in order, up to the first error.
    fn pass<T: Send>(
        &self,
        entries: impl Iterator<Item = EntryPiece> + Send,
        doing: &str,
        work: impl Fn(usize, &Piece, &str) -> T + Sync,
        mut gather: impl FnMut(T) + Send,
    ) -> Result<(), StreamError> {
        let work = |index, entry: EntryPiece| {
            entry.and_then(|piece| Ok(work(index, &piece, piece.text()?)))
        };
        self.workers
            .each_entry(doing, entries, work, |result| result.map(&mut gather))
    }

    /// The report for a Bundle that broke off with `error`. As a stray bracket may show only later,
    /// the cause is looked for in the entries up to there.
    fn explain(&self, mut layout: EntryOffsets<'_, '_>, error: Report) -> io::Result<Report> {
        let Some(reached) = error.issues().first().and_then(Issue::location) else {
            return Ok(error);
        };
        let mut reached = (reached.offset as u64).saturating_sub(layout.stored.start.offset);
        if reached > 0 && error.errors().any(|issue| issue.rule() == "limit") {
            // An entry that is too large may be one that was left open.
            layout.starts.push(reached);
            reached += 1 << 20;
        }
        for (index, start) in layout.starts.iter().enumerate() {
            let (end, text) = layout.text_towards(index, start, reached)?;
            let issue = self
                .rules
                .entry_syntax(index, &String::from_utf8_lossy(&text));
            let offset = issue
                .as_ref()
                .and_then(Issue::location)
                .map(|at| start + at.offset as u64);
            if let Some((issue, offset)) = issue.zip(offset).filter(|(_, offset)| *offset < end) {
                return layout.place(vec![issue], &[offset]);
            }
        }
        Ok(error)
    }
}

fn is_syntax(issue: &Issue) -> bool {
    issue.rule() == "syntax"
}
