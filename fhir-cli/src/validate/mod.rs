//! `fhir validate`.

mod bundle;
pub mod rules;

use std::io;

use fhir_core::stream::Piece;
use fhir_core::{FhirType, Release, Report, Validator};

use crate::arguments::InputArgs;
use crate::context::Context;
use crate::input::{Event, Input, Source, Text};
use crate::output::{Console, Findings, Palette, Summary, sarif, to_stderr};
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

struct Judge<'a, R: Release> {
    validator: Validator<R>,
    context: &'a Context,
}

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    let context = &Context::new(&args.input);
    context.pipeline.with_stack(|| {
        let judge = Judge {
            validator: args.rules.validator::<R>(&context.limits)?,
            context,
        };
        let mut console = Console::new(&context.progress, args.input.quiet);
        let missing = judge.validator.missing_dependencies();
        if !missing.is_empty() {
            console.note(&format!(
                "what needs {} goes unchecked: add each with --load",
                missing.join(", ")
            ))?;
        }
        let outcome = judge.report(args, &mut console);
        console.status.verdict(outcome)
    })
}

impl<R: Release> Judge<'_, R> {
    fn report(&self, args: &Args, console: &mut Console) -> Result<(), Failure> {
        let palette = if args.output == Form::Text {
            Palette::for_stdout()
        } else {
            Palette::for_stderr()
        };
        let work = |source: &Source, text| {
            let findings = self.judge(text)?;
            let findings = if args.redact {
                findings.redacted()
            } else {
                findings
            };
            let text = match args.output {
                Form::Text => findings.diagnostics(source, &palette),
                Form::Json => record::<R>(&findings, source),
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
                match event {
                    Event::Resource(_, (mut text, part)) => {
                        if !part.is_valid() {
                            console.status.raise(Status::Invalid);
                        }
                        summary.add(part);
                        if !text.is_empty() && std::mem::take(&mut no_results) {
                            text.remove(0);
                        }
                        console.print(&text)?;
                    }
                    Event::End => console.end_source(),
                    Event::Skipped(path, why) => console.skip(&path, why)?,
                    Event::Broke(message) | Event::Failed(message) => console.fail(&message)?,
                }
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
            let text = summary.text(console.sources(), &palette);
            match args.output {
                Form::Text => console.print(&text)?,
                Form::Json | Form::Sarif => console.aside(|| to_stderr(&text))?,
            }
        }
        console.flush()
    }

    fn judge(&self, text: Text) -> io::Result<Findings> {
        if let Text::Stored(stored) = text {
            return match self.stream_bundle(&stored)? {
                Some(report) => Ok(Findings::in_stored(stored, report)),
                None => stored
                    .load(&self.context.limits)
                    .map_or_else(Findings::refused, |piece| Ok(self.judge_whole(piece))),
            };
        }
        text.load(&self.context.limits)
            .map_or_else(Findings::refused, |piece| Ok(self.judge_whole(piece)))
    }

    fn judge_whole(&self, piece: Piece) -> Findings {
        let judge = |text: &str| {
            Err::<std::convert::Infallible, Report>(self.validator.validate_json(text))
        };
        let Err(findings) = Findings::unless(piece, judge);
        findings
    }
}

/// One line of `--output json`.
fn record<R: Release>(findings: &Findings, source: &Source) -> String {
    let name = serde_json::Value::from(source.name());
    let outcome = findings.report.to_outcome::<R>().to_json();
    format!(
        "{{\"source\":{name},\"line\":{},\"outcome\":{outcome}}}\n",
        findings.line
    )
}
