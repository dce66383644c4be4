//! The little that the derives know of the specification, for the wording of warnings.
//! `scripts/regenerate` writes both files.

/// The name of each element of any release, one on each line.
const NAMES: &str = include_str!("specification/names.txt");

/// For each profile of a resource or a datatype: its URL, its type, the releases that have it so, and
/// each element that it says something about as `path min max value`. Tabs separate those.
const PROFILES: &str = include_str!("specification/profiles.tsv");

pub fn element_names() -> impl Iterator<Item = &'static str> {
    NAMES.lines()
}

pub struct Profile {
    pub type_name: &'static str,
    /// Their marker types, with spaces between.
    pub releases: &'static str,
    pub elements: Vec<Element>,
}

pub struct Element {
    /// Below the root, and without `[x]`. It is in no slice.
    pub path: &'static str,
    pub min: u32,
    pub max: u32,
    /// The text that a primitive is fixed to.
    pub fixed: Option<&'static str>,
}

/// Each form that the profile with this URL has in some release.
pub fn profiles(url: &str) -> impl Iterator<Item = Profile> {
    let url = url.split('|').next().unwrap_or_default().to_owned();
    PROFILES.lines().filter_map(move |line| {
        let mut columns = line.strip_prefix(&url)?.strip_prefix('\t')?.split('\t');
        Some(Profile {
            type_name: columns.next()?,
            releases: columns.next()?,
            elements: columns.filter_map(element).collect(),
        })
    })
}

fn element(column: &'static str) -> Option<Element> {
    let mut words = column.splitn(4, ' ');
    Some(Element {
        path: words.next()?,
        min: words.next()?.parse().ok()?,
        max: words.next()?.parse().unwrap_or(u32::MAX),
        fixed: words.next(),
    })
}
