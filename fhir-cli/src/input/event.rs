//! What reading the command's paths gives.

use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use fhir_core::Limits;
use fhir_core::stream::{Piece, StreamError};

use super::{Source, Stored};
use crate::pipeline::Job;

/// What the input holds, in order.
pub enum Event<T> {
    /// A resource, or what became of it.
    Resource(Arc<Source>, T),
    /// The source that is open could not be read any further.
    Broke(String),
    /// The end of a source that was opened.
    End,
    /// A file in a folder that is not FHIR, and why not.
    Skipped(PathBuf, &'static str),
    /// A path could not be opened.
    Failed(String),
}

impl<T> Event<T> {
    /// Works on a resource. An I/O error means that the work could not be done.
    pub fn map<U>(self, work: impl FnOnce(&Source, T) -> io::Result<U>) -> Event<U> {
        match self {
            Self::Resource(source, text) => match work(&source, text) {
                Ok(result) => Event::Resource(source, result),
                Err(error) => Event::Broke(format!("cannot read {}: {error}", source.name())),
            },
            Self::Broke(message) => Event::Broke(message),
            Self::End => Event::End,
            Self::Skipped(path, why) => Event::Skipped(path, why),
            Self::Failed(message) => Event::Failed(message),
        }
    }
}

/// The text of one resource.
pub enum Text {
    /// With whether the next may be long in coming.
    Held(Piece, bool),
    Stored(Stored),
    Refused(StreamError),
}

impl Text {
    /// The whole text in memory.
    pub fn load(self, limits: &Limits) -> Result<Piece, StreamError> {
        match self {
            Self::Held(piece, _) => piece.within(limits),
            Self::Stored(stored) => stored.load(limits),
            Self::Refused(error) => Err(error),
        }
    }
}

impl Job for Event<Text> {
    fn bytes(&self) -> usize {
        match self {
            Self::Resource(_, Text::Held(piece, _)) => piece.as_bytes().len(),
            Self::Resource(_, Text::Stored(_)) => usize::MAX,
            _ => 0,
        }
    }

    fn pauses(&self) -> bool {
        matches!(self, Self::Resource(_, Text::Held(_, true)))
    }
}
