//! A resource's JSON as it is stored: its length in four bytes, little-endian, and then an LZ4 block.

use lz4_flex::block::{compress_prepend_size_with_dict, decompress_size_prepended_with_dict};

use super::session::Cell;
use super::{Result, StoreError};

/// What most resources have in them, which a block may refer back to. It is part of format 2: never edit it.
const DICTIONARY: &[u8] = include_str!("dictionary.txt").as_bytes();

pub(super) fn pack(json: &str) -> Vec<u8> {
    compress_prepend_size_with_dict(json.as_bytes(), DICTIONARY)
}

/// `None` for a deletion. SQLite's format 1 stored plain text.
pub(super) fn unpack(stored: Cell<'_>) -> Result<Option<String>> {
    let bytes = match stored {
        Cell::Null => return Ok(None),
        Cell::Integer(_) => None,
        Cell::Text(json) => Some(json.to_vec()),
        Cell::Bytes(packed) => decompress_size_prepended_with_dict(packed, DICTIONARY).ok(),
    };
    let json = bytes.and_then(|bytes| String::from_utf8(bytes).ok());
    json.map(Some)
        .ok_or_else(|| StoreError::Other("a stored resource is damaged".into()))
}
