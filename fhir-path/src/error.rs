//! Why an expression has no result.

use std::fmt;

/// What stopped an expression.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not FHIRPath.
    Syntax,
    /// The expression names an element, a type or a variable that cannot exist.
    Type,
    /// The expression starts with the name of a type other than its input's.
    OtherType,
    /// An operator or a function was given what it cannot take.
    Evaluation,
    /// The data holds a malformed primitive, such as the date `2021-02-29`.
    InvalidValue,
    /// The answer needs something out of reach, such as an unknown value set.
    Unanswered,
    /// The expression is past a limit on depth, work or digits.
    Limit,
}

/// An expression that cannot be parsed, checked or evaluated.
///
/// The message may quote the expression, but never the data, so it is safe to log.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Debug, Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    offset: Option<usize>,
    position: Option<Position>,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    #[doc(hidden)]
    pub fn new(kind: ErrorKind, message: String) -> Self {
        Self(Box::new(Details {
            kind,
            message,
            offset: None,
            position: None,
        }))
    }

    /// A mistake at `offset` of `text`.
    pub(crate) fn syntax(text: &str, offset: usize, message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Syntax, message.into())
            .at(offset)
            .within(text)
    }

    #[cold]
    #[cfg(feature = "eval")]
    pub(crate) fn evaluation(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Evaluation, message.into())
    }

    #[cold]
    #[cfg(feature = "eval")]
    pub(crate) fn unanswered(why: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Unanswered, format!("cannot be evaluated: {why}"))
    }

    /// Points at `offset`, unless a part further inside is already blamed.
    #[cold]
    pub(crate) fn at(mut self, offset: usize) -> Self {
        self.0.offset.get_or_insert(offset);
        self
    }

    /// Turns the offset into a line and a column of `text`.
    #[cold]
    pub(crate) fn within(mut self, text: &str) -> Self {
        self.0.position = self.0.offset.map(|offset| Position::new(text, offset));
        self
    }

    /// The class of the mistake.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What is wrong, without the position.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The offset in the expression of the part at fault, in bytes from 0.
    pub fn position(&self) -> Option<usize> {
        self.0.offset
    }

    /// The line of the part at fault, from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.position.map(|position| position.line)
    }

    /// The column of the part at fault in characters, from 1.
    pub fn column(&self) -> Option<usize> {
        self.0.position.map(|position| position.column)
    }
}

/// A place in an expression's text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct Position {
    line: usize,
    column: usize,
}

impl Position {
    fn new(text: &str, offset: usize) -> Self {
        let before = text.get(..offset).unwrap_or(text);
        let last_line = before.rsplit('\n').next().unwrap_or(before);
        Self {
            line: before.matches('\n').count() + 1,
            column: last_line.chars().count() + 1,
        }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.line > 1 {
            write!(f, "line {}, ", self.line)?;
        }
        write!(f, "column {}", self.column)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)?;
        match self.0.position {
            Some(position) => write!(f, " at {position}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}
