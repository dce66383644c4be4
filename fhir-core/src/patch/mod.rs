//! FHIRPath Patch and JSON Patch: finding the operations between two values, and applying them.

mod apply;
mod diff;
mod error;
mod json;
mod json_diff;
mod operation;
mod target;
mod value;

pub use apply::{apply, patched};
pub(crate) use diff::next_match;
pub use diff::{DiffError, diff};
pub use error::{PatchError, PatchErrorKind};
pub use json::JsonPatch;
