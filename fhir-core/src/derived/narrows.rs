//! The Rust types that a profile's field can hold.

use std::marker::PhantomData;

use super::check::{Outline, Summary};
use super::issue::{ConversionIssue, ConversionIssues};
use super::statement::FieldRow;
use crate::model::{Content, FieldInfo, Node, NodeMut, Value};
use crate::profile::Profile;

/// A type whose values are some of those of a FHIR type: that type itself, or a profile of it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a FHIR type",
    label = "a profile cannot use this",
    note = "use a FHIR primitive, datatype or resource, `String`, `bool`, `i32`, `u32`, `i64`, or a type \
            that derives `FhirElement`, `FhirExtension`, `FhirChoice` or `FhirCode`"
)]
pub trait Narrows: Sized + 'static {
    /// The type whose fields a path below this one names.
    type Wide: Value;
    const OUTLINE: Outline;
    const KIND: HeldKind;
    /// A profile's own rows. They are not in its outline, since they may name the profile itself.
    const OWN: Option<&'static Summary> = None;

    /// Copies all of `node`, or says what has no place.
    fn read(node: Node<'_>) -> Result<Self, ConversionIssue>;

    /// Copies this into a blank value of the type [`type_name`](Self::type_name). With `audit`, it
    /// gives what the struct says and the copy does not.
    fn write(&self, target: NodeMut<'_>, audit: bool) -> ConversionIssues;

    fn type_name(&self) -> &'static str {
        Self::OUTLINE.name
    }
}

#[diagnostic::do_not_recommend]
impl<T: Value> Narrows for T {
    type Wide = T;
    const OUTLINE: Outline = Outline::of::<T>();
    const KIND: HeldKind = HeldKind::Value(T::content);

    fn read(node: Node<'_>) -> Result<Self, ConversionIssue> {
        let mut value = T::blank(variant_for(T::content(), node)?);
        copy(value.node_mut(), node)?;
        Ok(value)
    }

    fn write(&self, mut target: NodeMut<'_>, _: bool) -> ConversionIssues {
        target.copy_from(self.node());
        ConversionIssues::new()
    }

    fn type_name(&self) -> &'static str {
        self.node().ty().name()
    }
}

fn variant_for(content: Content, node: Node<'_>) -> Result<usize, ConversionIssue> {
    match content {
        Content::Choice(choice) => choice
            .find(node.ty().name())
            .or(choice.other())
            .ok_or_else(|| ConversionIssue::of_type(node)),
        _ => Ok(0),
    }
}

fn copy(mut target: NodeMut<'_>, source: Node<'_>) -> Result<(), ConversionIssue> {
    let (ours, theirs) = (target.ty(), source.ty());
    let is_plain = ours.primitive().is_some() && ours.release().is_none();
    if ours.name() != theirs.name() && !(is_plain && theirs.primitive().is_some()) {
        return Err(ConversionIssue::of_type(source));
    }
    let has_more = source.has_companion() || source.spelling().ends_companions;
    if is_plain && (has_more || !source.has_value()) {
        return Err(ConversionIssue::new(
            "must be a value alone, with no id or extensions",
        ));
    }
    match target.copy_from(source) {
        true => Ok(()),
        false => Err(ConversionIssue::new("does not fit the field's Rust type")),
    }
}

/// Adds a blank value of the type `name` to a field of `parent`.
pub(super) fn add<'a>(parent: NodeMut<'a>, field: &FieldInfo, name: &str) -> Option<NodeMut<'a>> {
    let variant = field.variant_named(name)?;
    Some(parent.into_field(field.index)?.add(variant))
}

/// Adds a copy of `value` to a field of `parent`.
pub(super) fn add_copy(parent: NodeMut<'_>, field: &FieldInfo, value: Node<'_>) {
    if let Some(mut blank) = add(parent, field, value.ty().name()) {
        blank.copy_from(value);
    }
}

/// What a profile's rows know of a Rust type.
#[derive(Clone, Copy)]
pub struct HeldType {
    pub outline: Outline,
    pub kind: HeldKind,
}

#[derive(Clone, Copy)]
pub enum HeldKind {
    Value(fn() -> Content),
    Profile(fn() -> &'static Profile),
    /// A narrowed choice. Each row's path starts with a type.
    Choice(fn() -> &'static [FieldRow]),
}

/// [`Narrows`] as a value. Derived code names that bound only in [`part`], so a wrong type gives one error.
pub struct Part<T, W> {
    pub held: HeldType,
    pub read: fn(Node<'_>) -> Result<T, ConversionIssue>,
    pub write: fn(&T, NodeMut<'_>, bool) -> ConversionIssues,
    pub(super) type_name: fn(&T) -> &'static str,
    wide: PhantomData<fn() -> W>,
}

pub const fn part<T: Narrows>() -> Part<T, T::Wide> {
    Part {
        held: HeldType {
            outline: T::OUTLINE,
            kind: T::KIND,
        },
        read: T::read,
        write: T::write,
        type_name: T::type_name,
        wide: PhantomData,
    }
}
