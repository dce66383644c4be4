//! The `code` primitive, and enums of codes.

use std::marker::PhantomData;
use std::str::FromStr;

use super::element::{Primitive, Sealed, shared};
use super::{ParseError, PrimitiveKind, Repr};
use crate::model::{CodeEntry, CodeIndex, CodeSet, Content, Release};

/// An enum of codes. `#[derive(FhirCode)]` implements it.
pub trait FhirCode: CodeIndex {
    /// The code as FHIR writes it: `entered-in-error`.
    fn code(&self) -> &'static str {
        entry(self).code
    }

    /// The URL of the code's system, if it has one.
    fn system(&self) -> Option<&'static str> {
        entry(self).system
    }

    /// The variant for this code. Case matters.
    fn from_code(code: &str) -> Option<Self> {
        Self::code_set().position(code).map(Self::from_index)
    }

    /// The URL of the value set, if it has one.
    fn value_set() -> Option<&'static str> {
        Self::code_set().url()
    }

    /// Every variant, in order.
    fn all() -> impl Iterator<Item = Self> {
        (0..Self::code_set().entries().len()).map(Self::from_index)
    }
}

impl<E: CodeIndex> FhirCode for E {}

fn entry<E: CodeIndex>(code: &E) -> CodeEntry {
    E::code_set().entries()[code.index()]
}

/// For a derived `FromStr`.
pub fn parse_code<E: CodeIndex>(text: &str) -> Result<E, ParseError> {
    E::from_code(text).ok_or_else(|| ParseError::new(text, E::code_set().expectation(text)))
}

/// Marks a [`Code`] that is not bound to a closed set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AnyCode {}

/// What a [`Code`] is bound to: an enum of codes, or [`AnyCode`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an enum of codes",
    note = "give it `#[derive(FhirCode)]`"
)]
#[doc(hidden)]
pub trait CodeBinding: Send + Sync + 'static {
    const LINES: &'static str;
    fn codes() -> Option<&'static CodeSet>;
}

impl CodeBinding for AnyCode {
    const LINES: &'static str = "";

    fn codes() -> Option<&'static CodeSet> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<E: CodeIndex> CodeBinding for E {
    const LINES: &'static str = <E as CodeIndex>::LINES;

    fn codes() -> Option<&'static CodeSet> {
        Some(E::code_set())
    }
}

/// A code. With an enum for `E` it has a required binding, and converts from and compares with that enum.
///
/// It can still hold a code outside the set, so that such data loads and validation can report it.
pub struct Code<R: Release, E = AnyCode>(Repr<R::Extension>, PhantomData<E>);

shared!(Code<R, E: CodeBinding>, Code, codes = <E as CodeBinding>::LINES, content = |ty| content(ty, E::codes()));

fn content(ty: &'static crate::model::Type, codes: Option<&'static CodeSet>) -> Content {
    codes.map_or(Content::One(ty), |codes| Content::Code(ty, codes))
}

impl<R: Release, E: CodeBinding> Code<R, E> {
    /// The same text, id and extensions under another binding.
    pub fn rebind<F: CodeBinding>(self) -> Code<R, F> {
        Code::of(self.0)
    }
}

impl<R: Release, E: CodeIndex> Code<R, E> {
    /// The code as its enum. `None` if there is none, or it is outside the set.
    pub fn value(&self) -> Option<E> {
        E::from_code(self.as_str()?)
    }
}

impl<R: Release> Code<R> {
    /// The code's text.
    pub fn value(&self) -> Option<&str> {
        self.as_str()
    }
}

impl<R: Release, E: CodeIndex> Primitive for Code<R, E> {
    type Plain<'a> = E;

    fn value(&self) -> Option<E> {
        Self::value(self)
    }
}

impl<R: Release> Primitive for Code<R> {
    type Plain<'a> = &'a str;

    fn value(&self) -> Option<&str> {
        self.as_str()
    }
}

impl<R: Release, E: CodeIndex> From<E> for Code<R, E> {
    fn from(code: E) -> Self {
        Self::of(Repr::constant(code.code()))
    }
}

impl<R: Release, E: CodeIndex> PartialEq<E> for Code<R, E> {
    fn eq(&self, code: &E) -> bool {
        self.as_str() == Some(code.code())
    }
}

impl<R: Release> From<&str> for Code<R> {
    fn from(text: &str) -> Self {
        Self::new_unchecked(text)
    }
}

impl<R: Release> From<String> for Code<R> {
    fn from(text: String) -> Self {
        Self::new_unchecked(&text)
    }
}

impl<R: Release> From<&String> for Code<R> {
    fn from(text: &String) -> Self {
        Self::new_unchecked(text)
    }
}

/// Refuses text that is not a code, or is outside the binding.
impl<R: Release, E: CodeBinding> FromStr for Code<R, E> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        if let Some(codes) = E::codes().filter(|codes| !codes.contains(text)) {
            return Err(ParseError::new(text, codes.expectation(text)));
        }
        PrimitiveKind::Code
            .check(text, R::table().differences.formats)
            .map_err(|reason| ParseError::new(text, reason))?;
        Ok(Self::new_unchecked(text))
    }
}
