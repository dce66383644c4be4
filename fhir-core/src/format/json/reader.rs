//! Reads JSON objects and arrays straight into structs.

use super::Mode;
use super::primitive::NullItem;
use super::reach::Reach;
use super::scanner::{Scan, Scanner, Stop};
use crate::base::Limits;
use crate::format::{LazyPath, fault};
use crate::model::{Field, FieldInfo, Form, Key, Layout, NodeMut, Type};

pub(super) struct JsonReader<'a> {
    pub(super) json: Scanner<'a>,
    pub(super) mode: Mode,
    pub(super) limits: &'a Limits,
    pub(super) found: fault::Findings,
    /// Whether the result would hold an invented value.
    pub(super) refused: bool,
    /// The gaps in the arrays of primitives of the objects that are open.
    pub(super) gaps: Vec<NullItem>,
    pub(super) scratch: String,
    /// The members to read from here down. Without it, all are read.
    pub(super) reach: Option<&'a Reach>,
}

/// What has been read of one object. Each is a mask of its fields.
#[derive(Default)]
struct SeenFields {
    values: u128,
    companions: u128,
    /// The fields that hold something from the input.
    filled: u128,
    /// The fields whose values are passed over.
    unwanted: u128,
    resource_type: bool,
}

/// The member of an object that is being read.
#[derive(Clone, Copy)]
pub(super) struct ObjectMember<'p> {
    pub(super) owner: &'static Type,
    pub(super) info: &'static FieldInfo,
    pub(super) variant: usize,
    /// Whether the key is `_name`.
    pub(super) companion: bool,
    pub(super) parent: &'p LazyPath<'p>,
}

impl<'p> ObjectMember<'p> {
    #[inline]
    pub(super) fn ty(&self) -> &'static Type {
        self.info.variants[self.variant].ty
    }

    #[inline]
    pub(super) fn item(&self, index: usize) -> LazyPath<'p> {
        self.parent
            .value(self.info, &self.info.variants[self.variant], index)
    }

    pub(super) fn place(&self) -> LazyPath<'p> {
        self.item(0).whole()
    }
}

