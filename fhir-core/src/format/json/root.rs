//! Reads a whole text.

use super::primitive::PrimitiveFault;
use super::reader::JsonReader;
use super::scanner::{Scan, Scanner, Stop};
use crate::base::{Issue, Limits, ReadError, Report};
use crate::format::LazyPath;
use crate::format::split::Position;
use crate::model::{Content, Field, Layout, NodeMut, Type};

/// What to do about JSON that a type cannot hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Refuse the text, naming every problem.
    Strict,
    /// Leave it out and say so.
    Lenient,
    /// Leave it out and say so, but keep a blank for an array's item, so that the validator's indices
    /// are the input's. The value must not be handed to a user unless there were no problems.
    Validate,
}

/// Reads `text` as a new value of `field`, and returns what was left out. Paths start at `place`, or
/// else at the type's name.
pub fn read(
    field: &mut dyn Field,
    text: &str,
    mode: Mode,
    limits: &Limits,
    place: Option<&LazyPath<'_>>,
) -> Result<Report, ReadError> {
    match field.shape().content {
        Content::Choice(resources) => {
            let ty = resources.base().unwrap_or(&crate::model::OTHER);
            whole(ty, text, mode, limits, place, &mut |reader, root| {
                Ok(reader.expect_object(ty, root)?
                    && reader.resource(ty, Some(resources), field, place)?)
            })
        }
        _ => read_node(field.add(0), text, mode, limits, place),
    }
}

/// Reads `text` into a blank resource, element or primitive.
pub fn read_node(
    mut node: NodeMut<'_>,
    text: &str,
    mode: Mode,
    limits: &Limits,
    place: Option<&LazyPath<'_>>,
) -> Result<Report, ReadError> {
    let ty = node.ty();
    whole(ty, text, mode, limits, place, &mut |reader, root| {
        if let Some(kind) = ty.primitive() {
            let (first, start) = (reader.json.peek(), reader.json.at);
            match reader.scalar(kind, first)?.map(|text| node.set_text(text)) {
                Ok(true) => return Ok(true),
                Ok(false) => reader.unfit_value(
                    "format",
                    "does not fit the Rust type".to_owned(),
                    root,
                    start,
                )?,
                Err(PrimitiveFault::Value(rule, message)) => {
                    reader.unfit_value(rule, message, root, start)?
                }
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
    value: &mut dyn FnMut(&mut JsonReader<'_>, &LazyPath<'_>) -> Scan<bool>,
) -> Result<Report, ReadError> {
    let root = place.copied().unwrap_or(LazyPath::root(ty.name()));
    let mut json = Scanner::new(text, limits.depth);
    json.at = text.len() - without_mark(text).len();
    let mut reader = JsonReader {
        json,
        mode,
        limits,
        issues: Vec::new(),
        refused: false,
        gaps: Vec::new(),
        scratch: String::new(),
    };
    let result = reader
        .start(&root)
        .and_then(|()| value(&mut reader, &root))
        .and_then(|kept| reader.end().map(|()| kept));
    let kept = result
        .map_err(|Stop| reader.stopped(&root))
        .is_ok_and(|kept| kept && !reader.refused);
    if !kept && reader.issues.is_empty() {
        let issue = JsonReader::error(
            "exception",
            "syntax",
            &root,
            "cannot be read into this type",
        );
        let _ = reader.report(reader.json.at, issue);
    }
    let mut issues = reader.issues;
    if !issues.is_empty() {
        locate(text, &mut issues);
    }
    let report = Report { issues };
    if kept && (mode != Mode::Strict || report.is_empty()) {
        Ok(report)
    } else {
        Err(ReadError { report })
    }
}

impl JsonReader<'_> {
    fn start(&mut self, root: &LazyPath<'_>) -> Scan<()> {
        let limit = self.limits.resource_bytes;
        if self.json.text.len() > limit {
            let message = format!(
                "is larger than the limit `resource_bytes`, {limit} bytes for one resource"
            );
            self.report(0, Self::error("too-costly", "limit", root, message))?;
            return Err(Stop);
        }
        match self.json.peek() {
            b'<' => Err(self.json.fail(
                "this is XML, and only FHIR JSON is read: ask its source for JSON (`_format=json`)",
            )),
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

fn without_mark(text: &str) -> &str {
    text.strip_prefix('\u{feff}').unwrap_or(text)
}

/// Puts issues in the order of their offsets in `text`, and works out their lines and columns.
#[cold]
pub fn locate(text: &str, issues: &mut [Issue]) {
    issues.sort_by_key(|issue| issue.location.map(|location| location.offset));
    let mut here = Position::START;
    here.offset = (text.len() - without_mark(text).len()) as u64;
    for location in issues.iter_mut().filter_map(|it| it.location.as_mut()) {
        let passed = text.as_bytes().get(here.offset as usize..location.offset);
        here = here.after(passed.unwrap_or_default());
        *location = here.location();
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
        let issue = JsonReader::error("structure", "encoding", &LazyPath::root(root), message);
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
