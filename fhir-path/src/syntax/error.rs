//! Why a text is not an expression, and where.

use std::fmt;

/// A place in an expression's text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Position {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
}

impl Position {
    pub fn new(text: &str, offset: usize) -> Self {
        let before = text.get(..offset).unwrap_or(text);
        let last_line = before.rsplit('\n').next().unwrap_or(before);
        Self {
            offset,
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

/// A text that is not a FHIRPath expression.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SyntaxError {
    message: String,
    position: Position,
    too_deep: bool,
}

impl SyntaxError {
    pub(crate) fn new(text: &str, offset: usize, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            position: Position::new(text, offset),
            too_deep: false,
        }
    }

    pub(crate) fn too_deep(text: &str, offset: usize, limit: usize) -> Self {
        let message = format!("the expression is nested deeper than the limit of {limit}");
        Self {
            too_deep: true,
            ..Self::new(text, offset, message)
        }
    }

    /// What is wrong, without the position.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The offset of the mistake in bytes, from 0.
    pub fn position(&self) -> usize {
        self.position.offset
    }

    /// The line of the mistake, from 1.
    pub fn line(&self) -> usize {
        self.position.line
    }

    /// The column of the mistake in characters, from 1.
    pub fn column(&self) -> usize {
        self.position.column
    }

    /// Whether the expression was refused for its depth alone.
    pub fn is_too_deep(&self) -> bool {
        self.too_deep
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {}", self.message, self.position)
    }
}

impl std::error::Error for SyntaxError {}
