//! Evaluates a program.
//!
//! Every collection lives on one stack: an expression pushes its result, and a function replaces
//! its input, from `base` up, with its output. A Boolean, a count or one value is returned
//! without touching the stack, and a path is walked without its intermediate collections.

mod call;
mod collection;
mod equality;
mod fhir;
mod item;
mod iteration;
mod lookup;
mod navigate;
mod operator;
mod shared;

pub use item::Item;

use crate::budget::Budget;
use crate::compile::{Expr, Lifetime, Op, undefined};
use crate::error::{Error, Result};
use crate::{Function, Host, Node, Program, Temporal, Value};
use shared::Store;

/// Runs programs. One machine serves many evaluations, and keeps its memory between them.
pub struct Machine<'v, N> {
    stack: Vec<Item<'v, N>>,
    store: Store<'v, N>,
    locals: Vec<(String, Vec<Item<'v, N>>)>,
    total: Vec<Item<'v, N>>,
    /// `%resource` and `%rootResource`.
    resources: Option<(N, N)>,
    now: Option<Temporal>,
    budget: Budget,
}

/// What a part of an expression is evaluated on.
#[derive(Clone, Copy)]
struct Focus<'h, N> {
    /// Where `$this` is on the stack.
    start: usize,
    end: usize,
    index: usize,
    host: &'h dyn Host<N>,
}

impl<N> Focus<'_, N> {
    /// The item at `at` of a collection that starts at `base`.
    #[inline]
    fn item(&self, base: usize, at: usize) -> Self {
        Self {
            start: at,
            end: at + 1,
            index: at - base,
            host: self.host,
        }
    }

    #[inline]
    fn range(&self, start: usize, end: usize) -> Self {
        Self {
            start,
            end,
            index: self.index,
            host: self.host,
        }
    }
}

type Part<'v, N> = &'v Expr<<N as Node>::Type>;
type Parts<'v, N> = &'v [Expr<<N as Node>::Type>];

#[cold]
fn several(count: usize) -> Error {
    Error::evaluation(format!("expected one item, found {count}"))
}

