//! What a profile's constructor fills in.

use std::any::Any;

use super::holder::Holder;
use super::narrows::{Part, add, add_copy};
use super::rest::{Order, Rest, WrapperIds};
use super::view::{Placed, View};
use crate::format::json;
use crate::model::{Node, NodeMut, Owned, Type, Value};

/// The fixed and pattern values of one profile.
pub struct InitialValues {
    view: &'static View,
    /// The fixed and pattern values of every required element.
    whole: Owned,
    /// `whole` without the list items that a field stands for.
    unsliced: Owned,
}

impl InitialValues {
    pub fn new(view: &'static View) -> Self {
        let whole = stated(view, "", view.base()).unwrap_or_else(|| Owned::blank(view.base()));
        let mut initial = Self {
            view,
            unsliced: whole.clone(),
            whole,
        };
        for member in view.members() {
            let ty = member.field.variants[0].ty;
            let Some(own) = stated(view, &id_of(member), ty) else {
                continue;
            };
            let is_own = |item: Node<'_>| {
                contains(item, own.node()) && (member.slice.is_some() || contains(own.node(), item))
            };
            if let Some(list) = initial.unsliced.node_mut().field(member.field.index) {
                let found = list.iter().position(is_own);
                list.retain(|at, _| Some(at) != found);
            }
        }
        initial
    }

    /// A required field whose whole value the profile gives.
    pub fn fixed<F: Holder<T>, T, W>(&self, index: usize, part: &Part<T, W>) -> F {
        let member = &self.view.members()[index];
        let value = self.filled(member, part.held.outline.name, &|_| {});
        let value = value.filter(|value| value.node().has_value() || value.node().present() != 0);
        let value = value.and_then(|value| (part.read)(value.node()).ok());
        value
            .and_then(|value| F::of(vec![value]))
            .unwrap_or_else(|| self.unusable(member))
    }

    /// A required field whose whole value the profile gives, unless the caller does.
    pub fn given_or_fixed<F: Holder<T>, T, W>(
        &self,
        index: usize,
        part: &Part<T, W>,
        given: impl IntoIterator<Item = T>,
    ) -> F {
        let mut given = given.into_iter().peekable();
        match given.peek() {
            Some(_) => self.given(index, part, given),
            None => self.fixed(index, part),
        }
    }

    /// A field with the caller's values, and in each what the profile fixes there.
    pub fn given<F: Holder<T>, T, W>(
        &self,
        index: usize,
        part: &Part<T, W>,
        given: impl IntoIterator<Item = T>,
    ) -> F {
        let member = &self.view.members()[index];
        let (mut values, mut wide) = (Vec::new(), Vec::new());
        for value in given {
            let filled = self.filled(member, (part.type_name)(&value), &|blank| {
                (part.write)(&value, blank, false);
            });
            values.push(
                filled
                    .as_ref()
                    .and_then(|filled| (part.read)(filled.node()).ok())
                    .unwrap_or(value),
            );
            wide.extend(filled);
        }
        // The required slices that have no field of their own.
        if member.slice.is_none() && F::REPEATS {
            let stated = self.unsliced.node().children(member.field.index);
            let missing =
                stated.filter(|item| !wide.iter().any(|value| contains(value.node(), *item)));
            values.extend(missing.filter_map(|item| (part.read)(item).ok()));
        }
        F::of(values).unwrap_or_else(|| self.unusable(member))
    }

    pub fn rest<B: Any>(&self) -> Rest<B> {
        Rest::of(self.unnamed(), Order::new(), WrapperIds::new())
    }

    /// A `rest` with nothing in it.
    pub fn blank<B: Any>(view: &'static View) -> Rest<B> {
        Rest::of(Owned::blank(view.base()), Order::new(), WrapperIds::new())
    }

    /// The caller's `rest`, with what it lacks of [`rest`](Self::rest). `T` is the base.
    pub fn completed<T: Value, B: Any>(&self, mut given: Rest<B>) -> Rest<B> {
        fill(
            Rest::base_mut::<T>(&mut given).node_mut(),
            self.unnamed().node(),
        );
        given
    }

    fn unnamed(&self) -> Owned {
        let mut rest = Owned::blank(self.view.base());
        for (field, values) in self
            .unsliced
            .node()
            .fields()
            .filter(|(field, _)| !self.view.names(field))
        {
            values
                .iter()
                .for_each(|value| add_copy(rest.node_mut(), field, value));
        }
        rest
    }

    /// A value that `write` starts and the profile completes.
    fn filled(
        &self,
        member: &Placed,
        type_name: &str,
        write: &dyn Fn(NodeMut<'_>),
    ) -> Option<Owned> {
        let ty = member.held_field().type_named(type_name)?;
        let mut value = Owned::blank(ty);
        write(value.node_mut());
        let ids = match member.wrapper {
            Some(_) => vec![id_of(member) + ".value"],
            None => vec![id_of(member), member.field.name.to_owned()],
        };
        for stated in ids.iter().filter_map(|id| stated(self.view, id, ty)) {
            fill(value.node_mut(), stated.node());
        }
        // What a pattern on the whole profile gives this element.
        if let (Some(stated), false) = (
            self.whole.node().field(member.field.index).get(0),
            member.field.repeats(),
        ) {
            fill(value.node_mut(), stated);
        }
        Some(value)
    }

    #[cold]
    fn unusable(&self, member: &Placed) -> ! {
        let profile = self.view.profile;
        match profile.problem() {
            Some(problem) => panic!("{problem}"),
            None => panic!(
                "in {}, the field for {} cannot hold its fixed value",
                profile.label(),
                id_of(member)
            ),
        }
    }
}

