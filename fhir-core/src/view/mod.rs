//! Tables from resources: the ViewDefinition of [SQL on FHIR](https://sql-on-fhir.org/).
//!
//! A [`View`] is a ViewDefinition that has been checked against a release. It gives [`Rows`] for a
//! resource, or for the resources in a Bundle. A struct that derives [`FhirView`] is a view whose rows
//! are values of that struct. The manual's `docs/views.md` has examples, and says how keys are made.

mod column;
mod definition;
mod host;
mod keys;
mod plan;
mod rows;
mod run;
mod set;
mod statement;
mod typed;

pub use crate::base::ViewError;
pub use column::Column;
pub use rows::{Cell, Row, RowIter, Rows};
pub use statement::FhirView;
pub use typed::View;

/// For derived code only.
#[doc(hidden)]
pub mod __private {
    pub use crate::view::statement::{FhirView, ViewCache, ViewColumn, ViewField, ViewStatement};
    pub use crate::view::{Row as ViewRow, ViewError};
}

/// For the command.
#[allow(missing_docs)]
pub(crate) mod unstable {
    pub use crate::view::column::ColumnType;
    pub use crate::view::keys::{BundleKeys, EntryKey, KeyNotes, Servers};
    pub use crate::view::plan::{Plan, PlanOptions};
    pub use crate::view::rows::CellContent;
    pub use crate::view::set::{Match, Receiver, ViewSet};
}
