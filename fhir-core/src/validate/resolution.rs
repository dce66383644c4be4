//! Finding the resource that a reference points to: contained, in the Bundle, or from the resolver.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{HashMap, HashSet};

use super::Walk;
use super::reference::Literal;
use super::scope::Scope;
use super::settings::{Resolved, Resolver, Settings};
use crate::node::{Field, Node};

type Shelf = Box<[OnceCell<Box<dyn Field>>]>;

/// Keeps the resources that were fetched during one validation. It only grows, and moves nothing,
/// so their nodes live as long as those of the value.
#[derive(Default)]
pub(super) struct Store {
    /// Each shelf is twice as long as the one before.
    shelves: OnceCell<Box<[OnceCell<Shelf>; 32]>>,
    count: Cell<usize>,
}

impl Store {
    /// Keeps a field that holds one resource, and gives that resource.
    pub fn keep(&self, resource: Box<dyn Field>) -> Option<Node<'_>> {
        let number = self.count.get() + 1;
        self.count.set(number);
        let length = 1 << number.ilog2();
        let shelf = self
            .shelves
            .get_or_init(Box::default)
            .get(number.ilog2() as usize)?;
        let shelf = shelf.get_or_init(|| (0..length).map(|_| OnceCell::new()).collect());
        shelf.get(number - length)?.get_or_init(|| resource).get(0)
    }
}

/// The address of a resource or a Reference, with its type's, as a struct shares its first field's.
type Address = (usize, usize);

fn address(node: Node<'_>) -> Option<Address> {
    let value = node.address()?;
    Some((value, std::ptr::from_ref(node.ty()).addr()))
}

/// The resources that references have led to, each with the scope of the references inside it.
pub(super) struct Targets<'a> {
    settings: &'a Settings,
    pub store: &'a Store,
    /// Most validations follow no reference, and so never make this.
    memory: OnceCell<Box<Memory<'a>>>,
}

#[derive(Default)]
struct Memory<'a> {
    answers: RefCell<HashMap<String, Resolved<Node<'a>>>>,
    homes: RefCell<HashMap<Address, Scope<'a>>>,
    /// Resources that are in `homes`, and whose references are not yet.
    unopened: RefCell<Vec<Scope<'a>>>,
    /// The Bundles whose entries are in `homes`.
    bundles: RefCell<HashSet<Address>>,
}

impl<'a> Targets<'a> {
    pub fn new(settings: &'a Settings, store: &'a Store) -> Self {
        Self {
            settings,
            store,
            memory: OnceCell::new(),
        }
    }

