//! From a StructureDefinition's JSON to a [`Definition`].

use std::collections::HashMap;
use std::sync::Arc;

use super::element_id::{by_order, ids_are_sound};
use super::member::{count, list, text};
use super::{binding, extension};
use crate::base::{CORE, Severity};
use crate::format::json::Json;
use crate::package::{LoadError, LoadErrorKind};
use crate::profile::definition::{
    Constraints, Context, Definition, Header, Link, Origin, Pattern, ProfileInvariant, Row,
    SlicingRow, Step, Test, TypeRow, ValueRole, ValueRow,
};
use crate::profile::expression::LazyExpression;
use crate::profile::{By, ContextType, SlicingRules};
use crate::terminology::ValueSet;

/// The most steps that an element's path may have.
const MAX_STEPS: usize = 32;

pub fn read(json: &Json, origin: Origin) -> Result<Definition, LoadError> {
    let broken = |message: String| LoadError::new(LoadErrorKind::Broken, message);
    let base = json
        .text("baseDefinition")
        .and_then(|url| url.strip_prefix(CORE));
    let is_new_type = json.text("derivation") == Some("specialization")
        && (base.is_none() || base != json.text("type"));
    if json.text("kind") == Some("logical") || is_new_type {
        let message = "it defines a type or a logical model, and only constraints on FHIR's own types can be loaded";
        return Err(LoadError::new(LoadErrorKind::Unsupported, message));
    }
    let header = header(json).map_err(broken)?;
    if ["snapshot", "differential"].iter().any(|key| {
        json.get(key)
            .is_some_and(|view| view.get("element").is_none())
    }) {
        return Err(broken(
            "a `snapshot` or `differential` must be an object with `element`".into(),
        ));
    }
    let view = |key| match json.get(key) {
        Some(view) => list(view, "element").map_err(broken),
        None => Ok(&[][..]),
    };
    let (snapshot, differential) = (view("snapshot")?, view("differential")?);
    let first_path = snapshot
        .iter()
        .chain(differential)
        .find_map(|element| element.text("path"));
    let Some(type_name) = json.text("type").or(first_path.map(root_of)) else {
        return Err(broken("it has no `type`".into()));
    };
    let type_name = type_name.strip_prefix(CORE).unwrap_or(type_name);
    let reader = StructureReader {
        url: &header.url,
        type_name,
        contained: ValueSet::contained_in(json),
    };
    Ok(Definition {
        snapshot: reader.rows(snapshot).map_err(broken)?,
        differential: reader.rows(differential).map_err(broken)?,
        type_name: type_name.to_owned(),
        base: None,
        parent: text(json, "baseDefinition").map_err(broken)?.map(Link::to),
        origin,
        strict: false,
        header,
    })
}

fn header(json: &Json) -> Result<Header, String> {
    let owned = |key| json.text(key).map(str::to_owned);
    let mut contexts = Vec::new();
    for context in list(json, "context")? {
        let kind = context.text("type").and_then(ContextType::from_code);
        let wrong =
            "a `context` needs an `expression`, and a `type` of element | extension | fhirpath";
        let (kind, expression) = kind.zip(context.text("expression")).ok_or(wrong)?;
        contexts.push(Context {
            releases: extension::releases(context),
            ..Context::new(kind, expression)
        });
    }
    let imposed = json
        .extensions("structuredefinition-imposeProfile")
        .filter_map(Json::scalar);
    Ok(Header {
        url: owned("url").unwrap_or_default(),
        name: owned("name"),
        version: owned("version"),
        title: owned("title"),
        description: owned("description"),
        publisher: owned("publisher"),
        status: owned("status").unwrap_or_default(),
        fhir_version: owned("fhirVersion"),
        contexts,
        context_invariants: json
            .texts("contextInvariant")
            .map(LazyExpression::new)
            .collect(),
        imposes: imposed.map(Link::to).collect(),
        complies_with: json
            .extensions("structuredefinition-compliesWithProfile")
            .filter_map(Json::scalar)
            .map(Link::to)
            .collect(),
        releases: extension::releases(json),
    })
}

fn root_of(path: &str) -> &str {
    path.split(['.', ':']).next().unwrap_or(path)
}

