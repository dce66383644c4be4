//! From a derive's [`Description`] to a [`Definition`].

use std::sync::Arc;

use crate::profile::canonical::CORE;
use crate::profile::definition::{
    Binding, Constraints, Context, Definition, Header, Invariant, Link, Origin, Pattern, Role, Row,
    SlicingRow, Step, Test, TypeRow, ValueRow,
};
use crate::profile::derived::{self, Codes, Description, Rule, Strength, Target};
use crate::profile::error::{LoadError, LoadErrorKind};
use crate::profile::expression::Expression;
use crate::profile::json::Json;
use crate::profile::terminology::ValueSet;

/// How deep descriptions may include one another.
const MAX_NESTING: usize = 16;

pub(in crate::profile) fn read(description: &Description) -> Result<Definition, LoadError> {
    let base = (description.base)();
    let mut differential = vec![Row {
        limits: Constraints {
            modifier: description.modifier,
            ..Constraints::default()
        },
        ..Row::default()
    }];
    add_rows(description, &[], 0, &mut differential)?;
    let context = |context: &derived::Context| match *context {
        derived::Context::Element(text) => Context::Element(text.to_owned()),
        derived::Context::Extension(url) => Context::Extension(url.to_owned()),
        derived::Context::FhirPath(text) => Context::FhirPath(Expression::new(text)),
    };
    Ok(Definition {
        header: Header {
            url: description.url.to_owned(),
            name: description.name.to_owned(),
            version: description.version.map(str::to_owned),
            title: description.title.map(str::to_owned),
            description: description.description.map(str::to_owned),
            contexts: description.contexts.iter().map(context).collect(),
            context_invariants: description
                .context_invariants
                .iter()
                .map(|text| Expression::new(text))
                .collect(),
            publisher: description.publisher.map(str::to_owned),
            status: description.status,
            imposes: Vec::new(),
        },
        type_name: base.name().to_owned(),
        base: Some(base),
        parent: description.parent.map(link),
        origin: Origin::Derived,
        strict: !description.lenient,
        snapshot: Vec::new(),
        differential,
    })
}

fn link(link: derived::Link) -> Link {
    match link {
        derived::Link::Url(url) => Link::to(url),
        derived::Link::Derived(profile) => Link {
            derived: Some(profile()),
            ..Link::to(profile().label())
        },
    }
}

fn add_rows(
    description: &Description,
    under: &[Step],
    nesting: usize,
    rows: &mut Vec<Row>,
) -> Result<(), LoadError> {
    if nesting > MAX_NESTING {
        let message = format!(
            "{} holds itself: give it a `url`, so that it can be named",
            description.name
        );
        return Err(LoadError::new(LoadErrorKind::Circular, message));
    }
    for (id, rules) in description.rules {
        let path = [under, &Step::parse(id)].concat();
        let mut row = Row {
            path: path.clone(),
            ..Row::default()
        };
        let mut included = Vec::new();
        for rule in *rules {
            if let Rule::Include(profile) = rule {
                included.extend(profile().description());
            }
            add_rule(rule, &mut row).map_err(|error| error.within(id))?;
        }
        rows.push(row);
        for part in included {
            add_part(part, &path, nesting + 1, rows)?;
        }
    }
    Ok(())
}

/// The rows of an included description, after those of what it builds on.
fn add_part(
    part: &Description,
    under: &[Step],
    nesting: usize,
    rows: &mut Vec<Row>,
) -> Result<(), LoadError> {
    let unnamed_parent = match part.parent {
        Some(derived::Link::Derived(parent)) => parent()
            .description()
            .filter(|parent| parent.url.is_empty()),
        _ => None,
    };
    match (unnamed_parent, part.parent) {
        (Some(parent), _) if nesting <= MAX_NESTING => add_part(parent, under, nesting + 1, rows)?,
        (None, Some(parent)) => rows.push(Row {
            path: under.to_vec(),
            profiles: vec![link(parent)],
            ..Row::default()
        }),
        _ => {}
    }
    add_rows(part, under, nesting, rows)
}

fn add_rule(rule: &Rule, row: &mut Row) -> Result<(), LoadError> {
    let invariant = |key: &str, severity, human: &str, test| {
        Arc::new(Invariant {
            key: key.to_owned(),
            severity,
            human: human.to_owned(),
            source: None,
            test,
        })
    };
    let limits = &mut row.limits;
    match *rule {
        Rule::Min(min) => row.min = row.min.max(Some(min)),
        Rule::Max(max) => row.max = Some(max.min(row.max.unwrap_or(max))),
        Rule::Types(names) => {
            row.types.extend(names.iter().map(|name| TypeRow {
                code: (*name).to_owned(),
                ..TypeRow::default()
            }));
        }
        Rule::Profile(profile) => row.profiles.push(link(profile)),
        Rule::Include(_) => {}
        Rule::Targets(targets) => row
            .targets
            .extend(targets.iter().map(|target| match *target {
                Target::Type(name) => Link::to(format!("{CORE}{name}")),
                Target::Profile(profile) => link(profile),
            })),
        Rule::Fixed(json) => row.values.push(value(Role::Fixed, json)?),
        Rule::Pattern(json) => row.values.push(value(Role::Pattern, json)?),
        Rule::MinValue(json) => row.values.push(value(Role::Least, json)?),
        Rule::MaxValue(json) => row.values.push(value(Role::Greatest, json)?),
        Rule::MaxLength(length) => limits.max_length = Some(length),
        Rule::Regex(text) => limits.regexes.push(Pattern::new(text)),
        Rule::Binding(strength, codes) => limits.bindings.push(binding(strength, codes)),
        Rule::MustSupport => limits.must_support = true,
        Rule::Modifier => limits.modifier = true,
        Rule::Short(text) => limits.short = Some(text.to_owned()),
        Rule::Doc(text) => limits.definition = Some(text.to_owned()),
        Rule::Invariant {
            key,
            severity,
            human,
            expression,
        } => {
            limits.invariants.push(invariant(
                key,
                severity,
                human,
                Test::Expression(Expression::new(expression)),
            ));
        }
        Rule::Function {
            key,
            severity,
            human,
            check,
        } => {
            limits
                .invariants
                .push(invariant(key, severity, human, Test::Function(check)));
        }
        Rule::Slicing { by, ordered, rules } => {
            let by = by
                .iter()
                .map(|(by, path)| (*by, (*path).to_owned()))
                .collect();
            row.slicing = Some(SlicingRow { by, ordered, rules });
        }
        Rule::Only(names) => row.only = Some(names.iter().map(|name| (*name).to_owned()).collect()),
    }
    Ok(())
}

fn value(role: Role, json: derived::Json) -> Result<ValueRow, LoadError> {
    let json = match json {
        derived::Json::Text(text) => Json::parse_value(text),
        derived::Json::Made(make) => Json::parse_value(&make()),
    };
    Ok(ValueRow {
        role,
        suffix: None,
        json: json?,
        extras: None,
    })
}

fn binding(strength: Strength, codes: Codes) -> Arc<Binding> {
    let (url, codes) = match codes {
        Codes::Url(url) => (url, None),
        Codes::List(codes) => ("", Some(ValueSet::of(codes.iter().copied()))),
        Codes::Named(url, codes) => (url, Some(ValueSet::of(codes.iter().copied()))),
        Codes::Set(set) => {
            let codes = set()
                .entries()
                .iter()
                .map(|entry| (entry.system, entry.code));
            (set().url().unwrap_or_default(), Some(ValueSet::of(codes)))
        }
    };
    Arc::new(Binding::new(strength, url, codes.map(Arc::new)))
}
