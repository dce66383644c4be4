//! Validates a Bundle that is too large to hold, an entry at a time on every core.
//!
//! A first pass notes what each entry is, so that the second can follow references in both directions.

use std::io;
use std::sync::Mutex;

use fhir_core::__private::BundleIndex;
use fhir_core::stream::__private::{Envelope, place, value_length};
use fhir_core::stream::{Piece, StreamError};
use fhir_core::{Issue, Release, Report};

use super::Judge;
use super::layout::Layout;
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
            starts: Vec::new(),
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
        if let Err(error) = indexed {
            return self.explain(&layout, error).map(Some);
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
            return self.broken_envelope(&layout, &envelope, text);
        };

        let mut total = check.start();
        let judge = |index, _: &Piece, text: &str| check.entry(index, text);
        let mut broken = None;
        self.pass(layout.entries(), "validating", judge, |report| match report
            .issues()
            .iter()
            .any(is_syntax)
        {
            true => drop(broken.get_or_insert(report)),
            false => total.add(report),
        })?;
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

    /// The report for entries that broke off with `error`. The cause may lie in the last of them.
    fn explain(&self, layout: &Layout, error: StreamError) -> Result<Report, StreamError> {
        let reached = error
            .issues()
            .first()
            .and_then(Issue::location)
            .filter(|_| error.io_error().is_none());
        let (Some(&last), Some(reached)) = (layout.starts.last(), reached) else {
            return Err(error);
        };
        let stored = layout.stored;
        let text = stored.read(
            last,
            (reached.offset as u64).saturating_sub(stored.start.offset),
        )?;
        let text = String::from_utf8_lossy(&text[..(value_length(&text) + 1).min(text.len())]);
        let mut issues: Vec<Issue> = self
            .syntax_errors(text.strip_suffix(',').unwrap_or(text.trim_ascii_end()))
            .collect();
        if issues.is_empty() {
            return Err(error);
        }
        let at: Vec<u64> = issues
            .iter()
            .map(|issue| last + issue.location().map_or(0, |at| at.offset as u64))
            .collect();
        place(&mut issues, &at, stored.start, &mut layout.reader(0))?;
        Ok(issues.into_iter().collect())
    }

    /// The report for an envelope that is not JSON. Otherwise the Bundle has to be judged whole.
    fn broken_envelope(
        &self,
        layout: &Layout,
        envelope: &Envelope,
        text: &str,
    ) -> Result<Option<Report>, StreamError> {
        let report: Report = self.syntax_errors(text).collect();
        Ok(if report.is_empty() {
            None
        } else {
            Some(layout.locate(envelope, report)?)
        })
    }

    fn syntax_errors(&self, text: &str) -> impl Iterator<Item = Issue> {
        self.validator
            .validate_json(text)
            .into_iter()
            .filter(is_syntax)
    }
}

fn is_syntax(issue: &Issue) -> bool {
    issue.rule() == "syntax"
}
