//! Equality, equivalence and hashing of items.

use std::hash::{DefaultHasher, Hasher};

use super::item::{Item, Reading};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::model::{children_named, fields_in, is_a, text_named};
use crate::{Node, Type, Value};

/// The answer of `=` on two items.
#[inline]
pub(super) fn equal<N: Node>(
    left: &Item<'_, N>,
    right: &Item<'_, N>,
    budget: &mut Budget,
) -> Result<Option<bool>> {
    if let Some(left) = left.string()
        && let Some(right) = right.string()
    {
        budget.spend(1 + left.len().min(right.len()) / 16)?;
        return Ok(Some(left == right));
    }
    equal_readings(left, right, budget)
}

fn equal_readings<N: Node>(
    left: &Item<'_, N>,
    right: &Item<'_, N>,
    budget: &mut Budget,
) -> Result<Option<bool>> {
    budget.spend(1)?;
    match (left.reading(), right.reading()) {
        (Reading::Value(left), Reading::Value(right)) => {
            budget.write(left.size() + right.size())?;
            Ok(left.equals(&right))
        }
        (Reading::Complex(left), Reading::Complex(right)) => alike(left, right, budget).map(Some),
        (Reading::Complex(_), _) | (_, Reading::Complex(_)) => Ok(Some(false)),
        _ => match left.node().zip(right.node()) {
            Some((left, right)) => Ok(alike(left, right, budget)?.then_some(true)),
            None => Ok(None),
        },
    }
}

#[cold]
fn opaque() -> Error {
    Error::unanswered("a resource is of a type that the model does not have")
}

/// Refuses to look inside a value whose content is out of sight.
#[inline]
pub(super) fn see_into(node: impl Node) -> Result<()> {
    if node.ty().is_opaque() {
        Err(opaque())
    } else {
        Ok(())
    }
}

/// Whether two nodes have equal values and equal elements, all the way down.
fn alike<N: Node>(left: N, right: N, budget: &mut Budget) -> Result<bool> {
    budget.spend(4)?;
    if left.is_same(right) {
        return Ok(true);
    }
    let present = left.present();
    let related = match left.ty().system() {
        Some(system) => right.ty().system() == Some(system),
        None => left.ty() == right.ty() && left.type_name() == right.type_name(),
    };
    if !related || present != right.present() || !same_value(left, right, budget)? {
        return Ok(false);
    }
    for field in fields_in(present) {
        if left.count(field) != right.count(field) {
            return Ok(false);
        }
        for (left, right) in left.children(field).zip(right.children(field)) {
            if !alike(left, right, budget)? {
                return Ok(false);
            }
        }
    }
    see_into(left).map(|()| true)
}

fn same_value<N: Node>(left: N, right: N, budget: &mut Budget) -> Result<bool> {
    let text = left.text();
    budget.read(text.as_ref().map_or(0, |text| text.len()))?;
    Ok(text == right.text()
        || matches!((Reading::of(left), Reading::of(right)),
            (Reading::Value(left), Reading::Value(right)) if left.equals(&right) == Some(true)))
}

/// Hashes so that equal items agree.
pub(super) fn hash<N: Node>(
    item: &Item<'_, N>,
    state: &mut DefaultHasher,
    budget: &mut Budget,
) -> Result<()> {
    match item.reading() {
        Reading::Value(value) => hash_value(&value, state, budget),
        Reading::Blank(node) | Reading::Malformed(node) | Reading::Complex(node) => {
            hash_node(node, state, budget)
        }
    }
}

fn hash_value(value: &Value<'_>, state: &mut DefaultHasher, budget: &mut Budget) -> Result<()> {
    value.hash_into(state);
    budget.spend(4 + value.size() / 8)
}

fn hash_node<N: Node>(node: N, state: &mut DefaultHasher, budget: &mut Budget) -> Result<()> {
    budget.spend(1)?;
    if let Some(text) = node.text() {
        match Reading::of(node) {
            Reading::Value(value) => hash_value(&value, state, budget)?,
            _ => hash_value(&Value::String(text), state, budget)?,
        }
    }
    for field in fields_in(node.present()) {
        state.write_u8(field as u8);
        for child in node.children(field) {
            hash_node(child, state, budget)?;
        }
    }
    Ok(())
}

/// The answer of `~` on two collections, whose order does not count.
pub(super) fn equivalent<N: Node>(
    left: &[Item<'_, N>],
    right: &[Item<'_, N>],
    budget: &mut Budget,
) -> Result<Option<bool>> {
    if let ([left], [right]) = (left, right) {
        return equivalent_items(left, right, budget);
    }
    if left.len() != right.len() {
        return Ok(Some(false));
    }
    // Taking matches from the end keeps this linear when both are in the same order.
    let mut unmatched: Vec<_> = right.iter().collect();
    'items: for item in left.iter().rev() {
        for at in (0..unmatched.len()).rev() {
            if equivalent_items(item, unmatched[at], budget)? == Some(true) {
                unmatched.remove(at);
                continue 'items;
            }
        }
        return Ok(Some(false));
    }
    Ok(Some(true))
}

fn equivalent_items<N: Node>(
    left: &Item<'_, N>,
    right: &Item<'_, N>,
    budget: &mut Budget,
) -> Result<Option<bool>> {
    budget.spend(4)?;
    if let (Reading::Value(left), Reading::Value(right)) = (left.reading(), right.reading()) {
        budget.write(left.size() + right.size())?;
        return Ok(left.is_equivalent(&right));
    }
    match left.node().zip(right.node()) {
        Some((left, right)) => equivalent_nodes(left, right, budget).map(Some),
        None => Ok(Some(false)),
    }
}

fn equivalent_nodes<N: Node>(left: N, right: N, budget: &mut Budget) -> Result<bool> {
    let ty = left.ty();
    if left.is_same(right) {
        return Ok(true);
    }
    if ty != right.ty() || left.text() != right.text() {
        return Ok(false);
    }
    // FHIR compares codings by system and code, and concepts by any one coding.
    let same_code = |left: N, right: N| {
        text_named(left, "code").is_some()
            && ["system", "code"]
                .iter()
                .all(|name| text_named(left, name) == text_named(right, name))
    };
    if is_a(ty, "Coding") && same_code(left, right) {
        return Ok(true);
    }
    if is_a(ty, "CodeableConcept") {
        for coding in children_named(left, "coding") {
            budget.hold(children_named(right, "coding").count())?;
            if children_named(right, "coding").any(|other| same_code(coding, other)) {
                return Ok(true);
            }
        }
    }
    for field in fields_in(left.present() | right.present()) {
        let values = |node: N| node.children(field).map(Item::Node).collect::<Vec<_>>();
        budget.spend(left.count(field) + right.count(field))?;
        if ty.field_name(field) != Some("id")
            && equivalent(&values(left), &values(right), budget)? != Some(true)
        {
            return Ok(false);
        }
    }
    see_into(left).map(|()| true)
}
