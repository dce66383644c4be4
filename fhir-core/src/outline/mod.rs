//! What the compiler checks of any derived type, from constants that outline the types of its fields.
//!
//! The further checks of a profile are in `derived`.

#![allow(missing_docs, reason = "only derived code names this")]

mod accessor;
pub(crate) mod message;
pub(crate) mod release;
pub(crate) mod text;
pub(crate) mod types;

pub use accessor::ElementType;
pub use release::{has_default_release, other_release};
use text::same;
pub use types::{
    CodeEnum, Codes, Outline, has_code, is_choice, is_named_for, lacks_variant, takes_binding,
    takes_targets,
};

/// For `fhir!`: the error for the first of the `required` fields that is not `given`.
pub const fn missing_field(
    has_default: bool,
    mut required: &[(&str, &'static str)],
    given: &[&str],
) -> Option<&'static str> {
    while let ([(name, error), others @ ..], false) = (required, has_default) {
        let mut index = 0;
        while index < given.len() && !same(given[index], name) {
            index += 1;
        }
        if index == given.len() {
            return Some(error);
        }
        required = others;
    }
    None
}
