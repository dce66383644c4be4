//! A parsed expression.

use std::any::Any;
use std::fmt;
use std::str::FromStr;
use std::sync::{Arc, PoisonError, RwLock};

use fhir_path::{Ast, Machine, Mode, Options};

use super::environment::EnvironmentHost;
use super::locator::Locator;
use super::{Collection, Environment, Error, Item};
use crate::base::Limits;
use crate::evaluator::Compiled;
use crate::fhir_type::FhirType;
use crate::model::{Node, Type, Value, type_of};

/// A FHIRPath expression. Parse it once, and evaluate it on any number of values, of any types.
///
/// The first evaluation on each type checks the expression against that type, so an element name
/// that the type cannot have is an error, not an empty result.
///
/// ```
/// use fhir_core::fhirpath::{ErrorKind, Expression};
///
/// let error = Expression::parse("name.where(use = )").unwrap_err();
/// assert_eq!((error.kind(), error.column()), (ErrorKind::Syntax, Some(18)));
/// ```
#[derive(Clone)]
pub struct Expression(Arc<Parsed>);

struct Parsed {
    text: String,
    ast: Ast,
    compiled: RwLock<Vec<(&'static Type, CompileResult)>>,
}

type CompileResult = Result<Arc<Compiled>, Error>;

impl Expression {
    /// Parses an expression. The error shows the position of the mistake.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::parse_with(text, &Limits::DEFAULT)
    }

    /// Parses an expression that may nest as deep as [`Limits::path_depth`].
    pub fn parse_with(text: &str, limits: &Limits) -> Result<Self, Error> {
        let ast = fhir_path::parse_with_depth(text, limits.path_depth)?;
        Ok(Self(Arc::new(Parsed {
            text: text.to_owned(),
            ast,
            compiled: RwLock::default(),
        })))
    }

    /// The text that was parsed.
    pub fn as_str(&self) -> &str {
        &self.0.text
    }

    /// Checks the names in the expression against `T`, with no value at hand.
    pub fn check<T: FhirType>(&self) -> Result<(), Error> {
        self.compiled(type_of::<T::Base>()).map(drop)
    }

    /// Evaluates the expression on a resource or an element.
    pub fn evaluate<'a, T: FhirType + 'static>(
        &self,
        value: &'a T,
    ) -> Result<Collection<'a>, Error> {
        static NONE: Environment<'static> = Environment::new();
        self.evaluate_with(value, &NONE)
    }

    /// Evaluates the expression with variables, hooks or limits.
    pub fn evaluate_with<'a, T: FhirType + 'static>(
        &self,
        value: &'a T,
        environment: &'a Environment<'_>,
    ) -> Result<Collection<'a>, Error> {
        match (value as &dyn Any).downcast_ref::<T::Base>() {
            Some(base) => self.run(base.node(), environment),
            // A profile lends its base only for the length of a call.
            None => value.with_node(|node| self.run(node, environment).map(Collection::into_owned)),
        }
    }

    fn run<'a>(
        &self,
        node: Node<'a>,
        environment: &'a Environment<'_>,
    ) -> Result<Collection<'a>, Error> {
        let around: Option<Node<'a>> = environment.resource;
        let resource = Some(node).filter(|node| node.ty().is_resource()).or(around);
        let compiled = self.compiled(node.ty())?;
        compiled
            .0
            .check_variables(|name| environment.defines(name))?;
        let mut machine = Machine::new(environment.limits.path_work);
        if let Some(resource) = resource {
            machine.enter(resource, around.unwrap_or(resource));
        }
        let answers = EnvironmentHost::new(environment, node);
        let items = machine.select(&compiled.0, node, &answers)?;
        let nodes = items.iter().filter_map(|item| match item {
            fhir_path::Item::Node(node) => Some(*node),
            fhir_path::Item::Value(_) => None,
        });
        let nodes: Vec<Node<'a>> = nodes.collect();
        let locator = (!nodes.is_empty()).then(|| Arc::new(Locator::new(around, node, nodes)));
        let located = |item| Item::located(item, locator.as_ref());
        Ok(items.into_iter().map(located).collect())
    }

    fn compiled(&self, context: &'static Type) -> CompileResult {
        let Parsed {
            text,
            ast,
            compiled,
        } = &*self.0;
        let known = compiled.read().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, found)) = known.iter().find(|(other, _)| *other == context) {
            return found.clone();
        }
        drop(known);
        let resource = context.is_resource().then_some(context);
        let options = Options {
            context,
            resource,
            mode: Mode::Strict,
            variables: true,
        };
        let fresh = Compiled::from_ast(text, ast, options).map(Arc::new);
        compiled
            .write()
            .unwrap_or_else(PoisonError::into_inner)
            .push((context, fresh.clone()));
        fresh
    }
}

impl FromStr for Expression {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Expression").field(&self.as_str()).finish()
    }
}
