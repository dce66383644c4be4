//! Reads a whole text.

use super::Mode;
use super::primitive::PrimitiveFault;
use super::reach::Reach;
use super::reader::JsonReader;
use super::scanner::{Scan, Scanner, Stop};
use crate::base::{Limits, ReadError, Report};
use crate::format::LazyPath;
use crate::format::fault::{self, UnfitValue, locate, without_mark};
use crate::model::{Content, Field, Layout, NodeMut, Type};

/// Reads `text` as a new value of `field`, and returns what was left out. Paths start at `place`, or
/// else at the type's name.
pub fn read(
    field: &mut dyn Field,
    text: &str,
    mode: Mode,
    limits: &Limits,
    place: Option<&LazyPath<'_>>,
) -> Result<Report, ReadError> {
    read_reached(field, text, mode, limits, place, None)
}

/// The same for the members that are in `reach`. Of the others only the key and the syntax are checked.
pub(crate) fn read_reached(
    field: &mut dyn Field,
    text: &str,
    mode: Mode,
    limits: &Limits,
    place: Option<&LazyPath<'_>>,
    reach: Option<&Reach>,
) -> Result<Report, ReadError> {
    match field.shape().content {
        Content::Choice(resources) => {
            let ty = resources.base().unwrap_or(&crate::model::OTHER);
            whole(ty, text, mode, limits, place, reach, &mut |reader, root| {
                Ok(reader.expect_object(ty, root)?
                    && reader.resource(ty, Some(resources), field, place)?)
            })
        }
        _ => read_node_reached(field.add(0), text, mode, limits, place, reach),
    }
}

/// Reads `text` into a blank resource, element or primitive.
pub fn read_node(
    node: NodeMut<'_>,
    text: &str,
    mode: Mode,
    limits: &Limits,
    place: Option<&LazyPath<'_>>,
) -> Result<Report, ReadError> {
    read_node_reached(node, text, mode, limits, place, None)
}

/// The same for the members that are in `reach`.
pub(crate) fn read_node_reached(
    mut node: NodeMut<'_>,
    text: &str,
    mode: Mode,
    limits: &Limits,
    place: Option<&LazyPath<'_>>,
    reach: Option<&Reach>,
) -> Result<Report, ReadError> {
    let ty = node.ty();
    whole(ty, text, mode, limits, place, reach, &mut |reader, root| {
        if let Some(kind) = ty.primitive() {
            let (first, start) = (reader.json.peek(), reader.json.at);
            match reader.scalar(kind, first)?.map(|text| node.set_text(text)) {
                Ok(true) => return Ok(true),
                Ok(false) => {
                    let unfit = UnfitValue::format("does not fit the Rust type");
                    reader.unfit_value(unfit, root, start)?
                }
                Err(PrimitiveFault::Value(unfit)) => reader.unfit_value(unfit, root, start)?,
                Err(PrimitiveFault::JsonType) => {
                    let issue = reader.wrong_type(ty, Some(kind), root, false)?;
                    reader.report(start, issue)?;
                }
            }
            return Ok(false);
        }
        if !reader.expect_object(ty, root)? {
            return Ok(false);
        }
        if !ty.is_resource() {
            return reader.object(&mut node, ty.layout(), root).map(|()| true);
        }
        let Some(name) = reader.resource_type(ty, false, place)? else {
            return Ok(false);
        };
        reader
            .resource_body(node.reborrow(), &name, root)
            .map(|()| true)
    })
}

/// Reads `text` into a blank value, strictly and within the default limits.
pub(crate) fn read_strictly(node: NodeMut<'_>, text: &str) -> Result<(), ReadError> {
    read_node(node, text, Mode::Strict, &Limits::DEFAULT, None).map(drop)
}

