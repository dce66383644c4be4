//! The FHIRPath that a definition holds.

use fhir_path::{Ast, ErrorKind, Kind};

use crate::evaluator::{Compiled, Mode};
use crate::model::Type;
use crate::validate::{Place, Walk, rule};

/// The variables that FHIRPath and FHIR define for every expression.
const STANDARD_VARIABLES: [&str; 6] = [
    "context",
    "loinc",
    "resource",
    "rootResource",
    "sct",
    "ucum",
];

/// Parses the expression at `place`, and reports it if it is not FHIRPath.
pub fn parse<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, text: &str) -> Option<Ast> {
    let error = match fhir_path::parse(text) {
        Ok(ast) => return Some(ast),
        Err(error) => error,
    };
    // Guides such as SDC define functions of their own.
    if error.kind() == ErrorKind::Limit || error.to_string().contains("unknown function") {
        walk.warn(
            place,
            rule::NOT_CHECKED,
            Some(text),
            format!("was not checked: {error}"),
        );
    } else {
        walk.error(
            place,
            rule::EXPRESSION,
            Some(text),
            format!("is not FHIRPath: {error}"),
        );
    }
    None
}

/// The variables that an expression uses, and that neither it nor the specification defines.
pub fn free_variables(ast: &Ast) -> Vec<&str> {
    let (mut used, mut defined) = (Vec::new(), foldhash::HashSet::default());
    let mut pending = vec![ast];
    while let Some(ast) = pending.pop() {
        match &ast.kind {
            Kind::Variable(name) => used.push(name.as_str()),
            Kind::Call {
                function: fhir_path::Function::DefineVariable,
                arguments,
                ..
            } => {
                if let Some(Kind::String(name)) = arguments.first().map(|first| &first.kind) {
                    defined.insert(name.as_str());
                }
            }
            _ => {}
        }
        pending.extend(ast.kind.children());
    }
    let is_standard = |name: &str| {
        STANDARD_VARIABLES.contains(&name) || name.starts_with("vs-") || name.starts_with("ext-")
    };
    used.retain(|name| !is_standard(name) && !defined.contains(name));
    used
}

/// Why an expression cannot apply to a value of type `context`, if it names an element or a type that cannot be there.
pub fn type_fault(text: &str, ast: &Ast, context: &'static Type) -> Option<String> {
    if context.is_abstract() || !free_variables(ast).is_empty() {
        return None;
    }
    let error = Compiled::new(text, context, Mode::Published).err()?;
    (error.kind() == ErrorKind::Type).then(|| error.to_string())
}
