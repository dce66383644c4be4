//! `fhir generate`.

use std::path::{Path, PathBuf};

use fhir_codegen::Guide;
use fhir_core::unstable::package::dependencies::{self, LoadPlan};
use fhir_core::{Limits, Release};

use crate::output::{count, note};
use crate::release::ReleaseName;
use crate::status::{Failure, Status};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  fhir generate --release r4 --out src/us_core hl7.fhir.us.core#6.1.0
  fhir generate --out src/profiles --load base-guide.tgz my-guide/")]
pub struct Args {
    /// The FHIR release of the guide
    #[arg(long, default_value = "r5", ignore_case = true)]
    pub release: ReleaseName,

    /// The folder for mod.rs and its files
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    out: PathBuf,

    #[command(flatten)]
    guides: crate::guides::Args,

    /// The guide: NAME#VERSION of a package in the cache, a .tgz package, a folder, or one StructureDefinition
    #[arg(value_hint = clap::ValueHint::AnyPath)]
    package: PathBuf,
}

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    let (cache, limits) = (args.guides.cache.get(), Limits::default());
    let sources: Vec<&Path> = [&args.package]
        .into_iter()
        .chain(&args.guides.load)
        .map(PathBuf::as_path)
        .collect();
    let plan = LoadPlan::new(&cache, &sources, &[], R::table(), &limits).map_err(Failure::new)?;
    // The generator takes the first of two definitions with one URL.
    let sources = plan.sources.into_iter().map(|(path, _)| path);
    let paths: Vec<PathBuf> = sources.chain(plan.dependencies.into_iter().rev()).collect();
    let guide = Guide::generate_with::<R>(&paths[0], &paths[1..]).map_err(Failure::new)?;
    let manifests = paths
        .iter()
        .flat_map(|path| dependencies::manifests_in(path, &limits).unwrap_or_default());
    for remark in dependencies::notes(&manifests.collect::<Vec<_>>(), &cache, R::table()) {
        note(&remark);
    }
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
