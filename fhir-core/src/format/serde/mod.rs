//! serde's traits for every derived type, written once.
//!
//! With `serde_json`'s text functions, numbers pass as raw text and stay exact. A format that is not
//! human-readable carries the value's JSON as one string, so it is exact too and need not describe
//! itself. On any other route a decimal passes through `f64`.

mod choice;
mod deserialize;
mod primitive;
mod serialize;
mod transcode;

pub use choice::{deserialize_choice, serialize_choice};
pub use deserialize::{deserialize_code, deserialize_with};
pub use serialize::serialize_node;
