//! Judging a value by the specification: one walk over the tables, and one file for each rule.

mod attachment;
mod bundle;
mod canonical;
mod cardinality;
mod coding;
mod contained;
mod content;
mod damage;
mod element;
mod element_id;
mod extension;
mod findings;
mod host;
mod identifier;
mod invariant;
mod narrative;
mod place;
mod plan;
mod primitive;
mod quantity;
mod quick;
mod reference;
mod reporting;
mod resolution;
mod resource;
mod rule;
mod scope;
mod settings;
#[doc(hidden)]
pub mod stream;
mod terminology;
mod validator;
mod walk;

pub use settings::{CodeQuery, Resolved};
pub use validator::{Validator, ValidatorBuilder};

use element::{Element, Name};

pub(crate) use narrative::html_checks;
pub(crate) use place::Place;
pub(crate) use terminology::open_set_member;
pub(crate) use walk::Walk;

use crate::Report;
use crate::node::Node;
use crate::profile::Profile;
use crate::release::ReleaseTable;

/// Validates `node`, and holds it to `profile`, with the default settings.
pub(crate) fn run(
    release: &'static ReleaseTable,
    node: Node<'_>,
    profile: Option<&Profile>,
) -> Report {
    settings::Settings::standard().validate(release, node, profile, Vec::new())
}

/// Whether `node` is a valid value of the type or built-in profile at `url`, if that is known.
pub(crate) fn conforms_to(node: Node<'_>, url: &str) -> Option<bool> {
    with_walk(node, |walk, place| walk.conforms_to(place.node, url))?
}

/// Runs `look` at `node` with the default settings, and keeps no issue. `None` if `node` has no release.
pub(crate) fn with_walk<T>(
    node: Node<'_>,
    look: impl for<'a> FnOnce(&mut Walk<'a>, &Place<'_, 'a>) -> T,
) -> Option<T> {
    let store = resolution::Store::default();
    let mut walk = Walk::new(
        settings::Settings::standard(),
        node.ty().release()?,
        &store,
        damage::Damage::none(),
        node,
    );
    Some(walk.within(node, |walk| look(walk, &Place::root(node))))
}
