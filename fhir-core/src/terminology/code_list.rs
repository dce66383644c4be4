//! The codes that a part of a value set lists.

use std::sync::OnceLock;

use foldhash::HashMap;

use super::concept::{Designation, Property, withdrawal};
use crate::format::json::Json;

/// In the order of the value set. Of two entries with one code, the first stays.
#[derive(Debug, Default)]
pub struct CodeList {
    codes: Vec<ListedCode>,
    positions: HashMap<Box<str>, usize>,
    in_lower_case: OnceLock<HashMap<String, usize>>,
}

#[derive(Debug, Default)]
pub struct ListedCode {
    pub code: String,
    /// It is empty if there is none.
    pub display: String,
    pub designations: Vec<Designation>,
    pub properties: Vec<Property>,
    /// Whether the value set advises against it.
    pub is_deprecated: bool,
}

impl ListedCode {
    pub(super) fn bare(code: &str) -> Self {
        Self {
            code: code.to_owned(),
            ..Self::default()
        }
    }

    pub(super) fn read(json: &Json) -> Option<Self> {
        let marked = json.extension("valueset-deprecated").and_then(Json::scalar);
        Some(Self {
            code: json.text("code")?.to_owned(),
            display: json.text("display").unwrap_or_default().to_owned(),
            designations: Designation::all_of(json),
            properties: Property::of_extensions(json).collect(),
            is_deprecated: marked == Some("true") || withdrawal(json).is_some(),
        })
    }
}

impl CodeList {
    pub(super) fn push(&mut self, listed: ListedCode) {
        if !self.contains_key(&listed.code) {
            self.positions
                .insert(listed.code.as_str().into(), self.codes.len());
            self.codes.push(listed);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.codes.is_empty()
    }

    pub fn len(&self) -> usize {
        self.codes.len()
    }

    pub fn contains_key(&self, code: &str) -> bool {
        self.positions.contains_key(code)
    }

    pub fn get(&self, code: &str) -> Option<&ListedCode> {
        self.codes.get(*self.positions.get(code)?)
    }

    pub fn in_any_case(&self, code: &str) -> Option<&ListedCode> {
        let index = || self.keys().map(str::to_lowercase).zip(0..).collect();
        self.codes.get(
            *self
                .in_lower_case
                .get_or_init(index)
                .get(&code.to_lowercase())?,
        )
    }

    pub fn iter(&self) -> impl Iterator<Item = &ListedCode> {
        self.codes.iter()
    }

    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.iter().map(|listed| &*listed.code)
    }
}
