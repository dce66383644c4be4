//! From a derive's statement to the definition that the rule table is built from.

use std::any::Any;
use std::sync::Arc;

use super::cursor::{Cursor, field_named};
use super::literal::Literal;
use super::misnamed;
use super::narrows::{HeldKind, HeldType};
use super::statement::{self, Constraint, Named, RowStep, Statement};
use crate::base::{CORE, is_absolute};
use crate::model::{self, Choice, CodeSet, Content, InvariantSeverity, Type, Variant};
use crate::package::{LoadError, LoadErrorKind};
use crate::profile::definition::{
    self, Binding, Context, Definition, Header, Link, Origin, ProfileInvariant, Row, SlicingRow,
    Test, TypeRow, ValueRole, ValueRow,
};
use crate::profile::expression::LazyExpression;
use crate::profile::{DerivedProfile, Profile, Strength};
use crate::terminology::ValueSet;

/// How deep profiles with no URL may be written out in one another.
const MAX_NESTING: usize = 16;

impl DerivedProfile for Statement {
    fn url(&self) -> &str {
        if is_absolute(self.url) { self.url } else { "" }
    }

    fn name(&self) -> &str {
        self.name
    }

    fn version(&self) -> Option<&str> {
        self.version
    }

    fn base(&self) -> &'static Type {
        (self.base)()
    }

    fn definition(&self) -> Result<Definition, LoadError> {
        let mut differential = vec![Row::default()];
        differential[0].constraints.modifier = self.is_modifier;
        self.add_rows(&[], 0, &mut differential, &mut Vec::new())?;
        let context = |&(kind, text): &(_, &str)| Context::new(kind, text);
        let owned = |text: Option<&str>| text.map(str::to_owned);
        Ok(Definition {
            header: Header {
                url: self.url().to_owned(),
                name: Some(self.name.to_owned()),
                version: owned(self.version),
                title: owned(self.title),
                description: owned(self.description),
                publisher: owned(self.publisher),
                status: self.status.unwrap_or("draft").to_owned(),
                contexts: self.contexts.iter().map(context).collect(),
                context_invariants: self
                    .context_invariants
                    .iter()
                    .map(|text| LazyExpression::new(text))
                    .collect(),
                ..Header::default()
            },
            type_name: self.base().name().to_owned(),
            base: Some(self.base()),
            parent: self.parent.map(statement::ParentLink::resolved),
            origin: Origin::Derived,
            strict: !self.is_lenient,
            snapshot: Vec::new(),
            differential,
        })
    }
}

/// The codes of a binding, each with the system that it has there.
#[derive(Clone, Debug)]
pub(crate) struct BoundCodes {
    /// The value set's. It may be empty.
    pub url: &'static str,
    pub set: &'static CodeSet,
    pub codes: Vec<(Option<&'static str>, &'static str)>,
}

impl BoundCodes {
    pub fn of(set: &'static CodeSet) -> Self {
        Self {
            url: set.url().unwrap_or_default(),
            set,
            codes: set
                .entries()
                .iter()
                .map(|it| (it.system, it.code))
                .collect(),
        }
    }
}

/// The derived profiles that a derived profile names itself, and the codes that it binds.
pub(crate) fn named_by(
    profile: &Profile,
) -> Result<(Vec<&'static Profile>, Vec<BoundCodes>), LoadError> {
    let (mut rows, mut codes) = (Vec::new(), Vec::new());
    if let Some(statement) = Statement::of_profile(profile) {
        statement.add_rows(&[], 0, &mut rows, &mut codes)?;
    }
    let links = rows
        .iter()
        .flat_map(|row| row.profiles.iter().chain(&row.targets));
    let links = profile.definition()?.parent.iter().chain(links);
    Ok((links.filter_map(|link| link.derived).collect(), codes))
}

