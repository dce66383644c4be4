//! Cuts a Bundle in XML into the text of each entry, and the envelope around them.
//!
//! Well-formed XML is never cut in the wrong place. What is wrong with the rest is for the reader to say.

use memchr::{memchr, memchr3, memmem};

use super::entries::{EntriesPlace, Envelope};
use super::error::StreamError;
use super::input::{Input, Position, is_blank};
use super::piece::Piece;
use crate::format::Format;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Open,
    Close,
    Empty,
    /// A comment or a processing instruction.
    Remark,
    /// A CDATA section or a DOCTYPE.
    Other,
}

/// From a `<` to its `>`.
#[derive(Clone, Copy)]
struct Markup {
    kind: Kind,
    start: usize,
    end: usize,
}

impl Markup {
    /// The first that starts at `from` or later, if it ends within `text`.
    fn find(text: &[u8], from: usize) -> Option<Self> {
        let start = from + memchr(b'<', text.get(from..)?)?;
        let until = |opening: usize, closing: &[u8]| {
            let inside = start + opening;
            Some(inside + memmem::find(text.get(inside..)?, closing)? + closing.len())
        };
        let (kind, end) = match &text[start + 1..] {
            [b'/', ..] => (Kind::Close, start + memchr(b'>', &text[start..])? + 1),
            [b'?', ..] => (Kind::Remark, until(2, b"?>")?),
            [b'!', b'-', b'-', ..] => (Kind::Remark, until(4, b"-->")?),
            [b'!', b'[', ..] => (Kind::Other, until(3, b"]]>")?),
            [b'!', ..] => (Kind::Other, until(2, b">")?),
            _ => match tag_end(text, start)? {
                end if text[end - 2] == b'/' => (Kind::Empty, end),
                end => (Kind::Open, end),
            },
        };
        Some(Self { kind, start, end })
    }

    /// A tag's name, with its prefix.
    fn name(self, text: &[u8]) -> &[u8] {
        let inside = &text[self.start + 1 + usize::from(self.kind == Kind::Close)..self.end];
        let ends = |byte: &u8| is_blank(*byte) || matches!(byte, b'/' | b'>');
        inside.split(ends).next().unwrap_or_default()
    }

    fn local_name(self, text: &[u8]) -> &[u8] {
        let mut parts = self.name(text).rsplit(|byte| *byte == b':');
        parts.next().unwrap_or_default()
    }

    fn starts_element(self) -> bool {
        matches!(self.kind, Kind::Open | Kind::Empty)
    }

    fn starts_entry(self, text: &[u8]) -> bool {
        self.starts_element() && self.local_name(text) == b"entry"
    }

    /// The depth after this, if it is `depth` before.
    fn depth(self, depth: usize) -> usize {
        (depth + usize::from(self.kind == Kind::Open))
            .saturating_sub((self.kind == Kind::Close).into())
    }
}

/// Where the tag that starts at `at` ends. No value holds a `<`, so a quote that is left open ends there.
fn tag_end(text: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += memchr3(b'>', b'"', b'\'', &text[at..])? + 1;
        match text[at - 1] {
            b'>' => return Some(at),
            quote => at += memchr::memchr2(quote, b'<', &text[at..])? + 1,
        }
    }
}

/// The length of the entry that `text` starts with, or of all the text if it does not end there.
pub fn entry_length(text: &[u8]) -> usize {
    let (mut at, mut depth) = (0, 0);
    while let Some(markup) = Markup::find(text, at) {
        (at, depth) = (markup.end, entry_depth(markup, text, depth));
        if depth == 0 {
            return at;
        }
    }
    text.len()
}

/// Only the tags of entries are counted, so that any other that is left open costs one entry.
fn entry_depth(markup: Markup, text: &[u8], depth: usize) -> usize {
    match markup.local_name(text) {
        b"entry" => markup.depth(depth),
        _ => depth,
    }
}

pub(super) struct XmlFrame {
    most: usize,
    start: Position,
    /// The text before the first entry, and then an empty entry that stands for them all.
    head: Vec<u8>,
    /// Where that empty entry starts.
    key: Option<usize>,
    is_done: bool,
    pub root_tag: String,
    pub resource_type: Option<String>,
    pub envelope: Option<Envelope>,
}

