//! Warnings about a profile that compiles and cannot be used.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};

use super::warning::Warning;
use crate::model::{Link, Profile, Role, Row, Step, Value, ValueKind};
use crate::specification;

pub fn emit(model: &Profile, base: &TokenStream) -> TokenStream {
    let name = &model.header.name;
    let summary = quote!(<#name as __p::Profiled>::SUMMARY);
    let mut warnings = slices(model, &summary);
    for (index, row) in model.rows.iter().enumerate() {
        warnings.extend(contradiction(model, index, row, &summary));
    }
    if let Some(Link::Text(url)) = &model.parent {
        for parent in specification::profiles(&url.value) {
            warnings.extend(conflicts(model, &parent, url.span, base));
        }
    }
    warnings.iter().map(Warning::emit).collect()
}

/// A slice that states nothing at its discriminators, or the same as an earlier one.
fn slices(model: &Profile, summary: &TokenStream) -> Vec<Warning> {
    let mut found: Vec<(String, &str, TokenStream)> = Vec::new();
    let mut warnings = Vec::new();
    for row in &model.rows {
        let Some(Step::Slice(name)) = row.path.steps.last() else {
            continue;
        };
        let key = row.path.key();
        let list = key[..key.len() - name.value.len() - 1].to_owned();
        let member = model.members.iter().find(|member| member.path.key() == key);
        let is_known = found.iter().any(|it| it.0 == list && it.1 == name.value);
        let is_special = list.ends_with("extension") || name.value.contains(['/', '@']);
        if is_known || is_special || member.is_some_and(|it| !matches!(it.role, Role::Slice)) {
            continue;
        }
        let held = member.map_or(quote!(bool), |member| member.ty.to_token_stream());
        let held = super::constraints::part(&held);
        let mark = quote!(#summary.mark(#list, #key, &#held));
        let earlier: Vec<_> = found.iter().filter(|it| it.0 == list).collect();
        let marks = earlier.iter().map(|it| &it.2);
        let own = &name.value;
        let vague = format!(
            "the slice `{own}` states nothing at its discriminator that tells its items apart: give it a `fixed` or a `pattern` there"
        );
        let twins = earlier.iter().map(|(_, other, _)| {
            format!("the slice `{own}` has the same items as the slice `{other}`: each needs a value of its own at the discriminator")
        });
        warnings.push(Warning {
            name: "UnusableSlice",
            span: name.span,
            choice: quote!(#mark.fault(&[#(#marks),*])),
            notes: std::iter::once(vague).chain(twins).collect(),
        });
        found.push((list, own, mark));
    }
    warnings
}

fn stated(row: &Row) -> Option<&Value> {
    row.constraints
        .fixed
        .as_ref()
        .or(row.constraints.pattern.as_ref())
}

fn contradiction(
    model: &Profile,
    index: usize,
    row: &Row,
    summary: &TokenStream,
) -> Option<Warning> {
    let (value, key) = (stated(row)?, row.path.key());
    let mut earlier = model.rows[..index].iter();
    let has_rival = matches!(model.parent, Some(Link::Type(_)))
        || earlier.any(|other| stated(other).is_some() && other.path.key() == key);
    has_rival.then(|| Warning {
        name: "ContradictedValue",
        span: value.span,
        choice: quote!(#summary.is_contradicted(#index) as usize),
        notes: vec![
            "this profile or its parent gives the element another value, so nothing could be valid"
                .to_owned(),
        ],
    })
}

/// What cannot hold along with one of the specification's profiles.
fn conflicts(
    model: &Profile,
    parent: &specification::Profile,
    span: Span,
    base: &TokenStream,
) -> Vec<Warning> {
    let (releases, type_name) = (parent.releases, parent.type_name);
    let outline = quote!(__p::Outline::of::<<#base as __p::Root>::Base>());
    let warning = |span, is_same_type: bool, note: String| Warning {
        name: "ConflictWithParent",
        span,
        choice: quote!((#outline.release_among(&[#releases]) == 1 && (#outline.among(&[#type_name]) == 1) == #is_same_type) as usize),
        notes: vec![note],
    };
    let other_type =
        format!("this is a profile of {type_name}, and a parent has the same base as its child");
    let mut warnings = vec![warning(span, false, other_type)];
    let folded = |path: &str| path.replace('_', "").to_ascii_lowercase();
    for element in &parent.elements {
        let (path, min, max) = (element.path, element.min, element.max);
        let rows = || {
            model
                .rows
                .iter()
                .filter(|row| folded(&row.path.key()) == folded(path))
        };
        for row in rows() {
            if let Some((_, span)) = row.cardinality.max.filter(|(own, _)| *own < min) {
                let note = format!(
                    "the parent gives `{path}` a minimum of {min}, so nothing could be valid"
                );
                warnings.push(warning(span, true, note));
            }
            if let Some((_, span)) = row.cardinality.min.filter(|(own, _)| *own > max) {
                let note = format!(
                    "the parent gives `{path}` a maximum of {max}, so nothing could be valid"
                );
                warnings.push(warning(span, true, note));
            }
            if let (
                Some(fixed),
                Some(Value {
                    span,
                    kind: ValueKind::Text(own),
                }),
            ) = (element.fixed, stated(row))
                && own.value != fixed
            {
                let note = format!(
                    "the parent fixes `{path}` to {fixed:?}, and a profile cannot change that"
                );
                warnings.push(warning(*span, true, note));
            }
        }
        if model.rest.is_none() && min > 0 && !path.contains('.') && rows().next().is_none() {
            let note = format!(
                "the parent requires `{path}`, and this profile has no place for it: add that field, or a `#[fhir(rest)]` field"
            );
            warnings.push(warning(span, true, note));
        }
    }
    warnings
}

/// A text that is sure to be no value of the element's type, whose outline `ty` gives.
///
/// The library's own readers cannot run in the compiler, so this knows only the outward shape of each type.
pub fn malformed(value: &Value, ty: &TokenStream) -> Option<Warning> {
    let ValueKind::Text(text) = &value.kind else {
        return None;
    };
    let text = text.value.as_str();
    let shape: String = text
        .chars()
        .map(|c| if c.is_ascii_digit() { '9' } else { c })
        .collect();
    let is_above = |at: usize, most: &str| text.get(at..at + 2).is_some_and(|part| part > most);
    let is_dated = shape.starts_with("9999") && !is_above(5, "12") && !is_above(8, "31");
    let is_date = is_dated && matches!(shape.as_str(), "9999" | "9999-99" | "9999-99-99");
    let has_offset = ["Z", "+99:99", "-99:99"]
        .iter()
        .any(|end| shape.ends_with(end));
    let is_instant = is_dated && shape.starts_with("9999-99-99T99:99:99") && has_offset;
    let has_space = text.contains(|c: char| c.is_ascii_whitespace());
    let faults = [
        (
            !is_date,
            "date",
            "a date is written YYYY, YYYY-MM or YYYY-MM-DD",
        ),
        (
            !is_date && !is_instant,
            "dateTime",
            "a dateTime is written YYYY, YYYY-MM, YYYY-MM-DD, or YYYY-MM-DDThh:mm:ss with Z or an offset",
        ),
        (
            !is_instant,
            "instant",
            "an instant is written YYYY-MM-DDThh:mm:ss with Z or an offset",
        ),
        (
            !shape.starts_with("99:99:99") || is_above(0, "23"),
            "time",
            "a time is written hh:mm:ss",
        ),
        (
            has_space,
            "uri url canonical id",
            "this type's values have no white space",
        ),
        (
            text.trim_ascii() != text || text.contains("  "),
            "code",
            "a code has no white space at its ends, and only single spaces inside",
        ),
        (
            !text.starts_with("urn:oid:"),
            "oid",
            "an oid starts with `urn:oid:`",
        ),
        (
            !text.starts_with("urn:uuid:"),
            "uuid",
            "a uuid starts with `urn:uuid:`",
        ),
        (
            text.is_empty(),
            "string markdown code uri url canonical id",
            "FHIR has no empty text",
        ),
    ];
    let faults = faults.iter().filter(|(is_faulty, ..)| *is_faulty);
    let types = faults.clone().map(|(_, types, _)| types);
    Some(Warning {
        name: "MalformedValue",
        span: value.span,
        choice: quote!(#ty.among(&[#(#types),*])),
        notes: faults
            .map(|(.., rule)| format!("no valid data has this value: {rule}"))
            .collect(),
    })
}
