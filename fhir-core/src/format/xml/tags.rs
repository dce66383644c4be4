//! Well-formed XML as tags and text.
//!
//! The tokenizer checks each token. This adds what it leaves to its caller: nesting, namespaces,
//! references and repeated attributes.

use std::collections::HashSet;

use xmlparser::{ElementEnd, StrSpan, StreamError, TextPos, Token, Tokenizer};

use super::escape::{self, BadReference};
use super::{FHIR, SCHEMA_INSTANCE, XHTML};
use crate::format::fault::{Scan, Stop, without_mark};

/// A prefix is looked for among all that are in scope, so their number is bounded.
const MOST_NAMESPACES: usize = 256;
const XML: &str = "http://www.w3.org/XML/1998/namespace";
const CUT_OFF: &str = "the text ends too early: it may have been cut off";
pub(crate) const LATE_DECLARATION: &str =
    "the XML declaration must be the very start of the text: remove what is before it";
const DOCTYPE: &str = "FHIR's XML must not have a DOCTYPE: remove it";

/// Why a text is not XML.
pub(super) struct Malformed<'a> {
    pub at: usize,
    pub found: Option<&'a str>,
    pub message: &'static str,
}

pub(super) enum Event<'a> {
    Start(Tag<'a>),
    /// An element ends. For `<a/>` this follows its start.
    End,
    /// Characters, or a CDATA section, as they are written.
    Text(StrSpan<'a>),
}

/// The start of an element. Its attributes are in [`Tags::attributes`] until the next one starts.
#[derive(Clone, Copy)]
pub(super) struct Tag<'a> {
    /// The offset of the `<`.
    pub at: usize,
    pub prefix: &'a str,
    pub local: &'a str,
    /// Empty where there is none.
    pub namespace: &'a str,
}

#[derive(Clone, Copy)]
pub(super) struct Attribute<'a> {
    pub at: usize,
    /// With its prefix.
    pub name: &'a str,
    pub prefix: &'a str,
    pub local: &'a str,
    /// The text between the quotes.
    pub raw: StrSpan<'a>,
    pub needs_decoding: bool,
}

/// A declaration of a namespace. The default one has an empty prefix.
#[derive(Clone, Copy)]
pub(super) struct Binding<'a> {
    pub prefix: &'a str,
    pub namespace: &'a str,
}

struct OpenElement<'a> {
    /// With its prefix.
    name: &'a str,
    /// The number of bindings outside it.
    outer_bindings: usize,
}

pub(super) struct Tags<'a> {
    pub text: &'a str,
    tokens: Tokenizer<'a>,
    /// Those of the last tag, without its declarations of namespaces.
    pub attributes: Vec<Attribute<'a>>,
    pub bindings: Vec<Binding<'a>>,
    open: Vec<OpenElement<'a>>,
    /// Whether the last tag ended with `/>`, and its end is still to be given.
    is_empty: bool,
    /// The end of the last token.
    pub at: usize,
    pub fault: Option<Malformed<'a>>,
}

/// Names are short and often empty, and on some processors `memcmp` is very slow on a dangling pointer.
#[inline]
pub(super) fn is_same(a: &str, b: &str) -> bool {
    a.len() == b.len() && (a.is_empty() || a == b)
}

impl<'a> Tags<'a> {
    /// Starts on `text`, around which `bindings` are in scope.
    pub fn new(text: &'a str, bindings: Vec<Binding<'a>>) -> Self {
        Self {
            text,
            tokens: Tokenizer::from(text),
            attributes: Vec::new(),
            bindings,
            open: Vec::new(),
            is_empty: false,
            at: text.len() - without_mark(text).len(),
            fault: None,
        }
    }

    #[cold]
    pub fn fail(&mut self, at: usize, found: Option<&'a str>, message: &'static str) -> Stop {
        self.fault = Some(Malformed { at, found, message });
        Stop
    }

