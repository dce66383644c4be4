//! Between text and typed values.

pub mod json;
mod lazy_path;
pub mod serde;
pub mod split;
mod unread;

pub use lazy_path::LazyPath;
pub use unread::UnreadPaths;
