//! [Searches](https://hl7.org/fhir/search.html), as values that do no I/O.
//!
//! A search is a [`Query`] of names and values. A name may have a modifier or a chain, which [`Name`]
//! takes apart. A value has [`alternatives`], and what each of those means depends on the type of the
//! parameter: it may be a [`Token`], start with a [`Prefix`], or have [`parts`].
//!
//! The feature `search` adds `Search`, which the compiler checks, and gives each release a module `params`
//! with a constant for each of the specification's search parameters.

#[cfg(feature = "search")]
mod builder;
#[cfg(feature = "search")]
mod error;
#[cfg(feature = "search")]
#[doc(hidden)]
pub mod exchange;
#[cfg(feature = "search")]
mod filter;
#[cfg(feature = "search")]
pub mod kind;
#[cfg(feature = "search")]
mod parameter;
#[cfg(feature = "search")]
pub(crate) mod value;

#[doc(inline)]
pub use fhir_core::search::*;
#[cfg(feature = "search")]
pub use {
    builder::Search,
    error::SearchError,
    filter::{AnyResource, Filter, ParameterOf},
    parameter::Parameter,
    value::SearchValue,
};
