//! The text of a compile error, put together at compile time.

use super::text::cut;

const CAPACITY: usize = 640;

/// What a check gives: nothing, or what is wrong.
pub type Refusal = Option<Message>;

pub struct Message {
    bytes: [u8; CAPACITY],
    len: usize,
}

impl Message {
    pub(crate) const fn new(parts: &[&str]) -> Self {
        Self {
            bytes: [0; CAPACITY],
            len: 0,
        }
        .and(parts)
    }

    /// Adds each part that there is room for.
    pub(crate) const fn and(mut self, mut parts: &[&str]) -> Self {
        while let [part, others @ ..] = parts {
            let room = self.bytes.split_at_mut(self.len).1;
            if part.len() <= room.len() {
                room.split_at_mut(part.len())
                    .0
                    .copy_from_slice(part.as_bytes());
                self.len += part.len();
            }
            parts = others;
        }
        self
    }

    /// Adds a count, or `*` for no limit.
    pub(crate) const fn count(self, count: u32) -> Self {
        if count == u32::MAX {
            return self.and(&["*"]);
        }
        let start = if count >= 10 {
            self.count(count / 10)
        } else {
            self
        };
        start.and(&["0123456789".split_at(count as usize % 10).1.split_at(1).0])
    }

    /// Adds the first items of `list`, each up to its first `end`, as `a | b | …`.
    pub(crate) const fn list(mut self, mut list: &str, mark: u8, end: u8) -> Self {
        let mut shown = 0;
        while !list.is_empty() {
            if shown == 12 {
                return self.and(&[" | …"]);
            }
            let (item, others) = cut(list, mark);
            self = self.and(&[if shown == 0 { "" } else { " | " }, cut(item, end).0]);
            (list, shown) = (others, shown + 1);
        }
        self
    }

    pub const fn as_str(&self) -> &str {
        match std::str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "",
        }
    }
}

pub(crate) const fn refuse(parts: &[&str]) -> Refusal {
    Some(Message::new(parts))
}

/// Returns the verdict if it is a refusal.
macro_rules! require {
    ($verdict:expr) => {
        if let Some(message) = $verdict {
            return Some(message);
        }
    };
}
pub(crate) use require;
