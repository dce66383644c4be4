//! Finding the resource that a reference points to: contained, in the Bundle, or from the resolver.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{HashMap, HashSet};

use super::{MatchKind, Scope};
use crate::model::{Field, Node, NodeIdentity, PrimitiveKind};

/// A resolver's answer. See [`resolver`](crate::ValidatorBuilder::resolver).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Resolved<T> {
    /// The resource that the reference points to.
    Found(T),
    /// There is no such resource, which makes the reference an error.
    Missing,
    /// The resolver cannot tell. The reference is judged by its form alone.
    Unknown,
}

/// Gives a field that holds the resource.
pub type Resolver = dyn Fn(&str) -> Resolved<Box<dyn Field>> + Send + Sync;

type ArenaChunk = Box<[OnceCell<Box<dyn Field>>]>;

/// Keeps the resources that were fetched during one validation. It only grows, and moves nothing,
/// so their nodes live as long as those of the value.
#[derive(Default)]
pub struct Arena {
    /// Each chunk is twice as long as the one before.
    chunks: OnceCell<Box<[OnceCell<ArenaChunk>; 32]>>,
    count: Cell<usize>,
}

impl Arena {
    /// Keeps a field that holds one resource, and gives that resource.
    pub fn keep(&self, resource: Box<dyn Field>) -> Option<Node<'_>> {
        let number = self.count.get() + 1;
        self.count.set(number);
        let length = 1 << number.ilog2();
        let chunk = self
            .chunks
            .get_or_init(Box::default)
            .get(number.ilog2() as usize)?;
        let chunk = chunk.get_or_init(|| (0..length).map(|_| OnceCell::new()).collect());
        chunk.get(number - length)?.get_or_init(|| resource).get(0)
    }
}

/// The resources that references have led to, each with the scope of the references inside it.
pub struct Targets<'a> {
    /// The user's resolver, and where to keep what it gives.
    pub resolver: Option<(&'a Resolver, &'a Arena)>,
    /// Most validations follow no reference, and so never make this.
    known: OnceCell<Box<KnownTargets<'a>>>,
}

#[derive(Default)]
struct KnownTargets<'a> {
    answers: RefCell<HashMap<String, Resolved<Node<'a>>>>,
    /// The scope of each resource that has been reached, and of the references in it.
    scopes: RefCell<HashMap<NodeIdentity, Scope<'a>>>,
    /// The resources in `scopes` whose references are not yet there.
    unsearched: RefCell<Vec<Scope<'a>>>,
    /// The Bundles whose entries are in `scopes`.
    bundles: RefCell<HashSet<NodeIdentity>>,
}

impl<'a> Targets<'a> {
    pub fn new(resolver: Option<(&'a Resolver, &'a Arena)>) -> Self {
        Self {
            resolver,
            known: OnceCell::new(),
        }
    }

