//! Lays a definition's rows, and those of all that it builds on, over the base type.

mod extension;
mod flaw;
mod inherited;
mod lineage;
mod narrow;
mod navigate;
mod plan;
mod types;
mod values;

pub use flaw::FLAW;
use lineage::Lineage;

use super::Profile;
use super::definition::{Definition, Origin, Row};
use super::registry::Lookup;
use super::rules::{ElementRules, Rules, SkippedRow};
use crate::base::CORE;
use crate::model::Differences;
use crate::package::{LoadError, LoadErrorKind};

/// The longest line of profiles that build on each other, or are unfolded into each other.
const MAX_LINEAGE: usize = 32;
/// The most elements that compiling one profile may make or visit.
const MAX_WORK: usize = 200_000;
/// The deepest that the tree may get.
const MAX_DEPTH: usize = 64;

/// What a rule table is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// Checking values. Each element gets all the rules that hold for it. A faulty row of a loaded definition
    /// becomes an error of the values that it is about.
    Validating,
    /// The same, but any faulty row is an error of the profile.
    Verifying,
    /// Writing the profile as code. Each element gets only the rules that are stated for it, and a faulty row is left out.
    Generating,
}

/// Builds the rule table of a profile.
pub fn compile(
    profile: &Profile,
    lookup: Lookup<'_>,
    purpose: Purpose,
) -> Result<Rules, LoadError> {
    let definition = profile.definition()?;
    let lineage = Lineage::of(profile, lookup)?;
    let Some(base) = definition
        .base
        .or_else(|| lookup.release?.find_type(&definition.type_name))
    else {
        let release = lookup.release.map_or("", |release| release.name);
        let message = format!(
            "its type, {}, is not in this build of FHIR {release}",
            definition.type_name
        );
        return Err(LoadError::new(LoadErrorKind::Broken, message));
    };
    lineage.constrains(base)?;
    let mut compiler = Compiler {
        lookup,
        purpose,
        open: vec![profile],
        work: 0,
        unchecked: Vec::new(),
    };
    let mut root = ElementRules::root(base);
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
    let finish = plan::Planner {
        strict: definition.strict && !orphan,
        orphan,
        is_loaded: definition.origin == Origin::Loaded,
    };
    finish.element(&mut root, base.name()).map_err(broken)?;
    let imposed = lineage
        .definitions
        .iter()
        .flat_map(|definition| &definition.header.imposes);
    let header = lineage.header();
    let context_test =
        |stated| extension::context_test(stated, &header.url, root.constraints.modifier);
    let is_revised = |names: fn(&Differences) -> &'static str| {
        let names = lookup
            .release
            .filter(|_| profile.is_built_in())
            .map_or("", |release| names(&release.differences));
        names
            .split_whitespace()
            .any(|name| profile.url().strip_prefix(CORE) == Some(name))
    };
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
        has_revised_context: is_revised(|differences| differences.extensions_with_revised_context),
        has_revised_content: is_revised(|differences| differences.extensions_with_revised_content),
    })
}

/// The rule table of what a profile builds on, which an exported differential is measured against.
pub fn parent_of<'a>(profile: &Profile, lookup: Lookup<'a>) -> Option<&'a Rules> {
    lookup
        .rules(lookup.find(profile.definition().ok()?.parent.as_ref()?)?)
        .ok()
}

struct Compiler<'a> {
    lookup: Lookup<'a>,
    purpose: Purpose,
    /// The profiles that are being laid down.
    open: Vec<&'a Profile>,
    work: usize,
    unchecked: Vec<SkippedRow>,
}

/// Where a row comes from.
#[derive(Clone, Copy)]
struct RowSource<'a> {
    definition: &'a Definition,
    lineage: &'a [&'a Definition],
    snapshot: bool,
}

impl<'a> Compiler<'a> {
    fn apply(
        &mut self,
        lineage: &Lineage<'a>,
        root: &mut ElementRules,
        depth: usize,
    ) -> Result<(), LoadError> {
        // A snapshot holds the rules of all before it, but for those that are Rust functions.
        let all = &lineage.definitions;
        let last_snapshot = all
            .iter()
            .position(|definition| !definition.snapshot.is_empty())
            .unwrap_or(all.len());
        for (index, definition) in all.iter().enumerate().rev() {
            if index > last_snapshot
                && definition.origin != Origin::Derived
                && self.purpose != Purpose::Generating
            {
                continue;
            }
            let snapshot = definition.snapshot.iter().map(|row| (row, true));
            for (row, snapshot) in
                snapshot.chain(definition.differential.iter().map(|row| (row, false)))
            {
                let source = RowSource {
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
                let skipped = SkippedRow {
                    id: format!("{}{id}", definition.type_name),
                    reason: message,
                };
                if self.work > MAX_WORK {
                    return Err(LoadError::new(LoadErrorKind::Limit, skipped));
                }
                // With a parent missing, the row may make sense to one who knows that.
                if lineage.missing_rules().is_some() || self.purpose == Purpose::Generating {
                    self.unchecked.push(skipped);
                    continue;
                }
                if self.excuses(root, row, source, &skipped) {
                    continue;
                }
                let error = LoadError::new(LoadErrorKind::Broken, skipped);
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
    fn unfold(&mut self, element: &mut ElementRules, depth: usize) -> Result<(), String> {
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
        let own = element.constraints.invariants.len();
        let applied = self.apply(&lineage, element, depth);
        // A resource is held to its profile too, whose invariants have another `%resource` than the element's.
        if element
            .field
            .is_some_and(|(_, field)| field.resources.is_some())
        {
            element.constraints.invariants.truncate(own);
        }
        self.open.pop();
        applied.map_err(|error| format!("in {}, {error}", profile.label()))
    }

    fn row(
        &mut self,
        root: &mut ElementRules,
        row: &Row,
        source: RowSource<'_>,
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
            if navigate::is_primitive_value(element, step) {
                if index + 1 == row.path.len() {
                    return self.primitive_value(element, row, source);
                }
                // Some snapshots give the `value` the primitive's own children once more.
                continue;
            }
            // What is below an extension's value can be placed only once its definition has given the type.
            let needs_type = || {
                let mut above = row.path[index..row.path.len() - 1].iter();
                element.is_extension()
                    && above.any(|step| step.name == "value[x]" && step.slice.is_none())
            };
            if index > 0
                && !source.snapshot
                && (self.purpose != Purpose::Generating || needs_type())
            {
                self.unfold(element, depth)?;
            }
            element = self.step(element, step, source)?;
            element.strict |= source.definition.strict;
        }
        // An extension that builds on another may have a URL of its own.
        if source.definition.type_name == "Extension" && extension::states_url(row) {
            (element.fixed, element.pattern) = (None, None);
        }
        self.narrow(element, row, source)?;
        if element.is_extension() && element.slice.is_some() {
            self.extension_slice(element, row, source)?;
        }
        Ok(())
    }
}
