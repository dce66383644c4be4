//! Cutting a stream into the text of each resource or entry, without parsing it.

mod encoding;
mod entries;
mod error;
mod extent;
mod input;
mod items;
mod locate;
mod piece;
mod splitter;
mod stored;

pub use entries::{EntrySplitter, Envelope};
pub use error::{StreamError, StreamErrorKind};
pub use extent::value_length;
pub use input::Position;
pub use locate::{offsets, place};
pub use piece::{Piece, ReadFn};
pub use splitter::{Split, Splitter};
pub use stored::Stored;
