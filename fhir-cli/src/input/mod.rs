//! Turns the command's paths into one stream of resources.

mod event;
mod files;
mod foreign;
mod open;
mod spool;

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use fhir_core::Limits;
use fhir_core::stream::{Splitter, StreamError};
use fhir_core::unstable::split::{Position, Split};

use crate::context::Context;
use crate::output::Progress;
pub use event::{Event, Text};
use files::Listed;
pub use files::Source;
use foreign::is_foreign;
pub use open::{Fault, open};
use spool::Spool;

pub type Stored = fhir_core::unstable::split::Stored<'static>;

/// A larger resource is not held while it waits its turn, and a larger Bundle not at all.
const HELD_BYTES: usize = 8 << 20;

/// Every resource of every source.
pub struct Input<'a> {
    listed: std::vec::IntoIter<Listed>,
    current: Option<Reading>,
    limits: &'a Limits,
    progress: &'a Progress,
    /// The size of the sources that are done.
    passed: u64,
}

struct Reading {
    source: Arc<Source>,
    splitter: Splitter<Box<dyn Read + Send>>,
    gzipped: bool,
    progress: Arc<AtomicU64>,
    /// A text that was read to see whether the file is FHIR.
    first: Option<Text>,
}

impl<'a> Input<'a> {
    pub fn new(paths: &[PathBuf], context: &'a Context) -> Self {
        let Context {
            limits, progress, ..
        } = context;
        let listed = files::list(paths);
        let sizes = listed.iter().map(|listed| match listed {
            Listed::File(source) => source.size,
            _ => Some(0),
        });
        progress.expect(sizes.sum());
        Self {
            listed: listed.into_iter(),
            current: None,
            limits,
            progress,
            passed: 0,
        }
    }

    /// Opens a source. `None` if it was found in a folder and is JSON or XML of another kind.
    fn begin(&self, source: &Arc<Source>) -> io::Result<Option<Reading>> {
        let mut reading = Reading::open(source, self.limits)?;
        if !source.found {
            return Ok(Some(reading));
        }
        let foreign = |text: &Text| is_foreign(text, self.limits);
        reading.first = reading.next(self.limits);
        if reading.first.take_if(|first| foreign(first)).is_none() {
            return Ok(Some(reading));
        }
        match std::iter::from_fn(|| reading.next(self.limits)).all(|text| foreign(&text)) {
            true => Ok(None),
            false => Reading::open(source, self.limits).map(Some),
        }
    }
}

impl Iterator for Input<'_> {
    type Item = Event<Text>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(reading) = &mut self.current {
                let text = reading.next(self.limits);
                let reached = self.passed + reading.progress.load(Ordering::Relaxed);
                self.progress.reach(reached);
                if let Some(text) = text {
                    return Some(Event::Resource(Arc::clone(&reading.source), text));
                }
                (self.current, self.passed) = (None, reached);
                return Some(Event::End);
            }
            let source = match self.listed.next()? {
                Listed::File(source) => Arc::new(source),
                Listed::Skipped(path, why) => return Some(Event::Skipped(path, why)),
                Listed::Failed(message) => return Some(Event::Failed(message)),
            };
            match self.begin(&source) {
                Ok(Some(reading)) => self.current = Some(reading),
                Ok(None) => {
                    self.passed += source.size.unwrap_or(0);
                    let why = match source.extension().as_str() {
                        "xml" => "not FHIR, as its root element is no resource",
                        _ => "not FHIR, as it has no resourceType",
                    };
                    return Some(Event::Skipped(source.path.clone(), why));
                }
                Err(error) => {
                    return Some(Event::Failed(format!(
                        "cannot read {}: {error}",
                        source.name()
                    )));
                }
            }
        }
    }
}

impl Reading {
    fn open(source: &Arc<Source>, limits: &Limits) -> io::Result<Self> {
        let open::Opened {
            reader,
            gzipped,
            progress,
        } = open(source, limits.decompressed_bytes)?;
        let splitter = Splitter::with_limits(reader, limits).taking_xml();
        Ok(Self {
            source: Arc::clone(source),
            splitter,
            gzipped,
            progress,
            first: None,
        })
    }

    fn next(&mut self, limits: &Limits) -> Option<Text> {
        if self.first.is_some() {
            return self.first.take();
        }
        Some(
            match self.splitter.split(HELD_BYTES.min(limits.resource_bytes))? {
                Ok(Split::Held(piece)) => Text::Held(
                    piece,
                    self.source.size.is_none() && !self.splitter.has_text(),
                ),
                Ok(Split::Large(start)) => self
                    .store(start, limits)
                    .map_or_else(Text::Refused, Text::Stored),
                Err(error) => Text::Refused(error),
            },
        )
    }

    fn store(&mut self, start: Position, limits: &Limits) -> Result<Stored, StreamError> {
        if self.source.size.is_some() && !self.gzipped && self.splitter.is_utf8() {
            let length = self.splitter.drain(&mut io::sink())?;
            return Ok(Stored::new(
                File::open(&self.source.path)?,
                start.offset,
                length,
                start,
            ));
        }
        let mut spool = Spool::new(limits)?;
        self.splitter.drain(&mut spool)?;
        spool.finish(start)
    }
}
