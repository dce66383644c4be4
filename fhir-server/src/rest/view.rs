//! `_summary` and `_elements`.

use fhir_resources::Subset;

use super::Context;
use super::request::Query;
use crate::failure::{Failure, Result, quoted};
use crate::search::catalog::Catalog;

/// How much of each resource to show.
#[derive(PartialEq, Eq)]
pub(crate) enum View {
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
    pub fn take(cx: Context<'_>, query: &mut Query, resource_type: Option<&str>) -> Result<Self> {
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
        match names
            .iter()
            .find(|name| !is_element(cx.catalog(), name, resource_type))
        {
            Some(name) => Err(Failure::invalid(format!(
                "_elements has {}, which is no top-level element",
                quoted(name)
            ))),
            None => Ok(Self::Elements(names)),
        }
    }

    /// `is_match` is false for an included resource, which only qualified element names cut down.
    pub fn show(
        &self,
        cx: Context<'_>,
        resource_type: &str,
        json: String,
        is_match: bool,
    ) -> Result<String> {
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
        let (mut resource, _) = cx.stored(&json)?;
        subset.apply(resource.node_mut());
        Ok(resource.to_json())
    }
}

/// The element that is called `value`, `value[x]` or `valueQuantity`.
fn element_name(catalog: &Catalog, resource_type: &str, name: &str) -> Option<&'static str> {
    let name = name.strip_suffix("[x]").unwrap_or(name);
    let mut fields = catalog.release.resource(resource_type)?.fields().iter();
    let field = fields.find(|field| {
        field.name == name || field.variants.iter().any(|variant| variant.key == name)
    });
    Some(field?.name)
}

fn is_element(catalog: &Catalog, name: &str, resource_type: Option<&str>) -> bool {
    match (name.split_once('.'), resource_type) {
        _ if name == "resourceType" => true,
        (Some((owner, name)), _) => element_name(catalog, owner, name).is_some(),
        (None, Some(owner)) => element_name(catalog, owner, name).is_some(),
        (None, None) => catalog
            .served
            .iter()
            .any(|owner| element_name(catalog, owner, name).is_some()),
    }
}
