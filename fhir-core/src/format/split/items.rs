//! Steps through an array: a file's resources, or a Bundle's entries.

use super::error::{StreamError, StreamErrorKind};
use super::input::Input;

/// The place in an array whose `[` has been passed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Items {
    First,
    Later,
    /// The last item was broken so that its end is not known.
    Lost,
}

impl Items {
    /// Moves to the next item and returns its first byte, or to the closing `]`.
    pub(super) fn advance(&mut self, input: &mut Input) -> Result<Option<u8>, StreamError> {
        let refuse =
            |at, message: &str| Err(StreamError::new(StreamErrorKind::Syntax, at, message));
        let mut next = input.skip_blanks()?;
        if *self == Self::Lost {
            let message = "the array cannot be followed past this point: the rest was not read";
            return refuse(input.position(), message);
        }
        if *self == Self::Later && next == Some(b',') {
            let comma = input.position();
            input.consume(1);
            next = input.skip_blanks()?;
            if next == Some(b']') {
                return refuse(comma, "JSON allows no comma after the last item: remove it");
            }
            *self = Self::First;
        }
        let message = match next {
            Some(b']') => return Ok(None),
            None => "the text ends inside an array: it was cut off, so copy or export it again",
            Some(b'/' | b'#') => "JSON allows no comments: remove this one",
            Some(_) if *self == Self::Later => "expected `,` or `]` after an item of the array",
            Some(b',' | b'}') => "expected an item of the array",
            Some(first) => {
                *self = Self::Later;
                return Ok(Some(first));
            }
        };
        refuse(input.position(), message)
    }
}
