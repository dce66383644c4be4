//! The syntax of a [search](https://hl7.org/fhir/search.html), for those who write or answer one.
//!
//! A search is a [`Query`] of names and values. A name may have a modifier or a chain, which [`Name`]
//! takes apart. A value has [`alternatives`], and what each of those means depends on the type of the
//! parameter: it may be a [`Token`], start with a [`Prefix`], or have [`parts`].
//!
//! ```
//! use fhir_core::search::{Name, Query, Token, alternatives, escape};
//!
//! let mut query = Query::new();
//! query.push("code", Token::new("http://loinc.org", "718-7").to_string());
//! query.push("subject:Patient.family", escape("Smith, Jr & Co"));
//! let text = query.to_string();
//! assert_eq!(text, "code=http://loinc.org%7C718-7&subject:Patient.family=Smith%5C,%20Jr%20%26%20Co");
//!
//! let read: Query = text.parse()?;
//! let (name, value) = read.iter().nth(1).unwrap();
//! assert!(matches!(Name::parse(name)?, Name::Chain { reference: "subject", rest: "family", .. }));
//! assert_eq!(alternatives(value).len(), 1);
//! # Ok::<(), fhir_core::search::SyntaxError>(())
//! ```

mod name;
pub(crate) mod query;
mod value;

pub use name::{Include, Name};
pub use query::Query;
pub use value::{Prefix, Token, alternatives, components, escape, parts, unescape};

use crate::base::{printable, shortened};

/// A part of a search that is not well-formed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("\"{found}\" must be {expected}")]
pub struct SyntaxError {
    found: String,
    expected: &'static str,
}

impl SyntaxError {
    fn new(found: &str, expected: &'static str) -> Self {
        Self {
            found: printable(&shortened(found)),
            expected,
        }
    }

    /// What would be right, without the text that was found.
    pub fn expected(&self) -> &'static str {
        self.expected
    }
}
