//! The operations, whose names start with `$`.

mod arguments;
pub(crate) mod diff;
pub(crate) mod erase;
pub(crate) mod everything;
pub(crate) mod export;
pub(crate) mod meta;
pub(crate) mod reindex;
pub(crate) mod terminology;
pub(crate) mod validate;
