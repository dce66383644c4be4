//! How a value of each FHIR type is indexed for each kind of parameter.

use fhir_core::unstable::canonical;
use fhir_core::unstable::evaluator::{Decimal, NodeItem};
use fhir_core::unstable::model::Node;

use super::date::Span;
use super::definition::Kind;
use super::entry::{Facet, IndexEntry, Range, Term, Unit};
use super::extract::Names;
use super::number::{Side, exactly, key};
use super::range::{Bound, Interval};
use super::reference::Literal;
use super::source::Source;
use super::string::{compose, fold};
use super::window::width;

const CURRENCIES: &str = "urn:iso:std:iso:4217";
pub(super) const LANGUAGES: &str = "urn:ietf:bcp:47";
pub(super) const MEDIA_TYPES: &str = "urn:ietf:bcp:13";

/// Adds the rows of one source to an entry.
pub(super) struct Rows<'a, 'n> {
    pub entry: &'a mut IndexEntry,
    pub source: &'a Source,
    pub names: &'a Names<'n>,
    pub resource: Node<'a>,
    pub part: u32,
}

/// The value under which `:of-type` finds an identifier. No code holds a line break.
pub(super) fn typed_identifier(type_code: &str, value: &str) -> String {
    format!("{type_code}\n{value}")
}

impl Rows<'_, '_> {
    pub fn add_item(&mut self, item: NodeItem<'_>) {
        match item {
            NodeItem::Node(node) => self.add(node),
            NodeItem::Value(value) => self.add_computed(&value.to_string()),
        }
    }

    fn add(&mut self, node: Node<'_>) {
        match self.source.kind {
            _ if node.ty().name() == "Extension" => {
                node.all("value").for_each(|value| self.add(value))
            }
            Kind::Token => self.token(node),
            Kind::String => self.string(node, self.source.path.ends_with(".family")),
            Kind::Reference => self.reference(node),
            Kind::Uri => self.uri(node),
            Kind::Date => self.range(dates(node).map(without_unit)),
            Kind::Number | Kind::Quantity => self.range(amount(node)),
            Kind::Composite => {}
        }
    }

    /// For a value that the expression computed, such as `deceased`'s boolean.
    fn add_computed(&mut self, text: &str) {
        match self.source.kind {
            Kind::Token => self.code(Facet::Value, None, Some(text)),
            Kind::String => self.text(Facet::Value, Some(text)),
            Kind::Reference => self.link(text),
            Kind::Uri => self.push(Facet::Value, Term::new(text, "")),
            Kind::Date => {
                let span = Span::parse(text.trim_start_matches('@'));
                self.range(span.map(|span| without_unit(span.interval())));
            }
            _ => self.range(Decimal::parse(text).map(|number| without_unit(exactly(&number)))),
        }
    }

    fn push(&mut self, facet: Facet, term: Term) {
        let term = Term {
            part: self.part,
            ..term
        };
        self.entry.terms.push((self.source.key.facet(facet), term));
    }

    fn range(&mut self, value: Option<(Interval, Unit)>) {
        if let Some((interval, unit)) = value {
            let key = self.source.key.widths()[width(&interval, self.source.kind == Kind::Date)];
            self.entry.ranges.push((
                key,
                Range {
                    interval,
                    unit,
                    part: self.part,
                },
            ));
        }
    }

    fn code(&mut self, facet: Facet, system: Option<&str>, code: Option<&str>) {
        if system.is_some() || code.is_some() {
            let (system, code) = (system.unwrap_or_default(), code.unwrap_or_default());
            let is_caseless = matches!(system, LANGUAGES | MEDIA_TYPES) && !code.starts_with('#');
            let term = Term::new(code.to_lowercase(), system);
            self.push(facet, term.exact((!is_caseless).then_some(code)));
        }
    }

