//! Cuts any file of JSON resources into the text of each.

use std::io::{self, Read, Write};

use super::encoding::other_format;
use super::error::{StreamError, StreamErrorKind};
use super::extent::{Enclosure, End, Extent, line_length};
use super::input::{Input, Position, Window};
use super::items::Items;
use super::piece::Piece;
use crate::base::Limits;
use crate::format::Format;

/// Cuts an input into the text of each resource, whichever way the file was saved.
///
/// The content decides: one resource, NDJSON, resources one after another, or an array of them, in
/// UTF-8 or UTF-16, with or without a byte-order mark. A broken line is a piece of its own, and the
/// lines after it are unharmed. Only the current piece is held in memory, and the input needs no
/// buffer of its own.
///
/// ```
/// # use fhir_core as fhir_resources;
/// use fhir_resources::stream::Splitter;
///
/// let file = "{\"resourceType\": \"Patient\"}\r\n\r\n{\"resourceType\": \"Device\"}";
/// let lines: Vec<usize> = Splitter::new(file.as_bytes()).map(|piece| piece.unwrap().line()).collect();
/// assert_eq!(lines, [1, 3]);
/// ```
pub struct Splitter<R> {
    reader: R,
    window: Window,
    cutter: Cutter,
}

/// A piece, or the start of one that is too large to hold.
pub enum Split {
    /// The text of a resource.
    Held(Piece),
    /// [`Splitter::drain`] gives the text; otherwise it is passed over.
    Large(Position),
}

impl<R: Read> Splitter<R> {
    /// Splits `reader` under the default limits.
    pub fn new(reader: R) -> Self {
        Self::with_limits(reader, &Limits::default())
    }

    /// Splits `reader`. A resource larger than `limits` allow is an error, and is passed over.
    pub fn with_limits(reader: R, limits: &Limits) -> Self {
        let cutter = Cutter {
            most: limits.resource_bytes,
            state: SplitterState::Start,
            among_lines: false,
            by_line_until: 0,
            large: None,
            any: false,
            takes_xml: false,
        };
        Self {
            reader,
            window: Window::new(Position::START),
            cutter,
        }
    }

    /// Gives a document in XML as one piece, where it would refuse it.
    #[doc(hidden)]
    pub fn taking_xml(mut self) -> Self {
        self.cutter.takes_xml = true;
        self
    }

    /// The next piece, unless it is longer than about `hold`.
    #[doc(hidden)]
    pub fn split(&mut self, hold: usize) -> Option<Result<Split, StreamError>> {
        let input = &mut Input {
            window: &mut self.window,
            reader: &mut self.reader,
        };
        let split = self.cutter.next(input, hold).map_err(|error| {
            (self.cutter.state, self.cutter.any) = (SplitterState::Done, true);
            error.or_at(input.position())
        });
        split.transpose()
    }

    /// Copies the text of the [`Split::Large`] that was just returned, and gives its length.
    #[doc(hidden)]
    pub fn drain(&mut self, sink: &mut dyn Write) -> Result<u64, StreamError> {
        let input = &mut Input {
            window: &mut self.window,
            reader: &mut self.reader,
        };
        let start = input.position();
        self.cutter.drain(input, sink).map_err(|error| {
            (self.cutter.state, self.cutter.any) = (SplitterState::Done, true);
            StreamError::from(error).or_at(input.position())
        })?;
        Ok(input.position().offset - start.offset)
    }

    /// Whether the offsets of positions are the input's own.
    #[doc(hidden)]
    pub fn is_utf8(&self) -> bool {
        !self.window.is_converted()
    }

    /// Whether the next piece has begun to arrive. If not, asking for it may mean a long wait.
    #[doc(hidden)]
    pub fn has_text(&self) -> bool {
        self.window.has_text()
    }

    /// Whether the last piece was an item of an array.
    #[doc(hidden)]
    pub fn in_array(&self) -> bool {
        matches!(self.cutter.state, SplitterState::Array(_))
    }
}

impl<R: Read> Iterator for Splitter<R> {
    type Item = Result<Piece, StreamError>;

    fn next(&mut self) -> Option<Self::Item> {
        let most = self.cutter.most;
        Some(self.split(most)?.and_then(|split| match split {
            Split::Held(piece) if piece.as_bytes().len() <= most => Ok(piece),
            Split::Held(piece) => Err(StreamError::too_large(piece.start(), most)),
            Split::Large(start) => Err(StreamError::too_large(start, most)),
        }))
    }
}

impl<R> std::fmt::Debug for Splitter<R> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Splitter").finish_non_exhaustive()
    }
}

#[derive(Clone, Copy)]
enum SplitterState {
    Start,
    Between,
    Array(Items),
    /// The rest of the input is one document.
    Xml,
    Done,
}

