//! The text of one resource or entry, with its place in the input.

use std::io::Read;

use super::encoding::HALF_CHARACTER;
use super::error::{StreamError, StreamErrorKind};
use super::input::{Input, Position, Window, is_blank};
use super::locate;
use crate::base::{Limits, ReadError, Report};
use crate::format::Format;

/// The text of one resource or entry, not yet read as JSON.
///
/// It owns its text, so it can be sent to another thread.
#[derive(Clone, Debug)]
pub struct Piece {
    bytes: Vec<u8>,
    start: Position,
    format: Format,
    /// How many segments of a path lead to this text.
    outer: usize,
}

impl Piece {
    #[doc(hidden)]
    pub fn new(mut bytes: Vec<u8>, start: Position) -> Self {
        let blanks = bytes
            .iter()
            .rev()
            .take_while(|&&byte| is_blank(byte))
            .count();
        bytes.truncate(bytes.len() - blanks);
        Self {
            bytes,
            start,
            format: Format::Json,
            outer: 0,
        }
    }

    pub(crate) fn in_format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// This piece as an entry, in which [`locate`](Self::locate) finds paths that start at its Bundle.
    #[doc(hidden)]
    pub fn into_entry(self) -> Self {
        Self { outer: 1, ..self }
    }

    #[doc(hidden)]
    pub fn format(&self) -> Format {
        self.format
    }

    /// All of `reader` as one piece, in UTF-8.
    pub(crate) fn of_all(reader: &mut dyn Read, limits: &Limits) -> Result<Self, StreamError> {
        let input = &mut Input {
            window: &mut Window::new(Position::START),
            reader,
        };
        input.skip_blanks()?;
        let (start, format) = (input.position(), Format::of(input.text()));
        input.check_declaration()?;
        while input.text().len() <= limits.resource_bytes && input.fill()? {}
        if input.text().len() > limits.resource_bytes {
            return Err(StreamError::too_large(start, limits.resource_bytes));
        }
        Ok(Self::new(input.take(input.text().len()), start).in_format(format))
    }

    /// This piece, unless it is larger than `limits` allow.
    #[doc(hidden)]
    pub fn within(self, limits: &Limits) -> Result<Self, StreamError> {
        match self.bytes.len() <= limits.resource_bytes {
            true => Ok(self),
            false => Err(StreamError::too_large(self.start, limits.resource_bytes)),
        }
    }

    /// The line on which it starts, from 1.
    pub fn line(&self) -> usize {
        self.start.line
    }

    /// The column at which it starts, in characters from 1.
    pub fn column(&self) -> usize {
        self.start.column
    }

    #[doc(hidden)]
    pub fn start(&self) -> Position {
        self.start
    }

    /// `report`, which is about this piece, with each issue at its line and column in the whole input.
    ///
    /// Validation knows only paths. This finds them in the text, in one pass for all of them.
    pub fn locate(&self, mut report: Report) -> Report {
        if !report.is_empty() {
            let issues: Vec<_> = report.issues.iter().collect();
            let offsets = locate::offsets(self.format, &self.bytes, &issues, self.outer);
            let offsets: Vec<u64> = offsets.into_iter().map(|offset| offset as u64).collect();
            // Reading from a slice cannot fail.
            let _ = locate::place(
                &mut report.issues,
                &offsets,
                self.start,
                &mut self.bytes.as_slice(),
            );
        }
        report
    }

    /// Reads the text with `read`, and gives what that reports its places in the whole input.
    pub(crate) fn read<T>(
        &self,
        read: impl FnOnce(&str) -> Result<(T, Report), ReadError>,
    ) -> Result<(T, Report), StreamError> {
        match read(self.text()?) {
            Ok((value, dropped)) => Ok((value, self.locate(dropped))),
            Err(error) => Err(StreamError::refused(self.line(), self.locate(error.into()))),
        }
    }

    /// The text, unchecked. Input in UTF-16 has been converted to UTF-8.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The text.
    ///
    /// # Errors
    /// If it is not UTF-8, as when it was saved as Latin-1.
    pub fn text(&self) -> Result<&str, StreamError> {
        Self::text_at(&self.bytes, self.start)
    }

    pub(super) fn text_at(bytes: &[u8], start: Position) -> Result<&str, StreamError> {
        std::str::from_utf8(bytes).map_err(|error| {
            let (good, bad) = bytes.split_at(error.valid_up_to());
            let byte = bad.first().copied().unwrap_or_default();
            let message = match error.error_len() {
                None if byte != HALF_CHARACTER => {
                    "the text ends inside a character: it was cut off, \
                    so copy or export it again"
                        .to_owned()
                }
                _ => format!(
                    "byte 0x{byte:02X} is not UTF-8: the text is damaged, or in Latin-1 or \
                     Windows-1252. Save it as UTF-8, or convert it with `iconv -f cp1252 -t utf-8`"
                ),
            };
            StreamError::new(StreamErrorKind::Encoding, start.after(good), message)
        })
    }
}
