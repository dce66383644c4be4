//! How every primitive is stored.

use lean_string::LeanStr;

use crate::model::{Body, Field, NO_FIELD, Value};

/// A primitive's text, id and extensions in 16 bytes. `E` is the release's `Extension`.
///
/// No type in here may name a lifetime, as `dyn Trait` and `&'static str` do. The compiler would then
/// prove `Send` and `Sync` anew for each model type, which more than doubles the model's build time.
#[derive(Clone)]
pub(crate) enum Repr<E> {
    /// A value alone, inline up to 16 bytes.
    Plain(LeanStr),
    /// Nothing at all.
    Void,
    Rich(Box<Rich<E>>),
}

#[derive(Clone)]
pub(crate) struct Rich<E> {
    text: Option<LeanStr>,
    pub(super) id: Option<String>,
    pub(super) extensions: Vec<E>,
    spelling: Spelling,
}

/// How JSON spelled a primitive, where it has more than one way. It is kept so that what was read
/// is written back the same, and takes no part in equality.
#[doc(hidden)]
#[derive(Clone, Copy, Default)]
pub struct Spelling {
    /// `_name` was an object, even if an empty one.
    pub(crate) companion: bool,
    /// The `_name` array ended at this item, though it is short or all `null`.
    pub(crate) ends_companions: bool,
    /// The `name` array was missing, or ended before this item.
    pub(crate) past_values: bool,
}

/// A primitive, seen without its release.
#[doc(hidden)]
pub trait Slot: Send + Sync {
    fn body(&self) -> Body<'_>;
    fn text(&self) -> Option<&str>;
    fn set_text(&mut self, text: &str);
    fn present(&self) -> u128;
    fn field(&self, index: usize) -> &dyn Field;
    fn field_mut(&mut self, index: usize) -> Option<&mut dyn Field>;
    fn spelling(&self) -> Spelling;
    fn spelling_mut(&mut self) -> &mut Spelling;
}

/// A primitive with nothing in it, for the release whose `Extension` is `E`.
pub(crate) fn blank_slot<E: Value>() -> Box<dyn Slot> {
    Box::new(Repr::<E>::Void)
}

impl<E> Repr<E> {
    #[inline]
    pub(super) fn new(text: &str) -> Self {
        Self::Plain(text.into())
    }

    #[inline]
    pub(super) const fn constant(text: &'static str) -> Self {
        Self::Plain(LeanStr::from_static_str(text))
    }

    #[inline]
    pub(super) fn rich(&self) -> Option<&Rich<E>> {
        match self {
            Self::Rich(rich) => Some(rich),
            _ => None,
        }
    }

    pub(super) fn rich_mut(&mut self) -> &mut Rich<E> {
        if let Self::Rich(rich) = self {
            return rich;
        }
        let text = if let Self::Plain(text) = self {
            Some(std::mem::take(text))
        } else {
            None
        };
        *self = Self::Rich(Box::new(Rich {
            text,
            id: None,
            extensions: Vec::new(),
            spelling: Spelling::default(),
        }));
        self.rich_mut()
    }
}

impl<E: Value> Slot for Repr<E> {
    #[inline]
    fn body(&self) -> Body<'_> {
        match self {
            Self::Plain(text) => Body::Plain(text),
            _ => Body::Rich(self),
        }
    }

    #[inline]
    fn text(&self) -> Option<&str> {
        match self {
            Self::Plain(text) => Some(text),
            Self::Void => None,
            Self::Rich(rich) => rich.text.as_deref(),
        }
    }

    fn set_text(&mut self, text: &str) {
        match self {
            Self::Rich(rich) => rich.text = Some(text.into()),
            _ => *self = Self::new(text),
        }
    }

    fn present(&self) -> u128 {
        self.rich().map_or(0, |rich| {
            u128::from(rich.id.is_some()) | u128::from(!rich.extensions.is_empty()) << 1
        })
    }

    fn field(&self, index: usize) -> &dyn Field {
        match (self.rich(), index) {
            (Some(rich), 0) => &rich.id,
            (Some(rich), 1) => &rich.extensions,
            _ => NO_FIELD,
        }
    }

    fn field_mut(&mut self, index: usize) -> Option<&mut dyn Field> {
        match index {
            0 => Some(&mut self.rich_mut().id),
            1 => Some(&mut self.rich_mut().extensions),
            _ => None,
        }
    }

    fn spelling(&self) -> Spelling {
        self.rich().map(|rich| rich.spelling).unwrap_or_default()
    }

    fn spelling_mut(&mut self) -> &mut Spelling {
        &mut self.rich_mut().spelling
    }
}
