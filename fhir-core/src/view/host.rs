//! Answers what a view's paths ask beyond the resource: keys, `%rowIndex` and `resolve()`.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::HashMap;

use fhir_path::{Host, Item, ROW_INDEX, Resolution, Value};

use super::keys::{BundleKeys, KeyNotes, Origin, Servers};
use crate::base::{ReferenceForm, RestfulUrl};
use crate::fhirpath::{Environment, EnvironmentHost};
use crate::model::{Node, NodeIdentity};

/// What the resources of one text share.
pub(super) struct Surroundings<'a> {
    outermost: Node<'a>,
    answers: EnvironmentHost<'a, 'static>,
    places: OnceCell<Places<'a>>,
}

impl<'a> Surroundings<'a> {
    pub fn new(outermost: Node<'a>) -> Self {
        static NONE: Environment<'static> = Environment::new();
        Self {
            outermost,
            answers: EnvironmentHost::new(&NONE, outermost),
            places: OnceCell::new(),
        }
    }

    /// The origin of a Reference, or of a resource that has a key.
    fn origin(&self, node: Node<'_>) -> Option<Origin<'_>> {
        let places = self.places.get_or_init(|| Places::of(self.outermost));
        let entry = *places.entries.get(&node.identity()?)?;
        Some(entry.map_or(Origin::default(), |(entry, bundle)| Origin {
            entry: Some(entry),
            bundle: places.bundles.get(bundle),
        }))
    }
}

/// The entry in which each Reference and each resource stands, for views that go from one entry to another.
struct Places<'a> {
    /// The entry, and the position of its Bundle in `bundles`. A contained resource is not listed.
    entries: HashMap<NodeIdentity, Option<(Node<'a>, usize)>>,
    bundles: Vec<BundleKeys>,
}

impl<'a> Places<'a> {
    fn of(outermost: Node<'a>) -> Self {
        let (mut entries, mut bundles) = (HashMap::new(), Vec::new());
        entries.extend(outermost.identity().map(|identity| (identity, None)));
        let mut pending = vec![(outermost, None)];
        while let Some((node, around)) = pending.pop() {
            let (name, bundle) = (node.ty().name(), bundles.len());
            bundles.extend((name == "Bundle").then(|| BundleKeys::of(node)));
            let keyed = match name {
                "Reference" => Some(node),
                "Bundle.entry" => node.get("resource"),
                _ => None,
            };
            entries.extend(
                keyed
                    .and_then(Node::identity)
                    .map(|identity| (identity, around)),
            );
            for (field, values) in node.fields() {
                let is_entry = (name, field.name) == ("Bundle", "entry");
                let placed = |value| {
                    (
                        value,
                        if is_entry {
                            Some((value, bundle))
                        } else {
                            around
                        },
                    )
                };
                pending.extend(values.iter().map(placed));
            }
        }
        Self { entries, bundles }
    }
}

/// The host for one view on one resource.
pub(super) struct ViewHost<'h, 'a> {
    pub surroundings: &'h Surroundings<'a>,
    pub servers: &'h Servers,
    pub resource: Node<'a>,
    /// The resource's origin. `None` if the view can leave the resource, so that each node has its own.
    pub origin: Option<Origin<'h>>,
    pub row_index: Cell<usize>,
    pub notes: RefCell<KeyNotes>,
}

impl<'a> Host<Node<'a>> for ViewHost<'_, 'a> {
    fn resource_key(&self, resource: Node<'a>) -> Option<String> {
        let origin = match self.origin {
            Some(origin) => resource.is_same(self.resource).then_some(origin),
            None => self.surroundings.origin(resource),
        };
        origin?.resource_key(resource, self.servers, &mut self.notes.borrow_mut())
    }

    fn reference_key(&self, reference: Node<'a>, target: Option<&str>) -> Option<String> {
        let origin = self
            .origin
            .or_else(|| self.surroundings.origin(reference))?;
        origin.reference_key(
            reference,
            target,
            self.servers,
            &mut self.notes.borrow_mut(),
        )
    }

    fn variable(&self, name: &str) -> Option<Vec<Item<'static, Node<'a>>>> {
        let index = || Value::whole(self.row_index.get() as i64);
        (name == ROW_INDEX).then(|| vec![Item::Value(index())])
    }

    fn resolve(&self, reference: &str, from: Option<Node<'a>>) -> Resolution<Node<'a>> {
        let resolution = self.surroundings.answers.resolve(reference, from);
        self.notes.borrow_mut().unresolved += u64::from(matches!(resolution, Resolution::NotFound));
        resolution
    }

    /// In an export no target is within reach, so `where(resolve() is Patient)` would keep nothing.
    fn target_type(&self, reference: &str) -> Option<String> {
        match ReferenceForm::parse(reference) {
            ReferenceForm::Conditional { resource_type, .. } => Some(resource_type.to_owned()),
            _ => RestfulUrl::parse(reference).map(|url| url.resource_type.to_owned()),
        }
    }

    fn member_of(&self, system: Option<&str>, code: &str, value_set: &str) -> Option<bool> {
        self.surroundings.answers.member_of(system, code, value_set)
    }

    fn conforms_to(&self, node: Node<'a>, url: &str) -> Option<bool> {
        self.surroundings.answers.conforms_to(node, url)
    }

    fn html_checks(&self, xhtml: &str) -> Option<bool> {
        self.surroundings.answers.html_checks(xhtml)
    }
}
