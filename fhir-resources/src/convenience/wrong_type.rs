//! The error for a resource that has another type than was asked for.

use std::fmt;

use fhir_core::__private::Value;
use fhir_core::unstable::{printable, shortened};

/// The resource `R` has another type than was asked for. The error gives it back.
#[derive(Clone, PartialEq, Eq)]
pub struct WrongType<R> {
    expected: &'static str,
    value: R,
}

impl<R> WrongType<R> {
    pub(super) fn new(expected: &'static str, value: R) -> Self {
        Self { expected, value }
    }

    /// The resource that was refused.
    pub fn value(&self) -> &R {
        &self.value
    }

    /// Gives the resource back.
    pub fn into_value(self) -> R {
        self.value
    }
}

impl<R: Value> fmt::Display for WrongType<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let found = printable(&shortened(self.value.node().type_name()));
        write!(f, "the resource's type is {found}, not {}", self.expected)
    }
}

/// `?` in `main` and `unwrap` print with `Debug`, so it shows the message and not the resource.
impl<R: Value> fmt::Debug for WrongType<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "WrongType({self})")
    }
}

impl<R: Value> std::error::Error for WrongType<R> {}
