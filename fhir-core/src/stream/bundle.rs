//! Reading a Bundle an entry at a time.

use std::fmt;
use std::io::Read;
use std::marker::PhantomData;

use super::{Piece, StreamError, StreamErrorKind};
use crate::base::{Limits, Path, Report, Segment};
use crate::fhir_type::{self, FhirElement, FhirResource, FhirType};
use crate::format::split::{EntryFormat, EntrySplitter, Envelope, Position};
use crate::format::{Format, LazyPath, Mode, json};
use crate::model::{Field, Release};

/// Reads the entries of a Bundle in JSON or XML one at a time. `E` is the release's `BundleEntry`.
///
/// An entry that cannot be read is an error, and the next is read as usual. The Bundle's keys may
/// come in any order, so a fault around the entries, the wrong `resourceType` too, may be the last
/// item: trust the entries only when the iterator has ended.
pub struct BundleReader<E, R> {
    entries: EntrySplitter<R>,
    limits: Limits,
    index: usize,
    line: usize,
    ended: bool,
    /// The text around the entries, if it has all been read.
    envelope: Option<Envelope>,
    entry: PhantomData<fn() -> E>,
}

impl<E: FhirElement, R: Read> BundleReader<E, R> {
    /// Reads from `reader` under the default limits.
    pub fn new(reader: R) -> Self {
        Self::with_limits(reader, &Limits::default())
    }

    /// Reads from `reader`. The limit on a resource's size applies to each entry, not to the Bundle.
    pub fn with_limits(reader: R, limits: &Limits) -> Self {
        let entries = EntrySplitter::new(reader, Position::START, limits);
        Self {
            entries,
            limits: limits.clone(),
            index: 0,
            line: 0,
            ended: false,
            envelope: None,
            entry: PhantomData,
        }
    }

    /// The line on which the last entry or error starts, from 1. It is 0 before the first.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The next entry as `from_json_lenient` reads it, with a report of what was left out.
    pub fn next_lenient(&mut self) -> Option<Result<(E, Report), StreamError>> {
        self.read(Mode::Lenient)
    }

    /// The Bundle without its entries: its type, links, total and so on. Entries that have not
    /// been read are passed over.
    ///
    /// # Errors
    /// If the text around the entries cannot be read as a `B`, or the input broke off before its end.
    pub fn finish<B: FhirResource>(mut self) -> Result<B, StreamError> {
        let errors = self.entries.by_ref().filter_map(Result::err);
        let last_error = errors.last();
        match self.envelope.or_else(|| self.entries.take_envelope()) {
            Some(envelope) => envelope.read(&self.limits),
            None => Err(last_error.unwrap_or_else(|| {
                let message = "the Bundle could not be read to its end";
                StreamError::new(
                    StreamErrorKind::Syntax,
                    Position {
                        line: self.line,
                        ..Position::START
                    },
                    message,
                )
            })),
        }
    }

    fn read(&mut self, mode: Mode) -> Option<Result<(E, Report), StreamError>> {
        if self.ended {
            return None;
        }
        let piece = self.entries.next();
        let is_other = self
            .entries
            .resource_type()
            .is_some_and(|name| name != "Bundle");
        let Some(piece) = piece.filter(|_| !is_other) else {
            self.ended = true;
            let error = self.check_envelope(is_other).err()?;
            self.line = error.line();
            return Some(Err(error));
        };
        self.line = piece.as_ref().map_or_else(StreamError::line, Piece::line);
        let entry = Path::new("Bundle", vec![Segment::new("entry", "", Some(self.index))]);
        self.index += 1;
        let under = |mut report: Report| {
            report
                .issues
                .iter_mut()
                .for_each(|issue| issue.path = issue.path.under(&entry));
            report
        };
        let (format, limits) = (self.entries.format(), &self.limits);
        let read = |text: &str| {
            fhir_type::read(|field| match format {
                EntryFormat::Json => json::read(field, text, mode, limits, None),
                _ => format.read(field.add(0), text, mode, limits, &LazyPath::root("entry")),
            })
        };
        Some(match piece.and_then(|piece| piece.read(read)) {
            Ok((entry, dropped)) => Ok((entry, under(dropped))),
            Err(error) if error.kind() == StreamErrorKind::Resource => {
                Err(StreamError::refused(self.line, under(error.into())))
            }
            Err(error) => Err(error),
        })
    }

    fn check_envelope(&mut self, is_other: bool) -> Result<(), StreamError> {
        self.envelope = self.entries.take_envelope();
        if is_other {
            let message = "this is not a Bundle: its resourceType is another";
            return Err(StreamError::new(
                StreamErrorKind::Resource,
                Position::START,
                message,
            ));
        }
        let read = |envelope: &Envelope| {
            envelope
                .read::<<E::Release as Release>::Resource>(&self.limits)
                .map(drop)
        };
        self.envelope.as_ref().map_or(Ok(()), read)
    }
}

impl<E: FhirElement, R: Read> Iterator for BundleReader<E, R> {
    type Item = Result<E, StreamError>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.read(Mode::Strict)?.map(|(entry, _)| entry))
    }
}

impl<E, R> fmt::Debug for BundleReader<E, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BundleReader")
            .field("line", &self.line)
            .finish_non_exhaustive()
    }
}

impl Envelope {
    /// Reads the Bundle as if it had no `entry`. The places of errors are those in the input.
    #[doc(hidden)]
    pub fn read<B: FhirType>(&self, limits: &Limits) -> Result<B, StreamError> {
        let mut text = self.piece.as_bytes().to_vec();
        // With a second `entry`, the first stays, so that the reader refuses it.
        let (format, gap) = (
            self.piece.format(),
            self.gap.filter(|_| !self.repeats_entry),
        );
        if let Some(gap) = gap.filter(|_| format == Format::Json) {
            let comma = |at: &usize| text[*at] == b',';
            let is_token = |at: &usize| !text[*at].is_ascii_whitespace();
            let after = (gap.close + 1..text.len()).find(is_token).filter(comma);
            let before = (0..gap.key).rfind(is_token).filter(comma);
            let blanked = (gap.key..=gap.close).chain(before.or(after));
            blanked.for_each(|at| text[at] = if text[at] == b'\n' { b'\n' } else { b' ' });
        }
        let fill = |field: &mut dyn Field, text: &str| {
            let report = format.read(field, text, Mode::Strict, limits)?;
            // In XML an empty entry stays in the text, so that its place in the order is checked.
            if let Some(mut bundle) = field.get_mut(0).filter(|_| gap.is_some())
                && let Some(entries) = bundle.named("entry")
            {
                entries.truncate(0);
            }
            Ok(report)
        };
        let (bundle, _) = Piece::new(text, self.piece.start())
            .in_format(format)
            .read(|text| fhir_type::read(|field| fill(field, text)))
            .map_err(|error| self.moved(error))?;
        Ok(bundle)
    }

    /// Moves the places that lie after the entries by the entries' length.
    fn moved(&self, mut error: StreamError) -> StreamError {
        let Some(gap) = self.gap else { return error };
        let start = self.piece.start();
        let close = start.after(&self.piece.as_bytes()[..gap.close]).location();
        let resumes = gap.resumes.location();
        for at in error.locations().filter(|at| at.offset >= close.offset) {
            if at.line == close.line {
                at.column = (at.column + resumes.column).saturating_sub(close.column);
            }
            at.line += resumes.line - close.line;
            at.offset = at.offset.saturating_add(resumes.offset - close.offset);
        }
        error
    }
}
