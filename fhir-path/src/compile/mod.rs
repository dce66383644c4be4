//! Checks a syntax tree against a type, and lowers it to the tree that is evaluated.

mod call;
mod expr;
mod hoist;
mod name;
mod presence;
mod reads;
mod search;
mod shape;
mod view;

pub(crate) use expr::{Expr, Lifetime, Member, Op, TypeTest};
pub(crate) use name::{choice_key, is_reserved};
pub use reads::Reads;
pub(crate) use search::Equality;
pub use shape::{Shape, Systems};
pub use view::{ViewPath, ViewScope, is_view_variable};

use crate::error::{Error, ErrorKind, Result};
use crate::{Ast, Decimal, Function, Kind, Operator, Quantity, System, Temporal, Type, Value};
use presence::Cases;

/// How much an expression is forgiven.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mode {
    /// The language as it is specified.
    Strict,
    /// Also what published guides and search parameters rely on: `as` filters a collection, a
    /// path from another type is empty, and `valueQuantity` and `as(DateTime)` are understood.
    Published,
    /// Also an element that the type does not have is empty.
    Lenient,
}

/// What an expression is compiled for.
#[derive(Debug, Clone, Copy)]
pub struct Options<T> {
    /// The type of `%context`.
    pub context: T,
    /// The type of `%resource`, if it is known.
    pub resource: Option<T>,
    /// How much is forgiven.
    pub mode: Mode,
    /// Whether the host may supply variables.
    pub variables: bool,
}

/// An expression that is checked and ready to run.
#[derive(Debug)]
pub struct Program<T> {
    pub(crate) text: Box<str>,
    pub(crate) root: Expr<T>,
    true_when: Cases,
    variables: Vec<(String, usize)>,
}

impl<T: Type> Program<T> {
    /// Compiles `ast`, which was parsed from `text`.
    pub fn compile(text: &str, ast: &Ast, options: Options<T>) -> Result<Self> {
        let mut compiler = Compiler::new(options);
        let (mut root, _) = compiler.root(text, ast)?;
        let true_when = presence::true_when(&root, options.context);
        hoist::hoist(&mut root, options.resource == Some(options.context));
        search::plan(&mut root);
        Ok(Self {
            text: text.into(),
            root,
            true_when,
            variables: compiler.externals,
        })
    }

    /// Whether the result is sure to be `true` for a node of exactly the context's type whose
    /// [`present`](crate::Node::present) elements are these.
    #[inline]
    pub fn holds_by_presence(&self, present: u128) -> bool {
        self.true_when.cover(present)
    }

    /// Refuses a variable that the expression uses and `is_defined` does not know.
    pub fn check_variables(&self, is_defined: impl Fn(&str) -> bool) -> Result<()> {
        match self.variables.iter().find(|(name, _)| !is_defined(name)) {
            Some((name, at)) => Err(undefined(name).at(*at).within(&self.text)),
            None => Ok(()),
        }
    }
}

#[cold]
pub(crate) fn undefined(variable: &str) -> Error {
    let message = format!("the variable `%{}` is not defined", variable.escape_debug());
    Error::new(ErrorKind::Type, message)
}

type Typed<T> = (Expr<T>, Shape<T>);

struct Compiler<T> {
    options: Options<T>,
    /// What `%context` is.
    context: Shape<T>,
    constants: Vec<(String, Value<'static>)>,
    /// What the expression looks at. It is worked out for the expressions of a view, and no others.
    reads: Option<Reads<T>>,
    /// The variables in scope. One whose name is computed has none.
    locals: Vec<(Option<String>, Shape<T>)>,
    externals: Vec<(String, usize)>,
    /// The first path that starts at another type. It is an error unless one starts at this type.
    other_type: Option<Error>,
    own_type: bool,
    loops: usize,
    aggregates: usize,
    /// Whether only the shape of the result is wanted, so that unknown names pass.
    probing: bool,
}

impl<T: Type> Compiler<T> {
    fn new(options: Options<T>) -> Self {
        Self {
            options,
            context: Shape::of(options.context),
            constants: Vec::new(),
            reads: None,
            locals: Vec::new(),
            externals: Vec::new(),
            other_type: None,
            own_type: false,
            loops: 0,
            aggregates: 0,
            probing: false,
        }
    }

