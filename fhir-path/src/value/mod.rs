//! FHIRPath's own values, and the functions that need nothing but them.

mod arithmetic;
mod calendar;
mod compare;
mod convert;
mod decimal;
mod digits;
mod encoding;
mod math;
mod moment;
mod numeral;
mod pattern;
mod quantity;
mod string;
mod temporal;
pub mod ucum;

use std::borrow::Cow;
use std::fmt;

pub use calendar::days_in_month;
pub use decimal::Decimal;
pub use moment::{Moment, MomentFault, Precision};
pub use numeral::Numeral;
pub use quantity::{Quantity, UCUM};
pub use temporal::Temporal;

pub(crate) use arithmetic::{calculate, signed};
pub(crate) use convert::{conversion, convert};
pub(crate) use pattern::Pattern;
pub use pattern::regex_cost;

use crate::Function;
use crate::budget::Budget;
use crate::error::{Error, Result};

/// A type of the `System` namespace.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs, reason = "each variant is the type of that name")]
pub enum System {
    Boolean,
    String,
    Integer,
    Long,
    Decimal,
    Date,
    DateTime,
    Time,
    Quantity,
    TypeInfo,
}

const SYSTEM: [(System, &str); 10] = [
    (System::Boolean, "Boolean"),
    (System::String, "String"),
    (System::Integer, "Integer"),
    (System::Long, "Long"),
    (System::Decimal, "Decimal"),
    (System::Date, "Date"),
    (System::DateTime, "DateTime"),
    (System::Time, "Time"),
    (System::Quantity, "Quantity"),
    (System::TypeInfo, "TypeInfo"),
];

impl System {
    /// The name without its namespace.
    pub fn name(self) -> &'static str {
        SYSTEM[self as usize].1
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        SYSTEM.iter().find(|row| row.1 == name).map(|row| row.0)
    }
}

/// What `type()` gives.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct TypeInfo {
    /// `FHIR` or `System`.
    pub namespace: &'static str,
    /// The name without its namespace.
    pub name: String,
    /// The full name of the type that it specializes.
    pub base_type: String,
}

/// A value that an expression states or computes.
#[derive(Debug, Clone)]
pub enum Value<'v> {
    /// `System.Boolean`
    Boolean(bool),
    /// `System.String`
    String(Cow<'v, str>),
    /// `System.Integer`
    Integer(i32),
    /// `System.Long`
    Long(i64),
    /// `System.Decimal`
    Decimal(Decimal),
    /// `System.Date`, `System.DateTime` or `System.Time`
    Temporal(Temporal),
    /// `System.Quantity`
    Quantity(Box<Quantity>),
    /// The description of a type.
    Type(Box<TypeInfo>),
}

impl<'v> Value<'v> {
    /// Reads a FHIR primitive's text.
    #[inline]
    pub fn read(text: Cow<'v, str>, system: System) -> Option<Self> {
        match system {
            System::String => Some(Self::String(text)),
            _ => Value::parse(&text, system),
        }
    }

    fn parse(text: &str, system: System) -> Option<Self> {
        match system {
            System::Boolean => text.parse().ok().map(Self::Boolean),
            System::Integer => text.parse().ok().map(Self::whole),
            System::Long => text.parse().ok().map(Self::Long),
            System::Decimal => Decimal::parse(text).map(Self::Decimal),
            _ => Temporal::parse(text, system).map(Self::Temporal),
        }
    }

    /// An `Integer`, or a `Long` if it needs more than 32 bits.
    pub fn whole(number: i64) -> Self {
        i32::try_from(number).map_or(Self::Long(number), Self::Integer)
    }

    pub(crate) fn count(count: usize) -> Self {
        Self::whole(count as i64)
    }

    /// The value's type.
    pub fn system(&self) -> System {
        match self {
            Self::Boolean(_) => System::Boolean,
            Self::String(_) => System::String,
            Self::Integer(_) => System::Integer,
            Self::Long(_) => System::Long,
            Self::Decimal(_) => System::Decimal,
            Self::Temporal(moment) => moment.system(),
            Self::Quantity(_) => System::Quantity,
            Self::Type(_) => System::TypeInfo,
        }
    }

