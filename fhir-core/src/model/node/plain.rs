//! Plain Rust types as FHIR primitives. They have no release, and no place for extensions.

use super::{Body, BodyMut, Node, NodeMut, Value};
use crate::model::{CodeSet, Content, FhirCode, Inline, PrimitiveKind, Type, plain_type};

/// A plain value that the reader can fill.
pub trait Plain: Send + Sync {
    /// `false` if the type cannot hold this text and write it back unchanged.
    fn set_text(&mut self, text: &str) -> bool;
    fn as_node(&self) -> Node<'_>;
}

/// What `#[derive(FhirCode)]` implements.
pub trait CodeIndex: Sized + Send + Sync + 'static {
    /// The lines of the [`CodeSet`].
    const LINES: &'static str;
    fn code_set() -> &'static CodeSet;
    fn index(&self) -> usize;
    /// The variant at `index`, or the last one.
    fn from_index(index: usize) -> Self;
}

/// The type of an enum of codes that is used as a field by itself.
pub static PLAIN_CODE: Type = plain_type(PrimitiveKind::Code);

impl<E: CodeIndex> Plain for E {
    fn set_text(&mut self, text: &str) -> bool {
        E::from_code(text).map(|code| *self = code).is_some()
    }

    fn as_node(&self) -> Node<'_> {
        Node::new(&PLAIN_CODE, Body::Word(self))
    }
}

/// A plain value whose text is one of a few constants.
pub trait Word: Sync {
    fn word(&self) -> &'static str;
}

impl<E: CodeIndex> Word for E {
    fn word(&self) -> &'static str {
        self.code()
    }
}

impl Word for bool {
    fn word(&self) -> &'static str {
        if *self { "true" } else { "false" }
    }
}

macro_rules! plain {
    ($rust:ty, $kind:ident, |$value:ident| $body:expr, |$text:ident| $parse:expr) => {
        const _: () = {
            static TYPE: Type = plain_type(PrimitiveKind::$kind);

            impl Value for $rust {
                const NAME: &'static str = PrimitiveKind::$kind.name();
                type Hold = Inline;

                fn content() -> Content {
                    Content::One(&TYPE)
                }

                fn blank(_: usize) -> Self {
                    Self::default()
                }

                #[inline]
                fn node(&self) -> Node<'_> {
                    let $value = self;
                    Node::new(&TYPE, $body)
                }

                #[inline]
                fn node_mut(&mut self) -> NodeMut<'_> {
                    NodeMut::new(&TYPE, BodyMut::Plain(self))
                }
            }

            impl Plain for $rust {
                fn set_text(&mut self, $text: &str) -> bool {
                    $parse.map(|value| *self = value).is_some()
                }

                fn as_node(&self) -> Node<'_> {
                    self.node()
                }
            }
        };
    };
}

fn exact<N: std::str::FromStr + ToString>(text: &str) -> Option<N> {
    text.parse()
        .ok()
        .filter(|number: &N| number.to_string() == text)
}

plain!(String, String, |value| Body::Text(value), |text| Some(
    text.to_owned()
));
plain!(bool, Boolean, |value| Body::Word(value), |text| text
    .parse()
    .ok());
plain!(i32, Integer, |value| Body::Integer(value), |text| exact(
    text
));
plain!(
    u32,
    UnsignedInt,
    |value| Body::Integer(value),
    |text| exact(text)
);
plain!(i64, Integer64, |value| Body::Integer(value), |text| exact(
    text
));
