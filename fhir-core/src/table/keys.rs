//! Finding a field by its JSON key.

use super::{FieldInfo, Variant};

/// A JSON key, with the field and variant that it stands for.
#[derive(Clone, Copy)]
pub struct Key {
    /// The first 16 bytes, padded with zeros.
    head: u128,
    text: &'static str,
    pub field: u16,
    pub variant: u16,
}

/// A type's JSON keys, in a hash table with open addressing.
pub struct Keys {
    keys: Box<[Key]>,
    /// An index into `keys`, or `u16::MAX`. At most a quarter of the slots are taken.
    slots: Box<[u16]>,
}

impl Keys {
    pub(super) fn new(fields: &[FieldInfo]) -> Self {
        let mut keys: Vec<Key> = Vec::new();
        for field in fields {
            for (variant, &Variant { key: text, .. }) in field.variants.iter().enumerate() {
                keys.push(Key {
                    head: head_of(text),
                    text,
                    field: field.index as u16,
                    variant: variant as u16,
                });
            }
        }
        let mut slots = vec![u16::MAX; (keys.len() * 4).next_power_of_two()];
        let mask = slots.len() - 1;
        for (index, key) in keys.iter().enumerate() {
            let mut slot = hash(key.head) & mask;
            while slots[slot] != u16::MAX {
                slot = (slot + 1) & mask;
            }
            slots[slot] = index as u16;
        }
        Self {
            keys: keys.into(),
            slots: slots.into(),
        }
    }

    pub fn find(&self, text: &str) -> Option<&Key> {
        self.probe(head_of(text), |key| key.text == text)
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
            let key = self.keys.get(usize::from(*self.slots.get(slot & mask)?))?;
            if key.head == head && is_whole(key) {
                return Some(key);
            }
            slot += 1;
        }
    }

    pub fn texts(&self) -> impl Iterator<Item = &'static str> + '_ {
        self.keys.iter().map(|key| key.text)
    }
}

fn head_of(text: &str) -> u128 {
    let mut head = [0; 16];
    let length = text.len().min(16);
    head[..length].copy_from_slice(&text.as_bytes()[..length]);
    u128::from_le_bytes(head)
}

#[inline]
fn hash(head: u128) -> usize {
    let folded = head as u64 ^ ((head >> 64) as u64).rotate_left(29);
    (folded.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 44) as usize
}
