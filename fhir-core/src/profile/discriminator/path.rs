//! The subset of FHIRPath that a discriminator may use.

use fhir_path::{Ast, Function, Kind, Operator, parse};

#[derive(Clone, PartialEq)]
pub enum PathStep {
    Member(String),
    Extension(String),
    OfType(String),
    Resolve,
}

/// `None` if the path is not in the subset.
pub fn steps(path: &str) -> Option<Vec<PathStep>> {
    let mut steps = Vec::new();
    flatten(&parse(&path.replace("[x]", "")).ok()?, &mut steps)?;
    Some(steps)
}

fn flatten(ast: &Ast, steps: &mut Vec<PathStep>) -> Option<()> {
    let (input, step) = match &ast.kind {
        Kind::This => return Some(()),
        Kind::Member { input, name } => (input, PathStep::Member(name.clone())),
        Kind::OfType { input, name } | Kind::As { input, name } => {
            (input, PathStep::OfType(name.name.clone()))
        }
        Kind::Call {
            input,
            function,
            arguments,
        } => match (function, arguments.as_slice()) {
            (Function::Resolve, []) => (input, PathStep::Resolve),
            (Function::Extension, [url]) => (input, PathStep::Extension(string(url)?)),
            // `extension.where(url = '…')` is how `extension('…')` is defined.
            (Function::Where, [test]) => match &input.as_deref()?.kind {
                Kind::Member { input, name } if name == "extension" => {
                    (input, PathStep::Extension(url_in(test)?))
                }
                _ => return None,
            },
            _ => return None,
        },
        _ => return None,
    };
    input.iter().try_for_each(|input| flatten(input, steps))?;
    steps.push(step);
    Some(())
}

fn string(ast: &Ast) -> Option<String> {
    match &ast.kind {
        Kind::String(text) => Some(text.clone()),
        _ => None,
    }
}

/// The URL in `url = '…'`.
fn url_in(test: &Ast) -> Option<String> {
    let Kind::Binary {
        operator: Operator::Equal,
        left,
        right,
    } = &test.kind
    else {
        return None;
    };
    string(right)
        .filter(|_| matches!(&left.kind, Kind::Member { input: None, name } if name == "url"))
}
