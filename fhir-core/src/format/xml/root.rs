//! Reads a whole document.

use xmlparser::{Token, Tokenizer};

use super::reader::XmlReader;
use super::tags::{Binding, Tag, Tags};
use crate::base::{Limits, ReadError, Report};
use crate::format::fault::{self, Scan, Stop};
use crate::format::{LazyPath, Mode};
use crate::model::{Content, Field, NodeMut, OTHER, Type};

/// Reads `text` as a new value of `field`, and returns what was left out.
pub fn read(
    field: &mut dyn Field,
    text: &str,
    mode: Mode,
    limits: &Limits,
) -> Result<Report, ReadError> {
    let (ty, resources) = match field.shape().content {
        Content::Choice(resources) => (resources.base().unwrap_or(&OTHER), Some(resources)),
        Content::One(ty) if ty.is_resource() => (ty, None),
        _ => return read_node(field.add(0), text, mode, limits),
    };
    let reader = XmlReader::new(text, Vec::new(), mode, limits);
    reader.whole(&LazyPath::root(ty.name()), &mut |reader, tag, root| {
        let is_any = resources.is_some() || ty == &OTHER;
        let named = LazyPath::root(tag.local);
        let place = if is_any { &named } else { root };
        reader.is_fhir(tag, None, place)?;
        reader.resource(ty, resources, field, tag, place)
    })
}

/// Reads `text` into a blank resource, element or primitive.
///
/// FHIR gives a datatype no root element. Ours has the type's name, and any element's name will do too.
pub fn read_node(
    mut node: NodeMut<'_>,
    text: &str,
    mode: Mode,
    limits: &Limits,
) -> Result<Report, ReadError> {
    let ty = node.ty();
    let reader = XmlReader::new(text, Vec::new(), mode, limits);
    reader.whole(&LazyPath::root(ty.name()), &mut |reader, tag, root| {
        reader.is_fhir(tag, None, root)?;
        if !is_root_of(ty, tag.local) {
            return reader.wrong_type(Some(ty), tag, root).map(|()| false);
        }
        match ty.primitive() {
            Some(_) => reader.primitive(&mut node, None, tag, root),
            None => reader
                .element(&mut node, ty.layout(), tag, root)
                .map(|()| true),
        }
    })
}

fn is_root_of(ty: &Type, name: &str) -> bool {
    name == ty.name() || (!ty.is_resource() && name.starts_with(char::is_lowercase))
}

/// Reads `text`, which was cut from the Bundle that starts with `root_tag`, into a blank entry.
pub(crate) fn read_entry(
    mut node: NodeMut<'_>,
    root_tag: &str,
    text: &str,
    mode: Mode,
    limits: &Limits,
    place: &LazyPath<'_>,
) -> Result<Report, ReadError> {
    let mut outer = Tags::new(root_tag, Vec::new());
    let bundle = outer.root().ok();
    let reader = XmlReader::new(text, outer.bindings, mode, limits);
    reader.whole(place, &mut |reader, tag, place| {
        let layout = node.ty().layout();
        match reader.is_fhir(tag, bundle, place)? {
            true => reader.element(&mut node, layout, tag, place).map(|()| true),
            false => reader.tags.skip().map(|()| false),
        }
    })
}

/// Reads the root element, which has just started, and says whether there is a result.
type ReadRoot<'r, 'a> = dyn FnMut(&mut XmlReader<'a>, Tag<'a>, &LazyPath<'_>) -> Scan<bool> + 'r;

impl<'a> XmlReader<'a> {
    fn new(text: &'a str, bindings: Vec<Binding<'a>>, mode: Mode, limits: &'a Limits) -> Self {
        Self {
            tags: Tags::new(text, bindings),
            mode,
            limits,
            found: fault::Findings::default(),
            refused: false,
            room: limits.depth,
            scratch: String::new(),
        }
    }

    fn whole(
        mut self,
        root: &LazyPath<'_>,
        value: &mut ReadRoot<'_, 'a>,
    ) -> Result<Report, ReadError> {
        let text = self.tags.text;
        let mut read = || {
            if text.len() > self.limits.resource_bytes {
                self.report(0, fault::too_large(self.limits, root))?;
                return Err(Stop);
            }
            let tag = self.tags.root()?;
            let is_kept = value(&mut self, tag, root)?;
            self.tags.finish().map(|()| is_kept)
        };
        let is_kept = read()
            .map_err(|Stop| self.stopped(root))
            .is_ok_and(|is_kept| is_kept && !self.refused);
        fault::conclude(text, self.found.issues, is_kept, self.mode, root)
    }
}

/// The outermost element of a document, FHIR's or not.
pub struct RootElement<'a> {
    pub name: &'a str,
    /// Empty where there is none.
    pub namespace: &'a str,
}

impl<'a> RootElement<'a> {
    /// `None` if `head`, the start of a document, breaks off before that element's tag has ended.
    pub fn of(head: &'a str) -> Option<Self> {
        let mut tokens = Tokenizer::from(head.trim_ascii_start()).map_while(Result::ok);
        let start = tokens.find_map(|token| match token {
            Token::ElementStart { span, .. } => Some(span.start()),
            _ => None,
        })?;
        let mut tags = Tags::new(&head.trim_ascii_start()[start..], Vec::new());
        let tag = tags.root().ok()?;
        Some(Self {
            name: tag.local,
            namespace: tag.namespace,
        })
    }

    /// Whether it is meant to be a resource, even if its namespace is wrong or missing.
    pub fn is_resource(&self, is_resource_type: impl Fn(&str) -> bool) -> bool {
        self.namespace == super::FHIR || is_resource_type(self.name)
    }
}
