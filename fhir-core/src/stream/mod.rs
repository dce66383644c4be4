//! Reading and writing more resources than fit in memory.
//!
//! | To | Use |
//! |---|---|
//! | read a bulk export, a resource at a time | [`NdjsonReader`] |
//! | write one | [`NdjsonWriter`] |
//! | read a large Bundle in JSON or XML, an entry at a time | [`BundleReader`] |
//! | validate a large Bundle | [`Validator::validate_reader`](crate::Validator::validate_reader) |
//! | get the text of each resource, to validate it or hand it to another thread | [`Splitter`] |
//!
//! Each reader takes any [`std::io::Read`], has its own buffer, and accepts UTF-8 and UTF-16 with or
//! without a byte-order mark.

mod bundle;
mod ndjson;
#[cfg(test)]
mod tests;

pub use crate::format::split::{Piece, Splitter, StreamError, StreamErrorKind};
pub use bundle::BundleReader;
pub use ndjson::{NdjsonReader, NdjsonWriter};
