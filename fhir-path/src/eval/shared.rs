//! Results that are worked out once and used many times, and the indexes on them.
//!
//! With these, a rule that looks through a whole resource from each of its elements takes linear time.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use super::lookup::Lookup;
use super::{Focus, Item, Machine, Part};
use crate::compile::{Equality, Lifetime, Op};
use crate::error::{ErrorKind, Result};
use crate::{Node, NodeKey};

/// A result that took fewer steps than this is cheaper to work out again than to keep.
const COSTLY: u64 = 256;
/// A collection of up to this many items is filtered without an index.
const SMALL: usize = 12;

pub(super) struct Shared<'v, N> {
    pub items: Vec<Item<'v, N>>,
    pub lookup: RefCell<Lookup>,
    /// The positions of the items by the text of a key, for each [`Equality`] that has asked. `None` if the
    /// key fails on one of them.
    indexes: RefCell<Vec<(usize, Option<Rc<Index>>)>>,
    /// What the host had to assume for it.
    assumed: u8,
}

type Index = HashMap<String, Vec<usize>>;
type Kept<'v, N> = HashMap<(usize, NodeKey), Rc<Shared<'v, N>>>;

pub(super) struct Store<'v, N> {
    /// What holds for the current evaluation, `%resource` or `%rootResource`.
    current: Vec<(usize, Lifetime, Rc<Shared<'v, N>>)>,
    /// Costly results, by their expression and the node that they depend on.
    kept: Option<Kept<'v, N>>,
}

impl<'v, N> Store<'v, N> {
    pub fn new() -> Self {
        Self {
            current: Vec::new(),
            kept: None,
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.current.is_empty()
    }

    /// Forgets what lasts no longer than `ended`.
    pub fn end(&mut self, ended: Lifetime) {
        self.current.retain(|(_, lifetime, _)| *lifetime < ended);
    }

    fn kept(&self, id: usize, node: Option<NodeKey>) -> Option<Rc<Shared<'v, N>>> {
        self.kept.as_ref()?.get(&(id, node?)).cloned()
    }
}

