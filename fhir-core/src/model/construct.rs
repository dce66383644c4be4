//! Building values without `Some(Box::new(…))`: the `fhir!` macro, and `set` and `add` on fields.

use crate::model::Value;

mod sealed {
    pub trait Sealed {}

    impl<T> Sealed for Option<T> {}
    impl<T> Sealed for Vec<T> {}
}

/// Marks a [`Value`] that a field holds as it is.
pub struct Inline;

/// Marks a [`Value`] that is a `Box`.
pub struct InBox;

/// How a field holds `T`: [`Inline`] or [`InBox`].
#[doc(hidden)]
pub trait Hold<T> {
    /// `T` without its box.
    type Inner;
    fn wrap(inner: Self::Inner) -> T;
    fn unwrap(held: T) -> Self::Inner;
    fn inner_mut(held: &mut T) -> &mut Self::Inner;
}

impl<T> Hold<T> for Inline {
    type Inner = T;

    fn wrap(inner: T) -> T {
        inner
    }

    fn unwrap(held: T) -> T {
        held
    }

    fn inner_mut(held: &mut T) -> &mut T {
        held
    }
}

impl<T> Hold<Box<T>> for InBox {
    type Inner = T;

    fn wrap(inner: T) -> Box<T> {
        Box::new(inner)
    }

    fn unwrap(held: Box<T>) -> T {
        *held
    }

    fn inner_mut(held: &mut Box<T>) -> &mut T {
        held
    }
}

/// `T` without its box, if it has one.
pub type Unboxed<T> = <<T as Value>::Hold as Hold<T>>::Inner;

/// Sets an optional field from anything that converts to its value: `patient.active.set(true)`.
pub trait SetField: sealed::Sealed {
    /// The field's value, without its box.
    type Value;

    /// Replaces the value, and returns it for further changes.
    fn set(&mut self, value: impl Into<Self::Value>) -> &mut Self::Value;
}

impl<T: Value> SetField for Option<T> {
    type Value = Unboxed<T>;

    fn set(&mut self, value: impl Into<Unboxed<T>>) -> &mut Unboxed<T> {
        T::Hold::inner_mut(self.insert(T::Hold::wrap(value.into())))
    }
}

/// Appends to a repeating field anything that converts to its value: `name.given.add("Ada")`.
pub trait AddToField: sealed::Sealed {
    /// One item of the field.
    type Value;

    /// Appends the value, and returns it for further changes.
    fn add(&mut self, value: impl Into<Self::Value>) -> &mut Self::Value;
}

impl<T: Value> AddToField for Vec<T> {
    type Value = Unboxed<T>;

    fn add(&mut self, value: impl Into<Unboxed<T>>) -> &mut Unboxed<T> {
        let index = self.len();
        self.push(T::Hold::wrap(value.into()));
        T::Hold::inner_mut(&mut self[index])
    }
}

/// A field of any shape, for derived code and for `fhir!`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a FHIR type",
    label = "not a FHIR field"
)]
#[doc(hidden)]
pub trait Blank {
    /// One value of the field, without its box.
    type Value;
    fn blank() -> Self;
    /// Appends to a list, or replaces a single value.
    fn put(&mut self, value: Self::Value);
}

impl<T: Value> Blank for Option<T> {
    type Value = Unboxed<T>;

    fn blank() -> Self {
        None
    }

    fn put(&mut self, value: Unboxed<T>) {
        *self = Some(T::Hold::wrap(value));
    }
}

impl<T: Value> Blank for Vec<T> {
    type Value = Unboxed<T>;

    fn blank() -> Self {
        Vec::new()
    }

    fn put(&mut self, value: Unboxed<T>) {
        self.push(T::Hold::wrap(value));
    }
}

impl<T: Value> Blank for T {
    type Value = Unboxed<T>;

    fn blank() -> Self {
        <T as Value>::blank(0)
    }

    fn put(&mut self, value: Unboxed<T>) {
        *self = T::Hold::wrap(value);
    }
}

/// A field that can hold a list, so that `fhir!` drops no item.
#[diagnostic::on_unimplemented(
    message = "this element does not repeat, so it cannot take a list",
    label = "give one value without `[ ]`, or `[..option]` for an `Option`"
)]
pub trait Repeats {}

impl<T> Repeats for Vec<T> {}

/// For `fhir!`: `field: [a, b]`.
pub fn repeats(_: &impl Repeats) {}

/// A field that can hold all the values of `I`.
pub trait Takes<I> {}

impl<T, I> Takes<I> for Vec<T> {}
impl<T, V> Takes<Option<V>> for Option<T> {}
impl<T: Value, V> Takes<Option<V>> for T {}

/// For `fhir!`: `field: [..values]`.
pub fn taken<F: Takes<I>, I: IntoIterator>(_: &F, values: I) -> I::IntoIter {
    values.into_iter()
}

/// For `fhir!`: `field: value`.
pub fn put<F: Blank>(field: &mut F, value: impl Into<F::Value>) {
    field.put(value.into());
}

/// For `fhir!`: `field: literal`. A decimal takes the literal's own digits, so `4.50` stays `4.50`.
pub fn put_literal<F: Blank<Value: Value>>(
    field: &mut F,
    value: impl Into<F::Value>,
    digits: &str,
) {
    let mut value: F::Value = value.into();
    let digits = digits.trim_end_matches("f64").replace(['_', ' '], "");
    if value.node().ty().name() == "decimal" && fhir_path::Numeral::parse(&digits).is_some() {
        value.node_mut().set_text(&digits);
    }
    field.put(value);
}

