//! The model: every resource and datatype of a FHIR release, from HL7's definitions.

mod code_systems;
mod codes;
mod corrections;
mod definitions;
mod element;
mod for_derive;
mod modules;
mod package;
mod params;
mod releases;
mod revised;
mod structure;
mod workspace;

use fhir_core::unstable::json::Json;
use std::collections::BTreeSet;

use std::path::Path;

use crate::model::element::OrEmpty;
use crate::model::package::Package;
use crate::source::{self, Files, Item};
use crate::{Error, naming};
use fhir_core::unstable::CORE;
pub(crate) use releases::RELEASES;
use releases::Release;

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
    release: &'a Release,
    package: &'a Package,
    abstract_types: Vec<&'a Json>,
    datatypes: Vec<&'a Json>,
    resources: Vec<&'a Json>,
}

impl<'a> Model<'a> {
    fn new(release: &'a Release, package: &'a Package) -> Self {
        let concrete = |kind: &str| {
            let mut structures: Vec<&Json> = (package.all("StructureDefinition"))
                .filter(|s| s.string("kind") == kind && !s.is_set("abstract"))
                .filter(|s| s.string("derivation") == "specialization")
                .collect();
            structures.sort_by_key(|s| s.string("type"));
            structures
        };
        let by_name = |name| package.get("StructureDefinition", &format!("{CORE}{name}"));
        Self {
            release,
            package,
            abstract_types: ABSTRACT_TYPES.into_iter().filter_map(by_name).collect(),
            datatypes: concrete("complex-type"),
            resources: concrete("resource"),
        }
    }

    fn structures(&self) -> impl Iterator<Item = &'a Json> {
        let all = self.abstract_types.iter().chain(&self.datatypes);
        all.chain(&self.resources).copied()
    }

    fn has_datatype(&self, name: &str) -> bool {
        self.datatypes
            .iter()
            .any(|datatype| datatype.string("type") == name)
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
                let module = naming::snake(structure.string("type"));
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
fn feature(structure: &Json) -> Option<String> {
    let name = structure.string("type");
    let is_resource = structure.string("kind") == "resource" && !structure.is_set("abstract");
    (is_resource && !ALWAYS_BUILT.contains(&name)).then(|| naming::kebab(name))
}

/// Writes the model into the workspace at `root`, from HL7's packages in the folder `packages`. The source
/// still has to go through rustfmt.
pub fn write_model(packages: &Path, root: &Path) -> Result<(), Error> {
    let folder = packages;
    let packages: Vec<Package> = RELEASES
        .iter()
        .map(|release| Package::read(release.inputs, packages))
        .collect::<Result<_, _>>()?;
    let models: Vec<Model> = RELEASES
        .iter()
        .zip(&packages)
        .map(|(release, package)| Model::new(release, package))
        .collect();
    let mut enum_names = String::new();
    for model in &models {
        let folder = root.join("fhir-resources/src").join(model.release.module());
        let enums = codes::Enums::new(model)?;
        for found in enums.all() {
            enum_names.push_str(&format!(
                "{}\t{}\t{}\n",
                model.release.name, found.value_set.url, found.name
            ));
        }
        source::write_files(&folder, &model.files(&enums)?)?;
        source::write_files(
            &folder.join("definitions"),
            &definitions::files(model, &models),
        )?;
        source::write_files(&folder.join("params"), &params::files(model)?)?;
    }
    let for_guides = (
        "fhir-codegen/src/guide/model_enums.tsv".to_owned(),
        enum_names,
    );
    source::write_files(root, &Files::from([for_guides]))?;
    source::write_files(
        &root.join("fhir-cli/src/code_systems"),
        &code_systems::files(folder, &models)?,
    )?;
    source::write_files(root, &for_derive::files(&models))?;
    workspace::write(root, &models)
}
