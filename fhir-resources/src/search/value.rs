//! The Rust values that a search parameter takes, and their text in a query.
//!
//! A server ignores a parameter with no value, and takes `system|` for every code. Either would return
//! other patients' data, so whatever is empty or absent is refused here.

use fhir_core::search::{Prefix, Token, escape};
use fhir_core::unstable::evaluator::Numeral;
use fhir_core::unstable::model::CodeBinding;
use fhir_core::unstable::{ReferenceForm, RestfulUrl, is_absolute};

use super::exchange::instance;
use super::kind::{self, RefersTo};
use crate::primitives::{self, Moment};
use crate::{FhirCode, FhirResource, Release};

/// The alternatives that a value stands for, each with its escapes, or why there are none.
pub struct Written(pub(crate) Result<Vec<String>, &'static str>);

pub(crate) type Text = Result<String, &'static str>;

impl From<Text> for Written {
    fn from(text: Text) -> Self {
        Self(text.map(|text| vec![text]))
    }
}

/// A value for a search parameter of the kind `K`. The compiler infers `Via`, which only keeps the implementations apart.
///
/// | Kind | Values |
/// |---|---|
/// | Token | Text, for a code or an id in any system; `(system, code)`; `Coding`, `CodeableConcept`, `Identifier`, `ContactPoint`; an enum of codes; `bool` |
/// | Reference | A resource of a target type; `Reference`; `Canonical`; text such as `Patient/1`, an id or a URL |
/// | Date | Text such as `2026-03`; `Date`, `DateTime`, `Instant` |
/// | Number | An integer, `f64`, `Decimal`, or the text of a number |
/// | Quantity | `Quantity`, or a number in any unit |
/// | String, Uri | Text |
/// | Special | Text, or an array of the texts between its bars |
/// | Composite | A tuple with a value for each component |
///
/// A date, a number or a quantity may be `(Prefix, value)`. Any value may be behind `&`, or in a `Box` or an `Option`,
/// so a resource's field will do. `None` and empty text make the search an error, and are never left out.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a value for a FHIR search parameter of the type `{K}`",
    label = "the parameter cannot search for this",
    note = "a resource must be of a type that the parameter refers to; the documentation of `SearchValue` lists the other values"
)]
pub trait SearchValue<K, Via> {
    #[doc(hidden)]
    fn written(&self) -> Written;
}

const EMPTY: &str = "its value is empty, and a server would ignore it";
const ABSENT: &str = "its value is absent, and a server would ignore it";

pub(crate) fn filled(text: Option<&str>) -> Result<&str, &'static str> {
    match text {
        Some(text) if text.trim().is_empty() => Err(EMPTY),
        text => text.ok_or(ABSENT),
    }
}

pub(crate) fn plain(text: &str) -> Text {
    filled(Some(text)).map(escape)
}

/// Servers compare strings without their punctuation, and every text starts with nothing.
fn words(text: &str) -> Text {
    match filled(Some(text))?.contains(char::is_alphanumeric) {
        true => Ok(escape(text)),
        false => Err("its value has no letter or digit, and would match everything"),
    }
}

/// No system asks for a code that has none.
pub(crate) fn token(system: Option<&str>, code: Option<&str>) -> Text {
    let code = filled(code).or(Err(
        "it has no code or value, and would match all of its system",
    ))?;
    Ok(Token::new(system.unwrap_or_default(), code).to_string())
}

fn date(text: &str) -> Text {
    match Moment::parse_date_time(filled(Some(text))?) {
        Ok(_) => Ok(text.to_owned()),
        Err(_) => Err("its value must be a date such as 2026, 2026-03-14 or 2026-03-14T09:30:00Z"),
    }
}

pub(crate) fn number(text: &str) -> Text {
    match Numeral::parse(filled(Some(text))?) {
        Some(_) => Ok(text.to_owned()),
        None => Err("its value must be a number such as 5 or 5.40"),
    }
}

