//! What the reader says when JSON does not fit a type.

use fhir_path::Numeral;

use super::primitive::PrimitiveFault;
use super::reader::{JsonReader, ObjectMember};
use super::scanner::{Scan, ScanFault, Stop};
use crate::base::Issue;
use crate::format::LazyPath;
use crate::format::fault::{self, UnfitValue};
use crate::model::{JsonType, Layout, PrimitiveKind, Type};

impl JsonReader<'_> {
    pub(super) fn report(&mut self, offset: usize, issue: Issue) -> Scan<()> {
        self.found.note(self.limits, offset, issue)
    }

    /// Notes a fault in the JSON's structure at the byte `offset`.
    #[cold]
    pub(super) fn refuse(
        &mut self,
        offset: usize,
        rule: &'static str,
        place: &LazyPath<'_>,
        message: &str,
    ) -> Scan<()> {
        self.report(offset, fault::error("structure", rule, place, message))
    }

    /// Gives the scanner's fault, if it still has one, its place.
    #[cold]
    pub(super) fn stopped(&mut self, place: &LazyPath<'_>) -> Stop {
        let issue = match self.json.fault.take() {
            Some(ScanFault::Syntax(message)) => fault::error("structure", "syntax", place, message),
            Some(ScanFault::TooDeep) => fault::too_deep(self.limits, place),
            Some(ScanFault::RepeatedKey(_)) | None => return Stop,
        };
        self.found.issues.push(issue.at_offset(self.json.at));
        Stop
    }

    #[cold]
    pub(super) fn unknown_key(
        &mut self,
        ty: &'static Type,
        layout: &Layout,
        name: &str,
        first: u8,
        at: usize,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        let bare_name = name.strip_prefix('_').unwrap_or(name);
        let other_release = in_other_release(ty, bare_name, first);
        let message = if name == "fhir_comments" {
            "is not allowed: FHIR JSON has no comments".to_owned()
        } else if layout.keys.find(bare_name).is_some() {
            format!(
                "is not allowed: only a FHIR primitive has such a key, and `{bare_name}` cannot take an id or extensions that way"
            )
        } else if other_release.is_some() {
            format!("is not an element of {}", ty.name())
        } else {
            fault::unknown_element(ty, layout, &name[..name.len() - bare_name.len()], bare_name)
        };
        self.report(
            at,
            fault::error("structure", "unknown-element", &place.child(name), message)
                .with_likely_release(other_release),
        )
    }

    #[cold]
    pub(super) fn repeated_key(&mut self, at: usize, place: &LazyPath<'_>) -> Scan<()> {
        let message = "is given twice: a key may stand only once in an object";
        self.refuse(at, "duplicate-key", place, message)
    }

    /// A second value for a field, which `held` another type if it is a choice.
    #[cold]
    pub(super) fn clash(
        &mut self,
        member: &ObjectMember<'_>,
        held: Option<&'static Type>,
        at: usize,
    ) -> Scan<()> {
        let Some(held) = held else {
            return self.repeated_key(at, &member.place());
        };
        let (info, variant) = (member.info, member.variant);
        let message = fault::two_types(info.variant_of(held), &info.variants[variant]);
        self.refuse(at, "choice", &member.place(), &message)
    }

    #[cold]
    pub(super) fn unfit(
        &mut self,
        unfit: PrimitiveFault,
        member: &ObjectMember<'_>,
        index: usize,
        start: usize,
    ) -> Scan<()> {
        match unfit {
            PrimitiveFault::JsonType => self.mismatch(member, member.item(index), false),
            PrimitiveFault::Value(unfit) => self.unfit_value(unfit, &member.item(index), start),
        }
    }

    /// Reports the value that has been read from `start` on.
    pub(super) fn unfit_value(
        &mut self,
        unfit: UnfitValue,
        place: &LazyPath<'_>,
        start: usize,
    ) -> Scan<()> {
        let found = unquoted(&self.json.text[start..self.json.at]);
        self.report(start, unfit.issue(place, found))
    }

    /// Reports and passes a value of the wrong JSON type.
    #[cold]
    pub(super) fn mismatch(
        &mut self,
        member: &ObjectMember<'_>,
        place: LazyPath<'_>,
        wants_array: bool,
    ) -> Scan<()> {
        let (first, start) = (self.json.peek(), self.json.at);
        let kind = member.ty().primitive().filter(|_| !member.companion);
        let issue = self.wrong_type(member.ty(), kind, &place, wants_array)?;
        let is_item = member.info.repeats() && !wants_array;
        let key = member.info.variants[member.variant].key;
        let other_release =
            in_other_release(member.owner, key, first).filter(|_| !is_item && !member.companion);
        self.report(start, issue.with_likely_release(other_release))
    }

    /// Passes a value of the wrong JSON type, and describes it.
    pub(super) fn wrong_type(
        &mut self,
        ty: &Type,
        kind: Option<PrimitiveKind>,
        place: &LazyPath<'_>,
        wants_array: bool,
    ) -> Scan<Issue> {
        let (first, start) = (self.json.peek(), self.json.at);
        self.json.skip()?;
        let found = unquoted(&self.json.text[start..self.json.at]);
        let was = match first {
            b'n' => {
                return Ok(fault::error(
                    "structure",
                    "null",
                    place,
                    "must not be null: leave the element out",
                ));
            }
            b'{' => "an object",
            b'[' => "an array",
            b'"' => "a string",
            b't' | b'f' => "a boolean",
            _ => "a number",
        };
        let is_number = |text: &str| Numeral::parse(text).is_some();
        let message = match (kind.map(PrimitiveKind::json), first) {
            _ if wants_array => format!("must be an array, not {was}: this element repeats, so put [ ] around it"),
            (Some(JsonType::Number), b'"') if is_number(found) => "must be a JSON number, not a string: remove the quotes".to_owned(),
            (Some(JsonType::Number), b'"') if is_number(&found.replacen(',', ".", 1)) => {
                "must be a JSON number, not a string: remove the quotes, and write a point for a decimal comma".to_owned()
            }
            (Some(JsonType::Number), _) => format!("must be a JSON number, not {was}"),
            (Some(JsonType::Boolean), _) => format!("must be true or false, without quotes, not {was}"),
            (Some(JsonType::String), b'{' | b'[') => format!("must be a single JSON string, not {was}"),
            (Some(JsonType::String), _) => format!("must be a JSON string, not {was}: put it in double quotes"),
            (None, _) if ty.primitive().is_some() => format!("must have a JSON object, with an id or extensions, under its `_` key, not {was}"),
            (None, _) => format!("must be a single JSON object ({}), not {was}", ty.name()),
        };
        let issue = fault::error("structure", "json-type", place, message);
        Ok(if matches!(first, b'{' | b'[') {
            issue
        } else {
            issue.with_value(found)
        })
    }
}

fn unquoted(json: &str) -> &str {
    json.strip_prefix('"')
        .and_then(|json| json.strip_suffix('"'))
        .unwrap_or(json)
}

/// The other release's name, if there `ty` has this key with JSON that starts with `first`.
fn in_other_release(ty: &Type, key: &str, first: u8) -> Option<&'static str> {
    let shape = match first {
        b'-' | b'0'..=b'9' => '0',
        b'f' => 't',
        other => char::from(other),
    };
    ty.release()?
        .other_release_with(ty.name(), &format!("{key}{shape}"))
}
