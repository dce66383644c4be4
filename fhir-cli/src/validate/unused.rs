//! The note about what `--load` read and validation has no use for.

use std::collections::BTreeMap;

/// Up to this many resources are named. More are counted by type.
const MOST_NAMED: usize = 5;

/// `unused` has each resource's type, a space and its name.
pub fn note(unused: &[String]) -> Option<String> {
    let list = if unused.len() <= MOST_NAMED {
        unused.to_vec()
    } else {
        let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
        for resource_type in unused.iter().filter_map(|name| name.split(' ').next()) {
            *counts.entry(resource_type).or_default() += 1;
        }
        counts
            .iter()
            .map(|(name, count)| format!("{count} {name}"))
            .collect()
    };
    (!list.is_empty()).then(|| format!("loaded, and not used in validation: {}", list.join(", ")))
}
