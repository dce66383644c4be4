//! Writes the model of `fhir-resources` from HL7's packages. `scripts/regenerate` runs it.

use std::path::PathBuf;
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [packages, root] = arguments.as_slice() else {
        eprintln!("usage: fhir-generate-model PACKAGE-FOLDER WORKSPACE-FOLDER");
        return ExitCode::from(2);
    };
    match fhir_codegen::write_model(packages, root) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
