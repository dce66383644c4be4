//! Why a search cannot be sent.

use std::fmt;

use fhir_core::unstable::printable;

/// A search that would not ask what was meant, such as one with an empty value. It never quotes a value.
#[derive(Clone, PartialEq, Eq)]
pub struct SearchError {
    parameter: Option<String>,
    reason: &'static str,
}

impl SearchError {
    pub(crate) fn new(reason: &'static str) -> Self {
        Self {
            parameter: None,
            reason,
        }
    }

    pub(crate) fn of(parameter: &str, reason: &'static str) -> Self {
        Self {
            parameter: Some(parameter.to_owned()),
            reason,
        }
    }

    /// The name of the parameter at fault, with its chain and its modifier.
    pub fn parameter(&self) -> Option<&str> {
        self.parameter.as_deref()
    }
}

impl fmt::Display for SearchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(name) = &self.parameter {
            // Text that was meant as a whole query may have been given as a name.
            let name = name.split(['=', '&']).next().unwrap_or_default();
            write!(f, "the search parameter `{}`: ", printable(name))?;
        }
        f.write_str(self.reason)
    }
}

/// `?` in `main` and `unwrap` print with `Debug`, so it shows the message.
impl fmt::Debug for SearchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for SearchError {}
