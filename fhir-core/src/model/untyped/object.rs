//! A resource or an element that holds only the fields that it has.

use super::primitive::{PlainText, Primitive};
use crate::model::{
    Content, Edit, Element, Field, FieldInfo, Kind, NO_FIELD, Node, NodeMut, OTHER, OtherResource,
    Shape, Type, Value,
};

/// What the limit `memory_per_byte` counts for each field of a type. It is what a struct's field takes, on average,
/// so that much the same input is refused with Rust types and without them.
pub(in crate::model) const MEMBER_BYTES: usize = 24;

/// The most fields that a type may have here.
pub(super) const MOST_FIELDS: usize = u64::BITS as usize;

/// One value of a field.
#[derive(Clone)]
pub(super) enum Item {
    Object(Object),
    Primitive(Primitive),
    Text(PlainText),
    Other(Box<OtherResource>),
}

impl Item {
    #[inline]
    pub fn blank(ty: &'static Type) -> Self {
        match ty.kind() {
            Kind::Primitive(_) if ty.spec().release.is_none() => Self::Text(PlainText::new(ty)),
            Kind::Primitive(_) => Self::Primitive(Primitive::new(ty)),
            Kind::Other => Self::Other(OtherResource::blank_box()),
            _ => Self::Object(Object::new(ty)),
        }
    }

    #[inline]
    pub fn node(&self) -> Node<'_> {
        match self {
            Self::Object(object) => Node::element(object.ty, object),
            Self::Primitive(primitive) => primitive.node(),
            Self::Text(text) => text.node(),
            Self::Other(other) => other.node(),
        }
    }

    #[inline(always)]
    pub fn node_mut(&mut self) -> NodeMut<'_> {
        match self {
            Self::Object(object) => NodeMut::element(object.ty, object),
            Self::Primitive(primitive) => primitive.node_mut(),
            Self::Text(text) => text.node_mut(),
            Self::Other(other) => other.node_mut(),
        }
    }
}

#[derive(Clone)]
pub(in crate::model) struct Object {
    ty: &'static Type,
    /// Which fields have a member. The bits before a field's own give its member's position.
    held: u64,
    /// In the order of the fields.
    members: Vec<Member>,
}

impl Object {
    #[inline]
    pub fn new(ty: &'static Type) -> Self {
        Self {
            ty,
            held: 0,
            members: Vec::new(),
        }
    }

    /// Where the member for a field is, or else where it belongs.
    #[inline]
    fn position(&self, index: usize) -> Result<usize, usize> {
        if index >= MOST_FIELDS {
            return Err(self.members.len());
        }
        let at = (self.held & ((1 << index) - 1)).count_ones() as usize;
        if self.held >> index & 1 == 1 {
            Ok(at)
        } else {
            Err(at)
        }
    }

    /// Adds an empty member at the end, which is where that of each key goes if they come in order.
    #[inline]
    fn push(&mut self, index: usize) -> Option<&mut Member> {
        let info = self.ty.fields().get(index)?;
        if self.members.capacity() == 0 {
            self.members = Vec::with_capacity(if self.ty.is_resource() { 16 } else { 4 });
        }
        self.held |= 1 << index;
        // `push` would make the member on the stack first, and stall on copying it.
        self.members.extend(std::iter::once_with(|| Member {
            info,
            values: Values::None,
        }));
        self.members.last_mut()
    }

    #[inline(never)]
    fn find_or_insert(&mut self, index: usize) -> Option<&mut Member> {
        let at = match self.position(index) {
            Ok(at) => at,
            Err(at) => {
                self.push(index)?;
                self.members[at..].rotate_right(1);
                at
            }
        };
        self.members.get_mut(at)
    }
}

impl Element for Object {
    fn field(&self, index: usize) -> &dyn Field {
        match self.position(index) {
            Ok(at) => &self.members[at],
            Err(_) => NO_FIELD,
        }
    }

    fn field_mut(&mut self, index: usize) -> Option<&mut dyn Field> {
        let is_last = index < MOST_FIELDS && self.held >> index == 0;
        Some(if is_last {
            self.push(index)?
        } else {
            self.find_or_insert(index)?
        })
    }

