//! Cuts a Bundle into the text of each entry, and the envelope around them.

use std::io::Read;

use super::encoding::other_format;
use super::error::{StreamError, StreamErrorKind};
use super::extent::{Enclosure, End, Extent};
use super::input::{Input, Position, Window, is_blank};
use super::items::Items;
use super::piece::Piece;
use super::xml_entries::XmlFrame;
use crate::base::{Limits, ReadError, Report};
use crate::format::{Format, LazyPath, Mode, json, xml};
use crate::model::NodeMut;

/// Gives the text of each of a Bundle's entries, in JSON or XML.
pub struct EntrySplitter<R> {
    reader: R,
    window: Window,
    frame: Frame,
    /// Takes over if the text turns out to be XML.
    xml: Option<XmlFrame>,
}

/// What is needed, besides its text, to read an entry.
#[derive(Clone)]
pub enum EntryFormat {
    Json,
    /// The Bundle's start tag, which declares the namespaces.
    Xml(String),
}

impl EntryFormat {
    pub fn format(&self) -> Format {
        match self {
            Self::Json => Format::Json,
            Self::Xml(_) => Format::Xml,
        }
    }

    /// Reads `text` into a blank entry, which is at `place`, and says what it would in its Bundle.
    pub fn read(
        &self,
        entry: NodeMut<'_>,
        text: &str,
        mode: Mode,
        limits: &Limits,
        place: &LazyPath<'_>,
    ) -> Result<Report, ReadError> {
        self.read_reached(entry, text, mode, limits, place, None)
    }

    /// The same, but JSON is read only as far as `reach`.
    pub(crate) fn read_reached(
        &self,
        entry: NodeMut<'_>,
        text: &str,
        mode: Mode,
        limits: &Limits,
        place: &LazyPath<'_>,
        reach: Option<&json::Reach>,
    ) -> Result<Report, ReadError> {
        let limits = &Limits {
            depth: limits.depth.saturating_sub(2),
            ..limits.clone()
        };
        match self {
            Self::Json => json::read_node_reached(entry, text, mode, limits, Some(place), reach),
            Self::Xml(root_tag) => xml::read_entry(entry, root_tag, text, mode, limits, place),
        }
    }
}

/// What was around the entries.
#[derive(Debug)]
pub struct Envelope {
    /// The Bundle's text, with `"entry":[]` or `<entry/>` in the place of its entries.
    pub piece: Piece,
    /// Where the entries were taken out, if there were any.
    pub gap: Option<EntriesPlace>,
    /// The value of `resourceType`, if it has one that is a string.
    pub resource_type: Option<String>,
    /// Whether `entry` stands twice. The second is still in the text.
    pub repeats_entry: bool,
}

impl Envelope {
    /// Where the byte at `offset` of the envelope's text is in the input.
    pub fn offset_in_input(&self, offset: usize) -> u64 {
        match self.gap {
            Some(gap) if offset >= gap.close => gap.resumes.offset + (offset - gap.close) as u64,
            _ => self.piece.start().offset + offset as u64,
        }
    }
}

/// The place of the entries in an [`Envelope`].
#[derive(Clone, Copy, Debug)]
pub struct EntriesPlace {
    /// The offset of the key `entry`, or of the `<entry/>`.
    pub key: usize,
    /// The offset of the `]`, or of what follows the `<entry/>`.
    pub close: usize,
    /// Where that is in the input.
    pub resumes: Position,
}

impl<R: Read> EntrySplitter<R> {
    /// Splits the Bundle in `reader`, whose first byte is at `start`.
    pub fn new(reader: R, start: Position, limits: &Limits) -> Self {
        let frame = Frame {
            most: limits.resource_bytes,
            state: BundleState::Head,
            start,
            head: Vec::new(),
            key: None,
            resource_type: None,
            repeats_entry: false,
            large: None,
            envelope: None,
        };
        Self {
            reader,
            window: Window::new(start),
            frame,
            xml: None,
        }
    }

    /// The same for text that has been converted to UTF-8, whatever it declares.
    pub fn on_utf8(reader: R, start: Position, limits: &Limits) -> Self {
        Self {
            window: Window::on_utf8(start),
            ..Self::new(reader, start, limits)
        }
    }

