//! Reads a narrative's XHTML once, and lists what is wrong with it.

use xmlparser::{ElementEnd, Reference, Stream, Token, Tokenizer};

use super::link::Link;
use super::vocabulary;
use crate::format::xml::XHTML;

/// One thing that is wrong with a narrative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NarrativeFault<'t> {
    /// Not XML, at this row and column. Nothing after it was read.
    Syntax(u32, u32),
    Unclosed(&'t str),
    NoRoot,
    Root(&'t str),
    Namespace(Option<&'t str>),
    Doctype,
    Instruction,
    Entity(&'t str),
    Ampersand,
    RepeatedAttribute(&'t str),
    Element(&'t str),
    Attribute(&'t str),
    Script,
    BlockInParagraph(&'t str),
    Blank,
}

/// A narrative that is wrong in more ways than this is not read further.
const MOST_FAULTS: usize = 16;

/// The distinct faults of `text`, in the order in which they stand.
pub(super) fn faults(text: &str) -> Vec<NarrativeFault<'_>> {
    read(text).0
}

/// The faults, and the links that need a closer look.
pub(super) fn read(text: &str) -> (Vec<NarrativeFault<'_>>, Vec<Link<'_>>) {
    let mut reader = XhtmlReader {
        text,
        ..XhtmlReader::default()
    };
    if let Err(fault) = reader.read() {
        reader.note(fault);
    }
    (reader.faults, reader.links)
}

/// A qualified name as it is written, and its part after the prefix.
#[derive(Clone, Copy)]
struct QualifiedName<'t> {
    whole: &'t str,
    local: &'t str,
}

impl QualifiedName<'_> {
    /// Nearly every prefix is empty, and on some processors `memcmp` is very slow on a dangling pointer.
    fn has_prefix(self, wanted: &str) -> bool {
        prefix(self).bytes().eq(wanted.bytes())
    }
}

#[derive(Default)]
struct XhtmlReader<'t> {
    text: &'t str,
    faults: Vec<NarrativeFault<'t>>,
    links: Vec<Link<'t>>,
    open: Vec<QualifiedName<'t>>,
    /// The attributes of the tag being read.
    attributes: Vec<&'t str>,
    paragraphs: usize,
    has_root: bool,
    has_namespace: bool,
    has_content: bool,
}

impl<'t> XhtmlReader<'t> {
    fn note(&mut self, fault: NarrativeFault<'t>) {
        if !self.faults.contains(&fault) {
            self.faults.push(fault);
        }
    }

    /// The tokenizer checks the syntax of each token. Nesting, repeated attributes, namespaces and
    /// entities are left to its caller.
    fn read(&mut self) -> Result<(), NarrativeFault<'t>> {
        for token in Tokenizer::from(self.text) {
            if self.faults.len() >= MOST_FAULTS {
                return Ok(());
            }
            match token.map_err(|error| NarrativeFault::Syntax(error.pos().row, error.pos().col))? {
                Token::ElementStart { local, span, .. } => self.start(QualifiedName {
                    whole: span.as_str().trim_start_matches('<'),
                    local: local.as_str(),
                }),
                Token::Attribute {
                    prefix,
                    local,
                    value,
                    span,
                } => {
                    let whole = self.text.get(span.start()..local.end()).unwrap_or_default();
                    self.attribute(whole, prefix.as_str(), local.as_str(), value.as_str());
                }
                Token::ElementEnd { end, .. } => self.end(end)?,
                Token::Text { text } => {
                    self.has_content = self.has_content || !is_blank(text.as_str());
                    self.entities(text.as_str());
                }
                Token::Cdata { text, .. } => self.has_content |= !is_blank(text.as_str()),
                Token::Comment { .. } | Token::Declaration { .. } => {}
                Token::ProcessingInstruction { .. } => self.note(NarrativeFault::Instruction),
                Token::DtdStart { .. }
                | Token::EmptyDtd { .. }
                | Token::EntityDeclaration { .. }
                | Token::DtdEnd { .. } => return Err(NarrativeFault::Doctype),
            }
        }
        match self.open.last() {
            Some(name) => Err(NarrativeFault::Unclosed(name.whole)),
            None if !self.has_root => Err(NarrativeFault::NoRoot),
            None if !self.has_content => Err(NarrativeFault::Blank),
            None => Ok(()),
        }
    }

    fn start(&mut self, name: QualifiedName<'t>) {
        // A prefix can only be the root's, which is known to stand for XHTML.
        let foreign = self
            .open
            .first()
            .is_some_and(|root| !root.has_prefix(prefix(name)));
        if !self.has_root && name.local != "div" {
            self.note(NarrativeFault::Root(name.whole));
        } else if foreign || !vocabulary::allows_element(name.local) {
            self.note(NarrativeFault::Element(name.whole));
        } else if self.paragraphs > 0 && vocabulary::is_block(name.local) {
            self.note(NarrativeFault::BlockInParagraph(name.local));
        }
        self.has_root = true;
        self.paragraphs += usize::from(name.local == "p");
        self.attributes.clear();
        self.open.push(name);
    }

    fn attribute(&mut self, whole: &'t str, attribute_prefix: &str, local: &str, value: &'t str) {
        self.entities(value);
        let declared = match (attribute_prefix, local) {
            ("", "xmlns") => Some(""),
            ("xmlns", declared) => Some(declared),
            _ => None,
        };
        if declared.is_some_and(|declared| {
            !self
                .open
                .first()
                .is_some_and(|root| root.has_prefix(declared))
        }) {
            // A prefix that is declared and never used does no harm.
            return;
        }
        if self.attributes.contains(&whole) {
            return self.note(NarrativeFault::RepeatedAttribute(whole));
        }
        self.attributes.push(whole);
        if declared.is_some() {
            self.has_namespace = true;
            if value != XHTML {
                self.note(NarrativeFault::Namespace(Some(value)));
            }
        } else if !vocabulary::allows_attribute(attribute_prefix, local) {
            self.note(NarrativeFault::Attribute(whole));
        } else if vocabulary::holds_url(local) && is_script(value) {
            self.note(NarrativeFault::Script);
        } else if matches!(local, "href" | "src") {
            let is_image =
                local == "src" && self.open.last().is_some_and(|name| name.local == "img");
            self.has_content |= is_image;
            let link = Link {
                url: value,
                is_image,
            };
            self.links.extend(link.needs_check().then_some(link));
        }
    }

    fn end(&mut self, end: ElementEnd<'t>) -> Result<(), NarrativeFault<'t>> {
        if !self.has_namespace {
            self.has_namespace = true;
            self.note(NarrativeFault::Namespace(None));
        }
        if matches!(end, ElementEnd::Open) {
            return Ok(());
        }
        let open = self.open.pop().ok_or(NarrativeFault::NoRoot)?;
        self.paragraphs -= usize::from(open.local == "p");
        match end {
            ElementEnd::Close(closed_prefix, local)
                if !open.has_prefix(closed_prefix.as_str()) || local.as_str() != open.local =>
            {
                Err(NarrativeFault::Unclosed(open.whole))
            }
            _ => Ok(()),
        }
    }

    fn entities(&mut self, mut text: &'t str) {
        while let Some(rest) = text.find('&').and_then(|at| text.get(at..)) {
            match Stream::from(rest).consume_reference() {
                Ok(Reference::Char(_)) => {}
                Ok(Reference::Entity(name)) => self.note(NarrativeFault::Entity(name)),
                Err(_) => self.note(NarrativeFault::Ampersand),
            }
            if self.faults.len() >= MOST_FAULTS {
                return;
            }
            text = rest.get(1..).unwrap_or_default();
        }
    }
}

fn prefix(name: QualifiedName<'_>) -> &str {
    let length = name
        .whole
        .len()
        .saturating_sub(name.local.len() + ":".len());
    name.whole.get(..length).unwrap_or_default()
}

fn is_blank(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_whitespace())
}

/// Whether a browser would run `url`. It decodes character references, and drops white space and
/// control characters, before it looks at the scheme.
fn is_script(url: &str) -> bool {
    let mut start = [0; 16];
    let mut length = 0;
    let mut rest = url;
    while let (Some(mut next), Some(slot)) = (rest.chars().next(), start.get_mut(length)) {
        let mut used = next.len_utf8();
        if next == '&' {
            let mut stream = Stream::from(rest);
            if let Ok(Reference::Char(decoded)) = stream.consume_reference() {
                (next, used) = (decoded, stream.pos());
            }
        }
        if next > ' ' {
            *slot = u8::try_from(next).unwrap_or(b'?').to_ascii_lowercase();
            length += 1;
        }
        rest = rest.get(used..).unwrap_or_default();
    }
    let scripts: [&[u8]; 3] = [b"javascript:", b"vbscript:", b"data:text/html"];
    scripts.iter().any(|script| start.starts_with(script))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(content: &str, expected: &[NarrativeFault<'_>]) {
        let text = format!("<div xmlns=\"{XHTML}\">{content}</div>");
        assert_eq!(faults(&text), expected, "{content}");
    }

    #[test]
    fn basic_formatting_is_accepted() {
        check(
            "<p xml:lang='en' style='color: red'>a &amp; b&#160;<br/></p><!-- c -->",
            &[],
        );
        check("<img src='#photo' alt=''/>", &[]);
        check("<![CDATA[a < b & c]]>", &[]);
        assert_eq!(
            faults(&format!("<h:div xmlns:h='{XHTML}'><h:p>a</h:p></h:div>")),
            []
        );
    }

    #[test]
    fn active_content_is_refused() {
        check(
            "a<script>b</script><script/>",
            &[NarrativeFault::Element("script")],
        );
        check(
            "<p onClick='a'>b</p>",
            &[NarrativeFault::Attribute("onClick")],
        );
        check(
            "<a href=' Java&#x9;Scr&#105;pt:a'>b</a>",
            &[NarrativeFault::Script],
        );
        check(
            "<a xmlns:x='y' x:href='z'>b</a>",
            &[NarrativeFault::Attribute("x:href")],
        );
        check(
            "<x:a xmlns:x='y'>b</x:a>",
            &[NarrativeFault::Element("x:a")],
        );
        check(
            "a<?xml-stylesheet href='b'?>",
            &[NarrativeFault::Instruction],
        );
        assert_eq!(
            faults("<!DOCTYPE div [<!ENTITY a 'b'>]><div/>"),
            [NarrativeFault::Doctype]
        );
    }

    #[test]
    fn the_text_must_be_well_formed() {
        check("<b>a</i>", &[NarrativeFault::Unclosed("b")]);
        check("a<br>", &[NarrativeFault::Unclosed("br")]);
        check(
            "a&nbsp;b & c",
            &[NarrativeFault::Entity("nbsp"), NarrativeFault::Ampersand],
        );
        check("<a title='&reg;'>b</a>", &[NarrativeFault::Entity("reg")]);
        check(
            "<p id='a' id='b'>c</p>",
            &[NarrativeFault::RepeatedAttribute("id")],
        );
        check(
            "<p><table/>a</p><table/>",
            &[NarrativeFault::BlockInParagraph("table")],
        );
        assert_eq!(
            faults(&format!("<div xmlns='{XHTML}'>a")),
            [NarrativeFault::Unclosed("div")]
        );
        assert_eq!(faults("plain"), [NarrativeFault::Syntax(1, 1)]);
        assert_eq!(faults(" "), [NarrativeFault::NoRoot]);
    }

    #[test]
    fn the_root_is_an_xhtml_div_with_content() {
        assert_eq!(faults("<div>a</div>"), [NarrativeFault::Namespace(None)]);
        assert_eq!(
            faults(&format!("<p xmlns='{XHTML}'>a</p>")),
            [NarrativeFault::Root("p")]
        );
        check(
            "<p xmlns='other'>a</p>",
            &[NarrativeFault::Namespace(Some("other"))],
        );
        check(" <p>\n</p>", &[NarrativeFault::Blank]);
    }
}
