//! The arguments that name a server's database, and `fhir copy-database`.

#[cfg(feature = "postgres")]
use std::path::Path;
use std::path::PathBuf;

use fhir_core::Release;
#[cfg(feature = "postgres")]
use fhir_server::Postgres;
use fhir_server::{Options, Server};

use crate::status::Failure;

#[derive(clap::Args)]
#[group(id = "database_arguments")]
pub struct Args {
    /// The SQLite file, which is created if it is missing, or a postgres:// URL
    #[arg(long, value_name = "FILE|URL", default_value = "fhir.sqlite", value_hint = clap::ValueHint::FilePath)]
    database: PathBuf,

    /// A file with PostgreSQL's password [default: the one in the URL, or else the variable PGPASSWORD]
    #[cfg(feature = "postgres")]
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    database_password_file: Option<PathBuf>,

    /// The most connections to PostgreSQL [default: 21]
    #[cfg(feature = "postgres")]
    #[arg(long, value_name = "N")]
    database_connections: Option<u32>,
}

impl Args {
    /// The server, and the name of its database for a log.
    pub fn open<R: Release>(&self, options: Options) -> Result<(Server, String), Failure> {
        let text = self.database.to_string_lossy();
        // Any other scheme is a mistake, and must not become the name of a file in a message.
        if is_url(&text) {
            return self.open_url::<R>(&text, options);
        }
        #[cfg(feature = "postgres")]
        if self.database_password_file.is_some() || self.database_connections.is_some() {
            return Err(Failure::new(
                "--database-password-file and --database-connections need a postgres:// URL in --database",
            ));
        }
        let server = Server::open_release::<R>(&self.database, options);
        Ok((server.map_err(Failure::new)?, text.into()))
    }

    #[cfg(feature = "postgres")]
    fn open_url<R: Release>(
        &self,
        url: &str,
        options: Options,
    ) -> Result<(Server, String), Failure> {
        let mut database = postgres(url, self.database_password_file.as_deref())?;
        if let Some(connections) = self.database_connections {
            database = database.max_connections(connections);
        }
        let server = Server::open_postgres::<R>(&database, options);
        Ok((server.map_err(Failure::new)?, database.to_string()))
    }

    #[cfg(not(feature = "postgres"))]
    #[allow(
        clippy::extra_unused_type_parameters,
        reason = "the other one needs it"
    )]
    fn open_url<R: Release>(&self, _: &str, _: Options) -> Result<(Server, String), Failure> {
        Err(Failure::new(
            "--database is a URL, and this build does not have the feature `postgres`",
        ))
    }
}

fn is_url(text: &str) -> bool {
    // One letter is a drive of Windows.
    let is_scheme = |scheme: &str| scheme.len() > 1 && !scheme.contains(['/', '\\']);
    text.split_once("://")
        .is_some_and(|(scheme, _)| is_scheme(scheme))
}

#[cfg(feature = "postgres")]
fn postgres(url: &str, password_file: Option<&Path>) -> Result<Postgres, Failure> {
    let database = Postgres::new(url).map_err(Failure::new)?;
    Ok(match (password_file, std::env::var("PGPASSWORD")) {
        (Some(path), _) => {
            let text = std::fs::read_to_string(path).map_err(Failure::cannot("read", path))?;
            database.password(text.trim_end_matches(['\r', '\n']))
        }
        (None, Ok(password)) if !database.has_password() => database.password(password),
        _ => database,
    })
}

#[cfg(feature = "postgres")]
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  fhir copy-database fhir.sqlite postgres://fhir@localhost/fhir")]
pub struct CopyArgs {
    /// The SQLite file. It is only read, and no server may be writing to it
    #[arg(value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    from: PathBuf,

    /// The postgres:// URL of a database that holds no resources
    #[arg(value_name = "URL")]
    to: String,

    /// A file with PostgreSQL's password [default: the one in the URL, or else the variable PGPASSWORD]
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    database_password_file: Option<PathBuf>,
}

#[cfg(feature = "postgres")]
pub fn copy(args: &CopyArgs) -> Result<crate::status::Status, Failure> {
    if is_url(&args.from.to_string_lossy()) {
        return Err(Failure::new(
            "the first argument must be a SQLite file, and the second a URL",
        ));
    }
    let database = postgres(&args.to, args.database_password_file.as_deref())?;
    let count = database
        .copy_from_sqlite(&args.from)
        .map_err(Failure::new)?;
    crate::output::note(&format!(
        "copied and compared {count} versions. The first server on {database} builds the search index"
    ));
    Ok(crate::status::Status::Success)
}
