//! Ordered values. A date, a number and a quantity are each a closed interval of keys.

/// A key that compares byte by byte as the value that it stands for.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Bound(pub Vec<u8>);

impl Bound {
    pub fn least() -> Self {
        Self(vec![0])
    }

    pub fn greatest() -> Self {
        Self(vec![255])
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Interval {
    pub low: Bound,
    pub high: Bound,
}

impl Interval {
    /// An interval whose missing end is open. With neither end there is no value.
    pub fn between(low: Option<Bound>, high: Option<Bound>) -> Option<Self> {
        (low.is_some() || high.is_some()).then(|| Self {
            low: low.unwrap_or_else(Bound::least),
            high: high.unwrap_or_else(Bound::greatest),
        })
    }

    /// The smallest interval that holds both.
    pub fn hull(self, other: Self) -> Self {
        Self {
            low: self.low.min(other.low),
            high: self.high.max(other.high),
        }
    }
}
