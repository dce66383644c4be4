//! The command line, and the arguments that several commands share.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::error::{ContextKind, ContextValue};
use clap::{Args, ColorChoice, Parser, Subcommand};

use crate::release::ReleaseName;

/// Validate, format and query FHIR resources in JSON and XML
#[derive(Parser)]
#[command(
    name = "fhir",
    version,
    after_help = "\
Examples:
  fhir validate patient.json
  fhir validate --release r4 --load us-core.tgz export/
  fhir fmt --write examples/
  fhir path 'name.given.first()' Patient.ndjson
  fhir view --release r4 --out tables/ all export/

Exit status: 0, no errors; 1, the input has errors; 2, the command could not do its work."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,

    /// When to use colour. `auto` does on a terminal, unless NO_COLOR is set
    #[arg(
        long,
        global = true,
        value_name = "WHEN",
        default_value = "auto",
        display_order = 100
    )]
    pub color: ColorChoice,
}

impl Arguments {
    /// Reads the command line, or ends the process with the help or a mistake.
    pub fn read() -> Self {
        Self::try_parse().unwrap_or_else(|mut error| {
            // A database's URL in the wrong place must not take its password into a log.
            use ContextKind::{InvalidArg, InvalidSubcommand, InvalidValue};
            for kind in [InvalidArg, InvalidSubcommand, InvalidValue] {
                if let Some(ContextValue::String(text)) = error.get(kind)
                    && (text.contains("password=") || text.contains("://") && text.contains('@'))
                {
                    let hidden = "(not shown, as it may hold a password)";
                    error.insert(kind, ContextValue::String(hidden.into()));
                    error.remove(ContextKind::Suggested);
                }
            }
            error.exit()
        })
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Check resources against the specification and against profiles
    Validate(crate::validate::Args),
    /// Write resources in definition order, losing nothing
    Fmt(crate::fmt::Args),
    /// Evaluate a FHIRPath expression on each resource
    Path(crate::path::Args),
    /// Turn resources into tables: CSV, NDJSON or Parquet
    View(crate::view::Args),
    /// Apply a FHIRPath Patch or a JSON Patch to a resource
    Patch(crate::patch::Args),
    /// Print the patch that turns one resource into another
    Diff(crate::diff::Args),
    /// Print the JSON Schema of a type or profile
    Schema(crate::schema::Args),
    /// Get packages from a registry into the cache, for --load
    #[cfg(feature = "fetch")]
    Fetch(crate::fetch::Args),
    /// Turn a guide's profiles into Rust structs
    #[cfg(feature = "generate")]
    Generate(crate::generate::Args),
    /// Run a FHIR server on SQLite or PostgreSQL
    #[cfg(feature = "serve")]
    Serve(Box<crate::serve::Args>),
    /// Copy a server's store from SQLite to PostgreSQL, with its history
    #[cfg(feature = "postgres")]
    CopyDatabase(crate::database::CopyArgs),
    /// Send files, folders and exports to a FHIR server
    #[cfg(feature = "client")]
    Upload(Box<crate::upload::Args>),
    /// Export a FHIR server's data into a folder of NDJSON files
    #[cfg(feature = "client")]
    Download(Box<crate::download::Args>),
    /// Print a script that completes this command in a shell
    #[command(after_help = "\
Examples:
  fhir completions bash > ~/.local/share/bash-completion/completions/fhir
  fhir completions fish > ~/.config/fish/completions/fhir.fish")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// What to read, and how.
#[derive(Args)]
pub struct InputArgs {
    /// The FHIR release of the input
    #[arg(long, default_value = "r5", ignore_case = true, display_order = 80)]
    pub release: ReleaseName,

    #[command(flatten)]
    pub limits: crate::limits::Args,

    /// The most threads to use [default: one for each core]
    #[arg(long, short, value_name = "N", display_order = 91)]
    pub jobs: Option<NonZeroUsize>,

    /// Print no progress, notes or summary
    #[arg(long, short, display_order = 92)]
    pub quiet: bool,

    /// A JSON, NDJSON or XML file (it may be gzipped), a folder, or - for standard input
    #[arg(value_name = "PATH", required = true, value_hint = clap::ValueHint::AnyPath)]
    pub paths: Vec<PathBuf>,
}