/// Reads an object that has the fields of `layout`.
pub(crate) fn read_members(
    mut node: NodeMut<'_>,
    layout: &'static Layout,
    text: &str,
) -> Result<Report, ReadError> {
    let ty = node.ty();
    whole(
        ty,
        text,
        Mode::Strict,
        &Limits::DEFAULT,
        None,
        None,
        &mut |reader, root| {
            Ok(reader.expect_object(ty, root)?
                && reader.object(&mut node, layout, root).map(|()| true)?)
        },
    )
}

/// `value` reads the one value in `text`, and says whether there is a result.
fn whole(
    ty: &Type,
    text: &str,
    mode: Mode,
    limits: &Limits,
    place: Option<&LazyPath<'_>>,
    reach: Option<&Reach>,
    value: &mut dyn FnMut(&mut JsonReader<'_>, &LazyPath<'_>) -> Scan<bool>,
) -> Result<Report, ReadError> {
    let root = place.copied().unwrap_or(LazyPath::root(ty.name()));
    let mut json = Scanner::new(text, limits.depth);
    json.at = text.len() - without_mark(text).len();
    let mut reader = JsonReader {
        json,
        mode,
        limits,
        found: fault::Findings::default(),
        refused: false,
        gaps: Vec::new(),
        scratch: String::new(),
        reach,
    };
    let result = reader
        .start(&root)
        .and_then(|()| value(&mut reader, &root))
        .and_then(|kept| reader.end().map(|()| kept));
    let kept = result
        .map_err(|Stop| reader.stopped(&root))
        .is_ok_and(|kept| kept && !reader.refused);
    fault::conclude(text, reader.found.issues, kept, mode, &root)
}

impl JsonReader<'_> {
    fn start(&mut self, root: &LazyPath<'_>) -> Scan<()> {
        if self.json.text.len() > self.limits.resource_bytes {
            self.report(0, fault::too_large(self.limits, root))?;
            return Err(Stop);
        }
        match self.json.peek() {
            b'<' => Err(self
                .json
                .fail("this is XML, not JSON: read it with `from_xml`")),
            0 if self.json.rest().is_empty() => {
                Err(self.json.fail("the text is empty: expected JSON"))
            }
            _ => Ok(()),
        }
    }

    fn end(&mut self) -> Scan<()> {
        match self.json.peek() {
            0 if self.json.rest().is_empty() => Ok(()),
            b'{' => Err(self
                .json
                .fail("a second value follows the first: read several resources as NDJSON")),
            b',' => Err(self
                .json
                .fail("a comma follows the value: remove it, or put [ ] around all the resources")),
            _ => Err(self.json.unexpected("expected the end of the text")),
        }
    }

    fn expect_object(&mut self, ty: &Type, root: &LazyPath<'_>) -> Scan<bool> {
        let (first, start) = (self.json.peek(), self.json.at);
        if first != b'{' {
            let issue = self.wrong_type(ty, None, root, false)?;
            self.report(start, issue)?;
        }
        Ok(first == b'{')
    }
}

/// `bytes` as text, or an error at the first byte that is not UTF-8.
pub fn utf8<'a>(bytes: &'a [u8], root: &str) -> Result<&'a str, ReadError> {
    std::str::from_utf8(bytes).map_err(|error| {
        let message = match (bytes, error.error_len()) {
            ([0xFF, 0xFE, ..] | [0xFE, 0xFF, ..], _) => "the text is UTF-16: save it as UTF-8",
            ([0x1F, 0x8B, ..], _) => "the text is compressed with gzip: unpack it first",
            (_, None) => "the text ends inside a character: it may have been cut off",
            _ => "the text is not UTF-8 (it may be Latin-1 or Windows-1252): save it as UTF-8",
        };
        let issue = fault::error("structure", "encoding", &LazyPath::root(root), message);
        let mut issues = vec![issue.at_offset(error.valid_up_to())];
        locate(
            bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid()),
            &mut issues,
        );
        ReadError {
            report: Report { issues },
        }
    })
}
