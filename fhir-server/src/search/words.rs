//! `_text` and `_content`: words, "phrases", `AND`, `OR`, `NOT` and parentheses.

use std::iter::Peekable;

use fhir_core::unstable::json::Json;

use super::string::fold;

const MAX_TOKENS: usize = 256;

pub(crate) enum Words {
    /// Folded words with a space before each. The last may be the start of a longer one.
    Phrase(String),
    Not(Box<Words>),
    All(Vec<Words>),
    Any(Vec<Words>),
}

type Tokens<'a> = Peekable<std::vec::IntoIter<&'a str>>;

impl Words {
    pub fn parse(text: &str) -> Option<Self> {
        let mut tokens = tokens(text)?.into_iter().peekable();
        Self::any(&mut tokens).filter(|_| tokens.next().is_none())
    }

    fn any(tokens: &mut Tokens<'_>) -> Option<Self> {
        let mut choices = vec![Self::all(tokens)?];
        while tokens.next_if_eq(&"OR").is_some() {
            choices.push(Self::all(tokens)?);
        }
        Some(Self::Any(choices))
    }

    fn all(tokens: &mut Tokens<'_>) -> Option<Self> {
        let mut needed = vec![Self::one(tokens)?];
        while !matches!(tokens.peek(), None | Some(&("OR" | ")"))) {
            tokens.next_if_eq(&"AND");
            needed.push(Self::one(tokens)?);
        }
        Some(Self::All(needed))
    }

    fn one(tokens: &mut Tokens<'_>) -> Option<Self> {
        match tokens.next()? {
            "NOT" => Some(Self::Not(Box::new(Self::one(tokens)?))),
            "(" => Self::any(tokens).filter(|_| tokens.next() == Some(")")),
            ")" | "AND" | "OR" => None,
            text => Some(spaced(text))
                .filter(|words| !words.is_empty())
                .map(Self::Phrase),
        }
    }

    /// Whether a resource's JSON, or its narrative alone, meets the query.
    pub fn are_in(&self, json: &str, is_narrative: bool) -> bool {
        self.is_met_by(&searched(Json::parse(json).ok().as_ref(), is_narrative))
    }

    fn is_met_by(&self, text: &str) -> bool {
        match self {
            Self::Phrase(words) => text.contains(words),
            Self::Not(query) => !query.is_met_by(text),
            Self::All(all) => all.iter().all(|query| query.is_met_by(text)),
            Self::Any(all) => all.iter().any(|query| query.is_met_by(text)),
        }
    }
}

/// The text in which the phrases of a query are looked for.
pub(crate) fn searched(resource: Option<&Json>, is_narrative: bool) -> String {
    let mut text = String::new();
    let part = match is_narrative {
        true => resource.and_then(|all| all.get("text")?.get("div")),
        false => resource,
    };
    if let Some(part) = part {
        gather(part, if is_narrative { "div" } else { "" }, &mut text);
    }
    text
}

fn tokens(mut text: &str) -> Option<Vec<&str>> {
    let mut tokens = Vec::new();
    while let Some(first) = text.trim_start().chars().next() {
        text = text.trim_start();
        let length = match first {
            '(' | ')' => 1,
            '"' => text[1..].find('"')? + 2,
            _ => text
                .find(|c: char| c.is_whitespace() || "()\"".contains(c))
                .unwrap_or(text.len()),
        };
        tokens.push(&text[..length]);
        text = &text[length..];
        if tokens.len() > MAX_TOKENS {
            return None;
        }
    }
    Some(tokens)
}

/// Each word, folded, after a space.
fn spaced(text: &str) -> String {
    let is_gap = |c: char| c.is_whitespace() || (c.is_ascii() && !c.is_ascii_alphanumeric());
    let words = text.split(is_gap).map(fold).filter(|word| !word.is_empty());
    words.flat_map(|word| [" ".to_owned(), word]).collect()
}

/// Adds a line for each value, so that no phrase runs from one into the next.
fn gather(json: &Json, key: &str, text: &mut String) {
    match (json, key) {
        (Json::Object(members), _) => members
            .iter()
            .for_each(|(key, value)| gather(value, key, text)),
        (Json::Array(items), _) => items.iter().for_each(|item| gather(item, key, text)),
        (_, "resourceType" | "data") => {}
        (Json::String(div), "div") => text.extend([&spaced(&without_markup(div)), "\n"]),
        (Json::String(value) | Json::Number(value), _) => text.extend([&spaced(value), "\n"]),
        _ => {}
    }
}

/// The elements that may stand inside a word.
const INLINE: [&str; 8] = ["a", "b", "em", "i", "span", "strong", "sub", "sup"];

fn without_markup(xhtml: &str) -> String {
    let (mut text, mut rest) = (String::new(), xhtml);
    while let Some(at) = rest.find(['<', '&']) {
        text.push_str(&rest[..at]);
        let end = if rest[at..].starts_with('<') {
            '>'
        } else {
            ';'
        };
        let (markup, after) = rest[at + 1..].split_once(end).unwrap_or_default();
        let code = match (markup.strip_prefix("#x"), markup.strip_prefix('#')) {
            (Some(digits), _) => u32::from_str_radix(digits, 16).ok(),
            (None, digits) => digits.and_then(|digits| digits.parse().ok()),
        };
        let name = markup.trim_start_matches('/').split(' ').next();
        if !name.is_some_and(|name| INLINE.contains(&name)) {
            text.push(code.and_then(char::from_u32).unwrap_or(' '));
        }
        rest = after;
    }
    text + rest
}
