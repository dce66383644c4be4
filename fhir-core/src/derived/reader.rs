//! From a value of the base to the fields of a profile's struct.

use std::any::Any;

use super::check::Outline;
use super::holder::Holder;
use super::issue::ConversionIssue;
use super::narrows::{Part, add_copy};
use super::rest::{Order, Rest, WrapperIds};
use super::view::{MemberIndex, OTHERS, Placed, View};
use crate::model::{FieldInfo, Node, Owned};

pub struct Reader<'a> {
    view: &'static View,
    node: Node<'a>,
    /// The home of each item of each list that the struct slices.
    homes: Order,
}

impl<'a> Reader<'a> {
    pub fn new(view: &'static View, node: Node<'a>) -> Result<Self, ConversionIssue> {
        if node.ty() != view.base() {
            return Err(ConversionIssue::of_type(node));
        }
        if let (Some(url), Some(field)) = (view.statement.extension_url, node.ty().field("url"))
            && node.get_str("url") != Some(url)
        {
            return Err(ConversionIssue::new(format!("must be \"{url}\"")).in_field(field));
        }
        let mut homes = Order::new();
        for (field, _) in node.fields() {
            if view.members_of(field).any(|member| member.slice.is_some()) {
                let slices = crate::validate::slices_of(view.profile, field, node).into_iter();
                homes.push((
                    field.index,
                    slices
                        .map(|sorted| view.home(field, sorted.slice))
                        .collect(),
                ));
            } else if view.statement.is_closed && !view.names(field) {
                return Err(ConversionIssue::new(
                    "is not allowed: the profile has no field for it",
                )
                .in_field(field));
            }
        }
        Ok(Self { view, node, homes })
    }

    /// The values of `field` that have this home, with their indices.
    fn items(
        &self,
        field: &FieldInfo,
        home: MemberIndex,
    ) -> impl Iterator<Item = (usize, Node<'a>)> {
        let homes = self.homes.iter().find(|(index, _)| *index == field.index);
        let home_of = move |at: usize| {
            homes
                .and_then(|(_, homes)| homes.get(at).copied())
                .unwrap_or(OTHERS)
        };
        self.node
            .children(field.index)
            .enumerate()
            .filter(move |(at, _)| home_of(*at) == home)
    }

    /// The struct's field at `index`.
    pub fn get<F: Holder<T>, T, W>(
        &self,
        index: usize,
        part: &Part<T, W>,
    ) -> Result<F, ConversionIssue> {
        let (member, mut values) = (&self.view.members()[index], Vec::new());
        self.each(member, &part.held.outline, &mut |node| {
            values.push((part.read)(node)?);
            Ok(())
        })?;
        let count = values.len();
        F::of(values).ok_or_else(|| miscounted(member, count))
    }

    fn each(
        &self,
        member: &Placed,
        held: &Outline,
        read: &mut dyn FnMut(Node<'_>) -> Result<(), ConversionIssue>,
    ) -> Result<(), ConversionIssue> {
        let field = member.held_field();
        // A plain `String` stands for any text, but in a choice only for `string`.
        let mut read = |value: Node<'_>| match field.choice
            && !held.is_choice()
            && value.ty().name() != held.name
        {
            true => Err(ConversionIssue::of_type(value)),
            false => read(value),
        };
        for (at, item) in self.items(member.field, member.home) {
            let result = match member.wrapper {
                None => read(item),
                Some(_) => unwrapped(item, field, self.view.statement.is_lenient)
                    .and_then(|value| read(value).map_err(|issue| issue.in_value(field, 0, value))),
            };
            result.map_err(|issue| issue.in_value(member.field, at, item))?;
        }
        Ok(())
    }

    pub fn rest<B: Any>(&self) -> Rest<B> {
        let unusual = self.homes.iter().filter(|(_, homes)| !homes.is_sorted());
        Rest::of(self.unnamed(), unusual.cloned().collect(), self.ids())
    }

    fn ids(&self) -> WrapperIds {
        let wrapped = self.view.members().iter().filter(|it| it.wrapper.is_some());
        let ids = wrapped.flat_map(|member| {
            let items = self.items(member.field, member.home).enumerate();
            items.filter_map(|(at, (_, item))| {
                Some((member.home, at, item.get_str("id")?.to_owned()))
            })
        });
        ids.collect()
    }

    fn unnamed(&self) -> Owned {
        let mut rest = Owned::blank(self.node.ty());
        for (field, _) in self
            .node
            .fields()
            .filter(|(field, _)| !self.view.names(field))
        {
            for (_, value) in self.items(field, OTHERS) {
                add_copy(rest.node_mut(), field, value);
            }
        }
        rest
    }
}

/// The value of an extension that has nothing else but its URL, and with `keeps_id` an id.
fn unwrapped<'a>(
    extension: Node<'a>,
    value: &'static FieldInfo,
    keeps_id: bool,
) -> Result<Node<'a>, ConversionIssue> {
    if let Some((other, _)) = extension.fields().find(|(field, _)| {
        !(matches!(field.name, "url" | "value") || (keeps_id && field.name == "id"))
    }) {
        return Err(ConversionIssue::new(
            "is not allowed: the profile holds only this extension's value",
        )
        .in_field(other));
    }
    let found = extension.field(value.index).get(0);
    found.ok_or_else(|| ConversionIssue::new("is required").in_field(value))
}

fn miscounted(member: &Placed, count: usize) -> ConversionIssue {
    let message = match (member.slice, count) {
        (None, 0) => "is required".to_owned(),
        (None, _) => format!("has {count} items, and may have at most 1"),
        (Some(slice), 0) => format!("needs an item that is known to be in the slice {slice}"),
        (Some(slice), _) => {
            format!("has {count} items in the slice {slice}, and may have at most 1")
        }
    };
    ConversionIssue::new(message).in_field(member.field)
}
