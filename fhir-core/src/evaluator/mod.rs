//! FHIRPath on nodes, for the validator, the profile checker and the server's search index.
//!
//! These wrappers are not generic, so the evaluator is compiled once, in this crate.

pub(crate) mod location;
mod model;

use fhir_path::{Ast, Budget, Machine, Options, Program};
pub use fhir_path::{Error, ErrorKind, Host, Mode, NoHost, Resolution, Value};

use crate::base::Limits;
use crate::model::{Node, Type};

/// One item of a result.
pub type NodeItem<'a> = fhir_path::Item<'a, Node<'a>>;

/// An expression that is checked against the type of its context.
#[derive(Debug)]
pub struct Compiled(pub(crate) Program<&'static Type>);

impl Compiled {
    /// Compiles for nodes of type `context`. Running it on another type is safe, but slower.
    pub fn new(text: &str, context: &'static Type, mode: Mode) -> Result<Self, Error> {
        // A backbone element's name is its path from its resource.
        let resource = match context.name().split_once('.') {
            Some((resource, _)) => context
                .release()
                .and_then(|release| release.resource(resource)),
            None => Some(context).filter(|ty| ty.is_resource()),
        };
        Self::within(text, context, resource, mode)
    }

    /// The same, with the type of `%resource` if that is known.
    pub(crate) fn within(
        text: &str,
        context: &'static Type,
        resource: Option<&'static Type>,
        mode: Mode,
    ) -> Result<Self, Error> {
        Self::from_ast(
            text,
            &fhir_path::parse(text)?,
            Options {
                context,
                resource,
                mode,
                variables: false,
            },
        )
    }

    pub(crate) fn from_ast(
        text: &str,
        ast: &Ast,
        options: Options<&'static Type>,
    ) -> Result<Self, Error> {
        Program::compile(text, ast, options).map(Self)
    }

    /// Whether the result is sure to be `true` for a node of exactly the context's type with these
    /// [`present`](Node::present) fields. If not, it has to be evaluated.
    #[inline]
    pub fn holds_by_presence(&self, present: u128) -> bool {
        self.0.holds_by_presence(present)
    }
}

/// Runs compiled expressions. It keeps its memory, and what it learns about `%resource`.
pub struct Evaluator<'a>(Machine<'a, Node<'a>>);

impl<'a> Evaluator<'a> {
    /// Allocates nothing.
    pub fn new(limits: &Limits) -> Self {
        Self(Machine::new(limits.path_work))
    }

    /// The count of steps, and the bounds on all evaluations together.
    #[inline]
    pub fn budget(&mut self) -> &mut Budget {
        self.0.budget()
    }

    /// Sets `%resource` and `%rootResource`. Until then, using either is an error.
    pub fn enter(&mut self, resource: Node<'a>, root: Node<'a>) {
        self.0.enter(resource, root);
    }

    /// Evaluates to a Boolean, or to `None` if the result is empty.
    pub fn test(
        &mut self,
        compiled: &'a Compiled,
        node: Node<'a>,
        host: &dyn Host<Node<'a>>,
    ) -> Result<Option<bool>, Error> {
        self.0.test(&compiled.0, node, host)
    }

    /// Evaluates to a collection.
    pub fn select(
        &mut self,
        compiled: &'a Compiled,
        node: Node<'a>,
        host: &dyn Host<Node<'a>>,
    ) -> Result<Vec<NodeItem<'a>>, Error> {
        self.0.select(&compiled.0, node, host)
    }
}
