//! `_summary` and `_elements`.

use fhir_resources::{FhirType, ResourceExt, Subset};

use super::request::Query;
use crate::failure::{Failure, Result, quoted};
use crate::model;
use crate::search::catalog::SERVED;

/// How much of each resource to show.
#[derive(PartialEq, Eq)]
pub(super) enum View {
    Whole,
    Summary,
    Text,
    Data,
    /// No resource, only their number.
    Count,
    /// Names such as `birthDate` and `Patient.birthDate`.
    Elements(Vec<String>),
}

impl View {
    /// Takes its parameters from the query. `resource_type` is the one that an unqualified element must be in.
    pub fn take(query: &mut Query, resource_type: Option<&str>) -> Result<Self> {
        let summary = match query.take("_summary")?.as_deref() {
            None | Some("false") => Self::Whole,
            Some("true") => Self::Summary,
            Some("text") => Self::Text,
            Some("data") => Self::Data,
            Some("count") => Self::Count,
            Some(other) => {
                return Err(Failure::bad_value(
                    "_summary",
                    other,
                    "true, text, data, count or false",
                ));
            }
        };
        let lists = query.take_all("_elements");
        let names: Vec<String> = lists
            .iter()
            .flat_map(|list| list.split(','))
            .map(|name| name.trim().into())
            .collect();
        if names.is_empty() || summary == Self::Count {
            return Ok(summary);
        }
        if summary != Self::Whole {
            return Err(Failure::invalid(
                "_summary and _elements cannot be used together",
            ));
        }
        match names.iter().find(|name| !is_element(name, resource_type)) {
            Some(name) => Err(Failure::invalid(format!(
                "_elements has {}, which is no top-level element",
                quoted(name)
            ))),
            None => Ok(Self::Elements(names)),
        }
    }

    /// `is_match` is false for an included resource, which only qualified element names cut down.
    pub fn show(&self, resource_type: &str, json: String, is_match: bool) -> Result<String> {
        let mut own = Vec::new();
        let subset = match self {
            Self::Whole | Self::Count => return Ok(json),
            Self::Summary => Subset::Summary,
            Self::Text => Subset::Text,
            Self::Data => Subset::Data,
            Self::Elements(names) => {
                own.extend(names.iter().filter_map(|name| match name.split_once('.') {
                    Some((owner, name)) => (owner == resource_type).then_some(name),
                    None => is_match.then_some(name.as_str()),
                }));
                if own.is_empty() && !is_match {
                    return Ok(json);
                }
                Subset::Elements(&own)
            }
        };
        Ok(model::stored(&json)?.subset(subset).to_json())
    }
}

/// The element that is called `value`, `value[x]` or `valueQuantity`.
fn element_name(resource_type: &str, name: &str) -> Option<&'static str> {
    let name = name.strip_suffix("[x]").unwrap_or(name);
    let mut fields = model::table().resource(resource_type)?.fields().iter();
    let field = fields.find(|field| {
        field.name == name || field.variants.iter().any(|variant| variant.key == name)
    });
    Some(field?.name)
}

fn is_element(name: &str, resource_type: Option<&str>) -> bool {
    match (name.split_once('.'), resource_type) {
        _ if name == "resourceType" => true,
        (Some((owner, name)), _) => element_name(owner, name).is_some(),
        (None, Some(owner)) => element_name(owner, name).is_some(),
        (None, None) => SERVED
            .iter()
            .any(|owner| element_name(owner, name).is_some()),
    }
}