impl XmlFrame {
    pub fn new(start: Position, most: usize) -> Self {
        Self {
            most,
            start,
            head: Vec::new(),
            key: None,
            is_done: false,
            root_tag: String::new(),
            resource_type: None,
            envelope: None,
        }
    }

    pub fn next(&mut self, input: &mut Input) -> Result<Option<Piece>, StreamError> {
        if self.is_done {
            return Ok(None);
        }
        let next = self.entry(input);
        self.is_done = !matches!(next, Ok(Some(_)));
        next
    }

    fn entry(&mut self, input: &mut Input) -> Result<Option<Piece>, StreamError> {
        if self.key.is_none() && !self.open(input)? {
            return Ok(None);
        }
        let first = self.markup(input, 0)?;
        if !first.is_some_and(|first| first.start == 0 && first.starts_entry(input.text())) {
            return self.close(input).map(|()| None);
        }
        let (mut at, mut depth) = (0, 0);
        while at == 0 || depth > 0 {
            (at, depth) = match self.markup(input, at)? {
                Some(markup) => (markup.end, entry_depth(markup, input.text(), depth)),
                None => (input.text().len(), 0),
            };
        }
        // An entry's text runs on to whatever is next, but for comments.
        while let Some(markup) = self.markup(input, at)?
            && input.text()[at..markup.start].trim_ascii().is_empty()
        {
            if markup.kind != Kind::Remark {
                at = markup.start;
                break;
            }
            at = markup.end;
        }
        let start = input.position();
        Ok(Some(
            Piece::new(input.take(at), start).in_format(Format::Xml),
        ))
    }

    /// Passes what comes before the entries. False if there are none.
    fn open(&mut self, input: &mut Input) -> Result<bool, StreamError> {
        let (mut at, mut depth) = (0, 0);
        while let Some(markup) = self.markup(input, at)? {
            let text = input.text();
            if markup.starts_element() && self.resource_type.is_none() {
                let name = String::from_utf8_lossy(markup.local_name(text));
                self.root_tag = String::from_utf8_lossy(&text[markup.start..markup.end]).into();
                if self.resource_type.insert(name.into()) != "Bundle" {
                    return Ok(false);
                }
            } else if depth == 1 && markup.starts_entry(text) {
                let stand_in = [b"<", markup.name(text), b"/>"].concat();
                self.head = [input.take(markup.start), stand_in].concat();
                self.key = Some(markup.start);
                return Ok(true);
            }
            (at, depth) = (markup.end, markup.depth(depth));
        }
        self.close(input).map(|()| false)
    }

    fn close(&mut self, input: &mut Input) -> Result<(), StreamError> {
        let gap = self.key.map(|key| EntriesPlace {
            key,
            close: self.head.len(),
            resumes: input.position(),
        });
        let (mut at, mut depth, mut repeats_entry) = (0, 1, false);
        while let Some(markup) = self.markup(input, at)? {
            repeats_entry |= gap.is_some() && depth == 1 && markup.starts_entry(input.text());
            (at, depth) = (markup.end, markup.depth(depth));
        }
        let mut text = std::mem::take(&mut self.head);
        text.append(&mut input.take(input.text().len()));
        self.envelope = Some(Envelope {
            piece: Piece::new(text, self.start).in_format(Format::Xml),
            gap,
            resource_type: self.resource_type.clone(),
            repeats_entry,
        });
        Ok(())
    }

    /// The next markup from `from` on, which is read if need be. `None` at the end of the input.
    fn markup(&self, input: &mut Input, from: usize) -> Result<Option<Markup>, StreamError> {
        loop {
            let (found, held) = (Markup::find(input.text(), from), input.text().len());
            if found.map_or(held, |markup| markup.start) > self.most {
                return Err(StreamError::too_large(input.position(), self.most));
            }
            if found.is_some() {
                return Ok(found);
            }
            // The search starts again, so it must have twice as much text each time.
            input.peek((2 * held - from).min(self.most.saturating_add(1)))?;
            if input.text().len() == held {
                return Ok(None);
            }
        }
    }
}
