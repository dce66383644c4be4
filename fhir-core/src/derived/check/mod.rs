//! Checks that run at compile time.
//!
//! A derive sees only its own item. It emits constants that call these functions with what the
//! compiler knows of other types, and that fail with the message given, at the token that is wrong.

mod message;
mod outline;
pub(super) mod text;

pub use outline::{Codes, Outline, has_code, is_choice, is_named_for, lacks_variant, takes_binding, takes_targets};