impl Statement {
    fn of_profile(profile: &Profile) -> Option<&'static Self> {
        (profile.derived()? as &dyn Any).downcast_ref()
    }

    /// Adds the rows of this statement, for the element at `under`.
    fn add_rows(
        &self,
        under: &[definition::Step],
        nesting: usize,
        rows: &mut Vec<Row>,
        codes: &mut Vec<BoundCodes>,
    ) -> Result<(), LoadError> {
        if nesting > MAX_NESTING {
            let message = format!(
                "{} holds itself: give it a `url`, so that it can be named",
                self.name
            );
            return Err(LoadError::new(LoadErrorKind::Circular, message));
        }
        let (root, mut drafts) = (Cursor::root(self.base()), Drafts::default());
        if self.is_closed {
            let named = self
                .members
                .iter()
                .filter_map(|member| field_named(self.base(), member.field));
            let names = named
                .map(|field| field.name)
                .chain(self.extension_url.map(|_| "url"));
            drafts.row(&root).only = Some(names.map(str::to_owned).collect());
        }
        if let Some(url) = self.extension_url {
            drafts.fix_url(&root, url);
        }
        drafts.rows(&root, self.rows);
        if let Some(error) = drafts.error {
            return Err(error);
        }
        if let (Some(outermost), false) = (rows.first_mut(), self.is_lenient) {
            let expressions = drafts.expressions.iter();
            let faults =
                expressions.filter_map(|(at, rule)| misnamed::rule_for(rule, at, self.base()));
            outermost.constraints.invariants.extend(faults);
        }
        codes.append(&mut drafts.codes);
        for Draft { id, row, inlined } in drafts.all {
            let path = [under, &definition::Step::parse(&id)].concat();
            rows.push(Row {
                path: path.clone(),
                ..row
            });
            for part in inlined {
                part.inline(&path, nesting + 1, rows, codes)?;
            }
        }
        Ok(())
    }

    /// Writes out a profile that has no URL at the element `under`, after what it builds on.
    fn inline(
        &self,
        under: &[definition::Step],
        nesting: usize,
        rows: &mut Vec<Row>,
        codes: &mut Vec<BoundCodes>,
    ) -> Result<(), LoadError> {
        if let Some(parent) = self.parent.map(statement::ParentLink::resolved) {
            match parent
                .derived
                .filter(|parent| parent.url().is_empty())
                .and_then(Self::of_profile)
            {
                Some(parent) if nesting <= MAX_NESTING => {
                    parent.inline(under, nesting + 1, rows, codes)?
                }
                Some(_) => {}
                None => rows.push(Row {
                    path: under.to_vec(),
                    profiles: vec![parent],
                    ..Row::default()
                }),
            }
        }
        self.add_rows(under, nesting, rows, codes)
    }
}

impl statement::ParentLink {
    fn resolved(self) -> Link {
        match self {
            Self::Url(url) => Link::to(url),
            Self::Derived(profile) => Link::to_derived(profile()),
        }
    }
}

/// A statement's rows, in the order in which their elements are spoken of.
#[derive(Default)]
struct Drafts {
    all: Vec<Draft>,
    /// About the first value that is not JSON.
    error: Option<LoadError>,
    codes: Vec<BoundCodes>,
    expressions: Vec<(Cursor, &'static model::Invariant)>,
}

/// The row for the element `id`, and the profiles with no URL that are to be written out there.
#[derive(Default)]
struct Draft {
    id: String,
    row: Row,
    inlined: Vec<&'static Statement>,
}

impl Drafts {
    /// The last row, if that is about this element, and otherwise a new one.
    fn row(&mut self, at: &Cursor) -> &mut Row {
        if self.all.last().is_none_or(|last| last.id != at.id) {
            return &mut self.new_draft(at).row;
        }
        let last = self.all.len() - 1;
        &mut self.all[last].row
    }

