//! The value of a search parameter.

use std::fmt;
use std::str::FromStr;

use super::SyntaxError;

/// The characters that have a meaning in a value, unless a backslash comes before them.
const SPECIAL: [char; 4] = ['\\', ',', '|', '$'];

/// `text` as a value that stands for just that text: a comma in it, say, starts no alternative.
pub fn escape(text: &str) -> String {
    let escaped = |c: char| SPECIAL.contains(&c).then_some('\\').into_iter().chain([c]);
    text.chars().flat_map(escaped).collect()
}

/// The text that one alternative, or one part of it, stands for.
///
/// # Errors
/// If a backslash escapes nothing that needs it.
pub fn unescape(value: &str) -> Result<String, SyntaxError> {
    let stray = || {
        SyntaxError::new(
            value,
            r"text in which a backslash comes only before \ , | or $",
        )
    };
    let (mut text, mut chars) = (String::with_capacity(value.len()), value.chars());
    while let Some(c) = chars.next() {
        text.push(match c {
            '\\' => chars
                .next()
                .filter(|c| SPECIAL.contains(c))
                .ok_or_else(stray)?,
            c => c,
        });
    }
    Ok(text)
}

/// The alternatives between a value's commas, of which a resource must match one. They keep their escapes.
pub fn alternatives(value: &str) -> Vec<&str> {
    split(value, ',')
}

/// The values between the dollar signs of one alternative of a composite. They keep their escapes.
pub fn components(alternative: &str) -> Vec<&str> {
    split(alternative, '$')
}

/// The texts between the bars of one alternative, such as a quantity's `5.4|http://unitsofmeasure.org|mg`.
///
/// # Errors
/// As [`unescape`].
pub fn parts(alternative: &str) -> Result<Vec<String>, SyntaxError> {
    split(alternative, '|').into_iter().map(unescape).collect()
}

fn split(value: &str, separator: char) -> Vec<&str> {
    let mut escaped = false;
    let is_separator = |c: char| {
        let found = c == separator && !escaped;
        escaped = c == '\\' && !escaped;
        found
    };
    value.split(is_separator).collect()
}

/// One alternative of a `token` parameter. It parses from, and displays as, `code`, `system|code`, `|code`
/// or `system|`, with escapes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Token {
    system: Option<String>,
    code: Option<String>,
}

impl Token {
    /// This code, or this identifier's value, in this system. An empty system asks for one that has none,
    /// and an empty code for any in the system.
    pub fn new(system: impl Into<String>, code: impl Into<String>) -> Self {
        Self {
            system: Some(system.into()),
            code: Some(code.into()).filter(|code| !code.is_empty()),
        }
    }

    /// The system that is asked for: empty for none at all, and `None` for any.
    pub fn system(&self) -> Option<&str> {
        self.system.as_deref()
    }

    /// The code that is asked for. `None` is any code of the system.
    pub fn code(&self) -> Option<&str> {
        self.code.as_deref()
    }
}

impl FromStr for Token {
    type Err = SyntaxError;

    fn from_str(alternative: &str) -> Result<Self, SyntaxError> {
        match parts(alternative)?.as_slice() {
            [code] => Ok(Self {
                system: None,
                code: Some(code.clone()),
            }),
            [system, code] if alternative != "|" => Ok(Self::new(system, code)),
            _ => Err(SyntaxError::new(
                alternative,
                "code, system|code, |code or system|",
            )),
        }
    }
}

impl fmt::Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(system) = self.system() {
            write!(f, "{}|", escape(system))?;
        }
        f.write_str(&escape(self.code().unwrap_or_default()))
    }
}

/// How a number, a date or a quantity is compared. It displays as it is written: `ge`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Prefix {
    /// Equal, within the precision of the value.
    Eq,
    /// Not equal.
    Ne,
    /// Greater than.
    Gt,
    /// Less than.
    Lt,
    /// Greater than or equal.
    Ge,
    /// Less than or equal.
    Le,
    /// Starts after.
    Sa,
    /// Ends before.
    Eb,
    /// Approximately equal.
    Ap,
}

const PREFIXES: [(Prefix, &str); 9] = [
    (Prefix::Eq, "eq"),
    (Prefix::Ne, "ne"),
    (Prefix::Gt, "gt"),
    (Prefix::Lt, "lt"),
    (Prefix::Ge, "ge"),
    (Prefix::Le, "le"),
    (Prefix::Sa, "sa"),
    (Prefix::Eb, "eb"),
    (Prefix::Ap, "ap"),
];

impl Prefix {
    /// Splits one alternative into its prefix and the rest. With none, it is [`Eq`](Self::Eq).
    pub fn split(alternative: &str) -> (Self, &str) {
        let split =
            |(prefix, text): &(Self, &str)| Some((*prefix, alternative.strip_prefix(text)?));
        PREFIXES
            .iter()
            .find_map(split)
            .unwrap_or((Self::Eq, alternative))
    }
}

impl fmt::Display for Prefix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(PREFIXES[*self as usize].1)
    }
}
