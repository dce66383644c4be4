//! Carries what is not content over from a document to its formatted twin.

use xmlparser::{ElementEnd, Token, Tokenizer};

use super::escape::with_line_feeds;
use super::tags::Tags;
use super::{SCHEMA_INSTANCE, Style};

/// A comment or a processing instruction.
struct Remark<'a> {
    text: &'a str,
    /// Whether it stands on the line of the tag before it.
    is_trailing: bool,
}

/// The start or the end of an element, with the remarks between it and the boundary before.
struct Boundary<'a> {
    kind: BoundaryKind<'a>,
    start: usize,
    /// Where the tag before it ends.
    last_end: usize,
    remarks: Vec<Remark<'a>>,
}

enum BoundaryKind<'a> {
    Start,
    End,
    /// The `/>` of the element with this name.
    Empty(&'a str),
    EndOfText,
}

fn boundaries(xml: &str) -> impl Iterator<Item = Boundary<'_>> {
    let mut tokens = Tokenizer::from(xml).map_while(Result::ok);
    let (mut tag_end, mut line_from, mut name, mut is_done) = (0, None, "", false);
    std::iter::from_fn(move || {
        let mut remarks = Vec::new();
        loop {
            let last_end = tag_end;
            let (kind, start) = match tokens.next() {
                None if std::mem::replace(&mut is_done, true) => return None,
                None => (BoundaryKind::EndOfText, xml.len()),
                Some(Token::ElementStart { span, .. }) => {
                    name = &span.as_str()[1..];
                    (BoundaryKind::Start, span.start())
                }
                Some(Token::ElementEnd { end, span }) => {
                    (tag_end, line_from) = (span.end(), Some(span.end()));
                    match end {
                        ElementEnd::Open => continue,
                        ElementEnd::Close(..) => (BoundaryKind::End, span.start()),
                        ElementEnd::Empty => (BoundaryKind::Empty(name), span.start()),
                    }
                }
                Some(Token::Comment { span, .. } | Token::ProcessingInstruction { span, .. }) => {
                    line_from = line_from
                        .filter(|from| !xml[*from..span.start()].contains('\n'))
                        .map(|_| span.end());
                    remarks.push(Remark {
                        text: span.as_str(),
                        is_trailing: line_from.is_some(),
                    });
                    continue;
                }
                Some(_) => continue,
            };
            return Some(Boundary {
                kind,
                start,
                last_end,
                remarks,
            });
        }
    })
}

/// `formatted`, with the comments, processing instructions and `xsi:schemaLocation` of `original`.
///
/// The two have the same elements in the same order, as strict reading makes sure. `margin` is the
/// indentation of their roots.
pub fn keep_comments(original: &str, formatted: String, style: Style, margin: &str) -> String {
    let formatted = with_schema_location(original, formatted);
    if !original.contains("<!--") && !original.contains("<?") {
        return formatted;
    }
    let (mut out, mut done) = (String::with_capacity(formatted.len()), 0);
    let mut copy_to = |out: &mut String, to: usize| {
        out.push_str(&formatted[done..to]);
        done = to;
    };
    let mut indent = margin;
    for (old, new) in boundaries(original).zip(boundaries(&formatted)) {
        let line = formatted[new.last_end..new.start].rsplit_once('\n');
        indent = match new.kind {
            BoundaryKind::Empty(_) => indent,
            _ => line.map_or(margin, |(_, indent)| indent),
        };
        // A narrative has kept its own.
        if old.remarks.is_empty() || !new.remarks.is_empty() {
            continue;
        }
        let deeper = matches!(new.kind, BoundaryKind::End | BoundaryKind::Empty(_));
        let new_line = |is_deeper: bool| match style {
            Style::Compact => String::new(),
            Style::Pretty => ["\n", indent, if is_deeper { "  " } else { "" }].concat(),
        };
        let is_prolog = new.last_end == 0 && matches!(new.kind, BoundaryKind::Start);
        match new.kind {
            BoundaryKind::Empty(_) => {
                copy_to(&mut out, new.start);
                out.push('>');
            }
            _ => copy_to(&mut out, new.last_end),
        }
        for remark in &old.remarks {
            let (before, after) = match remark.is_trailing {
                _ if is_prolog => (String::new(), new_line(false)),
                true if style == Style::Pretty => (" ".to_owned(), String::new()),
                _ => (new_line(deeper), String::new()),
            };
            out.extend([&*before, &with_line_feeds(remark.text), &after]);
        }
        if let BoundaryKind::Empty(name) = new.kind {
            out.extend([&*new_line(false), "</", name, ">"]);
            copy_to(&mut String::new(), new.start + "/>".len());
        }
    }
    copy_to(&mut out, formatted.len());
    out
}

fn with_schema_location(original: &str, mut formatted: String) -> String {
    let mut tags = Tags::new(original, Vec::new());
    let locations = tags.root().into_iter().flat_map(|_| &tags.attributes);
    let attributes: String = locations
        .filter(|attribute| tags.is_schema_location(attribute))
        .map(|attribute| {
            let value = with_line_feeds(&attribute.raw).replace('"', "&quot;");
            format!(" xsi:{}=\"{value}\"", attribute.local)
        })
        .collect();
    if let Some(end) = formatted.find('>').filter(|_| !attributes.is_empty()) {
        let end = formatted[..end].trim_end_matches('/').len();
        formatted.insert_str(
            end,
            &format!(" xmlns:xsi=\"{SCHEMA_INSTANCE}\"{attributes}"),
        );
    }
    formatted
}
