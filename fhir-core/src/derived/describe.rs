//! From a derive's statement to the description that the rule table is built from.
//!
//! This runs once for each profile, and what it makes lives as long as the program.

use super::cursor::{Cursor, field_named};
use super::literal::Literal;
use super::narrows::{Held, HeldKind};
use super::statement::{Named, Row, Say, Statement, Step};
use crate::profile::__private::{Codes, Description, Json, Link, Rule, Strength, Target};
use crate::report::Severity;
use crate::table::{Choice, CodeSet, Content, Invariant, InvariantSeverity, Variant};

impl Statement {
    pub fn describe(&self) -> Description {
        let base = (self.base)();
        let root = Cursor::root(base);
        let mut rules = Rules::default();
        if self.is_closed {
            let named = self
                .members
                .iter()
                .filter_map(|member| field_named(base, member.field));
            let url = self.extension_url.map(|_| "url");
            let names: Vec<_> = named.map(|field| field.name).chain(url).collect();
            rules.add(&root, Rule::Only(names.leak()));
        }
        if let Some(url) = self.extension_url {
            rules.fix_url(&root, url);
        }
        rules.rows(&root, self.rows);
        let leak = |(id, rules): (String, Vec<Rule>)| (&*id.leak(), &*rules.leak());
        Description {
            url: if is_absolute(self.url) { self.url } else { "" },
            name: self.name,
            version: self.version,
            title: self.title,
            description: self.description,
            publisher: self.publisher,
            status: self.status.unwrap_or("draft"),
            base: self.base,
            parent: self.parent,
            contexts: self.contexts,
            context_invariants: self.context_invariants,
            modifier: self.is_modifier,
            lenient: self.is_lenient,
            rules: rules.0.into_iter().map(leak).collect::<Vec<_>>().leak(),
        }
    }
}

fn is_absolute(url: &str) -> bool {
    url.contains(':')
}

/// Element ids in the order in which they were first spoken of, each with its rules.
#[derive(Default)]
struct Rules(Vec<(String, Vec<Rule>)>);

impl Rules {
    fn of(&mut self, at: &Cursor) -> &mut Vec<Rule> {
        if self.0.last().is_none_or(|(id, _)| *id != at.id) {
            self.0.push((at.id.clone(), Vec::new()));
        }
        let last = self.0.len() - 1;
        &mut self.0[last].1
    }

    fn add(&mut self, at: &Cursor, rule: Rule) {
        self.of(at).push(rule);
    }

    /// Adds a rule in a row of its own. In one row, links are alternatives.
    fn add_apart(&mut self, at: &Cursor, rules: Vec<Rule>) {
        if !rules.is_empty() {
            self.0.push((at.id.clone(), rules));
        }
    }

    fn fix_url(&mut self, extension: &Cursor, url: &'static str) {
        let url = json(Literal::Text(url), extension);
        self.add(&extension.child("url"), Rule::Fixed(url));
    }

    fn rows(&mut self, from: &Cursor, rows: &'static [Row]) {
        for row in rows {
            let mut at = from.clone();
            for step in row.path {
                at = self.step(&at, step);
            }
            if let Some(Step::Slice(_)) = row.path.last() {
                self.of(&at);
            }
            for say in row.says {
                self.say(&mut at, say);
            }
            self.links(&at, row.says);
        }
    }

    fn step(&mut self, at: &Cursor, step: &Step) -> Cursor {
        match *step {
            Step::Field(name) => at.child(name),
            Step::Slice(name) => at.slice(name),
            Step::Held(name) => at.narrowed(name),
            Step::Type(name) => at.type_slice(name).unwrap_or_else(|| {
                self.types(at, vec![name]);
                at.narrowed(name)
            }),
        }
    }

    fn types(&mut self, at: &Cursor, names: Vec<&'static str>) {
        let is_known = at.ty.is_some_and(|ty| names == [ty.name()]);
        if at.is_open() && !is_known {
            self.add_apart(at, vec![Rule::Types(names.leak())]);
        }
    }

    fn say(&mut self, at: &mut Cursor, say: &'static Say) {
        let rule = match *say {
            Say::Holds(held, _) | Say::Types(&[held]) | Say::Extension(Named::Type(held)) => {
                return self.hold(at, held);
            }
            Say::Types(options) => return self.options(at, options),
            Say::Extension(Named::Text(url)) if is_absolute(url) => Rule::Profile(Link::Url(url)),
            Say::Extension(Named::Text(url)) => return self.fix_url(at, url),
            Say::Min(min) => Rule::Min(min),
            Say::Max(max) => Rule::Max(max),
            Say::Slicing(by, ordered, rules) => Rule::Slicing { by, ordered, rules },
            Say::Doc(text) => Rule::Doc(text),
            Say::MustSupport => Rule::MustSupport,
            Say::Binding {
                strength,
                url,
                ref codes,
                ..
            } => match codes {
                Some(codes) => Rule::Binding(strength, listed(url, (codes.set)(), at)),
                None => Rule::Binding(strength, Codes::Url(url)),
            },
            Say::Fixed(value) => Rule::Fixed(json(value, at)),
            Say::Pattern(value) => Rule::Pattern(json(value, at)),
            Say::MinValue(value) => Rule::MinValue(json(value, at)),
            Say::MaxValue(value) => Rule::MaxValue(json(value, at)),
            Say::MaxLength(length) => Rule::MaxLength(length),
            Say::Invariant(ref rule) => invariant(rule),
            Say::Function {
                key,
                human,
                severity,
                check,
                ..
            } => Rule::Function {
                key,
                severity: severity_of(severity),
                human,
                check,
            },
            Say::Target(_) | Say::Profile(_) => return,
        };
        self.add(at, rule);
    }

