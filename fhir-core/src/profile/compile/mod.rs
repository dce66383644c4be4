//! Lays a definition's rows, and those of all that it builds on, over the base type.

mod inherited;
mod narrow;
mod navigate;
mod plan;

use std::sync::Arc;

use super::Profile;
use super::definition::{Definition, Expression, Header, Link, Origin, Role, Row, Step, ValueRow};
use super::error::{LoadError, LoadErrorKind};
use super::registry::Lookup;
use super::rules::{Element, Rules};

/// The longest line of profiles that build on each other, or are unfolded into each other.
const MAX_LINEAGE: usize = 32;
/// The most elements that compiling one profile may make or visit.
const MAX_WORK: usize = 200_000;
/// The deepest that the tree may get.
const MAX_DEPTH: usize = 64;

pub(super) fn compile(profile: &Profile, lookup: Lookup<'_>) -> Result<Rules, LoadError> {
    let definition = profile.definition()?;
    let lineage = Lineage::of(profile, lookup)?;
    let Some(base) = definition
        .base
        .or_else(|| lookup.release?.find_type(&definition.type_name))
    else {
        let release = lookup.release.map_or("", |release| release.name);
        let message = format_args!(
            "its type, {}, is not in this build of FHIR {release}",
            definition.type_name
        );
        return Err(LoadError::new(LoadErrorKind::Broken, message));
    };
    for ancestor in &lineage.definitions {
        if !super::rules::is_a(base, &ancestor.type_name) {
            let message = format_args!(
                "it constrains {}, but builds on a profile of {}",
                base.name(),
                ancestor.type_name
            );
            return Err(LoadError::new(LoadErrorKind::Broken, message));
        }
    }
    if let Some(core) = lineage.core.filter(|core| !super::rules::is_a(base, core)) {
        let message = format_args!(
            "it constrains {}, but its `baseDefinition` is {core}",
            base.name()
        );
        return Err(LoadError::new(LoadErrorKind::Broken, message));
    }
    let mut compiler = Compiler {
        lookup,
        open: vec![profile],
        work: 0,
        unchecked: Vec::new(),
    };
    let mut root = Element::root(base);
    compiler.apply(&lineage, &mut root, 0)?;
    let broken = |message| LoadError::new(LoadErrorKind::Broken, message);
    if base.name() == "Extension"
        && !definition.header.url.is_empty()
        && root.extension_url().is_none()
    {
        compiler
            .fix_url(&mut root, &definition.header.url)
            .map_err(broken)?;
    }
    let orphan = lineage.missing_rules().is_some();
    let finish = plan::Finish {
        strict: definition.origin == Origin::Derived && !orphan,
        orphan,
    };
    finish.element(&mut root, base.name()).map_err(broken)?;
    let imposed = lineage
        .definitions
        .iter()
        .flat_map(|definition| &definition.header.imposes);
    let header = lineage.header();
    let list = if root.limits.modifier {
        "modifierExtension"
    } else {
        "extension"
    };
    let url = header.url.replace('\\', "\\\\").replace('\'', "\\'");
    let extension = format!("%context.{list}.where(url = '{url}')");
    let context_test =
        |stated: &Arc<Expression>| Expression::new(&stated.text.replace("%extension", &extension));
    Ok(Rules {
        context_tests: header.context_invariants.iter().map(context_test).collect(),
        header,
        base,
        root,
        also: lineage
            .missing_rules()
            .into_iter()
            .chain(imposed)
            .cloned()
            .collect(),
        orphan,
        unchecked: compiler.unchecked,
    })
}

/// The rule table of what a profile builds on, which an exported differential is measured against.
pub(super) fn parent_of<'a>(profile: &Profile, lookup: Lookup<'a>) -> Option<&'a Rules> {
    lookup
        .rules(lookup.find(profile.definition().ok()?.parent.as_ref()?)?)
        .ok()
}

/// A profile and those that it builds on, itself first.
struct Lineage<'a> {
    definitions: Vec<&'a Definition>,
    /// The name of the type at the top.
    core: Option<&'static str>,
    /// The parent that is not at hand.
    missing: Option<&'a Link>,
}

impl<'a> Lineage<'a> {
    fn of(profile: &'a Profile, lookup: Lookup<'a>) -> Result<Self, LoadError> {
        let mut lineage = Self {
            definitions: Vec::new(),
            core: None,
            missing: None,
        };
        let mut profiles = vec![profile];
        let mut definition = profile.definition()?;
        loop {
            lineage.definitions.push(definition);
            let Some(link) = &definition.parent else {
                return Ok(lineage);
            };
            if let Some(core) = lookup.core_type(link) {
                lineage.core = Some(core.name());
                return Ok(lineage);
            }
            let Some(parent) = lookup.find(link) else {
                lineage.missing = Some(link);
                return Ok(lineage);
            };
            let circular = profiles.iter().any(|seen| std::ptr::eq(*seen, parent));
            profiles.push(parent);
            if circular {
                let names: Vec<&str> = profiles.iter().map(|profile| profile.label()).collect();
                return Err(LoadError::new(
                    LoadErrorKind::Circular,
                    format_args!("its bases are circular: {}", names.join(" → ")),
                ));
            }
            if profiles.len() > MAX_LINEAGE {
                return Err(LoadError::new(
                    LoadErrorKind::Limit,
                    format_args!("it builds on more than {MAX_LINEAGE} profiles"),
                ));
            }
            definition = parent
                .definition()
                .map_err(|error| error.within(format_args!("its base {}", parent.label())))?;
        }
    }

