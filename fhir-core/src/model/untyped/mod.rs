//! A release without its Rust types: tables that are read from text, and values that follow them.
//!
//! A program that only reads, judges, queries and writes resources, as the command does, never names a
//! struct of the model. With these it need not compile one. The readers, the writers and the validator
//! see them through the same nodes as any struct.

mod listing;
mod object;
mod primitive;
mod text;

use std::fmt;
use std::marker::PhantomData;

pub use listing::Listing;
use object::Item;
pub(super) use object::{MEMBER_BYTES, Object};
pub use text::listing_of;

use super::{Content, Inline, Node, NodeMut, OTHER, ReleaseTable, ReleaseTables, Value, node};

/// What an [`Untyped`] holds.
pub trait Subject: Clone + Send + Sync + 'static {
    const NAME: &'static str;
}

/// A resource of any type.
#[derive(Clone)]
pub enum AnyResource {}

#[derive(Clone)]
pub enum AnExtension {}

#[derive(Clone)]
pub enum AnOutcome {}

impl Subject for AnyResource {
    const NAME: &'static str = "Resource";
}

impl Subject for AnExtension {
    const NAME: &'static str = "Extension";
}

impl Subject for AnOutcome {
    const NAME: &'static str = "OperationOutcome";
}

/// Stands for one of the three types that a [`Release`](super::Release) has to name.
#[derive(Clone)]
pub struct Untyped<R, S>(Box<Item>, PhantomData<(R, S)>);

fn content(release: &'static ReleaseTable, name: &str) -> Content {
    match (release.listing(), name) {
        (Some(listing), AnyResource::NAME) => Content::Choice(listing.resources()),
        (listing, _) => Content::One(listing.and_then(|it| it.named(name)).unwrap_or(&OTHER)),
    }
}

fn blank(content: Content, variant: usize) -> Box<Item> {
    Box::new(Item::blank(match content {
        Content::One(ty) | Content::Code(ty, _) => ty,
        Content::Choice(resources) => resources.ty(variant).unwrap_or(&OTHER),
    }))
}

impl<R: ReleaseTables + Send + Sync + 'static, S: Subject> Value for Untyped<R, S> {
    const NAME: &'static str = S::NAME;
    type Hold = Inline;

    fn content() -> Content {
        content(R::table(), S::NAME)
    }

    fn blank(variant: usize) -> Self {
        Self(blank(Self::content(), variant), PhantomData)
    }

    fn node(&self) -> Node<'_> {
        self.0.node()
    }

    fn node_mut(&mut self) -> NodeMut<'_> {
        self.0.node_mut()
    }
}

impl<R, S> fmt::Debug for Untyped<R, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        node::debug(self.0.node(), f)
    }
}
