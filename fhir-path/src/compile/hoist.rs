//! Marks the parts that need not be evaluated again for each item or each element.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::expr::ArgumentFocus;
use super::{Expr, Lifetime, Op};
use crate::Function;

/// What a part's result depends on.
#[derive(Clone, Copy)]
struct Uses {
    lifetime: Lifetime,
    focus: bool,
    /// A local variable, `$index` or `$total`.
    locals: bool,
}

impl Uses {
    fn stable(self) -> Option<Lifetime> {
        (!self.focus && !self.locals).then_some(self.lifetime)
    }
}

/// With `per_resource`, the program runs once for each resource, so only its loops repeat work.
pub(super) fn hoist<T>(root: &mut Expr<T>, per_resource: bool) {
    let repeats_within = if per_resource {
        Lifetime::RootResource
    } else {
        Lifetime::Resource
    };
    let uses = visit(root, repeats_within);
    if let Some(lifetime) = uses.stable().filter(|lifetime| *lifetime <= repeats_within) {
        cache(root, lifetime);
    }
}

/// `repeats_within` is the shortest lifetime during which this part may be evaluated twice.
fn visit<T>(expr: &mut Expr<T>, repeats_within: Lifetime) -> Uses {
    use Function::*;
    let mut uses = Uses {
        lifetime: match expr.op {
            Op::Resource => Lifetime::Resource,
            // The host's answers may change from one evaluation to the next.
            Op::Context
            | Op::External(_)
            | Op::ResolvesTo(_)
            | Op::Call(
                Resolve | MemberOf | Subsumes | SubsumedBy | ConformsTo | Now | Today | TimeOfDay,
            ) => Lifetime::Evaluation,
            _ => Lifetime::RootResource,
        },
        focus: matches!(expr.op, Op::This),
        locals: matches!(
            expr.op,
            Op::Local(_) | Op::Index | Op::Total | Op::Call(DefineVariable)
        ),
    };
    let mut candidates = Vec::new();
    for (index, part) in expr.parts.iter_mut().enumerate() {
        let focus = expr.op.focus_of(index);
        let looped = focus == ArgumentFocus::Each;
        let repeats_within = if looped {
            Lifetime::Evaluation
        } else {
            repeats_within
        };
        let inner = visit(part, repeats_within);
        uses.lifetime = uses.lifetime.max(inner.lifetime);
        uses.focus |= inner.focus && focus == ArgumentFocus::Outer;
        uses.locals |= inner.locals;
        if let Some(lifetime) = inner
            .stable()
            .filter(|lifetime| *lifetime <= repeats_within)
        {
            candidates.push((part, lifetime, looped));
        }
    }
    for (part, lifetime, looped) in candidates {
        if looped || uses.stable() != Some(lifetime) {
            cache(part, lifetime);
        }
    }
    uses
}

/// A number that no other part of any program has.
pub(super) fn next_id() -> usize {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

fn cache<T>(expr: &mut Expr<T>, lifetime: Lifetime) {
    if !expr.parts.is_empty() {
        let id = next_id();
        let inner = std::mem::replace(expr, Expr::leaf(Op::Cached { id, lifetime }, expr.at));
        expr.parts.push(inner);
    }
}
