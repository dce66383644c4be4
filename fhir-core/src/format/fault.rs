//! What the readers of both formats say about input that a type cannot hold.

use fhir_path::Numeral;

use super::split::Position;
use super::{LazyPath, Mode};
use crate::base::{Issue, Limits, ReadError, Report, Segment, Severity, alternatives, nearest};
use crate::model::{FieldInfo, Formats, Layout, PrimitiveKind, Type, Variant};

/// Reading cannot go on. The scanner, or the reader, holds the reason.
pub(super) struct Stop;

pub(super) type Scan<T> = Result<T, Stop>;

pub(super) fn error(
    code: &'static str,
    rule: &'static str,
    place: &LazyPath<'_>,
    message: impl Into<String>,
) -> Issue {
    Issue::new(Severity::Error, code, rule, place.path(), message)
}

/// The rules of reading that an option can change, in the order of the bits of `Limits::tolerated`.
pub(crate) const READER_RULES: [&str; 14] = [
    "binding",
    "choice",
    "duplicate-key",
    "empty",
    "format",
    "json-type",
    "namespace",
    "null",
    "order",
    "required",
    "resource-type",
    "text",
    "unknown-element",
    "unknown-resource",
];

/// The memory that any value may take.
const FREE_BYTES: usize = 16 << 20;
/// The memory of an issue, roughly.
const ISSUE_BYTES: usize = 512;

/// What a reader has found, and what its value has taken, each within its limit.
#[derive(Default)]
pub(super) struct Findings {
    pub(super) issues: Vec<Issue>,
    errors: usize,
    /// How many issues each rule that is tolerated has had.
    tolerated: [usize; READER_RULES.len()],
    bytes: usize,
}

impl Findings {
    /// Notes a problem at the byte `offset`. Past the limit, reading stops: it could not say all that it drops.
    #[cold]
    pub(super) fn note(&mut self, limits: &Limits, offset: usize, issue: Issue) -> Scan<()> {
        let rule = READER_RULES.iter().position(|rule| *rule == issue.rule);
        if let Some(rule) = rule.filter(|rule| limits.tolerated >> rule & 1 != 0) {
            self.tolerated[rule] += 1;
            // One too many shows that some are left out. One at a list's item marks the blank that is there.
            let is_item = issue
                .path
                .segments()
                .last()
                .and_then(Segment::index)
                .is_some();
            if self.tolerated[rule] - 1 <= limits.issues || is_item {
                self.bytes += ISSUE_BYTES;
                self.issues.push(issue.at_offset(offset));
            }
            return self.hold(0, limits, offset, &LazyPath::root("Resource"));
        }
        self.errors += 1;
        if self.errors <= limits.issues {
            self.issues.push(issue.at_offset(offset));
            return Ok(());
        }
        let message = format!(
            "there are more problems than the limit `issues`, {}: reading stopped here",
            limits.issues
        );
        let issue = Issue::new(Severity::Error, "too-costly", "limit", issue.path, message);
        self.issues.push(issue.at_offset(offset));
        Err(Stop)
    }

    /// Counts the memory of a value that starts at `offset`. An empty object is three bytes of text, and a whole struct.
    #[inline]
    pub(super) fn hold(
        &mut self,
        bytes: usize,
        limits: &Limits,
        offset: usize,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        self.bytes += bytes;
        match self.bytes <= FREE_BYTES {
            true => Ok(()),
            false => self.check_memory(limits.memory_per_byte, offset, place),
        }
    }

    #[inline(never)]
    fn check_memory(&mut self, most: usize, offset: usize, place: &LazyPath<'_>) -> Scan<()> {
        if self.bytes - FREE_BYTES <= offset.saturating_mul(most) {
            return Ok(());
        }
        let message = format!(
            "is one of too many elements with next to nothing in them: they take more memory than the limit `memory_per_byte`, {most} times their text"
        );
        self.issues
            .push(error("too-costly", "limit", place, message).at_offset(offset));
        Err(Stop)
    }
}

pub(super) fn too_large(limits: &Limits, root: &LazyPath<'_>) -> Issue {
    let message = format!(
        "is larger than the limit `resource_bytes`, {} bytes for one resource",
        limits.resource_bytes
    );
    error("too-costly", "limit", root, message)
}

pub(super) fn too_deep(limits: &Limits, place: &LazyPath<'_>) -> Issue {
    let message = format!(
        "is nested more deeply than the limit `depth`, {} objects and arrays",
        limits.depth
    );
    error("too-costly", "limit", place, message)
}

