//! `fhir patch`.

use std::path::PathBuf;

use fhir_core::unstable::model::Value;
use fhir_core::unstable::patch::apply_to;
use fhir_core::{JsonPatch, Limits, PatchError, Release};

use crate::operand::{Operand, OperandArgs, Stop, on_operands};
use crate::status::{Failure, Status};

#[derive(clap::Args)]
#[command(after_help = "\
It prints the patched resource in the format that it had, and does not validate it. If an
operation fails, it prints nothing, names the operation, and exits with 1.

Examples:
  fhir patch changes.json patient.json
  fhir diff old.json new.json | fhir patch - other.json")]
pub struct Args {
    /// A FHIRPath Patch (a Parameters resource) or a JSON Patch (an array), or - for standard input
    #[arg(value_hint = clap::ValueHint::FilePath)]
    patch: PathBuf,

    /// A file that holds one resource, or - for standard input
    #[arg(value_hint = clap::ValueHint::FilePath)]
    resource: PathBuf,

    #[command(flatten)]
    pub common: OperandArgs,
}

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    let paths = [&args.patch, &args.resource];
    on_operands(&args.common, paths, &|[patch, resource], limits| {
        let (mut patched, format) = resource.resource::<R>(limits)?;
        apply::<R>(&patch, &mut patched, limits)?
            .map_err(|error| Stop::Invalid(format!("{}: {error}", patch.label())))?;
        args.common.text(&patched, format)
    })
}

fn apply<R: Release>(
    patch: &Operand,
    resource: &mut R::Resource,
    limits: &Limits,
) -> Result<Result<(), PatchError>, Stop> {
    Ok(match patch.array(limits)? {
        Some(text) => JsonPatch::parse(&text).and_then(|it| it.apply_with(resource, limits)),
        None => apply_to(patch.resource::<R>(limits)?.0.node(), resource, limits),
    })
}
