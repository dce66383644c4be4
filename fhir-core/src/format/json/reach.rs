//! Which members a reader needs, so that it can pass over the others.

use crate::model::Type;

/// The fields to read of each type. Of a type that is not listed, none are read.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reach {
    /// A mask of fields, or `None` for the whole value with all that is in it.
    types: Vec<(&'static Type, Option<u128>)>,
    /// In place of `types`: see [`Reach::HEADS`].
    has_heads: bool,
}

impl Reach {
    /// A Bundle's entries, but of their resources only the elements that name them.
    pub const HEADS: &Self = &Self {
        types: Vec::new(),
        has_heads: true,
    };

    /// Adds the fields in `mask`, or with `None` whole values.
    pub fn add(&mut self, ty: &'static Type, mask: Option<u128>) {
        match self.types.iter_mut().find(|(known, _)| *known == ty) {
            Some((_, held)) => *held = held.zip(mask).map(|(held, mask)| held | mask),
            None => self.types.push((ty, mask)),
        }
    }

    /// Adds the fields with these names.
    pub fn add_named(&mut self, ty: &'static Type, names: &[&str]) {
        let fields = names.iter().filter_map(|name| ty.field(name));
        self.add(ty, Some(fields.fold(0, |mask, field| mask | field.bit())));
    }

    /// Adds the id of each resource that is entered. One that is passed over keeps its id too.
    pub fn add_ids(&mut self) {
        for (ty, mask) in self.types.iter_mut().filter(|(ty, _)| ty.is_resource()) {
            *mask = mask.map(|mask| mask | ty.field("id").map_or(0, |id| id.bit()));
        }
    }

    /// Whether anything in a value of this type is needed.
    #[inline]
    pub(super) fn enters(&self, ty: &Type) -> bool {
        self.has_heads || self.types.iter().any(|(known, _)| *known == ty)
    }

    /// The fields to read. `None` if all is needed from here down, as it is of a primitive's `_name`.
    #[inline]
    pub(super) fn fields(&self, ty: &'static Type) -> Option<u128> {
        if self.has_heads {
            return head(ty);
        }
        match self.types.iter().find(|(known, _)| *known == ty) {
            _ if ty.primitive().is_some() => None,
            Some((_, mask)) => *mask,
            None => Some(0),
        }
    }
}

fn head(ty: &'static Type) -> Option<u128> {
    if !ty.is_resource() {
        return (ty.name() == "Bundle.entry").then_some(u128::MAX);
    }
    let names: &[&str] = match ty.name() {
        "Bundle" => &["id", "meta", "entry"],
        _ => &["id", "meta", "url", "version"],
    };
    let keys = names.iter().filter_map(|name| ty.layout().keys.find(name));
    Some(keys.fold(0, |mask, key| mask | 1 << (key.field & 127)))
}
