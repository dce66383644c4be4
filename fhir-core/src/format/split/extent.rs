//! Finds where a JSON value ends without parsing it, and where to go on after a broken one.
//!
//! Valid JSON is never cut in the wrong place. What is wrong with the rest is for the reader to say.

use std::io::{self, Write};

use super::input::{Input, is_blank};
use crate::format::json::next_special;

/// Follows brackets and strings through one object, array or string.
#[derive(Default)]
struct Brackets {
    depth: usize,
    in_string: bool,
    escaped: bool,
    /// The last byte outside strings that is not white space.
    last: u8,
}

enum Pause {
    /// The text ran out.
    More,
    /// The value is complete.
    Closed,
    /// The next byte is a line break between tokens.
    Newline,
    /// The next byte cannot stand here.
    Broken,
}

impl Brackets {
    fn run(&mut self, text: &[u8], position: &mut usize) -> Pause {
        let mut at = *position;
        let pause = self.follow(text, &mut at);
        *position = at;
        pause
    }

    #[inline(always)]
    fn follow(&mut self, text: &[u8], at: &mut usize) -> Pause {
        if self.in_string {
            if self.escaped && text.get(*at).is_some_and(|byte| *byte != b'\n') {
                self.escaped = false;
                *at += 1;
            }
            if let Some(pause) = self.string(text, at) {
                return pause;
            }
        }
        while let Some(&byte) = text.get(*at) {
            if byte == b'"' {
                self.last = byte;
                *at += 1;
                match self.string(text, at) {
                    Some(pause) => return pause,
                    None => continue,
                }
            }
            match byte {
                b':' | b',' => {}
                b'{' if self.depth > 0 && !matches!(self.last, b'[' | b':' | b',') => {
                    return Pause::Broken;
                }
                b'{' | b'[' => self.depth += 1,
                b'}' | b']' if self.depth <= 1 => {
                    *at += 1;
                    return Pause::Closed;
                }
                b'}' | b']' => self.depth -= 1,
                b'\n' => return Pause::Newline,
                b' ' | b'\r' | b'\t' => {
                    *at += 1;
                    continue;
                }
                _ => {}
            }
            self.last = byte;
            *at += 1;
        }
        Pause::More
    }

    /// Passes the rest of a string. `None` if the value goes on after it.
    #[inline(always)]
    fn string(&mut self, text: &[u8], at: &mut usize) -> Option<Pause> {
        let pause = loop {
            *at = next_special(text, *at);
            match text.get(*at..).unwrap_or_default() {
                [b'"', ..] => {
                    self.in_string = false;
                    *at += 1;
                    return (self.depth == 0).then_some(Pause::Closed);
                }
                [] => break Pause::More,
                [b'\n', ..] => break Pause::Broken,
                [b'\\'] => self.escaped = true,
                [b'\\', next, ..] => *at += usize::from(*next != b'\n'),
                _ => {}
            }
            *at += 1;
        };
        self.in_string = true;
        Some(pause)
    }
}

/// The length of the value at the start of `text`, which is not 0 unless the text is empty.
pub fn value_length(text: &[u8]) -> usize {
    let Some(&first) = text.first() else { return 0 };
    match Extent::new(Enclosure::Nested, first, 0).search(text) {
        Some(End::At(length) | End::Broken(length)) => length.max(1),
        _ => text.len(),
    }
}

/// The length of the first line of `text`, if a quick look shows that it is a line of NDJSON: it starts an
/// object, no other value can start on it, and the next line cannot go on with it.
pub(super) fn line_length(text: &[u8]) -> Option<usize> {
    let length = memchr::memchr(b'\n', text)?;
    let line = text[..length]
        .strip_suffix(b"\r")
        .unwrap_or(&text[..length]);
    let ([b'{', .., b'}'], Some(b'{')) = (line, text.get(length + 1)) else {
        return None;
    };
    // Without a branch in it, this looks at 16 bytes at a time. The bit 0x20 turns `[` and `]` into braces.
    let may_start = |next: u8| (next <= b' ') | (next | 0x20 == b'{') | (next == 0xEF);
    let pairs = line.iter().zip(&line[1..]);
    let marks = pairs.fold(0, |marks, (&byte, &next)| {
        marks | u8::from((byte | 0x20 == b'}') & may_start(next))
    });
    (marks == 0).then_some(length)
}

