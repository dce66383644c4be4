//! The operations of a FHIRPath Patch, read from its Parameters.

use fhir_path::Ast;

use super::PatchError;
use crate::base::{Limits, shortened, suggestion};
use crate::model::Node;

const TYPES: [(&str, &[&str]); 5] = [
    ("add", &["name", "value"]),
    ("insert", &["index", "value"]),
    ("delete", &[]),
    ("replace", &["value"]),
    ("move", &["source", "destination"]),
];

pub(super) struct Operation<'a> {
    pub kind: &'a str,
    pub path: &'a str,
    pub ast: Ast,
    pub change: Change<'a>,
}

/// A `value` is the part that holds one.
pub(super) enum Change<'a> {
    Add { name: &'a str, value: Node<'a> },
    Insert { index: usize, value: Node<'a> },
    Delete,
    Replace { value: Node<'a> },
    Move { source: usize, destination: usize },
}

pub(super) fn operations<'a>(
    parameters: Node<'a>,
    limits: &Limits,
) -> Result<Vec<Operation<'a>>, PatchError> {
    if parameters.ty().name() != "Parameters" {
        let found = shortened(parameters.type_name());
        return Err(PatchError::malformed(format!(
            "a FHIRPath Patch is a Parameters resource, and this is {found}"
        )));
    }
    let read = |(index, parameter)| {
        let parts = Parts(parameter);
        let [kind, path] = ["type", "path"].map(|name| parts.text(name).unwrap_or_default());
        parts
            .operation(limits)
            .map_err(|error| error.in_operation(index, kind, path))
    };
    parameters.all("parameter").enumerate().map(read).collect()
}

#[derive(Clone, Copy)]
struct Parts<'a>(Node<'a>);

impl<'a> Parts<'a> {
    fn operation(self, limits: &Limits) -> Result<Operation<'a>, PatchError> {
        if self.0.get_str("name") != Some("operation") {
            return Err(PatchError::malformed(
                "each parameter must be named `operation`",
            ));
        }
        let mut all = std::iter::once(self.0).chain(self.0.all("part"));
        if all.any(|part| part.get("modifierExtension").is_some()) {
            return Err(PatchError::malformed(
                "it has a modifier extension, whose meaning is not known",
            ));
        }
        let (kind, path) = (self.text("type")?, self.text("path")?);
        let Some((_, own)) = TYPES.iter().find(|(name, _)| *name == kind) else {
            return Err(PatchError::malformed(
                "its `type` must be one of: add | insert | delete | replace | move",
            ));
        };
        let known = || ["type", "path"].iter().chain(*own).copied();
        let mut names = self.0.all("part").map(name_of);
        if let Some(name) = names.find(|name| !known().any(|it| it == *name)) {
            let (near, name) = (suggestion(name, known()), shortened(name));
            return Err(PatchError::malformed(format!(
                "`{kind}` takes no part \"{name}\"{near}"
            )));
        }
        let change = match kind {
            "add" => Change::Add {
                name: self.text("name")?,
                value: self.one("value")?,
            },
            "insert" => Change::Insert {
                index: self.number("index")?,
                value: self.one("value")?,
            },
            "delete" => Change::Delete,
            "replace" => Change::Replace {
                value: self.one("value")?,
            },
            _ => Change::Move {
                source: self.number("source")?,
                destination: self.number("destination")?,
            },
        };
        let ast = fhir_path::parse_with_depth(path, limits.path_depth)
            .map_err(|error| PatchError::malformed(format!("its path is wrong: {error}")))?;
        Ok(Operation {
            kind,
            path,
            ast,
            change,
        })
    }

    fn one(self, name: &str) -> Result<Node<'a>, PatchError> {
        let mut parts = self.0.all("part").filter(|part| name_of(*part) == name);
        let fault = match (parts.next(), parts.next()) {
            (Some(part), None) => return Ok(part),
            (None, _) => "is missing",
            _ => "is given twice",
        };
        Err(PatchError::malformed(format!("the part `{name}` {fault}")))
    }

    fn text(self, name: &str) -> Result<&'a str, PatchError> {
        let text = self.one(name)?.get_str("value");
        text.ok_or_else(|| PatchError::malformed(format!("the part `{name}` must hold a text")))
    }

    fn number(self, name: &str) -> Result<usize, PatchError> {
        let number = self.one(name)?.get_str("value").map(str::parse);
        number.and_then(Result::ok).ok_or_else(|| {
            PatchError::malformed(format!("the part `{name}` must hold an integer from 0"))
        })
    }
}

pub(super) fn name_of(part: Node<'_>) -> &str {
    part.get_str("name").unwrap_or_default()
}
