//! Functions on a collection as a whole.

use std::cell::RefCell;

use super::lookup::Lookup;
use super::{Focus, Item, Machine, Part, Parts, several};
use crate::error::Result;
use crate::value::calculate;
use crate::{Function, Node, Operator, Value};

impl<'v, N: Node + 'v> Machine<'v, N> {
    pub(super) fn subset(
        &mut self,
        function: Function,
        base: usize,
        argument: Option<Part<'v, N>>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let count = self.stack.len() - base;
        match (function, argument) {
            (Function::Single, _) if count > 1 => return Err(several(count)),
            (Function::First, _) => self.stack.truncate(base + 1),
            (Function::Last, _) => self.keep_range(base, count.saturating_sub(1), 1),
            (Function::Tail, _) => self.keep_range(base, 1, count),
            (Function::Combine, Some(other)) => drop(self.eval(other, focus)?),
            (Function::Skip | Function::Take, Some(number)) => {
                let number = self.integer(number, function, focus)?;
                match number.map(|number| usize::try_from(number.max(0)).unwrap_or(usize::MAX)) {
                    Some(skip) if function == Function::Skip => self.keep_range(base, skip, count),
                    take => self.keep_range(base, 0, take.unwrap_or(0)),
                }
            }
            (Function::Distinct, _) => self.distinct(base)?,
            (Function::IsDistinct, _) => {
                self.distinct(base)?;
                self.answer(base, Some(self.stack.len() == base + count));
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn distinct(&mut self, base: usize) -> Result<()> {
        self.drop_repeats(base, base, &mut Lookup::default())
    }

    /// Drops each item from `fresh` on that equals an earlier one from `base` on.
    pub(super) fn drop_repeats(
        &mut self,
        base: usize,
        fresh: usize,
        lookup: &mut Lookup,
    ) -> Result<()> {
        let mut kept = fresh;
        for at in fresh..self.stack.len() {
            if lookup.admits(&self.stack[base..kept], &self.stack[at], &mut self.budget)? {
                self.stack.swap(kept, at);
                kept += 1;
            }
        }
        self.stack.truncate(kept);
        Ok(())
    }

    /// `subsetOf`, `supersetOf`, `intersect` and `exclude`.
    pub(super) fn compare_sets(
        &mut self,
        function: Function,
        base: usize,
        arguments: Parts<'v, N>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let [other] = arguments else { return Ok(()) };
        let middle = self.stack.len();
        let shared = match function {
            Function::SupersetOf => self.eval(other, focus).map(|_| None)?,
            _ => self.shared_or_pushed(other, focus)?,
        };
        let own: Vec<Item<'v, N>> = match function {
            Function::SupersetOf => self.stack.drain(base..middle).collect(),
            _ => self.stack.split_off(middle),
        };
        let own_lookup = RefCell::default();
        let (others, lookup) =
            (shared.as_ref()).map_or((&own, &own_lookup), |it| (&it.items, &it.lookup));
        let mut lookup = lookup.borrow_mut();
        self.retain(base, &mut |machine, at| {
            let found = lookup.contains(others, &machine.stack[at], &mut machine.budget)?;
            Ok(found == (function == Function::Intersect))
        })?;
        match function {
            Function::Intersect => self.distinct(base)?,
            Function::Exclude => {}
            _ => self.answer(base, Some(self.stack.len() == base)),
        }
        Ok(())
    }

    /// `allTrue` and its kin.
    pub(super) fn quantify(&mut self, function: Function, base: usize) -> Result<()> {
        let wanted = matches!(function, Function::AllTrue | Function::AnyTrue);
        let (mut all, mut any) = (true, false);
        for item in self.stack.drain(base..) {
            let fits = match item.into_value()? {
                Some(Value::Boolean(value)) => value == wanted,
                Some(other) => return Err(other.unfit(function, "Booleans")),
                None => false,
            };
            (all, any) = (all && fits, any || fits);
        }
        let asks_all = matches!(function, Function::AllTrue | Function::AllFalse);
        self.push_truth(Some(if asks_all { all } else { any }));
        Ok(())
    }

    /// `sum`, `avg`, `min` and `max`. The result is empty if any step of it is.
    pub(super) fn summarize(&mut self, function: Function, base: usize) -> Result<()> {
        let adds = matches!(function, Function::Sum | Function::Avg);
        let (mut result, mut count): (Option<Value<'v>>, usize) = (None, 0);
        for item in self.stack.split_off(base) {
            let Some(value) = item.into_value()? else {
                continue;
            };
            self.budget.read(value.size())?;
            if adds && value.as_quantity().is_none() {
                return Err(value.unfit(function, "numbers or quantities"));
            }
            // An average is a Decimal, so its sum must not overflow as an Integer.
            let value = match value.as_i64() {
                Some(whole) if function == Function::Avg => Value::Decimal(whole.into()),
                _ => value,
            };
            result = match result {
                None => Some(value),
                Some(sum) if adds => calculate(Operator::Add, sum, value, &mut self.budget)?,
                Some(best) => value.order(&best)?.map(|order| {
                    let better = if function == Function::Min {
                        order.is_lt()
                    } else {
                        order.is_gt()
                    };
                    if better { value } else { best }
                }),
            };
            if result.is_none() {
                return Ok(());
            }
            count += 1;
        }
        if let Some(sum) = result.take_if(|_| function == Function::Avg) {
            result = calculate(Operator::Divide, sum, Value::count(count), &mut self.budget)?;
        }
        self.push(result);
        Ok(())
    }
}
