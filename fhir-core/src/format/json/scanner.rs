//! JSON's tokens (RFC 8259), with a message for each way in which people break them.

use fhir_path::Numeral;

use super::string::{Raw, next_special, special_of_16};
pub(super) use crate::format::fault::{Scan, Stop};

pub(super) enum ScanFault {
    Syntax(&'static str),
    TooDeep,
    /// Only a tree stops for this. The typed reader reports it and goes on.
    RepeatedKey(String),
}

pub(super) struct Scanner<'a> {
    pub(super) text: &'a str,
    pub(super) at: usize,
    /// How many more objects and arrays may open.
    pub(super) room: usize,
    pub(super) fault: Option<ScanFault>,
}

impl<'a> Scanner<'a> {
    /// Starts at the beginning of `text`, in which objects and arrays may nest `depth` deep.
    pub(super) fn new(text: &'a str, depth: usize) -> Self {
        Self {
            text,
            at: 0,
            room: depth,
            fault: None,
        }
    }

    /// The next byte that is not white space, or 0 at the end. It is not consumed.
    #[inline]
    pub(super) fn peek(&mut self) -> u8 {
        loop {
            match self.text.as_bytes().get(self.at) {
                Some(&byte) if byte > b' ' => return byte,
                Some(b' ' | b'\n' | b'\r' | b'\t') => self.at += 1,
                other => return other.copied().unwrap_or(0),
            }
        }
    }

