//! What a write says of itself before it begins.

use std::collections::BTreeSet;

/// Where writers run at the same time, those whose claims overlap take turns. Two that change one
/// resource never both succeed, whatever they claim, so `resources` only spares them a second run.
#[derive(Clone, Default)]
#[cfg_attr(not(feature = "postgres"), allow(dead_code))]
pub(crate) struct Claims {
    /// About how many versions it adds.
    pub versions: usize,
    /// The writes before it should not wait for it.
    pub is_long: bool,
    /// The types that it writes.
    pub types: BTreeSet<&'static str>,
    /// Nobody else may write those types meanwhile.
    pub is_exclusive: bool,
    /// The resources that it changes, as far as their ids are known.
    pub resources: BTreeSet<(&'static str, String)>,
    /// The identifiers that its conditional writes ask for or store.
    pub identifiers: BTreeSet<(&'static str, String)>,
    /// The types of the conditional writes that ask for no identifier.
    pub searched: BTreeSet<&'static str>,
    /// The types in which what it refers to must go on existing.
    pub targets: BTreeSet<&'static str>,
    /// The types from which it removes what nothing may refer to.
    pub removed: BTreeSet<&'static str>,
}

impl Claims {
    pub fn long() -> Self {
        Self {
            is_long: true,
            ..Self::default()
        }
    }
}
