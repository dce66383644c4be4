//! FHIR's XML format: one reader and one writer for every type.

mod comments;
mod escape;
mod mismatch;
mod narrative;
mod reader;
mod root;
mod tags;
mod writer;

pub use comments::keep_comments;
pub(crate) use root::read_entry;
pub use root::{RootElement, read, read_node};
pub(crate) use tags::LATE_DECLARATION;
pub use writer::{Style, entry_to_xml, to_xml};

pub const FHIR: &str = "http://hl7.org/fhir";
pub const XHTML: &str = "http://www.w3.org/1999/xhtml";
const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// What a file of ours starts with.
pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
