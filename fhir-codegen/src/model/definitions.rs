use super::Model;
use crate::source::Files;

pub(super) fn files(_: &Model, _: &Model) -> Files {
    let text = "//! Definitions as data.\n\npub const SPEC_PROFILES: &str = \"\";\npub const OTHER_RELEASE: &str = \"\";\n";
    Files::from([("mod.rs".to_owned(), text.to_owned())])
}
