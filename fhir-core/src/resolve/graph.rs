//! Which entries are tied together by references: a union-find.

/// For each entry, an earlier entry that it is tied to, or itself.
pub struct Graph(Vec<usize>);

impl Graph {
    pub fn new(entries: usize) -> Self {
        Self((0..entries).collect())
    }

    fn earlier(&self, entry: usize) -> usize {
        self.0.get(entry).copied().unwrap_or(entry)
    }

    fn tie(&mut self, entry: usize, earlier: usize) {
        if let Some(slot) = self.0.get_mut(entry) {
            *slot = earlier;
        }
    }

    fn earliest(&mut self, mut entry: usize) -> usize {
        while self.earlier(entry) != entry {
            let next = self.earlier(self.earlier(entry));
            self.tie(entry, next);
            entry = next;
        }
        entry
    }

    pub fn join(&mut self, one: usize, other: usize) {
        let (one, other) = (self.earliest(one), self.earliest(other));
        self.tie(one.max(other), one.min(other));
    }

    pub fn apart_from_first(&mut self) -> Vec<usize> {
        (0..self.0.len())
            .filter(|entry| self.earliest(*entry) != 0)
            .collect()
    }
}
