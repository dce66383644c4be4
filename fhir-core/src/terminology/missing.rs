//! Why a question about a value set has no answer.

/// The definition that is needed to tell whether a code is in a value set.
#[derive(Clone, Copy)]
pub enum Missing<'a> {
    ValueSet(&'a str),
    CodeSystem(&'a str),
    WholeCodeSystem(&'a str),
    Filter {
        property: &'a str,
        op: &'a str,
    },
    FilterValue {
        property: &'a str,
        op: &'a str,
    },
    /// The code system is at hand, but not in this version.
    Version {
        system: &'a str,
        version: &'a str,
    },
    /// The version of the code system is not the one that the caller requires.
    RequiredVersion {
        system: &'a str,
        version: &'a str,
        required: &'a str,
    },
    Content,
    TooLarge,
    Circular,
    Unreadable(&'a crate::package::LoadError),
}

impl Missing<'_> {
    /// Why the value set `url` cannot be used.
    pub fn describe(self, url: &str) -> String {
        let (before, name, after) = match self {
            Self::ValueSet(missing) if missing == url => (" is not loaded", "", ""),
            Self::ValueSet(missing) => (" needs the value set ", missing, ", which is not loaded"),
            Self::CodeSystem(missing) => {
                (" needs the code system ", missing, ", which is not loaded")
            }
            Self::WholeCodeSystem(partial) => (
                " needs the code system ",
                partial,
                ", of which only a part is loaded",
            ),
            Self::Content => (" lists no codes, or only some", "", ""),
            Self::TooLarge => (" takes too much work to expand", "", ""),
            Self::FilterValue { property, op } => {
                return format!(
                    "the value set {url} has a filter, `{property} {op}`, with no value"
                );
            }
            Self::Version { system, version } => {
                return format!(
                    "the value set {url} needs version {version} of the code system {system}, which is not loaded"
                );
            }
            Self::RequiredVersion {
                system,
                version,
                required,
            } => {
                return format!(
                    "the value set {url} uses version {version} of the code system {system}, and {required} is required"
                );
            }
            Self::Circular => (" includes itself, or too many other value sets", "", ""),
            Self::Filter { property, op } => {
                return format!(
                    "the value set {url} has a filter, `{property} {op}`, that needs a terminology server"
                );
            }
            Self::Unreadable(error) => {
                return format!("the value set {url} cannot be read: {error}");
            }
        };
        ["the value set ", url, before, name, after].concat()
    }
}
