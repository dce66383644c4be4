//! The coded values in an ElementDefinition.

macro_rules! coded {
    ($(#[$doc:meta])* $name:ident { $($(#[$default:meta])? $variant:ident $code:literal),* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub enum $name { $($(#[$default])? $variant),* }

        impl $name {
            pub fn code(self) -> &'static str {
                match self { $(Self::$variant => $code),* }
            }

            pub fn from_code(code: &str) -> Option<Self> {
                match code { $($code => Some(Self::$variant),)* _ => None }
            }
        }
    };
}

coded! {
    /// How firmly a binding holds, weakest first.
    Strength { Example "example", Preferred "preferred", Extensible "extensible", Required "required" }
}

coded! {
    /// What a discriminator looks at.
    By { Value "value", Pattern "pattern", Exists "exists", Type "type", Profile "profile", Position "position" }
}

coded! {
    /// Where items that are in no slice may stand, loosest first.
    #[derive(Default)]
    SlicingRules { #[default] Open "open", OpenAtEnd "openAtEnd", Closed "closed" }
}

coded! {
    /// What the expression of an extension's context is.
    ContextType { Element "element", Extension "extension", FhirPath "fhirpath" }
}
