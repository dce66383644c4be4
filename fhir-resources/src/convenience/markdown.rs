//! The links in markdown.

use super::links::Rewrite;

/// What comes before a destination: `[text](here)`, `[label]: here`.
const OPENINGS: [&str; 2] = ["](", "]:"];

/// The markdown with the destinations of its links and images rewritten, if any changed. Code, and
/// all else, stays as it is.
pub(super) fn rewrite_links(text: &str, rewrite: Rewrite<'_>) -> Option<String> {
    let (mut rewritten, mut copied, mut at) = (String::new(), 0, 0);
    while let Some(found) = text[at..].find(['\\', '`', ']', '<']) {
        let start = at + found;
        let rest = &text[start..];
        at = start + 1;
        if let Some(escaped) = rest.strip_prefix('\\') {
            at += escaped.chars().next().map_or(0, char::len_utf8);
        } else if rest.starts_with('`') {
            at = start + code_length(rest);
        } else if let Some(inner) = rest.strip_prefix('<') {
            // An autolink must be absolute, so it becomes an ordinary link.
            let url = destination(inner);
            at += url.len();
            if inner[url.len()..].starts_with('>')
                && url.contains(':')
                && let Some(link) = rewrite(url)
            {
                at += 1;
                rewritten.extend([&text[copied..start], "[", &link, "](", &link, ")"]);
                copied = at;
            }
        } else if let Some(after) = OPENINGS.iter().find_map(|open| rest.strip_prefix(open)) {
            let after = after.trim_start();
            let after = after.strip_prefix('<').unwrap_or(after);
            let (first, url) = (text.len() - after.len(), destination(after));
            at = first + url.len();
            if let Some(link) = Some(url)
                .filter(|url| !url.is_empty())
                .and_then(&mut *rewrite)
            {
                rewritten.extend([&text[copied..first], &link]);
                copied = at;
            }
        }
    }
    (copied > 0).then(|| rewritten + &text[copied..])
}

fn destination(text: &str) -> &str {
    let end = text.find(|c: char| c.is_whitespace() || matches!(c, ')' | '<' | '>'));
    &text[..end.unwrap_or(text.len())]
}

/// The length of the code that starts with the backticks here, or of those alone if none close it.
fn code_length(text: &str) -> usize {
    let (fence, rest) = text.split_at(text.len() - text.trim_start_matches('`').len());
    fence.len() + rest.find(fence).map_or(0, |end| end + fence.len())
}
