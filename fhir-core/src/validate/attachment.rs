//! An Attachment's size and hash, against its data.

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

use super::{Place, Walk, rule};

/// The format has been judged already, so this takes whatever can be decoded.
const TOLERANT: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::STANDARD,
    GeneralPurposeConfig::new()
        .with_decode_allow_trailing_bits(true)
        .with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let (size, hash) = (place.get_str("size"), place.get_str("hash"));
    let Some(data) = place
        .node
        .get_str("data")
        .filter(|_| size.is_some() || hash.is_some())
    else {
        return;
    };
    let mut digest = sha1_smol::Sha1::new();
    let mut length = 0_u64;
    let decoded = decode(data, &mut |bytes| {
        length += bytes.len() as u64;
        if hash.is_some() {
            digest.update(bytes);
        }
    });
    if decoded.is_none() {
        return;
    }
    if let Some((at, size)) = size
        && size
            .parse::<i128>()
            .is_ok_and(|size| size != i128::from(length))
    {
        walk.error(
            &at,
            rule::ATTACHMENT_SIZE,
            Some(size),
            format!("is not the size of the data, which has {length} bytes"),
        );
    }
    if let Some((at, hash)) = hash {
        let mut stated = Vec::new();
        if decode(hash, &mut |bytes| stated.extend(bytes)).is_some()
            && stated != digest.digest().bytes()
        {
            let is_hex = stated.eq_ignore_ascii_case(digest.digest().to_string().as_bytes());
            let hint = if is_hex {
                ": encode the 20 bytes, not their hexadecimal digits"
            } else {
                ""
            };
            walk.error(
                &at,
                rule::ATTACHMENT_HASH,
                Some(hash),
                format!("is not the SHA-1 of the data, in base64{hint}"),
            );
        }
    }
}

/// Passes the bytes of `text` to `take`, a few at a time.
pub(super) fn decode(text: &str, take: &mut dyn FnMut(&[u8])) -> Option<()> {
    let mut symbols = text.bytes().filter(|byte| !byte.is_ascii_whitespace());
    let (mut input, mut output) = ([0; 1024], [0; 768]);
    loop {
        let filled = input
            .iter_mut()
            .zip(&mut symbols)
            .map(|(slot, byte)| *slot = byte)
            .count();
        if filled == 0 {
            return Some(());
        }
        let written = TOLERANT
            .decode_slice(input.get(..filled)?, &mut output)
            .ok()?;
        take(output.get(..written)?);
    }
}
