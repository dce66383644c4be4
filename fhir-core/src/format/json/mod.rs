//! FHIR's JSON format: one reader and one writer for every type.

mod layout;
mod mismatch;
mod primitive;
mod reach;
mod reader;
mod resource;
mod root;
mod scanner;
mod string;
mod tree;
mod writer;

pub use super::Mode;
pub use layout::{compact, indent};
pub(crate) use reach::Reach;
pub use resource::resource_type;
pub use root::{read, read_node, utf8};
pub(crate) use root::{read_members, read_node_reached, read_reached, read_strictly};
pub(crate) use string::next_special;
pub use string::write_string;
pub use tree::{Json, JsonError, Keep, Members, string_value};
pub(crate) use writer::{Arrays, is_literal, members_to_json, needs_companion};
pub use writer::{append_json, to_json, to_json_pretty};
