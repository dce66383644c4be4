//! Between text and typed values.

mod fault;
#[cfg(feature = "packages")]
mod gzip;
pub mod json;
mod lazy_path;
pub mod serde;
pub mod split;
mod unread;
pub mod xml;

pub(crate) use fault::READER_RULES;
#[cfg(feature = "packages")]
pub use gzip::Gunzip;
pub use lazy_path::LazyPath;
pub use unread::UnreadPaths;

use crate::base::{Limits, ReadError, Report};
use crate::model::Field;

/// What to do about input that a type cannot hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Refuse the text, naming every problem.
    Strict,
    /// Leave it out and say so.
    Lenient,
    /// Leave it out and say so, but keep a blank for a list's item, so that the validator's indices
    /// are the input's. The value must not be handed to a user unless there were no problems.
    Validate,
}

/// One of FHIR's formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Json,
    Xml,
}

impl Format {
    /// The format of a text in UTF-8 that starts with `head`. What is neither is broken JSON.
    pub fn of(head: &[u8]) -> Self {
        let text = head.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(head);
        match text.trim_ascii_start() {
            [b'<', ..] => Self::Xml,
            _ => Self::Json,
        }
    }

    /// Reads `text` as a new value of `field`, and returns what was left out.
    pub fn read(
        self,
        field: &mut dyn Field,
        text: &str,
        mode: Mode,
        limits: &Limits,
    ) -> Result<Report, ReadError> {
        match self {
            Self::Json => json::read(field, text, mode, limits, None),
            Self::Xml => xml::read(field, text, mode, limits),
        }
    }
}
