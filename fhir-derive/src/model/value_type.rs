//! Refuses Rust types that are often tried as fields and cannot hold FHIR data exactly.
//!
//! Any other unsuitable type is refused by a trait bound, with a less specific message.

use proc_macro2::TokenTree;

use crate::mistakes::Mistakes;
use crate::syntax::{Shape, Type};

/// Checks the type of a field.
pub fn is_field(ty: &Type, mistakes: &Mistakes) -> bool {
    let item = ty.item();
    let problem = match (ty.shape(), item.shape()) {
        (Shape::Bare, _) | (_, Shape::Bare) => return is_value(&item, mistakes),
        (Shape::Optional, Shape::List) => {
            "FHIR has no empty list, so an empty `Vec` is already absent: write `Vec<T>`"
        }
        (Shape::Optional, Shape::Optional) => {
            "FHIR has no `null`, so one `Option` is enough: write `Option<T>`"
        }
        (Shape::List, Shape::Optional) => "a FHIR list has no gaps: write `Vec<T>`",
        (Shape::List, Shape::List) => {
            "FHIR has no list of lists: put the inner list in a struct that derives `FhirElement`"
        }
    };
    mistakes.on(ty, problem);
    false
}

/// Checks the type of one value.
pub fn is_value(ty: &Type, mistakes: &Mistakes) -> bool {
    let problem = match ty.0.0.as_slice() {
        [TokenTree::Punct(mark), ..] if mark.as_char() == '&' => {
            "a FHIR value owns its data: write `String` or `FhirString` for text"
        }
        [TokenTree::Group(_)] => {
            "FHIR has no tuples or arrays: write `Vec<T>`, or a struct that derives `FhirElement`"
        }
        [TokenTree::Ident(name)] => match name.to_string().as_str() {
            "f32" | "f64" => {
                "a float would lose digits, and `4.50` is not `4.5` in FHIR: write `Decimal`"
            }
            "u8" | "u16" | "u64" | "u128" | "usize" | "i8" | "i16" | "i128" | "isize" => {
                "FHIR's integers are `i32` (integer), `u32` (unsignedInt) and `i64` (integer64); bytes are `Base64Binary`"
            }
            _ => return true,
        },
        _ => return true,
    };
    mistakes.on(ty, problem);
    false
}
