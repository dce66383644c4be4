//! A resource's JSON as it is stored: its length in four bytes, little-endian, and then an LZ4 block.

use lz4_flex::block::{compress_prepend_size_with_dict, decompress_size_prepended_with_dict};
use rusqlite::types::{FromSqlError, FromSqlResult, ValueRef};

/// What most resources have in them, which a block may refer back to. It is part of format 2: never edit it.
const DICTIONARY: &[u8] = include_str!("dictionary.txt").as_bytes();

pub(super) fn pack(json: &str) -> Vec<u8> {
    compress_prepend_size_with_dict(json.as_bytes(), DICTIONARY)
}

/// The SQL for a version's body. Format 1 stored it as text.
pub(super) const BODY: &str = "coalesce(packed, body)";

/// Reads a value of [`BODY`]. `None` for a deletion.
pub(super) fn unpack(stored: ValueRef<'_>) -> FromSqlResult<Option<String>> {
    let ValueRef::Blob(packed) = stored else {
        return Ok(stored.as_str_or_null()?.map(String::from));
    };
    let bytes = decompress_size_prepended_with_dict(packed, DICTIONARY).ok();
    let json = bytes.and_then(|bytes| String::from_utf8(bytes).ok());
    json.map(Some)
        .ok_or_else(|| FromSqlError::Other("a stored resource is damaged".into()))
}
