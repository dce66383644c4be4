//! The types of a struct's fields or a choice's variants, for checks at compile time.

use std::marker::PhantomData;

use crate::model::Value;

/// A list of types, as a tree of tuples of eight. `()` fills what is left of the last.
///
/// It is a type and no constant because types refer to each other in cycles, and because only a
/// check that follows a name into it makes the compiler do any work.
pub trait Parts {
    /// How many types the list has.
    const COUNT: usize;
    /// The type, if the list is a single one.
    type Leaf: Value;
    type P0: Parts;
    type P1: Parts;
    type P2: Parts;
    type P3: Parts;
    type P4: Parts;
    type P5: Parts;
    type P6: Parts;
    type P7: Parts;
    const IS_LEAF: bool = false;
}

macro_rules! no_branches {
    ($($name:ident)*) => { $(type $name = ();)* };
}

impl Parts for () {
    const COUNT: usize = 0;
    type Leaf = String;
    no_branches!(P0 P1 P2 P3 P4 P5 P6 P7);
}

impl<T: Value> Parts for T {
    const COUNT: usize = 1;
    const IS_LEAF: bool = true;
    type Leaf = T;
    no_branches!(P0 P1 P2 P3 P4 P5 P6 P7);
}

impl<T: Value> Parts for PhantomData<T> {
    const COUNT: usize = 1;
    const IS_LEAF: bool = true;
    type Leaf = T;
    no_branches!(P0 P1 P2 P3 P4 P5 P6 P7);
}

/// `PartOf::<T>::PART` stands for `T` in a list. A type that is no [`Value`] is reported
/// elsewhere, and gets that of [`NoPart`] here, so that it is not reported twice.
pub struct PartOf<T>(PhantomData<T>);

impl<T: Value> PartOf<T> {
    pub const PART: PhantomData<T> = PhantomData;
}

pub trait NoPart {
    const PART: PhantomData<String> = PhantomData;
}

impl<T> NoPart for PartOf<T> {}

#[inline]
pub fn parts_of<P: Parts>(_: P) -> PhantomData<P> {
    PhantomData
}

macro_rules! branches {
    ($($name:ident)*) => {
        impl<$($name: Parts),*> Parts for ($($name,)*) {
            const COUNT: usize = 0 $(+ $name::COUNT)*;
            type Leaf = String;
            $(type $name = $name;)*
        }
    };
}

branches!(P0 P1 P2 P3 P4 P5 P6 P7);
