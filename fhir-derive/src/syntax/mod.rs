//! Stage one: from tokens to an item, its types and its `#[fhir]` attributes.
//!
//! The derive runs unoptimised over the whole model in every clean build, and the compiler has
//! already checked the item's grammar. So this stage only cuts the tokens into pieces: it builds no
//! syntax tree for a type, and does not decode a doc comment until a profile asks for it.

mod attribute;
mod item;
mod place;
mod tokens;
mod ty;

pub use attribute::{Argument, Attribute, Attributes, Text};
pub use item::{Body, Docs, Field, Item, Payload, Variant};
pub use place::Place;
pub use tokens::{Tokens, is_mark};
pub use ty::{Shape, Type};
