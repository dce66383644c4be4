//! The choice of a FHIR release.

/// The value of `--release`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ReleaseName {
    /// FHIR 5.0.0
    R5,
    /// FHIR 4.0.1
    R4,
}

/// Calls a function that is generic over the release.
macro_rules! with_release {
    ($release:expr, $module:ident::$function:ident($arguments:expr)) => {
        match $release {
            #[cfg(feature = "r5")]
            $crate::release::ReleaseName::R5 => {
                $module::$function::<fhir_resources::r5::R5>($arguments)
            }
            #[cfg(feature = "r4")]
            $crate::release::ReleaseName::R4 => {
                $module::$function::<fhir_resources::r4::R4>($arguments)
            }
            #[allow(unreachable_patterns)]
            missing => Err($crate::status::Failure::new(format!(
                "this `fhir` was built without {missing:?}"
            ))),
        }
    };
}

pub(crate) use with_release;
