//! One item of a result.

use std::any::Any;
use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use fhir_path::{System, Type as _, Value};

use super::locator::Locator;
use crate::base::Path;
use crate::format::json;
use crate::model::{JsonType, Node, Owned, node};

/// A resource, an element or a primitive of the data, or a value that an expression computed.
#[derive(Clone)]
pub struct Item<'a>(ItemData<'a>);

#[derive(Clone)]
enum ItemData<'a> {
    Node(Node<'a>, Option<Arc<Locator<'a>>>),
    Copied(Box<(Owned, Option<Path>)>),
    Value(Value<'static>),
}

impl<'a> Item<'a> {
    pub(super) fn of(item: fhir_path::Item<'_, Node<'a>>) -> Self {
        Self::located(item, None)
    }

    pub(super) fn located(
        item: fhir_path::Item<'_, Node<'a>>,
        locator: Option<&Arc<Locator<'a>>>,
    ) -> Self {
        Self(match item {
            fhir_path::Item::Node(node) => ItemData::Node(node, locator.cloned()),
            fhir_path::Item::Value(value) => ItemData::Value(value.into_owned()),
        })
    }

    pub(super) fn lent(&self) -> fhir_path::Item<'static, Node<'_>> {
        match self.seen() {
            Ok(node) => fhir_path::Item::Node(node),
            Err(value) => fhir_path::Item::Value(value.clone()),
        }
    }

    /// A node of the data, or else the computed value.
    fn seen(&self) -> Result<Node<'_>, &Value<'static>> {
        match &self.0 {
            ItemData::Node(node, _) => Ok(*node),
            ItemData::Copied(copy) => Ok(copy.0.node()),
            ItemData::Value(value) => Err(value),
        }
    }

    fn system(&self) -> Option<System> {
        self.seen()
            .map_or_else(|value| Some(value.system()), |node| node.ty().system())
    }

    /// The same item with a copy of its data, so that it outlives the value that it came from.
    pub fn into_owned(self) -> Item<'static> {
        Item(match self.0 {
            ItemData::Node(node, _) => {
                ItemData::Copied(Box::new((Owned::copy_of(node), self.location())))
            }
            ItemData::Copied(copy) => ItemData::Copied(copy),
            ItemData::Value(value) => ItemData::Value(value),
        })
    }

    /// Where the item is in the value that the expression ran on: `Patient.name[1].given[0]`. The path
    /// starts at the resource that [`within`](super::Environment::within) names, if the item is in that.
    ///
    /// A computed value has none, and nor has what a variable or a resolver brought in from outside. The
    /// first call on any item of a result finds them all, in one pass over the value.
    pub fn location(&self) -> Option<Path> {
        match &self.0 {
            ItemData::Node(node, locator) => locator.as_ref()?.path(*node),
            ItemData::Copied(copy) => copy.1.clone(),
            ItemData::Value(_) => None,
        }
    }

    /// The FHIR type of a part of the data (`HumanName`, `date`), or the System type of a computed
    /// value (`String`, `Date`). A backbone element's is its path.
    pub fn type_name(&self) -> &str {
        self.seen()
            .map_or_else(|value| value.system().name(), Node::type_name)
    }

    /// The resource or element, if it is a `T`.
    pub fn get<T: Any>(&self) -> Option<&T> {
        self.seen().ok()?.downcast()
    }

    /// The value, if this is a Boolean.
    pub fn as_bool(&self) -> Option<bool> {
        self.parse()
            .filter(|_| self.system() == Some(System::Boolean))
    }

    /// The value, if this is an integer.
    pub fn as_i64(&self) -> Option<i64> {
        self.parse()
            .filter(|_| matches!(self.system(), Some(System::Integer | System::Long)))
    }

    /// The value, if this is a string, a code, a URI or another primitive that is text.
    pub fn as_str(&self) -> Option<&str> {
        match self.seen() {
            Ok(node) => node
                .as_str()
                .filter(|_| self.system() == Some(System::String)),
            Err(Value::String(text)) => Some(text),
            Err(_) => None,
        }
    }

    /// The text of any primitive or computed value, with every digit: `4.50`, `2020-01`, `1 'cm'`.
    pub fn text(&self) -> Option<Cow<'_, str>> {
        match self.seen() {
            Ok(node) => node.text(),
            Err(Value::String(text)) => Some(Cow::Borrowed(text)),
            Err(value) => Some(Cow::Owned(value.to_string())),
        }
    }

    /// The [`text`](Self::text) as a `Decimal`, a `Date`, an enum of codes or any other type that reads it.
    pub fn parse<T: FromStr>(&self) -> Option<T> {
        self.text()?.parse().ok()
    }

    /// The item as JSON. A date or a time is a string without `@`, a computed quantity is a string
    /// such as `"1 'cm'"`, and a primitive that has only extensions is `null`.
    pub fn to_json(&self) -> String {
        let bare = match self.seen() {
            Ok(node) => match node.ty().primitive() {
                Some(kind) => kind.json() != JsonType::String,
                None => return json::to_json(node),
            },
            Err(Value::Type(ty)) => {
                let (name, base) = (quoted(&ty.name), quoted(&ty.base_type));
                return format!(
                    r#"{{"namespace":"{}","name":{name},"baseType":{base}}}"#,
                    ty.namespace
                );
            }
            Err(value) => matches!(
                value,
                Value::Boolean(_) | Value::Integer(_) | Value::Long(_) | Value::Decimal(_)
            ),
        };
        match self.text() {
            Some(text) if bare && is_json_literal(&text) => text.into_owned(),
            Some(text) => quoted(&text),
            None => "null".to_owned(),
        }
    }
}

/// An unchecked primitive may hold any text, which must not be taken for JSON.
fn is_json_literal(text: &str) -> bool {
    matches!(text, "true" | "false") || fhir_path::Numeral::parse(text).is_some()
}

fn quoted(text: &str) -> String {
    json::Json::from(text).to_string()
}

/// Any resource, element, choice or primitive.
impl<'a, T: node::Value> From<&'a T> for Item<'a> {
    fn from(value: &'a T) -> Self {
        Self(ItemData::Node(value.node(), None))
    }
}

macro_rules! computed {
    ($($rust:ty => |$value:ident| $made:expr,)*) => {$(
        impl From<$rust> for Item<'_> {
            fn from($value: $rust) -> Self {
                Self(ItemData::Value($made))
            }
        }
    )*};
}

computed! {
    &str => |text| Value::String(text.to_owned().into()),
    String => |text| Value::String(text.into()),
    bool => |value| Value::Boolean(value),
    i32 => |number| Value::Integer(number),
    i64 => |number| Value::whole(number),
}

/// The [`text`](Item::text) if there is one, and otherwise the JSON.
impl fmt::Display for Item<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text().unwrap_or_else(|| self.to_json().into()))
    }
}

impl fmt::Debug for Item<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({})", self.type_name(), self.to_json())
    }
}
