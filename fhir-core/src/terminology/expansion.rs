//! Listing the codes of a value set.
//!
//! The codes that its parts could have are gathered, and each is put to the test of membership, so
//! the list and the test cannot disagree.

use foldhash::HashSet;

use super::value_set::ConceptSet;
use super::{Membership, MembershipTest, Terminology, ValueSet, specification};
use crate::base::unversioned;

/// How many value sets one expansion may gather codes from. It ends a circle of them.
const MAX_SETS: usize = 256;

/// One code of a value set. A text that is not known is empty.
#[derive(Clone, Copy, Default)]
pub struct ExpandedCode<'a> {
    pub system: &'a str,
    pub code: &'a str,
    pub display: &'a str,
    pub definition: &'a str,
}

impl<'a> Terminology<'a> {
    /// The codes that the value set's `compose` describes, in its order. `None` unless all that this
    /// takes is at hand.
    pub fn expand(self, set: &'a ValueSet) -> Option<Vec<ExpandedCode<'a>>> {
        self.expand_within(set, &mut { MAX_SETS })
    }

    /// The codes of the value set's own `expansion`, which may be only some of them. Abstract ones,
    /// which data may not use, are left out.
    pub fn published(self, set: &'a ValueSet) -> Vec<ExpandedCode<'a>> {
        let codes = set.expansion.iter().flat_map(|expansion| &expansion.codes);
        let mut entries: Vec<_> = codes
            .flat_map(|(code, entries)| entries.iter().map(move |entry| (code, entry)))
            .collect();
        entries.sort_by_key(|(_, entry)| entry.position);
        distinct(entries.into_iter().map(|(code, entry)| {
            let concept = self
                .code_system(&entry.system, None)
                .and_then(|system| system.concept(code));
            let definition = concept.map_or("", |concept| &concept.definition);
            ExpandedCode {
                system: &entry.system,
                code,
                display: &entry.display,
                definition,
            }
        }))
    }

    fn expand_within(
        self,
        set: &'a ValueSet,
        sets_left: &mut usize,
    ) -> Option<Vec<ExpandedCode<'a>>> {
        *sets_left = sets_left
            .checked_sub(1)
            .filter(|_| !set.include.is_empty())?;
        let mut members = Vec::new();
        for part in &set.include {
            for candidate in self.candidates(set, part, sets_left)? {
                let mut test = MembershipTest::new(self, Some(candidate.system), candidate.code);
                let Membership::Known(is_member) = test.in_part(set, part).and(|| test.in_set(set))
                else {
                    return None;
                };
                members.extend(is_member.then_some(candidate));
            }
        }
        Some(distinct(members))
    }

    /// Codes among which are all that one `include` has.
    fn candidates(
        self,
        set: &'a ValueSet,
        part: &'a ConceptSet,
        sets_left: &mut usize,
    ) -> Option<Vec<ExpandedCode<'a>>> {
        let listed = |url| {
            let codes = specification::value_set(self.release?, url)?.codes();
            Some(
                codes
                    .map(|(system, code)| ExpandedCode {
                        system,
                        code,
                        ..ExpandedCode::default()
                    })
                    .collect(),
            )
        };
        let Some(url) = &part.system else {
            let url = part.value_sets.first()?;
            let contained = url.strip_prefix('#').and_then(|id| set.contained.get(id));
            let loaded = contained.map(|set| &**set).or_else(|| self.value_set(url));
            return loaded
                .and_then(|set| self.expand_within(set, sets_left))
                .or_else(|| listed(unversioned(url)));
        };
        let system = unversioned(url);
        if !part.codes.is_empty() {
            let mut codes: Vec<_> = part.codes.iter().collect();
            codes.sort_by_key(|(_, (position, _))| position);
            return Some(
                codes
                    .into_iter()
                    .map(|(code, (_, display))| ExpandedCode {
                        system,
                        code,
                        display,
                        definition: "",
                    })
                    .collect(),
            );
        }
        let Some(loaded) = self.code_system(url, part.version.as_deref()) else {
            return listed(specification::code_system(self.release?, system)?.value_set);
        };
        let codes = loaded.concepts().into_iter().map(|concept| ExpandedCode {
            system,
            code: &concept.code,
            display: concept.property("display").next().unwrap_or_default(),
            definition: &concept.definition,
        });
        loaded.complete.then(|| codes.collect())
    }
}

/// The first with each system and code.
fn distinct<'a>(codes: impl IntoIterator<Item = ExpandedCode<'a>>) -> Vec<ExpandedCode<'a>> {
    let mut seen = HashSet::default();
    codes
        .into_iter()
        .filter(|code| seen.insert((code.system, code.code)))
        .collect()
}
