//! Resolves references to contained resources and to the entries of a Bundle.

use std::collections::HashMap;

use crate::node::Node;
use crate::primitive::PrimitiveKind;

/// Where each reference in a value stands, and what it can reach from there.
pub(super) struct References<'a> {
    /// The first is the value's own, which also serves references that an expression computed.
    scopes: Vec<Scope<'a>>,
    /// The scope of each primitive that may be a reference, by its address.
    places: HashMap<usize, usize>,
    /// For each Bundle, its resources by `fullUrl`, by canonical URL, and by type and id.
    bundles: Vec<HashMap<String, Vec<Node<'a>>>>,
}

/// A resource that is not contained.
struct Scope<'a> {
    container: Node<'a>,
    contained: HashMap<&'a str, Node<'a>>,
    bundle: Option<usize>,
    full_url: Option<&'a str>,
}

fn address(primitive: Node<'_>) -> Option<usize> {
    primitive
        .address()
        .or_else(|| Some(primitive.as_str()?.as_ptr().addr()))
}

impl<'a> References<'a> {
    pub fn of(root: Node<'a>) -> Self {
        let mut references = Self {
            scopes: Vec::new(),
            places: HashMap::new(),
            bundles: Vec::new(),
        };
        let mut pending = vec![(root, references.open(root, None, None))];
        while let Some((node, scope)) = pending.pop() {
            for (field, values) in node.fields() {
                for value in values.iter() {
                    let mut scope = scope;
                    if value.ty().is_resource() && field.name != "contained" {
                        scope = references.open(
                            value,
                            references.scopes[scope].bundle,
                            node.get_str("fullUrl"),
                        );
                    }
                    use PrimitiveKind::{Canonical, Uri, Url};
                    if field.name == "reference"
                        || matches!(value.ty().primitive(), Some(Canonical | Uri | Url))
                    {
                        references
                            .places
                            .extend(address(value).map(|address| (address, scope)));
                    }
                    if value.present() != 0 {
                        pending.push((value, scope));
                    }
                }
            }
        }
        references
    }

    fn open(
        &mut self,
        container: Node<'a>,
        mut bundle: Option<usize>,
        full_url: Option<&'a str>,
    ) -> usize {
        if container.ty().name() == "Bundle" {
            bundle = Some(self.bundles.len());
            self.bundles.push(entries(container));
        }
        let contained = container
            .all("contained")
            .filter_map(|node| Some((node.get_str("id")?, node)))
            .collect();
        self.scopes.push(Scope {
            container,
            contained,
            bundle,
            full_url,
        });
        self.scopes.len() - 1
    }

    pub fn find(&self, reference: &str, from: Option<Node<'_>>) -> Option<Node<'a>> {
        let place = from
            .and_then(address)
            .and_then(|address| self.places.get(&address));
        let scope = &self.scopes[*place.unwrap_or(&0)];
        match reference.strip_prefix('#') {
            Some("") => return Some(scope.container),
            Some(id) => return scope.contained.get(id).copied(),
            None => {}
        }
        let entries = &self.bundles[scope.bundle?];
        let (url, wanted) = match (
            reference.split_once("/_history/"),
            reference.split_once('|'),
        ) {
            (Some((url, version)), _) => (url, Some((version, true))),
            (_, Some((url, version))) => (url, Some((version, false))),
            _ => (reference, None),
        };
        // A relative reference is read against the server of the entry that holds it, if it has one.
        let server = scope
            .full_url
            .filter(|full| full.contains("://"))
            .and_then(|full| full.rsplitn(3, '/').nth(2));
        let candidates = match server.filter(|_| !url.contains(':')) {
            Some(server) => entries.get(&format!("{server}/{url}")),
            None => entries.get(url),
        };
        candidates?.iter().copied().find(|resource| match wanted {
            Some((version, true)) => {
                resource
                    .get("meta")
                    .and_then(|meta| meta.get_str("versionId"))
                    == Some(version)
            }
            Some((version, false)) => resource.get_str("version") == Some(version),
            None => true,
        })
    }
}

fn entries(bundle: Node<'_>) -> HashMap<String, Vec<Node<'_>>> {
    let mut by_url: HashMap<String, Vec<Node<'_>>> = HashMap::new();
    for entry in bundle.all("entry") {
        let Some(resource) = entry.get("resource") else {
            continue;
        };
        let relative = resource
            .get_str("id")
            .map(|id| format!("{}/{id}", resource.type_name()));
        let absolute = [entry.get_str("fullUrl"), resource.get_str("url")]
            .into_iter()
            .flatten();
        for url in absolute.map(str::to_owned).chain(relative) {
            by_url.entry(url).or_default().push(resource);
        }
    }
    by_url
}
