//! Which attributes may stand where.

/// Somewhere that attributes are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Resource,
    Element,
    Field,
    Choice,
    ChoiceVariant,
    CodeEnum,
    CodeVariant,
    Profile,
    Extension,
    ProfileField,
    NarrowedChoice,
    NarrowedVariant,
    /// Inside `element("path", …)`.
    Nested,
    Invariant,
    Rule,
    Binding,
    View,
    Column,
}

/// What a profile can say about any element, followed by the words given.
macro_rules! constraints_and {
    ($($word:literal),*) => {
        &[
            $($word,)* "must_support", "fixed", "pattern", "binding", "target", "profile",
            "max_length", "min_value", "max_value", "invariant", "rule",
        ]
    };
}

/// What any profile can say about itself, followed by the words given.
macro_rules! header_and {
    ($($word:literal),*) => {
        &[
            $($word,)* "url", "parent", "name", "title", "version", "status", "publisher",
            "description", "invariant", "rule", "element", "prohibit", "constructor", "lenient", "crate",
        ]
    };
}

impl Place {
    const ALL: [Self; 18] = [
        Self::Resource,
        Self::Element,
        Self::Field,
        Self::Choice,
        Self::ChoiceVariant,
        Self::CodeEnum,
        Self::CodeVariant,
        Self::Profile,
        Self::ProfileField,
        Self::Extension,
        Self::NarrowedChoice,
        Self::NarrowedVariant,
        Self::Nested,
        Self::Invariant,
        Self::Rule,
        Self::Binding,
        Self::View,
        Self::Column,
    ];

    #[rustfmt::skip]
    pub fn words(self) -> &'static [&'static str] {
        match self {
            Self::Resource => &[
                "extends", "derive", "invariant", "release", "resource_type", "abstract_type",
                "rule", "base", "crate",
            ],
            Self::Element => &[
                "name", "extends", "derive", "invariant", "release", "abstract_type", "rule", "base", "crate",
            ],
            Self::Field => constraints_and!(
                "summary", "required", "modifier", "choice", "rename", "min", "max", "no_extensions"
            ),
            Self::Choice => &["derive", "release", "resources", "extends", "base", "crate"],
            Self::ChoiceVariant => &["target", "binding", "profile", "invariant", "other"],
            Self::CodeEnum => &["url", "system", "derive", "crate"],
            Self::CodeVariant => &["rename", "system"],
            Self::Profile => header_and!("base", "binding", "fixed", "pattern"),
            Self::Extension => header_and!("context", "context_invariant", "modifier", "release"),
            Self::ProfileField => constraints_and!(
                "required", "min", "max", "choice", "slice", "name", "by", "ordered", "closed",
                "open_at_end", "extension", "rest", "rename", "element", "filled"
            ),
            Self::NarrowedChoice => &["base", "crate"],
            Self::NarrowedVariant => constraints_and!("element"),
            Self::Nested => constraints_and!(
                "required", "min", "max", "types", "by", "ordered", "closed", "open_at_end",
                "extension"
            ),
            Self::Invariant => &["key", "expr", "human", "severity"],
            Self::Rule => &["key", "check", "human", "severity"],
            Self::Binding => &["url", "codes", "system", "strength"],
            Self::View => &["resource", "filter", "name", "crate"],
            Self::Column => &["path", "name", "for_each", "for_each_or_null", "repeat"],
        }
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Resource => "on a resource with no `base`",
            Self::Element => "on an element with no `base`",
            Self::Field => "on a field of a type with no `base`",
            Self::Choice => "on a choice with no `base`",
            Self::ChoiceVariant => "on a variant of a choice with no `base`",
            Self::CodeEnum => "on an enum of codes",
            Self::CodeVariant => "on a code",
            Self::Profile => "on a profile (a struct with `base = …`)",
            Self::Extension => "on an extension",
            Self::ProfileField => "on a field of a profile (a struct with `base = …`)",
            Self::NarrowedChoice => "on a narrowed choice",
            Self::NarrowedVariant => "on a variant of a narrowed choice",
            Self::Nested => "inside `element(…)`",
            Self::Invariant => "inside `invariant(…)`",
            Self::Rule => "inside `rule(…)`",
            Self::Binding => "inside `binding(…)`",
            Self::View => "on a view",
            Self::Column => "on a field of a view",
        }
    }

    /// Where a word that is not allowed here does belong, looking at the likeliest places first.
    pub fn home_of(self, word: &str) -> Option<Self> {
        let likeliest: &[Self] = match self {
            Self::Profile | Self::Extension => &[Self::ProfileField, Self::Profile],
            Self::ProfileField | Self::Nested => &[Self::ProfileField, Self::Profile, Self::Field],
            Self::Resource | Self::Element => &[Self::Profile],
            Self::Field => &[Self::ProfileField],
            _ => &[],
        };
        let mut places = likeliest.iter().chain(&Self::ALL).copied();
        places.find(|place| place.words().contains(&word))
    }
}