    /// The parent that is not at hand, unless a snapshot holds its rules.
    fn missing_rules(&self) -> Option<&'a Link> {
        self.missing.filter(|_| {
            self.definitions
                .iter()
                .all(|definition| definition.snapshot.is_empty())
        })
    }

    fn header(&self) -> Header {
        let headers = || self.definitions.iter().map(|definition| &definition.header);
        let mut header = headers().next().cloned().unwrap_or_default();
        header.contexts = headers()
            .map(|header| &header.contexts)
            .find(|contexts| !contexts.is_empty())
            .cloned()
            .unwrap_or_default();
        header.context_invariants = headers()
            .flat_map(|header| &header.context_invariants)
            .cloned()
            .collect();
        header
    }
}

struct Compiler<'a> {
    lookup: Lookup<'a>,
    /// The profiles that are being laid down.
    open: Vec<&'a Profile>,
    work: usize,
    unchecked: Vec<String>,
}

/// Where a row comes from.
#[derive(Clone, Copy)]
struct Source<'a> {
    definition: &'a Definition,
    lineage: &'a [&'a Definition],
    snapshot: bool,
}

impl<'a> Compiler<'a> {
    fn apply(
        &mut self,
        lineage: &Lineage<'a>,
        root: &mut Element,
        depth: usize,
    ) -> Result<(), LoadError> {
        // A snapshot holds the rules of all before it, but for those that are Rust functions.
        let all = &lineage.definitions;
        let last_snapshot = all
            .iter()
            .position(|definition| !definition.snapshot.is_empty())
            .unwrap_or(all.len());
        for (index, definition) in all.iter().enumerate().rev() {
            if index > last_snapshot && definition.origin != Origin::Derived {
                continue;
            }
            let snapshot = definition.snapshot.iter().map(|row| (row, true));
            for (row, snapshot) in
                snapshot.chain(definition.differential.iter().map(|row| (row, false)))
            {
                let source = Source {
                    definition,
                    lineage: all,
                    snapshot,
                };
                let Err(message) = self
                    .spend(1)
                    .and_then(|()| self.row(root, row, source, depth))
                else {
                    continue;
                };
                let id: String = row.path.iter().map(|step| format!(".{step}")).collect();
                let message = format!("{}{id}: {message}", definition.type_name);
                if self.work > MAX_WORK {
                    return Err(LoadError::new(LoadErrorKind::Limit, message));
                }
                // The row may make sense to one who knows the parent.
                if lineage.missing_rules().is_some() {
                    self.unchecked.push(message);
                    continue;
                }
                let error = LoadError::new(LoadErrorKind::Broken, message);
                return Err(if index == 0 {
                    error
                } else {
                    error.within(format_args!("its base {}", definition.header.url))
                });
            }
        }
        Ok(())
    }

    fn spend(&mut self, work: usize) -> Result<(), String> {
        self.work = self.work.saturating_add(work);
        if self.work > MAX_WORK {
            Err(format!(
                "the profile unfolds to more than {MAX_WORK} elements"
            ))
        } else {
            Ok(())
        }
    }

    /// Copies in the rules of an element's type profile, so that rows below can refine its slices.
    fn unfold(&mut self, element: &mut Element, depth: usize) -> Result<(), String> {
        let link = element
            .only_profile()
            .filter(|link| !element.unfolded && link.element.is_empty());
        let Some(profile) = link.and_then(|link| self.lookup.find(link)) else {
            return Ok(());
        };
        if self.open.len() >= MAX_LINEAGE / 4
            || self.open.iter().any(|open| std::ptr::eq(*open, profile))
        {
            return Ok(());
        }
        // A broken type profile is reported when a value is checked against it.
        let Ok(lineage) = Lineage::of(profile, self.lookup) else {
            return Ok(());
        };
        let fits = |definition: &&Definition| {
            element
                .only_type()
                .is_some_and(|rule| rule.ty.is(&definition.type_name))
        };
        if !lineage.definitions.iter().all(fits) {
            return Ok(());
        }
        element.unfolded = true;
        self.open.push(profile);
        let applied = self.apply(&lineage, element, depth);
        self.open.pop();
        applied.map_err(|error| format!("in {}, {error}", profile.label()))
    }

    fn fix_url(&mut self, extension: &mut Element, url: &str) -> Result<(), String> {
        let row = ValueRow {
            role: Role::Fixed,
            suffix: None,
            json: url.into(),
            extras: None,
        };
        let (element, _) = navigate::child(extension, "url")?;
        self.value(element, &row)
    }

    fn row(
        &mut self,
        root: &mut Element,
        row: &Row,
        source: Source<'_>,
        mut depth: usize,
    ) -> Result<(), String> {
        let mut element = root;
        for (index, step) in row.path.iter().enumerate() {
            depth += step
                .slice
                .as_ref()
                .map_or(1, |slice| 1 + slice.split('/').count());
            if depth > MAX_DEPTH {
                return Err(format!("the profile unfolds more than {MAX_DEPTH} deep"));
            }
            if navigate::is_primitive_value(element, step) && index + 1 == row.path.len() {
                return self.primitive_value(element, row, source);
            }
            if index > 0 && !source.snapshot {
                self.unfold(element, depth)?;
            }
            element = self.step(element, step, source)?;
        }
        self.narrow(element, row, source)?;
        // A part of a derived extension is known by its slice's name.
        if let (
            Origin::Derived,
            Some(Step {
                slice: Some(name), ..
            }),
        ) = (source.definition.origin, row.path.last())
        {
            let url = [row.path.as_slice(), &Step::parse("url")].concat();
            let rows = || source.definition.differential.iter();
            let named = rows().any(|other| {
                (other.path == url && !other.values.is_empty())
                    || (other.path == row.path && !other.profiles.is_empty())
            });
            if element.is_extension()
                && !named
                && !name.contains('/')
                && element.extension_url().is_none()
            {
                self.fix_url(element, name)?;
            }
        }
        Ok(())
    }
}
