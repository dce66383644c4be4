//! One item of a collection, and its reading as a value.

use std::borrow::Cow;

use crate::error::{Error, ErrorKind, Result};
use crate::model::{children_named, is_a, text_named};
use crate::{Decimal, Node, Quantity, System, Type, Value};

/// One item of a collection.
#[derive(Debug, Clone)]
pub enum Item<'v, N> {
    /// A part of the data.
    Node(N),
    /// A value that the expression states or computes.
    Value(Value<'v>),
}

/// A node, as operators see it.
pub(super) enum Reading<'v, N> {
    Value(Value<'v>),
    /// A primitive or a quantity that has no definite value.
    Blank(N),
    /// A primitive or a quantity whose text is not of its type.
    Malformed(N),
    Complex(N),
}

impl<'v, N: Node + 'v> Reading<'v, N> {
    #[inline]
    pub fn of(node: N) -> Self {
        match (node.ty().system(), node.text()) {
            (Some(system), Some(text)) => {
                Value::read(text, system).map_or(Self::Malformed(node), Self::Value)
            }
            (Some(_), None) => Self::Blank(node),
            (None, _) => Self::of_element(node),
        }
    }

    fn of_element(node: N) -> Self {
        if !is_a(node.ty(), "Quantity") {
            return Self::Complex(node);
        }
        // `< 5 mg` is not 5 mg.
        let definite = children_named(node, "comparator").next().is_none();
        let Some(text) = text_named(node, "value").filter(|_| definite) else {
            return Self::Blank(node);
        };
        let Some(value) = Decimal::parse(&text) else {
            return Self::Malformed(node);
        };
        let [system, code, unit] = ["system", "code", "unit"].map(|name| text_named(node, name));
        let quantity =
            Quantity::of_element(value, system.as_deref(), code.as_deref(), unit.as_deref());
        Self::Value(quantity.into())
    }

    /// The value for an operator that needs one.
    #[inline]
    pub fn value(self) -> Result<Option<Value<'v>>> {
        match self {
            Self::Value(value) => Ok(Some(value)),
            Self::Blank(_) => Ok(None),
            Self::Malformed(node) => Err(malformed(node.ty().name())),
            Self::Complex(node) => Err(not_a_value(node.ty().name())),
        }
    }
}

#[cold]
fn malformed(ty: &str) -> Error {
    Error::new(
        ErrorKind::InvalidValue,
        format!("the data holds a malformed {ty}"),
    )
}

#[cold]
fn not_a_value(ty: &str) -> Error {
    Error::evaluation(format!("expected a primitive or a quantity, found {ty}"))
}

impl<'v, N: Node + 'v> Item<'v, N> {
    /// The value of a primitive or a quantity. It is `None` for one that has only extensions,
    /// and an error for any other element.
    #[inline]
    pub fn into_value(self) -> Result<Option<Value<'v>>> {
        self.into_reading().value()
    }

    /// The same item, owning its text.
    pub fn into_owned(self) -> Item<'static, N> {
        match self {
            Self::Node(node) => Item::Node(node),
            Self::Value(value) => Item::Value(value.into_owned()),
        }
    }

    #[inline]
    pub(super) fn into_reading(self) -> Reading<'v, N> {
        match self {
            Self::Node(node) => Reading::of(node),
            Self::Value(value) => Reading::Value(value),
        }
    }

    #[inline]
    pub(super) fn reading(&self) -> Reading<'_, N> {
        match self {
            Self::Node(node) => Reading::of(*node),
            Self::Value(value) => Reading::Value(value.borrowed()),
        }
    }

    /// The text, if this is a string or a primitive whose value is one.
    #[inline]
    pub(super) fn string(&self) -> Option<Cow<'_, str>> {
        match self {
            Self::Node(node) if node.ty().system() == Some(System::String) => node.text(),
            Self::Value(Value::String(text)) => Some(Cow::Borrowed(text)),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn node(&self) -> Option<N> {
        match self {
            Self::Node(node) => Some(*node),
            Self::Value(_) => None,
        }
    }

    /// The bytes that a copy of this item allocates, roughly.
    #[inline]
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Node(_) | Self::Value(Value::String(Cow::Borrowed(_))) => 0,
            Self::Value(value) => value.size(),
        }
    }

    /// This item where a Boolean is expected: anything but a Boolean counts as `true`.
    #[inline]
    pub(super) fn truth(&self) -> Result<Option<bool>> {
        match self {
            Self::Value(Value::Boolean(value)) => Ok(Some(*value)),
            Self::Node(node) if node.ty().system() == Some(System::Boolean) => Ok(self
                .reading()
                .value()?
                .map(|value| matches!(value, Value::Boolean(true)))),
            _ => Ok(Some(true)),
        }
    }
}
