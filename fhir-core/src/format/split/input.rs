//! A window on the input, as UTF-8, that knows its line and column.

use std::io::{self, Read};

use super::encoding::{Converter, DECLARATION_BYTES, Encoding, read_some, refused_encoding};
use super::error::{StreamError, StreamErrorKind};
use crate::base::TextPosition;

/// The first read is small, so that a small file costs few pages of memory.
const FIRST_READ: usize = 8 * 1024;
const LATER_READS: usize = 128 * 1024;

/// A place in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// Bytes from the start. They are the input's own bytes if that is UTF-8.
    pub offset: u64,
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
}

impl Position {
    /// The start of a text.
    pub const START: Self = Self {
        offset: 0,
        line: 1,
        column: 1,
    };

    pub(crate) fn location(self) -> TextPosition {
        let offset = usize::try_from(self.offset).unwrap_or(usize::MAX);
        TextPosition {
            line: self.line,
            column: self.column,
            offset,
        }
    }

    /// The place that is reached by passing over `text`.
    pub fn after(mut self, mut text: &[u8]) -> Self {
        self.offset += text.len() as u64;
        if let Some(last) = memchr::memrchr(b'\n', text) {
            let (lines, rest) = text.split_at(last + 1);
            self.line = self
                .line
                .saturating_add(memchr::memchr_iter(b'\n', lines).count());
            self.column = 1;
            text = rest;
        }
        let characters = match text.is_ascii() {
            true => text.len(),
            false => text.iter().filter(|&&byte| byte & 0xC0 != 0x80).count(),
        };
        self.column = self.column.saturating_add(characters);
        self
    }
}

/// Text that has been read and not yet used.
pub(super) struct Window {
    /// `buffer[start..end]` is the text. What follows it is room for the next read.
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    position: Position,
    encoding: Encoding,
    converter: Option<Converter>,
    begun: bool,
    ended: bool,
}

/// A window together with its reader. Only the reader's owner is generic.
pub(super) struct Input<'a> {
    pub(super) window: &'a mut Window,
    pub(super) reader: &'a mut dyn Read,
}

impl Window {
    pub(crate) fn new(position: Position) -> Self {
        Self {
            buffer: Vec::new(),
            start: 0,
            end: 0,
            position,
            encoding: Encoding::Utf8,
            converter: None,
            begun: false,
            ended: false,
        }
    }

    /// A window on text that is UTF-8 already, whatever it declares.
    pub(super) fn on_utf8(position: Position) -> Self {
        Self {
            begun: true,
            ..Self::new(position)
        }
    }

    /// Whether more than white space has been read and not yet used.
    pub(super) fn has_text(&self) -> bool {
        !self.buffer[self.start..self.end]
            .iter()
            .all(|&byte| is_blank(byte))
    }

    pub(super) fn is_converted(&self) -> bool {
        self.converter.is_some()
    }
}

impl Input<'_> {
    /// Where [`Self::text`] starts.
    pub(super) fn position(&self) -> Position {
        self.window.position
    }

    pub(super) fn text(&self) -> &[u8] {
        &self.window.buffer[self.window.start..self.window.end]
    }

    /// Moves past the first `length` bytes of [`Self::text`].
    pub(super) fn consume(&mut self, length: usize) {
        self.window.position = self.window.position.after(&self.text()[..length]);
        self.window.start += length;
    }

    /// Moves past the first `length` bytes and returns them.
    pub(super) fn take(&mut self, length: usize) -> Vec<u8> {
        let start = self.window.start;
        self.consume(length);
        let window = &mut *self.window;
        if start > 0 || length < 8 * LATER_READS {
            return window.buffer[start..start + length].to_vec();
        }
        // A large text takes the buffer with it, so that it is not held twice.
        let rest = window.buffer[length..window.end].to_vec();
        (window.start, window.end) = (0, rest.len());
        let mut text = std::mem::replace(&mut window.buffer, rest);
        text.truncate(length);
        text
    }

    /// Makes [`Self::text`] longer. False at the end of the input.
    pub(super) fn fill(&mut self) -> io::Result<bool> {
        let before = self.text().len();
        if !self.window.begun {
            self.begin()?;
        }
        while self.text().len() == before && !self.window.ended {
            self.read()?;
        }
        Ok(self.text().len() > before)
    }

    /// The byte at `index` of the text, which is read if need be.
    pub(super) fn peek(&mut self, index: usize) -> io::Result<Option<u8>> {
        while self.text().len() <= index && self.fill()? {}
        Ok(self.text().get(index).copied())
    }

    /// Moves past white space, and returns the byte after it.
    pub(super) fn skip_blanks(&mut self) -> io::Result<Option<u8>> {
        loop {
            self.consume(
                self.text()
                    .iter()
                    .take_while(|&&byte| is_blank(byte))
                    .count(),
            );
            if !self.text().is_empty() || !self.fill()? {
                return Ok(self.text().first().copied());
            }
        }
    }

    /// Checks the start of an XML document, which has been reached by passing white space.
    pub(super) fn check_declaration(&mut self) -> Result<(), StreamError> {
        self.peek("<?xml".len())?;
        let at = self.position();
        if (at.line, at.column) != (1, 1) && self.text().starts_with(b"<?xml ") {
            let message = crate::format::xml::LATE_DECLARATION;
            return Err(StreamError::new(StreamErrorKind::Syntax, at, message));
        }
        match self.window.encoding {
            Encoding::Refused(cause) => Err(refused_encoding(cause)),
            _ => Ok(()),
        }
    }

    fn begin(&mut self) -> io::Result<()> {
        self.window.begun = true;
        let wanted = |head: &[u8]| match head {
            [b'<', b'?', ..] if !head.contains(&b'>') => DECLARATION_BYTES,
            _ => 3,
        };
        while self.text().len() < wanted(self.text()) && !self.window.ended {
            self.read()?;
        }
        let (encoding, mark) = Encoding::detect(self.text());
        self.window.start += mark;
        self.window.position.offset += mark as u64;
        self.window.encoding = encoding;
        if !matches!(encoding, Encoding::Utf8 | Encoding::Refused(_)) {
            self.window.converter = Some(Converter::new(encoding, self.text().to_vec()));
            self.window.start = self.window.end;
            self.window.ended = false;
        }
        Ok(())
    }

    fn read(&mut self) -> io::Result<()> {
        let window = &mut *self.window;
        if window.start > 0 {
            window.buffer.copy_within(window.start..window.end, 0);
            (window.start, window.end) = (0, window.end - window.start);
        }
        if let Some(converter) = &mut window.converter {
            window.buffer.truncate(window.end);
            window.ended = !converter.read(self.reader, &mut window.buffer)?;
            window.end = window.buffer.len();
            return Ok(());
        }
        let small = window.position.offset + (window.end as u64) < FIRST_READ as u64;
        let room = if small {
            FIRST_READ
        } else {
            window.end + LATER_READS
        };
        if window.buffer.len() < room {
            window.buffer.resize(room, 0);
        } else if window.buffer.len() > room + 8 * LATER_READS {
            window.buffer.truncate(room);
            window.buffer.shrink_to_fit();
        }
        let count = read_some(self.reader, &mut window.buffer[window.end..room])?;
        window.end += count;
        window.ended = count == 0;
        Ok(())
    }
}

/// White space, in JSON and in XML.
pub(super) fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\n' | b'\r' | b'\t')
}
