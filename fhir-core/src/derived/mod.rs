//! What derived code needs at run time and at compile time, beyond the tables.
//!
//! A derived profile is a view of its base. Its `statement` is checked by the compiler (`check`) and
//! becomes a `definition`, as a StructureDefinition does. `reader` and `writer` copy values between the struct and the base.

#![allow(missing_docs, reason = "only derived code names most of this")]

mod accessor;
pub mod check;
mod conversion;
mod cursor;
mod definition;
mod function;
mod holder;
mod literal;
mod misfit;
mod narrows;
mod profile;
mod reader;
mod rest;
mod seed;
mod statement;
mod view;
mod writer;

pub use conversion::ConversionError;
pub use profile::{FhirExtension, FhirProfile};
pub use rest::Rest;

/// For derived code only.
pub mod __private {
    use std::fmt;

    pub use super::accessor::ElementType;
    pub use super::check::{self, Outline};
    pub use super::conversion::{ConversionError, audited, conform, view_of, widen, widened};
    pub use super::function::function;
    pub use super::literal::{Literal, made_by};
    pub use super::misfit::{Misfit, Misfits};
    pub use super::narrows::{HeldKind, Narrows, part};
    pub use super::profile::{
        Definitions, FhirExtension, FhirProfile, HasMeta, Profiled, any_resource, meta_in, parent,
    };
    pub use super::reader::Reader;
    pub use super::seed::Seed;
    pub use super::statement::{Context, Link};
    pub use super::statement::{Member, Named, Row, Say, Statement, Step};
    pub use super::view::View;
    pub use super::writer::Writer;
    pub use crate::base::Report;
    use crate::fhir_type::FhirResource;
    use crate::fhir_type::Root;
    use crate::model::Value;
    pub use crate::profile::{By, Profile, SlicingRules, Strength};

    /// The `resourceType` of a reference target that is named by its Rust type.
    pub const fn resource_name<T: FhirResource>() -> &'static str {
        <<T as Root>::Base as Value>::NAME
    }

    /// Writes the one of `names` that is at `index`.
    pub fn debug_code(names: &str, index: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(names.split(' ').nth(index).unwrap_or_default())
    }
}
