//! What every release's module has besides its generated types.

/// Defines the release's marker type, its primitives and its prelude, in the calling module.
macro_rules! release {
    ($release:ident, $name:literal, $version:literal, datatypes: [$($datatype:ty),* $(,)?], abstract_types: [$($base:ty),* $(,)?]) => {
        #[doc = concat!("Marks FHIR ", $name, " (", $version, ") in generic types, and in `#[fhir(release = …)]`.")]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $release;

        impl $crate::Release for $release {
            const NAME: &'static str = $name;
            const VERSION: &'static str = $version;
            type Extension = Extension;
            type Resource = Resource;
            type OperationOutcome = OperationOutcome;
        }

        const _: () = {
            use $crate::__private::{ReleaseTable, ReleaseTables, type_of};

            static TABLE: ReleaseTable = ReleaseTable::new::<$release>(
                &[$(type_of::<$base>,)* $(type_of::<$datatype>,)*],
                definitions::SPECIFICATION,
                definitions::DIFFERENCES,
            );

            impl ReleaseTables for $release {
                #[inline]
                fn table() -> &'static ReleaseTable {
                    &TABLE
                }
            }
        };

        #[cfg(all(engine, feature = "structure-definition"))]
        impl $crate::__private::Definitions for $release {
            type StructureDefinition = StructureDefinition;
        }

        /// A profile's value, as its base.
        #[cfg(engine)]
        #[diagnostic::do_not_recommend]
        impl<P: $crate::__private::ResourceProfile<Release = $release>> From<P> for Resource {
            fn from(profile: P) -> Self {
                $crate::__private::any_resource(&profile)
            }
        }

        impl From<&$crate::Report> for OperationOutcome {
            fn from(report: &$crate::Report) -> Self {
                report.to_outcome::<$release>()
            }
        }

        impl From<$crate::Report> for OperationOutcome {
            fn from(report: $crate::Report) -> Self {
                Self::from(&report)
            }
        }

        impl From<$crate::ReadError> for OperationOutcome {
            fn from(error: $crate::ReadError) -> Self {
                Self::from(error.report())
            }
        }

        /// A validator for this release, with options and loaded profiles.
        #[cfg(engine)]
        pub type Validator = $crate::Validator<$release>;

        /// This release's [`code`](crate::primitives::Code), with a required binding if `E` is an enum of codes.
        pub type Code<E = $crate::primitives::AnyCode> = $crate::primitives::Code<$release, E>;

        $crate::release::primitives!(
            $release: Base64Binary Boolean Canonical Date DateTime Decimal FhirString Id Instant Integer Integer64
            Markdown Oid PositiveInt Time UnsignedInt Uri Url Uuid Xhtml
        );
    };
}

macro_rules! primitives {
    ($release:ident: $($name:ident)*) => {
        $(
            #[doc = concat!("This release's [`", stringify!($name), "`](crate::primitives::", stringify!($name), ").")]
            pub type $name = $crate::primitives::$name<$release>;
        )*

        /// The traits, the derives, `fhir!` and this release's primitives.
        pub mod prelude {
            pub use super::{Code, $release, $($name),*};
            pub use $crate::traits::*;
        }
    };
}

pub(crate) use {primitives, release};
