//! The part of the unstable module that a build of the types alone lacks.

use super::model;
use crate::base::Report;
use crate::format::split::Stored;
use crate::model::Release;
use crate::package::LoadError;
pub use crate::patch::diff;
pub use crate::schema::json_schema;
pub use crate::validate::large::{EntryPiece, ThisThread, Workers};
use crate::validator::Validator;

/// FHIRPath Patch on handles. For JSON Patch on text, see `JsonPatch::apply_to_text`.
pub mod patch {
    pub use crate::patch::{apply, patched};
    pub use crate::patching::apply_to;
}

/// Several views over the text of a resource or of a Bundle's entry, and the keys that join them.
pub mod view {
    pub use crate::view::unstable::*;
}

/// Reading packages.
pub mod package {
    pub use crate::package::*;
}

/// Value sets and code systems, and FHIR's operations on them.
pub mod terminology {
    pub use crate::terminology::*;
    pub use crate::terminology_service::operations;

    /// Gives a validator copies of HL7's code systems. Each line of a text has a URL, a tab and a CodeSystem.
    pub fn with_published<R: crate::model::Release>(
        mut builder: crate::validator::ValidatorBuilder<R>,
        texts: &[&'static str],
    ) -> crate::validator::ValidatorBuilder<R> {
        builder.settings.profiles.terminology.add_published(texts);
        builder
    }
}

/// Profiles' definitions and rule tables.
pub mod profile {
    pub use crate::profile::*;
}

/// The report on a stored Bundle, whose entries `workers` judge. `None` if it has to be judged whole.
///
/// # Errors
/// If the text cannot be read.
pub fn validate_stored<R: Release>(
    validator: &Validator<R>,
    stored: &Stored<'_>,
    workers: &impl Workers,
) -> std::io::Result<Option<Report>> {
    crate::validate::large::validate_stored(validator.settings(), R::table(), None, stored, workers)
}

/// The JSON Schema of the profiles that were chosen for a validator.
///
/// # Errors
/// If there is none, or it is broken.
pub fn chosen_schema<R: Release>(validator: &Validator<R>) -> Result<String, LoadError> {
    crate::schema::chosen_schema(validator.registry(), R::table())
}

/// The URL of each loaded profile of a resource, with the name of the resource's type.
pub fn resource_profiles<R: Release>(validator: &Validator<R>) -> Vec<(&str, &str)> {
    validator.registry().resource_profiles(R::table())
}

/// The JSON of each loaded SearchParameter.
pub fn search_parameters<R: Release>(validator: &Validator<R>) -> Vec<&str> {
    validator.registry().documents.latest("SearchParameter")
}

/// Whether a validator calls code of its user's, which may block.
pub fn has_hooks<R: Release>(validator: &Validator<R>) -> bool {
    let settings = validator.settings();
    settings.terminology.is_some() || settings.resolver.is_some()
}

/// What [`Validator::validate`] says of a resource whose Rust type is not known.
pub fn validate_node<R: Release>(
    validator: &Validator<R>,
    node: model::Node<'_>,
    deadline: Option<std::time::Instant>,
) -> Report {
    (validator.settings()).validate_until(deadline, R::table(), node, None, Vec::new())
}
