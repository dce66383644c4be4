//! What every derived type can say about itself.

use proc_macro2::{Ident, Span};

use crate::mistakes::alternatives;
use crate::syntax::{Attributes, Tokens};

pub struct Header {
    pub name: Ident,
    /// The path of `fhir-resources`, if it was renamed.
    pub library: Option<Tokens>,
    /// `R5` or `R4`.
    pub release: Ident,
    /// The library's module for that release.
    pub module: Ident,
    pub is_release_stated: bool,
    pub standard: Vec<Standard>,
}

/// A trait of std's that `#[fhir(derive(…))]` implements through the tables.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standard {
    Debug,
    PartialEq,
    Eq,
    Hash,
    Default,
}

const STANDARD: [(&str, Standard); 5] = [
    ("Debug", Standard::Debug),
    ("PartialEq", Standard::PartialEq),
    ("Eq", Standard::Eq),
    ("Hash", Standard::Hash),
    ("Default", Standard::Default),
];

// Start of what scripts/regenerate writes.
/// The marker type and the module of each release, the default first.
const RELEASES: [(&str, &str); 4] = [
    ("R5", "r5"),
    ("R4", "r4"),
    ("R4B", "r4b"),
    ("R6Ballot3", "r6_ballot3"),
];
// End of what scripts/regenerate writes.

/// The marker types of the releases other than the default.
pub fn other_releases() -> impl Iterator<Item = &'static str> + Clone {
    RELEASES.iter().skip(1).map(|(marker, _)| *marker)
}

impl Header {
    /// A type with `#[fhir(derive(…))]` has asked for the cheapest build, as those of the model do.
    pub fn is_cheap(&self) -> bool {
        !self.standard.is_empty()
    }

    /// Whether its author may have meant another release than the default, and not said so.
    pub fn may_lack_release(&self) -> bool {
        !self.is_release_stated && !self.is_cheap()
    }

    pub fn read(name: Ident, attributes: &mut Attributes<'_>) -> Self {
        let (release, span) = match attributes.span_of_value("release") {
            Some(span) => (
                attributes.keyword("release", &RELEASES.map(|(marker, _)| marker)),
                span,
            ),
            None => (None, Span::call_site()),
        };
        let (marker, module) = RELEASES
            .into_iter()
            .find(|(marker, _)| Some(*marker) == release)
            .unwrap_or(RELEASES[0]);
        Self {
            name,
            library: attributes.path("crate", "path::to::fhir_resources"),
            release: Ident::new(marker, span),
            module: Ident::new(module, span),
            is_release_stated: release.is_some(),
            standard: standard(attributes).unwrap_or_default(),
        }
    }
}

fn standard(attributes: &mut Attributes<'_>) -> Option<Vec<Standard>> {
    let mistakes = attributes.mistakes;
    let mut traits = Vec::new();
    for written in attributes
        .take("derive")?
        .arguments(mistakes, "Debug, PartialEq")?
    {
        let name = written.text();
        match STANDARD.iter().find(|(known, _)| *known == name) {
            Some((_, found)) if traits.contains(found) => {
                mistakes.on(written, format!("`{name}` is given twice; keep one"));
            }
            Some((_, found)) => traits.push(*found),
            None => {
                let known = alternatives(&STANDARD.map(|(name, _)| name));
                let message =
                    format!("only {known} can be derived here; write `#[derive({name})]`");
                mistakes.on(written, message);
            }
        }
    }
    Some(traits)
}
