//! A narrative's XHTML.

mod link;
mod outline;
mod vocabulary;
mod xhtml;

pub(super) use outline::Outline;

use self::xhtml::NarrativeFault;
use super::{Place, Walk, rule};
use crate::format::xml::XHTML;
use crate::validate::rule::Rule;

/// FHIRPath's `htmlChecks()`.
pub(crate) fn html_checks(text: &str) -> bool {
    xhtml::faults(text).is_empty()
}

/// Checks `txt-1`, `txt-2` and the rules of XML in one reading.
#[inline(never)]
pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, text: &str) {
    let (faults, links) = xhtml::read(text);
    for fault in faults {
        let (rule, value, message) = describe(fault);
        walk.error(place, rule, value, message);
    }
    for link in links {
        link::check(walk, place, link);
    }
}

/// The rule that the fault breaks, the text at fault, and what is wrong with it.
#[cold]
fn describe(fault: NarrativeFault<'_>) -> (Rule, Option<&str>, String) {
    const BASIC: &str =
        "the narrative SHALL contain only the basic html formatting elements and attributes";
    let basic = |value, what: &str| (Rule::invariant("txt-1"), value, format!("{what}: {BASIC}"));
    let (value, message) = match fault {
        NarrativeFault::Element(name) => return basic(Some(name), "is not an allowed element"),
        NarrativeFault::Attribute(name) => return basic(Some(name), "is not an allowed attribute"),
        NarrativeFault::Script => return basic(None, "has a link that runs a script"),
        NarrativeFault::Instruction => return basic(None, "has a processing instruction"),
        NarrativeFault::Blank => {
            let message = "the narrative SHALL have some non-whitespace content";
            return (Rule::invariant("txt-2"), None, message.into());
        }
        NarrativeFault::Syntax(1, 1) | NarrativeFault::NoRoot => (
            None,
            format!("must be one element: <div xmlns=\"{XHTML}\">…</div>"),
        ),
        NarrativeFault::Syntax(row, column) => (
            None,
            format!("is not well-formed XML at its line {row}, column {column}"),
        ),
        NarrativeFault::Unclosed(name) => (
            Some(name),
            "is an element that is not closed: in XHTML each must be, as in <br/>".into(),
        ),
        NarrativeFault::Root(name) => (
            Some(name),
            "is the outermost element, which must be a div".into(),
        ),
        NarrativeFault::Namespace(None) => (
            None,
            format!("must declare its namespace: <div xmlns=\"{XHTML}\">"),
        ),
        NarrativeFault::Namespace(found) => {
            (found, format!("is not the namespace of XHTML, {XHTML}"))
        }
        NarrativeFault::Doctype => (None, "must not have a DOCTYPE".into()),
        NarrativeFault::Entity(name) => {
            let fix = vocabulary::html_entity(name)
                .map(|number| format!(", or &#{number};"))
                .unwrap_or_default();
            (
                Some(name),
                format!("is an entity that XML does not define: write the character itself{fix}"),
            )
        }
        NarrativeFault::Ampersand => (
            None,
            "has an \"&\" that starts no entity: write &amp;".into(),
        ),
        NarrativeFault::RepeatedAttribute(name) => (
            Some(name),
            "is an attribute that stands twice in one tag".into(),
        ),
        NarrativeFault::BlockInParagraph(name) => (
            Some(name),
            "is an element that cannot stand inside a paragraph".into(),
        ),
    };
    (rule::NARRATIVE, value, message)
}