    fn uri(&mut self, node: Node<'_>) {
        let Some(text) = node.as_str() else { return };
        let (url, version) = if node.ty().name() == "canonical" {
            canonical::split(text)
        } else if self
            .resource
            .get("url")
            .is_some_and(|own| own.is_same(node))
        {
            (text, self.resource.get_str("version"))
        } else {
            (text, None)
        };
        self.push(Facet::Value, Term::new(url, "").version(version));
    }

    fn caseless(&mut self, text: Option<&str>) {
        if let Some(text) = text {
            self.push(Facet::Value, Term::new(text.to_lowercase(), ""));
        }
    }

    fn text(&mut self, facet: Facet, text: Option<&str>) {
        if let Some(text) = text {
            // `:text` has no exact form, so it needs the original only to find leading punctuation.
            let is_needed =
                matches!(facet, Facet::Value) || !text.starts_with(char::is_alphanumeric);
            self.push(
                facet,
                Term::new(fold(text), "").exact(is_needed.then(|| compose(text))),
            );
        }
    }

    fn token(&mut self, node: Node<'_>) {
        match node.ty().name() {
            "CodeableReference" => node.all("concept").for_each(|concept| self.token(concept)),
            "CodeableConcept" => {
                node.all("coding").for_each(|coding| self.token(coding));
                self.text(Facet::Text, node.get_str("text"));
            }
            "Coding" | "Quantity" => {
                self.code(Facet::Value, node.get_str("system"), node.get_str("code"));
                self.text(Facet::Text, node.get_str("display"));
            }
            "Identifier" => {
                let value = node.get_str("value");
                self.code(Facet::Value, node.get_str("system"), value);
                let Some(kind) = node.get("type") else { return };
                self.text(Facet::Text, kind.get_str("text"));
                for coding in kind.all("coding") {
                    if let (Some(code), Some(value)) = (coding.get_str("code"), value) {
                        self.code(
                            Facet::OfType,
                            coding.get_str("system"),
                            Some(&typed_identifier(code, value)),
                        );
                    }
                }
            }
            "ContactPoint" => self.caseless(node.get_str("value")),
            "string" => self.caseless(node.as_str()),
            "code" => self.code(Facet::Value, self.names.system_of(node), node.as_str()),
            _ => self.code(Facet::Value, None, node.text().as_deref()),
        }
    }

    /// With `by_word`, a search may also start at a later word: "Quinones" finds "Carreno Quinones".
    fn string(&mut self, node: Node<'_>, by_word: bool) {
        if let Some(text) = node.as_str() {
            self.text(Facet::Value, Some(text));
            if by_word {
                let folded = fold(text);
                for (at, _) in folded.match_indices(' ').take(16) {
                    self.push(Facet::Value, Term::new(&folded[at + 1..], ""));
                }
            }
        } else if node.ty().primitive().is_none() {
            for (info, field) in node
                .fields()
                .filter(|(info, _)| !matches!(info.name, "id" | "extension"))
            {
                let by_word =
                    node.ty().name() == "HumanName" && matches!(info.name, "family" | "text");
                let is_text = |part: &Node<'_>| {
                    part.ty().primitive().is_none() || part.ty().name() == "string"
                };
                field
                    .iter()
                    .filter(is_text)
                    .for_each(|part| self.string(part, by_word));
            }
        }
    }

    fn reference(&mut self, node: Node<'_>) {
        match node.ty().name() {
            "CodeableReference" => node
                .all("reference")
                .for_each(|reference| self.reference(reference)),
            "Reference" => {
                if let Some(text) = node.get_str("reference") {
                    self.link(text);
                }
                if let Some(identifier) = node.get("identifier") {
                    self.code(
                        Facet::Identifier,
                        identifier.get_str("system"),
                        identifier.get_str("value"),
                    );
                }
                self.text(Facet::Text, node.get_str("display"));
            }
            "Attachment" => node
                .get_str("url")
                .into_iter()
                .for_each(|url| self.link(url)),
            name if node.ty().is_resource() => {
                let id = node.get_str("id").unwrap_or_default();
                self.push(Facet::Value, Term::new(id, name));
            }
            _ => {
                if let Some(text) = node.as_str() {
                    self.canonical(text);
                    self.literal(text);
                }
            }
        }
    }

    fn link(&mut self, text: &str) {
        if !self.literal(text) {
            self.canonical(text);
        }
    }

    /// Whether the text names a type and an id, or a contained resource.
    fn literal(&mut self, text: &str) -> bool {
        let term = match self.names.contained_type(text) {
            Some(name) => Some(Term::new(text, name)),
            None => Literal::parse(self.names.catalog, text).map(|url| url.term()),
        };
        term.map(|term| self.push(Facet::Value, term)).is_some()
    }

    fn canonical(&mut self, text: &str) {
        let (url, version) = canonical::split(text);
        self.push(Facet::Value, Term::new(url, "").version(version));
    }
}