/// A reference that means something to a server.
pub(crate) fn literal(text: &str) -> Text {
    let is_known = RestfulUrl::parse(filled(Some(text))?).is_some()
        || ReferenceForm::parse(text) == ReferenceForm::Absolute;
    let known = is_known.then(|| escape(text));
    known.ok_or("its value must be Type/id or an absolute URL")
}

fn reference(text: &str) -> Text {
    match instance("Resource", text) {
        Some(_) => Ok(text.to_owned()),
        None => literal(text),
    }
}

/// The bar before a version is syntax.
fn canonical(text: &str) -> Text {
    match fhir_core::unstable::canonical::split(filled(Some(text))?) {
        (url, _) if !is_absolute(url) => Err("its value must be an absolute URL"),
        (url, Some(version)) => Ok(format!("{}|{}", escape(url), plain(version)?)),
        (url, None) => Ok(escape(url)),
    }
}

pub(crate) fn typed_id(resource_type: &str, id: Option<&str>) -> Text {
    let id = id.ok_or("the resource has no id: use the one that the server gave back")?;
    instance(resource_type, id).ok_or("the id must be letters, digits, `-` and `.`")
}

/// Implements [`SearchValue`] for one type and kind.
macro_rules! values {
    ($([$($generics:tt)*] $ty:ty => $kind:ty, |$value:ident| $write:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::search::SearchValue<$kind, ()> for $ty {
            fn written(&self) -> $crate::search::value::Written {
                let $value = self;
                $write.into()
            }
        }
    )*};
}

#[allow(unused_imports, reason = "a build may have no release")]
pub(crate) use values;

macro_rules! texts {
    ($($kind:ty, $write:ident $([$free:ident])?: $($primitive:ident)*;)*) => {$(
        values! {
            [$($free)?] str => $kind, |text| $write(text);
            [$($free)?] String => $kind, |text| $write(text);
        }
        texts!(@each $kind, $write [$($free)?] $($primitive)*);
    )*};
    (@each $kind:ty, $write:ident [$($free:ident)?]) => {};
    (@each $kind:ty, $write:ident [$($free:ident)?] $first:ident $($rest:ident)*) => {
        values! {
            [R: Release, $($free)?] primitives::$first<R> => $kind, |it| filled(it.as_str()).and_then($write);
        }
        texts!(@each $kind, $write [$($free)?] $($rest)*);
    };
}

texts! {
    kind::Token, plain: Boolean FhirString Id Uri;
    kind::String, words: FhirString;
    kind::Uri, plain: Oid Uri Url Uuid;
    kind::Special, plain: FhirString;
    kind::Date, date: Date DateTime Instant;
    kind::Number, number: Decimal Integer Integer64 PositiveInt UnsignedInt;
    kind::Quantity, number: Decimal;
    kind::Reference<T>, reference [T]: Id;
}

macro_rules! numbers {
    ($($ty:ty)*) => {$(values! {
        [] $ty => kind::Number, |it| number(&format!("{it:?}"));
        [] $ty => kind::Quantity, |it| number(&format!("{it:?}"));
    })*};
}

numbers!(i32 i64 u32 u64 usize f64);

values! {
    [] bool => kind::Token, |flag| Text::Ok(flag.to_string());
    [] Token => kind::Token, |it| match it.system() {
        Some(system) => token(Some(system), it.code()),
        None => filled(it.code()).map(escape),
    };
    [S: AsRef<str>, C: AsRef<str>] (S, C) => kind::Token, |pair| filled(Some(pair.0.as_ref()))
        .or(Err("its system is empty"))
        .and_then(|system| token(Some(system), Some(pair.1.as_ref())));
    [R: Release, E: CodeBinding] primitives::Code<R, E> => kind::Token, |it| filled(it.as_str()).map(escape);
    [R: Release] primitives::Canonical<R> => kind::Uri, |it| filled(it.as_str()).and_then(canonical);
    [R: Release, T] primitives::Canonical<R> => kind::Reference<T>, |it| filled(it.as_str()).and_then(canonical);
    [S: AsRef<str>, const N: usize] [S; N] => kind::Special, |parts| bars(&parts.each_ref().map(AsRef::as_ref));
}

