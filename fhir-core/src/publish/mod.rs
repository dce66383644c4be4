//! A FHIR package from derived profiles.
//!
//! [`Package`] takes the profiles, and adds all that they name. The manual's `docs/publishing.md` has an example.

mod assembly;
mod codes;
mod files;
mod guide;

use std::marker::PhantomData;
use std::path::{Path, PathBuf};

pub use files::PackageFiles;

use crate::base::Report;
use crate::derived::{BoundCodes, FhirProfile};
use crate::fhir_type::FhirResource;
use crate::model::{FhirCode, Release};
use crate::package::LoadError;
use crate::profile::Profile;
use crate::validator::Validator;

/// The content of a package of the release `R`, which the first profile settles.
///
/// The same content always gives the same bytes.
#[derive(Debug)]
#[must_use = "nothing is written until `write` or `build`"]
pub struct Package<R> {
    content: Content,
    release: PhantomData<R>,
}

#[derive(Debug, Default)]
struct Content {
    name: String,
    version: String,
    canonical: Option<String>,
    title: Option<String>,
    description: Option<String>,
    publisher: Option<String>,
    license: Option<String>,
    specification: Option<PathBuf>,
    dependencies: Vec<Dependency>,
    profiles: Vec<&'static Profile>,
    codes: Vec<BoundCodes>,
    /// The JSON of other definitions.
    resources: Vec<String>,
    examples: Vec<Example>,
}

#[derive(Debug)]
struct Dependency {
    name: String,
    version: String,
    canonical: String,
}

#[derive(Debug)]
struct Example {
    json: String,
    profile: Option<&'static Profile>,
    /// What its own type says of it.
    report: Report,
}

impl<R: Release> Package<R> {
    /// A package with nothing in it. Its `name` is in lower case and has a dot, as `example.hospital`.
    pub fn new(name: &str, version: &str) -> Self {
        let content = Content {
            name: name.to_owned(),
            version: version.to_owned(),
            ..Content::default()
        };
        Self {
            content,
            release: PhantomData,
        }
    }

    /// Adds a profile or an extension, and all that it names: parents, extensions, the profiles of its
    /// elements and targets, and enums of codes.
    pub fn with<P: FhirProfile<Release = R>>(mut self) -> Self {
        self.content.profiles.extend(P::profile());
        self
    }

    /// Adds an enum of codes that no profile names.
    pub fn with_codes<E: FhirCode>(mut self) -> Self {
        self.content.codes.push(BoundCodes::of(E::code_set()));
        self
    }

    /// Adds any other definition, such as a SearchParameter. It needs an `id`. A CodeSystem or a
    /// ValueSet takes the place of the one that an enum with its URL would give.
    pub fn resource(mut self, resource: &impl FhirResource<Release = R>) -> Self {
        self.content.resources.push(resource.to_json());
        self
    }

    /// Adds an example, which needs an `id` and must be valid. The value of a profile is listed as an example of that.
    pub fn example<T: FhirResource<Release = R>>(mut self, example: &T) -> Self {
        self.content.profiles.extend(T::profile());
        self.content.examples.push(Example {
            json: example.to_json(),
            profile: T::profile(),
            report: example.validate(),
        });
        self
    }

    /// Takes the specification's words for each element of the snapshots from its core package, such as
    /// `hl7.fhir.r5.core`: a `.tgz` or a folder. Without it, an element has only the author's words.
    pub fn specification(mut self, core_package: impl AsRef<Path>) -> Self {
        self.content.specification = Some(core_package.as_ref().to_owned());
        self
    }

    /// Depends on another package, and leaves to it all whose URL is under its `canonical`.
    pub fn dependency(mut self, name: &str, version: &str, canonical: &str) -> Self {
        self.content.dependencies.push(Dependency {
            name: name.to_owned(),
            version: version.to_owned(),
            canonical: canonical.trim_end_matches('/').to_owned(),
        });
        self
    }

    /// Sets the base of the package's URLs. The default is what comes before `/StructureDefinition/` in the first profile's.
    pub fn canonical(mut self, url: &str) -> Self {
        self.content.canonical = Some(url.trim_end_matches('/').to_owned());
        self
    }

    /// Sets the guide's title.
    pub fn title(mut self, title: &str) -> Self {
        self.content.title = Some(title.to_owned());
        self
    }

    /// Sets the guide's description, in Markdown.
    pub fn description(mut self, description: &str) -> Self {
        self.content.description = Some(description.to_owned());
        self
    }

    /// Sets the publisher of the guide, and of each definition that names none.
    pub fn publisher(mut self, publisher: &str) -> Self {
        self.content.publisher = Some(publisher.to_owned());
        self
    }

    /// Sets the licence, as an SPDX identifier such as `CC0-1.0`.
    pub fn license(mut self, license: &str) -> Self {
        self.content.license = Some(license.to_owned());
        self
    }

    /// Makes the package's files in memory.
    ///
    /// # Errors
    /// If a profile cannot be exported, a definition or an example is not valid, or two things have one id or one URL.
    pub fn build(&self) -> Result<PackageFiles, LoadError> {
        let assembly = assembly::Assembly::new(&self.content, R::table())?;
        let mut validator = Validator::<R>::builder();
        for profile in &assembly.profiles {
            validator.loader().add_derived(profile)?;
        }
        for json in assembly.other_definitions() {
            validator = validator.load_json(json)?;
        }
        let validator = validator.build();
        assembly.finish(&|json| validator.validate_json(json))
    }

    /// Builds the package, and [writes](PackageFiles::write) it as a `.tgz` or a folder.
    ///
    /// # Errors
    /// As for those two. If the build fails, nothing is written.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<PackageFiles, LoadError> {
        let files = self.build()?;
        files.write(path).map(|()| files)
    }
}
