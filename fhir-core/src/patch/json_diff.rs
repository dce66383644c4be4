//! The difference between two values, as the operations of a JSON Patch.

use super::diff::next_match;
use super::json::{Change, Operation, Pointer};
use super::{DiffError, JsonPatch};
use crate::format::json::{Json, to_json};
use crate::model::Node;

impl JsonPatch {
    pub(crate) fn between(from: Node<'_>, to: Node<'_>) -> Result<Self, DiffError> {
        if from.type_name() != to.type_name() {
            return Err(DiffError::types(from, to));
        }
        let tree = |node| Json::parse(&to_json(node)).map_err(DiffError::unreadable);
        let mut differ = Differ::default();
        differ.value(&tree(from)?, &tree(to)?);
        Ok(Self(differ.operations))
    }
}

#[derive(Default)]
struct Differ {
    here: Pointer,
    operations: Vec<Operation>,
}

impl Differ {
    fn value(&mut self, from: &Json, to: &Json) {
        match (from, to) {
            (Json::Object(old), Json::Object(new)) => {
                for (key, value) in new {
                    self.at(key, |differ| match from.get(key) {
                        Some(old) => differ.value(old, value),
                        None => differ.push(Change::Add(value.clone())),
                    });
                }
                for (key, _) in old.iter().filter(|(key, _)| to.get(key).is_none()) {
                    self.at(key, |differ| differ.push(Change::Remove));
                }
            }
            (Json::Array(old), Json::Array(new)) => self.items(old, new),
            _ if from == to => {}
            _ => self.push(Change::Replace(to.clone())),
        }
    }

    fn items(&mut self, mut old: &[Json], mut new: &[Json]) {
        let mut index = 0;
        loop {
            let (dropped, added) = next_match(old, new, Json::eq);
            for at in 0..dropped.max(added) {
                let pair = (old[..dropped].get(at), new[..added].get(at));
                self.at(&index.to_string(), |differ| match pair {
                    (Some(from), Some(to)) => differ.value(from, to),
                    (None, Some(to)) => differ.push(Change::Add(to.clone())),
                    (_, None) => differ.push(Change::Remove),
                });
                index += usize::from(at < added);
            }
            let (Some(old_rest), Some(new_rest)) = (old.get(dropped + 1..), new.get(added + 1..))
            else {
                return;
            };
            (old, new, index) = (old_rest, new_rest, index + 1);
        }
    }

    fn at(&mut self, token: &str, work: impl FnOnce(&mut Self)) {
        self.here.0.push(token.to_owned());
        work(self);
        self.here.0.pop();
    }

    fn push(&mut self, change: Change) {
        let path = self.here.clone();
        self.operations.push(Operation { path, change });
    }
}
