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
mod xml_entries;

pub use encoding::decode;
pub use entries::{EntryFormat, EntrySplitter, Envelope};
pub use error::{StreamError, StreamErrorKind};
pub use extent::value_length;
pub use input::Position;
pub use locate::{offsets, place};
pub use piece::Piece;
pub use splitter::{Split, Splitter};
pub use stored::Stored;
pub use xml_entries::entry_length;
