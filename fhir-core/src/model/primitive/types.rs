//! The primitives' Rust types.

use std::cmp::Ordering;
use std::marker::PhantomData;

use fhir_path::Numeral;

use super::element::{Primitive, Sealed, shared};
use super::{Moment, ParseError, PrimitiveKind, Repr};
use crate::model::{Content, Release};

macro_rules! primitive {
    ($(#[$doc:meta])* $name:ident, $kind:ident, $plain:ty, $parse:expr) => {
        $(#[$doc])*
        pub struct $name<R: Release>(Repr<R::Extension>, PhantomData<R>);

        shared!($name<R>, $kind, codes = "", content = Content::One);

        impl<R: Release> $name<R> {
            /// The value in plain Rust. `None` if there is none, or its text cannot be read as one.
            #[allow(clippy::needless_lifetimes, reason = "some plain types borrow")]
            pub fn value<'a>(&'a self) -> Option<$plain> {
                self.as_str().and_then($parse)
            }
        }

        impl<R: Release> Primitive for $name<R> {
            type Plain<'a> = $plain;

            fn value(&self) -> Option<Self::Plain<'_>> {
                Self::value(self)
            }
        }

        /// Refuses text that is not in the type's form.
        impl<R: Release> std::str::FromStr for $name<R> {
            type Err = ParseError;

            fn from_str(text: &str) -> Result<Self, ParseError> {
                let checked = PrimitiveKind::$kind.check(text, R::table().differences.formats);
                checked.map(|()| Self::new_unchecked(text)).map_err(|reason| ParseError::new(text, reason))
            }
        }
    };
}

macro_rules! from_text {
    ($($name:ident)*) => {$(
        /// Holds the text whatever its form: validation reports a wrong one. `parse` checks it at once.
        impl<R: Release> From<&str> for $name<R> {
            fn from(text: &str) -> Self {
                Self::new_unchecked(text)
            }
        }

        impl<R: Release> From<String> for $name<R> {
            fn from(text: String) -> Self {
                Self::new_unchecked(&text)
            }
        }

        impl<R: Release> From<&String> for $name<R> {
            fn from(text: &String) -> Self {
                Self::new_unchecked(text)
            }
        }
    )*};
}

macro_rules! from_plain {
    ($name:ident: $($plain:ty),*) => {$(
        impl<R: Release> From<$plain> for $name<R> {
            fn from(value: $plain) -> Self {
                Self::new_unchecked(&value.to_string())
            }
        }
    )*};
}

macro_rules! compare_plain {
    ($($name:ident: $plain:ty),*) => {$(
        impl<R: Release> PartialEq<$plain> for $name<R> {
            fn eq(&self, value: &$plain) -> bool {
                self.value() == Some(*value)
            }
        }

        impl<R: Release> PartialOrd<$plain> for $name<R> {
            fn partial_cmp(&self, value: &$plain) -> Option<Ordering> {
                self.value()?.partial_cmp(value)
            }
        }
    )*};
}

macro_rules! temporal {
    ($($name:ident)*) => {$(
        impl<R: Release> $name<R> {
            /// Which comes first, whatever the spelling: times of day are compared in UTC. `None` if
            /// either has no well-formed value, or one lies within the other, as `2026-03` in `2026`.
            pub fn cmp_value(&self, other: &Self) -> Option<Ordering> {
                self.value()?.compare(&other.value()?)
            }
        }
    )*};
}

