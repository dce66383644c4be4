//! Writes any value as XML.

use super::{FHIR, escape, narrative};
use crate::base::{Issue, Limits, Report, WriteError};
use crate::format::LazyPath;
use crate::format::fault::error;
use crate::model::{Body, Node, PrimitiveKind};

/// Whether each element has a line of its own, indented by two spaces for each level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Compact,
    Pretty,
}

/// A resource or an element as a document with no declaration. Its root has the type's name.
pub fn to_xml(node: Node<'_>, style: Style) -> Result<String, WriteError> {
    let mut writer = XmlWriter::new(node, style, 0);
    let name = node.type_name();
    writer.element(name, true, &node, &LazyPath::root(name));
    writer.finish()
}

/// The entry at `index` of a Bundle, as it stands in that from its `<` on.
pub fn entry_to_xml(entry: Node<'_>, index: usize, style: Style) -> Result<String, WriteError> {
    let (mut writer, bundle) = (XmlWriter::new(entry, style, 1), LazyPath::root("Bundle"));
    writer.element("entry", false, &entry, &bundle.child("entry").at(index));
    writer.finish()
}

struct XmlWriter {
    out: String,
    style: Style,
    depth: usize,
    issues: Vec<Issue>,
}

impl XmlWriter {
    fn new(node: Node<'_>, style: Style, depth: usize) -> Self {
        Self {
            out: String::with_capacity(if node.ty().is_resource() { 4096 } else { 256 }),
            style,
            depth,
            issues: Vec::new(),
        }
    }

    fn finish(self) -> Result<String, WriteError> {
        let issues = self.issues;
        match issues.is_empty() {
            true => Ok(self.out),
            false => Err(WriteError {
                report: Report { issues },
            }),
        }
    }

    #[cold]
    fn refuse(&mut self, rule: &'static str, place: &LazyPath<'_>, message: String) {
        if self.issues.len() < Limits::DEFAULT.issues {
            self.issues
                .push(error("not-supported", rule, place, message));
        }
    }

    #[inline]
    fn new_line(&mut self) {
        if self.style == Style::Pretty {
            self.out.push('\n');
            self.out.extend(std::iter::repeat_n("  ", self.depth));
        }
    }

    #[inline]
    fn attribute(&mut self, opening: &str, text: &str, place: &LazyPath<'_>) {
        self.out.push_str(opening);
        if let Err(character) = escape::append_value(&mut self.out, text) {
            let code = u32::from(character);
            let message = format!("has the character U+{code:04X}, which XML cannot hold");
            self.refuse("control-character", place, message);
        }
        self.out.push('"');
    }

    #[inline]
    fn close(&mut self, name: &str) {
        self.depth -= 1;
        self.new_line();
        self.out.push_str("</");
        self.out.push_str(name);
        self.out.push('>');
    }

    fn element(&mut self, name: &str, is_root: bool, node: &Node<'_>, place: &LazyPath<'_>) {
        if node.other().is_some() {
            let message = "is held as JSON, and XML cannot be written without its definition";
            return self.refuse("unknown-resource", place, message.to_owned());
        }
        self.out.push('<');
        self.out.push_str(name);
        if is_root {
            self.attribute(" xmlns=\"", FHIR, place);
        }
        let (layout, present) = (node.ty().layout(), node.present());
        if present & layout.attributes != 0 {
            self.attributes(node, place);
        }
        if let Some(text) = node.text() {
            self.attribute(" value=\"", &text, place);
        }
        let mut children = present & !layout.attributes;
        if children == 0 {
            return self.out.push_str("/>");
        }
        self.out.push('>');
        self.depth += 1;
        while let Some(info) = layout.fields.get(children.trailing_zeros() as usize) {
            children &= children - 1;
            let field = node.field(info.index);
            for index in 0.. {
                let Some(value) = &field.get(index) else {
                    break;
                };
                let variant = info.variant_of(value.ty());
                self.new_line();
                self.child(variant.key, value, &place.value(info, variant, index));
            }
        }
        self.close(name);
    }

    fn attributes(&mut self, node: &Node<'_>, place: &LazyPath<'_>) {
        let layout = node.ty().layout();
        for info in layout.fields_in(node.present() & layout.attributes) {
            let (value, place) = (node.field(info.index).get(0), place.child(info.name));
            match value.and_then(|value| value.text().filter(|_| value.present() == 0)) {
                Some(text) => {
                    self.out.push(' ');
                    self.out.push_str(info.name);
                    self.attribute("=\"", &text, &place);
                }
                None => self.only_a_value("an attribute", &place),
            }
        }
    }

    #[cold]
    fn only_a_value(&mut self, what: &str, place: &LazyPath<'_>) {
        let message = format!("is {what} in XML, so it needs a value and takes no id or extension");
        self.refuse("xml", place, message);
    }

    #[inline]
    fn child(&mut self, name: &str, node: &Node<'_>, place: &LazyPath<'_>) {
        match (node.body(), node.ty().primitive()) {
            (_, Some(PrimitiveKind::Xhtml)) => self.narrative(name, node, place),
            (Body::Plain(text), _) => {
                self.out.push('<');
                self.out.push_str(name);
                self.attribute(" value=\"", text, place);
                self.out.push_str("/>");
            }
            _ if node.ty().is_resource() => {
                self.out.extend(["<", name, ">"]);
                self.depth += 1;
                self.new_line();
                self.element(node.ty().name(), false, node, place);
                self.close(name);
            }
            _ => self.element(name, false, node, place),
        }
    }

    fn narrative(&mut self, name: &str, node: &Node<'_>, place: &LazyPath<'_>) {
        let Some(text) = node.as_str().filter(|_| node.present() == 0) else {
            return self.only_a_value("XHTML", place);
        };
        if let Err(message) = narrative::append(&mut self.out, name, text) {
            self.refuse("narrative", place, message);
        }
    }
}
