//! One concept and all that is known of it, and how two concepts are related.

use super::{
    Coded, Options, TerminologyError, TerminologyErrorKind, TerminologyService, languages,
    unless_empty,
};
use crate::terminology::{
    self as engine, CodeSystem, Languages, Member, Name, Names, OpenSet, STANDARD_PROPERTIES,
};

/// A concept of a code system.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Concept {
    /// The URL of the code system.
    pub system: String,
    /// The version of the code system.
    pub version: Option<String>,
    /// The code, as the system spells it.
    pub code: String,
    /// The best name in the languages that were asked for.
    pub display: Option<String>,
    /// What it means.
    pub definition: Option<String>,
    /// Whether it only groups other concepts, and is not for use in data.
    pub is_abstract: bool,
    /// Whether it is no longer in use.
    pub is_inactive: bool,
    /// Its other names.
    pub designations: Vec<Designation>,
    /// Its properties. [`lookup`](TerminologyService::lookup) also gives each `parent` and `child`.
    pub properties: Vec<Property>,
    /// Whether the version tells it from another concept of an expansion.
    pub(super) is_versioned: bool,
}

/// A name of a concept.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Designation {
    /// The text.
    pub value: String,
    /// Its language.
    pub language: Option<String>,
    /// The system and the code of what it is for.
    pub usage: Option<(String, String)>,
    /// The canonical URL of the supplement that it is from.
    pub supplement: Option<String>,
}

/// One value of a property of a concept.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Property {
    /// The property's code.
    pub code: String,
    /// The URI that says what the property means.
    pub uri: Option<String>,
    /// The text of the value. Of a Coding, this is the code.
    pub value: String,
    /// The system, if the value is a Coding.
    pub system: Option<String>,
    /// The suffix of `value[x]`.
    pub(super) kind: &'static str,
}

/// How one concept is related to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Subsumption {
    /// They are the same.
    Equivalent,
    /// The second is a kind of the first.
    Subsumes,
    /// The first is a kind of the second.
    SubsumedBy,
    /// Neither is a kind of the other.
    NotSubsumed,
}

impl Subsumption {
    /// The code that `$subsumes` gives.
    pub fn code(self) -> &'static str {
        match self {
            Self::Equivalent => "equivalent",
            Self::Subsumes => "subsumes",
            Self::SubsumedBy => "subsumed-by",
            Self::NotSubsumed => "not-subsumed",
        }
    }
}

impl Property {
    pub(super) fn standard(code: &str, kind: &'static str, value: &str) -> Self {
        Self {
            code: code.to_owned(),
            uri: Some(format!("{STANDARD_PROPERTIES}{code}")),
            value: value.to_owned(),
            system: None,
            kind,
        }
    }

    fn of(property: &engine::Property, source: Option<&CodeSystem>) -> Self {
        Self {
            code: property.code.clone(),
            uri: source
                .and_then(|source| source.property_uri(&property.code))
                .map(str::to_owned),
            value: property.value.clone(),
            system: property.system.as_deref().map(str::to_owned),
            kind: property.kind,
        }
    }
}

impl Designation {
    fn of(name: &Name<'_>) -> Self {
        let language = name.designation.map_or(name.language, |own| &own.language);
        Self {
            value: name.text.to_owned(),
            language: unless_empty(language).map(str::to_owned),
            usage: name.designation.and_then(|own| own.usage.clone()),
            supplement: name.supplement.map(CodeSystem::canonical),
        }
    }
}

/// The languages and supplements of one question.
pub(super) struct Wording<'a> {
    pub languages: Languages,
    pub supplements: Vec<&'a CodeSystem>,
    /// That of the value set.
    pub language: &'a str,
}

