//! A bearer token, from a file or from the environment.

use std::path::Path;

use crate::status::Failure;

/// The token is never an argument, which other users of the machine could read.
pub const TOKEN_VARIABLE: &str = "FHIR_TOKEN";

pub fn read(file: Option<&Path>) -> Result<Option<String>, Failure> {
    let Some(path) = file else {
        let value = std::env::var_os(TOKEN_VARIABLE);
        return Ok(value.map(|value| value.to_string_lossy().into_owned()));
    };
    let text = std::fs::read_to_string(path).map_err(Failure::cannot("read", path))?;
    Ok(Some(text.trim_start_matches('\u{feff}').trim().to_owned()))
}
