//! Turns the encodings in which tools save JSON and XML into UTF-8.

use std::borrow::Cow;
use std::io::{self, Read};

use xmlparser::{Token, Tokenizer};

use super::{Piece, Position, StreamError, StreamErrorKind};

/// An XML declaration names its encoding within this many bytes.
pub(super) const DECLARATION_BYTES: usize = 256;

/// How the input's text is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Encoding {
    Utf8,
    Utf16 {
        big_endian: bool,
    },
    /// Each byte is the character of its number, but for the run of `others` that starts at `from`.
    SingleByte {
        from: u8,
        others: &'static str,
    },
    /// XML declares one that is none of these, or that it is not in. The text says which.
    Refused(&'static str),
}

impl Encoding {
    /// The encoding of a text that starts with `head`, and the length of its byte-order mark.
    ///
    /// JSON and XML start with an ASCII character, so the place of a zero byte shows UTF-16 that has no
    /// mark. UTF-32 comes out as text with zero bytes, which the splitter refuses.
    pub(super) fn detect(head: &[u8]) -> (Self, usize) {
        match head {
            [0xEF, 0xBB, 0xBF, ..] => (Self::Utf8, 3),
            [0xFF, 0xFE, ..] => (Self::Utf16 { big_endian: false }, 2),
            [0xFE, 0xFF, ..] => (Self::Utf16 { big_endian: true }, 2),
            [1..=0x7F, 0, ..] => (Self::Utf16 { big_endian: false }, 0),
            [0, 1..=0x7F, ..] => (Self::Utf16 { big_endian: true }, 0),
            [b'<', b'?', ..] => (Self::declared(head), 0),
            _ => (Self::Utf8, 0),
        }
    }

    fn declared(head: &[u8]) -> Self {
        let head = String::from_utf8_lossy(&head[..head.len().min(DECLARATION_BYTES)]);
        let head = head.replace(['\t', '\r', '\n'], " ");
        let Some(Ok(Token::Declaration {
            encoding: Some(name),
            ..
        })) = Tokenizer::from(&*head).next()
        else {
            return Self::Utf8;
        };
        let (from, others) = match &*name.to_ascii_lowercase().replace(['-', '_'], "") {
            "utf8" | "usascii" | "ascii" => return Self::Utf8,
            // Text that can be read this far is not UTF-16. XML makes that a fatal error, so other readers refuse it.
            "utf16" | "utf16le" | "utf16be" => return Self::Refused(NOT_UTF16),
            "iso88591" | "latin1" => (0, ""),
            "iso885915" | "latin9" => (0xA4, "€¥Š§š©ª«¬\u{ad}®¯°±²³Žµ¶·ž¹º»ŒœŸ"),
            "windows1252" | "cp1252" => (
                0x80,
                "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ",
            ),
            _ => return Self::Refused(UNKNOWN),
        };
        Self::SingleByte { from, others }
    }
}

const UNKNOWN: &str = "the declared encoding is none of UTF-8, UTF-16, ISO-8859-1, ISO-8859-15 and \
                       Windows-1252: save the file as UTF-8, which FHIR asks for";
const NOT_UTF16: &str = "the file declares UTF-16 and is not saved so: declare the encoding that it has, \
                         as in encoding=\"UTF-8\"";

pub(super) fn refused_encoding(message: &'static str) -> StreamError {
    StreamError::new(StreamErrorKind::Encoding, Position::START, message)
}

/// The text of a whole file, without its byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, StreamError> {
    let (encoding, mark) = Encoding::detect(bytes);
    let text = match encoding {
        Encoding::Refused(cause) => return Err(refused_encoding(cause)),
        Encoding::Utf8 => {
            return Piece::text_at(&bytes[mark..], Position::START).map(Cow::Borrowed);
        }
        _ => {
            let (mut converter, mut text) = (Converter::new(encoding, Vec::new()), Vec::new());
            let rest = &mut &bytes[mark..];
            while converter.read(rest, &mut text)? {}
            text
        }
    };
    Ok(Piece::text_at(&text, Position::START)?.to_owned().into())
}

