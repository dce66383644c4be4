//! `fhir upload`.
//!
//! It keeps no record of a run. Every write is made one that can be repeated, and what the server has already is left alone.

mod busy;
mod dispatch;
mod entry;
mod links;
mod postponed;
mod read;
mod send;
mod unchanged;

use std::num::NonZeroUsize;

use fhir_core::{FhirType, Release};

use crate::arguments::InputArgs;
use crate::context::Context;
use crate::input::Input;
use crate::output::{Console, Findings, Palette, count};
use crate::status::{Failure, Status};
use crate::{release, remote};
use dispatch::Dispatcher;
use read::Reader;
use send::Sender;

const JOBS: usize = 4;

#[derive(clap::Args)]
#[command(
    mut_arg("jobs", |jobs| jobs.help("How many requests to have under way at once [default: 4]")),
    after_help = "\
Examples:
  fhir upload http://localhost:9234 patient.json
  fhir upload --release r4 --token-file token.txt https://fhir.example.org export/

Run it again after an interruption or a failure: nothing is stored twice."
)]
pub struct Args {
    /// The server's base URL
    #[arg(value_hint = clap::ValueHint::Url)]
    url: String,

    /// The most resources in one request
    #[arg(long, value_name = "N", default_value = "200")]
    batch_size: NonZeroUsize,

    /// Write every resource, even one that the server already has as it is, or that is tagged SUBSETTED
    #[arg(long)]
    force: bool,

    #[command(flatten)]
    pub input: InputArgs,

    #[command(flatten)]
    remote: remote::Args,
}

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    let client = args.remote.client::<R>(&args.url, "system/*.cruds")?;
    let context = Context::new(&args.input);
    let sender = Sender {
        submit: &|json| {
            client
                .submit_json(json)
                .header("Prefer", "return=minimal")
                .wait()
        },
        look_up: &|json| client.submit_json(json).wait(),
        compares: !args.force,
    };
    let to_json = |format, text: &str| {
        release::read::<R>(format, text, &context.limits).map(|it| it.to_json())
    };
    let reader = Reader::new(R::table(), &to_json, args.force);
    upload(args, &context, &sender, reader)
}

fn upload(
    args: &Args,
    context: &Context,
    sender: &Sender<'_>,
    mut reader: Reader<'_>,
) -> Result<Status, Failure> {
    let mut console = Console::new(&context.progress, args.input.quiet);
    let palette = Palette::for_stderr();
    let (tally, outcome) = std::thread::scope(|scope| {
        let jobs = args.input.jobs.map_or(JOBS, NonZeroUsize::get);
        let mut dispatcher = Dispatcher::new(
            scope,
            sender,
            &context.progress,
            jobs,
            args.batch_size.get(),
        );
        let mut send_all = || {
            for event in Input::new(&args.input.paths, context) {
                let event = event.map(|source, text| match text.load(&context.limits) {
                    Ok(piece) => Ok(reader.read(piece, source)),
                    Err(error) => Findings::refused(error).map(Err),
                });
                match console.attend(event)? {
                    Some((_, Ok(read))) => dispatcher.take(read, &mut console)?,
                    Some((source, Err(findings))) => {
                        dispatcher.tally.failed += 1;
                        console.refuse(&findings.diagnostics(&source, &palette))?;
                    }
                    None => {}
                }
            }
            dispatcher.finish(&mut console)
        };
        let outcome = send_all();
        (dispatcher.stop(&mut console), outcome)
    });
    if outcome.is_ok() {
        console.finish()?;
    }
    context.progress.finish();
    if !args.input.quiet {
        let total = count(tally.stored + tally.unchanged + tally.failed, "resource");
        let end = if outcome.is_ok() { "" } else { " so far" };
        console.print(&format!("{total}{end}: {tally}\n"))?;
        console.flush()?;
    }
    match outcome {
        Err(Failure::Other(cause)) => Err(Failure::new(format!(
            "{cause}\nThe upload is not complete. Run the same command again to finish it."
        ))),
        outcome => console.status.verdict(outcome),
    }
}