primitive! {
    /// Bytes, as base64 text.
    Base64Binary, Base64Binary, &'a str, Some
}
primitive! {
    /// `true` or `false`.
    Boolean, Boolean, bool, |text| text.parse().ok()
}
primitive! {
    /// The canonical URL of a definition, with `|version` or without.
    Canonical, Canonical, &'a str, Some
}
primitive! {
    /// A year, a month or a day: `2026`, `2026-03`, `2026-03-14`.
    Date, Date, Moment<'a>, |text| PrimitiveKind::Date.moment(text).ok()
}
primitive! {
    /// A year, a month, a day, or a time with its UTC offset: `2026-03-14T09:30:00-05:00`.
    DateTime, DateTime, Moment<'a>, |text| PrimitiveKind::DateTime.moment(text).ok()
}
primitive! {
    /// An exact decimal number. Its digits state its precision, so `4.50` stays `4.50`.
    ///
    /// `value()` gives the nearest `f64`, for display and statistics. `as_str()` and `cmp_value` are exact.
    Decimal, Decimal, f64, |text| Numeral::parse(text).and(text.parse().ok()).filter(|near: &f64| near.is_finite())
}
primitive! {
    /// A resource's id: 1 to 64 letters, digits, `-` or `.`.
    Id, Id, &'a str, Some
}
primitive! {
    /// A time to the second or better, with its UTC offset.
    Instant, Instant, Moment<'a>, |text| PrimitiveKind::Instant.moment(text).ok()
}
primitive! {
    /// A signed 32-bit integer.
    Integer, Integer, i32, |text| text.parse().ok()
}
primitive! {
    /// A signed 64-bit integer. JSON holds it as a string.
    Integer64, Integer64, i64, |text| text.parse().ok()
}
primitive! {
    /// Text in Markdown.
    Markdown, Markdown, &'a str, Some
}
primitive! {
    /// An OID as a URI: `urn:oid:1.2.840`.
    Oid, Oid, &'a str, Some
}
primitive! {
    /// An integer from 1.
    PositiveInt, PositiveInt, u32, |text| text.parse().ok()
}
primitive! {
    /// FHIR's `string`: text that can carry an id and extensions.
    FhirString, String, &'a str, Some
}
primitive! {
    /// A time of day, with no date and no offset: `09:30:00`.
    Time, Time, Moment<'a>, |text| PrimitiveKind::Time.moment(text).ok()
}
primitive! {
    /// An integer from 0.
    UnsignedInt, UnsignedInt, u32, |text| text.parse().ok()
}
primitive! {
    /// A URI, absolute or relative.
    Uri, Uri, &'a str, Some
}
primitive! {
    /// A URL that can be accessed.
    Url, Url, &'a str, Some
}
primitive! {
    /// A UUID as a URI: `urn:uuid:…`, in lower case.
    Uuid, Uuid, &'a str, Some
}
primitive! {
    /// A narrative's XHTML.
    Xhtml, Xhtml, &'a str, Some
}

from_text!(Base64Binary Canonical Date DateTime Decimal Id Instant Markdown Oid FhirString Time Uri Url Uuid Xhtml);
temporal!(Date DateTime Instant Time);
from_plain!(Boolean: bool);
from_plain!(Integer: i32);
from_plain!(Integer64: i32, u32, i64);
// `i32` is what an integer literal is by default. Validation reports a value that is out of range.
from_plain!(PositiveInt: i32, u32, usize);
from_plain!(UnsignedInt: i32, u32, usize);
from_plain!(Decimal: i32, u32, i64, u64);
compare_plain!(Boolean: bool, Integer: i32, Integer64: i64, PositiveInt: u32, UnsignedInt: u32);

impl<R: Release> Decimal<R> {
    /// Compares exactly by value, so `4.5` equals `4.50`. `None` if either is not a number.
    pub fn cmp_value(&self, other: &Self) -> Option<Ordering> {
        let value = |text| Numeral::parse(text).and_then(|_| fhir_path::Decimal::parse(text));
        Some(value(self.as_str()?)?.cmp(&value(other.as_str()?)?))
    }
}

/// The shortest digits that give this `f64` back: `12.0`, `14.5`. Use text to state another
/// precision. Validation reports a NaN or an infinity.
impl<R: Release> From<f64> for Decimal<R> {
    fn from(value: f64) -> Self {
        let text = format!("{value:?}");
        // R5 allows 17 digits after the point, so a small number with more takes an exponent.
        let is_long = Numeral::parse(&text).is_some_and(|number| number.fraction.len() > 17);
        Self::new_unchecked(&if is_long { format!("{value:e}") } else { text })
    }
}

/// Compares exactly with the shortest digits of the `f64`, so `14.50` equals `14.5`.
impl<R: Release> PartialEq<f64> for Decimal<R> {
    fn eq(&self, value: &f64) -> bool {
        self.partial_cmp(value) == Some(Ordering::Equal)
    }
}

impl<R: Release> PartialOrd<f64> for Decimal<R> {
    fn partial_cmp(&self, value: &f64) -> Option<Ordering> {
        self.cmp_value(&Self::from(*value))
    }
}

macro_rules! widen {
    ($($narrow:ident => $wide:ident),*) => {$(
        impl<R: Release> From<$narrow<R>> for $wide<R> {
            fn from(value: $narrow<R>) -> Self {
                Self::of(value.0)
            }
        }
    )*};
}

widen!(Date => DateTime, Instant => DateTime, Id => FhirString, Markdown => FhirString, FhirString => Markdown);
widen!(Canonical => Uri, Oid => Uri, Url => Uri, Uuid => Uri, Integer => Decimal);
