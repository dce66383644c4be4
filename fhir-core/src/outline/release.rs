//! A type that names no release is of R5, which is easy to forget beside another release's prelude.

use super::Outline;
use super::message::{Message, Refusal};
use super::text::{alike, cut, same};

pub(crate) const DEFAULT: &str = "R5";

/// `stand_in` is the release that the build has in place of the default.
pub const fn has_default_release(stand_in: &str) -> Refusal {
    if same(stand_in, DEFAULT) {
        return None;
    }
    let start =
        Message::new(&["a type is of R5 unless it says otherwise, and this build has no R5: "]);
    Some(start.advising(stand_in))
}

/// The place, from 1, of the first of the `others` that one of a type's fields is of. Otherwise 0.
pub const fn other_release(stand_in: &str, mut fields: &[Outline], others: &[&str]) -> usize {
    while let ([field, rest @ ..], true) = (fields, same(stand_in, DEFAULT)) {
        match field.release_among(others) {
            0 => fields = rest,
            place => return place,
        }
    }
    0
}

impl Outline {
    /// The place, from 1, of the first of these lists of marker types that has this type's release. Otherwise 0.
    pub const fn release_among(self, lists: &[&str]) -> usize {
        let mut index = 0;
        while index < lists.len() {
            let mut markers = lists[index];
            while !markers.is_empty() {
                let (marker, others) = cut(markers, b' ');
                if alike(marker, self.release) {
                    return index + 1;
                }
                markers = others;
            }
            index += 1;
        }
        0
    }
}

impl Message {
    /// Adds the attribute that puts a type in a release. The marker of `R6-ballot3` is `R6Ballot3`.
    pub(crate) const fn advising(self, release: &str) -> Self {
        let (number, draft) = cut(release, b'-');
        let mut message = self.and(&["add `#[fhir(release = ", number]);
        if let [first, ..] = draft.as_bytes()
            && let Ok(capital) = std::str::from_utf8(&[first.to_ascii_uppercase()])
        {
            message = message.and(&[capital, draft.split_at(1).1]);
        }
        message.and(&[")]`"])
    }
}

/// The extension `name` is of the default release, and is used with `release`.
pub(crate) const fn forgotten(name: &str, release: &str) -> Message {
    let start = [
        "the extension ",
        name,
        " is of R5, which is the default, and is used with types of ",
        release,
        ": ",
    ];
    Message::new(&start).advising(release).and(&[" to it"])
}
