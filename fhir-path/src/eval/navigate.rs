//! Moves from nodes to their elements.

use super::equality::see_into;
use super::item::Reading;
use super::{Focus, Item, Machine, Part};
use crate::compile::{Member, Op, choice_key};
use crate::error::Result;
use crate::model::{children_named, fields_in};
use crate::{Node, Type};

type Members<'m, N> = &'m [Member<<N as Node>::Type>];

impl<'v, N: Node + 'v> Machine<'v, N> {
    /// Where the input of a path is on the stack. `$this` is used where it stands.
    #[inline]
    fn locate(&mut self, input: Part<'v, N>, focus: &Focus<N>) -> Result<(usize, usize)> {
        match input.op {
            Op::This => Ok((focus.start, focus.end)),
            _ => Ok((self.eval(input, focus)?, self.stack.len())),
        }
    }

    /// Pushes the items at the end of a path. It may stop once there are `enough`.
    pub(super) fn push_members(
        &mut self,
        input: Part<'v, N>,
        members: Members<N>,
        focus: &Focus<N>,
        enough: usize,
    ) -> Result<()> {
        let base = self.stack.len();
        let (start, end) = self.locate(input, focus)?;
        let results = self.stack.len();
        let full = results.saturating_add(enough);
        for at in start..end {
            match self.stack[at] {
                Item::Node(node) => self.walk(node, members, full)?,
                Item::Value(_) => self.walk_value(self.stack[at].clone(), members)?,
            }
        }
        if results > base {
            self.stack.drain(base..results);
        }
        Ok(())
    }

    fn walk(&mut self, node: N, members: Members<N>, full: usize) -> Result<()> {
        let Some((member, rest)) = members.split_first() else {
            return Ok(());
        };
        let Some(field) = member.index_in(node.ty()) else {
            return self.walk_other(node, members, full);
        };
        for child in node.children(field) {
            self.budget.hold(1)?;
            match rest {
                [] => self.stack.push(Item::Node(child)),
                _ => self.walk(child, rest, full)?,
            }
            if self.stack.len() >= full {
                break;
            }
        }
        Ok(())
    }

    /// Follows a path whose first name is no field of `node`.
    #[inline(never)]
    fn walk_other(&mut self, node: N, members: Members<N>, full: usize) -> Result<()> {
        let member = members.first().filter(|member| member.may_be_key);
        let choice = member.and_then(|member| choice_key(node.ty(), &member.name));
        let Some((name, ty)) = choice else {
            return self.walk_value(Item::Node(node), members);
        };
        self.budget.hold(1)?;
        match children_named(node, name).find(|child| child.ty() == ty) {
            Some(child) if members.len() > 1 => return self.walk(child, &members[1..], full),
            child => self.stack.extend(child.map(Item::Node)),
        }
        Ok(())
    }

    /// Follows names that are not fields: a primitive's `value`, or the parts of a computed value.
    fn walk_value(&mut self, item: Item<'v, N>, members: Members<N>) -> Result<()> {
        let (value, members) = match (item, members) {
            (Item::Value(value), _) => (Some(value), members),
            (Item::Node(node), [first, rest @ ..])
                if first.name == "value" && node.ty().system().is_some() =>
            {
                (Reading::of(node).value()?, rest)
            }
            (Item::Node(node), _) => return see_into(node),
        };
        self.push(
            members
                .iter()
                .fold(value, |value, member| value?.member(&member.name)),
        );
        self.budget.hold(1)
    }

    pub(super) fn count_members(
        &mut self,
        input: Part<'v, N>,
        members: Members<N>,
        focus: &Focus<N>,
        enough: usize,
    ) -> Result<usize> {
        if let (Op::This, [member], [Item::Node(node)]) =
            (&input.op, members, &self.stack[focus.start..focus.end])
            && let Some(field) = member.index_in(node.ty())
        {
            self.budget.spend(1)?;
            return Ok(node.count(field));
        }
        let base = self.stack.len();
        self.push_members(input, members, focus, enough)?;
        let count = self.stack.len() - base;
        self.stack.truncate(base);
        Ok(count)
    }

    /// `children()`, or `descendants()` level by level.
    pub(super) fn children(&mut self, base: usize, descend: bool) -> Result<()> {
        let end = self.stack.len();
        let mut at = base;
        while at < if descend { self.stack.len() } else { end } {
            if let Item::Node(node) = self.stack[at] {
                see_into(node)?;
                for field in fields_in(node.present()) {
                    self.budget.hold(node.count(field))?;
                    self.stack.extend(node.children(field).map(Item::Node));
                }
            }
            at += 1;
        }
        self.stack.drain(base..end);
        Ok(())
    }
}
