//! A path under construction: a list on the stack that costs nothing until there is an issue.

use crate::base::{Path, Segment, shortened};
use crate::model::{FieldInfo, Variant};

#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct LazyPath<'a> {
    parent: Option<&'a LazyPath<'a>>,
    step: LazyStep<'a>,
    /// `usize::MAX` where there is none.
    index: usize,
}

#[derive(Clone, Copy)]
enum LazyStep<'a> {
    /// A name, and what a choice adds to it.
    Name(&'a str, &'static str),
    /// A field and its variant, which are not looked at until they are needed.
    Field(&'a FieldInfo, u16),
}

#[doc(hidden)]
impl<'a> LazyPath<'a> {
    #[inline]
    pub fn root(name: &'a str) -> Self {
        Self {
            parent: None,
            step: LazyStep::Name(name, ""),
            index: usize::MAX,
        }
    }

    #[inline]
    fn then(&'a self, step: LazyStep<'a>) -> Self {
        Self {
            parent: Some(self),
            step,
            index: usize::MAX,
        }
    }

    /// The child with this name.
    #[inline]
    pub fn child(&'a self, name: &'a str) -> Self {
        self.then(LazyStep::Name(name, ""))
    }

    /// A whole field.
    #[inline]
    pub(crate) fn field(&'a self, field: &'a FieldInfo, variant: u16) -> Self {
        self.then(LazyStep::Field(field, variant))
    }

    /// The value at `index` of a field. The index is kept only if the field repeats.
    #[inline]
    pub fn value(&'a self, field: &FieldInfo, variant: &Variant, index: usize) -> Self {
        self.then(LazyStep::Name(field.name, variant.suffix))
            .at(if field.repeats() { index } else { usize::MAX })
    }

    /// The item at `index` of the array at this place.
    #[inline]
    pub fn at(self, index: usize) -> Self {
        Self { index, ..self }
    }

    /// The array that this place is an item of.
    #[inline]
    pub fn whole(self) -> Self {
        self.at(usize::MAX)
    }

    #[cold]
    pub fn path(&self) -> Path {
        let mut segments = Vec::new();
        let mut place = self;
        loop {
            let (name, suffix) = match place.step {
                LazyStep::Name(name, suffix) => (name, suffix),
                LazyStep::Field(field, variant) => {
                    (field.name, field.variants[usize::from(variant)].suffix)
                }
            };
            let Some(parent) = place.parent else {
                segments.reverse();
                return Path::new(shortened(name), segments);
            };
            let index = Some(place.index).filter(|index| *index != usize::MAX);
            segments.push(Segment::new(shortened(name), suffix, index));
            place = parent;
        }
    }
}
