//! The names that a Library of CQL defines.

use foldhash::HashSet;
use xmlparser::{Token, Tokenizer};

use crate::format::json::{Json, Keep};
use crate::model::ReleaseTable;
use crate::validate::attachment;
use crate::validate::named::Named;

pub struct Library {
    /// What an expression may put before a name: the library's `name`, and the end of its URL.
    pub qualifiers: Vec<String>,
    /// `None` if it holds neither CQL nor ELM.
    pub names: Option<HashSet<String>>,
}

impl Named for Library {
    const TYPE: &'static str = "Library";

    fn read(json: &Json, _: &'static ReleaseTable) -> Self {
        let last = json.text("url").and_then(|url| url.rsplit('/').next());
        let contents = json.list("content").iter().filter_map(|content| {
            let mut bytes = Vec::new();
            attachment::decode(content.text("data")?, &mut |part| {
                bytes.extend_from_slice(part)
            })?;
            let text = String::from_utf8_lossy(&bytes);
            match content.text("contentType")?.split(';').next()?.trim() {
                "text/cql" => Some(in_cql(&text)),
                "application/elm+json" => in_elm_json(&text),
                "application/elm+xml" => in_elm_xml(&text),
                _ => None,
            }
        });
        Self {
            qualifiers: json
                .text("name")
                .into_iter()
                .chain(last)
                .map(str::to_owned)
                .collect(),
            names: contents.reduce(|mut all, more| {
                all.extend(more);
                all
            }),
        }
    }
}

/// The identifier that `text` starts with, and what follows it.
pub fn identifier(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    if let Some(quote @ ('"' | '`')) = text.chars().next() {
        let line = text[1..].split(['\n', quote]).next()?;
        return Some((line, text.get(line.len() + 2..)?));
    }
    let end = text.find(|it: char| !it.is_alphanumeric() && it != '_');
    Some(text.split_at(end.unwrap_or(text.len()))).filter(|(name, _)| !name.is_empty())
}

/// What follows each `define` and `parameter`. One in a comment counts too, which can only let a name pass.
fn in_cql(text: &str) -> HashSet<String> {
    let (mut names, mut rest, mut is_next) = (HashSet::default(), text, false);
    while let Some(first) = rest.trim_start().chars().next() {
        let Some((word, after)) = identifier(rest) else {
            rest = &rest.trim_start()[first.len_utf8()..];
            continue;
        };
        match word {
            "define" | "parameter" => is_next = true,
            "public" | "private" | "fluent" | "function" => {}
            _ if std::mem::take(&mut is_next) => drop(names.insert(word.to_owned())),
            _ => {}
        }
        rest = after;
    }
    names
}

fn in_elm_json(text: &str) -> Option<HashSet<String>> {
    let keep = |key: &str| match key {
        "library" | "statements" | "parameters" | "def" | "name" => Keep::Part,
        _ => Keep::Nothing,
    };
    let json = Json::parse_keeping(text, keep).ok()?;
    let definitions = json
        .get("library")?
        .members()
        .iter()
        .flat_map(|(_, part)| part.list("def"));
    Some(
        definitions
            .filter_map(|it| it.text("name"))
            .map(str::to_owned)
            .collect(),
    )
}

fn in_elm_xml(text: &str) -> Option<HashSet<String>> {
    let (mut names, mut is_definition) = (HashSet::default(), false);
    for token in Tokenizer::from(text) {
        match token.ok()? {
            Token::ElementStart { local, .. } => is_definition = local == "def",
            Token::Attribute { local, value, .. } if is_definition && local == "name" => {
                let name = value
                    .replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&apos;", "'");
                names.insert(name.replace("&amp;", "&"));
            }
            _ => {}
        }
    }
    Some(names)
}