    /// Within one row, types and links are alternatives. Those that must all hold get a row each.
    fn new_draft(&mut self, at: &Cursor) -> &mut Draft {
        self.all.push(Draft {
            id: at.id.clone(),
            ..Draft::default()
        });
        let last = self.all.len() - 1;
        &mut self.all[last]
    }

    fn literal(&mut self, at: &Cursor, role: ValueRole, value: Literal) {
        match value.json(at.ty) {
            Ok(json) => self.row(at).values.push(ValueRow {
                role,
                suffix: None,
                json,
                extras: None,
            }),
            Err(error) => {
                _ = self
                    .error
                    .get_or_insert(LoadError::of_json(error).within(&at.id))
            }
        }
    }

    fn fix_url(&mut self, extension: &Cursor, url: &'static str) {
        self.literal(
            &extension.child("url"),
            ValueRole::Fixed,
            Literal::Text(url),
        );
    }

    fn rows(&mut self, from: &Cursor, rows: &'static [statement::FieldRow]) {
        for row in rows {
            let mut at = from.clone();
            for step in row.path {
                at = self.step(&at, step);
            }
            // A slice exists only if a row names it.
            if let Some(RowStep::Slice(_)) = row.path.last() {
                self.row(&at);
            }
            for constraint in row.constraints {
                self.constraint(&mut at, constraint);
            }
            self.links(&at, row.constraints);
        }
    }

    fn step(&mut self, at: &Cursor, step: &RowStep) -> Cursor {
        match *step {
            RowStep::Field(name) => at.child(name),
            RowStep::Slice(name) => at.slice(name),
            RowStep::Held(name) => at.narrowed(name),
            RowStep::Type(name) => at.type_slice(name).unwrap_or_else(|| {
                self.types(at, vec![name]);
                at.narrowed(name)
            }),
        }
    }

    fn types(&mut self, at: &Cursor, names: Vec<&'static str>) {
        let is_known = at.ty.is_some_and(|ty| names == [ty.name()]);
        if at.is_open() && !is_known {
            let of = |name: &str| TypeRow {
                code: name.to_owned(),
                ..TypeRow::default()
            };
            self.new_draft(at).row.types = names.into_iter().map(of).collect();
        }
    }

    fn constraint(&mut self, at: &mut Cursor, constraint: &'static Constraint) {
        match *constraint {
            Constraint::Holds(held, _)
            | Constraint::Types(&[held])
            | Constraint::Extension(Named::Type(held)) => self.hold(at, held),
            Constraint::Types(options) => self.options(at, options),
            Constraint::Extension(Named::Text(url)) if is_absolute(url) => {
                self.row(at).profiles.push(Link::to(url))
            }
            Constraint::Extension(Named::Text(url)) => self.fix_url(at, url),
            Constraint::Min(min) => self.row(at).min = self.row(at).min.max(Some(min)),
            Constraint::Max(max) => {
                self.row(at).max = Some(max.min(self.row(at).max.unwrap_or(max)))
            }
            Constraint::Slicing(by, ordered, rules) => {
                let by = by
                    .iter()
                    .map(|(by, path)| (*by, (*path).to_owned()))
                    .collect();
                self.row(at).slicing = Some(SlicingRow { by, ordered, rules });
            }
            Constraint::Doc(text) => {
                let constraints = &mut self.row(at).constraints;
                constraints.short = crate::export::short(text);
                constraints.definition = Some(text.to_owned());
            }
            Constraint::MustSupport => self.row(at).constraints.must_support = true,
            Constraint::Binding {
                strength,
                url,
                ref codes,
                ..
            } => self.bind(at, strength, url, codes.as_ref().map(|codes| (codes.set)())),
            Constraint::Fixed(value) => self.literal(at, ValueRole::Fixed, value),
            Constraint::Pattern(value) => self.literal(at, ValueRole::Pattern, value),
            Constraint::MinValue(value) => self.literal(at, ValueRole::MinValue, value),
            Constraint::MaxValue(value) => self.literal(at, ValueRole::MaxValue, value),
            Constraint::MaxLength(length) => self.row(at).constraints.max_length = Some(length),
            Constraint::Invariant(ref rule) => self.expression(at, rule),
            Constraint::Function {
                key,
                human,
                severity,
                check,
                ..
            } => self.invariant(at, key, severity, human, Test::Function(check)),
            Constraint::Target(_) | Constraint::Profile(_) => {}
        }
    }

