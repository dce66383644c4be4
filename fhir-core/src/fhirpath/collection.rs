//! The result of an expression.

use std::ops::Deref;

use super::Item;

/// An ordered list of items, which may borrow from the value that the expression ran on.
#[derive(Clone, Debug, Default)]
pub struct Collection<'a>(Vec<Item<'a>>);

impl<'a> Collection<'a> {
    /// The item, if there is exactly one.
    pub fn single(&self) -> Option<&Item<'a>> {
        self.0.first().filter(|_| self.0.len() == 1)
    }

    /// The value, if this is exactly one Boolean.
    pub fn as_bool(&self) -> Option<bool> {
        self.single()?.as_bool()
    }

    /// A JSON array on one line. See [`Item::to_json`].
    pub fn to_json(&self) -> String {
        let mut json = String::from("[");
        for (index, item) in self.0.iter().enumerate() {
            json.extend([if index > 0 { "," } else { "" }, &item.to_json()]);
        }
        json + "]"
    }

    /// The same items with copies of their data.
    pub fn into_owned(self) -> Collection<'static> {
        self.into_iter().map(Item::into_owned).collect()
    }
}

impl<'a> Deref for Collection<'a> {
    type Target = [Item<'a>];

    fn deref(&self) -> &[Item<'a>] {
        &self.0
    }
}

impl<'a, T: Into<Item<'a>>> From<T> for Collection<'a> {
    fn from(item: T) -> Self {
        Self(vec![item.into()])
    }
}

impl<'a, T: Into<Item<'a>>> FromIterator<T> for Collection<'a> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(items.into_iter().map(Into::into).collect())
    }
}

impl<'a> IntoIterator for Collection<'a> {
    type Item = Item<'a>;
    type IntoIter = std::vec::IntoIter<Item<'a>>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'c, 'a> IntoIterator for &'c Collection<'a> {
    type Item = &'c Item<'a>;
    type IntoIter = std::slice::Iter<'c, Item<'a>>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}
