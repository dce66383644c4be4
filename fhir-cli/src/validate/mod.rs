//! `fhir validate`.

pub mod rules;
mod unused;

use std::io;

use fhir_core::unstable::validate_stored;
use fhir_core::{FhirType, Release, Report, Validator};

use crate::arguments::InputArgs;
use crate::context::Context;
use crate::input::{Event, Input, Source, Text};
use crate::output::{Console, Findings, Palette, Summary, sarif, to_stderr};
use crate::release;
use crate::status::{Failure, Status};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  fhir validate patient.json
  fhir validate --release r4 export/
  fhir validate --release r4 --load us-core.tgz --profile my-patient.json Patient.ndjson.gz
  fhir validate --severity per-1=warning --output sarif examples/ > fhir.sarif

Exit status: 0, no errors; 1, the input has errors; 2, the command could not do its work.")]
pub struct Args {
    #[command(flatten)]
    rules: rules::Args,

    /// The form of the report
    #[arg(long, short, value_name = "FORM", default_value = "text")]
    output: Form,

    /// Quote no values from the resources, so that the report can go in a log
    #[arg(long)]
    redact: bool,

    #[command(flatten)]
    pub input: InputArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Form {
    /// For people
    Text,
    /// One line for each resource: its source, its line and an OperationOutcome
    Json,
    /// SARIF 2.1.0, for code scanning
    Sarif,
}

/// A release's validator, with all else that needs the release.
trait Judge: Sync {
    fn check(&self, text: Text, context: &Context) -> io::Result<Findings>;
    /// The JSON of an OperationOutcome.
    fn outcome(&self, report: &Report) -> String;
}

struct FileCheck<'a> {
    judge: &'a dyn Judge,
    context: &'a Context,
}

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    let context = &Context::new(&args.input);
    context.pipeline.with_stack(|| {
        let judge = &args.rules.validator::<R>(&context.limits)?;
        FileCheck { judge, context }.run(args, &args.rules.notes(judge))
    })
}

impl FileCheck<'_> {
    fn run(&self, args: &Args, notes: &[String]) -> Result<Status, Failure> {
        let mut console = Console::new(&self.context.progress, args.input.quiet);
        notes.iter().try_for_each(|note| console.note(note))?;
        let outcome = self.report(args, &mut console);
        console.status.verdict(outcome)
    }

    fn report(&self, args: &Args, console: &mut Console) -> Result<(), Failure> {
        let palette = if args.output == Form::Text {
            Palette::for_stdout()
        } else {
            Palette::for_stderr()
        };
        let work = |source: &Source, text| {
            let findings = self.judge.check(text, self.context)?;
            let findings = if args.redact {
                findings.redacted()
            } else {
                findings
            };
            let text = match args.output {
                Form::Text => findings.diagnostics(source, &palette),
                Form::Json => self.record(&findings, source),
                Form::Sarif => sarif::results(&findings, source),
            };
            Ok((text, Summary::of(&findings.report)))
        };

        let mut summary = Summary::default();
        let mut no_results = args.output == Form::Sarif;
        if no_results {
            console.print(sarif::HEAD)?;
        }
        let deliver = |events: Vec<Event<(String, Summary)>>| {
            for event in events {
                let Some((_, (mut text, part))) = console.attend(event)? else {
                    continue;
                };
                if !part.is_valid() {
                    console.status.raise(Status::Invalid);
                }
                summary.add(part);
                // SARIF's first result has no comma before it.
                if !text.is_empty() && std::mem::take(&mut no_results) {
                    text.remove(0);
                }
                console.print(&text)?;
            }
            console.flush()
        };
        let input = Input::new(&args.input.paths, self.context);
        self.context
            .pipeline
            .run(input, |event| event.map(work), deliver)?;
        console.finish()?;

        if args.output == Form::Sarif {
            console.print(&sarif::tail(&summary, console.status != Status::Failed))?;
        }
        if !args.input.quiet && console.sources() > 0 {
            let text = summary.text(
                console.sources(),
                console.status != Status::Failed,
                &palette,
            );
            match args.output {
                Form::Text => console.print(&text)?,
                Form::Json | Form::Sarif => console.aside(|| to_stderr(&text))?,
            }
        }
        console.flush()
    }

    /// One line of `--output json`.
    fn record(&self, findings: &Findings, source: &Source) -> String {
        let name = serde_json::Value::from(source.name());
        let outcome = self.judge.outcome(&findings.report);
        format!(
            "{{\"source\":{name},\"line\":{},\"outcome\":{outcome}}}\n",
            findings.line
        )
    }
}

impl<R: Release> Judge for Validator<R> {
    fn check(&self, text: Text, context: &Context) -> io::Result<Findings> {
        let text = match text {
            Text::Stored(stored) => match validate_stored(self, &stored, context)? {
                Some(report) => return Ok(Findings::in_stored(stored, report)),
                None => Text::Stored(stored),
            },
            text => text,
        };
        text.load(&context.limits)
            .map_or_else(Findings::refused, |piece| {
                let format = piece.format();
                Ok(Findings::of(piece, |text| {
                    release::hinted::<R>(format, text, self.read_as(format, text).1)
                }))
            })
    }

    fn outcome(&self, report: &Report) -> String {
        report.to_outcome::<R>().to_json()
    }
}
