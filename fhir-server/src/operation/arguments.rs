//! An operation's input, from the URL and from a Parameters resource.

use fhir_core::unstable::json::{Members, string_value};

use crate::failure::{Failure, Result, quoted};
use crate::rest::Context;
use crate::rest::request::{Prefer, Query, Request};

pub(super) struct Arguments {
    pub values: Query,
    /// As JSON, since `$validate` takes resources that the model cannot hold.
    resources: Vec<(String, String)>,
}

/// A primitive's text, or a Reference's `reference`.
fn text(json: &str) -> Option<String> {
    match json.as_bytes().first()? {
        b'{' => Members::parse(json).ok()?.text("reference"),
        b'"' => string_value(json),
        b'[' | b'n' => None,
        _ => Some(json.into()),
    }
}

impl Arguments {
    pub fn of_url(request: &Request<'_>) -> Self {
        Self {
            values: request.query.clone(),
            resources: Vec::new(),
        }
    }

    /// Those of the URL, and those of the body if there is one.
    pub fn read(cx: Context<'_>, request: &Request<'_>) -> Result<Self> {
        let mut arguments = Self::of_url(request);
        if request.body.trim_ascii().is_empty() {
            return Ok(arguments);
        }
        let json = cx.engine().as_json(request.body)?;
        let parameters = Members::parse(&json)
            .ok()
            .filter(|all| all.text("resourceType").as_deref() == Some("Parameters"));
        let mut each = |all: Members<'_>| -> Option<Result<()>> {
            for json in all.items("parameter").ok()? {
                if let Err(failure) = arguments.add(&Members::parse(json).ok()?) {
                    return Some(Err(failure));
                }
            }
            Some(Ok(()))
        };
        let Some(added) = parameters.and_then(&mut each) else {
            cx.engine().received(request.body)?;
            return Err(Failure::invalid("The body must be a Parameters resource"));
        };
        added.map(|()| arguments)
    }

    fn add(&mut self, parameter: &Members<'_>) -> Result<()> {
        let name = parameter.text("name").unwrap_or_default();
        let mut values = parameter
            .keys()
            .filter(|key| key.starts_with("value"))
            .map(|key| text(parameter.raw(key)?));
        match (parameter.raw("resource"), values.next(), values.next()) {
            (Some(resource), None, _) => self.resources.push((name, resource.into())),
            (None, Some(Some(value)), None) => self.values.0.push((name, value)),
            _ => {
                return Err(Failure::invalid(format!(
                    "The parameter {} needs one resource, reference or text",
                    quoted(&name)
                )));
            }
        }
        Ok(())
    }

    pub fn take_resource(&mut self, name: &str) -> Option<String> {
        let position = self.resources.iter().position(|(own, _)| own == name)?;
        Some(self.resources.remove(position).1)
    }

    /// The arguments that nothing has taken.
    pub fn rest(mut self) -> Query {
        self.values.0.extend(
            self.resources
                .into_iter()
                .map(|(name, _)| (name, String::new())),
        );
        self.values
    }

    /// Refuses the arguments that nothing has taken.
    pub fn finish(self, operation: &str, prefer: Prefer) -> Result<()> {
        self.rest().finish(operation, prefer)
    }
}
