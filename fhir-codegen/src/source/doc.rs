//! Doc comments. A definition's text is never markup: it makes no link, HTML or doc test.

use std::fmt;

use super::WIDTH;

/// The paragraphs of a doc comment, as Markdown.
#[derive(Default)]
pub(crate) struct Doc(Vec<String>);

impl Doc {
    /// A paragraph of a definition's text.
    pub(crate) fn text(text: &str) -> Self {
        Self::default().and_text(text)
    }

    /// A paragraph of our own Markdown.
    pub(crate) fn markdown(markdown: impl Into<String>) -> Self {
        Self::default().and_markdown(markdown)
    }

    /// A paragraph that names an element by its id.
    pub(crate) fn element(id: &str) -> Self {
        let id = id.replace(
            |c: char| c == '`' || c.is_whitespace() || is_invisible(c),
            "",
        );
        Self::markdown(format!("The element `{id}`."))
    }

    pub(crate) fn and_text(mut self, text: &str) -> Self {
        let text = without_links(text).replace(is_invisible, " ");
        let mut words: Vec<String> = text.split_whitespace().map(escape).collect();
        words.retain(|word| !word.is_empty());
        if let Some(first) = words.first_mut() {
            *first = without_block_marker(first);
            let mut paragraph = words.join(" ");
            if !paragraph.ends_with(['.', '?', '!', ':']) {
                paragraph.push('.');
            }
            self.0.push(paragraph);
        }
        self
    }

    pub(crate) fn and_markdown(mut self, markdown: impl Into<String>) -> Self {
        self.0.push(markdown.into());
        self
    }

    pub(super) fn write(&self, f: &mut fmt::Formatter<'_>, indent: &str) -> fmt::Result {
        for (index, paragraph) in self.0.iter().enumerate() {
            if index > 0 {
                writeln!(f, "{indent}///")?;
            }
            let mut line = String::new();
            for word in paragraph.split(' ') {
                // A line that starts with a sign or a digit could open a list or a quote.
                let may_start_line = word.starts_with(char::is_alphabetic);
                let is_full = indent.len() + 4 + line.chars().chain(word.chars()).count() > WIDTH;
                if is_full && may_start_line && !line.is_empty() {
                    writeln!(f, "{indent}///{line}")?;
                    line.clear();
                }
                line.push(' ');
                line.push_str(word);
            }
            writeln!(f, "{indent}///{line}")?;
        }
        Ok(())
    }
}

impl fmt::Display for Doc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, "")
    }
}

/// The text up to the end of its first sentence or line.
pub(crate) fn first_sentence(text: &str) -> &str {
    let line = text.trim().lines().next().unwrap_or_default();
    let is_end = |at: &usize| {
        let (before, after) = line.split_at(*at);
        let is_abbreviation = ["e.g", "i.e", "E.g", "I.e", "vs", "etc", "U.S"]
            .iter()
            .any(|short| before.ends_with(short));
        let is_in_brackets =
            before.matches(['(', '[']).count() > before.matches([')', ']']).count();
        !is_abbreviation && !is_in_brackets && after.starts_with(". ")
    };
    let mut stops = line.match_indices('.').map(|(at, _)| at);
    stops.find(is_end).map_or(line, |at| &line[..=at])
}

/// Control characters, and those that change the direction of text, which rustc refuses.
fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{ad}')
}

/// Replaces each `[text](target)` by its text: the targets are relative to another site.
fn without_links(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, after)) = text.split_once("](") {
        let (Some((before, label)), Some((_, rest))) =
            (before.rsplit_once('['), after.split_once(')'))
        else {
            break;
        };
        plain.push_str(before);
        plain.push_str(label);
        text = rest;
    }
    plain + text
}

fn escape(word: &str) -> String {
    let word = word.replace('`', "");
    if word.contains("://") {
        let url = word.trim_end_matches(['.', ',', ';', ')']);
        let (open, url) = url.strip_prefix('(').map_or(("", url), |url| ("(", url));
        return format!("{open}`{url}`{}", &word[open.len() + url.len()..]);
    }
    let mut escaped = String::new();
    for c in word.chars() {
        if matches!(c, '\\' | '[' | ']' | '<' | '>' | '*' | '_' | '~') {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

/// Escapes what would make a paragraph a heading or a list.
fn without_block_marker(word: &str) -> String {
    let after_digits = word.trim_start_matches(|c: char| c.is_ascii_digit());
    if word.starts_with(['#', '-', '+', '=', '|']) {
        format!("\\{word}")
    } else if matches!(after_digits, "." | ")") {
        word.replace(after_digits, &format!("\\{after_digits}"))
    } else {
        word.to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn markdown(text: &str) -> String {
        Doc::text(text).0.concat()
    }

    #[test]
    fn text_makes_no_markup() {
        assert_eq!(markdown("See [this](a.html), a[0]"), r"See this, a\[0\].");
        assert_eq!(markdown("<b>\n```\npanic!()\n```"), r"\<b\> panic!().");
        assert_eq!(markdown("# at (http://a.b/c)."), r"\# at (`http://a.b/c`).");
        assert_eq!(markdown("1. a\u{202e}b"), r"1\. a b.");
    }

    #[test]
    fn an_abbreviation_does_not_end_a_sentence() {
        assert_eq!(first_sentence("A, e.g. b. More."), "A, e.g. b.");
    }
}