impl<'v, N: Node + 'v> Machine<'v, N> {
    /// The result of `expr` if it is shared. If not, it has been pushed.
    #[inline]
    pub(super) fn shared_or_pushed(
        &mut self,
        expr: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<Rc<Shared<'v, N>>>> {
        match (&expr.op, expr.parts.as_slice()) {
            (&Op::Cached { id, lifetime }, [inner]) => {
                self.cached(id, lifetime, inner, focus).map(Some)
            }
            (&Op::PerNode { id }, [input, body]) => self.per_node(id, input, body, focus),
            _ => self.eval(expr, focus).map(|_| None),
        }
    }

    pub(super) fn push_shared(&mut self, expr: Part<'v, N>, focus: &Focus<N>) -> Result<()> {
        let base = self.stack.len();
        let Some(shared) = self.shared_or_pushed(expr, focus)? else {
            return Ok(());
        };
        self.stack.extend_from_slice(&shared.items);
        self.pay_for_copies(base)
    }

    #[inline(never)]
    fn cached(
        &mut self,
        id: usize,
        lifetime: Lifetime,
        expr: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Rc<Shared<'v, N>>> {
        if let Some((.., shared)) = self.store.current.iter().find(|held| held.0 == id) {
            return Ok(Rc::clone(shared));
        }
        let owner = self.resources.and_then(|(resource, root)| match lifetime {
            Lifetime::RootResource => root.key(),
            Lifetime::Resource => resource.key(),
            Lifetime::Evaluation => None,
        });
        let shared = match self.store.kept(id, owner) {
            Some(shared) => shared,
            None => {
                let before = self.budget.spent();
                let base = self.eval(expr, focus)?;
                let is_costly = self.budget.spent() - before >= COSTLY;
                self.share(base, 0, owner.filter(|_| is_costly).map(|key| (id, key)))
            }
        };
        self.store.current.push((id, lifetime, Rc::clone(&shared)));
        Ok(shared)
    }

    /// `body` on the result of `input`. For one node, a costly result is kept.
    #[inline(never)]
    fn per_node(
        &mut self,
        id: usize,
        input: Part<'v, N>,
        body: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<Rc<Shared<'v, N>>>> {
        let (base, host) = (self.eval(input, focus)?, focus.host);
        let (end, before) = (self.stack.len(), self.budget.spent());
        let node = match self.stack[base..] {
            [Item::Node(node)] => node.key(),
            _ => None,
        };
        if let Some(shared) = self.store.kept(id, node) {
            self.stack.truncate(base);
            host.assume(shared.assumed);
            return Ok(Some(shared));
        }
        let outer = host.take_assumptions();
        let done = self.eval(body, &focus.range(base, end));
        let assumed = host.take_assumptions();
        host.assume(outer | assumed);
        done?;
        self.stack.drain(base..end);
        let node = node.filter(|_| self.budget.spent() - before >= COSTLY);
        Ok(node.map(|node| self.share(base, assumed, Some((id, node)))))
    }

    /// Takes the collection at `base` off the stack, and keeps it under `key`.
    fn share(
        &mut self,
        base: usize,
        assumed: u8,
        key: Option<(usize, NodeKey)>,
    ) -> Rc<Shared<'v, N>> {
        let shared = Rc::new(Shared {
            items: self.stack.split_off(base),
            lookup: RefCell::default(),
            indexes: RefCell::default(),
            assumed,
        });
        if let Some(key) = key {
            let kept = self.store.kept.get_or_insert_default();
            kept.insert(key, Rc::clone(&shared));
        }
        shared
    }

    /// Pushes those of the result of `input` that may pass `criterion`, which holds only where one of `tests` does.
    #[inline(never)]
    pub(super) fn candidates(
        &mut self,
        input: Part<'v, N>,
        criterion: Part<'v, N>,
        tests: &[Equality],
        focus: &Focus<N>,
    ) -> Result<()> {
        let base = self.stack.len();
        let Some(shared) = self.shared_or_pushed(input, focus)? else {
            return Ok(());
        };
        let mut positions = (shared.items.len() > SMALL).then(Vec::new);
        for test in tests {
            if let Some(all) = &mut positions {
                match self.matching(&shared, test, criterion, focus)? {
                    Some(found) => all.extend(found),
                    None => positions = None,
                }
            }
        }
        match positions {
            Some(mut positions) => {
                positions.sort_unstable();
                positions.dedup();
                let items = positions.into_iter().map(|at| shared.items[at].clone());
                self.stack.extend(items);
            }
            None => self.stack.extend_from_slice(&shared.items),
        }
        self.pay_for_copies(base)
    }

    /// The positions of the items whose key is the wanted string. `None` if an index cannot tell.
    fn matching(
        &mut self,
        shared: &Shared<'v, N>,
        test: &Equality,
        criterion: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<Vec<usize>>> {
        let (key, wanted) = test.operands(criterion);
        let base = self.stack.len();
        let text = self
            .or_none(wanted, focus)?
            .and_then(|base| match &self.stack[base..] {
                [] => Some(None),
                [item] => item.string().map(|text| Some(text.into_owned())),
                _ => None,
            });
        self.stack.truncate(base);
        let Some(Some(text)) = text else {
            return Ok(text.map(|_| Vec::new()));
        };
        self.budget.read(text.len())?;
        let indexes = shared.indexes.borrow();
        let known = indexes.iter().find(|(id, _)| *id == test.id).cloned();
        drop(indexes);
        let index = match known {
            Some((_, index)) => index,
            None => {
                let index = self.index(&shared.items, key, focus)?.map(Rc::new);
                shared.indexes.borrow_mut().push((test.id, index.clone()));
                index
            }
        };
        Ok(index.map(|index| index.get(&text).cloned().unwrap_or_default()))
    }

    fn index(
        &mut self,
        items: &[Item<'v, N>],
        key: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<Option<Index>> {
        let (mut index, base) = (Index::new(), self.stack.len());
        for (at, item) in items.iter().enumerate() {
            self.stack.push(item.clone());
            let found = self.or_none(key, &focus.item(base, base))?;
            if let [_, key] = &self.stack[base..]
                && let Some(text) = key.string()
            {
                self.budget.write(64 + text.len())?;
                index.entry(text.into_owned()).or_default().push(at);
            }
            self.stack.truncate(base);
            if found.is_none() {
                return Ok(None);
            }
        }
        Ok(Some(index))
    }

    /// Evaluates a part ahead of its turn. If it fails, it will again where that matters.
    fn or_none(&mut self, expr: Part<'v, N>, focus: &Focus<N>) -> Result<Option<usize>> {
        let locals = self.locals.len();
        match self.eval(expr, focus) {
            Err(error) if error.kind() == ErrorKind::Limit => Err(error),
            result => {
                self.locals.truncate(locals);
                Ok(result.ok())
            }
        }
    }

    /// `all` or `exists` on a shared collection, which is not copied.
    pub(super) fn quantify_shared(
        &mut self,
        shared: &Shared<'v, N>,
        all: bool,
        criterion: Part<'v, N>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let base = self.stack.len();
        for (index, item) in shared.items.iter().enumerate() {
            self.budget.write(4 + item.size())?;
            self.stack.push(item.clone());
            let each = Focus {
                index,
                ..focus.item(base, base)
            };
            let holds = self.truth(criterion, &each)? == Some(true);
            self.stack.truncate(base);
            if holds != all {
                self.push_truth(Some(holds));
                return Ok(());
            }
        }
        self.push_truth(Some(all));
        Ok(())
    }
}
