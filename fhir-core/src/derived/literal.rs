//! The values that `fixed`, `pattern`, `min_value` and `max_value` give.

use super::check::Outline;
use super::narrows::Narrows;
use crate::format::json::{self, Json, JsonError};
use crate::model::{JsonType, Owned, Type, type_of};

#[derive(Clone, Copy)]
pub enum Literal {
    Text(&'static str),
    Number(&'static str),
    Boolean(bool),
    Coding {
        system: &'static str,
        code: &'static str,
        display: &'static str,
    },
    Quantity {
        value: &'static str,
        code: &'static str,
    },
    Json(&'static str),
    /// A Rust expression. The function gives a primitive's text, or any other value's JSON.
    Made(Outline, fn() -> String),
}

impl Literal {
    /// The JSON for an element of type `ty`.
    pub(super) fn json(self, ty: Option<&Type>) -> Result<Json, JsonError> {
        let kind = ty.and_then(Type::primitive);
        let is_string = kind.is_some_and(|kind| kind.json() == JsonType::String);
        Ok(match self {
            Self::Text(text) => text.into(),
            Self::Number(digits) if is_string => digits.into(),
            Self::Number(text) | Self::Json(text) => Json::parse(text)?,
            Self::Boolean(value) => value.into(),
            Self::Coding {
                system,
                code,
                display,
            } => {
                let coding = Json::object().with("system", system).with("code", code);
                let coding = coding.with("display", display);
                let concept = |coding| Json::object().with("coding", Json::Array(vec![coding]));
                match ty.map(Type::name) {
                    Some("CodeableConcept") => concept(coding),
                    Some("CodeableReference") => Json::object().with("concept", concept(coding)),
                    _ => coding,
                }
            }
            Self::Quantity { value, code } => Json::object()
                .with("value", Json::parse(value)?)
                .with("system", fhir_path::UCUM)
                .with("code", code),
            Self::Made(_, make) if is_string => make().into(),
            Self::Made(_, make) => Json::parse(&make())?,
        })
    }
}

/// The type of a Rust expression that gives a value.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a FHIR value",
    note = "give a string, a number, `coding(…)`, `quantity(…)`, or an expression of the element's type"
)]
pub trait RustExpression {
    const OUTLINE: Outline;
    fn text(&self) -> String;
}

#[diagnostic::do_not_recommend]
impl RustExpression for &'static str {
    const OUTLINE: Outline = Outline::of::<String>();

    fn text(&self) -> String {
        (*self).to_owned()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Narrows> RustExpression for T {
    const OUTLINE: Outline = <T as Narrows>::OUTLINE;

    fn text(&self) -> String {
        let mut wide = Owned::blank(type_of::<T::Wide>());
        self.write(wide.node_mut(), false);
        match wide.node().text() {
            Some(text) => text.into_owned(),
            None => json::to_json(wide.node()),
        }
    }
}

/// An expression, with what the compiler knows of its type.
pub struct Made<T> {
    pub outline: Outline,
    make: fn() -> T,
    text: fn(&T) -> String,
}

pub const fn made_by<T: RustExpression>(make: fn() -> T) -> Made<T> {
    Made {
        outline: T::OUTLINE,
        make,
        text: T::text,
    }
}

impl<T> Made<T> {
    pub fn text(&self) -> String {
        (self.text)(&(self.make)())
    }
}
