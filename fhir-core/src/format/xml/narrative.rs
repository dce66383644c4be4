//! A narrative is an element of the document in XML, and a string in the typed value.

use std::borrow::Cow;
use std::ops::Range;

use super::XHTML;
use super::escape::with_line_feeds;
use super::tags::{Binding, Event, Tag, Tags, is_same};
use crate::format::fault::{Scan, Stop};

/// XML reads a carriage return as a line feed, unless it is a reference. Other writers spell that
/// reference `&#13;` or `&#xD;`, so those can stay as they are, and this one alone is turned back.
const CARRIAGE_RETURN: &str = "&#013;";

/// What a narrative takes from the elements around it.
#[derive(Default)]
struct Inheritance<'a> {
    /// The outer declarations that it uses.
    bindings: Vec<Binding<'a>>,
    /// Where an outer prefix for XHTML stands in a tag, with its colon.
    prefixes: Vec<Range<usize>>,
    /// Whether the default namespace is anything but XHTML's at some place where that matters.
    needs_prefixes: bool,
}

impl<'a> Inheritance<'a> {
    /// Notes what the last tag uses of the first `outer` bindings. True if its prefix is one for XHTML.
    #[inline]
    fn note(&mut self, tags: &Tags<'a>, tag: Tag<'a>, outer: usize) -> bool {
        let inherited = |prefix| {
            let index = tags.binding(prefix).filter(|index| *index < outer)?;
            Some(tags.bindings[index])
        };
        let prefixes = tags.attributes.iter().map(|attribute| attribute.prefix);
        let prefixes = prefixes.filter(|prefix| !prefix.is_empty());
        for binding in prefixes.chain([tag.prefix]).filter_map(inherited) {
            let is_known = |known: &Binding<'_>| is_same(known.prefix, binding.prefix);
            if !self.bindings.iter().any(is_known) {
                self.bindings.push(binding);
            }
        }
        if tag.prefix.is_empty() {
            self.needs_prefixes |= tag.namespace != XHTML;
            return false;
        }
        let default = tags.binding("").filter(|index| *index >= outer);
        self.needs_prefixes |= default.is_some_and(|index| tags.bindings[index].namespace != XHTML)
            || tags.attributes.iter().any(|it| it.prefix == tag.prefix);
        tag.namespace == XHTML && inherited(tag.prefix).is_some()
    }
}

/// Reads the element that has just started, as XHTML that stands by itself.
///
/// It keeps its spelling. If it uses a prefix that is declared outside, it gets that declaration, or
/// for XHTML loses the prefix, which a browser would not understand.
pub(super) fn read<'a>(tags: &mut Tags<'a>, root: Tag<'a>) -> Scan<Cow<'a, str>> {
    let (depth, outer) = (tags.depth(), tags.outer_bindings());
    let declares_default = tags.binding("") >= Some(outer);
    let mut inheritance = Inheritance::default();
    // The depth and the prefix's length of each open element whose prefix may be dropped.
    let mut prefixed: Vec<(usize, usize)> = Vec::new();
    let mut event = Event::Start(root);
    let mut tag_end = 0;
    loop {
        match event {
            Event::Start(tag) => {
                if inheritance.note(tags, tag, outer) {
                    let length = tag.prefix.len() + 1;
                    inheritance.prefixes.push(tag.at + 1..tag.at + 1 + length);
                    prefixed.push((tags.depth(), length));
                }
                tag_end = tags.at;
            }
            Event::End => {
                if let Some((_, length)) = prefixed.pop_if(|(depth, _)| *depth > tags.depth())
                    && tags.at != tag_end
                {
                    let start = tags.text[..tags.at].rfind("</").ok_or(Stop)? + 2;
                    inheritance.prefixes.push(start..start + length);
                }
                if tags.depth() < depth {
                    break;
                }
            }
            Event::Text(_) => {}
        }
        event = tags.next()?;
    }
    let text = &tags.text[root.at..tags.at];
    if inheritance.bindings.is_empty() && !text.contains('\r') && !text.contains(CARRIAGE_RETURN) {
        return Ok(text.into());
    }
    let text = with_line_feeds(&inheritance.applied(text, root, declares_default)).into_owned();
    Ok(with_carriage_returns(text).into())
}

