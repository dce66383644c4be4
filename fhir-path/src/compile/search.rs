//! Finds the filters that an index can serve, and the chains that depend on one node alone.
//!
//! It runs after [`hoist`](super::hoist), whose results the filters search.

use super::expr::ArgumentFocus;
use super::hoist::next_id;
use super::{Expr, Op};
use crate::{Function, Operator};

/// `key = wanted` within a criterion, where the key depends only on the item and the wanted value does not.
#[derive(Debug)]
pub(crate) struct Equality {
    pub id: usize,
    /// The way from the criterion down to the `=`.
    route: Vec<usize>,
    key_side: usize,
}

impl Equality {
    /// The key and the wanted value.
    pub fn operands<'e, T>(&self, criterion: &'e Expr<T>) -> (&'e Expr<T>, &'e Expr<T>) {
        let equal = (self.route.iter()).fold(criterion, |expr, at| &expr.parts[*at]);
        (&equal.parts[self.key_side], &equal.parts[1 - self.key_side])
    }
}

pub(super) fn plan<T>(expr: &mut Expr<T>) {
    if plan_chain(expr) {
        remember(expr);
    }
}

/// Plans `expr`, and says whether it is an anchor, or a chain on one that depends on nothing else.
///
/// An anchor finds a node that many evaluations may find: the target of a reference, or an item by its key.
fn plan_chain<T>(expr: &mut Expr<T>) -> bool {
    let Some((input, others)) = expr.parts.split_first_mut() else {
        return false;
    };
    others.iter_mut().for_each(plan);
    let is_anchored = plan_chain(input);
    if is_anchored && is_link(expr) {
        return true;
    }
    let input = &mut expr.parts[0];
    if is_anchored {
        remember(input);
    }
    let is_shared = input.op.is_shared();
    match (&expr.op, expr.parts.as_slice()) {
        (Op::Call(Function::Resolve), _) => true,
        (Op::Call(Function::Where), [_, criterion])
            if is_shared && !any(criterion, &|op| matches!(op, Op::Index)) =>
        {
            let tests = equalities(criterion, Vec::new());
            tests.map(|tests| expr.op = Op::Search(tests)).is_some()
        }
        _ => false,
    }
}

/// Whether `expr` depends only on its first operand.
fn is_link<T>(expr: &Expr<T>) -> bool {
    let takes_input = matches!(
        expr.op,
        Op::Members(_) | Op::Call(_) | Op::OfType(_) | Op::Exists | Op::Count | Op::Not
    );
    let mut arguments = expr.parts.iter().enumerate().skip(1);
    takes_input
        && !is_outside(&expr.op)
        && arguments.all(|(at, part)| {
            !(any(part, &is_outside) || (has_outer_focus(expr, at) && uses_focus(part)))
        })
}

/// Splits a chain at its anchor, so that what follows is worked out once for each node.
fn remember<T>(chain: &mut Expr<T>) {
    fn anchor<T>(expr: &mut Expr<T>) -> &mut Expr<T> {
        let is_inner =
            |expr: &Expr<T>| matches!(expr.op, Op::Search(_) | Op::Call(Function::Resolve));
        let leads_to_one = |expr: &Expr<T>| {
            let links =
                std::iter::successors(Some(expr), |it| it.parts.first().filter(|_| is_link(it)));
            links.skip(1).any(is_inner)
        };
        match leads_to_one(expr) {
            true => anchor(&mut expr.parts[0]),
            false => expr,
        }
    }
    let (whole, at) = (std::ptr::from_ref(chain), chain.at);
    let anchor = anchor(chain);
    if std::ptr::eq(anchor, whole) {
        return;
    }
    let input = std::mem::replace(anchor, Expr::leaf(Op::This, anchor.at));
    let body = std::mem::replace(chain, Expr::leaf(Op::PerNode { id: next_id() }, at));
    chain.parts = vec![input, body];
}

/// Equalities of which one must hold if `criterion` does.
fn equalities<T>(criterion: &Expr<T>, route: Vec<usize>) -> Option<Vec<Equality>> {
    let of = |at: usize| equalities(&criterion.parts[at], [&route[..], &[at]].concat());
    match criterion.op {
        Op::Logic(Operator::And) => of(0).or_else(|| of(1)),
        Op::Logic(Operator::Or) => Some(of(0)?.into_iter().chain(of(1)?).collect()),
        Op::Compare(Operator::Equal) => {
            let fits = |side: &usize| {
                let (key, wanted) = (&criterion.parts[*side], &criterion.parts[1 - side]);
                let varies = any(wanted, &is_outside);
                varies && !uses_focus(wanted) && !any(key, &is_outside) && !any(key, &asks_host)
            };
            let (id, key_side) = (next_id(), [0, 1].into_iter().find(fits)?);
            Some(vec![Equality {
                id,
                route,
                key_side,
            }])
        }
        _ => None,
    }
}

fn any<T>(expr: &Expr<T>, is_wanted: &dyn Fn(&Op<T>) -> bool) -> bool {
    is_wanted(&expr.op) || expr.parts.iter().any(|part| any(part, is_wanted))
}

/// Whether an operation brings in something other than its operands and the focus, or does more than give a result.
fn is_outside<T>(op: &Op<T>) -> bool {
    use Function::{DefineVariable, Now, TimeOfDay, Today, Trace};
    matches!(
        op,
        Op::Context
            | Op::Resource
            | Op::RootResource
            | Op::Local(_)
            | Op::External(_)
            | Op::Index
            | Op::Total
            | Op::Call(DefineVariable | Trace | Now | Today | TimeOfDay)
    )
}

fn asks_host<T>(op: &Op<T>) -> bool {
    matches!(op, Op::ResolvesTo(_) | Op::Call(Function::Resolve))
}

fn has_outer_focus<T>(expr: &Expr<T>, part: usize) -> bool {
    expr.op.focus_of(part) == ArgumentFocus::Outer
}

fn uses_focus<T>(expr: &Expr<T>) -> bool {
    let mut parts = expr.parts.iter().enumerate();
    matches!(expr.op, Op::This)
        || parts.any(|(at, part)| has_outer_focus(expr, at) && uses_focus(part))
}
