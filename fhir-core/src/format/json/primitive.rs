//! Reads primitives, and matches up the arrays `name` and `_name`.

use super::Mode;
use super::reader::{JsonReader, ObjectMember};
use super::scanner::{Scan, Stop};
use crate::format::LazyPath;
use crate::format::fault::{UnfitValue, decimal_within, overflows_i64};
use crate::model::{BodyMut, Field, JsonType, Layout, NodeMut, PrimitiveKind, Slot};

/// A position in an array of primitives that the other array of its pair may yet fill.
pub(super) struct NullItem {
    field: usize,
    index: usize,
    at: usize,
    /// Whether `null` stood there. Anything else was read, or has been reported.
    is_null: bool,
}

impl NullItem {
    pub(super) fn new(member: &ObjectMember<'_>, index: usize, at: usize, is_null: bool) -> Self {
        Self {
            field: member.info.index,
            index,
            at,
            is_null,
        }
    }
}

pub(super) fn mark_companion(node: &mut NodeMut<'_>) {
    if let BodyMut::Primitive(repr) = &mut node.body {
        repr.spelling_mut().companion = true;
    }
}

fn repr_at(field: &mut dyn Field, index: usize) -> Option<&mut dyn Slot> {
    match field.get_mut(index)?.body {
        BodyMut::Primitive(repr) => Some(repr),
        _ => None,
    }
}

/// Why a primitive could not be read.
pub(super) enum PrimitiveFault {
    JsonType,
    Value(UnfitValue),
}

impl JsonReader<'_> {
    #[inline]
    pub(super) fn primitive(
        &mut self,
        kind: PrimitiveKind,
        member: &ObjectMember<'_>,
        field: &mut dyn Field,
        first: u8,
        index: usize,
        started: bool,
    ) -> Scan<bool> {
        let start = self.json.at;
        let text = match self.scalar(kind, first)? {
            Ok(text) => text,
            Err(unfit) => return self.unfit(unfit, member, index, start).map(|()| false),
        };
        let mut node = if started {
            field.get_mut(index).ok_or(Stop)?
        } else {
            field.add(member.variant)
        };
        if node.set_text(text) {
            return Ok(true);
        }
        let variant = &member.info.variants[member.variant];
        let unfit = PrimitiveFault::Value(UnfitValue::for_rust_type(variant, text));
        field.truncate(field.count().saturating_sub(1));
        self.unfit(unfit, member, index, start).map(|()| false)
    }

    /// The text of the primitive that starts here.
    #[inline]
    pub(super) fn scalar(
        &mut self,
        kind: PrimitiveKind,
        first: u8,
    ) -> Scan<Result<&str, PrimitiveFault>> {
        Ok(match (kind.json(), first) {
            (JsonType::String, b'"') => match self.json.string()?.decode(&mut self.scratch) {
                Some(text) if kind == PrimitiveKind::Integer64 && overflows_i64(text) => {
                    Err(out_of_range(kind, text))
                }
                Some(text) => Ok(text),
                None => Err(PrimitiveFault::Value(UnfitValue::format(
                    "holds half of a surrogate pair, which is not a character",
                ))),
            },
            (JsonType::Boolean, b't' | b'f') => Ok(self.json.word()?),
            (JsonType::Number, b'-' | b'0'..=b'9') => match self.json.number()? {
                (number, text) if kind == PrimitiveKind::Decimal => {
                    decimal_within(self.limits, number)
                        .map(|()| text)
                        .map_err(PrimitiveFault::Value)
                }
                (_, text) if text.parse::<i32>().is_ok() => Ok(text),
                (_, text) => Err(out_of_range(kind, text)),
            },
            _ => Err(PrimitiveFault::JsonType),
        })
    }

    /// Notes how the item in `gap` was spelled. The other array of the pair had `held` items.
    #[cold]
    pub(super) fn align(
        &mut self,
        member: &ObjectMember<'_>,
        field: &mut dyn Field,
        gap: NullItem,
        held: usize,
        is_last: bool,
    ) {
        if let Some(repr) = repr_at(field, gap.index) {
            let past_values = member.companion && gap.index >= held;
            if repr.spelling().past_values != past_values && (past_values || !member.companion) {
                repr.spelling_mut().past_values = past_values;
            }
            if member.companion && is_last {
                repr.spelling_mut().ends_companions = true;
            }
        }
        self.gaps.push(gap);
    }

    /// Once an object has ended, reports each `null` that kept nothing aligned.
    #[cold]
    pub(super) fn report_stray_nulls(
        &mut self,
        node: &mut NodeMut<'_>,
        layout: &Layout,
        from: usize,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        let mut gaps = self.gaps.split_off(from);
        gaps.sort_by_key(|gap| (gap.field, gap.index, gap.is_null));
        gaps.dedup_by_key(|gap| (gap.field, gap.index));
        for gaps in gaps.chunk_by(|a, b| a.field == b.field) {
            let info = &layout.fields[gaps[0].field];
            let field = node.field(info.index).ok_or(Stop)?;
            for gap in gaps.iter().filter(|gap| gap.is_null) {
                if field
                    .get(gap.index)
                    .is_some_and(|item| !item.has_value() && !item.has_companion())
                {
                    let message = format!(
                        "must not be null, unless `_{}` has an object at the same position",
                        info.name
                    );
                    let item = place.child(info.name).at(gap.index);
                    self.refuse(gap.at, "null", &item, &message)?;
                }
            }
            if self.mode != Mode::Validate {
                field.retain(|_, item| item.has_value() || item.has_companion());
            }
            // A `_name` array of full length needs no mark, and then grows with the values.
            let count = field.count();
            if field.iter().any(|item| item.has_companion())
                && let Some(last) =
                    repr_at(field, count - 1).filter(|last| last.spelling().ends_companions)
            {
                last.spelling_mut().ends_companions = false;
            }
        }
        Ok(())
    }
}

fn out_of_range(kind: PrimitiveKind, text: &str) -> PrimitiveFault {
    PrimitiveFault::Value(UnfitValue::not_an_integer(kind, text))
}
