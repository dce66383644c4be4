//! A new name for an entry of a Bundle.

use std::hash::{BuildHasher, RandomState};

/// A new `urn:uuid:`, of version 4.
pub(super) fn new_urn() -> String {
    urn(from_system().unwrap_or_else(from_hasher))
}

/// The `urn:uuid:` of the entry at `index` in a Bundle whose names are repeatable.
pub(super) fn numbered_urn(index: usize) -> String {
    urn(index as u128 + 1)
}

#[cfg(any(unix, windows, target_os = "wasi"))]
fn from_system() -> Option<u128> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes).ok()?;
    Some(u128::from_be_bytes(bytes))
}

#[cfg(not(any(unix, windows, target_os = "wasi")))]
fn from_system() -> Option<u128> {
    None
}

/// The keys of std's hasher differ for each `RandomState`, even where they are not random.
fn from_hasher() -> u128 {
    let state = RandomState::new();
    u128::from(state.hash_one(0_u8)) << 64 | u128::from(state.hash_one(1_u8))
}

fn urn(bits: u128) -> String {
    format!(
        "urn:uuid:{:08x}-{:04x}-4{:03x}-{:04x}-{:012x}",
        bits >> 96,
        (bits >> 80) & 0xffff,
        (bits >> 64) & 0xfff,
        (bits >> 48) & 0x3fff | 0x8000,
        bits & 0xffff_ffff_ffff,
    )
}
