//! What needs no knowledge of a type: limits, reports, canonical URLs and the text of a reference.

pub mod canonical;
mod issue;
mod limits;
mod path;
mod reference;
mod report;
mod wording;

pub use canonical::{CORE, unversioned};
pub use issue::{Issue, Severity, TextPosition};
pub use limits::Limits;
pub use path::{Path, Segment};
pub use reference::{
    ReferenceForm, RestfulUrl, is_absolute, is_http, is_id, is_loopback, looks_like_type,
};
pub use report::{ReadError, Report, ViewError, WriteError};
pub use wording::{MOST_ALTERNATIVES, alternatives, nearest, printable, shortened, suggestion};
