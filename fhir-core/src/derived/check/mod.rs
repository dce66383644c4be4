//! Checks that run at compile time.
//!
//! A derive sees only its own item. It emits constants that call these functions with what the
//! compiler knows of other types, and that fail with the message given, at the token that is wrong.

mod at;
mod constraint;
mod doubts;
mod element;
mod message;
mod names;
mod outline;
mod release;
mod root;
pub(crate) mod text;
mod types;
pub mod view;

pub use at::{Released, choice_root, root};
pub use names::{Name, misnamed};
pub use outline::{
    CodeEnum, Codes, Outline, has_code, is_choice, is_named_for, lacks_variant, takes_binding,
    takes_targets,
};
pub use release::{has_default_release, other_release};
pub use root::{
    KindOf, NotResource, ProfileRoot, Summary, is_base, is_base_choice, is_target, missing_field,
};
