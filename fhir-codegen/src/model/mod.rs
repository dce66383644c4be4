//! The model: every resource and datatype of a FHIR release, from HL7's definitions.

mod codes;
mod corrections;
mod definitions;
mod modules;
mod structure;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::Error;
use crate::definition::{Json, SPECIFICATION};
use crate::package::Package;
use crate::source::{self, Files};
use crate::{naming, source::Item};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Release {
    R4,
    R5,
}

impl Release {
    fn module(self) -> &'static str {
        match self {
            Self::R4 => "r4",
            Self::R5 => "r5",
        }
    }

    fn version(self) -> &'static str {
        match self {
            Self::R4 => "4.0.1",
            Self::R5 => "5.0.0",
        }
    }

    /// Reads the release's definitions, with its value sets expanded.
    fn read(self, folder: &Path) -> Result<Package, Error> {
        let read = |archive: &str, prefixes: &[&str]| {
            let wanted = |name: &str| prefixes.iter().any(|prefix| name.starts_with(prefix));
            Package::from_archive(&folder.join(archive), wanted)
        };
        let (definitions, search, expansions, expanded) = match self {
            Self::R4 => {
                let all = "hl7.fhir.r4.examples-4.0.1.tgz";
                (
                    all,
                    "Bundle-searchParams.",
                    all,
                    "Bundle-valueset-expansions.",
                )
            }
            Self::R5 => {
                let core = "hl7.fhir.r5.core-5.0.0.tgz";
                (
                    core,
                    "SearchParameter-",
                    "hl7.fhir.r5.expansions-5.0.0.tgz",
                    "ValueSet-",
                )
            }
        };
        let kinds = [
            "StructureDefinition-",
            "CodeSystem-",
            "ValueSet-",
            "CompartmentDefinition-",
            search,
        ];
        let mut package = read(definitions, &kinds)?;
        package.extend(read(expansions, &[expanded])?);
        Ok(package)
    }
}

/// The resources that every build has, because the library itself needs them.
const ALWAYS_BUILT: [&str; 3] = ["Bundle", "OperationOutcome", "Parameters"];

/// The abstract types that other types extend, each after its parent.
const ABSTRACT_TYPES: [&str; 7] = [
    "Base",
    "Element",
    "BackboneElement",
    "DataType",
    "BackboneType",
    "Resource",
    "DomainResource",
];

/// What the table-driven derive implements for every enum of the model.
const DERIVED: &str = "derive(Debug, PartialEq, Eq, Hash)";

/// The StructureDefinitions that a release's model is made of.
struct Model<'a> {
    release: Release,
    package: &'a Package,
    abstract_types: Vec<&'a Value>,
    datatypes: Vec<&'a Value>,
    resources: Vec<&'a Value>,
}

impl<'a> Model<'a> {
    fn new(release: Release, package: &'a Package) -> Self {
        let concrete = |kind: &str| {
            let mut structures: Vec<&Value> = (package.all("StructureDefinition"))
                .filter(|s| s.text("kind") == kind && !s.flag("abstract"))
                .filter(|s| s.text("derivation") == "specialization")
                .collect();
            structures.sort_by_key(|s| s.text("type"));
            structures
        };
        let by_name = |name| package.get("StructureDefinition", &format!("{SPECIFICATION}{name}"));
        Self {
            release,
            package,
            abstract_types: ABSTRACT_TYPES.into_iter().filter_map(by_name).collect(),
            datatypes: concrete("complex-type"),
            resources: concrete("resource"),
        }
    }

    fn structures(&self) -> impl Iterator<Item = &'a Value> {
        let all = self.abstract_types.iter().chain(&self.datatypes);
        all.chain(&self.resources).copied()
    }

    /// The files of the release's module.
    fn files(&self, enums: &codes::Enums) -> Result<Files, Error> {
        corrections::check_all_apply(self)?;
        let mut files = Files::new();
        let mut names = BTreeSet::from(["Resource".to_owned()]);
        let mut claim = |items: &[Item]| {
            let is_taken =
                |name: &&String| naming::is_reserved(name) || !names.insert((*name).clone());
            let taken = items.iter().map(|item| &item.name).find(is_taken);
            taken.map_or(Ok(()), |name| Err(Error::new(name, "the name is taken")))
        };

        let mut base = structure::File::new(self, enums);
        for structure in &self.abstract_types {
            base.add(structure)?;
        }
        files.insert("base.rs".to_owned(), base.text(modules::BASE_DOC));

        for (folder, structures) in [
            ("datatypes", &self.datatypes),
            ("resources", &self.resources),
        ] {
            for structure in structures {
                let mut file = structure::File::new(self, enums);
                file.add(structure)?;
                claim(file.items())?;
                let module = naming::snake(structure.text("type"));
                files.insert(format!("{folder}/{module}.rs"), file.text(""));
            }
        }
        for code_enum in enums.all() {
            let items = [code_enum.item()?];
            claim(&items)?;
            let head = format!("use crate::{}::prelude::FhirCode;\n", self.release.module());
            let path = format!("codes/{}.rs", naming::snake(&code_enum.name));
            files.insert(path, source::file(&head, &items));
        }
        modules::add(self, enums, &mut files);
        Ok(files)
    }
}

/// The Cargo feature that builds a type, unless every build has it.
fn feature(structure: &Value) -> Option<String> {
    let name = structure.text("type");
    let is_resource = structure.text("kind") == "resource" && !structure.flag("abstract");
    (is_resource && !ALWAYS_BUILT.contains(&name)).then(|| naming::kebab(name))
}

/// Writes the model into the workspace at `root`, from the archives of HL7's packages in
/// `packages`. The source still has to go through rustfmt.
pub fn write_model(packages: &Path, root: &Path) -> Result<(), Error> {
    let crate_folder = root.join("fhir-resources");
    let mut enum_names = String::new();
    let mut features = BTreeSet::new();
    let (r4, r5) = (Release::R4.read(packages)?, Release::R5.read(packages)?);
    let (r4, r5) = (Model::new(Release::R4, &r4), Model::new(Release::R5, &r5));
    for (model, other) in [(&r4, &r5), (&r5, &r4)] {
        let folder = crate_folder.join("src").join(model.release.module());
        let enums = codes::Enums::new(model)?;
        for found in enums.all() {
            let url = found.value_set.text("url");
            enum_names.push_str(&format!("{:?}\t{url}\t{}\n", model.release, found.name));
        }
        source::write_files(&folder, &model.files(&enums)?)?;
        source::write_files(
            &folder.join("definitions"),
            &definitions::files(model, other),
        )?;
        features.extend(
            model
                .resources
                .iter()
                .map(|r| naming::kebab(r.text("type"))),
        );
    }
    let for_guides = (
        "fhir-codegen/src/guide/model_enums.tsv".to_owned(),
        enum_names,
    );
    source::write_files(root, &Files::from([for_guides]))?;
    let path = crate_folder.join("Cargo.toml");
    let manifest = fs::read_to_string(&path).map_err(Error::in_file(&path))?;
    let manifest = modules::with_features(&manifest, &features).map_err(Error::in_file(&path))?;
    fs::write(&path, manifest).map_err(Error::in_file(&path))
}
