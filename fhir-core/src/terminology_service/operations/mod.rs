//! FHIR's terminology operations, from their Parameters to their answer. A server adds only HTTP.

mod expand;
mod input;
mod lookup;
mod output;
mod translate;
mod validate;

use super::{TerminologyError, TerminologyService};
use crate::format::json::Json;
use input::Input;

/// An operation on a type of resource.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// `ValueSet/$expand`.
    Expand,
    /// `ValueSet/$validate-code`.
    ValidateInValueSet,
    /// `CodeSystem/$validate-code`.
    ValidateInCodeSystem,
    /// `CodeSystem/$lookup`.
    Lookup,
    /// `CodeSystem/$subsumes`.
    Subsumes,
    /// `ConceptMap/$translate`.
    Translate,
}

impl Operation {
    /// Each operation, with its resource type and its name without the `$`.
    pub const ALL: [(Self, &'static str, &'static str); 6] = [
        (Self::Expand, "ValueSet", "expand"),
        (Self::ValidateInValueSet, "ValueSet", "validate-code"),
        (Self::ValidateInCodeSystem, "CodeSystem", "validate-code"),
        (Self::Lookup, "CodeSystem", "lookup"),
        (Self::Subsumes, "CodeSystem", "subsumes"),
        (Self::Translate, "ConceptMap", "translate"),
    ];

    /// The operation of a resource type with this name, which may start with `$`.
    pub fn find(resource_type: &str, name: &str) -> Option<Self> {
        let name = name.strip_prefix('$').unwrap_or(name);
        Some(
            Self::ALL
                .into_iter()
                .find(|known| (known.1, known.2) == (resource_type, name))?
                .0,
        )
    }
}

/// One call of an operation.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// A Parameters resource. Any primitive may be a `valueString`, as it is in a query, and a Coding may then
    /// be `system|code`. Each `tx-resource` is used for this call alone.
    pub parameters: &'a Json,
    /// The resource that the operation is called on, as in `ValueSet/1/$expand`.
    pub instance: Option<&'a Json>,
    /// The header `Accept-Language`.
    pub accept_language: Option<&'a str>,
    /// The present as an `instant`, for an expansion's timestamp.
    pub now: &'a str,
    /// The most concepts that one answer may have.
    pub most_concepts: usize,
}

/// The ValueSet or Parameters that answers an operation, in the form of the service's release.
///
/// # Errors
/// If the request is wrong or cannot be answered, which is a status of 4xx. A parameter that is not known is wrong.
pub fn answer(
    service: &TerminologyService,
    operation: Operation,
    request: &Request<'_>,
) -> Result<Json, TerminologyError> {
    let input = Input::new(request, operation)?;
    let mut service = service.overlay();
    let sent = input
        .resources("tx-resource")
        .chain(input.resources("codeSystem"));
    let own = request
        .instance
        .filter(|instance| instance.text("resourceType") == Some("CodeSystem"));
    for resource in sent.chain(own) {
        let unusable = |error| {
            TerminologyError::invalid(format_args!(
                "a resource of the request cannot be used: {error}"
            ))
        };
        service.add_json(resource.to_string()).map_err(unusable)?;
    }
    match operation {
        Operation::Expand => expand::answer(&service, &input),
        Operation::ValidateInValueSet => validate::in_value_set(&service, &input),
        Operation::ValidateInCodeSystem => validate::in_code_system(&service, &input),
        Operation::Lookup => lookup::answer(&service, &input),
        Operation::Subsumes => lookup::subsumes(&service, &input),
        Operation::Translate => translate::answer(&service, &input),
    }
}