    /// Passes the prolog.
    pub fn root(&mut self) -> Scan<Tag<'a>> {
        let rest = self.text[self.at..].trim_ascii_start();
        let at = self.text.len() - rest.len();
        match rest.as_bytes() {
            [] => Err(self.fail(at, None, "the text is empty: expected XML")),
            [b'{' | b'[', ..] => {
                Err(self.fail(at, None, "this is JSON, not XML: read it with `from_json`"))
            }
            _ => match self.next()? {
                Event::Start(tag) => Ok(tag),
                _ => Err(self.fail(at, None, "expected an element")),
            },
        }
    }

    /// Passes what follows the root element.
    pub fn finish(&mut self) -> Scan<()> {
        match self.tokens.find_map(Result::err) {
            Some(error) => Err(self.refuse(error, true)),
            None => Ok(()),
        }
    }

    /// The number of elements that are open.
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    /// The number of bindings that were declared outside the innermost open element.
    pub fn outer_bindings(&self) -> usize {
        self.open.last().map_or(0, |open| open.outer_bindings)
    }

    /// Whether the last tag was as in `<a/>`, so that the next event ends it.
    pub fn is_at_end(&self) -> bool {
        self.is_empty
    }

    /// Passes the rest of the innermost open element.
    pub fn skip(&mut self) -> Scan<()> {
        let depth = self.depth();
        while self.depth() >= depth {
            self.next()?;
        }
        Ok(())
    }

    /// The next event. Comments and processing instructions are passed over.
    #[inline]
    pub fn next(&mut self) -> Scan<Event<'a>> {
        if self.is_empty {
            self.is_empty = false;
            return Ok(self.close());
        }
        loop {
            match self.token()? {
                Token::ElementStart {
                    prefix,
                    local,
                    span,
                } => return self.start(prefix.as_str(), local.as_str(), span),
                Token::ElementEnd { span, .. } => return self.end(span),
                Token::Text { text } => {
                    self.references(text)?;
                    return Ok(Event::Text(text));
                }
                Token::Cdata { span, .. } => return Ok(Event::Text(span)),
                Token::DtdStart { span, .. } | Token::EmptyDtd { span, .. } => {
                    return Err(self.fail(span.start(), None, DOCTYPE));
                }
                _ => {}
            }
        }
    }

    #[inline(always)]
    fn token(&mut self) -> Scan<Token<'a>> {
        match self.tokens.next() {
            Some(Ok(token)) => Ok(token),
            Some(Err(error)) => Err(self.refuse(error, false)),
            None => Err(self.fail(self.text.trim_ascii_end().len(), None, CUT_OFF)),
        }
    }

    #[inline]
    fn start(&mut self, prefix: &'a str, local: &'a str, span: StrSpan<'a>) -> Scan<Event<'a>> {
        let (at, name) = (span.start(), &span.as_str()[1..]);
        self.open.push(OpenElement {
            name,
            outer_bindings: self.bindings.len(),
        });
        self.attributes.clear();
        let mut has_prefixes = false;
        loop {
            match self.token()? {
                Token::Attribute {
                    prefix,
                    local,
                    value,
                    span,
                } => {
                    let attribute = Attribute {
                        at: span.start(),
                        name: &self.text[span.start()..local.end()],
                        prefix: prefix.as_str(),
                        local: local.as_str(),
                        raw: value,
                        needs_decoding: escape::needs_decoding(&value),
                    };
                    if attribute.needs_decoding {
                        self.references(value)?;
                    }
                    if attribute.name == "xmlns" || attribute.prefix == "xmlns" {
                        self.declare(attribute)?;
                    } else {
                        has_prefixes |= attribute.name.len() != attribute.local.len();
                        self.attributes.push(attribute);
                    }
                }
                Token::ElementEnd { end, span } => {
                    (self.is_empty, self.at) = (matches!(end, ElementEnd::Empty), span.end());
                    break;
                }
                _ => {}
            }
        }
        if has_prefixes || self.attributes.len() > 1 {
            self.check_attributes()?;
        }
        Ok(Event::Start(Tag {
            at,
            prefix,
            local,
            namespace: self.resolve(prefix, at, name.len() == local.len())?,
        }))
    }

    #[inline]
    fn end(&mut self, span: StrSpan<'a>) -> Scan<Event<'a>> {
        let name = span.as_str().get(2..span.len() - 1).unwrap_or_default();
        let open = self.open.last().map(|open| open.name);
        if open != Some(name.trim_ascii_end()) {
            let message = "is the element that must be closed here, and this tag closes another";
            return Err(self.fail(span.start(), open, message));
        }
        self.at = span.end();
        Ok(self.close())
    }

    #[inline]
    fn close(&mut self) -> Event<'a> {
        if let Some(open) = self.open.pop() {
            self.bindings.truncate(open.outer_bindings);
        }
        Event::End
    }

    /// The index of the binding that gives `prefix` its meaning here.
    #[inline]
    pub fn binding(&self, prefix: &str) -> Option<usize> {
        self.bindings
            .iter()
            .rposition(|binding| is_same(binding.prefix, prefix))
    }

    /// `is_plain` says that the name has no colon.
    #[inline]
    fn resolve(&mut self, prefix: &'a str, at: usize, is_plain: bool) -> Scan<&'a str> {
        match self.binding(prefix) {
            _ if !is_plain && prefix.is_empty() => {
                Err(self.fail(at, None, "a name must not start with a colon"))
            }
            Some(index) => Ok(self.bindings[index].namespace),
            None if is_plain => Ok(""),
            None if prefix == "xml" => Ok(XML),
            None => Err(self.fail(at, Some(prefix), "is a prefix that no `xmlns:` declares")),
        }
    }

    /// Whether an attribute of the last tag says where a schema is, which is not content.
    pub fn is_schema_location(&self, attribute: &Attribute<'_>) -> bool {
        let is_bound = |index: usize| self.bindings[index].namespace == SCHEMA_INSTANCE;
        matches!(
            attribute.local,
            "schemaLocation" | "noNamespaceSchemaLocation"
        ) && !attribute.prefix.is_empty()
            && self.binding(attribute.prefix).is_some_and(is_bound)
    }

    #[inline(never)]
    fn declare(&mut self, attribute: Attribute<'a>) -> Scan<()> {
        let Attribute { at, name, raw, .. } = attribute;
        let prefix = name.strip_prefix("xmlns:").unwrap_or_default();
        let mut decoded = String::new();
        let value = match attribute.needs_decoding {
            true => escape::decode(&raw, &mut decoded),
            false => raw.as_str(),
        };
        let mut known = [FHIR, XHTML, SCHEMA_INSTANCE].into_iter();
        let namespace = known.find(|known| *known == value).unwrap_or(raw.as_str());
        let problem = if self.binding(prefix) >= Some(self.outer_bindings()) {
            "is an attribute that stands twice in one tag"
        } else if self.bindings.len() >= MOST_NAMESPACES {
            "is one declaration too many: at most 256 namespaces may be in scope"
        } else if !prefix.is_empty() && namespace.is_empty() {
            "must name a namespace"
        } else if prefix == "xmlns" || (prefix == "xml") != (namespace == XML) {
            "declares a prefix or a namespace that XML reserves"
        } else {
            self.bindings.push(Binding { prefix, namespace });
            return Ok(());
        };
        Err(self.fail(at, Some(name), problem))
    }

    #[inline(never)]
    fn check_attributes(&mut self) -> Scan<()> {
        /// Up to this many attributes are quicker to compare than to hash.
        const FEW: usize = 8;
        let mut seen = HashSet::new();
        for index in 0..self.attributes.len() {
            let Attribute {
                at,
                name,
                prefix,
                local,
                ..
            } = self.attributes[index];
            let is_repeat = if name.len() != local.len() {
                !seen.insert((self.resolve(prefix, at, false)?, local))
            } else if self.attributes.len() > FEW {
                !seen.insert(("", local))
            } else {
                self.attributes[..index].iter().any(|it| it.name == name)
            };
            if is_repeat {
                let message = "is an attribute that stands twice in one tag";
                return Err(self.fail(at, Some(name), message));
            }
        }
        Ok(())
    }

    #[inline]
    fn references(&mut self, text: StrSpan<'a>) -> Scan<()> {
        let mut rest = text.as_str();
        while let Some(at) = memchr::memchr(b'&', rest.as_bytes()) {
            rest = &rest[at..];
            let (found, message) = match escape::reference(rest) {
                Ok((_, length)) => {
                    rest = &rest[length..];
                    continue;
                }
                Err(BadReference::Entity(name)) => (
                    Some(name),
                    "is an entity that XML does not define: write the character itself, or its number",
                ),
                Err(BadReference::Character(number)) => {
                    (Some(number), "is not a character that XML allows")
                }
                Err(BadReference::Ampersand) => (None, "an & starts no reference: write &amp;"),
            };
            return Err(self.fail(text.end() - rest.len(), found, message));
        }
        Ok(())
    }

    /// Words the tokenizer's error, whose own message may quote the data.
    #[cold]
    fn refuse(&mut self, error: xmlparser::Error, is_after_root: bool) -> Stop {
        use xmlparser::Error as E;
        let start = self.offset(error.pos());
        let rest = &self.text[start..];
        let starts = |start: &str| {
            let head = rest.get(..start.len());
            head.is_some_and(|head| head.eq_ignore_ascii_case(start))
        };
        let (cause, usual) = match error {
            _ if starts("<!DOCTYPE") => (None, DOCTYPE),
            E::InvalidDeclaration(cause, _) => (
                Some(cause),
                "the declaration must be as in <?xml version=\"1.0\" encoding=\"UTF-8\"?>",
            ),
            E::InvalidComment(cause, _) => (Some(cause), "a comment must not hold `--`"),
            E::InvalidPI(cause, _) => (Some(cause), "this processing instruction is broken"),
            E::InvalidElement(cause, _) => {
                (Some(cause), "this is not a tag: in text, write < as &lt;")
            }
            E::InvalidAttribute(cause, _) => (
                Some(cause),
                "expected `>`, `/>` or an attribute, as in value=\"…\" with straight quotes",
            ),
            E::InvalidCdata(cause, _) => (Some(cause), "this CDATA section is broken"),
            E::InvalidCharData(cause, _) => (Some(cause), "text must not hold `]]>`: write ]]&gt;"),
            _ if starts("<?xml ") && !is_after_root => (None, LATE_DECLARATION),
            _ if is_after_root => (
                None,
                "something follows the root element: put several resources in a Bundle",
            ),
            _ if rest.len() < "<![CDATA[".len() && rest.starts_with('<') => (None, CUT_OFF),
            _ => (None, "expected an element"),
        };
        let (at, message) = match cause {
            Some(StreamError::UnexpectedEndOfStream) => (start, CUT_OFF),
            Some(StreamError::NonXmlChar(_, at)) => (
                self.offset(at),
                "a control character stands here, which XML does not allow",
            ),
            Some(StreamError::InvalidChar(b'<', b'"' | b'\'', at)) => (
                self.offset(at),
                "a < stands in an attribute's value: close its quotes, or write &lt;",
            ),
            Some(StreamError::InvalidString(_, at)) if self.offset(at) == self.text.len() => {
                (start, CUT_OFF)
            }
            Some(
                StreamError::InvalidChar(_, _, at)
                | StreamError::InvalidQuote(_, at)
                | StreamError::InvalidSpace(_, at),
            ) => (self.offset(at), usual),
            _ => (start, usual),
        };
        self.fail(at, None, message)
    }

    fn offset(&self, position: TextPos) -> usize {
        let mut line_ends = memchr::memchr_iter(b'\n', self.text.as_bytes());
        let line = match (position.row as usize).checked_sub(2) {
            Some(earlier) => line_ends.nth(earlier).map_or(0, |end| end + 1),
            None => 0,
        };
        let mut starts = self.text[line..].char_indices().map(|(at, _)| line + at);
        let column = (position.col as usize).saturating_sub(1);
        starts.nth(column).unwrap_or(self.text.len())
    }
}
