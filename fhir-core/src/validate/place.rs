//! Where the walk stands.

use crate::base::{Path, Segment, shortened};
use crate::model::{FieldInfo, Node, Variant};

/// A value and the way to it: a list on the stack, which costs nothing until there is an issue.
#[derive(Clone, Copy)]
pub(crate) struct Place<'p, 'a> {
    pub node: Node<'a>,
    pub parent: Option<&'p Place<'p, 'a>>,
    field: usize,
    index: usize,
}

impl<'p, 'a> Place<'p, 'a> {
    pub fn root(node: Node<'a>) -> Self {
        Self {
            node,
            parent: None,
            field: 0,
            index: 0,
        }
    }

    /// The place of `node`, the value at `index` of this value's field at `field`.
    #[inline]
    pub fn child(&'p self, field: usize, index: usize, node: Node<'a>) -> Self {
        Self {
            node,
            parent: Some(self),
            field,
            index,
        }
    }

    /// The place of the first value of the field with this name.
    pub fn get(&'p self, name: &str) -> Option<Self> {
        let field = self.node.ty().field(name)?.index;
        Some(self.child(field, 0, self.node.field(field).get(0)?))
    }

    /// The place and the text of the first value of a primitive field, if it has text.
    pub fn get_str(&'p self, name: &str) -> Option<(Self, &'a str)> {
        let place = self.get(name)?;
        Some((place, place.node.as_str().filter(|text| !text.is_empty())?))
    }

    /// The places of all values of the field with this name.
    pub fn all(&'p self, name: &str) -> impl Iterator<Item = Self> + use<'p, 'a> {
        let field = self
            .node
            .ty()
            .field(name)
            .map_or(usize::MAX, |field| field.index);
        let values = self.node.children(field).enumerate();
        values.map(move |(index, node)| self.child(field, index, node))
    }

    /// This place, then that of the value that holds it, and so on up to the root.
    pub fn ancestors(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |place| place.parent)
    }

    /// The field that holds the value.
    pub fn field(&self) -> Option<&'static FieldInfo> {
        self.parent?.node.ty().fields().get(self.field)
    }

    /// The rules of that field for the value's type.
    pub fn variant(&self) -> Option<&'static Variant> {
        Some(self.field()?.variant_of(self.node.ty()))
    }

    /// The name of the field that holds the value, or nothing at the root.
    pub fn name(&self) -> &'static str {
        self.field().map_or("", |field| field.name)
    }

    /// The name of the type that holds the value, or nothing at the root.
    pub fn holder(&self) -> &'static str {
        self.parent.map_or("", |parent| parent.node.ty().name())
    }

    /// The value's position in its field.
    pub fn index(&self) -> usize {
        self.index
    }

    #[cold]
    pub fn path(&self) -> Path {
        self.path_to(None)
    }

    /// The path of the whole of one of this value's fields.
    pub fn path_of(&self, field: &FieldInfo) -> Path {
        self.path_to(Some(Segment::new(field.name, "", None)))
    }

    /// The path of this value, or of something in it.
    #[cold]
    pub fn path_to(&self, last: Option<Segment>) -> Path {
        let mut segments = Vec::with_capacity(4);
        segments.extend(last);
        let mut place = self;
        while let Some(parent) = place.parent {
            if let (Some(field), Some(variant)) = (place.field(), place.variant()) {
                let index = field.repeats().then_some(place.index);
                segments.push(Segment::new(field.name, variant.suffix, index));
            }
            place = parent;
        }
        segments.reverse();
        match place.node.other() {
            Some(other) => Path::new(shortened(other.resource_type()), segments),
            None => Path::new(place.node.ty().name(), segments),
        }
    }
}
