//! Works out when an expression is true whatever its values are.
//!
//! Most invariants ask which elements are present, or guard a costly test with such a question.
//! A node knows its present elements as one bit mask, so these need no evaluation.

use super::{Expr, Op};
use crate::{Function, Operator, Type, Value};

/// More cases are dropped, which only sends their nodes to the evaluator.
const MAX_CASES: usize = 12;

/// Sets of present elements. Each case is the bits that matter and what they must be.
#[derive(Debug, Clone, Default)]
pub(super) struct Cases(Vec<(u128, u128)>);

impl Cases {
    fn when(condition: bool) -> Self {
        Self(if condition { vec![(0, 0)] } else { Vec::new() })
    }

    #[inline]
    pub fn cover(&self, present: u128) -> bool {
        self.0
            .iter()
            .any(|(matter, wanted)| present & matter == *wanted)
    }

    fn add(&mut self, (matter, wanted): (u128, u128)) {
        let covered = self
            .0
            .iter()
            .any(|case| case.0 & !matter == 0 && wanted & case.0 == case.1);
        if !covered && self.0.len() < MAX_CASES {
            self.0.push((matter, wanted));
        }
    }

    fn or(mut self, other: &Self) -> Self {
        other.0.iter().for_each(|case| self.add(*case));
        self
    }

    fn and(&self, other: &Self) -> Self {
        let mut both = Self::default();
        for left in &self.0 {
            for right in other
                .0
                .iter()
                .filter(|right| (left.1 ^ right.1) & left.0 & right.0 == 0)
            {
                both.add((left.0 | right.0, left.1 | right.1));
            }
        }
        both
    }
}

/// When a result is sure to be `true`, `false`, empty, not empty, or the number 0.
#[derive(Default)]
struct Facts {
    yes: Cases,
    no: Cases,
    empty: Cases,
    some: Cases,
    zero: Cases,
}

pub(super) fn true_when<T: Type>(expr: &Expr<T>, context: T) -> Cases {
    facts(expr, context).yes
}

fn facts<T: Type>(expr: &Expr<T>, context: T) -> Facts {
    let first = expr.parts.first().map(|part| facts(part, context));
    let second = match (&expr.op, expr.parts.get(1)) {
        (Op::Logic(_) | Op::Compare(_) | Op::Arithmetic(_), Some(part)) => facts(part, context),
        _ => Facts::default(),
    };
    combine(expr, first.unwrap_or_default(), second, context)
}

fn combine<T: Type>(expr: &Expr<T>, left: Facts, right: Facts, context: T) -> Facts {
    use Function::*;
    let mut facts = Facts::default();
    let alike = || left.yes.and(&right.yes).or(&left.no.and(&right.no));
    let unlike = || left.yes.and(&right.no).or(&left.no.and(&right.yes));
    match (&expr.op, expr.parts.as_slice()) {
        (Op::Constant(values), _) => {
            facts.yes = Cases::when(matches!(values[..], [Value::Boolean(true)]));
            facts.no = Cases::when(matches!(values[..], [Value::Boolean(false)]));
            facts.empty = Cases::when(values.is_empty());
        }
        (Op::This | Op::Context, _) => facts.some = Cases::when(true),
        (
            Op::Members(members),
            [
                Expr {
                    op: Op::This | Op::Context,
                    ..
                },
            ],
        ) => {
            let field = members.first().and_then(|member| member.index_in(context));
            if let Some(bit) = field.and_then(|field| 1u128.checked_shl(field as u32)) {
                facts.empty.add((bit, 0));
                if members.len() == 1 {
                    facts.some.add((bit, bit));
                }
            }
        }
        (Op::Exists, _) => (facts.yes, facts.no) = (left.some, left.empty),
        (Op::Not, _) => (facts.yes, facts.no, facts.empty) = (left.no, left.yes, left.empty),
        (Op::Count, _) => facts.zero = left.empty,
        (Op::Arithmetic(Operator::Add), _) => facts.zero = left.zero.and(&right.zero),
        (Op::Logic(Operator::And), _) => {
            (facts.yes, facts.no) = (left.yes.and(&right.yes), left.no.or(&right.no));
        }
        (Op::Logic(Operator::Or), _) => {
            (facts.yes, facts.no) = (left.yes.or(&right.yes), left.no.and(&right.no));
        }
        (Op::Logic(Operator::Implies), _) => {
            (facts.yes, facts.no) = (left.no.or(&right.yes), left.yes.and(&right.no));
        }
        (
            Op::Compare(operator),
            [
                _,
                Expr {
                    op: Op::Constant(values),
                    ..
                },
            ],
        ) if matches!(values[..], [Value::Integer(_)]) => {
            match values[0]
                .as_i64()
                .and_then(|number| operator.accepts(0.cmp(&number)))
            {
                Some(true) => facts.yes = left.zero,
                Some(false) => facts.no = left.zero,
                None => {}
            }
        }
        (Op::Compare(Operator::Equal), _) => (facts.yes, facts.no) = (alike(), unlike()),
        (Op::Compare(Operator::NotEqual) | Op::Logic(Operator::Xor), _) => {
            (facts.yes, facts.no) = (unlike(), alike());
        }
        (Op::Call(All | IsDistinct | AllTrue | AllFalse), _) => facts.yes = left.empty,
        (Op::Call(Exists | HasValue | AnyTrue | AnyFalse), _) => facts.no = left.empty,
        (Op::Members(_) | Op::OfType(_) | Op::As(_), _)
        | (Op::Call(Where | Select | Repeat | First | Last | Tail | Distinct | Resolve), _) => {
            facts.empty = left.empty;
        }
        (Op::Call(Extension), [_, url]) if url.as_text().is_some() => facts.empty = left.empty,
        _ => {}
    }
    facts
}
