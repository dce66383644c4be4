//! A primitive that knows its type at run time.

use lean_string::LeanStr;

use super::Object;
use crate::model::{
    Body, BodyMut, Element, Field, NO_FIELD, Node, NodeMut, Plain, Slot, Spelling, Type,
};

#[derive(Clone)]
pub(super) struct Primitive {
    ty: &'static Type,
    held: Held,
}

#[derive(Clone)]
enum Held {
    Text(LeanStr),
    Nothing,
    Rich(Box<Rich>),
}

#[derive(Clone)]
struct Rich {
    text: Option<LeanStr>,
    /// The id and the extensions.
    fields: Object,
    spelling: Spelling,
}

impl Primitive {
    #[inline]
    pub fn new(ty: &'static Type) -> Self {
        Self {
            ty,
            held: Held::Nothing,
        }
    }

    #[inline]
    pub fn node(&self) -> Node<'_> {
        Node::new(self.ty, self.body())
    }

    #[inline]
    pub fn node_mut(&mut self) -> NodeMut<'_> {
        NodeMut::new(self.ty, BodyMut::Primitive(self))
    }

    fn rich(&self) -> Option<&Rich> {
        match &self.held {
            Held::Rich(rich) => Some(rich),
            _ => None,
        }
    }

    fn rich_mut(&mut self) -> &mut Rich {
        let text = match self.held {
            Held::Rich(ref mut rich) => return rich,
            Held::Text(ref mut text) => Some(std::mem::take(text)),
            Held::Nothing => None,
        };
        self.held = Held::Rich(Box::new(Rich {
            text,
            fields: Object::new(self.ty),
            spelling: Spelling::default(),
        }));
        self.rich_mut()
    }
}

impl Slot for Primitive {
    #[inline]
    fn body(&self) -> Body<'_> {
        match &self.held {
            Held::Text(text) => Body::Plain(text),
            _ => Body::Rich(self),
        }
    }

    fn text(&self) -> Option<&str> {
        match &self.held {
            Held::Text(text) => Some(text),
            Held::Nothing => None,
            Held::Rich(rich) => rich.text.as_deref(),
        }
    }

    fn set_text(&mut self, text: &str) {
        match &mut self.held {
            Held::Rich(rich) => rich.text = Some(text.into()),
            held => *held = Held::Text(text.into()),
        }
    }

    fn present(&self) -> u128 {
        self.rich().map_or(0, |rich| rich.fields.present())
    }

    fn field(&self, index: usize) -> &dyn Field {
        self.rich()
            .map_or(NO_FIELD, |rich| rich.fields.field(index))
    }

    fn field_mut(&mut self, index: usize) -> Option<&mut dyn Field> {
        self.rich_mut().fields.field_mut(index)
    }

    fn spelling(&self) -> Spelling {
        self.rich().map(|rich| rich.spelling).unwrap_or_default()
    }

    fn spelling_mut(&mut self) -> &mut Spelling {
        &mut self.rich_mut().spelling
    }
}

/// What a struct holds as a Rust `String`, with no place for extensions: an element's id.
#[derive(Clone)]
pub(super) struct PlainText {
    ty: &'static Type,
    text: LeanStr,
}

impl PlainText {
    pub fn new(ty: &'static Type) -> Self {
        Self {
            ty,
            text: LeanStr::default(),
        }
    }

    #[inline]
    pub fn node(&self) -> Node<'_> {
        Node::new(self.ty, Body::Plain(&self.text))
    }

    #[inline]
    pub fn node_mut(&mut self) -> NodeMut<'_> {
        NodeMut::new(self.ty, BodyMut::Plain(self))
    }
}

impl Plain for PlainText {
    fn set_text(&mut self, text: &str) -> bool {
        self.text = text.into();
        true
    }

    fn as_node(&self) -> Node<'_> {
        self.node()
    }
}
