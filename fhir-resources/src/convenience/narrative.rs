//! The links in a narrative's XHTML.

use super::links::Rewrite;

/// The XHTML with its `href` and `src` attributes rewritten, if any changed. All else stays as it
/// is, byte for byte, also where it is not well formed.
pub(super) fn rewrite_links(div: &str, rewrite: Rewrite<'_>) -> Option<String> {
    let mut rewritten = String::new();
    let mut copied = 0;
    for (start, value) in links(div) {
        if let Some(link) = rewrite(&unescape(value)) {
            rewritten.push_str(&div[copied..start]);
            rewritten.push_str(&escape(&link));
            copied = start + value.len();
        }
    }
    (copied > 0).then(|| rewritten + &div[copied..])
}

/// The value of each `href` and `src`, with its offset.
fn links(div: &str) -> Vec<(usize, &str)> {
    let mut links = Vec::new();
    let mut rest = div;
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")];
        if let Some((_, end)) = skipped.iter().find(|(start, _)| tag.starts_with(start)) {
            rest = tag.split_once(end).map_or("", |(_, after)| after);
            continue;
        }
        rest = tag;
        while let Some(at) = rest
            .find(['>', '"', '\''])
            .filter(|at| !rest[*at..].starts_with('>'))
        {
            let (before, quote, after) = (&rest[..at], &rest[at..=at], &rest[at + 1..]);
            let Some((value, after_value)) = after.split_once(quote) else {
                return links;
            };
            let name = before
                .trim_end()
                .trim_end_matches('=')
                .split_whitespace()
                .next_back();
            if matches!(name, Some("href" | "src")) {
                links.push((div.len() - after.len(), value));
            }
            rest = after_value;
        }
        rest = rest.split_once('>').map_or("", |(_, after)| after);
    }
    links
}

/// `&` comes first, so that escaping handles it before the others and unescaping after them.
const ENTITIES: [(&str, &str); 5] = [
    ("&", "&amp;"),
    ("<", "&lt;"),
    (">", "&gt;"),
    ("\"", "&quot;"),
    ("'", "&apos;"),
];

pub(super) fn escape(text: &str) -> String {
    let replace = |text: String, (plain, entity): &(&str, &str)| text.replace(plain, entity);
    ENTITIES.iter().fold(text.to_owned(), replace)
}

fn unescape(text: &str) -> String {
    let replace = |text: String, (plain, entity): &(&str, &str)| text.replace(entity, plain);
    ENTITIES.iter().rev().fold(text.to_owned(), replace)
}
