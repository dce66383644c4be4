//! The way to a field of a type with no `base`, with the bound on its type named in one place.
//!
//! The compiler reports a failed cast to `dyn Field` once for each accessor, but the same failed
//! call only once.

use super::Outline;
use crate::model::{Field, Value};

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of an element",
    label = "not a FHIR type, or a profile of one",
    note = "use a FHIR primitive or datatype, `String`, `bool`, `i32`, `u32`, `i64`, or a type with no `base` that \
            derives `FhirElement`, `FhirChoice` or `FhirCode`",
    note = "to hold an element to a profile, give it the profile's base type and `#[fhir(profile = TheProfile)]`"
)]
pub trait ElementType: Sized {
    const OUTLINE: Outline;
    const BARE: Accessor<Self>;
    const OPTIONAL: Accessor<Option<Self>>;
    const LIST: Accessor<Vec<Self>>;
}

#[diagnostic::do_not_recommend]
impl<T: Value> ElementType for T {
    const OUTLINE: Outline = Outline::of::<T>();
    const BARE: Accessor<T> = Accessor::new(|| T::blank(0));
    const OPTIONAL: Accessor<Option<T>> = Accessor::new(|| None);
    const LIST: Accessor<Vec<T>> = Accessor::new(Vec::new);
}

pub struct Accessor<F> {
    pub get: fn(&F) -> &dyn Field,
    pub get_mut: fn(&mut F) -> &mut dyn Field,
    pub blank: fn() -> F,
}

impl<F: Field> Accessor<F> {
    const fn new(blank: fn() -> F) -> Self {
        Self {
            get: |field| field,
            get_mut: |field| field,
            blank,
        }
    }
}
