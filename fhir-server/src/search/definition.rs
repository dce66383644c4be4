//! A SearchParameter, of the specification or of a guide.

use fhir_core::unstable::json::Json;
use fhir_core::unstable::model::Type;
use fhir_resources::definitions::{Compartment, SearchParameter};
use fhir_resources::releases::search_definitions;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Token,
    String,
    Reference,
    Uri,
    Date,
    Number,
    Quantity,
    Composite,
}

const KINDS: [(Kind, &str); 8] = [
    (Kind::Token, "token"),
    (Kind::String, "string"),
    (Kind::Reference, "reference"),
    (Kind::Uri, "uri"),
    (Kind::Date, "date"),
    (Kind::Number, "number"),
    (Kind::Quantity, "quantity"),
    (Kind::Composite, "composite"),
];

impl Kind {
    fn parse(name: &str) -> Option<Self> {
        Some(KINDS.iter().find(|(_, own)| *own == name)?.0)
    }

    pub fn name(self) -> &'static str {
        KINDS[self as usize].1
    }

    pub fn is_ordered(self) -> bool {
        matches!(self, Self::Date | Self::Number | Self::Quantity)
    }
}

#[derive(Clone)]
pub(crate) struct Definition {
    pub url: String,
    pub code: String,
    pub kind: Kind,
    pub expression: String,
    pub bases: Vec<String>,
    /// None means any.
    pub targets: Vec<String>,
    /// The URL of a parameter, and an expression.
    pub components: Vec<(String, String)>,
}

impl Definition {
    fn of_specification(published: SearchParameter) -> Option<Self> {
        let owned = |names: Vec<&str>| names.into_iter().map(String::from).collect();
        let component = |(url, expression): (&str, &str)| (url.into(), expression.into());
        Some(Self {
            url: published.url.into(),
            code: published.code.into(),
            kind: Kind::parse(published.kind).filter(|_| published.is_normal)?,
            expression: published.expression.into(),
            bases: owned(published.bases),
            targets: owned(published.targets),
            components: published.components.into_iter().map(component).collect(),
        })
    }

    /// The error names the parameter, and says why it cannot be served.
    pub fn parse(json: &str) -> Result<Self, String> {
        let json = Json::parse(json).map_err(|error| format!("a SearchParameter: {error}"))?;
        let text = |json: &Json, key| json.text(key).unwrap_or_default().to_owned();
        let list = |key| json.texts(key).map(String::from).collect();
        let refusal = |reason| format!("{}: {reason}", text(&json, "url").escape_debug());
        let mode = json.text("processingMode").or(json.text("xpathUsage"));
        let kind = Kind::parse(&text(&json, "type"))
            .filter(|_| mode.is_none_or(|mode| mode == "normal"))
            .ok_or_else(|| refusal("it needs a comparison of its own"))?;
        let component = |json| (text(json, "definition"), text(json, "expression"));
        match (json.text("code"), json.text("expression")) {
            (Some(code), Some(expression)) => Ok(Self {
                url: text(&json, "url"),
                code: code.into(),
                kind,
                expression: expression.into(),
                bases: list("base"),
                targets: list("target"),
                components: json.list("component").iter().map(component).collect(),
            }),
            _ => Err(refusal("it has no code or no expression")),
        }
    }

    /// Stands in for a component that a composite names and nothing defines, as R5 does several.
    /// The type at the end of the path says how it is compared.
    pub fn of_path(root: &'static Type, path: &str) -> Option<Self> {
        let mut types = vec![root];
        for step in path.split('.').skip(1) {
            types = match step
                .strip_prefix("ofType(")
                .and_then(|rest| rest.strip_suffix(')'))
            {
                Some(name) => types.into_iter().filter(|ty| ty.name() == name).collect(),
                None => types
                    .first()?
                    .field(step)?
                    .variants
                    .iter()
                    .map(|variant| variant.ty)
                    .collect(),
            };
        }
        let kind = match types[..] {
            [only] => match only.name() {
                "CodeableConcept" | "Coding" | "code" | "boolean" => Kind::Token,
                "Reference" | "canonical" => Kind::Reference,
                "Period" | "date" | "dateTime" => Kind::Date,
                "Quantity" => Kind::Quantity,
                "string" => Kind::String,
                _ => return None,
            },
            _ => return None,
        };
        Some(Self {
            url: String::new(),
            code: String::new(),
            kind,
            expression: path.into(),
            bases: Vec::new(),
            targets: Vec::new(),
            components: Vec::new(),
        })
    }

    /// Whether every resource type has it.
    pub fn is_common(&self) -> bool {
        self.bases == ["Resource"]
    }
}

/// The search parameters and compartments of the release with this name.
pub(super) fn published(release: &str) -> (Vec<Definition>, Vec<Compartment>) {
    let (parameters, compartments) = search_definitions(release).unwrap_or_default();
    let definitions = parameters.into_iter();
    let definitions = definitions.filter_map(Definition::of_specification);
    (
        super::expression::corrected(definitions.collect()),
        compartments,
    )
}
