//! Formats a Bundle that is too large to hold, an entry at a time.
//!
//! It is read twice, so that nothing is printed of a Bundle that has to be refused.

use std::io;

use fhir_core::unstable::model::{Owned, Type, Value};
use fhir_core::unstable::{EntryPiece, LazyPath, Workers, json};
use fhir_core::{Release, Report};

use super::shape::Shape;
use crate::context::Context;
use crate::input::Stored;
use crate::output::Findings;

/// A Bundle that is known to be readable without loss.
pub struct LargeBundle {
    stored: Stored,
    entry_type: &'static Type,
    /// The formatted text before the first entry, between two, and after the last.
    head: String,
    between: String,
    tail: String,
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
    let mut entries = stored.entries(&context.limits);
    let first = entries
        .next()
        .filter(|_| entries.resource_type().is_none_or(|name| name == "Bundle"));
    let (Some(first), Some(entry_type)) = (first, entry_type) else {
        drop(entries);
        return Ok(Checked::Other(stored));
    };
    let work = |index, entry| read(context, entry_type, index, entry).map(drop);
    let refusal = context
        .each_entry(
            "reading",
            std::iter::once(first).chain(&mut entries),
            work,
            |outcome| outcome,
        )
        .err();
    // Only its end may show that this is a List, say, whose entries are of another type.
    entries.by_ref().for_each(drop);
    let is_other = entries.resource_type().is_some_and(|name| name != "Bundle");
    let envelope = entries.take_envelope();
    drop(entries);
    let mut bundle: R::Resource = match (
        refusal,
        envelope.map(|envelope| envelope.read(&context.limits)),
    ) {
        _ if is_other => return Ok(Checked::Other(stored)),
        (Some(findings), _) => return Ok(Checked::Refused(findings?)),
        (None, Some(Err(error))) => {
            return Ok(Checked::Refused(Findings::in_stored(stored, error.into())));
        }
        (None, Some(Ok(bundle))) => bundle,
        (None, None) => return Ok(Checked::Other(stored)),
    };

    // Nothing that comes before `entry` has a key of that name, so the first is the one.
    bundle.node_mut().named("entry").map(|field| field.add(0));
    let text = shape.write(&bundle);
    let Some(blank) = text
        .find("\"entry\":")
        .and_then(|key| Some(key + text[key..].find("{}")?))
    else {
        return Ok(Checked::Other(stored));
    };
    let (head, tail) = (text[..blank].to_owned(), text[blank + 2..].to_owned());
    let between = format!(",{}", &head[head.trim_end().len()..]);
    Ok(Checked::Readable(Box::new(LargeBundle {
        stored,
        entry_type,
        head,
        between,
        tail,
    })))
}

fn read(
    context: &Context,
    ty: &'static Type,
    index: usize,
    entry: EntryPiece,
) -> Result<Owned, io::Result<Findings>> {
    let mut limits = context.limits.clone();
    limits.depth = limits.depth.saturating_sub(2);
    let read = |text: &str| -> Result<Owned, Report> {
        let (mut entry, bundle) = (Owned::blank(ty), LazyPath::root("Bundle"));
        let place = bundle.child("entry").at(index);
        json::read_node(
            entry.node_mut(),
            text,
            json::Mode::Strict,
            &limits,
            Some(&place),
        )?
        .into_result()?;
        Ok(entry)
    };
    Findings::unless(entry.map_err(Findings::refused)?, read).map_err(Ok)
}

impl LargeBundle {
    /// Gives the formatted text to `emit`, a part at a time.
    pub fn write<E: Send + From<io::Error>>(
        &self,
        context: &Context,
        emit: &mut (dyn FnMut(&str) -> Result<(), E> + Send),
    ) -> Result<(), E> {
        let work = |index, entry| match read(context, self.entry_type, index, entry) {
            Ok(entry) => {
                let before = if index == 0 {
                    &self.head
                } else {
                    &self.between
                };
                Ok(match &self.between[1..] {
                    "" => before.clone() + &json::to_json(entry.node()),
                    new_line => {
                        before.clone() + &json::to_json_pretty(entry.node()).replace('\n', new_line)
                    }
                })
            }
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
