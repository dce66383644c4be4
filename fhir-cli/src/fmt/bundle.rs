//! Formats a Bundle that is too large to hold, an entry at a time.
//!
//! It is read twice, so that nothing is printed of a Bundle that has to be refused.

use std::io;

use fhir_core::unstable::model::{Owned, Type, Value};
use fhir_core::unstable::split::{EntryFormat, EntrySplitter, Position};
use fhir_core::unstable::{EntryPiece, Format, LazyPath, Mode, Workers};
use fhir_core::{Limits, Release, Report};

use super::shape::Shape;
use crate::context::Context;
use crate::input::Stored;
use crate::output::Findings;

/// A Bundle that is known to be readable without loss.
pub struct LargeBundle {
    stored: Stored,
    entries: Entries,
    /// The formatted text before the first entry, between two, and after the last.
    head: String,
    between: String,
    tail: String,
}

/// How to read and write each entry.
struct Entries {
    ty: &'static Type,
    from: EntryFormat,
    shape: Shape,
}

pub enum Checked {
    Readable(Box<LargeBundle>),
    Refused(Findings),
    /// It is not a Bundle with entries.
    Other(Stored),
}

/// Reads all of `stored` once.
pub fn check<R: Release>(context: &Context, stored: Stored, shape: Shape) -> io::Result<Checked> {
    let bundle_type = R::table().resource("Bundle");
    let entry_type = bundle_type.and_then(|ty| Some(ty.field("entry")?.variants.first()?.ty));
    let mut pieces = stored.entries(&context.limits);
    let first = pieces
        .next()
        .filter(|_| pieces.resource_type().is_none_or(|name| name == "Bundle"));
    let (Some(first), Some(ty)) = (first, entry_type) else {
        drop(pieces);
        return Ok(Checked::Other(stored));
    };
    let from = pieces.format();
    let entries = Entries { ty, from, shape };
    // Whatever can be read has JSON.
    let may_fail = shape.format(entries.from.format()) == Format::Xml;
    let work = |index, piece| entries.format(context, index, piece, may_fail).map(drop);
    let all = std::iter::once(first).chain(&mut pieces);
    let refusal = context
        .each_entry("reading", all, work, |outcome| outcome)
        .err();
    // Only its end may show that this is a List, say, whose entries are of another type.
    pieces.by_ref().for_each(drop);
    let is_other = pieces.resource_type().is_some_and(|name| name != "Bundle");
    let envelope = pieces.take_envelope();
    drop(pieces);
    let envelope = match (refusal, envelope) {
        _ if is_other => return Ok(Checked::Other(stored)),
        (Some(findings), _) => return Ok(Checked::Refused(findings?)),
        (None, Some(envelope)) => envelope,
        (None, None) => return Ok(Checked::Other(stored)),
    };
    let written = envelope.read(&context.limits).map_err(Report::from);
    let written = written.and_then(|mut bundle: R::Resource| {
        bundle.node_mut().named("entry").map(|field| field.add(0));
        let original = envelope.piece.text()?;
        shape.write(bundle.node(), envelope.piece.format(), original)
    });
    let text = match written {
        Ok(text) => text,
        Err(report) => return Ok(Checked::Refused(Findings::in_stored(stored, report))),
    };
    let Some((head, tail)) = around_blank_entry(&text) else {
        return Ok(Checked::Other(stored));
    };
    let comma = if head.trim_end().ends_with('[') {
        ","
    } else {
        ""
    };
    Ok(Checked::Readable(Box::new(LargeBundle {
        stored,
        entries,
        between: [comma, &head[head.trim_end().len()..]].concat(),
        head: head.to_owned(),
        tail: tail.to_owned(),
    })))
}

/// The text before and after the one entry of a formatted Bundle, which is `{}` or `<entry/>`.
fn around_blank_entry(text: &str) -> Option<(&str, &str)> {
    let mut limits = Limits::default();
    limits.resource_bytes = usize::MAX;
    let blank = EntrySplitter::on_utf8(text.as_bytes(), Position::START, &limits).next()?;
    let (head, rest) = text.split_at_checked(blank.ok()?.start().offset.try_into().ok()?)?;
    let tail = rest.strip_prefix("{}").or(rest.strip_prefix("<entry/>"))?;
    Some((head, tail))
}

impl Entries {
    /// Reads an entry, and writes it if that is wanted.
    fn format(
        &self,
        context: &Context,
        index: usize,
        piece: EntryPiece,
        writes: bool,
    ) -> Result<String, io::Result<Findings>> {
        let format = |text: &str| -> Result<String, Report> {
            let (mut entry, bundle) = (Owned::blank(self.ty), LazyPath::root("Bundle"));
            let (place, limits) = (bundle.child("entry").at(index), &context.limits);
            let from = &self.from;
            from.read(entry.node_mut(), text, Mode::Strict, limits, &place)?
                .into_result()?;
            match writes {
                true => self.shape.entry(entry.node(), index, from.format(), text),
                false => Ok(String::new()),
            }
        };
        Findings::unless(piece.map_err(Findings::refused)?.into_entry(), format).map_err(Ok)
    }
}

impl LargeBundle {
    /// Gives the formatted text to `emit`, a part at a time.
    pub fn write<E: Send + From<io::Error>>(
        &self,
        context: &Context,
        emit: &mut (dyn FnMut(&str) -> Result<(), E> + Send),
    ) -> Result<(), E> {
        let work = |index, piece| match self.entries.format(context, index, piece, true) {
            Ok(entry) if index == 0 => Ok(self.head.clone() + &entry),
            Ok(entry) => Ok(self.between.clone() + &entry),
            Err(Err(error)) => Err(error),
            Err(Ok(_)) => Err(io::Error::other("the file changed while it was read")),
        };
        context.each_entry(
            "writing",
            self.stored.entries(&context.limits),
            work,
            |text| emit(&text?),
        )?;
        emit(&self.tail)
    }
}
