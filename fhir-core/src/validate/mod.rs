//! Judging a value by the specification: one walk over the tables, and one file for each rule.

mod attachment;
mod binding;
mod bundle;
mod canonical;
mod cardinality;
mod coding;
mod contained;
mod content;
mod cross_version;
mod definition;
mod element;
mod element_id;
mod extension;
mod findings;
mod host;
mod identifier;
mod invariant;
mod keys;
pub mod large;
mod named;
mod narrative;
mod place;
mod plan;
mod primitive;
mod profile;
mod quantity;
mod questionnaire;
mod quick;
mod reference;
mod reporting;
mod resource;
mod rule;
mod settings;
mod unread;
mod walk;
mod work;

pub(crate) use narrative::html_checks;
pub(crate) use profile::slices_of;
pub use settings::Settings;

use element::{ElementPlace, Name};
use place::Place;
use walk::Walk;

use crate::base::Report;
use crate::model::{Node, ReleaseTable};
use crate::profile::Profile;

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
fn with_walk<T>(
    node: Node<'_>,
    look: impl for<'a> FnOnce(&mut Walk<'a>, &Place<'_, 'a>) -> T,
) -> Option<T> {
    let mut walk = Walk::new(
        settings::Settings::standard(),
        node.ty().release()?,
        crate::resolve::Targets::new(None),
        crate::format::UnreadPaths::none(),
        node,
    );
    Some(walk.within(node, |walk| look(walk, &Place::root(node))))
}