fn id_of(member: &Placed) -> String {
    match member.slice {
        Some(slice) => format!("{}:{slice}", member.field.name),
        None => member.field.name.to_owned(),
    }
}

fn stated(view: &View, id: &str, ty: &'static Type) -> Option<Owned> {
    let (json, mut value) = (view.profile.initial_json(id)?, Owned::blank(ty));
    let read = json::read_strictly(value.node_mut(), &json);
    read.is_ok().then_some(value)
}

/// Whether `value` has all that `pattern` has.
fn contains(value: Node<'_>, pattern: Node<'_>) -> bool {
    value.ty().name() == pattern.ty().name()
        && pattern.text().is_none_or(|text| value.text() == Some(text))
        && pattern.fields().all(|(field, wanted)| {
            wanted.iter().all(|wanted| {
                value
                    .children(field.index)
                    .any(|found| contains(found, wanted))
            })
        })
}

/// Adds what `target` lacks of `source`. It changes nothing that is there.
fn fill(mut target: NodeMut<'_>, source: Node<'_>) {
    if target.ty() != source.ty() {
        return;
    }
    // `150 lb` must not become 150 with the code `kg`. Left as it is, it fails validation.
    let (unit, stated) = (
        target.as_node().get_str("unit"),
        ["code", "unit"].map(|name| source.get_str(name)),
    );
    if target.ty().is("Quantity")
        && unit.is_some()
        && !stated.contains(&unit)
        && target.as_node().get("code").is_none()
    {
        return;
    }
    if let (Some(text), false) = (source.text(), target.as_node().has_value()) {
        target.set_text(&text);
    }
    for (field, values) in source.fields() {
        for value in values.iter() {
            let stands_for = |item| !field.repeats() || contains(item, value);
            let found = target.as_node().children(field.index).position(stands_for);
            let item = match found {
                Some(at) => target
                    .field(field.index)
                    .and_then(|items| items.get_mut(at)),
                None => add(target.reborrow(), field, value.ty().name()),
            };
            if let Some(item) = item {
                fill(item, value);
            }
        }
    }
}
