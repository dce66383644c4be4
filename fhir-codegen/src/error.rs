use std::fmt::Display;
use std::path::Path;

use fhir_core::__private::printable;

/// Why no code could be generated. It names the file or definition, and the cause.
#[derive(Debug, thiserror::Error)]
#[error("{place}: {cause}")]
pub struct Error {
    place: String,
    cause: String,
}

impl Error {
    pub(crate) fn new(place: impl Display, cause: impl Display) -> Self {
        Self {
            place: printable(&place.to_string()).to_string(),
            cause: printable(&cause.to_string()).to_string(),
        }
    }

    /// For `map_err`: blames the file at `path`.
    pub(crate) fn in_file<E: Display>(path: &Path) -> impl Fn(E) -> Self {
        move |cause| Self::new(path.display(), cause)
    }
}