impl JsonReader<'_> {
    /// Reads the object that starts here into `node`, which is blank.
    pub(super) fn object(
        &mut self,
        node: &mut NodeMut<'_>,
        layout: &'static Layout,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        let (start, gaps) = (self.json.at, self.gaps.len());
        self.found.hold(layout.size, self.limits, start, place)?;
        let mut seen = SeenFields::default();
        let reach = self.reach;
        if let Some(reach) = reach {
            match reach.fields(node.ty()) {
                Some(wanted) => seen.unwanted = !(wanted | layout.bare),
                None => self.reach = None,
            }
        }
        let read = self.members(node, layout, place, &mut seen);
        self.reach = reach;
        if read.is_err() {
            return Err(self.stopped(place));
        }
        if self.gaps.len() > gaps {
            self.report_stray_nulls(node, layout, gaps, place)?;
        }
        if layout.bare != 0 {
            self.missing(layout, &seen, start, place)?;
        }
        Ok(())
    }

    #[inline]
    fn members(
        &mut self,
        node: &mut NodeMut<'_>,
        layout: &'static Layout,
        place: &LazyPath<'_>,
        seen: &mut SeenFields,
    ) -> Scan<()> {
        let mut more = self.json.open(b'}')?;
        while more {
            let key_at = self.json.at;
            let short = self.json.short_key();
            let found = match short
                .and_then(|(head, length)| Some((layout.keys.find_short(head)?, length)))
            {
                Some((key, length)) => {
                    self.json.at += length + 2;
                    Some((key, false))
                }
                None => self.other_key(node.ty(), layout, place, seen)?,
            };
            if let Some((key, _)) = found
                && seen.unwanted != 0
                && seen.unwanted >> (key.field & 127) & 1 != 0
            {
                self.json.colon()?;
                self.json.skip()?;
            } else if let Some((key, companion)) = found {
                let (owner, info) = (node.ty(), &layout.fields[usize::from(key.field)]);
                let field = node.field(key.field.into()).ok_or(Stop)?;
                let here = place.field(info, key.variant);
                let first = self.json.colon().map_err(|Stop| self.stopped(&here))?;
                let member = || ObjectMember {
                    owner,
                    info,
                    variant: key.variant.into(),
                    companion,
                    parent: place,
                };
                // The usual members go a short way, which needs nothing from the tables but the key.
                let bit = u128::from(1_u64 << (key.field & 63));
                let is_new = !companion && (seen.values | seen.companions) & bit == 0;
                let usual = match (key.form, first) {
                    _ if !is_new => Ok(false),
                    (Form::Text, b'"') => self.text(key, field),
                    (Form::Element, b'{') => self.element(key, field, &here).map(|()| true),
                    (Form::Elements, b'[') => self.elements(key, field, &here, member),
                    _ => Ok(false),
                };
                let read = match usual {
                    Ok(true) => {
                        seen.values |= bit;
                        seen.filled |= bit;
                        Ok(())
                    }
                    Ok(false) => self.member(&member(), field, seen, first, key_at),
                    Err(Stop) => Err(Stop),
                };
                read.map_err(|Stop| self.stopped(&here))?;
            }
            more = self.json.more(b'}')?;
        }
        Ok(())
    }

    /// Reads a string. `false` if it needs more care, and then nothing has been consumed.
    #[inline]
    fn text(&mut self, key: &Key, field: &mut dyn Field) -> Scan<bool> {
        let start = self.json.at;
        let Some(text) = self.json.string()?.decode(&mut self.scratch) else {
            self.json.at = start;
            return Ok(false);
        };
        field
            .add(key.variant.into())
            .set_text(text)
            .then_some(true)
            .ok_or(Stop)
    }

    #[inline]
    fn element(&mut self, key: &Key, field: &mut dyn Field, place: &LazyPath<'_>) -> Scan<()> {
        let mut node = field.add(key.variant.into());
        let layout = node.ty().layout();
        self.object(&mut node, layout, place)
    }

    /// Reads an array that starts with an object. `false` if it does not, and then nothing has been consumed.
    #[inline]
    fn elements<'p>(
        &mut self,
        key: &Key,
        field: &mut dyn Field,
        place: &LazyPath<'_>,
        member: impl Fn() -> ObjectMember<'p>,
    ) -> Scan<bool> {
        let (start, room) = (self.json.at, self.json.room);
        if !self.json.open(b']')? || self.json.peek() != b'{' {
            (self.json.at, self.json.room) = (start, room);
            return Ok(false);
        }
        for index in 0.. {
            if self.json.peek() != b'{' {
                return self.items(&member(), field, index).map(|()| true);
            }
            self.element(key, field, &place.at(index))?;
            if !self.json.more(b']')? {
                break;
            }
        }
        Ok(true)
    }

    /// A key that is long, escaped, `_name`, `resourceType` or unknown. `None` if its value has been passed.
    #[inline(never)]
    fn other_key(
        &mut self,
        ty: &'static Type,
        layout: &'static Layout,
        place: &LazyPath<'_>,
        seen: &mut SeenFields,
    ) -> Scan<Option<(&'static Key, bool)>> {
        let key_at = self.json.at;
        let name = self.json.key()?.lossy();
        if let Some(key) = layout.keys.find(&name) {
            return Ok(Some((key, false)));
        }
        let is_extensible = |key: &&Key| {
            layout.fields[usize::from(key.field)].variants[usize::from(key.variant)].extensible
        };
        if let Some(key) = name
            .strip_prefix('_')
            .and_then(|name| layout.keys.find(name))
            .filter(is_extensible)
        {
            return Ok(Some((key, true)));
        }
        let first = self.json.colon()?;
        if !(ty.is_resource() && name == "resourceType") {
            self.unknown_key(ty, layout, &name, first, key_at, place)?;
        } else if std::mem::replace(&mut seen.resource_type, true) {
            self.repeated_key(key_at, &place.child("resourceType"))?;
        }
        self.json.skip().map(|()| None)
    }

    /// Reads any member's value, which starts with `first`.
    #[inline(never)]
    fn member(
        &mut self,
        member: &ObjectMember<'_>,
        field: &mut dyn Field,
        seen: &mut SeenFields,
        first: u8,
        key_at: usize,
    ) -> Scan<()> {
        let bit = member.info.bit();
        let same_form = if member.companion {
            seen.companions
        } else {
            seen.values
        };
        let started = seen.filled & bit != 0;
        if (seen.values | seen.companions) & bit != 0 {
            let held = field
                .get(0)
                .map(|value| value.ty())
                .filter(|ty| started && member.info.choice && *ty != member.ty());
            if held.is_some() || (same_form & bit != 0 && (started || !member.info.choice)) {
                self.clash(member, held, key_at)?;
                return self.json.skip();
            }
        }
        if member.companion {
            seen.companions |= bit;
        } else {
            seen.values |= bit;
        }
        let filled = if member.info.repeats() {
            self.array(member, field, first)?
        } else {
            self.value(member, field, first, 0, started)?
        };
        if filled {
            seen.filled |= bit;
        }
        Ok(())
    }

    fn array(&mut self, member: &ObjectMember<'_>, field: &mut dyn Field, first: u8) -> Scan<bool> {
        let start = self.json.at;
        if first != b'[' {
            return self.mismatch(member, member.place(), true).map(|()| false);
        }
        if !self.json.open(b']')? {
            let message = "must not be an empty array: leave the element out";
            self.refuse(start, "empty", &member.place(), message)?;
            return Ok(false);
        }
        self.items(member, field, 0).map(|()| true)
    }

    /// Reads the rest of an open array, from the item at `from` on.
    fn items(&mut self, member: &ObjectMember<'_>, field: &mut dyn Field, from: usize) -> Scan<()> {
        // `name` and `_name` are matched up by position, so every item of theirs takes a place for now.
        let aligned = member.info.variants[member.variant].extensible;
        let held = if aligned { field.count() } else { 0 };
        for index in from.. {
            let (first, at) = (self.json.peek(), self.json.at);
            let is_null = aligned && first == b'n';
            if is_null {
                self.json.word()?;
            }
            let filled = !is_null && self.value(member, field, first, index, index < held)?;
            if !filled && (aligned || self.mode == Mode::Validate) && field.count() <= index {
                let size = member.ty().layout().size;
                self.found
                    .hold(size, self.limits, at, &member.item(index))?;
                field.add(
                    member
                        .info
                        .resources
                        .and_then(|resources| resources.other())
                        .unwrap_or(member.variant),
                );
            }
            let is_last = !self.json.more(b']')?;
            if aligned && (!filled || member.companion || index < held) {
                self.align(
                    member,
                    field,
                    NullItem::new(member, index, at, is_null),
                    held,
                    is_last,
                );
            }
            if is_last {
                break;
            }
        }
        Ok(())
    }

    /// Reads one value into the field: into the one at `index` if that has been `started`, or else a
    /// new one. `false` if it was left out.
    #[inline]
    fn value(
        &mut self,
        member: &ObjectMember<'_>,
        field: &mut dyn Field,
        first: u8,
        index: usize,
        started: bool,
    ) -> Scan<bool> {
        let ty = member.ty();
        if let (Some(kind), false) = (ty.primitive(), member.companion) {
            return self.primitive(kind, member, field, first, index, started);
        }
        let place = member.item(index);
        if first != b'{' {
            return self.mismatch(member, place, false).map(|()| false);
        }
        if ty.is_resource() {
            return self.resource(ty, member.info.resources, field, Some(&place));
        }
        let mut node = if started {
            field.get_mut(index).ok_or(Stop)?
        } else {
            field.add(member.variant)
        };
        if member.companion {
            super::primitive::mark_companion(&mut node);
        }
        self.object(&mut node, ty.layout(), &place).map(|()| true)
    }

    /// Refuses the object if a bare field has no value.
    #[inline(never)]
    fn missing(
        &mut self,
        layout: &Layout,
        seen: &SeenFields,
        start: usize,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        self.refused |= layout.bare & !seen.filled != 0;
        // A field that is there but unreadable has been reported already.
        let absent = layout.bare & !(seen.values | seen.companions);
        for field in layout.fields_in(absent) {
            let issue = fault::error(
                "required",
                "required",
                &place.child(field.name),
                "is required",
            );
            self.report(start, issue)?;
        }
        Ok(())
    }
}
