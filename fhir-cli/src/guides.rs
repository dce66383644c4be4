//! The options that load guides, which several commands share.

use std::path::PathBuf;

use fhir_core::unstable::terminology::with_published;
use fhir_core::{PackageCache, Release, Validator, ValidatorBuilder};

use crate::code_systems;
use crate::status::Failure;

#[derive(clap::Args)]
#[group(id = "guides")]
pub struct Args {
    /// Load a package by its name, or a file, folder or .tgz, and what it depends on. Nothing is fetched
    #[arg(long, value_name = "NAME#VERSION|PATH", value_hint = clap::ValueHint::AnyPath)]
    pub load: Vec<PathBuf>,

    #[command(flatten)]
    pub cache: CacheArgs,
}

#[derive(clap::Args)]
pub struct CacheArgs {
    /// The folder of the packages that `fhir fetch` has got [default: ~/.fhir/packages]
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    package_cache: Option<PathBuf>,
}

impl CacheArgs {
    pub fn get(&self) -> PackageCache {
        self.package_cache
            .as_ref()
            .map_or_else(PackageCache::standard, PackageCache::at)
    }
}

impl Args {
    /// Gives a validator HL7's own code systems, and all that `--load` names.
    pub fn load<R: Release>(
        &self,
        builder: ValidatorBuilder<R>,
    ) -> Result<ValidatorBuilder<R>, Failure> {
        with_published(builder, &code_systems::of(R::NAME))
            .load_guides(&self.cache.get(), &self.load)
            .map_err(Failure::new)
    }

    /// What to tell of dependencies that are missing, or are there in other versions.
    pub fn notes<R: Release>(&self, validator: &Validator<R>) -> Vec<String> {
        validator.package_notes(&self.cache.get())
    }
}
