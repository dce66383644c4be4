//! An operation's input, from the URL and from a Parameters resource.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use crate::failure::{Failure, Result, quoted};
use crate::model;
use crate::rest::request::{Prefer, Query, Request};

pub(super) struct Arguments<'a> {
    pub values: Query,
    /// As text, since `$validate` takes resources that the model cannot hold.
    resources: Vec<(String, &'a str)>,
}

#[derive(Deserialize)]
struct Parameters<'a> {
    #[serde(borrow, default)]
    parameter: Vec<BTreeMap<String, &'a RawValue>>,
}

/// The `resourceType`. Where it is the first key, as it mostly is, the rest is not looked at.
pub(super) fn resource_type(json: &str) -> Option<Cow<'_, str>> {
    #[derive(Deserialize)]
    struct Head<'a> {
        #[serde(borrow, rename = "resourceType")]
        name: Cow<'a, str>,
    }
    let first = || {
        let mut tokens = ["{", "\"resourceType\"", ":", "\""].into_iter();
        let rest = tokens.try_fold(json, |rest, token| {
            rest.trim_ascii_start().strip_prefix(token)
        })?;
        Some(rest.split_once('"')?.0).filter(|name| !name.contains('\\'))
    };
    let anywhere = || Some(serde_json::from_str::<Head<'_>>(json).ok()?.name);
    first().map(Cow::Borrowed).or_else(anywhere)
}

/// A primitive's text, or a Reference's `reference`.
fn text(value: &RawValue) -> Option<String> {
    #[derive(Deserialize)]
    struct Reference {
        reference: String,
    }
    match value.get() {
        json if json.starts_with('{') => {
            Some(serde_json::from_str::<Reference>(json).ok()?.reference)
        }
        json @ ("true" | "false") => Some(json.into()),
        json => serde_json::from_str(json).ok(),
    }
}

impl<'a> Arguments<'a> {
    pub fn of_url(request: &Request<'_>) -> Self {
        Self {
            values: request.query.clone(),
            resources: Vec::new(),
        }
    }

    /// Those of the URL, and those of the body if there is one.
    pub fn read(request: &Request<'a>) -> Result<Self> {
        let mut arguments = Self::of_url(request);
        if request.body.trim_ascii().is_empty() {
            return Ok(arguments);
        }
        let json = model::text(request.body)?;
        let parameters = serde_json::from_str::<Parameters<'_>>(json).ok();
        let Some(parameters) =
            parameters.filter(|_| resource_type(json).as_deref() == Some("Parameters"))
        else {
            model::received(request.body)?;
            return Err(Failure::invalid("The body must be a Parameters resource"));
        };
        for members in parameters.parameter {
            let name = members
                .get("name")
                .and_then(|name| text(name))
                .unwrap_or_default();
            let mut values = members
                .iter()
                .filter(|(key, _)| key.starts_with("value"))
                .map(|(_, value)| text(value));
            match (members.get("resource"), values.next(), values.next()) {
                (Some(resource), None, _) => arguments.resources.push((name, resource.get())),
                (None, Some(Some(value)), None) => arguments.values.0.push((name, value)),
                _ => {
                    let name = quoted(&name);
                    return Err(Failure::invalid(format!(
                        "The parameter {name} needs one resource, reference or text"
                    )));
                }
            }
        }
        Ok(arguments)
    }

    pub fn take_resource(&mut self, name: &str) -> Option<&'a str> {
        let position = self.resources.iter().position(|(own, _)| own == name)?;
        Some(self.resources.remove(position).1)
    }

    /// Refuses the arguments that nothing has taken.
    pub fn finish(mut self, operation: &str, prefer: Prefer) -> Result<()> {
        self.values.0.extend(
            self.resources
                .into_iter()
                .map(|(name, _)| (name, String::new())),
        );
        self.values.finish(operation, prefer)
    }
}
