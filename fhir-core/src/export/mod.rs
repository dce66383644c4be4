//! A rule table as a StructureDefinition.

mod binding;
mod element;
mod snapshot;
mod texts;

pub use texts::Texts;

use crate::base::{CORE, is_id};
use crate::format::json::Json;
use crate::model::{ReleaseTable, Type};
use crate::package::{LoadError, LoadErrorKind};
use crate::profile::Profile;
use crate::profile::definition::Binding;
use crate::profile::registry::Lookup;
use crate::profile::rules::{ElementRules, Rules};

/// The key of the rule that stands for an invariant with an unknown name in it.
pub const MISNAMED: &str = "unknown-name";

/// What a package adds to the definitions in it.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub texts: Option<&'a Texts>,
    /// The URL under which a binding's codes are published. Without one, the definition contains them.
    pub value_set: &'a dyn Fn(&Binding) -> Option<String>,
    /// For a profile that states none.
    pub version: Option<&'a str>,
    pub publisher: Option<&'a str>,
}

/// The first sentence of a doc comment without its full stop, if that is short.
pub fn short(doc: &str) -> Option<String> {
    let paragraph = doc.split("\n\n").next()?.replace('\n', " ");
    let sentence = paragraph.split(". ").next()?.trim_end_matches('.');
    (sentence.chars().count() <= 100).then(|| sentence.to_owned())
}

struct Export<'a> {
    setting: Setting<'a>,
    /// The URL of the specification's profile that this one builds on, however far back.
    ancestor: Option<&'a str>,
    release: &'static ReleaseTable,
    url: &'a str,
    /// The value sets that the bindings need, each with its id.
    contained: Vec<(String, Json)>,
}

/// An element's id and its path, which is the id without slice names.
#[derive(Clone)]
struct ElementName {
    id: String,
    path: String,
}

impl ElementName {
    fn child(&self, element: &ElementRules) -> Self {
        let [id, path] = [&self.id, &self.path].map(|parent| element.path_under(parent));
        Self { id, path }
    }

    /// The name of a slice of the element that this names.
    fn slice(&self, slice: &ElementRules) -> Self {
        Self {
            id: format!("{}:{}", self.id, slice.slice.as_deref().unwrap_or_default()),
            path: self.path.clone(),
        }
    }

    fn json(&self) -> Json {
        Json::object()
            .with("id", self.id.as_str())
            .with("path", self.path.as_str())
    }
}

/// A derived profile as a StructureDefinition, with a differential and a snapshot.
pub fn structure_definition_json(profile: &Profile) -> Result<String, LoadError> {
    let alone = Setting {
        texts: None,
        value_set: &|_| None,
        version: None,
        publisher: None,
    };
    structure_definition(profile, alone).map(|json| json.to_string())
}

pub fn structure_definition(profile: &Profile, setting: Setting<'_>) -> Result<Json, LoadError> {
    let rules = profile.rules(Lookup::NONE).map_err(Clone::clone)?;
    of_rules(profile, rules, setting).map_err(|error| error.within(profile.label()))
}

fn of_rules(profile: &Profile, rules: &Rules, setting: Setting<'_>) -> Result<Json, LoadError> {
    let unsupported = |message: &str| LoadError::new(LoadErrorKind::Unsupported, message);
    let (header, base) = (&rules.header, rules.base);
    let Some(release) = base
        .release()
        .filter(|release| release.find_type(base.name()) == Some(base))
    else {
        return Err(unsupported(
            "only a profile of one of FHIR's resources or datatypes has a StructureDefinition",
        ));
    };
    if !header.url.contains(':') {
        return Err(unsupported("it needs an absolute `url` to be exported"));
    }
    if let Some(mistake) = misnamed(&rules.root) {
        return Err(LoadError::new(LoadErrorKind::Broken, mistake));
    }
    let definition = profile.definition()?;
    let parent = crate::profile::compile::parent_of(profile, Lookup::alone(Some(release)));
    if rules.orphan {
        return Err(unsupported(
            "its parent is neither derived nor a part of the specification, so it can have no snapshot",
        ));
    }
    // A parent with no URL is written out in its child.
    let parent = parent.filter(|parent| !parent.header.url.is_empty());
    let base_definition = match (parent, &definition.parent) {
        (Some(_), Some(link)) => link.canonical.clone(),
        _ => format!("{CORE}{}", base.name()),
    };

    let mut parents = std::iter::successors(definition.parent.as_ref(), |link| {
        link.derived?.definition().ok()?.parent.as_ref()
    });
    let mut export = Export {
        setting,
        ancestor: parents
            .find(|link| link.derived.is_none())
            .map(|link| link.url()),
        release,
        url: &header.url,
        contained: Vec::new(),
    };
    let name = ElementName {
        id: base.name().to_owned(),
        path: base.name().to_owned(),
    };
    let (mut snapshot, mut differential) = (Vec::new(), Vec::new());
    export.snapshot(rules, &name, &mut snapshot)?;
    let plain = ElementRules::root(base);
    export.differential(
        &rules.root,
        parent.map_or(&plain, |parent| &parent.root),
        &name,
        &mut differential,
    )?;
    if differential.is_empty() {
        differential.push(name.json());
    }

    let elements = |rows| Json::object().with("element", Json::Array(rows));
    let contained = export.contained.into_iter().map(value_set);
    let invariants = header.context_invariants.iter().map(|it| it.text.as_str());
    let kind = match base.primitive() {
        Some(_) => "primitive-type",
        None if base.is_resource() => "resource",
        None => "complex-type",
    };
    Ok(Json::object()
        .with("resourceType", "StructureDefinition")
        .with("id", header.url.rsplit('/').next().filter(|id| is_id(id)))
        .with("contained", contained.collect::<Json>())
        .with("url", header.url.as_str())
        .with("version", header.version.as_deref().or(setting.version))
        .with("name", header.name.as_deref())
        .with("title", header.title.as_deref())
        .with("status", header.status.as_str())
        .with(
            "publisher",
            header.publisher.as_deref().or(setting.publisher),
        )
        .with("description", header.description.as_deref())
        .with("fhirVersion", release.version)
        .with("kind", kind)
        .with("abstract", false)
        .with("context", contexts(rules))
        .with("contextInvariant", invariants.collect::<Json>())
        .with("type", base.name())
        .with("baseDefinition", base_definition)
        .with("derivation", "constraint")
        .with("snapshot", elements(snapshot))
        .with("differential", elements(differential)))
}