struct Cutter {
    most: usize,
    state: SplitterState,
    /// The last resource stood on one line.
    among_lines: bool,
    /// The text before this offset is known to hold an open line, and is not searched twice.
    by_line_until: u64,
    /// The search through a value that is too large to hold.
    large: Option<Extent>,
    any: bool,
    takes_xml: bool,
}

impl Cutter {
    fn next(&mut self, input: &mut Input, hold: usize) -> Result<Option<Split>, StreamError> {
        let Some(first) = self.advance(input)? else {
            if !std::mem::replace(&mut self.any, true) {
                return Err(StreamError::empty());
            }
            return Ok(None);
        };
        self.any = true;
        let start = input.position();
        let setting = match self.state {
            SplitterState::Xml if input.peek(hold)?.is_some() => {
                return Ok(Some(Split::Large(start)));
            }
            SplitterState::Xml => {
                self.state = SplitterState::Done;
                let piece = Piece::new(input.take(input.text().len()), start);
                return Ok(Some(Split::Held(piece.in_format(Format::Xml))));
            }
            SplitterState::Array(_) => Enclosure::Nested,
            _ if start.offset < self.by_line_until => Enclosure::OneLine,
            _ if self.among_lines => Enclosure::AmongLines,
            _ => Enclosure::Alone,
        };
        if setting == Enclosure::AmongLines
            && let Some(length) = line_length(input.text()).filter(|length| *length <= hold)
        {
            return Ok(Some(Split::Held(Piece::new(input.take(length), start))));
        }
        let mut extent = Extent::new(setting, first, start.column.saturating_sub(1));
        let Some(end) = extent.find(input, 0, hold)? else {
            self.large = Some(extent);
            return Ok(Some(Split::Large(start)));
        };
        if first == b'{' && setting != Enclosure::Nested {
            self.among_lines = extent.is_line();
        }
        let length = match end {
            End::At(length) => length,
            End::Broken(length) => {
                // With the byte that is wrong, the reader can say what is wrong.
                let cut_off = input.text().len() == length;
                self.state = if cut_off {
                    SplitterState::Done
                } else {
                    SplitterState::Array(Items::Lost)
                };
                length + usize::from(!cut_off)
            }
            End::OpenLine { length, searched } => {
                self.among_lines = true;
                self.by_line_until = start.offset + searched as u64;
                length
            }
        };
        Ok(Some(Split::Held(Piece::new(input.take(length), start))))
    }

    /// Moves to the first byte of the next value.
    fn advance(&mut self, input: &mut Input) -> Result<Option<u8>, StreamError> {
        if !matches!(self.state, SplitterState::Done) {
            self.drain(input, &mut io::sink())?;
        }
        loop {
            match &mut self.state {
                SplitterState::Done | SplitterState::Xml => return Ok(None),
                SplitterState::Array(items) => match items.advance(input)? {
                    Some(first) => return Ok(Some(first)),
                    None => {
                        input.consume(1);
                        self.state = SplitterState::Between;
                    }
                },
                SplitterState::Start => {
                    self.state = SplitterState::Between;
                    input.skip_blanks()?;
                    input.peek(3)?;
                    let is_text = !input.text().iter().take(4).any(|byte| *byte == 0);
                    if self.takes_xml && is_text && Format::of(input.text()) == Format::Xml {
                        input.check_declaration()?;
                        self.state = SplitterState::Xml;
                        return Ok(Some(b'<'));
                    }
                    if let Some(message) = other_format(input.text()) {
                        return Err(StreamError::new(
                            StreamErrorKind::NotJson,
                            input.position(),
                            message,
                        ));
                    }
                }
                SplitterState::Between => match input.skip_blanks()? {
                    Some(b'[') if !self.among_lines => {
                        input.consume(1);
                        self.state = SplitterState::Array(Items::First);
                    }
                    // Files that were joined keep their byte-order marks.
                    Some(0xEF)
                        if input.peek(2)?.is_some()
                            && input.text().starts_with(b"\xEF\xBB\xBF") =>
                    {
                        input.consume(3);
                    }
                    next => return Ok(next),
                },
            }
        }
    }

    fn drain(&mut self, input: &mut Input, sink: &mut dyn Write) -> io::Result<()> {
        if let SplitterState::Xml = self.state {
            self.state = SplitterState::Done;
            while input.peek(0)?.is_some() {
                sink.write_all(input.text())?;
                input.consume(input.text().len());
            }
        }
        let Some(mut extent) = self.large.take() else {
            return Ok(());
        };
        match (extent.drain(input, sink)?, self.state) {
            (End::Broken(_), _) => self.state = SplitterState::Array(Items::Lost),
            (_, SplitterState::Between) => self.among_lines = extent.is_line(),
            _ => {}
        }
        Ok(())
    }
}
