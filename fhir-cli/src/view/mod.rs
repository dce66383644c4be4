//! `fhir view`.

mod definitions;
mod delivery;
mod destination;
mod format;
mod quick;
mod ready;
mod work;

use std::io::Write;
use std::path::PathBuf;

use fhir_core::Release;
use fhir_core::unstable::model::ReleaseTable;
use fhir_core::unstable::view::{Servers, ViewSet};

use crate::arguments::InputArgs;
use crate::context::Context;
use crate::input::Input;
use crate::output::Palette;
use crate::release;
use crate::status::{Failure, Status};
use delivery::Delivery;
use destination::Layout;
use format::{Encoder, FormatArgs};
use work::{Hinted, ReadEnvelope, Work};

#[derive(clap::Args)]
#[command(
    mut_arg("paths", |paths| paths.required(false).required_unless_present("definition")),
    after_help = "\
The ready views are patients, encounters, conditions, observations and medications; `all` is those five.
Without --to and --out, a terminal gets an aligned table, and a pipe gets CSV.

Examples:
  fhir view --release r4 patients export/
  fhir view --release r4 --out tables/ all export/
  fhir view --out labs.parquet labs.json export/
  fhir view Patient -c id -c 'family=name.family.first()' -c 'name.given[]' export/
  fhir view --definition observations > labs.json"
)]
pub struct Args {
    /// A ViewDefinition's file, a folder of them, or a ready view; several with commas between.
    /// With --column, a type of resource
    #[arg(value_name = "VIEW", value_hint = clap::ValueHint::AnyPath)]
    view: PathBuf,

    /// Write to this file, whole or not at all. For several views it is a folder, and each gets a file
    #[arg(long, value_name = "FILE|DIR", value_hint = clap::ValueHint::AnyPath)]
    out: Option<PathBuf>,

    #[command(flatten)]
    format: FormatArgs,

    /// A column of a view that has no file. End it with [] if it can have several values
    #[arg(long = "column", short, value_name = "[NAME=]FHIRPATH")]
    columns: Vec<String>,

    /// With --column, keep only the resources for which this is true
    #[arg(long = "where", value_name = "FHIRPATH", requires = "columns")]
    filters: Vec<String>,

    /// The server that the data is from. Its absolute references get the keys of relative ones, and others do not
    #[arg(long = "base", value_name = "URL")]
    bases: Vec<String>,

    /// Check the view and print its ViewDefinition, without reading any data
    #[arg(long, conflicts_with_all = ["paths", "out", "to"])]
    definition: bool,

    #[command(flatten)]
    pub input: InputArgs,
}

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    make_tables(
        args,
        R::table(),
        release::hinted::<R>,
        |envelope, limits| envelope.read::<R::Resource>(limits).map(drop),
    )
}

fn make_tables(
    args: &Args,
    table: &'static ReleaseTable,
    hinted: Hinted,
    read_envelope: ReadEnvelope,
) -> Result<Status, Failure> {
    let (context, servers) = (&Context::new(&args.input), servers(&args.bases)?);
    context.pipeline.with_stack(|| {
        let Some(views) = definitions::load(args, table, &context.limits)? else {
            return Ok(Status::Failed);
        };
        if args.definition {
            let mut texts = views.iter().map(|view| view.text.trim());
            let printed = texts.try_for_each(|text| writeln!(std::io::stdout(), "{text}"));
            return printed.map(|()| Status::Success).map_err(Failure::writing);
        }
        let layout = Layout::new(args, &views)?;
        let encoder = |view| Encoder::new(&layout, &args.format, view);
        let encoders: Vec<Encoder> = views.iter().map(encoder).collect();
        let mut delivery = Delivery::new(context, args, &views, &layout, &encoders)?;
        let plans = views.into_iter().map(|view| view.plan).collect();
        let mut set = ViewSet::new(plans, table, &context.limits);
        set.servers = servers;
        let work = Work {
            set,
            encoders,
            context,
            palette: Palette::for_stderr(),
            hinted,
            read_envelope,
        };
        let outcome = context.pipeline.run(
            Input::new(&args.input.paths, context),
            |event| event.map(|source, text| Ok(work.ahead(source, text))),
            |events| {
                let mut events = events.into_iter();
                events.try_for_each(|event| delivery.take(&work, event))?;
                delivery.flush()
            },
        );
        delivery.finish(outcome)
    })
}

/// The data's own servers. Where none is named, one may be assumed.
fn servers(bases: &[String]) -> Result<Servers, Failure> {
    let mut servers = Servers::default();
    servers.assumes = bases.is_empty();
    match bases.iter().find(|base| !servers.add(base)) {
        Some(base) => Err(Failure::new(format!(
            "--base takes a server's base URL, such as https://example.org/fhir, not {base}"
        ))),
        None => Ok(servers),
    }
}
