//! Definitions as data.

pub const SPEC_PROFILES: &str = "";
pub const OTHER_RELEASE: &str = "";
