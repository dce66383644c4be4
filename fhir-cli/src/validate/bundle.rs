//! Validates a Bundle that is too large to hold, an entry at a time on every core.
//!
//! A first pass notes what each entry is, so that the second can follow references in both directions.

use std::io;
use std::sync::Mutex;

use fhir_core::__private::BundleIndex;
use fhir_core::stream::{Piece, StreamError};
use fhir_core::{Issue, Release, Report};

use super::Judge;
use super::layout::Layout;
use super::offsets::Offsets;
use crate::context::Entry;
use crate::input::Stored;
use crate::pipeline::lock;

impl<R: Release> Judge<'_, R> {
    /// The report on `stored`, with its places. `None` if it has to be judged whole.
    pub(super) fn stream_bundle(&self, stored: &Stored) -> io::Result<Option<Report>> {
        self.two_passes(stored)
            .or_else(|error| match error.io_error() {
                Some(cause) => Err(io::Error::new(cause.kind(), cause.to_string())),
                None => Ok(Some(error.into())),
            })
    }

    fn two_passes(&self, stored: &Stored) -> Result<Option<Report>, StreamError> {
        let mut entries = stored.entries(&self.context.limits);
        let Some(first) = entries.next() else {
            return Ok(None);
        };
        if entries.resource_type().is_some_and(|name| name != "Bundle") {
            return Ok(None);
        }
        let mut layout = Layout {
            stored,
            starts: Offsets::default(),
        };
        let mut index = BundleIndex::default();
        let facts =
            |_, piece: &Piece, text: &str| (piece.start().offset, self.validator.entry_facts(text));
        let indexed = self.pass(
            std::iter::once(first).chain(&mut entries),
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
                *lock(&failure) = Some(error);
                None
            }
        };
        let text = envelope.piece.text()?;
        let Some(check) = self.validator.large_bundle(text, index, &fetch) else {
            let issues = self.validator.validate_json(text).into_iter();
            let broken: Report = issues.filter(is_syntax).collect();
            if broken.is_empty() {
                return Ok(None);
            }
            let broken = layout.locate(&envelope, broken)?;
            layout.starts.pop();
            return Ok(Some(self.explain(layout, broken)?));
        };

        let mut total = check.start();
        let judge = |index, _: &Piece, text: &str| check.entry(index, text);
        let mut broken = None;
        let gather = |report: Report| match report.issues().iter().any(is_syntax) {
            true => drop(broken.get_or_insert(report)),
            false => total.add(report),
        };
        self.pass(layout.entries(), "validating", judge, gather)?;
        // As in memory, nothing is judged in a text that is not JSON.
        let report = broken.unwrap_or_else(|| check.finish(total));
        match lock(&failure).take() {
            Some(error) => Err(error.into()),
            None => Ok(Some(layout.locate(&envelope, report)?)),
        }
    }

    /// Does `work` on every entry and gives the results to `gather` in order, up to the first error.
    fn pass<T: Send>(
        &self,
        entries: impl Iterator<Item = Entry> + Send,
        doing: &str,
        work: impl Fn(usize, &Piece, &str) -> T + Sync,
        mut gather: impl FnMut(T) + Send,
    ) -> Result<(), StreamError> {
        let work =
            |index, entry: Entry| entry.and_then(|piece| Ok(work(index, &piece, piece.text()?)));
        self.context
            .each_entry(doing, entries, work, |result| result.map(&mut gather))
    }

    /// The report for a Bundle that broke off with `error`. As a stray bracket may show only later,
    /// the cause is looked for in the entries up to there.
    fn explain(&self, mut layout: Layout, error: Report) -> io::Result<Report> {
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
                .validator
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