fn without_unit(interval: Interval) -> (Interval, Unit) {
    (interval, Unit::default())
}

fn dates(node: Node<'_>) -> Option<Interval> {
    match node.ty().name() {
        "Period" => {
            let end = |name| dates(node.get(name)?);
            Interval::between(
                end("start").map(|start| start.low),
                end("end").map(|end| end.high),
            )
        }
        // Only a schedule's outer limits count.
        "Timing" => {
            let bounds = node.get("repeat").and_then(|repeat| repeat.get("bounds"));
            node.all("event")
                .chain(bounds)
                .filter_map(dates)
                .reduce(Interval::hull)
        }
        "instant" => Some(Span::parse(node.as_str()?)?.point().interval()),
        "date" | "dateTime" => Some(Span::parse(node.as_str()?)?.interval()),
        _ => None,
    }
}

fn number(node: Node<'_>, name: &str) -> Option<Decimal> {
    Decimal::parse(&node.get(name)?.text()?)
}

fn unit(quantity: Node<'_>) -> Unit {
    let part = |name| quantity.get_str(name).map(String::from);
    Unit {
        system: part("system"),
        code: part("code"),
        text: part("unit"),
    }
}

fn amount(node: Node<'_>) -> Option<(Interval, Unit)> {
    if let Some(text) = node.text() {
        return Some((exactly(&Decimal::parse(&text)?), Unit::default()));
    }
    match node.ty().name() {
        "Money" => {
            let code = node.get_str("currency").map(String::from);
            let unit = Unit {
                system: code.as_ref().map(|_| CURRENCIES.into()),
                code,
                text: None,
            };
            Some((exactly(&number(node, "value")?), unit))
        }
        "Range" => {
            let end = |name| Some(key(&number(node.get(name)?, "value")?, Side::At));
            let unit = unit(node.get("low").or(node.get("high"))?);
            Some((Interval::between(end("low"), end("high"))?, unit))
        }
        "SampledData" => {
            let origin = node.get("origin")?;
            let (zero, factor) = (
                number(origin, "value")?,
                number(node, "factor").unwrap_or(Decimal::from(1)),
            );
            let sample = |text| {
                Some(exactly(
                    &Decimal::parse(text)?.multiply(&factor)?.add(&zero)?,
                ))
            };
            let samples = node
                .get_str("data")?
                .split_ascii_whitespace()
                .filter_map(sample);
            Some((samples.reduce(Interval::hull)?, unit(origin)))
        }
        _ => {
            let value = number(node, "value")?;
            let (low, high) = match node.get_str("comparator") {
                Some("<") => (Bound::least(), key(&value, Side::JustBelow)),
                Some("<=") => (Bound::least(), key(&value, Side::At)),
                Some(">") => (key(&value, Side::JustAbove), Bound::greatest()),
                Some(">=") => (key(&value, Side::At), Bound::greatest()),
                _ => (key(&value, Side::At), key(&value, Side::At)),
            };
            Some((Interval { low, high }, unit(node)))
        }
    }
}
