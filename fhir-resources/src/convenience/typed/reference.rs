//! References.

use fhir_core::unstable::RestfulUrl;

use super::Marker;
use super::release::Reference;
use super::release::prelude::*;
use crate::ConditionalReference;
use crate::search::SyntaxError;

impl Reference {
    /// A literal reference: `Patient/1`, `#contained`, a `urn:uuid:` or an absolute URL.
    pub fn new(reference: impl Into<FhirString>) -> Self {
        Self {
            reference: Some(reference.into()),
            ..Self::default()
        }
    }

    /// A reference to a resource by its type and id, such as `Patient/1`.
    ///
    /// A resource with no id gives an empty reference, which validation reports.
    /// [`Bundle::push_create`](super::release::Bundle::push_create) gives one to a new resource.
    pub fn to(resource: &impl FhirResource<Release = Marker>) -> Self {
        let literal = resource
            .with_node(|node| Some(format!("{}/{}", node.type_name(), node.get_str("id")?)));
        literal.map(Self::new).unwrap_or_default()
    }

    /// This reference with a description of its target.
    #[must_use]
    pub fn with_display(mut self, display: impl Into<FhirString>) -> Self {
        self.display = Some(display.into());
        self
    }

    /// The type in a reference of the form `[base/]Type/id`, or else what `type` says.
    pub fn target_type(&self) -> Option<&str> {
        let literal = self.reference.as_str().and_then(RestfulUrl::parse);
        literal
            .map(|url| url.resource_type)
            .or(self.r#type.as_str())
    }

    /// The id in a reference of the form `[base/]Type/id`, which a version may follow.
    pub fn target_id(&self) -> Option<&str> {
        Some(RestfulUrl::parse(self.reference.as_str()?)?.id)
    }

    /// The parts of a reference of the form `Type?query`. `None` for any other form.
    ///
    /// # Errors
    /// If the query is not percent-encoded UTF-8.
    pub fn conditional(&self) -> Result<Option<ConditionalReference>, SyntaxError> {
        self.reference
            .as_str()
            .and_then(ConditionalReference::parse)
            .transpose()
    }
}

impl From<ConditionalReference> for Reference {
    fn from(reference: ConditionalReference) -> Self {
        Self::new(reference.to_string())
    }
}

impl From<&str> for Reference {
    fn from(reference: &str) -> Self {
        Self::new(reference)
    }
}

impl From<String> for Reference {
    fn from(reference: String) -> Self {
        Self::new(reference)
    }
}

/// The same as [`Reference::to`].
impl<T: FhirResource<Release = Marker>> From<&T> for Reference {
    fn from(resource: &T) -> Self {
        Self::to(resource)
    }
}
