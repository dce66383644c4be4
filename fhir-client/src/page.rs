//! A Bundle from a server, read an entry at a time so that one bad entry does not cost the others.

use fhir_core::unstable::model::{Node, Owned, ReleaseTable};
use fhir_core::unstable::split::{EntrySplitter, Envelope, Position};
use fhir_core::unstable::{Format, LazyPath, Mode, json, xml};
use fhir_core::{Issue, Limits, Report};

use crate::outcome::outcome_in;
use crate::{Error, Result};

pub(crate) struct Page {
    /// It has the entries that could be read.
    pub bundle: Owned,
    /// What was left out around the entries.
    pub dropped: Report,
    /// For each entry of the text: its index in `bundle` and what was left out of it, or why it is not there.
    pub entries: Vec<Result<(usize, Report), Report>>,
}

impl Page {
    pub fn read(
        text: &str,
        release: &'static ReleaseTable,
        mode: Mode,
        limits: &Limits,
    ) -> Result<Self> {
        let no_bundle = || {
            Error::mismatch("the answer is not a Bundle")
                .with(|it| it.outcome = outcome_in(text, release))
        };
        let mut splitter = EntrySplitter::on_utf8(text.as_bytes(), Position::START, limits);
        let mut pieces: Vec<_> = splitter.by_ref().collect();
        let Some(envelope) = splitter.take_envelope() else {
            return Err(pieces
                .pop()
                .and_then(Result::err)
                .map_or_else(no_bundle, Error::flawed));
        };
        if envelope.resource_type.as_deref() != Some("Bundle") {
            return Err(no_bundle());
        }
        let mut bundle = Owned::blank(release.resource("Bundle").ok_or_else(no_bundle)?);
        let dropped = read_envelope(&mut bundle, &envelope, mode, limits)?;

        let (mut node, format, root) = (
            bundle.node_mut(),
            splitter.format(),
            LazyPath::root("Bundle"),
        );
        let field = node.named("entry").ok_or_else(no_bundle)?;
        field.truncate(0);
        let mut entries = Vec::with_capacity(pieces.len());
        for (index, piece) in pieces.into_iter().enumerate() {
            let (kept, place) = (field.count(), root.child("entry").at(index));
            let read = piece.map_err(Report::from).and_then(|piece| {
                let piece = piece.into_entry();
                match format.read(field.add(0), piece.text()?, mode, limits, &place) {
                    Ok(dropped) => Ok((kept, piece.locate(dropped))),
                    Err(error) => Err(piece.locate(error.into())),
                }
            });
            if read.is_err() {
                field.truncate(kept);
            }
            entries.push(read);
        }
        Ok(Self {
            bundle,
            dropped,
            entries,
        })
    }
}

pub(crate) fn entry(bundle: &Owned, index: usize) -> Option<Node<'_>> {
    let bundle = bundle.node();
    bundle.field(bundle.ty().field("entry")?.index).get(index)
}

pub(crate) fn link<'a>(bundle: Node<'a>, relation: &str) -> Option<Node<'a>> {
    bundle
        .all("link")
        .find(|link| link.get_str("relation") == Some(relation))
}

fn read_envelope(
    bundle: &mut Owned,
    envelope: &Envelope,
    mode: Mode,
    limits: &Limits,
) -> Result<Report> {
    let text = envelope.piece.text().map_err(Error::flawed)?;
    let read = match envelope.piece.format() {
        Format::Json => json::read_node(bundle.node_mut(), text, Mode::Lenient, limits, None),
        Format::Xml => xml::read_node(bundle.node_mut(), text, Mode::Lenient, limits),
    };
    let is_about = |issue: &Issue, name| {
        issue
            .path()
            .segments()
            .first()
            .is_some_and(|step| step.name() == name)
    };
    // The splitter leaves an empty list in the place of the entries, and many servers send one for no results.
    let is_gap = |issue: &Issue| {
        is_about(issue, "entry")
            && (envelope.gap.is_some() || issue.rule() == "empty")
            && !envelope.repeats_entry
    };
    let dropped: Report = read
        .map_err(Error::flawed)?
        .into_iter()
        .filter(|issue| !is_gap(issue))
        .collect();
    // To go on without these would end the results early, as if there were no more.
    let loses_results = |issue: &Issue| {
        (is_about(issue, "entry") || is_about(issue, "link"))
            && !matches!(issue.rule(), "empty" | "null" | "order")
            && !(issue.rule() == "unknown-element" && issue.path().segments().len() > 1)
    };
    match dropped.is_empty()
        || (mode == Mode::Lenient && !dropped.issues().iter().any(loses_results))
    {
        true => Ok(dropped),
        false => Err(Error::flawed(dropped)),
    }
}
