//! Invariants that name what their element cannot have.
//!
//! Such a name gives an empty result, so `foto.empty()` would hold for every patient.

use std::sync::Arc;

use fhir_path::Options;

use super::cursor::Cursor;
use crate::base::Severity;
use crate::evaluator::{Compiled, ErrorKind, Mode};
use crate::model::{Invariant, Type};
use crate::profile::definition::{ProfileInvariant, Test};

/// A rule that no value keeps, and that says what is wrong with `invariant`. `None` if nothing is.
///
/// It takes the place of an error, so that the profile still reads and builds values.
pub(super) fn rule_for(
    invariant: &Invariant,
    at: &Cursor,
    base: &'static Type,
) -> Option<Arc<ProfileInvariant>> {
    let mistake = mistake(invariant.expr, at, base)?;
    Some(Arc::new(ProfileInvariant {
        key: crate::export::MISNAMED.to_owned(),
        severity: Severity::Error,
        human: format!(
            "the profile's invariant {} is wrong: {mistake}",
            invariant.key
        ),
        source: None,
        test: Test::Function(|_| Err(String::new())),
    }))
}

fn mistake(expression: &str, at: &Cursor, base: &'static Type) -> Option<String> {
    let (context, text) = match (at.ty, at.owner.zip(at.field)) {
        (Some(ty), _) => (ty, expression.to_owned()),
        // Seen from its owner, a choice has the names of all its types.
        (None, Some((owner, field))) if !expression.contains("%context") => {
            (owner, format!("`{}`.select({expression}\n)", field.name))
        }
        (None, _) => return None,
    };
    let ast = fhir_path::parse(&text).ok()?;
    // Within a Bundle's entry or a contained resource, `%resource` is another one.
    let resource = Some(context).filter(|ty| ty.is_resource());
    let resource = resource.or(Some(base).filter(|ty| ty.is_resource() && !at.is_in_resource));
    let error_in = |mode, kind| {
        let options = Options {
            context,
            resource,
            mode,
            variables: true,
        };
        let error = Compiled::from_ast(&text, &ast, options).err();
        error.filter(|error| error.kind() == kind)
    };
    let error = error_in(Mode::Published, ErrorKind::Type)
        .or_else(|| error_in(Mode::Strict, ErrorKind::OtherType))?;
    Some(error.message().to_owned())
}
