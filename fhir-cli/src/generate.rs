//! `fhir generate`.

use std::path::PathBuf;

use fhir_codegen::Guide;
use fhir_core::Release;

use crate::output::{count, note};
use crate::release::ReleaseName;
use crate::status::{Failure, Status};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  fhir generate --release r4 --out src/us_core us-core.tgz
  fhir generate --out src/profiles --load base-guide.tgz my-guide/")]
pub struct Args {
    /// The FHIR release of the guide
    #[arg(long, default_value = "r5", ignore_case = true)]
    pub release: ReleaseName,

    /// The folder for mod.rs and its files
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    out: PathBuf,

    /// A package that the guide depends on
    #[arg(long, value_name = "FILE|DIR|TGZ", value_hint = clap::ValueHint::AnyPath)]
    load: Vec<PathBuf>,

    /// The guide: a .tgz package, a folder, or one StructureDefinition
    #[arg(value_hint = clap::ValueHint::AnyPath)]
    package: PathBuf,
}

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    let guide = Guide::generate_with::<R>(&args.package, &args.load).map_err(Failure::new)?;
    guide.write(&args.out).map_err(Failure::new)?;
    for remark in guide.notes() {
        note(&remark.to_string());
    }
    note(&format!(
        "wrote {} to {}",
        count(guide.files().count(), "file"),
        args.out.display()
    ));
    Ok(Status::Success)
}
