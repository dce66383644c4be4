//! FHIR's JSON format: one reader and one writer for every type.

mod layout;
mod mismatch;
mod primitive;
mod reader;
mod resource;
mod root;
mod scanner;
mod string;
mod writer;

pub use layout::{compact, indent};
pub use root::{Mode, locate, read, read_node, utf8};
pub use string::write_string;
pub(crate) use root::read_members;
pub(crate) use writer::{Arrays, is_literal, needs_companion, members_to_json};
pub use writer::{append_json, to_json, to_json_pretty};
