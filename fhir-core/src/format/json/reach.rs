//! Which members a reader needs, so that it can pass over the others.

use crate::model::Type;

/// The fields to read of each type. Of a type that is not listed, none are read.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reach {
    /// A mask of fields, or `None` for the whole value with all that is in it.
    types: Vec<(&'static Type, Option<u128>)>,
}

impl Reach {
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
        self.types.iter().any(|(known, _)| *known == ty)
    }

    /// The fields to read. `None` if all is needed from here down, as it is of a primitive's `_name`.
    #[inline]
    pub(super) fn fields(&self, ty: &Type) -> Option<u128> {
        match self.types.iter().find(|(known, _)| *known == ty) {
            _ if ty.primitive().is_some() => None,
            Some((_, mask)) => *mask,
            None => Some(0),
        }
    }
}
