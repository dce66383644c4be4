//! Reading StructureDefinitions and their ElementDefinitions.

use serde_json::Value;

use crate::package::without_version;

/// Where the specification's own StructureDefinitions live.
pub(crate) const SPECIFICATION: &str = "http://hl7.org/fhir/StructureDefinition/";

/// Access to a JSON object that treats an absent member as empty.
pub(crate) trait Json {
    fn text(&self, key: &str) -> &str;
    fn list(&self, key: &str) -> &[Value];
    fn flag(&self, key: &str) -> bool;

    fn texts(&self, key: &str) -> Vec<&str> {
        self.list(key).iter().filter_map(Value::as_str).collect()
    }

    /// One of the specification's extensions, by the last part of its URL.
    fn extension(&self, name: &str) -> Option<&Value> {
        let mut extensions = self.list("extension").iter();
        extensions.find(|e| e.text("url").strip_prefix(SPECIFICATION) == Some(name))
    }
}

impl Json for Value {
    fn text(&self, key: &str) -> &str {
        self[key].as_str().unwrap_or_default()
    }

    fn list(&self, key: &str) -> &[Value] {
        self[key].as_array().map_or(&[], Vec::as_slice)
    }

    fn flag(&self, key: &str) -> bool {
        self[key].as_bool().unwrap_or_default()
    }
}

/// An ElementDefinition.
#[derive(Clone, Copy)]
pub(crate) struct Element<'a>(pub(crate) &'a Value);

impl<'a> Element<'a> {
    /// The elements of a StructureDefinition's `snapshot` or `differential`.
    pub(crate) fn all(structure: &'a Value, view: &str) -> impl Iterator<Item = Self> + use<'a> {
        structure[view].list("element").iter().map(Self)
    }

    /// The first element of the snapshot, and that of the differential if it has one for the root.
    pub(crate) fn roots(structure: &'a Value) -> impl Iterator<Item = Self> + use<'a> {
        let firsts = ["snapshot", "differential"].map(|view| Self::all(structure, view).next());
        firsts
            .into_iter()
            .flatten()
            .filter(|first| first.parent().is_none())
    }

    pub(crate) fn path(self) -> &'a str {
        self.0.text("path")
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
        self.0["min"].as_u64().is_some_and(|min| min > 0)
    }

    pub(crate) fn repeats(self) -> bool {
        !matches!(self.0.text("max"), "0" | "1")
    }

    pub(crate) fn types(self) -> &'a [Value] {
        self.0.list("type")
    }

    /// Whether the element's children are defined in place.
    pub(crate) fn is_backbone(self) -> bool {
        matches!(self.types(), [only] if matches!(only.text("code"), "Element" | "BackboneElement"))
    }

    /// The path of the element whose definition this one reuses.
    pub(crate) fn content_reference(self) -> Option<&'a str> {
        let reference = self.0.text("contentReference");
        reference.split_once('#').map(|(_, path)| path)
    }

    /// The URL of the value set that every code must come from.
    ///
    /// R4 says so of languages with a maximum value set on a weaker binding.
    pub(crate) fn required_value_set(self) -> Option<&'a str> {
        let binding = &self.0["binding"];
        if binding.text("strength") == "required" {
            return binding["valueSet"].as_str().map(without_version);
        }
        let maximum = binding.extension("elementdefinition-maxValueSet")?;
        let is_code = matches!(self.types(), [only] if only.text("code") == "code");
        let url = without_version(maximum.text("valueCanonical"));
        (is_code && url.ends_with("/all-languages")).then_some(url)
    }
}

/// Whether a FHIR type name is that of a primitive.
pub(crate) fn is_primitive(type_name: &str) -> bool {
    type_name.starts_with(|c: char| c.is_ascii_lowercase())
}