impl<'v, N: Node + 'v> Machine<'v, N> {
    /// A machine whose evaluations may each take `work` steps. It allocates nothing yet.
    pub fn new(work: u64) -> Self {
        Self {
            stack: Vec::new(),
            store: Store::new(),
            locals: Vec::new(),
            total: Vec::new(),
            resources: None,
            now: None,
            budget: Budget::new(work),
        }
    }

    /// The count of steps, and the bounds on all evaluations together.
    #[inline]
    pub fn budget(&mut self) -> &mut Budget {
        &mut self.budget
    }

    /// Sets `%resource` and `%rootResource` for the evaluations that follow.
    pub fn enter(&mut self, resource: N, root: N) {
        if let Some(old) = self.resources.replace((resource, root))
            && !self.store.is_empty()
        {
            self.store
                .end(match (old.1.is_same(root), old.0.is_same(resource)) {
                    (false, _) => Lifetime::RootResource,
                    (true, false) => Lifetime::Resource,
                    (true, true) => Lifetime::Evaluation,
                });
        }
    }

    /// Evaluates to a Boolean, or to `None` if the result is empty.
    pub fn test(
        &mut self,
        program: &'v Program<N::Type>,
        context: N,
        host: &dyn Host<N>,
    ) -> Result<Option<bool>> {
        let focus = self.start(Item::Node(context), host);
        self.truth(&program.root, &focus)
            .map_err(|error| error.within(&program.text))
    }

    /// Evaluates to a collection.
    pub fn select(
        &mut self,
        program: &'v Program<N::Type>,
        context: N,
        host: &dyn Host<N>,
    ) -> Result<Vec<Item<'v, N>>> {
        let focus = self.start(Item::Node(context), host);
        let base = self
            .eval(&program.root, &focus)
            .map_err(|error| error.within(&program.text))?;
        Ok(self.stack.split_off(base))
    }

    /// Evaluates on any item. The result is lent, so that nothing is allocated for it.
    pub fn lend(
        &mut self,
        program: &'v Program<N::Type>,
        context: Item<'v, N>,
        host: &dyn Host<N>,
    ) -> Result<&[Item<'v, N>]> {
        let focus = self.start(context, host);
        let base = self
            .eval(&program.root, &focus)
            .map_err(|error| error.within(&program.text))?;
        Ok(&self.stack[base..])
    }

    #[inline]
    fn start<'h>(&mut self, context: Item<'v, N>, host: &'h dyn Host<N>) -> Focus<'h, N> {
        self.stack.clear();
        self.stack.reserve(16);
        self.stack.push(context);
        if !self.store.is_empty() {
            self.store.end(Lifetime::Evaluation);
        }
        self.locals.clear();
        self.now = None;
        self.budget.refill();
        Focus {
            start: 0,
            end: 1,
            index: 0,
            host,
        }
    }

    /// Pushes the result, and says where on the stack it starts.
    fn eval(&mut self, expr: Part<'v, N>, focus: &Focus<N>) -> Result<usize> {
        let base = self.stack.len();
        let done = match (&expr.op, expr.parts.as_slice()) {
            (Op::Members(members), [input]) => self.push_members(input, members, focus, usize::MAX),
            (Op::Call(function), [input, arguments @ ..]) => {
                self.call(*function, input, arguments, focus)
            }
            (Op::Exists | Op::Not | Op::Logic(_) | Op::Compare(_), _) => {
                self.truth(expr, focus).map(|truth| self.push_truth(truth))
            }
            (Op::Count | Op::Arithmetic(_) | Op::Sign { .. } | Op::Pattern(_), _) => {
                self.value(expr, focus).map(|value| self.push(value))
            }
            (Op::Cached { .. } | Op::PerNode { .. }, _) => self.push_shared(expr, focus),
            (Op::Search(tests), [input, criterion]) => self
                .candidates(input, criterion, tests, focus)
                .and_then(|()| self.iterate(Function::Where, base, &expr.parts[1..], focus)),
            (_, []) => self.term(&expr.op, focus),
            (_, [input, rest @ ..]) => self.transform(expr, input, rest, focus),
        };
        match done.and_then(|()| self.budget.spend(1)) {
            Ok(()) => Ok(base),
            Err(error) => Err(error.at(expr.at)),
        }
    }

    fn term(&mut self, op: &'v Op<N::Type>, focus: &Focus<N>) -> Result<()> {
        let base = self.stack.len();
        let resources = self.resources.ok_or(());
        match op {
            Op::Constant(values) => {
                self.stack
                    .extend(values.iter().map(|value| Item::Value(value.borrowed())));
            }
            Op::This => self.stack.extend_from_within(focus.start..focus.end),
            Op::Context => self.stack.extend_from_within(..1),
            Op::Index => self.push(Some(Value::count(focus.index))),
            Op::Total => self.stack.extend_from_slice(&self.total),
            Op::Resource | Op::RootResource => {
                let (resource, root) = resources
                    .map_err(|()| Error::unanswered("the value is not inside a resource"))?;
                self.stack.push(Item::Node(if matches!(op, Op::Resource) {
                    resource
                } else {
                    root
                }));
            }
            Op::Local(name) | Op::External(name) => {
                match self.locals.iter().find(|local| local.0 == *name) {
                    Some((_, items)) => self.stack.extend_from_slice(items),
                    None => {
                        let items: Vec<Item<'v, N>> =
                            focus.host.variable(name).ok_or_else(|| undefined(name))?;
                        self.stack.extend(items);
                    }
                }
            }
            _ => {}
        }
        self.pay_for_copies(base)
    }

    fn pay_for_copies(&mut self, base: usize) -> Result<()> {
        self.budget.hold(self.stack.len() - base)?;
        self.budget
            .write(self.stack[base..].iter().map(Item::size).sum())
    }

    /// The operations that are neither a path, a call nor an operator on single values.
    fn transform(
        &mut self,
        expr: Part<'v, N>,
        input: Part<'v, N>,
        rest: Parts<'v, N>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let locals = self.locals.len();
        let base = self.eval(input, focus)?;
        match (&expr.op, rest) {
            (Op::Scope, _) => self.locals.truncate(locals),
            (Op::Union, _) => {
                for part in rest {
                    self.eval(part, focus)?;
                }
                self.distinct(base)?;
            }
            (Op::Indexer, [index]) => {
                let index = self.integer(index, Function::Skip, focus)?;
                let index = index.and_then(|index| usize::try_from(index).ok());
                self.keep_range(base, index.unwrap_or(usize::MAX), 1);
            }
            (Op::Is(test), _) => {
                let passes = self.pop_one(base)?.map(|item| test.passes(&item));
                self.push_truth(passes);
            }
            (Op::As(_), _) if self.stack.len() > base + 1 => {
                return Err(Error::evaluation(
                    "`as` takes one item: use `ofType` on a collection",
                ));
            }
            (Op::As(test) | Op::OfType(test), _) => {
                self.retain(base, &mut |machine, at| Ok(test.passes(&machine.stack[at])))?;
            }
            (Op::ResolvesTo(test), _) => self.resolves_to(base, test, focus)?,
            (Op::Sort(descending), keys) => self.sort(base, keys, descending, focus)?,
            _ => {}
        }
        Ok(())
    }

    /// The result as a Boolean.
    fn truth(&mut self, expr: Part<'v, N>, focus: &Focus<N>) -> Result<Option<bool>> {
        let truth = match (&expr.op, expr.parts.as_slice()) {
            (Op::Exists, [input]) => self.count(input, focus, 1).map(|count| Some(count > 0)),
            (Op::Not, [input]) => self
                .truth(input, focus)
                .map(|truth| truth.map(|truth| !truth)),
            (Op::Logic(operator), [left, right]) => self.logic(*operator, left, right, focus),
            (Op::Compare(operator), [left, right]) => self.compare(*operator, left, right, focus),
            _ => self
                .one(expr, focus)
                .and_then(|item| item.map_or(Ok(None), |item| item.truth())),
        };
        truth.map_err(|error| error.at(expr.at))
    }

    /// The size of the result. Counting may stop at `enough`.
    fn count(&mut self, expr: Part<'v, N>, focus: &Focus<N>, enough: usize) -> Result<usize> {
        if let (Op::Members(members), [input]) = (&expr.op, expr.parts.as_slice()) {
            return self.count_members(input, members, focus, enough);
        }
        let base = self.stack.len();
        Ok(match self.shared_or_pushed(expr, focus)? {
            Some(shared) => shared.items.len(),
            None => self.stack.drain(base..).len(),
        })
    }

    /// The result, which may not hold several items.
    fn one(&mut self, expr: Part<'v, N>, focus: &Focus<N>) -> Result<Option<Item<'v, N>>> {
        let base = self.eval(expr, focus)?;
        self.pop_one(base).map_err(|error| error.at(expr.at))
    }

    /// The result as one value.
    fn value(&mut self, expr: Part<'v, N>, focus: &Focus<N>) -> Result<Option<Value<'v>>> {
        let value = match (&expr.op, expr.parts.as_slice()) {
            (Op::Constant(values), _) if values.len() < 2 => {
                Ok(values.first().map(Value::borrowed))
            }
            (Op::Count, [input]) => self
                .count(input, focus, usize::MAX)
                .map(|count| Some(Value::count(count))),
            (Op::Arithmetic(operator), [left, right]) => {
                self.arithmetic(*operator, left, right, focus)
            }
            (Op::Sign { negative }, [input]) => self.sign(*negative, input, focus),
            (Op::Pattern(pattern), [input, rest @ ..]) => {
                self.pattern(pattern, input, rest.first(), focus)
            }
            _ => self
                .one(expr, focus)
                .and_then(|item| item.map_or(Ok(None), Item::into_value)),
        };
        value.map_err(|error| error.at(expr.at))
    }

    fn integer(
        &mut self,
        expr: Part<'v, N>,
        function: Function,
        focus: &Focus<N>,
    ) -> Result<Option<i64>> {
        self.value(expr, focus)?
            .map(|value| value.integer_for(function))
            .transpose()
    }

    fn string(
        &mut self,
        expr: Part<'v, N>,
        function: Function,
        focus: &Focus<N>,
    ) -> Result<Option<std::borrow::Cow<'v, str>>> {
        match self.value(expr, focus)? {
            Some(Value::String(text)) => Ok(Some(text)),
            Some(other) => Err(other.unfit(function, "a String")),
            None => Ok(None),
        }
    }

    #[inline]
    fn pop_one(&mut self, base: usize) -> Result<Option<Item<'v, N>>> {
        match self.stack.len() - base {
            0 => Ok(None),
            1 => Ok(self.stack.pop()),
            count => Err(several(count)),
        }
    }

    #[inline]
    fn push(&mut self, value: Option<Value<'v>>) {
        if let Some(value) = value {
            self.stack.push(Item::Value(value));
        }
    }

    #[inline]
    fn push_truth(&mut self, truth: Option<bool>) {
        self.push(truth.map(Value::Boolean));
    }

    /// Replaces the collection at `base` with a Boolean.
    #[inline]
    fn answer(&mut self, base: usize, truth: Option<bool>) {
        self.stack.truncate(base);
        self.push_truth(truth);
    }

    /// Keeps the items of the collection at `base` for whose position `keep` is true.
    fn retain(
        &mut self,
        base: usize,
        keep: &mut dyn FnMut(&mut Self, usize) -> Result<bool>,
    ) -> Result<()> {
        let mut kept = base;
        for at in base..self.stack.len() {
            if keep(self, at)? {
                self.stack.swap(kept, at);
                kept += 1;
            }
        }
        self.stack.truncate(kept);
        Ok(())
    }

    fn keep_range(&mut self, base: usize, skip: usize, take: usize) {
        let start = base.saturating_add(skip).min(self.stack.len());
        self.stack.truncate(start.saturating_add(take));
        self.stack.drain(base..start);
    }
}
