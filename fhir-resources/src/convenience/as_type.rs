//! Access to a choice or a `Resource` by the type that it holds.

use fhir_core::__private::{Blank, Element, Field, IsChoice, Value};

/// A struct that a choice or a `Resource` can hold: a resource or a datatype, and not a profile.
///
/// Generic code needs this bound to pick values by their type. Only this library implements it.
///
/// ```
/// use fhir_resources::BaseType;
/// use fhir_resources::prelude::*;
/// use fhir_resources::r5::{Bundle, Patient};
///
/// fn count<T: FhirResource + BaseType>(bundle: &Bundle) -> usize {
///     bundle.resources_of::<T>().count()
/// }
/// assert_eq!(count::<Patient>(&Bundle::default()), 0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a resource or a complex datatype",
    note = "for a primitive use `to_type`; for a profile take its base, and convert that with `try_from`"
)]
pub trait BaseType: Element + Value {}

#[diagnostic::do_not_recommend]
impl<T: Element + Value> BaseType for T {}

/// Gets the value of one type out of a choice or a `Resource`, or an optional or repeating one.
///
/// ```
/// use fhir_resources::prelude::*;
/// use fhir_resources::r5::{Observation, Period, Quantity};
///
/// let weight = fhir!(Observation {
///     effective: DateTime::from("2026-03-14"),
///     value: Quantity::ucum(72.5, "kg"),
/// });
/// assert_eq!(weight.value.as_type::<Quantity>().unwrap().code.as_str(), Some("kg"));
/// assert!(weight.effective.as_type::<Period>().is_none());
/// assert_eq!(weight.effective.to_type::<DateTime>().unwrap(), "2026-03-14");
/// ```
///
/// No other field has these methods:
///
/// ```compile_fail,E0599
/// use fhir_resources::prelude::*;
/// use fhir_resources::r5::{Patient, Quantity};
///
/// Patient::default().name.as_type::<Quantity>();
/// ```
pub trait AsType: Field + Sized {
    /// The first value that is the datatype or resource `T`. An `Age` is not a `Quantity` here.
    fn as_type<T: BaseType>(&self) -> Option<&T> {
        (self as &dyn Field).iter().find_map(|node| node.downcast())
    }

    /// The same, to change.
    fn as_type_mut<T: BaseType>(&mut self) -> Option<&mut T> {
        let at = (self as &dyn Field)
            .iter()
            .position(|node| node.downcast::<T>().is_some())?;
        (self as &mut dyn Field).get_mut(at)?.downcast()
    }

    /// A copy of the first value that has the FHIR type of `T`, which may be a primitive.
    /// `None` also if `T` cannot hold all of it, as a `bool` cannot hold extensions.
    fn to_type<T: Value>(&self) -> Option<T> {
        let found = (self as &dyn Field)
            .iter()
            .find(|node| node.ty().name() == T::NAME)?;
        let mut copy = T::blank(0);
        copy.node_mut().copy_from(found).then_some(copy)
    }
}

impl<F: Field + Blank<Value: IsChoice>> AsType for F {}
