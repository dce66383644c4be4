//! Which version of a code system or a value set a question means.

use crate::base::canonical::{fits, split};

/// The versions that a caller asks for, each as a canonical URL.
#[derive(Clone, Debug, Default)]
pub struct Versions {
    /// For a code system whose version the value set does not name.
    pub defaults: Vec<String>,
    /// Whatever the value set names.
    pub forced: Vec<String>,
    /// Defaults, beside which any other version is an error.
    pub required: Vec<String>,
    /// For a value set that is named without a version.
    pub value_sets: Vec<String>,
}

impl Versions {
    pub const NONE: &'static Self = &Self {
        defaults: Vec::new(),
        forced: Vec::new(),
        required: Vec::new(),
        value_sets: Vec::new(),
    };

    /// The version of a code system to use where a value set names `stated`. `None` means the latest.
    pub fn of_system<'a>(&'a self, url: &str, stated: Option<&'a str>) -> Option<&'a str> {
        find(&self.forced, url)
            .or(stated)
            .or_else(|| find(&self.defaults, url))
            .or_else(|| find(&self.required, url))
            .filter(|version| *version != "*")
    }

    /// The version that is required of a code system, if `version` is not that.
    pub fn unmet(&self, url: &str, version: &str) -> Option<&str> {
        find(&self.required, url).filter(|required| !is_meant(version, required))
    }

    pub fn of_value_set<'a>(&'a self, canonical: &'a str) -> (&'a str, Option<&'a str>) {
        let (url, stated) = split(canonical);
        (url, stated.or_else(|| find(&self.value_sets, url)))
    }
}

fn find<'a>(canonicals: &'a [String], url: &str) -> Option<&'a str> {
    let mut all = canonicals.iter().map(|canonical| split(canonical));
    all.find(|(other, _)| *other == url)?.1
}

/// Whether `wanted` stands for this version of a code system. `1.2` and `1.x` stand for `1.2.3`, and `1` does not.
pub fn is_meant(version: &str, wanted: &str) -> bool {
    version == wanted || version.is_empty() || (wanted.contains('.') && fits(version, wanted))
}

/// `url|version`, or the URL alone if the version is empty.
pub fn canonical(url: &str, version: &str) -> String {
    match version {
        "" => url.to_owned(),
        _ => format!("{url}|{version}"),
    }
}
