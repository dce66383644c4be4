//! The 21 primitive types, and their tables.

use crate::model::{Content, Kind, ReleaseTable, Shape, Spec, Storage, Type};

/// How JSON writes a primitive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum JsonType {
    String,
    Number,
    Boolean,
}

macro_rules! kinds {
    ($($kind:ident $name:literal),* $(,)?) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[doc(hidden)]
pub enum PrimitiveKind { $($kind),* }

        #[doc(hidden)]
impl PrimitiveKind {
            pub const ALL: [Self; 21] = [$(Self::$kind),*];

            pub const fn name(self) -> &'static str {
                match self { $(Self::$kind => $name),* }
            }
        }

        pub(crate) const fn primitive_types(release: fn() -> &'static ReleaseTable) -> [Type; 21] {
            [$(primitive_type(PrimitiveKind::$kind, "id\nextension", Some(release))),*]
        }
    };
}

kinds! {
    Base64Binary "base64Binary", Boolean "boolean", Canonical "canonical", Code "code", Date "date",
    DateTime "dateTime", Decimal "decimal", Id "id", Instant "instant", Integer "integer",
    Integer64 "integer64", Markdown "markdown", Oid "oid", PositiveInt "positiveInt", String "string",
    Time "time", UnsignedInt "unsignedInt", Uri "uri", Url "url", Uuid "uuid", Xhtml "xhtml",
}

#[doc(hidden)]
impl PrimitiveKind {
    #[inline]
    pub const fn json(self) -> JsonType {
        match self {
            Self::Boolean => JsonType::Boolean,
            Self::Decimal | Self::Integer | Self::PositiveInt | Self::UnsignedInt => {
                JsonType::Number
            }
            _ => JsonType::String,
        }
    }

    /// The primitive that this one specialises.
    pub const fn parent(self) -> Option<Self> {
        match self {
            Self::Code | Self::Id | Self::Markdown => Some(Self::String),
            Self::Canonical | Self::Oid | Self::Url | Self::Uuid => Some(Self::Uri),
            Self::PositiveInt | Self::UnsignedInt => Some(Self::Integer),
            _ => None,
        }
    }
}

const fn primitive_type(
    kind: PrimitiveKind,
    fields: &'static str,
    release: Option<fn() -> &'static ReleaseTable>,
) -> Type {
    Type::new(Spec {
        name: kind.name(),
        kind: Kind::Primitive(kind),
        fields,
        extras: &[],
        parent: None,
        release,
        blank: None,
    })
}

pub(crate) const fn plain_type(kind: PrimitiveKind) -> Type {
    primitive_type(kind, "", None)
}

/// The shapes of a primitive's `id` and `extension`.
pub(crate) fn field_shapes(release: &ReleaseTable) -> [Shape; 2] {
    let id: Content = <String as crate::model::Value>::content();
    [
        Shape {
            storage: Storage::Optional,
            content: id,
        },
        Shape {
            storage: Storage::List,
            content: (release.extension)(),
        },
    ]
}
