//! A Measure's criteria: FHIRPath must parse, and the name of a CQL definition must be in its libraries.

use std::sync::Arc;

use super::expression;
use super::library::{Library, identifier};
use crate::base::Severity;
use crate::validate::{Place, Walk, rule};

/// How many libraries a name is looked for in.
const MOST_LIBRARIES: usize = 64;

struct Libraries {
    found: Vec<Arc<Library>>,
    /// Whether the Measure names some, and the names in all of them are known.
    is_complete: bool,
}

pub(in crate::validate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let mut found = Vec::new();
    for named in place.all("library").take(MOST_LIBRARIES) {
        let library = walk.named::<Library>(&named);
        if library
            .as_ref()
            .is_some_and(|library| library.names.is_none())
        {
            let message = "was not checked: this Library holds neither CQL nor ELM";
            walk.warn(&named, rule::NOT_CHECKED, named.node.as_str(), message);
        }
        found.extend(library.filter(|library| library.names.is_some()));
    }
    let is_complete = !found.is_empty() && found.len() == place.all("library").count();
    let libraries = Libraries { found, is_complete };
    for group in place.all("group") {
        for part in group.all("population").chain(group.all("stratifier")) {
            libraries.check_criteria(walk, &part);
            for component in part.all("component") {
                libraries.check_criteria(walk, &component);
            }
        }
    }
    for data in place.all("supplementalData") {
        libraries.check_criteria(walk, &data);
    }
}

impl Libraries {
    fn check_criteria<'a>(&self, walk: &mut Walk<'a>, holder: &Place<'_, 'a>) {
        let Some(criteria) = holder.get("criteria") else {
            return;
        };
        let Some(((at, text), language)) = criteria
            .get_str("expression")
            .zip(criteria.node.get_str("language"))
        else {
            return;
        };
        let is_name = match language {
            "text/fhirpath" => return drop(expression::parse(walk, &at, text)),
            "text/cql-identifier" | "text/cql.identifier" => true,
            "text/cql" | "text/cql-expression" => false,
            _ => return,
        };
        if self.lacks(text, is_name) {
            // In CQL itself, several words may be an expression, and not a name.
            let severity = if is_name || !text.contains(' ') {
                Severity::Error
            } else {
                Severity::Warning
            };
            walk.report(
                &at,
                severity,
                rule::MEASURE,
                Some(text),
                "is not defined in the Measure's libraries",
            );
        }
    }

    /// Whether `text` is a name, with or without that of its library before it, and is sure not to be defined.
    fn lacks(&self, text: &str, is_name: bool) -> bool {
        let defines = |library: &Library, name: &str| {
            let name = name.trim_matches(['"', '`']);
            library
                .names
                .as_ref()
                .is_some_and(|names| names.contains(name))
        };
        let is_plain = |name: &str| {
            let is_words = name
                .chars()
                .all(|it| it.is_alphanumeric() || matches!(it, '_' | ' '));
            let is_literal = matches!(name, "true" | "false" | "null")
                || name.starts_with(|it: char| it.is_ascii_digit());
            is_name
                || (is_words && !is_literal)
                || (name.starts_with('"')
                    && identifier(name).is_some_and(|(_, rest)| rest.is_empty()))
        };
        if self.found.iter().any(|library| defines(library, text)) {
            return false;
        }
        match identifier(text)
            .and_then(|(qualifier, rest)| Some((qualifier, rest.strip_prefix('.')?)))
        {
            // Any other qualifier may be a library that one of these includes.
            Some((qualifier, name)) => {
                let named = self
                    .found
                    .iter()
                    .find(|library| library.qualifiers.iter().any(|it| it == qualifier));
                is_plain(name) && named.is_some_and(|library| !defines(library, name))
            }
            None => self.is_complete && is_plain(text),
        }
    }
}
