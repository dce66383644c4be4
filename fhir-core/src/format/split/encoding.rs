//! Turns the encodings in which tools save JSON into UTF-8.

use std::io::{self, Read};

/// How the input's text is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Encoding {
    Utf8,
    Utf16 { big_endian: bool },
}

impl Encoding {
    /// The encoding of a text that starts with `head`, and the length of its byte-order mark.
    ///
    /// JSON starts with an ASCII character, so the place of a zero byte shows UTF-16 that has no
    /// mark. UTF-32 comes out as text with zero bytes, which the splitter refuses.
    pub(super) fn detect(head: &[u8]) -> (Self, usize) {
        match head {
            [0xEF, 0xBB, 0xBF, ..] => (Self::Utf8, 3),
            [0xFF, 0xFE, ..] => (Self::Utf16 { big_endian: false }, 2),
            [0xFE, 0xFF, ..] => (Self::Utf16 { big_endian: true }, 2),
            [1..=0x7F, 0, ..] => (Self::Utf16 { big_endian: false }, 0),
            [0, 1..=0x7F, ..] => (Self::Utf16 { big_endian: true }, 0),
            _ => (Self::Utf8, 0),
        }
    }
}

/// Stands for half a character. No UTF-8 text has this byte, so the resource that holds it is
/// refused, and its neighbours are not.
pub(super) const HALF_CHARACTER: u8 = 0xFF;

/// Converts UTF-16 as it arrives.
pub(super) struct Utf16 {
    big_endian: bool,
    /// Bytes that were read and are not yet converted.
    pending: Vec<u8>,
}

impl Utf16 {
    pub(crate) fn new(big_endian: bool, pending: Vec<u8>) -> Self {
        Self {
            big_endian,
            pending,
        }
    }

    /// Reads once and appends what can be converted to `text`. False at the end of the input.
    pub(crate) fn read(&mut self, reader: &mut dyn Read, text: &mut Vec<u8>) -> io::Result<bool> {
        let mut chunk = [0; 16 * 1024];
        let count = read_some(reader, &mut chunk)?;
        self.pending.extend(chunk.iter().take(count));
        let more = count > 0;

        let big_endian = self.big_endian;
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
        [b'<', ..] => {
            "this is XML or HTML, and only JSON is read: export it as JSON \
             (from a server, ask with `_format=json`)"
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
            "this is binary data or UTF-32: save the JSON as UTF-8"
        }
        _ => return None,
    })
}
