//! White space in well-formed JSON.

use super::scanner::Scanner;

/// Each string whole, and each other character by itself.
fn tokens(json: &str) -> impl Iterator<Item = &str> {
    let mut scanner = Scanner::new(json, 0);
    std::iter::from_fn(move || {
        let (first, start) = (scanner.peek(), scanner.at);
        if first != b'"' {
            scanner.at += scanner.rest().chars().next()?.len_utf8();
        } else if scanner.string().is_err() {
            scanner.at = json.len();
        }
        json.get(start..scanner.at)
    })
}

/// `json` with no white space between its tokens.
pub fn compact(json: &str) -> String {
    tokens(json).collect()
}

/// `json` with each member and item on its own line, indented by two spaces for each level.
pub fn indent(json: &str) -> String {
    let mut out = String::with_capacity(json.len() * 2);
    let (mut depth, mut just_opened) = (0_usize, false);
    for token in tokens(json) {
        let closes = matches!(token, "}" | "]");
        depth = depth.saturating_sub(closes.into());
        if closes != just_opened {
            new_line(&mut out, depth);
        }
        out.push_str(token);
        just_opened = matches!(token, "{" | "[");
        depth += usize::from(just_opened);
        match token {
            "," => new_line(&mut out, depth),
            ":" => out.push(' '),
            _ => {}
        }
    }
    out
}

fn new_line(out: &mut String, depth: usize) {
    out.push('\n');
    out.extend(std::iter::repeat_n("  ", depth));
}
