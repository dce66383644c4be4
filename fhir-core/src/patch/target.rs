//! What the path of an operation names.

use fhir_path::{Ast, Kind, Options};

use super::{PatchError, PatchErrorKind};
use crate::base::Limits;
use crate::evaluator::location::{Location, Search, Step};
use crate::evaluator::{Compiled, ErrorKind, Evaluator, Host, Mode, NodeItem, Resolution};
use crate::model::{FieldInfo, Node};
use crate::resolve::Contained;

/// Follows the paths of one patch, which share one limit on work.
pub(super) struct Finder {
    limits: Limits,
}

impl Finder {
    pub fn new(limits: &Limits) -> Self {
        Self {
            limits: limits.clone(),
        }
    }

    /// The one element that the path names, if it names any.
    pub fn optional(
        &mut self,
        root: Node<'_>,
        text: &str,
        ast: &Ast,
    ) -> Result<Option<Location>, PatchError> {
        let mut found = self.all(root, text, ast)?;
        match found.len() {
            0 | 1 => Ok(found.pop()),
            count => Err(PatchError::unfit(format!(
                "the path must find one element, and finds {count}"
            ))),
        }
    }

    pub fn one(&mut self, root: Node<'_>, text: &str, ast: &Ast) -> Result<Location, PatchError> {
        self.optional(root, text, ast)?
            .ok_or_else(|| PatchError::unfit("the path finds nothing"))
    }

    /// The repeating element that the path names, which may be empty, and its owner.
    pub fn list(
        &mut self,
        root: Node<'_>,
        text: &str,
        ast: &Ast,
    ) -> Result<(Location, &'static FieldInfo), PatchError> {
        let no_list = || PatchError::unfit("the path must name one whole repeating element");
        let found = self.all(root, text, ast)?;
        let (owner, field) = match (found.first(), &ast.kind) {
            (Some(first), _) => {
                let (last, owner) = first.0.split_last().ok_or_else(no_list)?;
                (Location(owner.to_vec()), last.field)
            }
            (None, Kind::Member { input, name }) => {
                let owner = match input {
                    Some(input) => self.one(root, text, input)?,
                    None => Location::default(),
                };
                let field = owner.node(root).and_then(|node| node.ty().field(name));
                (owner, field.ok_or_else(no_list)?)
            }
            (None, _) => return Err(PatchError::unfit("the path finds nothing")),
        };
        let count = owner.node(root).map(|it| it.field(field.index).count());
        let is_item = |(index, item): (usize, &Location)| {
            item.0.split_last() == Some((&Step { field, index }, &owner.0[..]))
        };
        let is_whole = count == Some(found.len()) && found.iter().enumerate().all(is_item);
        match field.repeats() && is_whole {
            true => Ok((owner, field)),
            false => Err(no_list()),
        }
    }

    fn all(&mut self, root: Node<'_>, text: &str, ast: &Ast) -> Result<Vec<Location>, PatchError> {
        if let Some(location) = direct(root, ast) {
            return Ok(vec![location]);
        }
        let compiled = compile(root, text, ast).map_err(wrong_path)?;
        let mut evaluator = Evaluator::new(&self.limits);
        if root.ty().is_resource() {
            evaluator.enter(root, root);
        }
        let items = evaluator.select(&compiled, root, &Within(root));
        let node_of = |item| match item {
            NodeItem::Node(node) => Some(node),
            NodeItem::Value(_) => None,
        };
        let computed = || PatchError::unfit("the path gives a value that is not an element");
        let items = items.map_err(wrong_path)?.into_iter();
        let nodes: Vec<Node<'_>> = items
            .map(node_of)
            .collect::<Option<_>>()
            .ok_or_else(computed)?;
        let search = Search::new(root, nodes.iter().copied());
        let left = self.limits.path_work.checked_sub(search.visits);
        self.limits.path_work = left.ok_or_else(|| PatchError::limit("path_work"))?;
        let locations = nodes.iter().map(|node| search.location(*node).cloned());
        locations.collect::<Option<_>>().ok_or_else(computed)
    }
}

/// A path from another type is a mistake. A JSON key such as `valueQuantity` is common, and is not.
fn compile(root: Node<'_>, text: &str, ast: &Ast) -> Result<Compiled, fhir_path::Error> {
    let context = root.ty();
    let in_mode = |mode| {
        let options = Options {
            context,
            resource: context.is_resource().then_some(context),
            mode,
            variables: false,
        };
        Compiled::from_ast(text, ast, options)
    };
    match in_mode(Mode::Strict) {
        Err(error) if error.kind() == ErrorKind::Type && starts_here(root, ast) => {
            in_mode(Mode::Published)
        }
        strict => strict,
    }
}

fn starts_here(root: Node<'_>, ast: &Ast) -> bool {
    match &ast.kind {
        Kind::Member { input: None, name } => root.ty().is(name) || root.ty().field(name).is_some(),
        kind => kind
            .children()
            .next()
            .is_none_or(|it| starts_here(root, it)),
    }
}

fn wrong_path(error: fhir_path::Error) -> PatchError {
    match error.kind() {
        ErrorKind::Limit => PatchError::new(PatchErrorKind::Limit, error),
        _ => PatchError::unfit(error),
    }
}

/// Follows a path of names and indices in which each step finds one value, as those of a diff do.
/// Unlike a search, this costs the same in a large resource as in a small one.
fn direct(root: Node<'_>, ast: &Ast) -> Option<Location> {
    let (member, index) = match &ast.kind {
        Kind::This => return Some(Location::default()),
        Kind::Indexer { input, index } => match index.kind {
            Kind::Integer(index) => (&input.kind, Some(usize::try_from(index).ok()?)),
            _ => return None,
        },
        kind => (kind, None),
    };
    let Kind::Member { input, name } = member else {
        return None;
    };
    let mut location = match input {
        Some(input) => direct(root, input)?,
        None if index.is_none() && root.ty().is_resource() && root.ty().name() == name => {
            return Some(Location::default());
        }
        None => Location::default(),
    };
    let owner = location.node(root)?;
    let field = owner.ty().field(name)?;
    let count = owner.field(field.index).count();
    let index = index.or((count == 1).then_some(0))?;
    location.0.push(Step { field, index });
    (index < count).then_some(location)
}

/// A patch changes one resource, so `resolve()` reaches only what that contains.
struct Within<'a>(Node<'a>);

impl<'a> Host<Node<'a>> for Within<'a> {
    fn resolve(&self, reference: &str, _: Option<Node<'a>>) -> Resolution<Node<'a>> {
        let found = reference.strip_prefix('#').and_then(|id| {
            let contained = Contained::of(self.0)?;
            contained.get(contained.position(id)?)
        });
        found.map_or(Resolution::Unknown, Resolution::Found)
    }
}