    /// A code with no system takes the one that it has in the base's binding, as a ValueSet needs one.
    fn bind(
        &mut self,
        at: &Cursor,
        strength: Strength,
        url: &'static str,
        set: Option<&'static CodeSet>,
    ) {
        let mut bound = set.map(BoundCodes::of);
        if let Some(bound) = &mut bound {
            for (system, code) in &mut bound.codes {
                *system = system.or_else(|| at.variant()?.codes?.system_of(code));
            }
            bound.url = if url.is_empty() { bound.url } else { url };
        }
        let url = bound.as_ref().map_or(url, |bound| bound.url);
        let codes = bound
            .as_ref()
            .map(|it| Arc::new(ValueSet::of(it.codes.iter().copied())));
        self.codes.extend(bound);
        self.row(at)
            .constraints
            .bindings
            .push(Arc::new(Binding::new(strength, url, codes)));
    }

    fn expression(&mut self, at: &Cursor, rule: &'static model::Invariant) {
        self.expressions.push((at.clone(), rule));
        self.invariant(
            at,
            rule.key,
            rule.severity,
            rule.human,
            Test::Expression(LazyExpression::new(rule.expr)),
        );
    }

    fn invariant(
        &mut self,
        at: &Cursor,
        key: &str,
        severity: InvariantSeverity,
        human: &str,
        test: Test,
    ) {
        let (key, human) = (key.to_owned(), human.to_owned());
        let invariant = ProfileInvariant {
            key,
            severity: severity.as_constraint(),
            human,
            source: None,
            test,
        };
        self.row(at)
            .constraints
            .invariants
            .push(Arc::new(invariant));
    }

    /// The targets and the profiles of one row.
    fn links(&mut self, at: &Cursor, constraints: &[Constraint]) {
        if !constraints
            .iter()
            .any(|constraint| matches!(constraint, Constraint::Target(_) | Constraint::Profile(_)))
        {
            return;
        }
        let draft = self.new_draft(at);
        for constraint in constraints {
            match *constraint {
                Constraint::Target(target) => draft.row.targets.push(match target {
                    Named::Text(url) if is_absolute(url) => Link::to(url),
                    Named::Text(name) => Link::to(format!("{CORE}{name}")),
                    Named::Type(HeldType {
                        kind: HeldKind::Profile(profile),
                        ..
                    }) => Link::to_derived(profile()),
                    Named::Type(held) => Link::to(format!("{CORE}{}", held.outline.name)),
                }),
                Constraint::Profile(Named::Text(url)) => draft.row.profiles.push(Link::to(url)),
                Constraint::Profile(Named::Type(held)) => draft.add_profile(held),
                _ => {}
            }
        }
    }

    /// What a value must be for a Rust type to hold it.
    fn hold(&mut self, at: &mut Cursor, held: HeldType) {
        let name = held.outline.name;
        match held.kind {
            HeldKind::Choice(rows) => {
                let names = rows().iter().filter_map(|row| match *row.path {
                    [RowStep::Type(name)] => Some(name),
                    _ => None,
                });
                self.types(at, names.collect());
                self.rows(at, rows());
            }
            HeldKind::Profile(_) => {
                self.types(at, vec![name]);
                *at = at.narrowed(name);
                self.new_draft(at).add_profile(held);
            }
            HeldKind::Value(content) => {
                let (ty, codes) = match content() {
                    Content::Choice(choice) => return self.choice(at, choice),
                    Content::One(ty) => (ty, None),
                    Content::Code(ty, codes) => (ty, Some(codes)),
                };
                self.types(at, vec![name]);
                *at = at.narrowed(name);
                self.value(at, ty.release().is_none(), codes);
            }
        }
    }