struct StructureReader<'a> {
    url: &'a str,
    type_name: &'a str,
    contained: HashMap<String, Arc<ValueSet>>,
}

impl StructureReader<'_> {
    fn rows(&self, elements: &[Json]) -> Result<Vec<Row>, String> {
        let by_id = ids_are_sound(elements);
        let mut rows: Vec<Row> = Vec::with_capacity(elements.len());
        for (index, json) in elements.iter().enumerate() {
            let Some(path) = json.text("path").or(json.text("id")) else {
                return Err(format!("element {index} has no `path`"));
            };
            let name = json.text("id").unwrap_or(path);
            if root_of(path) != self.type_name {
                return Err(format!(
                    "{name}: the path must start with {}, the profile's type",
                    self.type_name
                ));
            }
            let steps = match json.text("id") {
                Some(id) if by_id => Step::below_root(id),
                _ => by_order(path, json.text("sliceName"), rows.last()),
            };
            let reslices = steps
                .iter()
                .flat_map(|step| &step.slice)
                .map(|slice| slice.split('/').count());
            if steps.len() + reslices.sum::<usize>() > MAX_STEPS {
                return Err(format!(
                    "element {index} is nested more than {MAX_STEPS} deep"
                ));
            }
            rows.push(
                self.row(json, steps)
                    .map_err(|message| format!("{name}: {message}"))?,
            );
        }
        Ok(rows)
    }

    fn row(&self, json: &Json, path: Vec<Step>) -> Result<Row, String> {
        let max = match json.get("max").map(Json::scalar) {
            None => None,
            Some(Some("*")) => Some(u32::MAX),
            Some(text) => Some(
                text.and_then(|text| text.parse().ok())
                    .ok_or("`max` must be a whole number or *")?,
            ),
        };
        let mut values = Vec::new();
        for role in ValueRole::ALL {
            for (suffix, value) in json.choices(role.key()) {
                let extras = json.get(&format!("_{}{suffix}", role.key())).cloned();
                values.push(ValueRow {
                    role,
                    suffix: Some(suffix.to_owned()),
                    json: value.clone(),
                    extras,
                });
            }
        }
        Ok(Row {
            min: count(json.get("min"), "min")?,
            max,
            types: list(json, "type")?
                .iter()
                .filter_map(|json| type_row(json, self.url).transpose())
                .collect::<Result<_, _>>()?,
            content: json
                .extension("contentReferenceProfile")
                .and_then(Json::scalar)
                .or(text(json, "contentReference")?)
                .and_then(|reference| self.content(reference)),
            values,
            slicing: json.get("slicing").map(slicing).transpose()?,
            constraints: self.constraints(json)?,
            path,
            ..Row::default()
        })
    }

    /// A plain `#Questionnaire.item` means the base's element, whose rules apply in any case.
    fn content(&self, reference: &str) -> Option<Link> {
        let (url, id) = reference.split_once('#')?;
        let url = match url {
            "" if id.contains(':') => self.url,
            "" => return None,
            _ if url.strip_prefix(CORE) == Some(root_of(id)) => return None,
            _ => url,
        };
        Some(Link {
            element: Step::below_root(id),
            ..Link::to(url)
        })
    }

    fn constraints(&self, json: &Json) -> Result<Constraints, String> {
        let holders = list(json, "type")?.iter().chain([json]);
        // The regexes on System types are those of the primitives, which the base rules check.
        let holders = holders.filter(|holder| !holder.text("code").is_some_and(is_system_type));
        let regexes = holders.filter_map(|holder| holder.extension("regex")?.scalar());
        Ok(Constraints {
            regexes: regexes.map(Pattern::new).collect(),
            bindings: binding::read(json, &self.contained)?,
            invariants: list(json, "constraint")?
                .iter()
                .map(invariant)
                .collect::<Result<_, _>>()?,
            must_have_value: extension::of_r5(json, "mustHaveValue").any(|flag| flag == "true"),
            value_alternatives: extension::of_r5(json, "valueAlternatives")
                .map(str::to_owned)
                .collect(),
            narrative: extension::narrative_control(json).map(Arc::new),
            must_support: json.flag("mustSupport") == Some(true),
            modifier: json.flag("isModifier") == Some(true),
            short: json.text("short").map(str::to_owned),
            definition: json.text("definition").map(str::to_owned),
            ..Constraints::of_sizes(json)?
        })
    }
}

