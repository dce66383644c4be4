//! Parameters as a FHIRPath Patch.

use fhir_core::__private::Value;

use super::Marker;
use super::release::Parameters;
use crate::{DiffError, FhirType, Limits, PatchError};

impl Parameters {
    /// The operations of a FHIRPath Patch that, applied in order, turn `from` into `to`. There are none if the two are equal.
    ///
    /// # Errors
    /// If the two are of different types, or of one that the release or the build lacks.
    pub fn diff<T: FhirType<Release = Marker>>(from: &T, to: &T) -> Result<Self, DiffError> {
        let mut patch = Self::default();
        from.with_node(|from| {
            to.with_node(|to| fhir_core::unstable::diff(from, to, patch.node_mut()))
        })?;
        Ok(patch)
    }

    /// Applies this FHIRPath Patch to a resource, an element or a profile: all its operations, or else none.
    /// The result is what the type can hold, and is not validated.
    ///
    /// # Errors
    /// If the patch is malformed, an operation does not apply, or the type cannot hold the result.
    pub fn apply<T: FhirType<Release = Marker>>(&self, value: &mut T) -> Result<(), PatchError> {
        self.apply_with(value, &Limits::default())
    }

    /// Applies the patch within limits other than the default.
    pub fn apply_with<T: FhirType<Release = Marker>>(
        &self,
        value: &mut T,
        limits: &Limits,
    ) -> Result<(), PatchError> {
        fhir_core::unstable::patch::apply_to(self.node(), value, limits)
    }
}