/// Stands for half a character. No UTF-8 text has this byte, so the resource that holds it is
/// refused, and its neighbours are not.
pub(super) const HALF_CHARACTER: u8 = 0xFF;

/// Converts text to UTF-8 as it arrives.
pub(super) struct Converter {
    encoding: Encoding,
    /// Bytes that were read and are not yet converted.
    pending: Vec<u8>,
}

impl Converter {
    pub(crate) fn new(encoding: Encoding, pending: Vec<u8>) -> Self {
        Self { encoding, pending }
    }

    /// Reads once and appends what can be converted to `text`. False at the end of the input.
    pub(crate) fn read(&mut self, reader: &mut dyn Read, text: &mut Vec<u8>) -> io::Result<bool> {
        let mut chunk = [0; 16 * 1024];
        let count = read_some(reader, &mut chunk)?;
        self.pending.extend(chunk.iter().take(count));
        let more = count > 0;

        if let Encoding::SingleByte { from, others } = self.encoding {
            for byte in self.pending.drain(..) {
                let index = byte.checked_sub(from);
                let other = index.and_then(|index| others.chars().nth(index.into()));
                let character = other.unwrap_or(byte.into());
                text.extend(character.encode_utf8(&mut [0; 4]).bytes());
            }
            return Ok(more);
        }
        let big_endian = self.encoding == Encoding::Utf16 { big_endian: true };
        let unit = |pair: &[u8; 2]| match big_endian {
            true => u16::from_be_bytes(*pair),
            false => u16::from_le_bytes(*pair),
        };
        let (mut pairs, _) = self.pending.as_chunks::<2>();
        if let [whole @ .., last] = pairs
            && more
            && (0xD800..0xDC00).contains(&unit(last))
        {
            pairs = whole;
        }
        for decoded in char::decode_utf16(pairs.iter().map(unit)) {
            match decoded {
                Ok(ascii) if ascii.is_ascii() => text.push(ascii as u8),
                Ok(other) => text.extend(other.encode_utf8(&mut [0; 4]).bytes()),
                Err(_) => text.push(HALF_CHARACTER),
            }
        }
        let converted = pairs.len() * 2;
        self.pending.drain(..converted);
        if !more && !self.pending.is_empty() {
            self.pending.clear();
            text.push(HALF_CHARACTER);
        }
        Ok(more)
    }
}

/// One successful `read`.
pub(super) fn read_some(reader: &mut dyn Read, into: &mut [u8]) -> io::Result<usize> {
    loop {
        match reader.read(into) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            other => return other,
        }
    }
}

/// What to tell the user about a file that starts with `head`, if it is a known kind other than JSON.
pub(super) fn other_format(head: &[u8]) -> Option<&'static str> {
    Some(match head {
        [b'<', rest @ ..] if !rest.starts_with(&[0]) => {
            "this is XML or HTML, not JSON: read XML with `from_xml` or `BundleReader`"
        }
        [0x1F, 0x8B, ..] => "this is compressed with gzip: decompress it first",
        [b'P', b'K', 3, 4, ..] => "this is a ZIP archive: unpack it first",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "this is compressed with zstd: decompress it first",
        [0xFD, b'7', b'z', b'X', ..] => "this is compressed with xz: decompress it first",
        [b'B', b'Z', b'h', ..] => "this is compressed with bzip2: decompress it first",
        [b'M', b'S', b'H', b'|', ..] => "this is an HL7 v2 message, not FHIR: convert it first",
        [b'{', b'\\', b'r', b't', ..] => "this is rich text (RTF): save it as plain text",
        [b'`', b'`', b'`', ..] => "this is a Markdown code block: remove the lines of backticks",
        [b'H', b'T', b'T', b'P', ..] => "this starts with an HTTP header: keep only the body",
        [byte, ..] if !b"{[".contains(byte) && head.get(257..262) == Some(b"ustar") => {
            "this is a tar archive: unpack it first"
        }
        _ if head.iter().take(4).any(|&byte| byte == 0) => {
            "this is binary data or UTF-32: save the text as UTF-8"
        }
        _ => return None,
    })
}