    fn value(&mut self, at: &Cursor, is_plain: bool, codes: Option<&'static CodeSet>) {
        let base = at.variant();
        let is_new = |codes: &&CodeSet| {
            base.and_then(|base| base.codes)
                .is_none_or(|known| !std::ptr::eq(known, *codes))
        };
        if let Some(codes) = codes.filter(is_new) {
            self.bind(at, Strength::Required, "", Some(codes));
        }
        if is_plain && base.is_some_and(|base| base.extensible) {
            self.row(&at.child("id")).max = Some(0);
            self.row(&at.child("extension")).max = Some(0);
        }
    }

    /// A choice with no `base`: the element's own enum, or one that says more.
    fn choice(&mut self, at: &Cursor, choice: &'static Choice) {
        let Some(field) = at.field else { return };
        let base_count = match field.resources {
            Some(resources) if std::ptr::eq(resources, choice) => return,
            Some(_) => usize::MAX,
            None => field.variants.len(),
        };
        if choice.types().count() < base_count {
            self.types(at, choice.types().map(|ty| ty.name()).collect());
        }
        for variant in choice
            .as_only_field()
            .fields
            .iter()
            .flat_map(|field| &field.variants)
        {
            if let Some(at) = at.type_slice(variant.ty.name()) {
                self.variant(&at, variant);
            }
        }
    }

    fn variant(&mut self, at: &Cursor, ours: &'static Variant) {
        let Some(base) = at.variant() else { return };
        self.value(at, ours.ty.release().is_none(), ours.codes);
        if !ours.targets.is_empty() && ours.targets != base.targets {
            self.new_draft(at).row.targets = ours
                .targets
                .iter()
                .map(|name| Link::to(format!("{CORE}{name}")))
                .collect();
        }
        if !ours.profiles.is_empty() && ours.profiles != base.profiles {
            self.new_draft(at).row.profiles = ours.profiles.iter().copied().map(Link::to).collect();
        }
        if let Some(url) = ours
            .value_set
            .filter(|_| ours.value_set != base.value_set && ours.codes.is_none())
        {
            self.bind(at, Strength::Required, url, None);
        }
        for rule in &ours.invariants {
            if base
                .invariants
                .iter()
                .all(|known| !std::ptr::eq(*known, *rule))
            {
                self.expression(at, rule);
            }
        }
    }

    /// `types = [A, B]`
    fn options(&mut self, at: &Cursor, options: &[HeldType]) {
        let mut names: Vec<_> = options.iter().map(|held| held.outline.name).collect();
        names.dedup();
        self.types(at, names);
        let mut linked = Vec::new();
        for held in options {
            let name = held.outline.name;
            let is_any =
                |other: &HeldType| other.outline.name == name && other.outline.profile.is_empty();
            match (held.kind, at.type_slice(name)) {
                (HeldKind::Profile(_), _) if options.iter().any(is_any) => {}
                (HeldKind::Profile(profile), _) if is_absolute(held.outline.url) => {
                    linked.push(Link::to_derived(profile()))
                }
                (_, Some(mut slice)) => self.hold(&mut slice, *held),
                _ => {}
            }
        }
        if !linked.is_empty() {
            self.new_draft(at).row.profiles = linked;
        }
    }
}

impl Draft {
    /// A profile with a URL is referred to, and one without is written out.
    fn add_profile(&mut self, held: HeldType) {
        match held.kind {
            HeldKind::Profile(profile) if is_absolute(held.outline.url) => {
                self.row.profiles.push(Link::to_derived(profile()))
            }
            HeldKind::Profile(profile) => self.inlined.extend(Statement::of_profile(profile())),
            HeldKind::Value(_) | HeldKind::Choice(_) => {}
        }
    }
}
