//! Extensions by URL and by type.

use super::release::prelude::*;
use super::release::{Extension, ExtensionValue};
use crate::convenience::sealed::Sealed;
use crate::convenience::{ByUrl, SetByUrl};

impl Extension {
    /// A simple extension: one with a value.
    pub fn new(url: impl Into<Uri>, value: impl Into<ExtensionValue>) -> Self {
        Self {
            url: Some(url.into()),
            value: Some(value.into()),
            ..Self::default()
        }
    }

    /// A complex extension: one with parts, whose URLs are relative.
    pub fn complex(url: impl Into<Uri>, parts: impl IntoIterator<Item = Self>) -> Self {
        Self {
            url: Some(url.into()),
            extension: parts.into_iter().collect(),
            ..Self::default()
        }
    }
}

impl Sealed for [Extension] {}

impl ByUrl for [Extension] {
    type Extension = Extension;

    fn all_by_url<'a>(&'a self, url: &str) -> impl Iterator<Item = &'a Extension> {
        self.iter()
            .filter(move |extension| extension.url.as_str() == Some(url))
    }
}

impl Sealed for Vec<Extension> {}

impl SetByUrl for Vec<Extension> {
    type Extension = Extension;
    type Value = ExtensionValue;

    fn set_by_url(&mut self, url: &str, value: impl Into<ExtensionValue>) {
        replace(self, url, Extension::new(url, value));
    }

    #[cfg(engine)]
    fn set_by_type<T: FhirExtension<Base = Extension>>(&mut self, extension: T) {
        replace(self, T::url(), extension.to_base());
    }

    fn remove_by_url(&mut self, url: &str) -> usize {
        let before = self.len();
        self.retain(|extension| extension.url.as_str() != Some(url));
        before - self.len()
    }
}

fn replace(list: &mut Vec<Extension>, url: &str, new: Extension) {
    let first = list.iter().position(|old| old.url.as_str() == Some(url));
    list.remove_by_url(url);
    list.insert(first.unwrap_or(list.len()), new);
}
