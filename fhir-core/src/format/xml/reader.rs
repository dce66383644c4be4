//! Reads XML's elements and attributes straight into structs.

use fhir_path::Numeral;

use super::tags::{Attribute, Event, Tag, Tags};
use super::{FHIR, escape, narrative};
use crate::base::Limits;
use crate::format::fault::{self, Scan, Stop, UnfitValue};
use crate::format::{LazyPath, Mode};
use crate::model::{
    BodyMut, Choice, Field, FieldInfo, Formats, Kind, Layout, NodeMut, OtherResource,
    PrimitiveKind, Type, Variant, type_of,
};

pub(super) struct XmlReader<'a> {
    pub(super) tags: Tags<'a>,
    pub(super) mode: Mode,
    pub(super) limits: &'a Limits,
    pub(super) found: fault::Findings,
    /// Whether the result would hold an invented value.
    pub(super) refused: bool,
    /// How many more objects and arrays may open, counted as the value's JSON would have them.
    pub(super) room: usize,
    pub(super) scratch: String,
}

/// What has been read of one element.
#[derive(Default)]
struct SeenFields {
    /// A mask of the fields that the input has.
    given: u128,
    /// A mask of the fields that hold something from the input.
    filled: u128,
    /// The field of the last child, and the index of that child among the field's.
    last: Option<(usize, usize)>,
}

impl<'a> XmlReader<'a> {
    /// Reads the attributes and the children of the element that has just started into `node`, which is blank.
    pub(super) fn element(
        &mut self,
        node: &mut NodeMut<'_>,
        layout: &'static Layout,
        tag: Tag<'a>,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        self.found.hold(layout.size, self.limits, tag.at, place)?;
        let mut seen = SeenFields::default();
        if self.content(node, layout, tag, place, &mut seen).is_err() {
            return Err(self.stopped(place));
        }
        self.refused |= layout.bare & !seen.filled != 0;
        match layout.bare & !seen.given {
            0 => Ok(()),
            absent => self.missing(layout, absent, tag, place),
        }
    }

    #[inline]
    fn content(
        &mut self,
        node: &mut NodeMut<'_>,
        layout: &'static Layout,
        tag: Tag<'a>,
        place: &LazyPath<'_>,
        seen: &mut SeenFields,
    ) -> Scan<()> {
        let is_primitive = node.ty().primitive().is_some();
        for index in 0..self.tags.attributes.len() {
            let attribute = self.tags.attributes[index];
            if !(is_primitive && attribute.name == "value") {
                self.attribute(node, layout, attribute, place, seen)?;
            }
        }
        // A primitive is an object only if it has an id or extensions.
        let levels = usize::from(!is_primitive);
        self.enter(levels, tag, place)?;
        while let Some(child) = self.child_of(place)? {
            self.enter(1 - levels, child, place)?;
            self.child(node, layout, tag, child, place, seen)?;
            self.room += 1 - levels;
        }
        self.room += levels;
        Ok(())
    }

    #[inline]
    fn enter(&mut self, levels: usize, tag: Tag<'_>, place: &LazyPath<'_>) -> Scan<()> {
        match self.room.checked_sub(levels) {
            Some(room) => self.room = room,
            None => {
                self.report(tag.at, fault::too_deep(self.limits, place))?;
                return Err(Stop);
            }
        }
        Ok(())
    }

