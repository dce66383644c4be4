//! What every primitive has: text, an id and extensions, and the standard traits over them.

use super::PrimitiveKind;

/// What all FHIR primitives have in common. Only this library implements it.
pub trait Primitive: crate::model::Value + Sealed {
    /// The plain Rust form of the value.
    type Plain<'a>;

    /// The value in plain Rust. `None` if there are only extensions, or the text is malformed.
    fn value(&self) -> Option<Self::Plain<'_>>;

    /// The value exactly as it was written.
    fn as_str(&self) -> Option<&str> {
        self.node().as_str()
    }
}

/// Seals [`Primitive`].
#[doc(hidden)]
pub trait Sealed {}

/// Reads through an optional primitive in one step: `patient.active.value()`.
pub trait OptionalPrimitive<P: Primitive>: Sealed {
    /// The value in plain Rust, if the element is there and has a well-formed one.
    fn value(&self) -> Option<P::Plain<'_>>;

    /// The value exactly as it was written, if the element is there and has one.
    fn as_str(&self) -> Option<&str>;
}

impl<P: Primitive> Sealed for Option<P> {}

impl<P: Primitive> OptionalPrimitive<P> for Option<P> {
    fn value(&self) -> Option<P::Plain<'_>> {
        self.as_ref()?.value()
    }

    fn as_str(&self) -> Option<&str> {
        self.as_ref()?.as_str()
    }
}

/// The methods and traits of every primitive.
macro_rules! shared {
    ($name:ident<R $(, $codes:ident: $bound:path)?>, $kind:ident, codes = $lines:expr, content = $content:expr) => {
        impl<R: Release $(, $codes: $bound)?> $name<R $(, $codes)?> {
            pub(crate) const fn of(repr: Repr<R::Extension>) -> Self {
                Self(repr, PhantomData)
            }

            /// Holds `text` whatever its form, as reading does. Validation reports it if it is wrong.
            pub fn new_unchecked(text: &str) -> Self {
                Self::of(Repr::new(text))
            }

            /// The value exactly as it was written. `None` if there is only an id or extensions.
            #[inline]
            pub fn as_str(&self) -> Option<&str> {
                $crate::model::Slot::text(&self.0)
            }

            /// The element's id.
            pub fn id(&self) -> Option<&str> {
                self.0.rich()?.id.as_deref()
            }

            /// The element's id, to change.
            pub fn id_mut(&mut self) -> &mut Option<String> {
                &mut self.0.rich_mut().id
            }

            /// The element's extensions.
            pub fn extensions(&self) -> &[R::Extension] {
                self.0.rich().map_or(&[], |rich| &rich.extensions)
            }

            /// The element's extensions, to change.
            pub fn extensions_mut(&mut self) -> &mut Vec<R::Extension> {
                &mut self.0.rich_mut().extensions
            }

            /// This element with one more extension. Start from `default()` for one with no value.
            #[must_use]
            pub fn with_extension(mut self, extension: impl Into<R::Extension>) -> Self {
                self.extensions_mut().push(extension.into());
                self
            }
        }

        impl<R: Release $(, $codes: $bound)?> $crate::model::Value for $name<R $(, $codes)?> {
            const NAME: &'static str = PrimitiveKind::$kind.name();
            const FIELDS: &'static str = "id\nextension";
            const CODES: &'static str = $lines;
            const RELEASE: &'static str = R::NAME;
            type Hold = $crate::model::Inline;

            fn content() -> Content {
                $content(R::table().primitive(PrimitiveKind::$kind))
            }

            #[inline]
            fn blank(_: usize) -> Self {
                Self(Repr::Void, PhantomData)
            }

            #[inline]
            fn node(&self) -> $crate::model::Node<'_> {
                $crate::model::Node::new(R::table().primitive(PrimitiveKind::$kind), $crate::model::Slot::body(&self.0))
            }

            #[inline]
            fn node_mut(&mut self) -> $crate::model::NodeMut<'_> {
                let body = $crate::model::BodyMut::Primitive(&mut self.0);
                $crate::model::NodeMut::new(R::table().primitive(PrimitiveKind::$kind), body)
            }
        }

        impl<R: Release $(, $codes: $bound)?> Sealed for $name<R $(, $codes)?> {}

        impl<R: Release $(, $codes: $bound)?> Clone for $name<R $(, $codes)?> {
            fn clone(&self) -> Self {
                Self(self.0.clone(), PhantomData)
            }
        }

        /// An element with no value, to give extensions to.
        impl<R: Release $(, $codes: $bound)?> Default for $name<R $(, $codes)?> {
            fn default() -> Self {
                Self::of(Repr::Void)
            }
        }

        impl<R: Release $(, $codes: $bound)?> std::fmt::Debug for $name<R $(, $codes)?> {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                $crate::model::node::debug($crate::model::Value::node(self), f)
            }
        }

        /// The value as it was written, or nothing.
        impl<R: Release $(, $codes: $bound)?> std::fmt::Display for $name<R $(, $codes)?> {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                $crate::model::primitive::element::display(PrimitiveKind::$kind, self.as_str(), f)
            }
        }

        /// Compares the text, the id and the extensions: `4.5` is not `4.50`.
        impl<R: Release $(, $codes: $bound)?> PartialEq for $name<R $(, $codes)?> {
            fn eq(&self, other: &Self) -> bool {
                $crate::model::node::equal($crate::model::Value::node(self), $crate::model::Value::node(other))
            }
        }

        impl<R: Release $(, $codes: $bound)?> Eq for $name<R $(, $codes)?> {}

        impl<R: Release $(, $codes: $bound)?> std::hash::Hash for $name<R $(, $codes)?> {
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                $crate::model::node::hash($crate::model::Value::node(self), state);
            }
        }

        impl<R: Release $(, $codes: $bound)?> PartialEq<str> for $name<R $(, $codes)?> {
            fn eq(&self, text: &str) -> bool {
                self.as_str() == Some(text)
            }
        }

        impl<R: Release $(, $codes: $bound)?> PartialEq<&str> for $name<R $(, $codes)?> {
            fn eq(&self, text: &&str) -> bool {
                self.as_str() == Some(text)
            }
        }


    };
}
pub(super) use shared;

/// A precision in a format string would cut a number's text short, so only strings obey one.
pub(super) fn display(
    kind: PrimitiveKind,
    text: Option<&str>,
    f: &mut std::fmt::Formatter<'_>,
) -> std::fmt::Result {
    let text = text.unwrap_or_default();
    let is_number = kind.json() == super::JsonType::Number || kind == PrimitiveKind::Integer64;
    if !is_number {
        return f.pad(text);
    }
    f.pad_integral(
        !text.starts_with('-'),
        "",
        text.strip_prefix('-').unwrap_or(text),
    )
}
