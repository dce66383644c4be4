//! How every primitive is stored.

use std::any::Any;

use lean_string::LeanStr;

use crate::node::{Field, NO_FIELD, Value};
use crate::release::ReleaseTable;

/// A primitive's text, id and extensions in 16 bytes. It is not generic, so the code that copies,
/// drops, reads and writes one is compiled once.
#[derive(Clone)]
pub struct Repr(Inner);

#[derive(Clone)]
enum Inner {
    /// A value alone, inline up to 16 bytes.
    Plain(LeanStr),
    /// Nothing at all.
    Void,
    Rich(Box<Rich>),
}

#[derive(Default)]
struct Rich {
    text: Option<LeanStr>,
    id: Option<String>,
    extensions: Option<Box<dyn Extensions>>,
    spelling: Spelling,
}

/// How JSON spelled this primitive, where it has more than one way. It is kept so that what was read
/// is written back the same, and takes no part in equality.
#[derive(Clone, Copy, Default)]
pub(crate) struct Spelling {
    /// `_name` was an object, even if an empty one.
    pub(crate) companion: bool,
    /// The `_name` array ended at this item, though it is short or all `null`.
    pub(crate) ends_companions: bool,
    /// The `name` array was missing, or ended before this item.
    pub(crate) past_values: bool,
}

/// A `Vec` of some release's `Extension`.
pub(crate) trait Extensions: Field + Any {
    fn duplicate(&self) -> Box<dyn Extensions>;
}

impl<E: Value + Clone> Extensions for Vec<E> {
    fn duplicate(&self) -> Box<dyn Extensions> {
        Box::new(self.clone())
    }
}

impl Clone for Rich {
    fn clone(&self) -> Self {
        let extensions = self.extensions.as_ref().map(|list| list.duplicate());
        Self {
            text: self.text.clone(),
            id: self.id.clone(),
            extensions,
            spelling: self.spelling,
        }
    }
}

impl Default for Repr {
    #[inline]
    fn default() -> Self {
        Self(Inner::Void)
    }
}

impl Repr {
    #[inline]
    pub(crate) fn new(text: &str) -> Self {
        Self(Inner::Plain(text.into()))
    }

    #[inline]
    pub(crate) const fn constant(text: &'static str) -> Self {
        Self(Inner::Plain(LeanStr::from_static_str(text)))
    }

    #[inline]
    pub(crate) fn text(&self) -> Option<&str> {
        match &self.0 {
            Inner::Plain(text) => Some(text),
            Inner::Void => None,
            Inner::Rich(rich) => rich.text.as_deref(),
        }
    }

    /// The text, if there is nothing else.
    #[inline]
    pub(crate) fn plain(&self) -> Option<&str> {
        match &self.0 {
            Inner::Plain(text) => Some(text),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn set_text(&mut self, text: &str) {
        match &mut self.0 {
            Inner::Rich(rich) => rich.text = Some(text.into()),
            inner => *inner = Inner::Plain(text.into()),
        }
    }

    #[inline]
    fn rich(&self) -> Option<&Rich> {
        match &self.0 {
            Inner::Rich(rich) => Some(rich),
            _ => None,
        }
    }

    fn rich_mut(&mut self) -> &mut Rich {
        match &mut self.0 {
            Inner::Rich(_) => {}
            Inner::Void => self.0 = Inner::Rich(Box::default()),
            Inner::Plain(text) => {
                self.0 = Inner::Rich(Box::new(Rich {
                    text: Some(std::mem::take(text)),
                    ..Rich::default()
                }))
            }
        }
        match &mut self.0 {
            Inner::Rich(rich) => rich,
            _ => unreachable!("the value was made rich above"),
        }
    }

    pub(crate) fn spelling(&self) -> Spelling {
        self.rich().map(|rich| rich.spelling).unwrap_or_default()
    }

    pub(crate) fn spelling_mut(&mut self) -> &mut Spelling {
        &mut self.rich_mut().spelling
    }

    /// Whether JSON needs a `_name` object for this primitive.
    #[inline]
    pub(crate) fn has_companion(&self) -> bool {
        self.rich().is_some_and(|rich| rich.spelling.companion) || self.present() != 0
    }

    #[inline]
    pub(crate) fn present(&self) -> u128 {
        self.rich().map_or(0, |rich| {
            let extended = rich
                .extensions
                .as_ref()
                .is_some_and(|list| list.count() > 0);
            u128::from(rich.id.is_some()) | u128::from(extended) << 1
        })
    }

    pub(crate) fn field(&self, index: usize) -> &dyn Field {
        match (self.rich(), index) {
            (Some(rich), 0) => &rich.id,
            (
                Some(Rich {
                    extensions: Some(list),
                    ..
                }),
                1,
            ) => &**list,
            _ => NO_FIELD,
        }
    }

    pub(crate) fn field_mut(
        &mut self,
        release: &ReleaseTable,
        index: usize,
    ) -> Option<&mut dyn Field> {
        match index {
            0 => Some(self.id_mut()),
            1 => Some(
                &mut **self
                    .rich_mut()
                    .extensions
                    .get_or_insert_with(release.new_extensions),
            ),
            _ => None,
        }
    }

    pub(crate) fn id(&self) -> Option<&str> {
        self.rich()?.id.as_deref()
    }

    pub(crate) fn id_mut(&mut self) -> &mut Option<String> {
        &mut self.rich_mut().id
    }

    pub(crate) fn extensions<E: Any>(&self) -> &[E] {
        let list = self.rich().and_then(|rich| rich.extensions.as_deref());
        list.and_then(|list| (list as &dyn Any).downcast_ref::<Vec<E>>())
            .map_or(&[], Vec::as_slice)
    }

    pub(crate) fn extensions_mut<E: Value + Clone>(&mut self) -> &mut Vec<E> {
        let list: &mut dyn Any = &mut **self
            .rich_mut()
            .extensions
            .get_or_insert_with(|| Box::new(Vec::<E>::new()));
        list.downcast_mut()
            .expect("a primitive's type fixes the release of its extensions")
    }
}
