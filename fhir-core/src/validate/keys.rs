//! The keys that an option can name.

use std::collections::BTreeSet;

use super::{Settings, rule};
use crate::base::{printable, suggestion};
use crate::format::READER_RULES;
use crate::model::{PrimitiveKind, ReleaseTable, Type, rows};
use crate::profile::Profile;

/// The parts of the rule `format` that are not named for a type.
pub(super) const ID_LENGTH: &str = "format:id-length";
pub(super) const STRING_LENGTH: &str = "format:string-length";

/// The part of the rule `format` for one type.
pub(super) fn format_of(kind: PrimitiveKind) -> String {
    format!("format:{}", kind.name())
}

impl Settings {
    /// For each key in the options that changes nothing, a sentence that says why.
    pub(crate) fn idle_keys(&self, release: &'static ReleaseTable) -> Vec<String> {
        let kinds = PrimitiveKind::ALL.map(format_of);
        let mut known: BTreeSet<&str> = rule::KEYS.iter().copied().collect();
        known.extend(READER_RULES.into_iter().chain([ID_LENGTH, STRING_LENGTH]));
        known.extend(kinds.iter().map(String::as_str));
        let lacks_any =
            |known: &BTreeSet<&str>| self.severities.keys().any(|key| !known.contains(&**key));
        // Each further source of keys costs more than the one before.
        if lacks_any(&known) {
            known.extend(release.all_types().into_iter().flat_map(invariant_keys));
        }
        if lacks_any(&known) {
            let lookup = self.profiles.lookup(release);
            let own = rows(release.specification.profiles)
                .filter_map(|(url, _)| lookup.in_specification(url));
            let loaded = self.profiles.profiles.items().map(|held| held.profile());
            let definitions = loaded
                .chain(own.map(|profile| profile as &Profile))
                .filter_map(|profile| profile.definition().ok());
            let stated = definitions.flat_map(|definition| definition.rows());
            let invariants = stated.flat_map(|row| &row.constraints.invariants);
            known.extend(invariants.map(|invariant| invariant.key.as_str()));
        }
        let note = |key: &String| match key.as_str() {
            "syntax" | "encoding" | "limit" => {
                Some(format!("the rule \"{key}\" cannot be changed"))
            }
            key if known.contains(key) => None,
            key => {
                let hint = suggestion(key, known.iter().copied());
                Some(printable(&format!("no rule has the key \"{key}\"{hint}")))
            }
        };
        self.severities.keys().filter_map(note).collect()
    }
}

fn invariant_keys<'k>(ty: &'static Type) -> impl Iterator<Item = &'k str> {
    let variants = ty.fields().iter().flat_map(|field| &field.variants);
    let of_fields = variants.flat_map(|variant| variant.invariants.iter().copied());
    ty.invariants()
        .chain(of_fields)
        .map(|invariant| invariant.key)
}
