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

/// How a resource's interval must lie to the one searched for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Prefix {
    Eq,
    Ne,
    Gt,
    Lt,
    Ge,
    Le,
    Sa,
    Eb,
    Ap,
}

impl Prefix {
    /// Splits a search value into its prefix and the rest.
    pub fn split(value: &str) -> (Self, &str) {
        let Some((head, rest)) = value.split_at_checked(2) else {
            return (Self::Eq, value);
        };
        let prefix = match head {
            "eq" => Self::Eq,
            "ne" => Self::Ne,
            "gt" => Self::Gt,
            "lt" => Self::Lt,
            "ge" => Self::Ge,
            "le" => Self::Le,
            "sa" => Self::Sa,
            "eb" => Self::Eb,
            "ap" => Self::Ap,
            _ => return (Self::Eq, value),
        };
        (prefix, rest)
    }
}