    /// The targets and the profiles of one row.
    fn links(&mut self, at: &Cursor, says: &[Say]) {
        let (mut targets, mut rules) = (Vec::new(), Vec::new());
        for say in says {
            match *say {
                Say::Target(Named::Text(url)) if is_absolute(url) => {
                    targets.push(Target::Profile(Link::Url(url)))
                }
                Say::Target(Named::Text(name)) => targets.push(Target::Type(name)),
                Say::Target(Named::Type(held)) => targets.push(match held.kind {
                    HeldKind::Profile(profile) => Target::Profile(Link::Derived(profile)),
                    _ => Target::Type(held.outline.name),
                }),
                Say::Profile(Named::Text(url)) => rules.push(Rule::Profile(Link::Url(url))),
                Say::Profile(Named::Type(held)) => rules.extend(profile_rule(held)),
                _ => {}
            }
        }
        if !targets.is_empty() {
            rules.push(Rule::Targets(targets.leak()));
        }
        self.add_apart(at, rules);
    }

    /// What a value must be for a Rust type to hold it.
    fn hold(&mut self, at: &mut Cursor, held: Held) {
        let name = held.outline.name;
        match held.kind {
            HeldKind::Choice(rows) => {
                let names = rows().iter().filter_map(|row| match *row.path {
                    [Step::Type(name)] => Some(name),
                    _ => None,
                });
                self.types(at, names.collect());
                self.rows(at, rows());
            }
            HeldKind::Profile(_) => {
                self.types(at, vec![name]);
                *at = at.narrowed(name);
                self.add_apart(at, profile_rule(held).into_iter().collect());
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
            self.add(at, Rule::Binding(Strength::Required, listed("", codes, at)));
        }
        if is_plain && base.is_some_and(|base| base.extensible) {
            self.add(&at.child("id"), Rule::Max(0));
            self.add(&at.child("extension"), Rule::Max(0));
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
        let mut rules = Vec::new();
        if !ours.targets.is_empty() && ours.targets != base.targets {
            let targets: Vec<_> = ours.targets.iter().map(|name| Target::Type(name)).collect();
            rules.push(Rule::Targets(targets.leak()));
        }
        if ours.profiles != base.profiles {
            rules.extend(
                ours.profiles
                    .iter()
                    .map(|url| Rule::Profile(Link::Url(url))),
            );
        }
        if let (Some(url), None) = (
            ours.value_set.filter(|_| ours.value_set != base.value_set),
            ours.codes,
        ) {
            rules.push(Rule::Binding(Strength::Required, Codes::Url(url)));
        }
        let is_new = |rule: &&&Invariant| {
            base.invariants
                .iter()
                .all(|known| !std::ptr::eq(*known, **rule))
        };
        rules.extend(
            ours.invariants
                .iter()
                .filter(is_new)
                .map(|rule| invariant(rule)),
        );
        self.add_apart(at, rules);
    }

    /// `types = [A, B]`
    fn options(&mut self, at: &Cursor, options: &[Held]) {
        let mut names: Vec<_> = options.iter().map(|held| held.outline.name).collect();
        names.dedup();
        self.types(at, names);
        let mut profiles = Vec::new();
        for held in options {
            let name = held.outline.name;
            let is_any =
                |other: &Held| other.outline.name == name && other.outline.profile.is_empty();
            match (profile_rule(*held), at.type_slice(name)) {
                (Some(_), _) if options.iter().any(is_any) => {}
                (Some(rule @ Rule::Profile(_)), _) => profiles.push(rule),
                (_, Some(mut slice)) => self.hold(&mut slice, *held),
                _ => {}
            }
        }
        self.add_apart(at, profiles);
    }
}

/// A profile with a URL is referred to, and one without is written out.
fn profile_rule(held: Held) -> Option<Rule> {
    match held.kind {
        HeldKind::Profile(profile) if is_absolute(held.outline.url) => {
            Some(Rule::Profile(Link::Derived(profile)))
        }
        HeldKind::Profile(profile) => Some(Rule::Include(profile)),
        _ => None,
    }
}

fn json(value: Literal, at: &Cursor) -> Json {
    Json::Text(value.json(at.ty).leak())
}

/// A code with no system takes the one that it has in the base's binding, as a ValueSet needs one.
fn listed(url: &'static str, set: &'static CodeSet, at: &Cursor) -> Codes {
    let base = at.variant().and_then(|variant| variant.codes);
    let system_of = |code| base?.system_of(code);
    let codes = set
        .entries()
        .iter()
        .map(|entry| (entry.system.or_else(|| system_of(entry.code)), entry.code));
    let codes = codes.collect::<Vec<_>>().leak();
    match Some(url).filter(|url| !url.is_empty()).or(set.url()) {
        Some(url) => Codes::Named(url, codes),
        None => Codes::List(codes),
    }
}

fn invariant(rule: &Invariant) -> Rule {
    Rule::Invariant {
        key: rule.key,
        severity: severity_of(rule.severity),
        human: rule.human,
        expression: rule.expr,
    }
}

fn severity_of(severity: InvariantSeverity) -> Severity {
    match severity {
        InvariantSeverity::Error => Severity::Error,
        InvariantSeverity::Warning => Severity::Warning,
        InvariantSeverity::BestPractice => Severity::Information,
    }
}