/// How a search for the end of a value came out. Lengths count from the start of the text given.
#[derive(Clone, Copy)]
pub(super) enum End {
    /// The value ends here.
    At(usize),
    /// A value inside an array or object is broken here, and nothing after it can be trusted.
    Broken(usize),
    /// A line of NDJSON that was left open ends here. Up to `searched`, each line is a value.
    OpenLine { length: usize, searched: usize },
}

/// What surrounds a value.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Enclosure {
    /// An array or an object.
    #[default]
    Nested,
    /// Nothing, and nothing suggests NDJSON.
    Alone,
    /// Nothing, and the value before it stood on one line.
    AmongLines,
    /// Nothing, and it ends with its line whatever that holds.
    OneLine,
}

#[derive(Clone, Copy, Default)]
enum Phase {
    #[default]
    Value,
    /// A number or a word, in an array or object.
    Word,
    /// The indentation of one of the value's later lines.
    Indent,
    /// The white space after a complete value.
    After,
    /// The rest of a broken line.
    RestOfLine,
    /// The rest of a broken value, which lasts until a line starts as a resource does.
    RestOfValue,
}

/// A search that can go on as more text arrives.
#[derive(Default)]
pub(super) struct Extent {
    setting: Enclosure,
    phase: Phase,
    brackets: Brackets,
    /// How much of the text has been searched.
    at: usize,
    /// The indentation of the first line.
    margin: usize,
    /// The indentation of the current line, while nothing else has been seen on it.
    indent: Option<usize>,
    several_lines: bool,
    /// The depth at the start of the current line.
    line_depth: usize,
    /// Where the first line ends, while the text from its start is still held.
    first_line: Option<usize>,
    /// The first line is only `{`, as in formatted JSON.
    lone_brace: bool,
    /// Every line so far could be a line of NDJSON.
    like_lines: bool,
    /// The value's own items are not indented, so a line that starts with `{` need not be a new value.
    flat: bool,
    /// The text from the value's start is no longer held.
    forgotten: bool,
}

impl Extent {
    /// Starts on a value whose first byte is `first`, and which is indented by `margin`.
    pub(crate) fn new(setting: Enclosure, first: u8, margin: usize) -> Self {
        let phase = match (first, setting) {
            (b'{' | b'[', _) | (b'"', Enclosure::Nested) => Phase::Value,
            (_, Enclosure::Nested) => Phase::Word,
            (_, Enclosure::Alone) => Phase::RestOfValue,
            _ => Phase::RestOfLine,
        };
        Self {
            setting,
            phase,
            margin,
            like_lines: true,
            ..Self::default()
        }
    }

    /// Whether the value stood on one line.
    pub(super) fn is_line(&self) -> bool {
        !self.several_lines
    }

    /// Searches the text from `from` on, reading as needed. `None` if the value does not end
    /// within the first `most` bytes of the text.
    pub(super) fn find(
        &mut self,
        input: &mut Input,
        from: usize,
        most: usize,
    ) -> io::Result<Option<End>> {
        loop {
            let text = input.text();
            // Two bytes more show the line break after a value of the greatest size.
            let reach = text.len().min(most.saturating_add(2)).max(from);
            if let Some(end) = self.search(&text[from..reach]) {
                return Ok(Some(end));
            }
            if reach >= most.saturating_add(2) {
                return Ok(None);
            }
            if !input.fill()? {
                return Ok(Some(self.finish()));
            }
        }
    }

    /// Moves past a value that [`Self::find`] gave up on, holding little of it at a time.
    pub(super) fn drain(&mut self, input: &mut Input, sink: &mut dyn Write) -> io::Result<End> {
        let mut length = self.at;
        let mut end = None;
        loop {
            sink.write_all(&input.text()[..length])?;
            input.consume(length);
            if let Some(end) = end {
                return Ok(end);
            }
            (self.at, self.first_line, self.forgotten) = (0, None, true);
            end = match input.peek(0)? {
                Some(_) => self.search(input.text()),
                None => Some(self.finish()),
            };
            length = self.at;
        }
    }

    /// Goes on searching `text`, which has grown since the last call. `None` asks for more.
    fn search(&mut self, text: &[u8]) -> Option<End> {
        while let Some(&byte) = text.get(self.at) {
            let end = match self.phase {
                Phase::Value => self.value(text),
                Phase::Word => self.word(byte),
                Phase::Indent => self.indentation(byte),
                Phase::After => self.after(byte),
                Phase::RestOfLine => self.pass_line(text).then_some(End::At(self.at)),
                Phase::RestOfValue => self.rest_of_value(text, byte),
            };
            if end.is_some() {
                return end;
            }
        }
        None
    }

