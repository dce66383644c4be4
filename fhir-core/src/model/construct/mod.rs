//! Building values without `Some(Box::new(…))`: the `fhir!` macro, and `set` and `add` on fields.

mod field;
mod input;
mod start;

pub use field::*;
pub use input::{IntoValue, Scalar};
pub use start::*;

/// Builds a resource, an element or a profile as its JSON would read.
///
/// Each value is converted with `Into`, then boxed and wrapped in `Some` as its field needs. Fields
/// that are left out keep their default. A decimal literal keeps its digits.
///
/// A profile takes its own fields and every other element of its base, and fills in what it fixes, as its
/// `new` does. Leaving out a field that `new` would take is an error.
///
/// | Write | For |
/// |---|---|
/// | `status: RequestStatus::Active` | any expression |
/// | `subject: &reference` | a borrowed value, which is cloned |
/// | `family: maybe`, `given: names` | an `Option`; for a repeating field also a `Vec`, a slice or an iterator |
/// | `subject: Reference { display: "Ada" }` | a nested element, built the same way |
/// | `given: ["Ada", "Mae"]` | the items of a repeating field |
/// | `given: ["Ada", ..names]` | the items of anything that can be iterated |
/// | `..base` | last: the value to start from, in place of the default. Lists are added to. Of a profile, only its own fields can then be named |
#[macro_export]
macro_rules! fhir {
    ($($ty:ident)::+ { $($fields:tt)* }) => {{
        #[allow(unused_mut)]
        let mut built = $crate::__fhir!(@start [$($ty)::+] [] $($fields)*);
        $crate::__fhir!(@fields built $($fields)*);
        $crate::__private::Finish::<$($ty)::+>::finish(built)
    }};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __fhir {
    // The struct refuses a field that is named twice.
    (@start [$($own:tt)+] [$($names:ident)*] $(,)?) => {{
        #[allow(unused_imports)]
        use $crate::__private::StartFallback as _;
        #[allow(dead_code)]
        struct __NamedOnce { $($names: (),)* }
        // An array's length is worked out by `cargo check` too, which a `const` block is not.
        let _: [(); {
            let has_default = $crate::__private::Start::<$($own)+>::HAS_DEFAULT;
            let required = $crate::__private::Start::<$($own)+>::REQUIRED;
            let given = &[$(::core::stringify!($names)),*];
            if let ::core::option::Option::Some(error) = $crate::__private::check::missing_field(has_default, required, given) {
                ::core::panic!("{}", error)
            }
            0
        }] = [];
        $crate::__private::Start::<$($own)+>::start()
    }};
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
            $crate::__private::put_one(&mut $built.$name, value);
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
            $crate::__private::put_one(&mut $built.$name, value);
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