    /// Compiles the whole of `text`.
    fn root(&mut self, text: &str, ast: &Ast) -> Result<Typed<T>> {
        let compiled = self.expression(ast, &self.context.clone());
        let typed = compiled.map_err(|error| error.within(text))?;
        match self.other_type.take().filter(|_| !self.own_type) {
            Some(error) => Err(error.within(text)),
            None => Ok(typed),
        }
    }

    /// Notes that values of this shape are compared or computed with, which may look at any part of them.
    fn reads_whole(&mut self, shape: &Shape<T>) {
        if let Some(reads) = &mut self.reads {
            reads.whole(shape);
        }
    }

    fn is_strict(&self) -> bool {
        self.options.mode == Mode::Strict && !self.probing
    }

    /// Compiles a whole chain of invocations, at whose end its variables go out of scope.
    fn expression(&mut self, ast: &Ast, focus: &Shape<T>) -> Result<Typed<T>> {
        let outer = self.locals.len();
        let (expr, shape) = self.link(ast, focus)?;
        Ok(match self.locals.drain(outer..).len() {
            0 => (expr, shape),
            _ => (expr.inside(Op::Scope, ast.at), shape),
        })
    }

    fn input(&mut self, input: Option<&Ast>, focus: &Shape<T>, at: usize) -> Result<Typed<T>> {
        match input {
            Some(input) => self.link(input, focus),
            None => Ok((Expr::leaf(Op::This, at), focus.clone())),
        }
    }

    fn link(&mut self, ast: &Ast, focus: &Shape<T>) -> Result<Typed<T>> {
        let compiled = match &ast.kind {
            Kind::Call {
                input,
                function,
                arguments,
            } => self.call(input.as_deref(), *function, arguments, focus, ast.at),
            Kind::Member { input: None, name } => self.first_name(name, focus, ast.at),
            Kind::Member {
                input: Some(input),
                name,
            } => self
                .link(input, focus)
                .and_then(|input| self.member(input, name, ast.at)),
            Kind::Is { input, name } | Kind::As { input, name } | Kind::OfType { input, name } => {
                let input = self.input(input.as_deref(), focus, ast.at);
                input.and_then(|input| self.type_operator(input, name, ast))
            }
            Kind::Indexer { input, index } => self.indexer(input, index, focus, ast.at),
            Kind::Binary { .. } | Kind::Union(_) | Kind::Minus(_) | Kind::Plus(_) => {
                self.operation(ast, focus)
            }
            _ => self.term(ast, focus),
        };
        if let (Some(reads), Ok((_, shape))) = (&mut self.reads, &compiled) {
            reads.everything |= shape.open;
        }
        compiled.map_err(|error| error.at(ast.at))
    }

    fn indexer(
        &mut self,
        input: &Ast,
        index: &Ast,
        focus: &Shape<T>,
        at: usize,
    ) -> Result<Typed<T>> {
        let (input, shape) = self.link(input, focus)?;
        self.check_order(&input)?;
        let (index, position) = self.expression(index, focus)?;
        self.reads_whole(&position);
        Ok((Expr::new(Op::Indexer, vec![input, index], at), shape))
    }

    fn check_order(&self, input: &Expr<T>) -> Result<()> {
        match input.op {
            Op::Call(function @ (Function::Children | Function::Descendants))
                if self.is_strict() =>
            {
                let name = function.name();
                Err(type_error(format!(
                    "`{name}()` has no order to pick an item by"
                )))
            }
            _ => Ok(()),
        }
    }

    fn operation(&mut self, ast: &Ast, focus: &Shape<T>) -> Result<Typed<T>> {
        let (mut parts, mut shape, mut left) = (Vec::new(), Shape::NOTHING, None);
        for operand in ast.kind.children() {
            let operand = self.expression(operand, focus)?;
            parts.push(operand.0);
            shape = shape.or(&operand.1);
            left.get_or_insert(operand.1);
        }
        self.reads_whole(&shape);
        Ok(match &ast.kind {
            Kind::Binary { operator, .. } => {
                // A date that is moved by a quantity is still a date.
                let operands = left.filter(is_temporal).unwrap_or(shape);
                binary(*operator, parts, &operands, ast.at)
            }
            Kind::Union(_) => (union(parts, ast.at), shape),
            sign => {
                let negative = matches!(sign, Kind::Minus(_));
                (
                    Expr::new(Op::Sign { negative }, parts, ast.at),
                    computed_from(&shape),
                )
            }
        })
    }

