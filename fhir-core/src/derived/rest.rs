//! All that a profile does not name.

use std::any::Any;
use std::fmt;
use std::ops::{Deref, DerefMut};

use super::view::MemberIndex;
use crate::model::{Owned, Value};

/// For each of some lists, the index of its field and the home of each item.
pub(super) type Order = Vec<(usize, Vec<MemberIndex>)>;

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
}

impl<B> Rest<B> {
    pub(super) fn of(base: Owned, order: Order) -> Self
    where
        B: Any,
    {
        let base = base
            .downcast()
            .expect("the derive checks that `rest` is of the base");
        Self { base, order }
    }

    pub(super) fn order(this: &Self) -> &[(usize, Vec<MemberIndex>)] {
        &this.order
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
