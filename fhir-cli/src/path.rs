//! `fhir path`.

use std::sync::Mutex;

use fhir_core::fhirpath::{Environment, Error, ErrorKind, Expression};
use fhir_core::unstable::{Format, printable};
use fhir_core::{Limits, Release, Report};
use unicode_width::UnicodeWidthStr;

use crate::arguments::InputArgs;
use crate::context::Context;
use crate::input::{Event, Input, Source, Text};
use crate::output::{Console, Findings, Palette, to_stderr};
use crate::pipeline::lock;
use crate::release;
use crate::status::{Failure, Status};

#[derive(clap::Args)]
#[command(after_help = "\
It prints one JSON array for each resource.

Examples:
  fhir path 'name.given.first()' patient.json
  fhir path 'Bundle.entry.resource.ofType(Observation).count()' bundle.json
  fhir path --var test=718-7 'Observation.where(code.coding.code = %test).value' export/")]
pub struct Args {
    /// The FHIRPath expression. Put `--` before one that starts with a minus sign
    expression: String,

    /// Give the variable %NAME a string value
    #[arg(long = "var", value_name = "NAME=TEXT", value_parser = name_and_text)]
    variables: Vec<(String, String)>,

    #[command(flatten)]
    pub input: InputArgs,
}

fn name_and_text(text: &str) -> Result<(String, String), &'static str> {
    let (name, text) = text
        .split_once('=')
        .ok_or("write it as NAME=TEXT, such as test=718-7")?;
    Ok((name.trim_start_matches('%').to_owned(), text.to_owned()))
}

/// The JSON of what an expression finds.
type Found = Result<String, Error>;

/// What came of one resource that could be read.
struct Answer {
    line: usize,
    /// What `trace()` had to say.
    traces: String,
    result: Found,
}

/// Reads a resource of the chosen release, and evaluates an expression on it.
type Evaluate = fn(Format, &str, &Limits, &Expression, &Environment<'_>) -> Result<Found, Report>;

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    query(args, |format, text, limits, expression, environment| {
        let resource = release::read::<R>(format, text, limits)?;
        let items = expression.evaluate_with(&resource, environment);
        Ok(items.map(|items| items.to_json()))
    })
}

fn query(args: &Args, evaluate: Evaluate) -> Result<Status, Failure> {
    let context = &Context::new(&args.input);
    let Context {
        limits,
        pipeline,
        progress,
    } = context;
    let palette = Palette::for_stderr();
    pipeline.with_stack(|| {
        let expression = Expression::parse_with(&args.expression, limits)
            .map_err(|error| args.mistake(&error))?;
        let work = |source: &Source, text: Text| {
            let answer = match text.load(limits) {
                Ok(piece) => {
                    let (line, format) = (piece.line(), piece.format());
                    Findings::unless(piece, |text| {
                        args.answer(line, limits, &|environment| {
                            evaluate(format, text, limits, &expression, environment)
                        })
                    })
                }
                Err(error) => Err(Findings::refused(error)?),
            };
            Ok(answer.map_err(|findings| findings.diagnostics(source, &palette)))
        };
        let console = Console::new(progress, args.input.quiet);
        let mut printer = Printer {
            args,
            console,
            fitted: false,
            failure: None,
            empties: 0,
        };
        let input = Input::new(&args.input.paths, context);
        pipeline.run(
            input,
            |event| event.map(work),
            |events| {
                events
                    .into_iter()
                    .try_for_each(|event| printer.take(event))?;
                printer.console.flush()
            },
        )?;
        printer.console.finish()?;
        match printer.failure {
            Some(error) if !printer.fitted => Err(args.mistake(&error)),
            _ => Ok(printer.console.status),
        }
    })
}

impl Args {
    fn answer(
        &self,
        line: usize,
        limits: &Limits,
        evaluate: &dyn Fn(&Environment<'_>) -> Result<Found, Report>,
    ) -> Result<Answer, Report> {
        let traces = Mutex::new(String::new());
        let mut environment = Environment::new()
            .limits(limits.clone())
            .trace(|name, items| {
                *lock(&traces) += &(printable(&format!("{name}: {}", items.to_json())) + "\n");
            });
        for (name, text) in &self.variables {
            environment = environment.variable(name, text.as_str());
        }
        let result = evaluate(&environment)?;
        Ok(Answer {
            line,
            traces: std::mem::take(&mut lock(&traces)),
            result,
        })
    }

    /// The error, over the expression's line with a mark under the fault.
    fn explain(&self, error: &Error) -> String {
        let line = error
            .line()
            .and_then(|line| self.expression.lines().nth(line - 1));
        let (Some(line), Some(column)) = (line, error.column()) else {
            return error.to_string();
        };
        let skipped = column.saturating_sub(60);
        let before: String = line.chars().take(column - 1).skip(skipped).collect();
        let shown: String = line.chars().skip(skipped).take(100).collect();
        format!(
            "{error}\n  {shown}\n  {}^",
            " ".repeat(printable(&before).width())
        )
    }

    fn mistake(&self, error: &Error) -> Failure {
        Failure::Other(self.explain(error))
    }
}

struct Printer<'a> {
    args: &'a Args,
    console: Console<'a>,
    /// Whether the expression has suited the type of any resource.
    fitted: bool,
    /// Why it did not suit the first that it did not.
    failure: Option<Error>,
    /// The empty results that are held back until it is known to suit one.
    empties: usize,
}

impl Printer<'_> {
    fn take(&mut self, event: Event<Result<Answer, String>>) -> Result<(), Failure> {
        match self.console.attend(event)? {
            Some((source, Ok(answer))) => self.answer(&source, answer),
            Some((_, Err(diagnostics))) => self.console.refuse(&diagnostics),
            None => Ok(()),
        }
    }

    fn answer(
        &mut self,
        source: &Source,
        Answer {
            line,
            traces,
            result,
        }: Answer,
    ) -> Result<(), Failure> {
        if !traces.is_empty() {
            self.console.aside(|| to_stderr(&traces))?;
        }
        let outcome = match result {
            Err(error) if error.kind() == ErrorKind::OtherType => {
                self.failure.get_or_insert(error);
                self.empties += 1;
                None
            }
            other => Some(other),
        };
        self.fitted |= outcome.is_some();
        if self.fitted {
            (0..std::mem::take(&mut self.empties)).try_for_each(|_| self.console.print("[]\n"))?;
        }
        match outcome {
            None => Ok(()),
            Some(Ok(json)) => self.console.print(&(json + "\n")),
            Some(Err(error)) => {
                let place = format!("{}:{line}: ", source.label());
                let message = place + &self.args.explain(&error);
                if error.kind() == ErrorKind::Type {
                    self.console.flush()?;
                    let help = match error.column() {
                        Some(1) => {
                            "\nhelp: for resources of several types, start with one, as in Patient.name"
                        }
                        _ => "",
                    };
                    return Err(Failure::Other(message + help));
                }
                self.console.status.raise(Status::Invalid);
                self.console.aside(|| crate::output::complain(&message))
            }
        }
    }
}
