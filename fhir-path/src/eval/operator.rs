//! The operators.

use super::equality::{equal, equivalent};
use super::lookup::scan;
use super::{Focus, Machine, Part};
use crate::compile::Op;
use crate::error::{ErrorKind, Result};
use crate::value::{calculate, signed};
use crate::{Node, Operator, Value};

impl<'v, N: Node + 'v> Machine<'v, N> {
    /// An operand that settles the result does so even if the other fails, on either side.
    pub(super) fn logic(
        &mut self,
        operator: Operator,
        left: Part<'v, N>,
        right: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<bool>> {
        self.budget.spend(1)?;
        let (left_settles, right_settles) = match operator {
            Operator::And => (false, false),
            Operator::Or => (true, true),
            Operator::Implies => (false, true),
            _ => {
                let left = self.truth(left, focus)?;
                return Ok(left
                    .zip(self.truth(right, focus)?)
                    .map(|(left, right)| left != right));
            }
        };
        let (items, locals) = (self.stack.len(), self.locals.len());
        let left = match self.truth(left, focus) {
            Ok(left) if left == Some(left_settles) => return Ok(Some(right_settles)),
            Ok(left) => left,
            Err(error) if error.kind() == ErrorKind::Limit => return Err(error),
            Err(error) => {
                self.stack.truncate(items);
                self.locals.truncate(locals);
                return match self.truth(right, focus) {
                    Ok(right) if right == Some(right_settles) => Ok(right),
                    _ => Err(error),
                };
            }
        };
        let right = self.truth(right, focus)?;
        Ok(right.filter(|right| *right == right_settles || left.is_some()))
    }

    pub(super) fn compare(
        &mut self,
        operator: Operator,
        left: Part<'v, N>,
        right: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<bool>> {
        use Operator::*;
        match operator {
            In => self.membership(left, right, focus),
            Equal | NotEqual => Ok(self
                .equal(left, right, focus)?
                .map(|equal| equal == (operator == Equal))),
            Equivalent | NotEquivalent => {
                let (base, middle) = (self.eval(left, focus)?, self.eval(right, focus)?);
                let same = equivalent(
                    &self.stack[base..middle],
                    &self.stack[middle..],
                    &mut self.budget,
                )?;
                self.stack.truncate(base);
                Ok(same.map(|same| same == (operator == Equivalent)))
            }
            _ => self.order(operator, left, right, focus),
        }
    }

    fn order(
        &mut self,
        operator: Operator,
        left: Part<'v, N>,
        right: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<bool>> {
        let left = self.value(left, focus)?;
        let (Some(left), Some(right)) = (left, self.value(right, focus)?) else {
            return Ok(None);
        };
        self.budget.write(4 + left.size() + right.size())?;
        Ok(left
            .order(&right)?
            .and_then(|order| operator.accepts(order)))
    }

    fn equal(
        &mut self,
        left: Part<'v, N>,
        right: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<bool>> {
        let base = self.eval(left, focus)?;
        if let (Some(wanted), [item]) = (right.as_text(), &self.stack[base..])
            && let Some(same) = item.string().map(|text| text == wanted)
        {
            self.stack.pop();
            return Ok(Some(same));
        }
        let middle = self.eval(right, focus)?;
        let (left, right) = self.stack[base..].split_at(middle - base);
        let mut answer =
            (!left.is_empty() && !right.is_empty()).then_some(left.len() == right.len());
        if answer == Some(true) {
            for (left, right) in left.iter().zip(right) {
                match equal(left, right, &mut self.budget)? {
                    Some(true) => {}
                    Some(false) => {
                        answer = Some(false);
                        break;
                    }
                    None => answer = None,
                }
            }
        }
        self.stack.truncate(base);
        Ok(answer)
    }

    fn membership(
        &mut self,
        item: Part<'v, N>,
        collection: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<bool>> {
        let Some(item) = self.one(item, focus)? else {
            return Ok(None);
        };
        // As with `=`, a primitive that has only extensions has nothing to compare.
        if item
            .node()
            .is_some_and(|node| crate::Type::system(node.ty()).is_some() && node.text().is_none())
        {
            return Ok(None);
        }
        let found = match (&collection.op, item.string()) {
            (Op::Constant(values), Some(text)) => {
                self.budget.spend(values.len())?;
                values
                    .iter()
                    .any(|value| matches!(value, Value::String(known) if *known == text))
            }
            _ => {
                let base = self.stack.len();
                let found = match self.shared_or_pushed(collection, focus)? {
                    Some(shared) => {
                        let mut lookup = shared.lookup.borrow_mut();
                        lookup.contains(&shared.items, &item, &mut self.budget)?
                    }
                    None => scan(&self.stack[base..], &item, &mut self.budget)?,
                };
                self.stack.truncate(base);
                found
            }
        };
        Ok(Some(found))
    }

    pub(super) fn arithmetic(
        &mut self,
        operator: Operator,
        left: Part<'v, N>,
        right: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<Value<'v>>> {
        let blank = || (operator == Operator::Concatenate).then_some(Value::String("".into()));
        let left = self.value(left, focus)?.or_else(blank);
        let right = self.value(right, focus)?.or_else(blank);
        self.budget.spend(1)?;
        match left.zip(right) {
            Some((left, right)) => calculate(operator, left, right, &mut self.budget),
            None => Ok(None),
        }
    }

    pub(super) fn sign(
        &mut self,
        negative: bool,
        input: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<Value<'v>>> {
        self.value(input, focus)?
            .map_or(Ok(None), |value| signed(value, negative))
    }
}
