//! The limits that the specification's extensions set: decimal places, bytes and media types.

use super::{ProfileCheck, rule};
use crate::model::Node;
use crate::profile::definition::Constraints;
use crate::validate::Place;

/// The digits after the point of a decimal, or of the value of a quantity or an amount of money.
fn decimal_places(node: Node<'_>) -> Option<i64> {
    let decimal =
        Some(node.get("value").unwrap_or(node)).filter(|node| node.ty().name() == "decimal")?;
    fhir_path::Numeral::parse(decimal.as_str()?)?.places()
}

fn bytes(node: Node<'_>) -> Option<u64> {
    match node.ty().name() {
        "base64Binary" => {
            let digits = node
                .as_str()?
                .bytes()
                .filter(|byte| *byte != b'=' && !byte.is_ascii_whitespace());
            Some(digits.count() as u64 * 3 / 4)
        }
        "Attachment" => node
            .get("data")
            .and_then(bytes)
            .or_else(|| node.get("size")?.text()?.parse().ok()),
        _ => None,
    }
}

impl<'a> ProfileCheck<'_, 'a> {
    #[inline(never)]
    pub(super) fn size(&mut self, place: &Place<'_, 'a>, constraints: &Constraints) {
        let node = place.node;
        if let Some(max) = constraints.max_decimals
            && let Some(places) = decimal_places(node).filter(|places| *places > max.into())
        {
            self.error(place, rule::LENGTH, None, || {
                format!("has {places} decimal places, and may have at most {max}")
            });
        }
        if let Some(max) = constraints.max_size
            && let Some(bytes) = bytes(node).filter(|bytes| *bytes > max)
        {
            self.error(place, rule::LENGTH, None, || {
                format!("has {bytes} bytes, and may have at most {max}")
            });
        }
        if !constraints.media_types.is_empty()
            && let Some((at, found)) = place.get_str("contentType")
        {
            let bare = found.split(';').next().unwrap_or(found).trim_end();
            if !constraints
                .media_types
                .iter()
                .any(|allowed| allowed == found || allowed.eq_ignore_ascii_case(bare))
            {
                self.error(&at, rule::MEDIA_TYPE, Some(found), || {
                    format!("must be one of: {}", constraints.media_types.join(" | "))
                });
            }
        }
    }
}