    /// The same value, borrowing its text from this one.
    #[inline]
    pub fn borrowed(&self) -> Value<'_> {
        match self {
            Self::String(text) => Value::String(Cow::Borrowed(text)),
            other => other.clone(),
        }
    }

    /// The same value, owning its text.
    pub fn into_owned(self) -> Value<'static> {
        match self {
            Self::String(text) => Value::String(text.into_owned().into()),
            Self::Boolean(value) => Value::Boolean(value),
            Self::Integer(value) => Value::Integer(value),
            Self::Long(value) => Value::Long(value),
            Self::Decimal(value) => Value::Decimal(value),
            Self::Temporal(value) => Value::Temporal(value),
            Self::Quantity(value) => Value::Quantity(value),
            Self::Type(value) => Value::Type(value),
        }
    }

    /// The number, if this is an `Integer` or a `Long`.
    pub fn as_i64(&self) -> Option<i64> {
        match self {
            Self::Integer(number) => Some((*number).into()),
            Self::Long(number) => Some(*number),
            _ => None,
        }
    }

    /// The number, if this is one.
    pub fn as_decimal(&self) -> Option<Cow<'_, Decimal>> {
        match self {
            Self::Decimal(number) => Some(Cow::Borrowed(number)),
            _ => Some(Cow::Owned(self.as_i64()?.into())),
        }
    }

    /// A quantity, or a number as one with the unit `1`.
    pub(crate) fn as_quantity(&self) -> Option<Cow<'_, Quantity>> {
        match self {
            Self::Quantity(quantity) => Some(Cow::Borrowed(quantity)),
            _ => Some(Cow::Owned(Quantity::new(
                self.as_decimal()?.into_owned(),
                "1",
            ))),
        }
    }

    /// The bytes of text or digits that work on this value has to go through.
    #[inline]
    pub(crate) fn size(&self) -> usize {
        // Converting a unit costs as much as a long text does.
        const UNIT: usize = 1024;
        match self {
            Self::String(text) => text.len(),
            Self::Decimal(number) => number.size(),
            Self::Quantity(quantity) => UNIT + quantity.value.size() + 64 * quantity.unit().len(),
            _ => 0,
        }
    }

    /// An element of a computed quantity or of a type's description.
    pub(crate) fn member(&self, name: &str) -> Option<Value<'static>> {
        let text = match (self, name) {
            (Self::Quantity(quantity), "value") => {
                return Some(Value::Decimal(quantity.value.clone()));
            }
            (Self::Quantity(quantity), "unit" | "code") => quantity.unit(),
            (Self::Quantity(quantity), "system") => quantity.system()?,
            (Self::Type(ty), "namespace") => ty.namespace,
            (Self::Type(ty), "name") => &ty.name,
            (Self::Type(ty), "baseType") => &ty.base_type,
            _ => return None,
        };
        Some(Value::String(text.to_owned().into()))
    }

    pub(crate) fn text_for(&self, function: Function) -> Result<&str> {
        match self {
            Self::String(text) => Ok(text),
            _ => Err(self.unfit(function, "a String")),
        }
    }

    pub(crate) fn integer_for(&self, function: Function) -> Result<i64> {
        self.as_i64()
            .ok_or_else(|| self.unfit(function, "an Integer"))
    }

    #[cold]
    pub(crate) fn unfit(&self, function: Function, wanted: &str) -> Error {
        let (name, found) = (function.name(), self.system().name());
        Error::evaluation(format!(
            "`{name}` takes {wanted}, not a value of type {found}"
        ))
    }
}

impl From<Quantity> for Value<'_> {
    fn from(quantity: Quantity) -> Self {
        Self::Quantity(Box::new(quantity))
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Boolean(value) => write!(f, "{value}"),
            Self::String(value) => f.write_str(value),
            Self::Integer(value) => write!(f, "{value}"),
            Self::Long(value) => write!(f, "{value}"),
            Self::Decimal(value) => write!(f, "{value}"),
            Self::Temporal(value) => write!(f, "{value}"),
            Self::Quantity(value) => write!(f, "{value}"),
            Self::Type(ty) => write!(f, "{}.{}", ty.namespace, ty.name),
        }
    }
}

/// The arguments of a function on one value. Those not given, or empty, are `None`.
pub(crate) type Arguments<'v> = [Option<Value<'v>>; 3];

/// Calls a function that takes one value and gives at most one.
pub(crate) fn apply<'v>(
    function: Function,
    input: Value<'v>,
    arguments: &Arguments<'_>,
    budget: &mut Budget,
) -> Result<Option<Value<'v>>> {
    budget.read(input.size())?;
    match input {
        Value::String(text) if function.takes_string() => {
            string::apply(function, text, arguments, budget)
        }
        _ if function.takes_string() => Err(input.unfit(function, "a String")),
        _ => math::apply(function, &input, arguments[0].as_ref(), budget),
    }
}

impl Function {
    /// Whether its input is one string.
    pub(crate) fn takes_string(self) -> bool {
        use Function::*;
        matches!(
            self,
            IndexOf
                | LastIndexOf
                | Substring
                | StartsWith
                | EndsWith
                | Contains
                | Upper
                | Lower
                | Replace
                | Length
                | Matches
                | MatchesFull
                | ReplaceMatches
                | ToChars
                | Trim
                | Split
                | Encode
                | Decode
                | Escape
                | Unescape
        )
    }
}
