//! A reference that names its target by a search.

use std::fmt;

use fhir_core::unstable::ReferenceForm;

use crate::search::{Query, SyntaxError, Token, alternatives};

/// The parts of a conditional reference, such as `Patient?identifier=https://example.org/mrn|123`.
///
/// `Reference::conditional` gives one. It displays as the reference's text, and converts to a `Reference`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ConditionalReference {
    resource_type: String,
    query: Query,
}

impl ConditionalReference {
    /// To the one resource of this type that the query finds.
    pub fn new(resource_type: &str, query: Query) -> Self {
        Self {
            resource_type: resource_type.to_owned(),
            query,
        }
    }

    /// To the one resource of this type that has this identifier. Any text is safe in `system` and `value`.
    ///
    /// `None` if `value` is empty, since that search would match any identifier of the system.
    pub fn by_identifier(resource_type: &str, system: &str, value: &str) -> Option<Self> {
        let query = Query::from_iter([("identifier", Token::new(system, value).to_string())]);
        (!value.is_empty()).then(|| Self::new(resource_type, query))
    }

    pub(super) fn parse(text: &str) -> Option<Result<Self, SyntaxError>> {
        match ReferenceForm::parse(text) {
            ReferenceForm::Conditional {
                resource_type,
                query,
            } => Some(query.parse().map(|query| Self::new(resource_type, query))),
            _ => None,
        }
    }

    /// What comes before the `?`.
    pub fn resource_type(&self) -> &str {
        &self.resource_type
    }

    /// What follows it.
    pub fn query(&self) -> &Query {
        &self.query
    }

    /// The identifier, if the query asks for exactly one and for nothing else.
    pub fn identifier(&self) -> Option<Token> {
        match self.query.iter().collect::<Vec<_>>()[..] {
            [("identifier", value)] if alternatives(value).len() == 1 => value.parse().ok(),
            _ => None,
        }
    }
}

impl fmt::Display for ConditionalReference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let resource_type = fhir_core::unstable::percent_encode(&self.resource_type);
        write!(f, "{resource_type}?{}", self.query)
    }
}
