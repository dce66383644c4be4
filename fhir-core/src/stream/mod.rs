//! Reading and writing more resources than fit in memory.
//!
//! | To | Use |
//! |---|---|
//! | read a bulk export, a resource at a time | [`NdjsonReader`] |
//! | write one | [`NdjsonWriter`] |
//! | read a large Bundle, an entry at a time | [`BundleReader`] |
//! | get the text of each resource, to validate it or hand it to another thread | [`Splitter`] |
//!
//! Each reader takes any [`std::io::Read`], has its own buffer, and accepts UTF-8 and UTF-16 with or
//! without a byte-order mark.

mod bundle;
mod encoding;
mod entries;
mod error;
mod extent;
mod items;
mod locate;
mod ndjson;
mod piece;
mod source;
mod splitter;
#[cfg(test)]
mod tests;

pub use bundle::BundleReader;
pub use error::{StreamError, StreamErrorKind};
pub use ndjson::{NdjsonReader, NdjsonWriter};
pub use piece::Piece;
pub use splitter::Splitter;

/// What the `fhir` command needs to validate a Bundle in two passes.
#[doc(hidden)]
pub mod __private {
    pub use super::entries::{EntrySplitter, Envelope, Gap};
    pub use super::extent::value_length;
    pub use super::locate::{offsets, place};
    pub use super::source::Position;
    pub use super::splitter::Split;
}
