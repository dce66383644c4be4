//! What every resource can do with its references and its parts.

use fhir_core::__private::{Derived, Value};
use fhir_core::FhirResource;
use fhir_core::unstable::resolve::Contained;

use super::sealed::Model;
use super::{BaseType, Subset, links};

type ReferenceOf<T> = <<T as Derived>::Release as Model>::Reference;

/// References, views and compartments, for each resource and for `Resource`.
///
/// The methods on references reach every depth, extensions, contained resources and a Bundle's
/// entries included. They leave out a Bundle within the resource, whose references are its own,
/// and a `Resource::Other`, whose elements are unknown.
///
/// ```
/// use fhir_resources::prelude::*;
/// use fhir_resources::r5::Observation;
///
/// let mut result = fhir!(Observation { subject: "Patient/1", performer: ["Practitioner/7"] });
/// result.rewrite_references(|old| (old == "Patient/1").then(|| "Patient/2".to_owned()));
/// assert_eq!(result.references()[0].target_id(), Some("2"));
/// assert!(result.is_in_compartment("Patient/2"));
/// ```
pub trait ResourceExt: FhirResource + Derived<Release: Model> {
    /// Every `Reference`, in the order of the JSON.
    fn references(&self) -> Vec<&ReferenceOf<Self>> {
        let mut references = Vec::new();
        links::visit(self.node(), &mut |node| {
            references.extend(node.downcast::<ReferenceOf<Self>>())
        });
        references
    }

    /// Calls `change` with every `Reference`.
    fn for_each_reference_mut(&mut self, mut change: impl FnMut(&mut ReferenceOf<Self>)) {
        links::walk(self.node_mut(), &mut |node| {
            if let Some(reference) = node.reborrow().downcast() {
                change(reference);
            }
        });
    }

    /// Replaces each `Reference.reference` for which `rewrite` gives a new one.
    fn rewrite_references(&mut self, mut rewrite: impl FnMut(&str) -> Option<String>) {
        links::rewrite_references(self.node_mut(), &mut rewrite);
    }

    /// Does the same for all that a transaction must rewrite: references, each `uri` and `url`, a
    /// narrative's `href` and `src`, and the links in markdown. An `oid` or a `uuid` changes only into
    /// another. Canonicals, each `system` and an extension's `url` stay.
    fn rewrite_links(&mut self, mut rewrite: impl FnMut(&str) -> Option<String>) {
        links::rewrite_links(self.node_mut(), &mut rewrite);
    }

    /// The contained resource that a reference such as `#id` names, if it has the type `T`.
    fn resolve_contained<T: FhirResource + BaseType>(
        &self,
        reference: &ReferenceOf<Self>,
    ) -> Option<&T> {
        let wanted = reference.node().get_str("reference")?.strip_prefix('#')?;
        let contained = Contained::of(self.node())?;
        contained.get(contained.position(wanted)?)?.downcast()
    }

    /// A copy with only some of its elements, as `_summary` and `_elements` ask for. It has the tag
    /// `SUBSETTED`, which tells a server not to take it for an update.
    #[must_use]
    fn subset(&self, subset: Subset<'_>) -> Self
    where
        Self: Clone,
    {
        let mut copy = self.clone();
        subset.apply(copy.node_mut());
        copy
    }

    /// The compartments that the resource is in, such as `("Patient", "Patient/1")`, sorted.
    /// An absolute reference keeps its base URL, and none keeps its version.
    fn compartments(&self) -> Vec<(&'static str, String)> {
        <<Self as Derived>::Release as Model>::compartment_paths().compartments(self.node())
    }

    /// Whether the resource is in the compartment of `owner`, a reference such as `Patient/1`.
    fn is_in_compartment(&self, owner: &str) -> bool {
        self.compartments().iter().any(|(_, found)| found == owner)
    }
}

impl<T: FhirResource + Derived<Release: Model>> ResourceExt for T {}