    fn term(&mut self, ast: &Ast, focus: &Shape<T>) -> Result<Typed<T>> {
        let (op, shape) = match &ast.kind {
            Kind::This => (Op::This, focus.clone()),
            Kind::Index if self.loops > 0 => (Op::Index, Shape::value(System::Integer)),
            Kind::Total if self.aggregates > 0 => (Op::Total, Shape::open()),
            Kind::Index => {
                return Err(type_error(
                    "`$index` stands only in a function on each item",
                ));
            }
            Kind::Total => return Err(type_error("`$total` stands only in `aggregate`")),
            Kind::Variable(name) => self.variable(name, ast.at)?,
            Kind::Empty => (Op::Constant(Vec::new()), Shape::NOTHING),
            kind => {
                let impossible =
                    || Error::new(ErrorKind::Syntax, "no such date or time".to_owned());
                let value = literal(kind).ok_or_else(impossible)?;
                let shape = match value.system() {
                    System::Quantity => Shape::open(),
                    system => Shape::value(system),
                };
                (Op::Constant(vec![value]), shape)
            }
        };
        Ok((Expr::leaf(op, ast.at), shape))
    }
}

#[cold]
fn type_error(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Type, message.into())
}

fn literal(kind: &Kind) -> Option<Value<'static>> {
    Some(match kind {
        Kind::Boolean(value) => Value::Boolean(*value),
        Kind::String(text) => Value::String(text.clone().into()),
        Kind::Integer(number) => Value::whole(*number),
        Kind::Long(number) => Value::Long(*number),
        Kind::Decimal(text) => Value::Decimal(Decimal::parse(text)?),
        Kind::Date(text) => Value::Temporal(Temporal::parse(text, System::Date)?),
        Kind::DateTime(text) => Value::Temporal(Temporal::parse(text, System::DateTime)?),
        Kind::Time(text) => Value::Temporal(Temporal::parse(text, System::Time)?),
        Kind::Quantity { value, unit } => Quantity::new(Decimal::parse(value)?, unit).into(),
        _ => return None,
    })
}

/// The result of arithmetic, which has elements only if it may be a quantity.
fn computed_from<T: Type>(operands: &Shape<T>) -> Shape<T> {
    match operands.open || operands.nodes.iter().any(|ty| ty.system().is_none()) {
        true => Shape::open(),
        false => match operands.systems().without(Systems::of(System::Boolean)) {
            Systems::NONE => Shape::values(Systems::SCALARS),
            systems => Shape::values(systems),
        },
    }
}

fn is_temporal<T: Type>(shape: &Shape<T>) -> bool {
    let temporal = [System::Date, System::DateTime, System::Time].map(Systems::of);
    let computed = computed_from(shape);
    !computed.open
        && (computed.values).is_within(temporal.into_iter().fold(Systems::NONE, Systems::or))
}

fn binary<T: Type>(
    operator: Operator,
    mut parts: Vec<Expr<T>>,
    operands: &Shape<T>,
    at: usize,
) -> Typed<T> {
    use Operator::*;
    let (op, shape) = match operator {
        And | Or | Xor | Implies => (Op::Logic(operator), Shape::boolean()),
        Concatenate => (Op::Arithmetic(operator), Shape::value(System::String)),
        Divide if !computed_from(operands).open => {
            (Op::Arithmetic(operator), Shape::value(System::Decimal))
        }
        Add | Subtract | Multiply | Divide | Div | Mod => {
            (Op::Arithmetic(operator), computed_from(operands))
        }
        Contains => {
            parts.reverse();
            (Op::Compare(In), Shape::boolean())
        }
        _ => (Op::Compare(operator), Shape::boolean()),
    };
    (Expr::new(op, parts, at), shape)
}

/// Joins constant strings at once, as `code in ('a' | 'b')` is in many invariants.
fn union<T>(mut parts: Vec<Expr<T>>, at: usize) -> Expr<T> {
    parts.retain(|part| !part.is_nothing());
    let Some(texts) = parts.iter().map(Expr::as_text).collect::<Option<Vec<_>>>() else {
        return Expr::new(Op::Union, parts, at);
    };
    let mut seen = std::collections::HashSet::new();
    let distinct = texts.into_iter().filter(|text| seen.insert(*text));
    let values = distinct.map(|text| Value::String(text.to_owned().into()));
    Expr::leaf(Op::Constant(values.collect()), at)
}