/// Builds a resource or an element as its JSON would read.
///
/// Each value is converted with `Into`, then boxed and wrapped in `Some` as its field needs. Fields
/// that are left out keep their default. A decimal literal keeps its digits.
///
/// | Write | For |
/// |---|---|
/// | `status: RequestStatus::Active` | any expression |
/// | `subject: Reference { display: "Ada" }` | a nested element, built the same way |
/// | `given: ["Ada", "Mae"]` | the items of a repeating field |
/// | `given: [..names]`, `family: [..maybe]` | the items of an iterator; for a single field, those of an `Option` |
/// | `..base` | last: the value to start from, in place of the default. Lists are added to |
#[macro_export]
macro_rules! fhir {
    ($($ty:ident)::+ { $($fields:tt)* }) => {{
        #[allow(unused_mut)]
        let mut built: $($ty)::+ = $crate::__fhir!(@start [$($ty)::+] [] $($fields)*);
        $crate::__fhir!(@fields built $($fields)*);
        built
    }};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __fhir {
    (@start $own:tt $names:tt $(,)?) => { $crate::__fhir!(@start $own $names ..::core::default::Default::default()) };
    // The pattern refuses a field that is named twice.
    (@start [$($own:tt)+] [$($names:ident)*] .. $base:expr) => {{
        let start: $($own)+ = $base;
        let $($own)+ { $($names: _,)* .. } = &start;
        start
    }};
    (@start $own:tt [$($names:ident)*] $name:ident : $($ty:ident)::+ { $($inner:tt)* } $(, $($rest:tt)*)?) => {
        $crate::__fhir!(@start $own [$($names)* $name] $($($rest)*)?)
    };
    (@start $own:tt [$($names:ident)*] $name:ident : [ $($items:tt)* ] $(, $($rest:tt)*)?) => {
        $crate::__fhir!(@start $own [$($names)* $name] $($($rest)*)?)
    };
    (@start $own:tt [$($names:ident)*] $name:ident $(: $value:expr)? $(, $($rest:tt)*)?) => {
        $crate::__fhir!(@start $own [$($names)* $name] $($($rest)*)?)
    };

    (@fields $built:ident $(.. $base:expr)?) => {};
    (@fields $built:ident $name:ident $(, $($rest:tt)*)?) => {
        $crate::__private::put(&mut $built.$name, $name);
        $crate::__fhir!(@fields $built $($($rest)*)?);
    };
    (@fields $built:ident $name:ident : [ .. $values:expr $(,)? ] $(, $($rest:tt)*)?) => {
        for value in $crate::__private::taken(&$built.$name, $values) {
            $crate::__private::put(&mut $built.$name, value);
        }
        $crate::__fhir!(@fields $built $($($rest)*)?);
    };
    (@fields $built:ident $name:ident : [ $($items:tt)* ] $(, $($rest:tt)*)?) => {
        $crate::__private::repeats(&$built.$name);
        $crate::__fhir!(@value items $built $name $($items)*);
        $crate::__fhir!(@fields $built $($($rest)*)?);
    };
    (@fields $built:ident $name:ident : $($rest:tt)+) => { $crate::__fhir!(@value fields $built $name $($rest)+); };

    (@value items $built:ident $name:ident) => {};
    (@value items $built:ident $name:ident .. $values:expr $(, $($rest:tt)*)?) => {
        for value in ::core::iter::IntoIterator::into_iter($values) {
            $crate::__private::put(&mut $built.$name, value);
        }
        $crate::__fhir!(@value items $built $name $($($rest)*)?);
    };
    (@value $next:ident $built:ident $name:ident $($ty:ident)::+ { $($inner:tt)* } $(, $($rest:tt)*)?) => {
        $crate::__private::put(&mut $built.$name, $crate::fhir!($($ty)::+ { $($inner)* }));
        $crate::__fhir!(@next $next $built $name $($($rest)*)?);
    };
    (@value $next:ident $built:ident $name:ident - $value:tt $(, $($rest:tt)*)?) => {
        $crate::__private::put_literal(&mut $built.$name, -$value, ::core::stringify!(-$value));
        $crate::__fhir!(@next $next $built $name $($($rest)*)?);
    };
    // `-x.y` would commit the next rule to a literal.
    (@value $next:ident $built:ident $name:ident - $($rest:tt)+) => { $crate::__fhir!(@any $next $built $name - $($rest)+); };
    (@value $next:ident $built:ident $name:ident $value:literal $(, $($rest:tt)*)?) => {
        $crate::__private::put_literal(&mut $built.$name, $value, ::core::stringify!($value));
        $crate::__fhir!(@next $next $built $name $($($rest)*)?);
    };
    (@value $next:ident $built:ident $name:ident $($rest:tt)+) => { $crate::__fhir!(@any $next $built $name $($rest)+); };
    (@any $next:ident $built:ident $name:ident $value:expr $(, $($rest:tt)*)?) => {
        $crate::__private::put(&mut $built.$name, $value);
        $crate::__fhir!(@next $next $built $name $($($rest)*)?);
    };

    (@next items $built:ident $name:ident $($rest:tt)*) => { $crate::__fhir!(@value items $built $name $($rest)*); };
    (@next fields $built:ident $name:ident $($rest:tt)*) => { $crate::__fhir!(@fields $built $($rest)*); };
}