    fn known(&self) -> &KnownTargets<'a> {
        self.known.get_or_init(Box::default)
    }

    /// The resource that `reference` means in `scope`.
    pub fn resolve(&self, scope: &Scope<'a>, reference: &str) -> Resolved<Node<'a>> {
        self.resolve_inside(scope, reference)
            .unwrap_or_else(|| self.ask(reference))
    }

    /// The answer, unless the reference leads out of the resource and its Bundle.
    fn resolve_inside(&self, scope: &Scope<'a>, reference: &str) -> Option<Resolved<Node<'a>>> {
        if let Some(id) = reference.strip_prefix('#') {
            let target = scope
                .local(id)
                .inspect(|&target| self.remember(target, || scope.sibling(target)));
            return Some(target.map_or(Resolved::Missing, Resolved::Found));
        }
        let found = scope
            .entries
            .as_ref()?
            .index()
            .find(reference, scope.base)?;
        if found.kind == MatchKind::Ambiguous {
            return Some(Resolved::Unknown);
        }
        self.entry(scope, found.resolved()?).map(Resolved::Found)
    }

    /// What FHIRPath's `resolve()` gives in `current`, where `from` holds the reference. `outside` is
    /// asked about one that leads out of the resource and its Bundle.
    pub fn resolve_from(
        &self,
        current: &Scope<'a>,
        reference: &str,
        from: Option<Node<'a>>,
        outside: impl FnOnce() -> Resolved<Node<'a>>,
    ) -> Resolved<Node<'a>> {
        // In a DomainResource, only `#` depends on which part of it the reference is in.
        if reference == "#" || !current.root.ty().is("DomainResource") {
            self.remember(current.root, || current.sibling(current.root));
        }
        self.find_references();
        let scope = from.and_then(|from| self.scope_of_known(from));
        self.resolve_inside(scope.as_ref().unwrap_or(current), reference)
            .unwrap_or_else(|| self.adopt(outside()))
    }

    fn entry(&self, scope: &Scope<'a>, at: usize) -> Option<Node<'a>> {
        let entry = scope.entries.as_ref()?.get(at)?;
        let target = entry.get("resource")?;
        self.remember(target, || {
            Some(scope.in_entry(entry, at).nested(target, None))
        });
        Some(target)
    }

    /// The answer of the user's resolver, which is asked once for each reference.
    #[inline]
    pub fn ask(&self, reference: &str) -> Resolved<Node<'a>> {
        self.resolver
            .map_or(Resolved::Unknown, |(resolver, arena)| {
                self.ask_once(resolver, arena, reference)
            })
    }

    fn ask_once(
        &self,
        resolver: &Resolver,
        arena: &'a Arena,
        reference: &str,
    ) -> Resolved<Node<'a>> {
        if let Some(answer) = self.known().answers.borrow().get(reference) {
            return *answer;
        }
        let answer = match resolver(reference) {
            Resolved::Found(resource) => arena
                .keep(resource)
                .map_or(Resolved::Unknown, Resolved::Found),
            Resolved::Missing => Resolved::Missing,
            Resolved::Unknown => Resolved::Unknown,
        };
        self.known()
            .answers
            .borrow_mut()
            .insert(reference.to_owned(), answer);
        self.adopt(answer)
    }

    /// A resource from outside has a scope of its own, which reaches nothing in the value.
    fn adopt(&self, answer: Resolved<Node<'a>>) -> Resolved<Node<'a>> {
        if let Resolved::Found(target) = answer {
            self.remember(target, || Some(Scope::bare(target).nested(target, None)));
        }
        answer
    }

    /// The scope of `resource`, as it is reached from `current`.
    pub fn scope_of(&self, current: &Scope<'a>, resource: Node<'a>) -> Scope<'a> {
        self.remember_entries(current);
        let known = current.sibling(resource).filter(|_| current.is_open);
        known
            .or_else(|| self.scope_of_known(resource))
            .unwrap_or_else(|| current.nested(resource, None))
    }

    fn scope_of_known(&self, node: Node<'a>) -> Option<Scope<'a>> {
        self.known().scopes.borrow().get(&node.identity()?).cloned()
    }

    fn remember(&self, resource: Node<'a>, scope: impl FnOnce() -> Option<Scope<'a>>) {
        if let Some(identity) = resource.identity()
            && !self.known().scopes.borrow().contains_key(&identity)
            && let Some(scope) = scope()
        {
            self.known().unsearched.borrow_mut().push(scope.clone());
            self.known().scopes.borrow_mut().insert(identity, scope);
        }
    }

    /// A rule on a Bundle can step into its entries without a reference.
    fn remember_entries(&self, scope: &Scope<'a>) {
        if let Some(entries) = &scope.entries
            && entries.bundle.is_same(scope.resource)
            && !entries.is_streamed()
            && let Some(bundle) = entries.bundle.identity()
            && self.known().bundles.borrow_mut().insert(bundle)
        {
            for at in 0..entries.index().entry_count() {
                self.entry(scope, at);
            }
        }
    }

    /// Notes the scope of each reference in the resources that have been reached, and in those within them.
    fn find_references(&self) {
        use PrimitiveKind::{Canonical, Uri, Url};
        let next = || self.known().unsearched.borrow_mut().pop();
        while let Some(scope) = next() {
            self.remember_entries(&scope);
            let mut pending = vec![scope.resource];
            while let Some(node) = pending.pop() {
                let values = node.fields().flat_map(|(field, values)| {
                    values.iter().map(move |value| (field.name, value))
                });
                for (name, value) in values {
                    if value.ty().is_resource() {
                        self.remember(value, || {
                            scope
                                .sibling(value)
                                .or_else(|| Some(scope.nested(value, None)))
                        });
                        continue;
                    }
                    if name == "reference"
                        || value.ty().name() == "Reference"
                        || matches!(value.ty().primitive(), Some(Canonical | Uri | Url))
                    {
                        let known = value.identity().map(|identity| (identity, scope.clone()));
                        self.known().scopes.borrow_mut().extend(known);
                    }
                    pending.extend(Some(value).filter(|value| value.present() != 0));
                }
            }
        }
    }
}