    /// The outcome when the input has ended.
    fn finish(&mut self) -> End {
        match self.phase {
            Phase::Value | Phase::Indent => self.broken().unwrap_or(End::At(self.at)),
            _ => End::At(self.at),
        }
    }

    fn value(&mut self, text: &[u8]) -> Option<End> {
        let nested = self.setting == Enclosure::Nested;
        match self.brackets.run(text, &mut self.at) {
            Pause::More => {}
            Pause::Closed if nested => return Some(End::At(self.at)),
            Pause::Closed => self.phase = Phase::After,
            Pause::Broken => return self.broken(),
            Pause::Newline if nested => self.at += 1,
            Pause::Newline if self.setting == Enclosure::OneLine => return Some(End::At(self.at)),
            Pause::Newline => {
                if self.several_lines {
                    // A whole object and a comma is an item, as in a Bundle with an entry on each line.
                    self.like_lines &=
                        self.brackets.last != b',' || self.brackets.depth != self.line_depth;
                } else {
                    self.several_lines = true;
                    self.first_line = (!self.forgotten).then_some(self.at);
                    self.lone_brace = self.brackets.last == b'{' && self.brackets.depth == 1;
                }
                (self.phase, self.line_depth) = (Phase::Indent, self.brackets.depth);
            }
        }
        None
    }

    fn word(&mut self, byte: u8) -> Option<End> {
        let begun = self.at > 0 || self.forgotten;
        if begun && (is_blank(byte) || matches!(byte, b',' | b']' | b'}')) {
            return Some(End::At(self.at));
        }
        self.at += 1;
        None
    }

    fn indentation(&mut self, byte: u8) -> Option<End> {
        if self.pass_blank(byte) {
            return None;
        }
        self.like_lines &= byte == b'{';
        if byte == b'{' && !matches!(self.brackets.last, b'[' | b':' | b',') {
            if !self.flat || self.brackets.last != b'}' || self.open_line().is_some() {
                return self.broken();
            }
            // A comma is missing between two items, as the reader will say.
            self.brackets.last = b',';
        }
        self.flat |= byte == b'{' && self.indent.is_some_and(|indent| indent <= self.margin);
        (self.phase, self.indent) = (Phase::Value, None);
        None
    }

    fn after(&mut self, byte: u8) -> Option<End> {
        // 0xEF starts the byte-order mark of a file that was appended.
        if matches!(byte, b'{' | b'[' | 0xEF) || (byte == b'\n' && !self.several_lines) {
            return Some(End::At(self.at));
        }
        if self.pass_blank(byte) {
            return None;
        }
        // Stray text stays with the value: a bracket too many may have closed it early.
        self.broken()
    }

    fn rest_of_value(&mut self, text: &[u8], byte: u8) -> Option<End> {
        if self.pass_blank(byte) {
            return None;
        }
        if byte == b'{' && self.indent.is_some_and(|indent| indent <= self.margin) {
            return Some(End::At(self.at));
        }
        self.indent = None;
        self.pass_line(text);
        None
    }

    fn broken(&mut self) -> Option<End> {
        if self.setting == Enclosure::Nested {
            return Some(End::Broken(self.at));
        }
        if let Some(length) = self.open_line() {
            return Some(End::OpenLine {
                length,
                searched: self.at,
            });
        }
        self.phase = match self.setting != Enclosure::Alone && !self.several_lines {
            true => Phase::RestOfLine,
            false => Phase::RestOfValue,
        };
        None
    }

    /// Where the first line ends, if a broken value is best taken for a line of NDJSON.
    fn open_line(&self) -> Option<usize> {
        let among_lines = self.setting != Enclosure::Alone;
        self.first_line
            .filter(|_| self.like_lines || (among_lines && !self.lone_brace))
    }

    /// Moves past `byte` if it is white space.
    fn pass_blank(&mut self, byte: u8) -> bool {
        match byte {
            b'\n' => self.indent = Some(0),
            b' ' | b'\t' | b'\r' => self.indent = self.indent.map(|n| n.saturating_add(1)),
            _ => return false,
        }
        self.at += 1;
        true
    }

    /// Moves to the next line break. False if the text has none.
    fn pass_line(&mut self, text: &[u8]) -> bool {
        let found = memchr::memchr(b'\n', &text[self.at..]);
        self.at = found.map_or(text.len(), |skip| self.at + skip);
        found.is_some()
    }
}
