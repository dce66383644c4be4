//! All that a profile does not name.

use std::any::Any;
use std::fmt;
use std::ops::{Deref, DerefMut};

use super::view::MemberIndex;
use crate::model::{Owned, Value};

const OF_THE_BASE: &str = "the derive checks that `rest` is of the base";

/// For each of some lists, the index of its field and the home of each item.
pub(super) type Order = Vec<(usize, Vec<MemberIndex>)>;

/// The id of each extension that has one and whose value a field holds: the field, the value's index there, and the id.
pub(super) type WrapperIds = Vec<(MemberIndex, usize, String)>;

/// The field of a profile that holds every element of the base `B` that no other field does, and
/// remembers the order of sliced items and extensions.
///
/// It dereferences to a `B` that has only those elements: `reading.rest.note`. An item that is added
/// to one of its lists is written beside those of the profile's own fields. A single value that is
/// set both here and in a field of the profile is written from that field, and `validate` reports it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rest<B> {
    base: Box<B>,
    /// Only the lists whose items were not in the order of the struct's fields.
    order: Order,
    ids: WrapperIds,
}

impl<B> Rest<B> {
    pub(super) fn of(base: Owned, order: Order, ids: WrapperIds) -> Self
    where
        B: Any,
    {
        let base = base.downcast().expect(OF_THE_BASE);
        Self { base, order, ids }
    }

    pub(super) fn order(this: &Self) -> &[(usize, Vec<MemberIndex>)] {
        &this.order
    }

    pub(super) fn ids(this: &Self) -> &[(MemberIndex, usize, String)] {
        &this.ids
    }

    /// For a draft. Its own check reports a `rest` of another type than the base `T`, and this adds no second error.
    #[doc(hidden)]
    pub fn base<T: Any>(this: &Self) -> &T
    where
        B: Any,
    {
        (&*this.base as &dyn Any).downcast_ref().expect(OF_THE_BASE)
    }

    #[doc(hidden)]
    pub fn base_mut<T: Any>(this: &mut Self) -> &mut T
    where
        B: Any,
    {
        (&mut *this.base as &mut dyn Any)
            .downcast_mut()
            .expect(OF_THE_BASE)
    }
}

impl<B: Value> Default for Rest<B> {
    fn default() -> Self {
        B::blank(0).into()
    }
}

impl<B> From<B> for Rest<B> {
    fn from(base: B) -> Self {
        Self {
            base: Box::new(base),
            order: Order::new(),
            ids: WrapperIds::new(),
        }
    }
}

impl<B> Deref for Rest<B> {
    type Target = B;

    fn deref(&self) -> &B {
        &self.base
    }
}

impl<B> DerefMut for Rest<B> {
    fn deref_mut(&mut self) -> &mut B {
        &mut self.base
    }
}

impl<B: fmt::Debug> fmt::Debug for Rest<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rest").field(&self.base).finish()
    }
}
