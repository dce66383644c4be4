//! FHIRPath, evaluated directly on typed values.
//!
//! Parse an [`Expression`] once, and evaluate it on any resource or element, an author's own too.
//! An [`Environment`] gives it variables, a resolver for references and a terminology check.

mod collection;
mod environment;
mod expression;
mod item;
mod locator;

pub use collection::Collection;
pub use environment::Environment;
pub(crate) use environment::EnvironmentHost;
pub use expression::Expression;
pub use fhir_path::{Error, ErrorKind};
pub use item::Item;
