//! Reading StructureDefinitions and their ElementDefinitions.

use fhir_core::unstable::canonical::unversioned;
use fhir_core::unstable::json::Json;

/// Access to a JSON object that treats an absent member as empty.
pub(crate) trait OrEmpty {
    fn member(&self, key: &str) -> &Json;
    fn string(&self, key: &str) -> &str;
    fn is_set(&self, key: &str) -> bool;
}

impl OrEmpty for Json {
    fn member(&self, key: &str) -> &Json {
        self.get(key).unwrap_or(&Json::Null)
    }

    fn string(&self, key: &str) -> &str {
        self.text(key).unwrap_or_default()
    }

    fn is_set(&self, key: &str) -> bool {
        self.flag(key) == Some(true)
    }
}

/// An ElementDefinition.
#[derive(Clone, Copy)]
pub(crate) struct Element<'a>(pub(crate) &'a Json);

impl<'a> Element<'a> {
    /// The elements of a StructureDefinition's `snapshot` or `differential`.
    pub(crate) fn all(structure: &'a Json, view: &str) -> impl Iterator<Item = Self> + use<'a> {
        structure.member(view).list("element").iter().map(Self)
    }

    pub(crate) fn path(self) -> &'a str {
        self.0.string("path")
    }

    /// The path of the element that holds this one.
    pub(crate) fn parent(self) -> Option<&'a str> {
        self.path().rsplit_once('.').map(|(parent, _)| parent)
    }

    /// The last step of the path, without `[x]`.
    pub(crate) fn name(self) -> &'a str {
        let path = self.path().trim_end_matches("[x]");
        path.rsplit_once('.').map_or(path, |(_, name)| name)
    }

    pub(crate) fn is_choice(self) -> bool {
        self.path().ends_with("[x]")
    }

    pub(crate) fn is_required(self) -> bool {
        self.0.member("min").scalar().is_some_and(|min| min != "0")
    }

    pub(crate) fn repeats(self) -> bool {
        !matches!(self.0.string("max"), "0" | "1")
    }

    pub(crate) fn types(self) -> &'a [Json] {
        self.0.list("type")
    }

    /// Whether the element's children are defined in place.
    pub(crate) fn is_backbone(self) -> bool {
        matches!(self.types(), [only] if matches!(only.string("code"), "Element" | "BackboneElement"))
    }

    /// The path of the element whose definition this one reuses.
    pub(crate) fn content_reference(self) -> Option<&'a str> {
        let reference = self.0.string("contentReference");
        reference.split_once('#').map(|(_, path)| path)
    }

    /// The URL of the value set that every code must come from.
    ///
    /// R4 says so of languages with a maximum value set on a weaker binding.
    pub(crate) fn required_value_set(self) -> Option<&'a str> {
        let binding = self.0.member("binding");
        if binding.string("strength") == "required" {
            return binding.text("valueSet").map(unversioned);
        }
        let maximum = binding.extension("elementdefinition-maxValueSet")?;
        let is_code = matches!(self.types(), [only] if only.string("code") == "code");
        let url = unversioned(maximum.scalar()?);
        (is_code && url.ends_with("/all-languages")).then_some(url)
    }
}
