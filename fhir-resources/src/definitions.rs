//! The shapes of what each release's `definitions` module holds.

/// A search parameter of the specification.
#[derive(Clone, Debug)]
pub struct SearchParameter {
    /// Its canonical URL.
    pub url: &'static str,
    /// Its name in a query.
    pub code: &'static str,
    /// Its type: `token`, `reference`, `date` and so on.
    pub kind: &'static str,
    /// The FHIRPath that selects the values, for all of `bases` at once.
    pub expression: &'static str,
    /// Whether the values are compared as they are, not by sound or by distance.
    pub is_normal: bool,
    /// The resource types that have it.
    pub bases: Vec<&'static str>,
    /// The types that a `reference` parameter can refer to.
    pub targets: Vec<&'static str>,
    /// The parts of a `composite` parameter: the URL of a parameter, and an expression.
    pub components: Vec<(&'static str, &'static str)>,
}

impl SearchParameter {
    /// Reads a line that has the fields in their order, between tabs.
    pub fn parse(line: &'static str) -> Self {
        let mut columns = line.split('\t');
        let mut next = || columns.next().unwrap_or_default();
        Self {
            url: next(),
            code: next(),
            kind: next(),
            expression: next(),
            is_normal: next() == "normal",
            bases: next().split_whitespace().collect(),
            targets: next().split_whitespace().collect(),
            components: std::iter::from_fn(|| columns.next().zip(columns.next())).collect(),
        }
    }
}

/// A compartment of the specification.
#[derive(Clone, Debug)]
pub struct Compartment {
    /// The type of resource that has such a compartment, and is in it.
    pub code: &'static str,
    /// The canonical URL of its definition.
    pub url: &'static str,
    /// Each type that can be in it, with the search parameters whose references put it there.
    pub members: Vec<(&'static str, Vec<&'static str>)>,
}

impl Compartment {
    /// Reads a line that has the code, the URL and each member, between tabs.
    pub fn parse(line: &'static str) -> Self {
        let mut columns = line.split('\t');
        let member = |column: &'static str| {
            let (name, parameters) = column.split_once(' ')?;
            Some((name, parameters.split(' ').collect()))
        };
        Self {
            code: columns.next().unwrap_or_default(),
            url: columns.next().unwrap_or_default(),
            members: columns.filter_map(member).collect(),
        }
    }
}