impl<'a> Wording<'a> {
    pub fn names(&self, member: &Member<'a>) -> Names<'a> {
        let own = member.source.zip(member.concept);
        let names = own.map_or_else(Names::default, |(source, concept)| {
            Names::of(source, concept, &self.supplements)
        });
        names.with_listed(member.display, member.listed, self.language)
    }

    pub fn concept(&self, member: &Member<'a>) -> Concept {
        let names = self.names(member);
        let display = names.best(&self.languages);
        let is_shown =
            |name: &Name<'_>| display.is_some_and(|shown| std::ptr::eq(shown.text, name.text));
        let listed = member
            .listed
            .into_iter()
            .flat_map(|listed| &listed.properties);
        let mut properties: Vec<Property> = listed
            .map(|property| Property::of(property, None))
            .collect();
        let overruled = properties.len();
        if let Some((source, concept)) = member.source.zip(member.concept) {
            for (source, concept) in [(source, concept)]
                .into_iter()
                .chain(source.supplemented(member.code, &self.supplements))
            {
                for property in &concept.properties {
                    if properties[..overruled]
                        .iter()
                        .all(|listed| listed.code != property.code)
                    {
                        properties.push(Property::of(property, Some(source)));
                    }
                }
            }
        }
        Concept {
            system: member.system.to_owned(),
            version: member.version().map(str::to_owned),
            code: member
                .concept
                .map_or(member.code, |concept| &concept.code)
                .to_owned(),
            display: display.map(|name| name.text.to_owned()),
            definition: member
                .concept
                .and_then(|concept| unless_empty(&concept.definition))
                .map(str::to_owned),
            is_abstract: member.concept.is_some_and(engine::Concept::is_abstract),
            is_inactive: member.concept.is_some_and(engine::Concept::is_inactive),
            designations: names
                .all
                .iter()
                .filter(|name| !is_shown(name))
                .map(Designation::of)
                .collect(),
            properties,
            is_versioned: member.is_versioned,
        }
    }
}

impl TerminologyService {
    /// The concept that a code stands for.
    ///
    /// # Errors
    /// If the code system is not at hand, or does not have the code.
    pub fn lookup(&self, coded: Coded<'_>, options: &Options) -> Result<Concept, TerminologyError> {
        let system = coded
            .system
            .ok_or_else(|| TerminologyError::invalid("a code needs its system to be looked up"))?;
        let wording = Wording {
            languages: languages(None, options)?,
            supplements: self.supplements(None, options)?,
            language: "",
        };
        let found = self
            .code_system(system, coded.version, options)
            .and_then(|source| Ok((source, defined(source, coded.code)?)));
        let (source, concept) = match (found, OpenSet::of_system(system)) {
            (Ok(found), _) => found,
            (Err(_), Some(open)) if open.admits(None, coded.code) => {
                return Ok(wording.concept(&Member {
                    display: coded.code,
                    ..Member::of(system, coded.code, None)
                }));
            }
            (Err(_), Some(open)) => {
                return Err(TerminologyError::unknown_code(format_args!(
                    "\"{:.120}\" {}",
                    coded.code,
                    open.expectation(coded.code)
                )));
            }
            (Err(error), None) => return Err(error),
        };
        let mut found = wording.concept(&Member::of(&source.url, coded.code, Some(source)));
        let parents = concept.parents().map(|key| {
            (
                "parent",
                source.concept(key).map_or(key, |parent| &parent.code),
            )
        });
        let links = parents.chain(
            source
                .children(concept)
                .map(|child| ("child", &*child.code)),
        );
        found
            .properties
            .retain(|property| !matches!(&*property.code, "parent" | "child"));
        found
            .properties
            .extend(links.map(|(name, code)| Property::standard(name, "Code", code)));
        Ok(found)
    }

    /// How the concept `a` is related to `b` in a code system, whose URL may end in `|version`.
    ///
    /// # Errors
    /// If the code system is not at hand, lacks either code, or has a hierarchy that does not mean "is a".
    /// A fragment can show that two concepts are related, but not that they are not.
    pub fn subsumes(
        &self,
        system: &str,
        a: &str,
        b: &str,
    ) -> Result<Subsumption, TerminologyError> {
        let source = self.code_system(system, None, &Options::new())?;
        if std::ptr::eq(defined(source, a)?, defined(source, b)?) {
            return Ok(Subsumption::Equivalent);
        }
        let reason = match (
            source.hierarchy.as_deref(),
            source.is_a(b, a),
            source.is_a(a, b),
        ) {
            (Some("is-a"), true, true) => return Ok(Subsumption::Equivalent),
            (Some("is-a"), true, false) => return Ok(Subsumption::Subsumes),
            (Some("is-a"), false, true) => return Ok(Subsumption::SubsumedBy),
            (Some("is-a"), ..) if source.complete => return Ok(Subsumption::NotSubsumed),
            (Some("is-a"), ..) => "only a part of it is loaded".to_owned(),
            (Some(meaning), ..) => format!("its hierarchy means {meaning}"),
            (None, ..) => "its hierarchy is not loaded".to_owned(),
        };
        let message = format!(
            "the code system {system} cannot tell whether one concept is a kind of the other: {reason}"
        );
        Err(TerminologyError::new(
            TerminologyErrorKind::Unsupported,
            message,
        ))
    }
}

fn defined<'a>(
    source: &'a CodeSystem,
    code: &str,
) -> Result<&'a engine::Concept, TerminologyError> {
    source
        .concept(code)
        .ok_or_else(|| TerminologyError::unknown_code(lacks(source, code)))
}

/// Says that a code system has no such code.
pub(super) fn lacks(source: &CodeSystem, code: &str) -> String {
    let part = if source.complete {
        ""
    } else {
        "the loaded part of "
    };
    format!(
        "{part}the code system {} has no code \"{code:.120}\"",
        source.canonical()
    )
}
