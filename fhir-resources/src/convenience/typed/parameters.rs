//! The difference between two resources, as a FHIRPath Patch.

use fhir_core::__private::Value;

use super::Marker;
use super::release::Parameters;
use crate::{DiffError, FhirResource};

impl Parameters {
    /// The operations of a FHIRPath Patch that, applied in order, turn `from` into `to`. There are none if the two are equal.
    ///
    /// # Errors
    /// If the two are of different types, or of one that the release or the build lacks.
    pub fn diff<T: FhirResource<Release = Marker>>(from: &T, to: &T) -> Result<Self, DiffError> {
        let mut patch = Self::default();
        from.with_node(|from| {
            to.with_node(|to| fhir_core::unstable::diff(from, to, patch.node_mut()))
        })?;
        Ok(patch)
    }
}
