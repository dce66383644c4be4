//! One concept of a code system: its names and its properties.

use crate::format::json::Json;

/// What the URIs of the properties that FHIR defines start with.
pub const STANDARD_PROPERTIES: &str = "http://hl7.org/fhir/concept-properties#";

#[derive(Debug, Default)]
pub struct Concept {
    /// As the system spells it.
    pub code: String,
    /// It is empty if there is none, as is the definition.
    pub display: String,
    pub definition: String,
    pub designations: Vec<Designation>,
    pub properties: Vec<Property>,
    pub(super) is_inactive: bool,
    /// Codes in the form in which they are compared. A fragment may name a parent that it lacks.
    pub(super) parents: Vec<String>,
    /// Positions in the system.
    pub(super) children: Vec<usize>,
    /// Its number in a walk of the hierarchy, and that of the first concept that the walk did not find below it.
    pub(super) span: (usize, usize),
    /// Whether one path leads from it to the top, so that `span` tells all its ancestors.
    pub(super) has_one_path: bool,
}

#[derive(Debug)]
pub struct Designation {
    pub value: String,
    /// It is empty for the language of the resource.
    pub language: String,
    /// The system and code of its `use`.
    pub usage: Option<(String, String)>,
    pub is_withdrawn: bool,
}

#[derive(Debug)]
pub struct Property {
    pub code: String,
    /// FHIR's name for it, where the system has a code of its own for a standard property.
    pub(super) meaning: Option<Box<str>>,
    /// The suffix of its `value[x]`.
    pub kind: &'static str,
    pub value: String,
    /// The system of a Coding.
    pub system: Option<Box<str>>,
}

impl Concept {
    /// The values of a property, which is named by its code or by FHIR's name for it.
    pub fn property<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a str> {
        let display = Some(&*self.display).filter(|text| name == "display" && !text.is_empty());
        let named = self
            .properties
            .iter()
            .filter(move |property| property.is(name));
        display
            .into_iter()
            .chain(named.map(|property| &*property.value))
    }

    pub fn parents(&self) -> impl Iterator<Item = &str> {
        self.parents.iter().map(String::as_str)
    }

    pub fn is_leaf(&self) -> bool {
        self.children.is_empty()
    }

    pub fn is_inactive(&self) -> bool {
        self.is_inactive
    }

    /// Whether it only groups other concepts, and is not for use in data.
    pub fn is_abstract(&self) -> bool {
        self.property("notSelectable").any(|value| value == "true")
    }

    pub fn is_deprecated(&self) -> bool {
        self.property("status").any(|value| value == "deprecated")
    }
}

impl Designation {
    /// The designations of a concept of a CodeSystem or a ValueSet.
    pub(super) fn all_of(concept: &Json) -> Vec<Self> {
        let read = |json: &Json| {
            let usage = json.get("use").and_then(|usage| {
                let system = usage.text("system").unwrap_or_default();
                Some((system.to_owned(), usage.text("code")?.to_owned()))
            });
            Some(Self {
                value: json.text("value")?.to_owned(),
                language: json.text("language").unwrap_or_default().to_owned(),
                usage,
                is_withdrawn: withdrawal(json).is_some(),
            })
        };
        concept
            .list("designation")
            .iter()
            .filter_map(read)
            .collect()
    }
}

impl Property {
    pub(super) fn read(json: &Json) -> Option<Self> {
        const KINDS: [&str; 6] = [
            "Code", "Coding", "Boolean", "Integer", "Decimal", "DateTime",
        ];
        let (kind, value) = json.choice("value")?;
        Some(Self {
            code: json.text("code")?.to_owned(),
            meaning: None,
            kind: KINDS
                .into_iter()
                .find(|known| *known == kind)
                .unwrap_or("String"),
            value: value.get("code").unwrap_or(value).scalar()?.to_owned(),
            system: value.text("system").map(Into::into),
        })
    }

    /// The properties that a concept states in extensions.
    pub(super) fn of_extensions(concept: &Json) -> impl Iterator<Item = Self> {
        const EXTENSIONS: [(&str, &str, &str); 7] = [
            ("structuredefinition-standards-status", "status", "Code"),
            ("codesystem-conceptOrder", "order", "Decimal"),
            ("valueset-conceptOrder", "order", "Decimal"),
            ("codesystem-label", "label", "String"),
            ("valueset-label", "label", "String"),
            ("itemWeight", "weight", "Decimal"),
            ("ordinalValue", "weight", "Decimal"),
        ];
        EXTENSIONS.into_iter().filter_map(|(name, code, kind)| {
            Some(Self {
                value: concept.extension(name)?.scalar()?.to_owned(),
                code: code.to_owned(),
                meaning: None,
                kind,
                system: None,
            })
        })
    }

    pub(super) fn says_inactive(&self) -> bool {
        match &*self.value {
            "true" => self.is("inactive"),
            "retired" | "inactive" => self.is("status"),
            _ => false,
        }
    }

    pub fn is(&self, name: &str) -> bool {
        self.code == name || self.meaning.as_deref() == Some(name)
    }
}

/// `deprecated` or `withdrawn`, if a resource or an element is marked so.
pub(super) fn withdrawal(json: &Json) -> Option<&'static str> {
    let status = json
        .extension("structuredefinition-standards-status")?
        .scalar()?;
    ["deprecated", "withdrawn"]
        .into_iter()
        .find(|known| *known == status)
}

/// The word for a resource that is not in ordinary use.
pub(super) fn standing(json: &Json) -> Option<&'static str> {
    let status = ["retired", "draft"]
        .into_iter()
        .find(|known| json.text("status") == Some(known));
    let experimental = (json.flag("experimental") == Some(true)).then_some("experimental");
    withdrawal(json).or(status).or(experimental)
}
