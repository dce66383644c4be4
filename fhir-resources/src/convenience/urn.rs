//! A new name for an entry of a Bundle.

use std::hash::{BuildHasher, RandomState};

/// A new `urn:uuid:`, of version 4. Its bits come from the random keys of std's hasher, which
/// differ for each `RandomState`.
pub(super) fn new_urn() -> String {
    let state = RandomState::new();
    let (high, low) = (state.hash_one(0_u8), state.hash_one(1_u8));
    format!(
        "urn:uuid:{:08x}-{:04x}-4{:03x}-{:04x}-{:012x}",
        high >> 32,
        (high >> 16) & 0xffff,
        high & 0xfff,
        (low >> 48) & 0x3fff | 0x8000,
        low & 0xffff_ffff_ffff,
    )
}
