//! What the readers of both formats say about input that a type cannot hold.

use fhir_path::Numeral;

use super::split::Position;
use super::{LazyPath, Mode};
use crate::base::{Issue, Limits, ReadError, Report, Severity, alternatives, nearest};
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

/// Notes a problem at the byte `offset`. Past the limit, reading stops: it could not say all that it drops.
#[cold]
pub(super) fn note(
    issues: &mut Vec<Issue>,
    limits: &Limits,
    offset: usize,
    issue: Issue,
) -> Scan<()> {
    if issues.len() < limits.issues {
        issues.push(issue.at_offset(offset));
        return Ok(());
    }
    let message = format!(
        "there are more problems than the limit `issues`, {}: reading stopped here",
        limits.issues
    );
    let issue = Issue::new(Severity::Error, "too-costly", "limit", issue.path, message);
    issues.push(issue.at_offset(offset));
    Err(Stop)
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
