//! An enum of codes.

use std::collections::HashMap;

use proc_macro2::Ident;

use super::Header;
use super::constraints::url;
use crate::mistakes::Mistakes;
use crate::names::kebab_case;
use crate::syntax::{Attributes, Docs, Item, Payload, Place, Text, Variant};

pub struct CodeEnum {
    pub header: Header,
    pub docs: Docs,
    pub url: Option<Text>,
    pub system: Option<Text>,
    /// There is at least one.
    pub codes: Vec<Code>,
    /// Whether some variant was left out because it was refused.
    pub is_partial: bool,
}

pub struct Code {
    pub variant: Ident,
    pub docs: Docs,
    pub code: Text,
    /// Its system, where that is not the enum's.
    pub system: Option<Text>,
}

impl CodeEnum {
    pub fn read(item: Item, variants: Vec<Variant>, mistakes: &Mistakes) -> Option<Self> {
        let mut attributes = Attributes::parse(&item.attributes, Place::CodeEnum, mistakes);
        let count = variants.len();
        let codes: Vec<_> = variants
            .into_iter()
            .filter_map(|variant| Code::read(variant, mistakes))
            .collect();
        let mut seen = HashMap::with_capacity(codes.len());
        for Code {
            variant,
            code,
            system,
            ..
        } in &codes
        {
            let system = system.as_ref().map(|system| system.value.as_str());
            if let Some(other) = seen.insert((code.value.as_str(), system), variant) {
                mistakes.at(
                    code.span,
                    format!(
                        "the variant `{other}` already has the code {:?}",
                        code.value
                    ),
                );
            }
        }
        let codes = Self {
            header: Header::read(item.name, &mut attributes),
            docs: item.docs,
            url: attributes.text("url").and_then(|text| url(text, mistakes)),
            system: attributes
                .text("system")
                .and_then(|text| url(text, mistakes)),
            is_partial: codes.len() < count,
            codes,
        };
        (!codes.codes.is_empty()).then_some(codes)
    }
}

impl Code {
    fn read(variant: Variant, mistakes: &Mistakes) -> Option<Self> {
        let mut attributes = Attributes::parse(&variant.attributes, Place::CodeVariant, mistakes);
        let name = variant.name;
        if !matches!(variant.payload, Payload::None) {
            let message = "a code holds no value; a field of type `Code<ThisEnum>` already keeps codes outside the set";
            mistakes.at(name.span(), message);
            return None;
        }
        let rename = attributes
            .text("rename")
            .filter(|code| is_code(code, mistakes));
        Some(Self {
            code: rename.unwrap_or_else(|| Text::new(kebab_case(&name), name.span())),
            system: attributes
                .text("system")
                .and_then(|text| url(text, mistakes)),
            variant: name,
            docs: variant.docs,
        })
    }
}

pub fn is_code(code: &Text, mistakes: &Mistakes) -> bool {
    let is_word = |word: &str| !word.is_empty() && !word.bytes().any(|byte| byte < b' ');
    let is_valid = code.value.split(' ').all(is_word);
    if !is_valid {
        mistakes.at(
            code.span,
            "a code is not empty, and has no white space but single spaces inside it",
        );
    }
    is_valid
}
