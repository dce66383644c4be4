//! Sends formatted resources to standard output, or to the files that they came from.

use std::io;
use std::sync::Arc;

use super::rewrite::Rewrite;
use super::shape::Shape;
use super::{Args, Formatted};
use crate::context::Context;
use crate::input::{Event, Source};
use crate::output::{Console, count};
use crate::status::{Failure, Status};

pub struct Writer<'a> {
    args: &'a Args,
    context: &'a Context,
    pub console: Console<'a>,
    file: File,
    changed: usize,
}

/// The file that is being checked or replaced.
enum File {
    None,
    Open(Box<Rewrite>),
    /// Something went wrong, so it stays as it is.
    Abandoned,
}

/// What stops the writing of one resource.
enum Stop {
    File(io::Error),
    Run(Failure),
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::File(error)
    }
}

impl<'a> Writer<'a> {
    pub fn new(args: &'a Args, context: &'a Context) -> Self {
        let console = Console::new(&context.progress, args.input.quiet);
        Self {
            args,
            context,
            console,
            file: File::None,
            changed: 0,
        }
    }

    pub fn take(&mut self, shape: Shape, event: Event<Formatted>) -> Result<(), Failure> {
        match event {
            Event::Resource(source, formatted) => match self.resource(&source, shape, formatted) {
                Ok(()) => Ok(()),
                Err(Stop::File(error)) => self.abandon(&source, &error),
                Err(Stop::Run(failure)) => Err(failure),
            },
            Event::Broke(message) => {
                self.file = File::Abandoned;
                self.console.fail(&message)
            }
            Event::End => self.end(shape),
            Event::Skipped(path, why) => self.console.skip(&path, why),
            Event::Failed(message) => self.console.fail(&message),
        }
    }

    fn resource(
        &mut self,
        source: &Arc<Source>,
        shape: Shape,
        formatted: Formatted,
    ) -> Result<(), Stop> {
        match formatted {
            Formatted::Refused(diagnostics) => {
                self.file = File::Abandoned;
                return self.console.refuse(&diagnostics).map_err(Stop::Run);
            }
            Formatted::Text(text) => {
                self.begin(source, shape)?;
                self.emit(&text)?;
            }
            Formatted::Bundle(bundle) => {
                self.begin(source, shape)?;
                bundle.write(self.context, &mut |text| self.emit(text))?;
            }
        }
        if self.args.in_place() {
            Ok(())
        } else {
            self.emit("\n")
        }
    }

    /// Writes what comes before a resource in its file.
    fn begin(&mut self, source: &Arc<Source>, shape: Shape) -> Result<(), Stop> {
        match self.file {
            _ if !self.args.in_place() => Ok(()),
            File::None => {
                self.file = File::Open(Box::new(Rewrite::new(
                    source,
                    self.args.write,
                    &self.context.limits,
                )?));
                self.emit(shape.opening())
            }
            _ => self.emit(shape.between()),
        }
    }

    fn emit(&mut self, text: &str) -> Result<(), Stop> {
        match &mut self.file {
            _ if !self.args.in_place() => self.console.print(text).map_err(Stop::Run),
            File::Open(rewrite) => Ok(rewrite.add(text)?),
            _ => Ok(()),
        }
    }

    fn end(&mut self, shape: Shape) -> Result<(), Failure> {
        self.console.end_source();
        let File::Open(mut rewrite) = std::mem::replace(&mut self.file, File::None) else {
            return Ok(());
        };
        let source = rewrite.source();
        match rewrite.add(shape.closing()).and_then(|()| rewrite.finish()) {
            Ok(changed) => {
                self.changed += usize::from(changed);
                if changed && self.args.check {
                    self.console.status.raise(Status::Invalid);
                    self.console.print(&(source.label() + "\n"))?;
                }
            }
            Err(error) => {
                self.abandon(&source, &error)?;
                self.file = File::None;
            }
        }
        Ok(())
    }

    fn abandon(&mut self, source: &Source, error: &io::Error) -> Result<(), Failure> {
        self.file = File::Abandoned;
        let verb = if self.args.write { "replace" } else { "read" };
        self.console
            .fail(&format!("cannot {verb} {}: {error}", source.name()))
    }

    pub fn finish(&mut self) -> Result<(), Failure> {
        self.console.finish()?;
        let (changed, files) = (self.changed, count(self.console.sources(), "file"));
        match (self.args.write, self.args.check) {
            (true, _) => self.console.note(&format!("changed {changed} of {files}")),
            (_, true) if changed > 0 => self.console.note(&format!(
                "`fhir fmt --write` would change {changed} of {files}"
            )),
            _ => Ok(()),
        }
    }
}