fn misnamed(element: &ElementRules) -> Option<&str> {
    let mut own = element.constraints.invariants.iter();
    let found = own.find(|rule| rule.key == MISNAMED && rule.expression().is_none());
    let mut below = element.children.iter().chain(element.slices());
    found
        .map(|rule| rule.human.as_str())
        .or_else(|| below.find_map(misnamed))
}

/// An extension that names no context may stand anywhere.
fn contexts(Rules { header, base, .. }: &Rules) -> Json {
    let context = |kind: &str, expression: &str| {
        Json::object()
            .with("type", kind)
            .with("expression", expression)
    };
    let mut contexts: Vec<Json> = (header.contexts.iter())
        .map(|stated| context(stated.kind.code(), stated.text()))
        .collect();
    if contexts.is_empty() && base.name() == "Extension" {
        contexts.push(context("element", "Element"));
    }
    Json::Array(contexts)
}

fn value_set((id, compose): (String, Json)) -> Json {
    Json::object()
        .with("resourceType", "ValueSet")
        .with("id", id)
        .with("status", "active")
        .with("compose", compose)
}

impl Export<'_> {
    /// Whether the release's ElementDefinition has this element.
    fn can_state(&self, path: &str) -> bool {
        let child = |ty: &'static Type, name| Some(ty.field(name)?.variants.first()?.ty);
        self.release
            .find_type("ElementDefinition")
            .and_then(|ty| path.split('.').try_fold(ty, child))
            .is_some()
    }

    /// Writes what `element`, and all below it, says beyond `before`.
    fn differential(
        &mut self,
        element: &ElementRules,
        before: &ElementRules,
        name: &ElementName,
        rows: &mut Vec<Json>,
    ) -> Result<(), LoadError> {
        self.difference(element, before, false, name, rows)?;
        self.differential_of_slices(element, before, name, rows)
    }

    fn difference(
        &mut self,
        element: &ElementRules,
        before: &ElementRules,
        is_new: bool,
        name: &ElementName,
        rows: &mut Vec<Json>,
    ) -> Result<(), LoadError> {
        let start = rows.len();
        let changes = self.changes(element, before, is_new, name)?;
        let says_nothing = changes.members().is_empty() && !is_new;
        rows.push(element::in_order([
            name.json().with("sliceName", element.slice.as_deref()),
            changes,
        ]));
        for child in &element.children {
            let plain = child
                .field
                .map(|(owner, field)| ElementRules::of_field(owner, field));
            if let Some(before) = before.child(child.name()).or(plain.as_ref()) {
                self.differential(child, before, &name.child(child), rows)?;
            }
        }
        // A slice is named before what is in it. Any other element may be left out.
        if says_nothing && !(element.slice.is_some() && rows.len() > start + 1) {
            rows.remove(start);
        }
        Ok(())
    }

    fn differential_of_slices(
        &mut self,
        element: &ElementRules,
        before: &ElementRules,
        name: &ElementName,
        rows: &mut Vec<Json>,
    ) -> Result<(), LoadError> {
        for slice in element.slices() {
            let slice_name = slice.slice.as_deref().unwrap_or_default();
            let inherited = before.slice_named(slice_name);
            let start = inherited
                .cloned()
                .unwrap_or_else(|| before.new_slice(slice_name));
            self.difference(slice, &start, inherited.is_none(), &name.slice(slice), rows)?;
            self.differential_of_slices(slice, &start, name, rows)?;
        }
        Ok(())
    }
}