fn bars(parts: &[&str]) -> Text {
    filled(parts.first().copied())?;
    let parts: Vec<String> = parts.iter().copied().map(escape).collect();
    Ok(parts.join("|"))
}

pub enum AsCode {}
pub enum AsResource {}
pub struct Behind<Via>(Via);
pub struct Prefixed<Via>(Via);

#[diagnostic::do_not_recommend]
impl<E: FhirCode> SearchValue<kind::Token, AsCode> for E {
    fn written(&self) -> Written {
        plain(self.code()).into()
    }
}

#[diagnostic::do_not_recommend]
impl<T: FhirResource, Targets: RefersTo<T::Base>> SearchValue<kind::Reference<Targets>, AsResource>
    for T
{
    fn written(&self) -> Written {
        self.with_node(|node| typed_id(node.type_name(), node.get_str("id")))
            .into()
    }
}

#[diagnostic::do_not_recommend]
impl<K, Via, V: SearchValue<K, Via> + ?Sized> SearchValue<K, Behind<Via>> for &V {
    fn written(&self) -> Written {
        V::written(self)
    }
}

#[diagnostic::do_not_recommend]
impl<K, Via, V: SearchValue<K, Via> + ?Sized> SearchValue<K, Behind<Via>> for Box<V> {
    fn written(&self) -> Written {
        V::written(self)
    }
}

#[diagnostic::do_not_recommend]
impl<K, Via, V: SearchValue<K, Via>> SearchValue<K, Behind<Via>> for Option<V> {
    fn written(&self) -> Written {
        self.as_ref().map_or(Written(Err(ABSENT)), V::written)
    }
}

#[diagnostic::do_not_recommend]
impl<K: kind::Ordered, Via, V: SearchValue<K, Via>> SearchValue<K, Prefixed<Via>> for (Prefix, V) {
    fn written(&self) -> Written {
        self.1.written().after(self.0)
    }
}

macro_rules! composites {
    ($(($($index:tt $kind:ident $via:ident $value:ident),*))*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($kind, $via, $value: SearchValue<$kind, $via>),*>
            SearchValue<kind::Composite<($($kind,)*)>, ($($via,)*)> for ($($value,)*)
        {
            fn written(&self) -> Written {
                Written::composite(vec![$(self.$index.written()),*])
            }
        }
    )*};
}

composites! {
    (0 K0 M0 V0, 1 K1 M1 V1)
    (0 K0 M0 V0, 1 K1 M1 V1, 2 K2 M2 V2)
    (0 K0 M0 V0, 1 K1 M1 V1, 2 K2 M2 V2, 3 K3 M3 V3)
}

impl Written {
    pub(crate) fn after(self, prefix: Prefix) -> Self {
        let prefixed = |text: String| match text.starts_with(char::is_alphabetic) {
            true => Err("its value has two prefixes"),
            false => Ok(format!("{prefix}{text}")),
        };
        Self((self.0).and_then(|all| all.into_iter().map(prefixed).collect()))
    }

    /// The alternatives of all the values.
    pub(crate) fn any(values: Vec<Self>) -> Self {
        let all: Result<Vec<_>, _> = values.into_iter().map(|value| value.0).collect();
        Self(all.and_then(|all| match all.is_empty() {
            true => Err("its list of values is empty, and a server would ignore it"),
            false => Ok(all.concat()),
        }))
    }

    /// A comma binds less tightly than a dollar sign, so each combination is an alternative.
    fn composite(components: Vec<Self>) -> Self {
        let combined = components.into_iter().reduce(|heads, tails| {
            let join = |heads: Vec<String>, tails: Vec<String>| {
                let each = |head| tails.iter().map(move |tail| format!("{head}${tail}"));
                heads.iter().flat_map(each).collect()
            };
            Self(heads.0.and_then(|heads| Ok(join(heads, tails.0?))))
        });
        combined.unwrap_or(Self(Err(ABSENT)))
    }
}
