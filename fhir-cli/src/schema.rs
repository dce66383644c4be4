//! `fhir schema`.

use std::io::Write;
use std::path::PathBuf;

use fhir_core::unstable::model::{Content, Type};
use fhir_core::unstable::{chosen_schema, nearest};
use fhir_core::{Limits, Release, Validator};

use crate::pipeline::Pipeline;
use crate::release::ReleaseName;
use crate::status::{Failure, Status};
use crate::validate::rules::load;

#[derive(clap::Args)]
#[command(after_help = "\
The schema is draft 7. Its description lists the rules that it cannot hold.

Examples:
  fhir schema Patient > patient.schema.json
  fhir schema --release r4 Resource
  fhir schema http://hl7.org/fhir/StructureDefinition/bp
  fhir schema --release r4 --load us-core.tgz my-patient.json")]
pub struct Args {
    /// The FHIR release
    #[arg(long, default_value = "r5", ignore_case = true)]
    pub release: ReleaseName,

    #[command(flatten)]
    guides: crate::guides::Args,

    #[command(flatten)]
    limits: crate::limits::Args,

    /// A type, such as Patient, HumanName, Patient.contact or Resource; or a profile's file or canonical URL
    #[arg(value_name = "TYPE")]
    subject: PathBuf,
}

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    let limits = args.limits.get();
    Pipeline::new(None, &limits).with_stack(|| print::<R>(args, limits))
}

fn print<R: Release>(args: &Args, limits: Limits) -> Result<Status, Failure> {
    let name = args.subject.to_string_lossy();
    let types = R::table().all_types();
    let schema = match types.iter().find(|ty| ty.name() == name) {
        Some(ty) => fhir_core::unstable::json_schema(Content::One(ty), None),
        None if args.subject.exists()
            || name.contains([':', '/'])
            || name.to_lowercase().ends_with(".json") =>
        {
            let validator: Validator<R> = load(
                Validator::builder().limits(limits),
                &args.guides,
                std::slice::from_ref(&args.subject),
            )?;
            args.guides
                .notes(&validator)
                .iter()
                .for_each(|remark| crate::output::note(remark));
            chosen_schema(&validator).map_err(Failure::new)?
        }
        None => {
            let hint = nearest(&name, types.into_iter().map(Type::name))
                .map(|near| format!(" (did you mean {near}?)"));
            return Err(Failure::new(format!(
                "{} has no type \"{name}\"{}",
                R::NAME,
                hint.unwrap_or_default()
            )));
        }
    };
    writeln!(std::io::stdout(), "{schema}").map_err(Failure::writing)?;
    Ok(Status::Success)
}
