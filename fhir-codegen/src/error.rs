use std::fmt::Display;
use std::path::Path;

use fhir_core::LoadError;
use fhir_core::unstable::printable;

/// Why no code could be generated. It names the file or definition, and the cause.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
}

impl Error {
    pub(crate) fn new(place: impl Display, cause: impl Display) -> Self {
        Self {
            message: printable(&format!("{place}: {cause}")),
        }
    }

    /// A [`LoadError`] names its own place.
    pub(crate) fn loading(error: LoadError) -> Self {
        Self {
            message: error.to_string(),
        }
    }

    /// For `map_err`: blames the file at `path`.
    pub(crate) fn in_file<E: Display>(path: &Path) -> impl Fn(E) -> Self {
        move |cause| Self::new(path.display(), cause)
    }
}
