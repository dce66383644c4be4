//! The functions whose arguments are evaluated on their input.

use std::cmp::Ordering;

use super::lookup::Lookup;
use super::{Focus, Item, Machine, Part, Parts, several};
use crate::compile::is_reserved;
use crate::error::{Error, ErrorKind, Result};
use crate::{Function, Node, Value};

impl<'v, N: Node + 'v> Machine<'v, N> {
    /// The functions that evaluate their first argument on each item.
    pub(super) fn iterate(
        &mut self,
        function: Function,
        base: usize,
        arguments: Parts<'v, N>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let (Some(body), end) = (arguments.first(), self.stack.len()) else {
            return Ok(());
        };
        match function {
            Function::Where => self.retain(base, &mut |machine, at| {
                Ok(machine.truth(body, &focus.item(base, at))? == Some(true))
            }),
            Function::Exists | Function::All => {
                let all = function == Function::All;
                let mut at = base;
                while at < end && (self.truth(body, &focus.item(base, at))? == Some(true)) == all {
                    at += 1;
                }
                self.answer(base, Some((at == end) == all));
                Ok(())
            }
            Function::Select => {
                self.project(base, body, focus)?;
                self.stack.drain(base..end);
                Ok(())
            }
            Function::Aggregate => self.aggregate(base, body, arguments.get(1), focus),
            _ => self.repeat(base, body, function == Function::Repeat, focus),
        }
    }

    /// Pushes the result of `body` for each item of the collection at `base`.
    fn project(&mut self, base: usize, body: Part<'v, N>, focus: &Focus<N>) -> Result<()> {
        for at in base..self.stack.len() {
            self.eval(body, &focus.item(base, at))?;
            self.budget.hold(1)?;
        }
        Ok(())
    }

    fn repeat(
        &mut self,
        base: usize,
        body: Part<'v, N>,
        distinct: bool,
        focus: &Focus<N>,
    ) -> Result<()> {
        let (end, mut at, mut lookup) = (self.stack.len(), base, Lookup::default());
        while at < self.stack.len() {
            let fresh = self.eval(body, &focus.item(base, at))?;
            self.budget.hold(1)?;
            if distinct {
                self.drop_repeats(end, fresh, &mut lookup)?;
            }
            at += 1;
        }
        self.stack.drain(base..end);
        Ok(())
    }

    fn aggregate(
        &mut self,
        base: usize,
        body: Part<'v, N>,
        initial: Option<Part<'v, N>>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let end = self.stack.len();
        if let Some(initial) = initial {
            self.eval(initial, focus)?;
        }
        for at in base..end {
            let outer = std::mem::replace(&mut self.total, self.stack.split_off(end));
            let step = self.eval(body, &focus.item(base, at));
            self.total = outer;
            step?;
        }
        self.stack.drain(base..end);
        Ok(())
    }

    /// `iif`, `coalesce`, `trace` and `defineVariable`.
    pub(super) fn on_input(
        &mut self,
        function: Function,
        base: usize,
        arguments: Parts<'v, N>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let end = self.stack.len();
        let input = focus.range(base, end);
        match (function, arguments) {
            (Function::Iif, _) if end > base + 1 => return Err(several(end - base)),
            (Function::Iif, [criterion, branches @ ..]) => {
                let chosen = usize::from(self.truth(criterion, &input)? != Some(true));
                if let Some(branch) = branches.get(chosen) {
                    self.eval(branch, &input)?;
                }
            }
            (Function::Trace, [name, projection @ ..]) => {
                let name = self.string(name, function, focus)?.unwrap_or_default();
                if let [projection] = projection {
                    self.project(base, projection, focus)?;
                }
                focus.host.trace(
                    &name,
                    &self.stack[if projection.is_empty() { base } else { end }..],
                );
                self.stack.truncate(end);
                return Ok(());
            }
            (Function::DefineVariable, [name, value @ ..]) => {
                return self.define(name, value.first(), &input, focus);
            }
            _ => {
                for alternative in arguments {
                    if self.eval(alternative, &input)? < self.stack.len() {
                        break;
                    }
                }
            }
        }
        self.stack.drain(base..end);
        Ok(())
    }

    fn define(
        &mut self,
        name: Part<'v, N>,
        value: Option<Part<'v, N>>,
        input: &Focus<N>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let name = self.string(name, Function::DefineVariable, focus)?;
        let name = name.ok_or_else(|| Error::evaluation("a variable needs a name"))?;
        if is_reserved(&name)
            || self.locals.iter().any(|local| local.0 == name)
            || focus.host.variable(&name).is_some()
        {
            return Err(Error::new(
                ErrorKind::Type,
                "the variable is already defined".to_owned(),
            ));
        }
        match value {
            Some(value) => drop(self.eval(value, input)?),
            None => {
                self.stack.extend_from_within(input.start..input.end);
                self.pay_for_copies(input.end)?;
            }
        }
        self.locals
            .push((name.into_owned(), self.stack.split_off(input.end)));
        Ok(())
    }

    /// Sorts stably. An item whose key is empty comes first, in either direction.
    pub(super) fn sort(
        &mut self,
        base: usize,
        keys: Parts<'v, N>,
        descending: &[bool],
        focus: &Focus<N>,
    ) -> Result<()> {
        let (end, width) = (self.stack.len(), keys.len().max(1));
        self.budget.hold((end - base).saturating_mul(width + 1))?;
        let mut values: Vec<Option<Value<'v>>> = Vec::new();
        for at in base..end {
            if keys.is_empty() {
                values.push(self.stack[at].clone().into_value()?);
            }
            for key in keys {
                values.push(self.value(key, &focus.item(base, at))?);
            }
        }
        let order = merge_sort(end - base, &mut |left, right| {
            for key in 0..width {
                let order = match (&values[left * width + key], &values[right * width + key]) {
                    (Some(left), Some(right)) => {
                        self.budget.write(4 + left.size())?;
                        let order = definite_order(left, right)?;
                        if descending.get(key) == Some(&true) {
                            order.reverse()
                        } else {
                            order
                        }
                    }
                    (left, right) => left.is_some().cmp(&right.is_some()),
                };
                if order.is_ne() {
                    return Ok(order);
                }
            }
            Ok(Ordering::Equal)
        })?;
        let mut items: Vec<Option<Item<'v, N>>> = self.stack.drain(base..).map(Some).collect();
        self.stack
            .extend(order.into_iter().filter_map(|at| items[at].take()));
        Ok(())
    }
}

