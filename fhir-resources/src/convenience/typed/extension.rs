//! Extensions by URL.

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
    type Value = ExtensionValue;

    fn set_by_url(&mut self, url: &str, value: impl Into<ExtensionValue>) {
        let first = self
            .iter()
            .position(|extension| extension.url.as_str() == Some(url));
        self.remove_by_url(url);
        self.insert(first.unwrap_or(self.len()), Extension::new(url, value));
    }

    fn remove_by_url(&mut self, url: &str) -> usize {
        let before = self.len();
        self.retain(|extension| extension.url.as_str() != Some(url));
        before - self.len()
    }
}
