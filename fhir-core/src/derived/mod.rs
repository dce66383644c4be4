//! What derived code needs at run time and at compile time, beyond the tables.

pub mod check;

/// For derived code only.
pub mod __private {
    use std::fmt;

    pub use super::check;
    use crate::FhirResource;
    use crate::fhir_type::Root;
    use crate::node::Value;

    /// The `resourceType` of a reference target that is named by its Rust type.
    pub const fn resource_name<T: FhirResource>() -> &'static str {
        <<T as Root>::Base as Value>::NAME
    }

    /// Writes the one of `names` that is at `index`.
    pub fn debug_code(names: &str, index: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(names.split(' ').nth(index).unwrap_or_default())
    }
}
