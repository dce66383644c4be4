//! Checks that run at compile time.
//!
//! A derive sees only its own item. It emits constants that call these functions with what the
//! compiler knows of other types, and that fail with the message given, at the token that is wrong.

mod at;
mod constraint;
mod doubts;
mod element;
mod names;
mod root;
mod types;
pub mod view;

pub use at::{Released, choice_root, root};
pub use names::{Name, misnamed};
pub use root::{KindOf, NotResource, ProfileRoot, Summary, is_base, is_base_choice, is_target};

pub(crate) use crate::outline::text;
pub use crate::outline::{
    CodeEnum, Codes, Outline, has_code, has_default_release, is_choice, is_named_for,
    lacks_variant, missing_field, other_release, takes_binding, takes_targets,
};
use crate::outline::{message, release, types as outline};
