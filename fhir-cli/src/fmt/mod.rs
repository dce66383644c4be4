//! `fhir fmt`.

mod bundle;
mod rewrite;
mod shape;
mod writer;

use std::io;
use std::sync::Arc;

use fhir_core::Release;
use fhir_core::unstable::Format;
use fhir_core::unstable::model::Value;

use crate::arguments::InputArgs;
use crate::context::Context;
use crate::input::{Event, Input, Source, Text};
use crate::output::{Findings, Palette};
use crate::pipeline::Job;
use crate::release;
use crate::status::{Failure, Status};
use bundle::{Checked, LargeBundle};
use shape::Shape;
use writer::Writer;

#[derive(clap::Args)]
#[command(after_help = "\
A resource that cannot be read without loss is refused, and nothing of it is printed.
XML that stays XML keeps its comments.

Examples:
  fhir fmt patient.json
  fhir fmt --to xml patient.json > patient.xml
  fhir fmt --compact examples/ > all.ndjson
  fhir fmt --write examples/
  fhir fmt --check examples/")]
pub struct Args {
    /// Convert to this format. Without it, each input keeps its own
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    to: Option<FormatName>,

    /// Print one line for each resource
    #[arg(long, short)]
    compact: bool,

    /// Replace each file, whole or not at all. NDJSON stays NDJSON, and an array an array
    #[arg(long, short, conflicts_with = "check")]
    write: bool,

    /// Change nothing: name each file that --write would change, and exit with 1 if there is one
    #[arg(long)]
    check: bool,

    #[command(flatten)]
    pub input: InputArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FormatName {
    Json,
    Xml,
}

impl Args {
    fn in_place(&self) -> bool {
        self.write || self.check
    }
}

enum Formatted {
    Text(String),
    Bundle(Box<LargeBundle>),
    /// The diagnostics.
    Refused(String),
}

impl Job for (Shape, Event<Text>) {
    fn bytes(&self) -> usize {
        self.1.bytes()
    }

    fn pauses(&self) -> bool {
        self.1.pauses()
    }
}

type FormatOne = fn(&Context, Text, Shape) -> io::Result<Result<Formatted, Findings>>;

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    format_all(args, format::<R>)
}

fn format_all(args: &Args, format: FormatOne) -> Result<Status, Failure> {
    if args.in_place() && args.input.paths.iter().any(|path| path.as_os_str() == "-") {
        return Err(Failure::new(
            "--write and --check work on files, not on standard input",
        ));
    }
    if args.in_place() && args.to.is_some() {
        return Err(Failure::new(
            "--to prints its result, since a file's name says what format it has: \
             convert with `fhir fmt --to xml a.json > a.xml`",
        ));
    }
    let context = &Context::new(&args.input);
    let palette = Palette::for_stderr();

    let mut shape = Shape::plain(args.compact).converting(args.to.map(|name| match name {
        FormatName::Json => Format::Json,
        FormatName::Xml => Format::Xml,
    }));
    let mut shaped: Option<Arc<Source>> = None;
    let jobs = Input::new(&args.input.paths, context).map(|event| {
        if let Event::Resource(source, _) = &event
            && args.in_place()
            && !shaped
                .as_ref()
                .is_some_and(|last| Arc::ptr_eq(last, source))
        {
            shape = Shape::of(source, args.compact, &context.limits);
            shaped = Some(Arc::clone(source));
        }
        (shape, event)
    });
    let work = |(shape, event): (Shape, Event<Text>)| {
        let formatted = event.map(|source, text| {
            let refused =
                |findings: Findings| Formatted::Refused(findings.diagnostics(source, &palette));
            Ok(format(context, text, shape)?.unwrap_or_else(refused))
        });
        (shape, formatted)
    };

    let mut writer = Writer::new(args, context);
    let outcome = context.pipeline.with_stack(|| {
        context.pipeline.run(jobs, work, |results| {
            results
                .into_iter()
                .try_for_each(|(shape, event)| writer.take(shape, event))?;
            writer.console.flush()
        })?;
        writer.finish()
    });
    match args.in_place() {
        true => writer.console.status.verdict(outcome),
        false => outcome.map(|()| writer.console.status),
    }
}

fn format<R: Release>(
    context: &Context,
    text: Text,
    shape: Shape,
) -> io::Result<Result<Formatted, Findings>> {
    let text = match text {
        Text::Stored(stored) => match bundle::check::<R>(context, stored, shape)? {
            Checked::Readable(bundle) => return Ok(Ok(Formatted::Bundle(bundle))),
            Checked::Refused(findings) => return Ok(Err(findings)),
            Checked::Other(stored) => Text::Stored(stored),
        },
        text => text,
    };
    let write = |from: Format, text: &str| {
        let resource = release::read::<R>(from, text, &context.limits)?;
        shape
            .write(resource.node(), from, text)
            .map(Formatted::Text)
    };
    match text.load(&context.limits) {
        Ok(piece) => {
            let from = piece.format();
            Ok(Findings::unless(piece, |text| write(from, text)))
        }
        Err(error) => Findings::refused(error).map(Err),
    }
}
