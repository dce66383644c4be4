//! Turns the text of one resource or Bundle into each table's share of the output.
//!
//! A Bundle is read an entry at a time, so that an entry that fails takes no other with it.

use std::io::{self, Cursor};
use std::ops::ControlFlow;

use fhir_core::stream::{Piece, StreamError};
use fhir_core::unstable::split::{EntryFormat, Envelope};
use fhir_core::unstable::view::{BundleKeys, KeyNotes, Match, Receiver, ViewSet};
use fhir_core::unstable::xml::RootElement;
use fhir_core::unstable::{EntryPiece, Format, ThisThread, Workers, json};
use fhir_core::view::Rows;
use fhir_core::{Issue, Limits, ReadError, Report};

use super::format::Encoder;
use crate::context::Context;
use crate::input::{Source, Stored, Text};
use crate::output::{Findings, Palette};
use crate::status::Failure;

/// Output may wait for its turn if it is at most this many times as long as its input, and some bytes more.
const MOST_GROWTH: usize = 16;
const SPARE_BYTES: usize = 4096;

/// A part of the output.
pub enum Share {
    /// The rows that one resource gives to one table.
    Rows {
        table: usize,
        count: usize,
        encoded: Vec<u8>,
        keys: KeyNotes,
    },
    /// The diagnostics of what gave no rows.
    Refused(String),
    /// Why the input could not be read.
    Broke(String),
}

/// Why no more shares are wanted.
pub enum Halt {
    /// They are too large to wait for their turn.
    Full,
    Failed(Failure),
}

pub type Emit<'e> = dyn FnMut(Share) -> Result<(), Halt> + Send + 'e;

/// What a thread has made of some input ahead of its turn.
pub enum Ahead<T> {
    Done(Vec<Share>),
    /// It is to be worked on when its turn comes, and written at once.
    Later(T),
}

/// The shares that `make` emits, unless they are too large for an input of `length` bytes.
fn held(length: usize, make: impl FnOnce(&mut Emit<'_>) -> Result<(), Halt>) -> Option<Vec<Share>> {
    let (mut shares, mut room) = (Vec::new(), SPARE_BYTES + MOST_GROWTH * length);
    let made = make(&mut |share| {
        if let Share::Rows { encoded, .. } = &share {
            room = room.checked_sub(encoded.len()).ok_or(Halt::Full)?;
        }
        shares.push(share);
        Ok(())
    });
    made.ok().map(|()| shares)
}

/// Adds the hint that a resource is of another release.
pub type Hinted = fn(Format, &str, Report) -> Report;
pub type ReadEnvelope = fn(&Envelope, &Limits) -> Result<(), StreamError>;

pub struct Work<'a> {
    pub set: ViewSet,
    /// One for each view.
    pub encoders: Vec<Encoder>,
    pub context: &'a Context,
    pub palette: Palette,
    pub hinted: Hinted,
    pub read_envelope: ReadEnvelope,
}

type Search<'s> = dyn Fn(&str, &mut Receiver<'_>) -> Result<ControlFlow<()>, Report> + 's;