/// Orders two values. Of two dates that overlap, the one that may start earlier comes first.
fn definite_order(left: &Value<'_>, right: &Value<'_>) -> Result<Ordering> {
    match (left.order(right)?, left, right) {
        (Some(order), ..) => Ok(order),
        (None, Value::Temporal(left), Value::Temporal(right)) => Ok(left.compare_starts(right)),
        _ => Err(Error::evaluation(
            "quantities whose units do not convert have no order",
        )),
    }
}

/// The positions `0..count` in order. The standard sort cannot stop at an error, and may panic
/// on an order that is not total.
fn merge_sort(
    count: usize,
    compare: &mut dyn FnMut(usize, usize) -> Result<Ordering>,
) -> Result<Vec<usize>> {
    let (mut order, mut run): (Vec<usize>, usize) = ((0..count).collect(), 1);
    while run < count {
        let mut merged = Vec::with_capacity(count);
        for pair in order.chunks(2 * run) {
            let (mut left, mut right) = pair.split_at(run.min(pair.len()));
            while let (Some(&first), Some(&second)) = (left.first(), right.first()) {
                let side = if compare(first, second)?.is_gt() {
                    &mut right
                } else {
                    &mut left
                };
                merged.extend(side.split_off_first());
            }
            merged.extend(left.iter().chain(right));
        }
        (order, run) = (merged, 2 * run);
    }
    Ok(order)
}
