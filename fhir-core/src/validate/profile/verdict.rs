//! Yes, no, or a reason why it cannot be told.

use std::borrow::Cow;

/// The answer to a question that what is at hand may not settle.
#[derive(Clone, PartialEq)]
pub(super) enum Verdict {
    Yes,
    No,
    /// With the reason.
    Unknown(Cow<'static, str>),
}

impl Verdict {
    pub fn unknown(reason: impl Into<Cow<'static, str>>) -> Self {
        Self::Unknown(reason.into())
    }

    pub fn any<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Self) -> Self {
        let mut verdict = Self::No;
        for item in items {
            match test(item) {
                Self::Yes => return Self::Yes,
                unknown @ Self::Unknown(_) if verdict == Self::No => verdict = unknown,
                _ => {}
            }
        }
        verdict
    }

    pub fn all<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> Self) -> Self {
        Self::any(items, |item| test(item).not()).not()
    }

    pub fn not(self) -> Self {
        match self {
            Self::Yes => Self::No,
            Self::No => Self::Yes,
            unknown => unknown,
        }
    }
}

impl From<bool> for Verdict {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}
