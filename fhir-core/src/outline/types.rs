//! What is known about a Rust type at compile time, and the checks that need no more than that.

use super::message::{Message, Refusal, refuse};
use super::text::{self, alike, has_item, line_of, same};
use crate::model::{CodeIndex, CodeSet, Value};

/// An enum of codes. Derived code names its bound only here, so that a wrong type gives one error.
#[derive(Clone, Copy)]
pub struct Codes {
    pub lines: &'static str,
    pub set: fn() -> &'static CodeSet,
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an enum of codes",
    label = "a binding names an enum that derives `FhirCode`, a list of codes, or a value set's URL"
)]
pub trait CodeEnum {
    const CODES: Codes;
}

#[diagnostic::do_not_recommend]
impl<E: CodeIndex> CodeEnum for E {
    const CODES: Codes = Codes {
        lines: E::LINES,
        set: E::code_set,
    };
}

#[derive(Clone, Copy)]
pub struct Outline {
    /// The FHIR type's name. A choice has none.
    pub name: &'static str,
    /// A struct's fields or a choice's variants.
    pub fields: &'static str,
    pub codes: &'static str,
    pub bindings: &'static [(usize, &'static str)],
    /// Empty for a plain Rust type.
    pub release: &'static str,
    /// The Rust name, if the type is a profile or a narrowed choice.
    pub profile: &'static str,
    pub url: &'static str,
    pub is_extension: bool,
    pub is_modifier: bool,
}

impl Outline {
    pub const fn of<T: Value>() -> Self {
        Self {
            name: T::NAME,
            fields: T::FIELDS,
            codes: T::CODES,
            bindings: T::BINDINGS,
            release: T::RELEASE,
            profile: "",
            url: "",
            is_extension: false,
            is_modifier: false,
        }
    }

    pub(crate) const fn is(self, names: &str) -> bool {
        has_item(names, b' ', self.name)
    }

    pub(crate) const fn is_choice(self) -> bool {
        self.name.is_empty()
    }

    pub(crate) const fn is_primitive(self) -> bool {
        matches!(self.name.as_bytes(), [b'a'..=b'z', ..])
    }

    pub(crate) const fn is_number(self) -> bool {
        self.is("decimal integer integer64 positiveInt unsignedInt")
    }

    /// Whether this is a primitive whose value is text.
    pub(crate) const fn is_text(self) -> bool {
        self.is_primitive() && !self.is_number() && !self.is("boolean")
    }

    pub(crate) const fn is_quantity(self) -> bool {
        self.is("Quantity Age Count Distance Duration")
    }

    /// Whether its codes come with a system.
    pub(crate) const fn is_coded(self) -> bool {
        self.is("Coding CodeableConcept CodeableReference") || self.is_quantity()
    }

    /// Whether this is a Rust type with no place for an id or extensions.
    pub(crate) const fn is_plain(self) -> bool {
        self.release.is_empty()
    }

    /// The field that an extension of this type belongs in.
    pub const fn list(self) -> &'static str {
        if self.is_modifier {
            "modifier_extension"
        } else {
            "extension"
        }
    }

    pub(crate) const fn shown(self) -> &'static str {
        if self.is_choice() {
            "a choice"
        } else {
            self.name
        }
    }
}

pub const fn is_choice(field: Outline) -> Refusal {
    if field.is_choice() {
        return None;
    }
    refuse(&[
        "`choice` needs an enum that derives `FhirChoice`, but this field's type is ",
        field.name,
    ])
}

pub const fn lacks_variant(choice: Outline, name: &str, suffix: &str) -> Refusal {
    match line_of(choice.fields, suffix) {
        Some((_, line)) if choice.is_choice() && same(text::cut(line, b' ').0, suffix) => {
            refuse(&[
                "the choice `",
                name,
                "[x]` already has the JSON name `",
                name,
                suffix,
                "`; two fields cannot share one",
            ])
        }
        _ => None,
    }
}

pub const fn is_named_for(payload: Outline, variant: &str) -> Refusal {
    if payload.is_choice() || payload.is("Resource") {
        return refuse(&["a variant of a choice holds one FHIR type, and not another choice"]);
    }
    let (first, rest) = payload.name.split_at(1);
    let capital = [first.as_bytes()[0].to_ascii_uppercase()];
    let Ok(capital) = std::str::from_utf8(&capital) else {
        return None;
    };
    match text::after(variant, capital) {
        Some(written) if same(written, rest) => None,
        _ => refuse(&[
            "a variant's name is its JSON suffix, which is its FHIR type: call this one `",
            capital,
            rest,
            "`",
        ]),
    }
}

pub const fn takes_targets(ty: Outline) -> Refusal {
    if ty.is("Reference CodeableReference canonical") {
        return None;
    }
    refuse(&[
        "`target` applies to a Reference, a CodeableReference or a canonical, but this is ",
        ty.shown(),
    ])
}

pub const fn takes_binding(ty: Outline) -> Refusal {
    if ty.is("code string uri url canonical id oid uuid markdown") || ty.is_coded() {
        return None;
    }
    refuse(&[
        "`binding` applies to a code, Coding, CodeableConcept, Quantity, string or uri, but this is ",
        ty.shown(),
    ])
}

pub const fn has_code(ty: Outline, code: &str) -> Refusal {
    in_codes(ty.codes, code, &["the field's type"])
}

/// `owner` is whose binding `codes` is.
pub(crate) const fn in_codes(codes: &str, code: &str, owner: &[&str]) -> Refusal {
    if codes.is_empty() || text::has_code(codes, code) {
        return None;
    }
    let message = Message::new(&["\"", code, "\" is outside the required binding of "]).and(owner);
    let mut lines = codes;
    while !lines.is_empty() {
        let (known, others) = text::first_code(lines);
        if alike(known, code) {
            return Some(message.and(&["; did you mean \"", known, "\"?"]));
        }
        lines = others;
    }
    Some(message.and(&[", which has: "]).list(codes, b'\n', b'\t'))
}
