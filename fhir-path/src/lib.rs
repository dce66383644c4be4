//! FHIRPath for `fhir-resources`, which re-exports what a user needs as `fhir_resources::fhirpath`.
//!
//! `parse` makes a syntax tree. With the feature `eval`, `Program::compile` checks that against a
//! type, and a `Machine` runs the program on any data that implements `Node`. These serve the crates
//! of `fhir-resources`, which pin this one's version. Only the errors, `Moment` and `Precision` are a
//! stable API.
#![forbid(unsafe_code)]
#![cfg_attr(not(engine), allow(unused))]

mod error;
mod misspelling;
mod syntax;

pub use error::{Error, ErrorKind};

#[doc(hidden)]
pub use misspelling::nearest;
#[cfg(engine)]
#[doc(hidden)]
pub use syntax::{
    Ast, DEFAULT_DEPTH, Kind, ROW_INDEX, TypeName, is_keyword, is_sql_name, parse, parse_in_view,
    parse_with_depth,
};
#[doc(hidden)]
pub use syntax::{Function, Operator};

#[cfg(feature = "eval")]
mod budget;
#[cfg(all(feature = "eval", engine))]
mod compile;

#[cfg(all(feature = "eval", engine))]
mod eval;
#[cfg(all(feature = "eval", engine))]
mod host;
#[cfg(all(feature = "eval", engine))]
mod model;
#[cfg(feature = "eval")]
mod value;

#[cfg(feature = "eval")]
pub use value::{Moment, Precision};

#[cfg(feature = "eval")]
#[doc(hidden)]
pub use value::{Decimal, MomentFault, Numeral, UCUM, days_in_month, ucum};

#[cfg(all(feature = "eval", engine))]
#[doc(hidden)]
pub use {
    budget::{Budget, Overrun},
    compile::{
        Mode, Options, Program, Reads, Shape, Systems, ViewPath, ViewScope, is_view_variable,
    },
    eval::{Item, Machine},
    host::{Host, NoHost, Resolution},
    model::{Node, NodeKey, Type},
    value::{Quantity, System, Temporal, TypeInfo, Value, regex_cost},
};