    fn present(&self) -> u128 {
        let empty = (self.members.iter()).filter(|member| matches!(member.values, Values::None));
        empty.fold(self.held.into(), |mask, member| mask & !member.info.bit())
    }
}

#[derive(Clone)]
struct Member {
    info: &'static FieldInfo,
    values: Values,
}

/// Most lists have one item, which needs no allocation.
#[derive(Clone)]
enum Values {
    None,
    One(Item),
    /// Never empty.
    Many(Vec<Item>),
}

impl Values {
    #[inline]
    fn items(&self) -> &[Item] {
        match self {
            Self::None => &[],
            Self::One(item) => std::slice::from_ref(item),
            Self::Many(items) => items,
        }
    }

    #[inline]
    fn items_mut(&mut self) -> &mut [Item] {
        match self {
            Self::None => &mut [],
            Self::One(item) => std::slice::from_mut(item),
            Self::Many(items) => items,
        }
    }

    /// Puts the first item in the place of `None`. Forgetting that spares a call to the code that drops a value.
    #[inline(always)]
    fn start(&mut self, item: Item) -> NodeMut<'_> {
        std::mem::forget(std::mem::replace(self, Self::One(item)));
        self.items_mut()[0].node_mut()
    }

    /// Appends a blank value to a list, or replaces a single value with one.
    #[inline(never)]
    fn append(&mut self, ty: &'static Type, repeats: bool) -> NodeMut<'_> {
        match self {
            Self::Many(items) => items.push(Item::blank(ty)),
            _ => {
                *self = match std::mem::replace(self, Self::None) {
                    Self::One(first) if repeats => {
                        let mut items = Vec::with_capacity(4);
                        items.extend([first, Item::blank(ty)]);
                        Self::Many(items)
                    }
                    _ => Self::One(Item::blank(ty)),
                }
            }
        }
        let last = self.items_mut().last_mut();
        last.expect("an item has just been added").node_mut()
    }
}

impl Member {
    fn type_of(&self, variant: usize) -> &'static Type {
        match self.info.resources {
            Some(resources) => resources.ty(variant).unwrap_or(&OTHER),
            None => self.info.variants[variant.min(self.info.variants.len() - 1)].ty,
        }
    }
}

impl Field for Member {
    /// A choice has no table of its own here, and gives its first type.
    fn shape(&self) -> Shape {
        Shape {
            storage: self.info.storage,
            content: match self.info.resources {
                Some(resources) => Content::Choice(resources),
                None => Content::One(self.info.variants[0].ty),
            },
        }
    }

    fn count(&self) -> usize {
        self.values.items().len()
    }

    fn get(&self, index: usize) -> Option<Node<'_>> {
        self.values.items().get(index).map(Item::node)
    }

    fn add(&mut self, variant: usize) -> NodeMut<'_> {
        let ty = match self.info.only_type {
            Some(ty) => ty,
            None => self.type_of(variant),
        };
        // The usual values are made in their place: copying one that has just been written stalls the processor.
        match (&self.values, ty.kind()) {
            (Values::None, Kind::Element) => self.values.start(Item::Object(Object::new(ty))),
            (Values::None, Kind::Primitive(_)) if ty.spec().release.is_some() => {
                self.values.start(Item::Primitive(Primitive::new(ty)))
            }
            _ => self.values.append(ty, self.info.repeats()),
        }
    }

    fn edit(&mut self, edit: Edit, index: usize) -> Option<NodeMut<'_>> {
        let count = self.count();
        match (edit, &mut self.values) {
            _ if index >= count => {}
            (Edit::Get, values) => return Some(values.items_mut()[index].node_mut()),
            (Edit::Truncate, Values::Many(items)) if index > 0 => items.truncate(index),
            (Edit::Truncate, values) => *values = Values::None,
            (Edit::SwapWith(other), values) if other < count => {
                values.items_mut().swap(index, other)
            }
            (Edit::SwapWith(_), _) => {}
        }
        None
    }
}