/// Why `name` has no place in `ty`, with what may have been meant. `mark` stood before the name.
pub(super) fn unknown_element(ty: &Type, layout: &Layout, mark: &str, name: &str) -> String {
    let unknown = format!("is not an element of {}", ty.name());
    let is_meant = |field: &&FieldInfo| {
        let suffix = name.strip_prefix(field.name);
        field.choice && suffix.is_some_and(|suffix| !suffix.starts_with(char::is_lowercase))
    };
    if let Some(key) = nearest(name, layout.keys.texts()) {
        format!("{unknown} (did you mean \"{mark}{key}\"?)")
    } else if let Some(choice) = layout.fields.iter().find(is_meant) {
        let keys = alternatives(choice.variants.iter().map(|variant| variant.key));
        format!("{unknown}: {}[x] must be one of: {keys}", choice.name)
    } else {
        unknown
    }
}

pub(super) fn two_types(first: &Variant, second: &Variant) -> String {
    let (first, second) = (first.key, second.key);
    format!("can have only one type, but has both {first} and {second}")
}

/// A primitive's text that cannot be held.
pub(super) struct UnfitValue {
    rule: &'static str,
    message: String,
}

impl UnfitValue {
    pub(super) fn format(message: &str) -> Self {
        Self {
            rule: "format",
            message: message.to_owned(),
        }
    }

    /// Text that the plain Rust type of `variant` has refused.
    #[cold]
    pub(super) fn for_rust_type(variant: &Variant, text: &str) -> Self {
        match variant.codes {
            Some(codes) => Self {
                rule: "binding",
                message: codes.expectation(text),
            },
            None => Self::format(
                "must be a whole number that fits the field's Rust type, with no `+` or leading zero",
            ),
        }
    }

    #[cold]
    pub(super) fn not_an_integer(kind: PrimitiveKind, text: &str) -> Self {
        Self::format(match kind.check(text, Formats::STRICTEST) {
            Err(message) if !text.contains(['.', 'e', 'E']) => message,
            _ => "must be a whole number, written with no point or exponent",
        })
    }

    pub(super) fn issue(self, place: &LazyPath<'_>, found: &str) -> Issue {
        let code = match self.rule {
            "limit" => "too-costly",
            "binding" => "code-invalid",
            _ => "value",
        };
        error(code, self.rule, place, self.message).with_value(found)
    }
}

#[inline]
pub(super) fn decimal_within(limits: &Limits, number: Numeral<'_>) -> Result<(), UnfitValue> {
    let (digits, exponent) = (limits.decimal_digits, limits.decimal_exponent);
    let is_far = |power: i64| power.unsigned_abs() > exponent.into();
    let message =
        if number.whole.len() + number.fraction.len() > digits || number.exponent.len() > digits {
            format!("has more digits than the limit `decimal_digits`, {digits}")
        } else if number.power().is_none_or(is_far) {
            format!("has an exponent past the limit `decimal_exponent`, {exponent}")
        } else {
            return Ok(());
        };
    let rule = "limit";
    Err(UnfitValue { rule, message })
}

pub(super) fn overflows_i64(text: &str) -> bool {
    use std::num::IntErrorKind::{NegOverflow, PosOverflow};
    text.parse::<i64>()
        .is_err_and(|error| matches!(error.kind(), PosOverflow | NegOverflow))
}

/// The outcome of reading `text`. `is_kept` says whether there is a value.
pub(super) fn conclude(
    text: &str,
    mut issues: Vec<Issue>,
    is_kept: bool,
    mode: Mode,
    root: &LazyPath<'_>,
) -> Result<Report, ReadError> {
    if !is_kept && issues.is_empty() {
        let message = "cannot be read into this type";
        issues.push(error("exception", "syntax", root, message).at_offset(0));
    }
    if !issues.is_empty() {
        locate(text, &mut issues);
    }
    let report = Report { issues };
    if is_kept && (mode != Mode::Strict || report.is_empty()) {
        Ok(report)
    } else {
        Err(ReadError { report })
    }
}

pub(super) fn without_mark(text: &str) -> &str {
    text.strip_prefix('\u{feff}').unwrap_or(text)
}

/// Puts issues in the order of their offsets in `text`, and works out their lines and columns.
#[cold]
pub(super) fn locate(text: &str, issues: &mut [Issue]) {
    issues.sort_by_key(|issue| issue.location.map(|location| location.offset));
    let mut here = Position::START;
    here.offset = (text.len() - without_mark(text).len()) as u64;
    for location in issues.iter_mut().filter_map(|it| it.location.as_mut()) {
        let passed = text.as_bytes().get(here.offset as usize..location.offset);
        here = here.after(passed.unwrap_or_default());
        *location = here.location();
    }
}