impl Constraints {
    /// The limits on size that an ElementDefinition and a Questionnaire's item state in the same way.
    pub fn of_sizes(json: &Json) -> Result<Self, String> {
        Ok(Self {
            min_length: count(json.extension("minLength"), "minLength")?,
            max_length: count(json.get("maxLength"), "maxLength")?,
            max_decimals: count(json.extension("maxDecimalPlaces"), "maxDecimalPlaces")?,
            max_size: count(json.extension("maxSize"), "maxSize")?,
            media_types: json
                .extensions("mimeType")
                .filter_map(Json::scalar)
                .map(str::to_owned)
                .collect(),
            ..Self::default()
        })
    }
}

fn is_system_type(code: &str) -> bool {
    code.starts_with("http://hl7.org/fhirpath/System.")
}

/// `own` is the URL of the profile, under which those that it contains are known.
fn type_row(json: &Json, own: &str) -> Result<Option<TypeRow>, String> {
    let Some(code) = text(json, "code")?.filter(|code| !is_system_type(code)) else {
        return Ok(None);
    };
    let links = |key: &str| -> Result<Vec<Link>, String> {
        let urls = list(json, key)?.iter().map(|url| match url {
            Json::String(url) if url.starts_with('#') => Ok(Link::to([own, url].concat())),
            Json::String(url) => Ok(Link::to(&**url)),
            _ => Err(format!("`{key}` must hold canonical URLs")),
        });
        urls.collect()
    };
    let mut profiles = links("profile")?;
    for (link, extras) in profiles.iter_mut().zip(json.list("_profile")) {
        let id = extras
            .extension("elementdefinition-profile-element")
            .and_then(Json::scalar);
        link.element = id.map(Step::below_root).unwrap_or_default();
    }
    Ok(Some(TypeRow {
        code: code.strip_prefix(CORE).unwrap_or(code).to_owned(),
        profiles,
        targets: links("targetProfile")?,
        aggregation: json.texts("aggregation").map(str::to_owned).collect(),
        versioning: json.text("versioning").map(str::to_owned),
    }))
}

fn slicing(json: &Json) -> Result<SlicingRow, String> {
    let mut by = Vec::new();
    for discriminator in list(json, "discriminator")? {
        let kind = discriminator.text("type").and_then(By::from_code);
        let wrong = "a discriminator's `type` must be one of: value | pattern | exists | type | profile | position";
        let path = discriminator
            .text("path")
            .ok_or("a discriminator has no `path`")?;
        by.push((kind.ok_or(wrong)?, path.to_owned()));
    }
    let rules = text(json, "rules")?.map_or(Some(SlicingRules::Open), SlicingRules::from_code);
    let rules = rules.ok_or("a slicing's `rules` must be one of: closed | open | openAtEnd")?;
    Ok(SlicingRow {
        by,
        ordered: json.flag("ordered") == Some(true),
        rules,
    })
}

/// The severity of an ElementDefinition's constraint. That of a best practice is `Information`.
pub fn constraint_severity(json: &Json) -> Result<Severity, String> {
    let is_best_practice = json
        .extension("elementdefinition-bestpractice")
        .and_then(Json::scalar)
        == Some("true");
    match text(json, "severity")? {
        _ if is_best_practice => Ok(Severity::Information),
        Some("error") | None => Ok(Severity::Error),
        Some("warning") => Ok(Severity::Warning),
        Some(_) => Err(format!(
            "the `severity` of {} must be one of: error | warning",
            json.text("key").unwrap_or_default()
        )),
    }
}

fn invariant(json: &Json) -> Result<Arc<ProfileInvariant>, String> {
    let key = text(json, "key")?.ok_or("a constraint has no `key`")?;
    let severity = constraint_severity(json)?;
    let expression = text(json, "expression")?;
    Ok(Arc::new(ProfileInvariant {
        key: key.to_owned(),
        severity,
        human: json
            .text("human")
            .or(expression)
            .unwrap_or_default()
            .to_owned(),
        source: json.text("source").map(str::to_owned),
        test: expression.map_or(Test::Missing, |text| {
            Test::Expression(LazyExpression::new(text))
        }),
    }))
}
