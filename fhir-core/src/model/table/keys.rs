//! A type's JSON keys, laid out so that reading or writing a member touches one line of the cache.

use super::{FieldInfo, Kind, Variant};
use crate::model::{JsonType, PrimitiveKind};

/// What stands under a key, as far as the reader's short cuts go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    /// One primitive that can hold any JSON string.
    Text,
    /// One datatype or backbone element.
    Element,
    /// An array of them.
    Elements,
    Other,
}

/// A JSON key, with the field and variant that it stands for.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct Key {
    /// The first 16 bytes, padded with zeros.
    head: u128,
    /// The next 8.
    tail: u64,
    length: u16,
    pub field: u16,
    pub variant: u16,
    /// `Other` for all fields past the 64th.
    pub(crate) form: Form,
}

/// `,"birthDate":`, padded so that the writer copies a constant size.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub(crate) struct KeyPrefix {
    pub(crate) bytes: [u8; 30],
    /// 0 for a choice, and for a key that does not fit.
    pub(crate) length: u8,
    pub(crate) repeats: bool,
}

pub struct Keys {
    fields: &'static [FieldInfo],
    /// A hash table with open addressing. At most a third of the slots are taken.
    slots: Box<[Option<Key>]>,
    /// One for each field.
    pub(crate) prefixes: Box<[KeyPrefix]>,
}

impl Keys {
    pub(super) fn new(fields: &'static [FieldInfo]) -> Self {
        let count: usize = fields.iter().map(|field| field.variants.len()).sum();
        let mut slots = vec![None; (count * 3).next_power_of_two()];
        let mask = slots.len() - 1;
        for field in fields {
            for (index, variant) in field.variants.iter().enumerate() {
                let (head, tail) = words_of(variant.key);
                let mut slot = hash(head) & mask;
                while slots[slot].is_some() {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = Some(Key {
                    head,
                    tail,
                    length: variant.key.len() as u16,
                    field: field.index as u16,
                    variant: index as u16,
                    form: form_of(field, variant),
                });
            }
        }
        Self {
            fields,
            slots: slots.into(),
            prefixes: fields.iter().map(prefix_of).collect(),
        }
    }

    pub fn find(&self, text: &str) -> Option<&Key> {
        let (head, tail) = words_of(text);
        self.probe(head, |key| match text.len() {
            ..=24 => key.tail == tail && usize::from(key.length) == text.len(),
            _ => self.fields[usize::from(key.field)].variants[usize::from(key.variant)].key == text,
        })
    }

    /// Finds a key of under 16 bytes, none of them zero, from those bytes.
    #[inline]
    pub(crate) fn find_short(&self, head: u128) -> Option<&Key> {
        self.probe(head, |_| true)
    }

    #[inline]
    fn probe(&self, head: u128, is_whole: impl Fn(&Key) -> bool) -> Option<&Key> {
        let mask = self.slots.len().wrapping_sub(1);
        let mut slot = hash(head);
        loop {
            let key = self.slots.get(slot & mask)?.as_ref()?;
            if key.head == head && is_whole(key) {
                return Some(key);
            }
            slot += 1;
        }
    }

    pub fn texts(&self) -> impl Iterator<Item = &'static str> + '_ {
        let variants = self.fields.iter().flat_map(|field| &field.variants);
        variants.map(|variant| variant.key)
    }
}

fn form_of(field: &FieldInfo, variant: &Variant) -> Form {
    match (variant.ty.kind(), field.repeats()) {
        _ if field.index >= 64 => Form::Other,
        (Kind::Element, false) => Form::Element,
        (Kind::Element, true) => Form::Elements,
        (Kind::Primitive(PrimitiveKind::Integer64), _) => Form::Other,
        // An enum of codes by itself holds only its own codes.
        (Kind::Primitive(PrimitiveKind::Code), _) if variant.ty.release().is_none() => Form::Other,
        (Kind::Primitive(kind), false) if kind.json() == JsonType::String => Form::Text,
        _ => Form::Other,
    }
}

fn prefix_of(field: &FieldInfo) -> KeyPrefix {
    let mut prefix = KeyPrefix {
        bytes: [0; 30],
        length: 0,
        repeats: field.repeats(),
    };
    if let [Variant { member, .. }] = &*field.variants
        && let Some(room) = prefix.bytes.get_mut(..member.len())
    {
        room.copy_from_slice(member.as_bytes());
        prefix.length = member.len() as u8;
    }
    prefix
}

fn words_of(text: &str) -> (u128, u64) {
    let word = |from: usize| {
        let bytes = text.as_bytes().get(from..).unwrap_or_default();
        match bytes.first_chunk() {
            Some(word) => u64::from_le_bytes(*word),
            None => bytes
                .iter()
                .rfold(0, |word, byte| word << 8 | u64::from(*byte)),
        }
    };
    (u128::from(word(0)) | u128::from(word(8)) << 64, word(16))
}

#[inline]
fn hash(head: u128) -> usize {
    let folded = head as u64 ^ ((head >> 64) as u64).rotate_left(29);
    (folded.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 44) as usize
}
