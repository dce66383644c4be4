//! A resource of a type that the model does not have.

use std::fmt;

use crate::model::{
    Content, Element, Field, Inline, Kind, NO_FIELD, Node, NodeMut, Spec, Type, Value,
};

pub(crate) static OTHER: Type = Type::new(Spec {
    name: OtherResource::NAME,
    kind: Kind::Other,
    fields: OtherResource::FIELDS,
    extras: &[],
    parent: None,
    release: None,
    blank: Some(OtherResource::blank_element),
});

/// A resource of a type that the model does not have, such as an author's own, kept as its JSON.
///
/// It lets such a resource travel in a Bundle with nothing lost. Validation reports its type as unknown.
/// It has no XML, for which the order and the types of its elements would have to be known.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct OtherResource {
    resource_type: String,
    id: Option<String>,
    json: String,
}

impl OtherResource {
    pub(crate) fn from_parts(resource_type: String, id: Option<String>, json: String) -> Self {
        Self {
            resource_type,
            id,
            json,
        }
    }

    /// Stands for a resource in XML while it is validated. Without a definition, the rest cannot be read.
    pub(crate) fn unread(resource_type: &str, id: Option<String>) -> Self {
        Self::from_parts(resource_type.to_owned(), id, "{}".to_owned())
    }

    /// Its `resourceType`.
    pub fn resource_type(&self) -> &str {
        &self.resource_type
    }

    /// Its `id`.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    /// Its JSON as it was read, without the white space between tokens.
    pub fn json(&self) -> &str {
        &self.json
    }
}

impl fmt::Debug for OtherResource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("OtherResource").field(&self.json).finish()
    }
}

/// The engine can see its `id`, which rules about Bundles and contained resources need, and change nothing.
impl Element for OtherResource {
    fn field(&self, index: usize) -> &dyn Field {
        if index == 0 { &self.id } else { NO_FIELD }
    }

    fn field_mut(&mut self, _: usize) -> Option<&mut dyn Field> {
        None
    }

    fn present(&self) -> u128 {
        self.id.is_some().into()
    }
}

impl Value for OtherResource {
    const NAME: &'static str = "Resource";
    const FIELDS: &'static str = "id summary";
    type Hold = Inline;

    fn content() -> Content {
        Content::One(&OTHER)
    }

    fn blank(_: usize) -> Self {
        Self::from_parts(String::new(), None, "{}".to_owned())
    }

    fn node(&self) -> Node<'_> {
        Node::element(&OTHER, self)
    }

    fn node_mut(&mut self) -> NodeMut<'_> {
        NodeMut::element(&OTHER, self)
    }
}
