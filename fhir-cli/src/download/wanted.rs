//! What to export, from the options and the URL.

use fhir_client::export::Export;
use fhir_core::search::Query;

use crate::status::Failure;

#[derive(clap::Args)]
#[group(id = "wanted")]
pub struct Args {
    /// Export the records of all patients, and not the whole server
    #[arg(long, conflicts_with = "group")]
    patients: bool,

    /// Export the records of the members of this Group
    #[arg(long, value_name = "ID")]
    group: Option<String>,

    /// Export only these types
    #[arg(long = "type", value_name = "TYPE,...", value_delimiter = ',')]
    types: Vec<String>,

    /// Export only what changed after this instant, such as 2026-03-14T09:30:00Z
    #[arg(long, value_name = "INSTANT")]
    since: Option<String>,

    /// Export only what was last changed before this instant
    #[arg(long, value_name = "INSTANT")]
    until: Option<String>,

    /// Of one type, export only what a search finds, such as 'Observation?status=final'
    #[arg(long, value_name = "SEARCH")]
    filter: Vec<String>,
}

impl Args {
    /// The server's base, the export, and a text that is the same for the same request.
    pub fn export(&self, url: &str) -> Result<(String, Export, String), Failure> {
        let (path, query) = url.split_once('?').unwrap_or((url, ""));
        let path = path.trim_end_matches('/');
        let operand = path
            .strip_suffix("/$export")
            .or(path.strip_suffix("/%24export"));
        let (base, mut export) = match (operand, &self.group, self.patients) {
            (Some(operand), None, false) => level(operand),
            (Some(_), ..) => {
                return Err(Failure::new(
                    "with --group or --patients, the URL must be the server's base",
                ));
            }
            (None, Some(id), _) => (url, Export::group(id)),
            (None, None, true) => (url, Export::patients()),
            (None, None, false) => (url, Export::system()),
        };
        // A `+` here is that of a time's offset or of a media type, and never a space.
        let query: Query = query.replace('+', "%2B").parse().map_err(Failure::new)?;
        for (name, value) in query.iter() {
            export = export.parameter(name, value);
        }
        export = self
            .types
            .iter()
            .fold(export, |export, name| export.of_type_named(name.trim()));
        export = self
            .filter
            .iter()
            .fold(export, |export, search| export.filter_text(search));
        export = self
            .since
            .iter()
            .fold(export, |export, time| export.since(time));
        export = self
            .until
            .iter()
            .fold(export, |export, time| export.until(time));
        let request = export.url().map_err(Failure::from)?;
        Ok((
            base.to_owned(),
            export,
            format!("{}/{request}", base.trim_end_matches('/')),
        ))
    }
}

/// The base and the export of what comes before `/$export`.
fn level(operand: &str) -> (&str, Export) {
    match operand.rsplit_once('/') {
        Some((base, "Patient")) => (base, Export::patients()),
        Some((rest, id)) => match rest.rsplit_once('/') {
            Some((base, "Group")) => (base, Export::group(id)),
            Some((base, "Patient")) => (base, Export::patient(id)),
            _ => (operand, Export::system()),
        },
        None => (operand, Export::system()),
    }
}
