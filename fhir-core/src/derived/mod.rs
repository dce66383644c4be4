//! What derived code needs at run time and at compile time, beyond the tables.
//!
//! A derived profile is a view of its base. Its `statement` is checked by the compiler (`check`) and
//! becomes a `definition`, as a StructureDefinition does. `reader` and `writer` copy values between the struct and the base.

#![allow(missing_docs, reason = "only derived code names most of this")]

pub mod check;
mod conversion;
mod cursor;
mod definition;
mod function;
mod holder;
mod initial;
mod issue;
mod literal;
mod misnamed;
mod narrows;
mod profile;
mod reader;
mod rest;
mod statement;
mod view;
mod writer;

pub use conversion::ConversionError;
pub(crate) use definition::{BoundCodes, named_by};
pub use profile::{FhirExtension, FhirProfile};
pub use rest::Rest;

/// For derived code only.
pub mod __private {
    pub use crate::base::Report;
    pub use crate::derived::check;
    pub use crate::derived::conversion::{
        ConversionError, audited, conform, entries_as, view_of, widen, widened,
    };
    pub use crate::derived::function::function;
    pub use crate::derived::initial::InitialValues;
    pub use crate::derived::issue::{ConversionIssue, ConversionIssues};
    pub use crate::derived::literal::{Literal, made_by};
    pub use crate::derived::narrows::{HeldKind, Narrows, part};
    pub use crate::derived::profile::{
        Definitions, FhirExtension, FhirProfile, HasMeta, Profiled, any_resource, meta_in, parent,
    };
    pub use crate::derived::reader::Reader;
    pub use crate::derived::rest::Rest;
    pub use crate::derived::statement::ParentLink;
    pub use crate::derived::statement::{Constraint, FieldRow, Member, Named, RowStep, Statement};
    pub use crate::derived::view::View;
    pub use crate::derived::writer::Writer;
    pub use crate::profile::{By, ContextType, Profile, SlicingRules, Strength};
}