impl Work<'_> {
    pub fn ahead(&self, source: &Source, text: Text) -> Ahead<Text> {
        let Text::Held(piece, _) = &text else {
            return Ahead::Later(text);
        };
        let length = piece.as_bytes().len();
        let fits = length <= self.context.limits.resource_bytes;
        let shares = fits.then(|| held(length, |emit| self.held_piece(source, piece, emit)));
        shares.flatten().map_or(Ahead::Later(text), Ahead::Done)
    }

    pub fn now(&self, source: &Source, text: Text, emit: &mut Emit<'_>) -> Result<(), Halt> {
        if let Text::Stored(stored) = &text
            && self.bundle(source, stored, self.context, emit)?
        {
            return Ok(());
        }
        let is_held = matches!(text, Text::Held(..));
        match text.load(&self.context.limits) {
            Ok(piece) if is_held => self.held_piece(source, &piece, emit),
            Ok(piece) => self.whole(source, &piece, emit),
            Err(error) => emit(self.refused(source, Findings::refused(error))),
        }
    }

    fn refused(&self, source: &Source, findings: io::Result<Findings>) -> Share {
        match findings {
            Ok(findings) => Share::Refused(findings.diagnostics(source, &self.palette)),
            Err(error) => Share::Broke(format!("cannot read {}: {error}", source.name())),
        }
    }

    fn held_piece(&self, source: &Source, piece: &Piece, emit: &mut Emit<'_>) -> Result<(), Halt> {
        // The type is nearly always at the start, and the reader checks the encoding of the rest.
        let bytes = piece.as_bytes();
        let name_in = |bytes: &[u8]| {
            let text = bytes.utf8_chunks().next()?.valid();
            match piece.format() {
                Format::Json => {
                    json::resource_type(text, &self.context.limits).map(|name| name == "Bundle")
                }
                Format::Xml => RootElement::of(text).map(|root| root.name == "Bundle"),
            }
        };
        let is_bundle = name_in(&bytes[..bytes.len().min(48)]).or_else(|| name_in(bytes));
        if is_bundle == Some(true) {
            let stored = Stored::new(
                Cursor::new(bytes.to_vec()),
                0,
                bytes.len() as u64,
                piece.start(),
            );
            if self.bundle(source, &stored, &ThisThread, emit)? {
                return Ok(());
            }
        }
        self.whole(source, piece, emit)
    }

    fn whole(&self, source: &Source, piece: &Piece, emit: &mut Emit<'_>) -> Result<(), Halt> {
        let format = piece.format();
        let search = |text: &str, receive: &mut Receiver<'_>| {
            let hinted = |error: ReadError| (self.hinted)(format, text, error.into());
            self.set.in_text(format, text, receive).map_err(hinted)
        };
        self.matches(source, piece, &search, emit)
    }

    /// Emits the rows of each resource that `search` finds in `piece`, and then what is wrong with the others.
    fn matches(
        &self,
        source: &Source,
        piece: &Piece,
        search: &Search<'_>,
        emit: &mut Emit<'_>,
    ) -> Result<(), Halt> {
        let (mut issues, mut flow) = (Vec::<Issue>::new(), Ok(()));
        let mut receive = |found: Match<'_>| {
            match self.rows(&found) {
                Ok(share) => flow = emit(share),
                Err(issue) if issues.last() == Some(&*issue) => {}
                Err(issue) => issues.push(*issue),
            }
            if flow.is_ok() {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        };
        let outcome = piece.text().map(|text| search(text, &mut receive));
        flow?;
        let report = match outcome {
            Ok(Ok(_)) if issues.is_empty() => return Ok(()),
            Ok(Err(report)) => report,
            _ => issues.into_iter().collect(),
        };
        emit(self.refused(source, Ok(Findings::of(piece.clone(), |_| report))))
    }

    fn rows(&self, found: &Match<'_>) -> Result<Share, Box<Issue>> {
        let mut rows = Rows::new(&self.set.plans()[found.view].columns);
        found.append_to(&mut rows)?;
        let encoded = self.encoders[found.view].encode(&rows, found.place)?;
        Ok(Share::Rows {
            table: found.view,
            count: rows.len(),
            encoded,
            keys: rows.into_key_notes(),
        })
    }

    /// Works on each entry. `false` if this is no Bundle with entries, or the views need it whole.
    fn bundle(
        &self,
        source: &Source,
        stored: &Stored,
        workers: &impl Workers,
        emit: &mut Emit<'_>,
    ) -> Result<bool, Halt> {
        let Some((format, keys)) = self.survey(stored, workers) else {
            return Ok(false);
        };
        let entry = |index: usize, piece: &Piece, emit: &mut Emit<'_>| {
            let search = |text: &str, receive: &mut Receiver<'_>| {
                Ok(self.set.in_entry(&format, text, index, &keys, receive)?)
            };
            self.matches(source, piece, &search, emit)
        };
        let work = |index, piece: EntryPiece| match piece.map(Piece::into_entry) {
            Ok(piece) => held(piece.as_bytes().len(), |emit| entry(index, &piece, emit))
                .map_or(Ahead::Later((index, piece)), Ahead::Done),
            Err(error) => Ahead::Done(vec![self.refused(source, Findings::refused(error))]),
        };
        let limits = &self.context.limits;
        let mut pieces = stored.entries(limits);
        workers.each_entry("reading", &mut pieces, work, |ahead| match ahead {
            Ahead::Done(shares) => shares.into_iter().try_for_each(&mut *emit),
            Ahead::Later((index, piece)) => entry(index, &piece, emit),
        })?;
        if let Some(Err(error)) = pieces
            .take_envelope()
            .map(|it| (self.read_envelope)(&it, limits))
        {
            emit(self.refused(source, Findings::refused(error)))?;
        }
        Ok(true)
    }

    /// The first pass over a Bundle, for the keys of its entries. A reference may come before its target.
    fn survey(&self, stored: &Stored, workers: &impl Workers) -> Option<(EntryFormat, BundleKeys)> {
        if self.set.needs_whole_bundles() {
            return None;
        }
        let mut pieces = stored.entries(&self.context.limits);
        let first = pieces
            .next()
            .filter(|_| pieces.resource_type().is_none_or(|name| name == "Bundle"))?;
        let (format, mut keys) = (pieces.format(), BundleKeys::default());
        // Only its end may show that this is a List, say, whose entries are of another type.
        if self.set.needs_keys() || pieces.resource_type().is_none() {
            let key =
                |_, piece: EntryPiece| Some(self.set.entry_key(&format, piece.ok()?.text().ok()?));
            let all = std::iter::once(first).chain(&mut pieces);
            let Ok(()) = workers.each_entry("indexing", all, key, |key| {
                keys.push(key.unwrap_or_default());
                Ok::<(), std::convert::Infallible>(())
            });
            keys.complete();
        }
        (pieces.resource_type() == Some("Bundle")).then_some((format, keys))
    }
}
