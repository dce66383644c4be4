//! Patches on typed values. Each works on a copy, so one that fails changes nothing.

use crate::base::Limits;
use crate::fhir_type::FhirType;
use crate::model::{Content, Field, Node, Value};
use crate::patch::{self, DiffError, JsonPatch, PatchError};

impl JsonPatch {
    /// The operations that, applied in order, turn `from` into `to`.
    ///
    /// # Errors
    /// If the two are resources of different types, or nest more than 96 deep.
    pub fn diff<T: FhirType>(from: &T, to: &T) -> Result<Self, DiffError> {
        from.with_node(|from| to.with_node(|to| Self::between(from, to)))
    }

    /// Applies all the operations to a resource, an element or a profile, or else none of them.
    /// The result is what the type can hold, and is not validated.
    ///
    /// # Errors
    /// If an operation does not apply, or the type cannot hold the result.
    pub fn apply<T: FhirType>(&self, value: &mut T) -> Result<(), PatchError> {
        self.apply_with(value, &Limits::DEFAULT)
    }

    /// Applies the patch within limits other than the default.
    pub fn apply_with<T: FhirType>(
        &self,
        value: &mut T,
        limits: &Limits,
    ) -> Result<(), PatchError> {
        let text = self.apply_to_text(&value.to_json(), limits)?;
        *value = T::from_json_with(&text, limits).map_err(|error| self.refusal(error.report()))?;
        Ok(())
    }
}

/// Applies all the operations of a FHIRPath Patch to `value`, or else none of them.
///
/// # Errors
/// If the patch is malformed, an operation does not apply, or the type cannot hold the result.
pub fn apply_to<T: FhirType>(
    parameters: Node<'_>,
    value: &mut T,
    limits: &Limits,
) -> Result<(), PatchError> {
    let mut draft = base_of(value);
    patch::apply(parameters, draft.node_mut(), limits)?;
    *value = T::from_base(draft).map_err(|report| PatchError::refused(&report))?;
    Ok(())
}

/// A copy of a value as its base, which for most types is the type itself.
pub(crate) fn base_of<T: FhirType>(value: &T) -> T::Base {
    value.with_node(|node| {
        let mut copy = T::Base::blank(variant_for(&None::<T::Base>, node));
        copy.node_mut().copy_from(node);
        copy
    })
}

fn variant_for(field: &dyn Field, node: Node<'_>) -> usize {
    match field.shape().content {
        Content::Choice(resources) => resources.types().position(|ty| ty == node.ty()),
        _ => None,
    }
    .unwrap_or(0)
}
