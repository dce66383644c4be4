//! The place of an issue within a resource.

use std::borrow::Cow;
use std::fmt::{self, Write};

/// Where an issue is. It prints as FHIRPath: `Patient.name[1].use`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Path {
    root: Cow<'static, str>,
    segments: Vec<Segment>,
}

/// One step of a [`Path`]: an element's name, and its index if it repeats.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Segment {
    name: Cow<'static, str>,
    suffix: &'static str,
    index: Option<usize>,
}

impl Segment {
    #[doc(hidden)]
    pub fn new(
        name: impl Into<Cow<'static, str>>,
        suffix: &'static str,
        index: Option<usize>,
    ) -> Self {
        Self {
            name: name.into(),
            suffix,
            index,
        }
    }

    /// The element's name. For a choice it is `value`, not `valueQuantity`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The element's key in JSON: `valueQuantity`.
    pub fn json_key(&self) -> String {
        [&self.name, self.suffix].concat()
    }

    /// The position in the element's array, from 0.
    pub fn index(&self) -> Option<usize> {
        self.index
    }
}

impl Path {
    #[doc(hidden)]
    pub fn new(root: impl Into<Cow<'static, str>>, segments: Vec<Segment>) -> Self {
        Self {
            root: root.into(),
            segments,
        }
    }

    /// The type that the path starts from: `Patient`.
    pub fn root(&self) -> &str {
        &self.root
    }

    /// The steps after the root.
    pub fn segments(&self) -> &[Segment] {
        &self.segments
    }

    /// The form that forms and JSON tools use: `name.1.use`.
    pub fn dotted(&self) -> String {
        let step = |segment: &Segment| match segment.index {
            Some(index) => format!("{}.{index}", DelimitedName(&segment.name)),
            None => DelimitedName(&segment.name).to_string(),
        };
        self.segments
            .iter()
            .map(step)
            .collect::<Vec<String>>()
            .join(".")
    }

    /// This path, for a value that stands at `outer`.
    #[doc(hidden)]
    pub fn under(&self, outer: &Path) -> Path {
        Path {
            root: outer.root.clone(),
            segments: [&outer.segments[..], &self.segments].concat(),
        }
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A backbone element's type is named by a path of its own.
        let mut steps = self.root.split('.').map(|name| (name, None));
        let rest = self
            .segments
            .iter()
            .map(|segment| (segment.name(), segment.index));
        let mut text = steps
            .next()
            .map(|(root, _)| DelimitedName(root).to_string())
            .unwrap_or_default();
        for (name, index) in steps.chain(rest) {
            write!(text, ".{}", DelimitedName(name))?;
            if let Some(index) = index {
                write!(text, "[{index}]")?;
            }
        }
        f.pad(&text)
    }
}

/// A name from the input, delimited as in FHIRPath unless it is a plain identifier.
struct DelimitedName<'a>(&'a str);

impl fmt::Display for DelimitedName<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.0.is_empty()
            && self
                .0
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        {
            f.write_str(self.0)
        } else {
            write!(f, "`{}`", super::printable(self.0).replace('`', "\\`"))
        }
    }
}
