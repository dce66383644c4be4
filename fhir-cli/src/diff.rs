//! `fhir diff`.

use std::path::PathBuf;

use fhir_core::unstable::diff;
use fhir_core::unstable::model::Value;
use fhir_core::{DiffError, JsonPatch, Release};

use crate::operand::{OperandArgs, Stop, on_operands};
use crate::status::{Failure, Status};

#[derive(clap::Args)]
#[command(after_help = "\
It prints a FHIRPath Patch that turns FROM into TO, in the format of FROM. It exits with 0
whether or not the two differ.

Examples:
  fhir diff old.json new.json
  fhir diff --json-patch old.json new.json")]
pub struct Args {
    /// A file that holds one resource, or - for standard input
    #[arg(value_hint = clap::ValueHint::FilePath)]
    from: PathBuf,

    /// A resource of the same type
    #[arg(value_hint = clap::ValueHint::FilePath)]
    to: PathBuf,

    /// Print a JSON Patch
    #[arg(long)]
    json_patch: bool,

    #[command(flatten)]
    pub common: OperandArgs,
}

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    let invalid = |error: DiffError| Stop::Invalid(error.to_string());
    on_operands(
        &args.common,
        [&args.from, &args.to],
        &|[from, to], limits| {
            let ((old, format), (new, _)) =
                (from.resource::<R>(limits)?, to.resource::<R>(limits)?);
            if args.json_patch {
                let patch = JsonPatch::diff(&old, &new).map_err(invalid)?;
                return Ok(match args.common.compact {
                    true => format!("{patch}"),
                    false => format!("{patch:#}"),
                });
            }
            let variant = R::table().resources().find("Parameters");
            let variant = variant.ok_or_else(|| Failure::new("this build has no Parameters"))?;
            let mut patch = R::Resource::blank(variant);
            diff(old.node(), new.node(), patch.node_mut()).map_err(invalid)?;
            args.common.text(&patch, format)
        },
    )
}