    /// The resource's type, once it has been passed.
    pub fn resource_type(&self) -> Option<&str> {
        let of_xml = self.xml.as_ref().map(|xml| &xml.resource_type);
        of_xml.unwrap_or(&self.frame.resource_type).as_deref()
    }

    /// How to read the entries, once the first has been given.
    pub fn format(&self) -> EntryFormat {
        let of_xml = |xml: &XmlFrame| EntryFormat::Xml(xml.root_tag.clone());
        self.xml.as_ref().map_or(EntryFormat::Json, of_xml)
    }

    /// The envelope, once the entries have ended without an error that stops the reading.
    pub fn take_envelope(&mut self) -> Option<Envelope> {
        let of_xml = self.xml.as_mut().map(|xml| &mut xml.envelope);
        of_xml.unwrap_or(&mut self.frame.envelope).take()
    }
}

impl<R: Read> Iterator for EntrySplitter<R> {
    type Item = Result<Piece, StreamError>;

    fn next(&mut self) -> Option<Self::Item> {
        let input = &mut Input {
            window: &mut self.window,
            reader: &mut self.reader,
        };
        let mut next = || {
            if matches!(self.frame.state, BundleState::Head) && input.skip_blanks()? == Some(b'<') {
                self.frame.state = BundleState::Done;
                input.check_declaration()?;
                self.xml = Some(XmlFrame::new(input.position(), self.frame.most));
            }
            match &mut self.xml {
                Some(xml) => xml.next(input),
                None => self.frame.next(input),
            }
        };
        let next = next().map_err(|error| {
            if self.frame.large.is_none() {
                self.frame.state = BundleState::Done;
            }
            error.or_at(input.position())
        });
        next.transpose()
    }
}

#[derive(Clone, Copy)]
enum BundleState {
    Head,
    Entries(Items),
    Done,
}

struct Frame {
    most: usize,
    state: BundleState,
    start: Position,
    /// The text up to the `[` of the entries.
    head: Vec<u8>,
    key: Option<usize>,
    resource_type: Option<String>,
    repeats_entry: bool,
    /// The search through an entry that is too large.
    large: Option<Extent>,
    envelope: Option<Envelope>,
}

/// Where a walk over the Bundle's keys stopped, as a length of the text at hand.
enum KeyScan {
    /// Just inside the `[` of the entries.
    Entries(usize),
    /// At the end of the input, or just past something that is not JSON.
    Rest(usize),
}

impl Frame {
    fn next(&mut self, input: &mut Input) -> Result<Option<Piece>, StreamError> {
        if let BundleState::Head = self.state {
            self.open(input)?;
        }
        let BundleState::Entries(items) = &mut self.state else {
            return Ok(None);
        };
        if let Some(mut extent) = self.large.take()
            && let End::Broken(_) = extent.drain(input, &mut std::io::sink())?
        {
            *items = Items::Lost;
        }
        let Some(first) = items.advance(input)? else {
            let walk = self.walk(input, 1)?;
            self.close(input, walk);
            return Ok(None);
        };
        let start = input.position();
        let mut extent = Extent::new(Enclosure::Nested, first, 0);
        let length = match extent.find(input, 0, self.most)? {
            Some(End::At(length) | End::OpenLine { length, .. }) => length,
            Some(End::Broken(length)) => {
                *items = Items::Lost;
                input.text().len().min(length + 1)
            }
            None => {
                self.large = Some(extent);
                return Err(StreamError::too_large(start, self.most));
            }
        };
        Ok(Some(Piece::new(input.take(length), start)))
    }

    fn open(&mut self, input: &mut Input) -> Result<(), StreamError> {
        let first = input.skip_blanks()?;
        self.start = input.position();
        input.peek(3)?;
        if let Some(message) = other_format(input.text()) {
            return Err(StreamError::new(
                StreamErrorKind::NotJson,
                self.start,
                message,
            ));
        }
        let walk = match first {
            None => return Err(StreamError::empty()),
            Some(b'{') => self.walk(input, 1)?,
            Some(_) => past_fault(input, 0)?,
        };
        match walk {
            KeyScan::Entries(length) => {
                self.head = input.take(length);
                self.state = BundleState::Entries(Items::First);
            }
            KeyScan::Rest(_) => self.close(input, walk),
        }
        Ok(())
    }