    fn memory(&self) -> &Memory<'a> {
        self.memory.get_or_init(Box::default)
    }

    /// The resource that `reference` means in `scope`.
    pub fn resolve(&self, scope: &Scope<'a>, reference: &str) -> Resolved<Node<'a>> {
        if let Some(id) = reference.strip_prefix('#') {
            let Some(target) = scope.local(id) else {
                return Resolved::Missing;
            };
            self.settle(target, || scope.sibling(target));
            return Resolved::Found(target);
        }
        if let Some(entries) = &scope.entries
            && let Some(found) = entries.index().find(reference, scope.base)
            && let Some(target) = self.entry(scope, found.entry)
        {
            return Resolved::Found(target);
        }
        self.ask(reference)
    }

    fn entry(&self, scope: &Scope<'a>, at: usize) -> Option<Node<'a>> {
        let entry = scope.entries.as_ref()?.get(at, self.store)?;
        let target = entry.get("resource")?;
        self.settle(target, || {
            Some(scope.in_entry(entry, at).nested(target, None))
        });
        Some(target)
    }

    /// The answer of the user's resolver, which is asked once for each reference.
    #[inline]
    pub fn ask(&self, reference: &str) -> Resolved<Node<'a>> {
        let resolver = self.settings.resolver.as_deref();
        resolver.map_or(Resolved::Unknown, |resolver| {
            self.ask_once(resolver, reference)
        })
    }

    fn ask_once(&self, resolver: &Resolver, reference: &str) -> Resolved<Node<'a>> {
        if let Some(answer) = self.memory().answers.borrow().get(reference) {
            return *answer;
        }
        let answer = match resolver(reference) {
            Resolved::Found(resource) => self
                .store
                .keep(resource)
                .map_or(Resolved::Unknown, Resolved::Found),
            Resolved::Missing => Resolved::Missing,
            Resolved::Unknown => Resolved::Unknown,
        };
        if let Resolved::Found(target) = answer {
            self.settle(target, || Some(Scope::bare(target).nested(target, None)));
        }
        self.memory()
            .answers
            .borrow_mut()
            .insert(reference.to_owned(), answer);
        answer
    }

    fn home(&self, node: Node<'a>) -> Option<Scope<'a>> {
        self.memory().homes.borrow().get(&address(node)?).cloned()
    }

    fn settle(&self, resource: Node<'a>, scope: impl FnOnce() -> Option<Scope<'a>>) {
        if let Some(address) = address(resource)
            && !self.memory().homes.borrow().contains_key(&address)
            && let Some(scope) = scope()
        {
            self.memory().unopened.borrow_mut().push(scope.clone());
            self.memory().homes.borrow_mut().insert(address, scope);
        }
    }

    /// A rule on a Bundle can step into its entries without a reference.
    fn settle_entries(&self, scope: &Scope<'a>) {
        if let Some(entries) = scope
            .entries
            .as_ref()
            .filter(|entries| entries.bundle.is_same(scope.resource))
            && !entries.is_streamed()
            && address(entries.bundle)
                .is_some_and(|bundle| self.memory().bundles.borrow_mut().insert(bundle))
        {
            for at in 0..entries.index().len() {
                self.entry(scope, at);
            }
        }
    }

    /// The scope of `resource`, as it is reached from `current`.
    pub fn scope_of(&self, current: &Scope<'a>, resource: Node<'a>) -> Scope<'a> {
        self.settle_entries(current);
        let known = current
            .sibling(resource)
            .filter(|_| current.is_open)
            .or_else(|| self.home(resource));
        known.unwrap_or_else(|| current.nested(resource, None))
    }

    /// The scope of the reference at `from`, if that is in another resource than the current one.
    pub fn scope_at(&self, current: &Scope<'a>, from: Node<'a>) -> Option<Scope<'a>> {
        self.settle_entries(current);
        for scope in self.memory().unopened.take() {
            let mut left = vec![scope.resource];
            while let Some(node) = left.pop() {
                if node.ty().name() == "Reference" {
                    let addresses = [Some(node), node.get("reference")]
                        .into_iter()
                        .flatten()
                        .filter_map(address);
                    self.memory()
                        .homes
                        .borrow_mut()
                        .extend(addresses.map(|address| (address, scope.clone())));
                }
                let values = node.fields().flat_map(|(_, field)| field.iter());
                left.extend(values.filter(|value| value.present() != 0));
            }
        }
        self.home(from)
    }
}

impl<'a> Walk<'a> {
    /// The resource that `reference` means where the walk stands.
    pub(crate) fn resolve(&self, reference: &str) -> Option<Node<'a>> {
        match self.targets.resolve(&self.scope, reference) {
            Resolved::Found(target) => Some(target),
            Resolved::Missing | Resolved::Unknown => None,
        }
    }

    /// The type of the resource that `reference` means, or failing that, the type that it names.
    pub(crate) fn target_type<'r>(&self, reference: &'r str) -> Option<&'r str>
    where
        'a: 'r,
    {
        match (self.resolve(reference), Literal::parse(reference)) {
            (Some(target), _) => Some(target.type_name()),
            (None, Literal::Restful(url)) => Some(url.kind),
            (None, Literal::Conditional { kind, .. }) => Some(kind),
            (None, _) => None,
        }
    }
}