    #[inline]
    pub(super) fn rest(&self) -> &'a str {
        self.text.get(self.at..).unwrap_or_default()
    }

    /// Stops with `expected`, unless what stands here has a better explanation.
    #[cold]
    pub(super) fn unexpected(&mut self, expected: &'static str) -> Stop {
        let rest = self.rest();
        self.fail(match rest.chars().next() {
            None => "the text ends too early: it may have been cut off",
            Some('/') if rest.starts_with("//") || rest.starts_with("/*") => {
                "JSON has no comments: remove this one"
            }
            Some(_)
                if ["NaN", "Infinity"]
                    .iter()
                    .any(|word| rest.starts_with(word)) =>
            {
                "JSON has no NaN or Infinity: leave the element out"
            }
            Some(_)
                if ["True", "False", "None", "TRUE", "FALSE", "NULL"]
                    .iter()
                    .any(|word| rest.starts_with(word)) =>
            {
                "JSON's words are true, false and null, in lower case"
            }
            Some('#') => "JSON has no comments: remove this one",
            Some('\'' | '‘' | '’' | '“' | '”' | '„') => {
                "JSON needs straight double quotes (\")"
            }
            Some('\u{a0}' | '\u{200b}' | '\u{feff}') => {
                "an invisible character stands between JSON's tokens: remove it"
            }
            Some('\0') => "a NUL byte stands in the JSON: if the text is UTF-16, save it as UTF-8",
            _ => expected,
        })
    }

    #[cold]
    pub(super) fn fail(&mut self, message: &'static str) -> Stop {
        self.fault = Some(ScanFault::Syntax(message));
        Stop
    }

    /// Enters the object or array that starts here. `false` if it is empty, and so already left.
    #[inline]
    pub(super) fn open(&mut self, close: u8) -> Scan<bool> {
        if self.room == 0 {
            self.fault = Some(ScanFault::TooDeep);
            return Err(Stop);
        }
        self.at += 1;
        if self.peek() == close {
            self.at += 1;
            return Ok(false);
        }
        self.room -= 1;
        Ok(true)
    }

    /// Moves on after a member or an item. `false` if it was the last.
    #[inline]
    pub(super) fn more(&mut self, close: u8) -> Scan<bool> {
        match self.peek() {
            b',' => {
                let comma = self.at;
                self.at += 1;
                if self.peek() == close {
                    self.at = comma;
                    return Err(self.fail("JSON allows no trailing comma: remove it"));
                }
                Ok(true)
            }
            byte if byte == close => {
                self.at += 1;
                self.room += 1;
                Ok(false)
            }
            _ => Err(self.unexpected(if close == b'}' {
                "expected `,` or `}`"
            } else {
                "expected `,` or `]`"
            })),
        }
    }

    /// The key that starts here, if it has under 16 bytes and no escapes: those bytes, and how many.
    #[inline]
    pub(super) fn short_key(&self) -> Option<(u128, usize)> {
        let [b'"', window @ ..] = self.text.as_bytes().get(self.at..)?.first_chunk::<17>()? else {
            return None;
        };
        let word = u128::from_le_bytes(*window);
        let length = (special_of_16(word).trailing_zeros() / 8) as usize;
        (*window.get(length)? == b'"').then(|| (word & ((1 << (length * 8)) - 1), length))
    }

    pub(super) fn key(&mut self) -> Scan<Raw<'a>> {
        match self.peek() {
            b'"' => self.string(),
            b'0'..=b'9' if matches!(self.text.as_bytes()[..self.at], [.., b'0'..=b'9', b',']) => {
                Err(self.fail("a JSON number takes a point, not a comma"))
            }
            _ => Err(self.unexpected("expected a key in double quotes")),
        }
    }

    /// Passes the colon after a key, and gives the first byte of the value.
    #[inline]
    pub(super) fn colon(&mut self) -> Scan<u8> {
        if self.peek() != b':' {
            return Err(self.unexpected("expected `:` after the key"));
        }
        self.at += 1;
        Ok(self.peek())
    }

    /// The string whose opening quote is here.
    #[inline(always)]
    pub(super) fn string(&mut self) -> Scan<Raw<'a>> {
        let (bytes, start) = (self.text.as_bytes(), self.at + 1);
        let mut end = next_special(bytes, start);
        let escaped = bytes.get(end) != Some(&b'"');
        if escaped {
            end = self.end_of_escaped(end)?;
        }
        self.at = end + 1;
        Ok(Raw {
            text: &self.text[start..end],
            escaped,
        })
    }

    /// Where the string that has an escape at `from` ends.
    #[inline(never)]
    fn end_of_escaped(&mut self, from: usize) -> Scan<usize> {
        self.at = from;
        while self.text.as_bytes().get(self.at) != Some(&b'"') {
            self.escape()?;
            self.at = next_special(self.text.as_bytes(), self.at);
        }
        Ok(self.at)
    }

    fn escape(&mut self) -> Scan<()> {
        self.at += match self.rest().as_bytes() {
            [
                b'\\',
                b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't',
                ..,
            ] => 2,
            [b'\\', b'u', a, b, c, d, ..]
                if [a, b, c, d].iter().all(|digit| digit.is_ascii_hexdigit()) =>
            {
                6
            }
            [] | [b'\\'] => {
                return Err(self.fail("the text ends inside a string: it may have been cut off"));
            }
            [b'\\', ..] => {
                return Err(self.fail("JSON has no such escape: write a backslash as \\\\"));
            }
            [b'\n' | b'\r', ..] => {
                return Err(
                    self.fail("a line ends inside a string: close it, or write the break as \\n")
                );
            }
            _ => {
                return Err(self.fail(
                    "a control character stands in a string: write it as an escape, such as \\t",
                ));
            }
        };
        Ok(())
    }

    /// The number that starts here, and its text.
    #[inline]
    pub(super) fn number(&mut self) -> Scan<(Numeral<'a>, &'a str)> {
        let text = self.rest();
        let Some((number, rest)) = Numeral::take(text) else {
            return Err(self.fail(
                "not a JSON number: it needs digits on both sides of a point, and no leading zero",
            ));
        };
        let length = text.len() - rest.len();
        self.at += length;
        Ok((number, &text[..length]))
    }

    /// The `true`, `false` or `null` that starts here.
    #[inline]
    pub(super) fn word(&mut self) -> Scan<&'static str> {
        match ["true", "false", "null"]
            .into_iter()
            .find(|word| self.rest().starts_with(word))
        {
            Some(word) => {
                self.at += word.len();
                Ok(word)
            }
            None => Err(self.unexpected(
                "expected a value: text in double quotes, a number, true, false, `{` or `[`",
            )),
        }
    }

    /// Passes the next value, checking its syntax.
    pub(super) fn skip(&mut self) -> Scan<()> {
        match self.peek() {
            b'"' => self.string().map(drop),
            b'-' | b'+' | b'.' | b'0'..=b'9' => self.number().map(drop),
            open @ (b'{' | b'[') => {
                let close = if open == b'{' { b'}' } else { b']' };
                let mut more = self.open(close)?;
                while more {
                    // Most tokens are strings, which are passed without a call.
                    if open == b'{' {
                        match self.peek() {
                            b'"' => self.string()?,
                            _ => self.key()?,
                        };
                        self.colon()?;
                    }
                    match self.peek() {
                        b'"' => _ = self.string()?,
                        _ => self.skip()?,
                    }
                    more = self.more(close)?;
                }
                Ok(())
            }
            _ => self.word().map(drop),
        }
    }
}
