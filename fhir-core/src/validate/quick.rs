//! Quick proofs that a primitive is right. Most values need no more; any other gets every rule.

use super::Walk;
use super::primitive::LONGEST_STRING;
use crate::model::{Body, CodeSet, Node, PrimitiveKind, Variant};

/// What is enough to show that a value of one field keeps all its rules.
#[derive(Clone, Copy)]
pub(super) enum Proof {
    /// It has no control character, and starts with something other than a space.
    Prose,
    /// It has no white space.
    Word,
    /// It is a `urn:uuid:`, or starts with `http:/` or `https:/` and has no white space.
    Link,
    Listed(&'static CodeSet),
    Format(PrimitiveKind),
    None,
}

impl Proof {
    pub fn of(variant: &Variant) -> Self {
        use PrimitiveKind::{Canonical, Code, Markdown, String, Uri, Url, Xhtml};
        match (variant.ty.primitive(), variant.codes) {
            (Some(_), Some(codes)) => Self::Listed(codes),
            _ if variant.value_set.is_some() => Self::None,
            (Some(String | Markdown), _) => Self::Prose,
            (Some(Code), _) => Self::Word,
            (Some(Uri | Url | Canonical), _) => Self::Link,
            (Some(Xhtml) | None, _) => Self::None,
            (Some(kind), _) => Self::Format(kind),
        }
    }

    #[inline]
    pub fn holds<'a>(self, walk: &Walk<'a>, node: Node<'a>) -> bool {
        let text = match node.body() {
            Body::Plain(text) => text.as_str(),
            Body::Text(text) => text,
            Body::Word(word) => word.word(),
            Body::Element(_) | Body::Rich(_) | Body::Integer(_) => return false,
        };
        let bytes = text.as_bytes();
        match self {
            Self::Prose => {
                matches!(bytes, [b'!'..=u8::MAX, ..])
                    && bytes.len() <= LONGEST_STRING
                    && !has_byte_below(b' ', bytes)
            }
            Self::Word => !bytes.is_empty() && !has_byte_below(b'!', bytes),
            Self::Link => {
                let is_web = matches!(
                    bytes.strip_prefix(b"http"),
                    Some([b':', b'/', ..] | [b's', b':', b'/', ..])
                );
                let has_form = if is_web {
                    !has_byte_below(b'!', bytes) && bytes.last() != Some(&b'|')
                } else {
                    PrimitiveKind::Uuid.check(text, walk.formats).is_ok()
                };
                // In a document, a URL may be what ties two entries together.
                has_form && !walk.scope.is_in_graph()
            }
            Self::Listed(codes) => codes.contains(text),
            Self::Format(kind) => kind.check(text, walk.formats).is_ok(),
            Self::None => false,
        }
    }
}

/// Looks at eight bytes at a time. `limit` is at most 128.
#[inline]
fn has_byte_below(limit: u8, bytes: &[u8]) -> bool {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let below = |word: &[u8; 8]| {
        let word = u64::from_ne_bytes(*word);
        word.wrapping_sub(ONES * u64::from(limit)) & !word & (ONES << 7) != 0
    };
    match bytes.last_chunk() {
        Some(last) => below(last) || bytes.as_chunks().0.iter().any(below),
        None => bytes.iter().any(|byte| *byte < limit),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_low_byte_is_found_wherever_it_stands() {
        for length in 1..20 {
            for at in 0..length {
                for (filler, byte) in [b'!', 0x80, 0xff]
                    .into_iter()
                    .flat_map(|filler| (0..=255).map(move |byte| (filler, byte)))
                {
                    let mut bytes = vec![filler; length];
                    bytes[at] = byte;
                    assert_eq!(has_byte_below(b'!', &bytes), byte < b'!', "{bytes:?}");
                }
            }
        }
    }
}