    /// The next child of the open element, which is at `place`.
    #[inline]
    fn child_of(&mut self, place: &LazyPath<'_>) -> Scan<Option<Tag<'a>>> {
        loop {
            match self.tags.next()? {
                Event::Start(tag) => return Ok(Some(tag)),
                Event::End => return Ok(None),
                Event::Text(text) if text.trim_ascii_start().is_empty() => {}
                Event::Text(text) => self.stray_text(text, place)?,
            }
        }
    }

    fn attribute(
        &mut self,
        node: &mut NodeMut<'_>,
        layout: &'static Layout,
        attribute: Attribute<'a>,
        place: &LazyPath<'_>,
        seen: &mut SeenFields,
    ) -> Scan<()> {
        let key = layout.keys.find(attribute.name);
        let info = key.map(|key| &layout.fields[usize::from(key.field)]);
        let Some(info) = info.filter(|info| layout.attributes & info.bit() != 0) else {
            return self.unknown_attribute(node.ty(), layout, attribute, place);
        };
        seen.given |= info.bit();
        let field = node.field(info.index).ok_or(Stop)?;
        let (place, variant) = (place.field(info, 0), info.variants.first());
        match self.set_value(&mut field.add(0), variant, attribute, &place)? {
            true => seen.filled |= info.bit(),
            false => field.truncate(0),
        }
        Ok(())
    }

    #[inline]
    fn child(
        &mut self,
        node: &mut NodeMut<'_>,
        layout: &'static Layout,
        parent: Tag<'a>,
        tag: Tag<'a>,
        place: &LazyPath<'_>,
        seen: &mut SeenFields,
    ) -> Scan<()> {
        let owner = node.ty();
        let found = layout.keys.find(tag.local).map(|key| {
            let info = &layout.fields[usize::from(key.field)];
            (info, key.variant)
        });
        let Some((info, number)) = found.filter(|(info, _)| layout.attributes & info.bit() == 0)
        else {
            return self.unknown_element(owner, layout, tag, place);
        };
        let variant = &info.variants[usize::from(number)];
        let field = node.field(info.index).ok_or(Stop)?;
        let is_again = seen.given & info.bit() != 0;
        let index = match seen.last {
            Some((last, index)) if last == info.index => index + 1,
            _ if is_again => field.count(),
            _ => 0,
        };
        let whole = place.field(info, number);
        let here = if info.repeats() {
            whole.at(index)
        } else {
            whole
        };
        let is_narrative = variant.ty.primitive() == Some(PrimitiveKind::Xhtml);
        if tag.namespace != FHIR && !is_narrative && !self.is_fhir(tag, Some(parent), &here)? {
            return self.tags.skip();
        }
        if is_again && !info.repeats() && (!info.choice || seen.filled & info.bit() != 0) {
            return self.second_value(info, variant, field, tag, &here);
        }
        if let Some((last, _)) = seen.last.filter(|(last, _)| *last > info.index) {
            self.out_of_order(&layout.fields[last], tag, &here)?;
        }
        seen.given |= info.bit();
        seen.last = Some((info.index, index));

        let (count, levels) = (field.count(), usize::from(info.repeats()));
        self.enter(levels, tag, &whole)?;
        let is_filled = self.value(info, number.into(), field, tag, &here)?;
        self.room += levels;
        if is_filled {
            seen.filled |= info.bit();
            return Ok(());
        }
        field.truncate(count);
        if self.mode == Mode::Validate && info.repeats() {
            field.add(info.resources.and_then(Choice::other).unwrap_or(0));
        }
        Ok(())
    }

    /// Reads the element that has just started as a new value of `field`. `false` if that is to be left out.
    #[inline]
    fn value(
        &mut self,
        info: &FieldInfo,
        number: usize,
        field: &mut dyn Field,
        tag: Tag<'a>,
        place: &LazyPath<'_>,
    ) -> Scan<bool> {
        let variant = &info.variants[number];
        match variant.ty.kind() {
            Kind::Primitive(PrimitiveKind::Xhtml) => {
                let text = narrative::read(&mut self.tags, tag);
                let text = text.map_err(|Stop| self.stopped(place))?;
                Ok(field.add(number).set_text(&text))
            }
            Kind::Primitive(_) => {
                let is_filled =
                    self.primitive(&mut field.add(number), Some(variant), tag, place)?;
                if info.repeats() {
                    note_missing_values(field);
                }
                Ok(is_filled)
            }
            _ if variant.ty.is_resource() => {
                let is_filled = self.holder(variant.ty, info.resources, field, tag, place);
                is_filled.map_err(|Stop| self.stopped(place))
            }
            _ => self
                .element(&mut field.add(number), variant.ty.layout(), tag, place)
                .map(|()| true),
        }
    }

    #[inline]
    pub(super) fn primitive(
        &mut self,
        node: &mut NodeMut<'_>,
        variant: Option<&Variant>,
        tag: Tag<'a>,
        place: &LazyPath<'_>,
    ) -> Scan<bool> {
        let is_extensible = variant.is_none_or(|variant| variant.extensible);
        let attributes = &self.tags.attributes;
        let value = attributes.iter().find(|it| it.name == "value").copied();
        let is_alone = attributes.len() == 1;
        let is_set = match value {
            Some(value) => self.set_value(node, variant, value, place)?,
            None if is_extensible => true,
            None => self.no_value(tag, place).map(|()| false)?,
        };
        if is_set && is_alone && value.is_some() && self.tags.is_at_end() {
            return self.tags.next().map(|_| true);
        }
        let layout = match is_extensible {
            true => node.ty().layout(),
            false => type_of::<String>().layout(),
        };
        self.element(node, layout, tag, place)?;
        Ok(is_set || node.as_node().present() != 0)
    }

    /// Gives a primitive the value of an attribute, unless it cannot hold that.
    #[inline]
    fn set_value(
        &mut self,
        node: &mut NodeMut<'_>,
        variant: Option<&Variant>,
        attribute: Attribute<'a>,
        place: &LazyPath<'_>,
    ) -> Scan<bool> {
        let text = match attribute.needs_decoding {
            true => escape::decode(&attribute.raw, &mut self.scratch),
            false => attribute.raw.as_str(),
        };
        let kind = node.ty().primitive().ok_or(Stop)?;
        let unfit = match (as_in_json(kind, text, self.limits), variant) {
            (Ok(text), _) if node.set_text(text) => return Ok(true),
            (Ok(text), Some(variant)) => UnfitValue::for_rust_type(variant, text),
            (Ok(_), None) => UnfitValue::format("does not fit the Rust type"),
            (Err(unfit), _) => unfit,
        };
        let issue = unfit.issue(place, text);
        self.report(attribute.raw.start() - 1, issue)
            .map(|()| false)
    }

    /// Reads an element such as `contained`, whose one child is a resource.
    fn holder(
        &mut self,
        ty: &'static Type,
        resources: Option<&Choice>,
        field: &mut dyn Field,
        tag: Tag<'a>,
        place: &LazyPath<'_>,
    ) -> Scan<bool> {
        for index in 0..self.tags.attributes.len() {
            let (attribute, nothing) = (self.tags.attributes[index], type_of::<String>().layout());
            self.unknown_attribute(ty, nothing, attribute, place)?;
        }
        let Some(inner) = self.child_of(place)? else {
            return self.no_resource(tag, place).map(|()| false);
        };
        let is_filled = match self.is_fhir(inner, Some(tag), place)? {
            true => self.resource(ty, resources, field, inner, place)?,
            false => self.tags.skip().map(|()| false)?,
        };
        while let Some(second) = self.child_of(place)? {
            self.second_resource(second, place)?;
        }
        Ok(is_filled)
    }

    /// Reads the resource that has just started as a new value of `field`: of type `ty`, or of any of
    /// `resources`. `false` if it was left out.
    pub(super) fn resource(
        &mut self,
        ty: &'static Type,
        resources: Option<&Choice>,
        field: &mut dyn Field,
        tag: Tag<'a>,
        place: &LazyPath<'_>,
    ) -> Scan<bool> {
        let variant = match resources {
            Some(resources) => resources.find(tag.local).or(resources.other()),
            None => (ty.kind() == Kind::Other || ty.name() == tag.local).then_some(0),
        };
        let Some(variant) = variant else {
            let expected = resources.is_none().then_some(ty);
            return self.wrong_type(expected, tag, place).map(|()| false);
        };
        let mut node = field.add(variant);
        if node.ty().kind() != Kind::Other {
            let layout = node.ty().layout();
            return self.element(&mut node, layout, tag, place).map(|()| true);
        }
        if self.mode != Mode::Validate {
            return self.unknown_resource(ty, tag, place).map(|()| false);
        }
        // The validator names the type as unknown, and needs only the id.
        let (depth, mut id) = (self.tags.depth(), None);
        while self.tags.depth() >= depth {
            if let Event::Start(Tag { local: "id", .. }) = self.tags.next()?
                && self.tags.depth() == depth + 1
                && let Some(value) = self.tags.attributes.iter().find(|it| it.name == "value")
            {
                id = Some(escape::decode(&value.raw, &mut self.scratch).to_owned());
            }
        }
        *node.downcast().ok_or(Stop)? = OtherResource::unread(tag.local, id);
        Ok(true)
    }
}

/// Marks the last item of a list if none so far has a value, so that JSON gets no array of nothing but `null`.
fn note_missing_values(list: &mut dyn Field) {
    let last = list.count() - 1;
    let before = last.checked_sub(1).and_then(|index| list.get(index));
    if before.is_none_or(|item| item.spelling().past_values)
        && let Some(BodyMut::Primitive(slot)) = list.get_mut(last).map(|item| item.body)
        && slot.text().is_none()
    {
        slot.spelling_mut().past_values = true;
    }
}

/// A primitive's text, if JSON could hold it too. XML's `+1` is JSON's `1`.
#[inline]
fn as_in_json<'t>(
    kind: PrimitiveKind,
    text: &'t str,
    limits: &Limits,
) -> Result<&'t str, UnfitValue> {
    let well_formed = || kind.check(text, Formats::STRICTEST);
    match kind {
        PrimitiveKind::Boolean => well_formed().map_err(UnfitValue::format)?,
        PrimitiveKind::Decimal => match Numeral::parse(text) {
            Some(number) => fault::decimal_within(limits, number)?,
            None => well_formed().map_err(UnfitValue::format)?,
        },
        PrimitiveKind::Integer | PrimitiveKind::PositiveInt | PrimitiveKind::UnsignedInt => {
            let unsigned = text.strip_prefix('+').filter(|digits| {
                kind != PrimitiveKind::UnsignedInt && !digits.starts_with(['0', '-'])
            });
            let digits = unsigned.unwrap_or(text);
            return match Numeral::parse(digits).is_some() && digits.parse::<i32>().is_ok() {
                true => Ok(digits),
                false => Err(UnfitValue::not_an_integer(kind, text)),
            };
        }
        PrimitiveKind::Integer64 if fault::overflows_i64(text) => {
            return Err(UnfitValue::not_an_integer(kind, text));
        }
        _ => {}
    }
    Ok(text)
}
