//! What the specification says about each element in words. The model has none of that, so it comes from HL7's package.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::path::Path;

use crate::base::{CORE, Limits};
use crate::format::json::{Json, Members};
use crate::model::ReleaseTable;
use crate::package::{LoadError, LoadErrorKind, Manifest, PackageReader, Receiver};

/// The members of an ElementDefinition that hold Markdown, whose links are relative to the specification.
const MARKDOWN: [&str; 4] = [
    "definition",
    "comment",
    "requirements",
    "meaningWhenMissing",
];
const PLAIN: [&str; 5] = [
    "representation",
    "short",
    "alias",
    "orderMeaning",
    "isModifierReason",
];

pub struct Texts {
    release: &'static ReleaseTable,
    /// Each StructureDefinition by its URL. Few are ever parsed.
    definitions: HashMap<String, (String, OnceCell<Json>)>,
}

impl Receiver for Texts {
    fn wants(&self, name: &str) -> bool {
        name == "package.json"
            || name.starts_with("StructureDefinition-")
            || name.starts_with("profiles-")
    }

    fn resource(&mut self, members: &Members<'_>, _: &str) -> Result<bool, LoadError> {
        let is_ours = members.text("fhirVersion").as_deref() == Some(self.release.version);
        let (Some(url), Some(snapshot), true) =
            (members.text("url"), members.raw("snapshot"), is_ours)
        else {
            return Ok(false);
        };
        self.definitions
            .insert(url, (snapshot.to_owned(), OnceCell::new()));
        Ok(true)
    }

    fn manifest(&mut self, manifest: Manifest) -> Result<(), LoadError> {
        manifest.check_release(self.release)
    }
}

impl Texts {
    pub fn read(path: &Path, release: &'static ReleaseTable) -> Result<Self, LoadError> {
        let mut texts = Self {
            release,
            definitions: HashMap::new(),
        };
        PackageReader::new(&mut texts, &Limits::DEFAULT).path(path)?;
        if texts.definitions.is_empty() {
            let message = format!(
                "it does not have the definitions of FHIR {}",
                release.version
            );
            return Err(LoadError::new(LoadErrorKind::Format, message).within(path.display()));
        }
        Ok(texts)
    }

    /// The element `id` of the definition at `url`.
    pub(super) fn element(&self, url: &str, id: &str) -> Option<&Json> {
        let (text, snapshot) = self.definitions.get(url)?;
        let snapshot = snapshot.get_or_init(|| Json::parse(text).unwrap_or(Json::Null));
        let mut elements = snapshot.list("element").iter();
        elements.find(|element| element.text("id") == Some(id))
    }

    /// The element of one of the specification's types, such as `Patient.contact.name`.
    pub(super) fn of_type(&self, path: &str) -> Option<&Json> {
        self.element(&format!("{CORE}{}", path.split('.').next()?), path)
    }

    /// The members of an element that are words. A profile's root may have no `requirements`.
    pub(super) fn words(&self, element: &Json, is_root: bool) -> Json {
        let site = format!("http://hl7.org/fhir/{}/", self.release.name);
        let mut words = Json::object();
        for key in MARKDOWN
            .into_iter()
            .filter(|key| !is_root || *key != "requirements")
        {
            words.set(
                key,
                element
                    .text(key)
                    .map(|text| with_absolute_links(text, &site)),
            );
        }
        PLAIN.into_iter().fold(words, |words, key| {
            words.with(key, element.get(key).cloned())
        })
    }
}

fn with_absolute_links(markdown: &str, site: &str) -> String {
    let mut parts = markdown.split("](");
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| {
        let page = part.split([')', '#']).next().unwrap_or_default();
        let is_relative = page.ends_with(".html") && !page.contains(':');
        [
            text.as_str(),
            "](",
            if is_relative { site } else { "" },
            part,
        ]
        .concat()
    })
}