    fn close(&mut self, input: &mut Input, walk: KeyScan) {
        let (KeyScan::Entries(length) | KeyScan::Rest(length)) = walk;
        let mut text = std::mem::take(&mut self.head);
        let gap = self.key.map(|key| EntriesPlace {
            key,
            close: text.len(),
            resumes: input.position(),
        });
        match text.is_empty() {
            true => text = input.take(length),
            false => text.append(&mut input.take(length)),
        }
        self.state = BundleState::Done;
        self.envelope = Some(Envelope {
            piece: Piece::new(text, self.start),
            gap,
            resource_type: self.resource_type.clone(),
            repeats_entry: self.repeats_entry,
        });
    }

    /// Passes over keys and values from `at`, which follows the `{` or the entries' `]`.
    fn walk(&mut self, input: &mut Input, mut at: usize) -> Result<KeyScan, StreamError> {
        let mut first = self.key.is_none();
        loop {
            let mut next = self.token(input, &mut at)?;
            if next == Some(b'}') {
                at += 1;
                self.token(input, &mut at)?;
                return past_fault(input, at);
            }
            if !std::mem::take(&mut first) {
                if next != Some(b',') {
                    return past_fault(input, at);
                }
                at += 1;
                next = self.token(input, &mut at)?;
            }
            let key = at;
            if next != Some(b'"') || !self.value(input, &mut at)? {
                return past_fault(input, at);
            }
            let name = short_string(&input.text()[key..at]);
            if self.token(input, &mut at)? != Some(b':') {
                return past_fault(input, at);
            }
            at += 1;
            let opens = self.token(input, &mut at)? == Some(b'[');
            if name.as_deref() == Some("entry") {
                let mut inside = at + 1;
                if self.key.is_some() {
                    self.repeats_entry = true;
                } else if opens && self.token(input, &mut inside)? != Some(b']') {
                    self.key = Some(key);
                    return Ok(KeyScan::Entries(at + 1));
                }
            }
            let value = at;
            if !self.value(input, &mut at)? {
                return past_fault(input, at);
            }
            if name.as_deref() == Some("resourceType") && self.resource_type.is_none() {
                self.resource_type = short_string(&input.text()[value..at]);
            }
        }
    }

    /// Moves `at` past white space and returns the byte there.
    fn token(&self, input: &mut Input, at: &mut usize) -> Result<Option<u8>, StreamError> {
        loop {
            match input.peek(*at)? {
                Some(_) if *at > self.most => {
                    return Err(StreamError::too_large(self.start, self.most));
                }
                Some(byte) if is_blank(byte) => *at += 1,
                other => return Ok(other),
            }
        }
    }

    /// Moves `at` past a value. False if that is broken.
    fn value(&self, input: &mut Input, at: &mut usize) -> Result<bool, StreamError> {
        let Some(first) = input.peek(*at)? else {
            return Ok(false);
        };
        let found = Extent::new(Enclosure::Nested, first, 0).find(input, *at, self.most)?;
        let end = found.ok_or_else(|| StreamError::too_large(self.start, self.most))?;
        let (End::At(length) | End::Broken(length) | End::OpenLine { length, .. }) = end;
        *at += length;
        Ok(matches!(end, End::At(_)))
    }
}

/// Ends the envelope soon after `at`: whatever is wrong there, the reader will name.
fn past_fault(input: &mut Input, at: usize) -> Result<KeyScan, StreamError> {
    let mut end = at + 16;
    while end < at + 20 && input.peek(end)?.is_some_and(|byte| byte & 0xC0 == 0x80) {
        end += 1;
    }
    Ok(KeyScan::Rest(end.min(input.text().len())))
}

/// The text of a JSON string, if that could be the name of an element or a type.
pub(super) fn short_string(json: &[u8]) -> Option<String> {
    crate::format::json::string_value(str::from_utf8(json).ok().filter(|json| json.len() < 512)?)
}