impl Inheritance<'_> {
    /// `text`, the element `root`, with nothing left that depends on its surroundings.
    #[cold]
    fn applied(mut self, text: &str, root: Tag<'_>, declares_default: bool) -> String {
        if self.needs_prefixes {
            self.prefixes.clear();
        } else if !self.prefixes.is_empty() {
            self.bindings.retain(|binding| binding.namespace != XHTML);
            let (prefix, namespace) = ("", XHTML);
            self.bindings
                .extend((!declares_default).then_some(Binding { prefix, namespace }));
        }
        let (mut whole, mut from) = (String::with_capacity(text.len() + 64), 0);
        for prefix in &self.prefixes {
            whole += &text[from..prefix.start - root.at];
            from = prefix.end - root.at;
        }
        whole += &text[from..];
        let declaration = |Binding { prefix, namespace }: &Binding<'_>| {
            let colon = if prefix.is_empty() { "" } else { ":" };
            let namespace = namespace.replace('"', "&quot;");
            format!(" xmlns{colon}{prefix}=\"{namespace}\"")
        };
        let name_end = whole.find([' ', '\t', '\r', '\n', '/', '>']);
        let declarations: String = self.bindings.iter().map(declaration).collect();
        whole.insert_str(name_end.unwrap_or(whole.len()), &declarations);
        whole
    }
}

/// Replaces `from` with `to` in the characters of well-formed XML, and not in its markup.
fn replaced_in_text(xml: &str, from: &str, to: &str) -> String {
    let (mut out, mut done) = (String::with_capacity(xml.len()), 0);
    for token in xmlparser::Tokenizer::from(xml).map_while(Result::ok) {
        if let xmlparser::Token::Text { text } = token {
            out += &xml[done..text.start()];
            out += &text.replace(from, to);
            done = text.end();
        }
    }
    out + &xml[done..]
}

fn with_carriage_returns(text: String) -> String {
    match text.contains(CARRIAGE_RETURN) {
        true => replaced_in_text(&text, CARRIAGE_RETURN, "\r"),
        false => text,
    }
}

/// Appends a narrative as the element `name`. The error says why it cannot be one.
pub(super) fn append(out: &mut String, name: &str, text: &str) -> Result<(), String> {
    let mut tags = Tags::new(text, Vec::new());
    let shape = || format!("must be one element, <{name} xmlns=\"{XHTML}\">…</{name}>");
    let mut check = || {
        let root = tags.root()?;
        // An element with no namespace would fall into FHIR's.
        let mut is_unbound = tags.binding(root.prefix).is_none();
        while tags.depth() > 0 {
            if let Event::Start(tag) = tags.next()? {
                is_unbound |= tag.namespace.is_empty() && tags.binding("").is_none();
            }
        }
        Ok((root, is_unbound))
    };
    match check() {
        Ok((root, _)) if root.local != name => return Err(shape()),
        Ok((root, _)) if root.at != 0 || tags.at != text.len() => {
            return Err(shape() + ", with nothing around it, not even white space");
        }
        Ok((_, true)) => return Err(shape() + ", and declare its namespace"),
        Ok(_) => {}
        Err(Stop) => {
            let cause = tags.fault.filter(|_| text.starts_with('<'));
            return Err(cause.map_or_else(shape, |cause| {
                let found = cause.found.map(crate::base::shortened);
                let found = found.map(|found| format!("\"{found}\" "));
                let (found, cause) = (found.unwrap_or_default(), cause.message);
                format!("is not well-formed XML: {found}{cause}")
            }));
        }
    }
    match memchr::memchr(b'\r', text.as_bytes()) {
        Some(_) => out.push_str(&replaced_in_text(text, "\r", CARRIAGE_RETURN)),
        None => out.push_str(text),
    }
    Ok(())
}
