//! A resource or an element with no `base`.

use proc_macro2::{Ident, Span};

use super::{
    Cardinality, Constraints, Derive, Header, Invariant, Path, Row, Rule, Step, value_type,
};
use crate::mistakes::Mistakes;
use crate::names::{camel_case, is_element_name, unraw};
use crate::syntax::{Attributes, Field, Item, Place, Shape, Text, Tokens, Type};

/// A type's fields are the bits of a `u128`.
const MOST_FIELDS: usize = 128;

pub struct Structure {
    pub header: Header,
    pub fhir_name: String,
    pub is_resource: bool,
    pub is_abstract: bool,
    pub extends: Option<Tokens>,
    pub invariants: Vec<Invariant>,
    pub elements: Vec<Element>,
    /// What the table has no place for. It becomes a profile that every value must keep.
    pub rows: Vec<Row>,
    /// Whether some field was left out because it was refused.
    pub is_partial: bool,
}

pub struct Element {
    pub field: Ident,
    pub ty: Type,
    pub shape: Shape,
    /// The FHIR name, without `[x]`.
    pub name: Text,
    pub choice: Option<Span>,
    /// Those of `summary`, `modifier` and `no_extensions` that are set.
    pub flags: Vec<&'static str>,
    pub cardinality: Cardinality,
    pub constraints: Constraints,
}

impl Structure {
    pub fn read(derive: Derive, item: Item, fields: Vec<Field>, mistakes: &Mistakes) -> Self {
        let is_resource = derive == Derive::Resource;
        let (place, name_word) = match is_resource {
            true => (Place::Resource, "resource_type"),
            false => (Place::Element, "name"),
        };
        let mut attributes = Attributes::parse(&item.attributes, place, mistakes);
        let name = attributes
            .text(name_word)
            .filter(|name| is_type_name(name, is_resource, mistakes));
        let written = fields.len();
        let mut elements = elements(fields, is_resource, mistakes);
        let mut rows = Vec::new();
        let rules = Rule::read_all(&mut attributes);
        if !rules.is_empty() {
            rows.push(Row {
                constraints: Constraints {
                    rules,
                    ..Constraints::default()
                },
                ..Row::default()
            });
        }
        for element in &mut elements {
            if let Some(constraints) = element.constraints.take_beyond_table() {
                rows.push(Row {
                    constraints,
                    ..Row::at(Path::new(vec![Step::Field(element.field.clone())]))
                });
            }
        }
        Self {
            fhir_name: name.map_or_else(|| unraw(&item.name), |name| name.value),
            header: Header::read(item.name, &mut attributes),
            is_resource,
            is_abstract: attributes.flag("abstract_type").is_some(),
            extends: attributes.path("extends", "base::DomainResource"),
            invariants: Invariant::read_all(&mut attributes),
            is_partial: elements.len() < written,
            elements,
            rows,
        }
    }
}

fn is_type_name(name: &Text, is_resource: bool, mistakes: &Mistakes) -> bool {
    let is_valid = match is_resource {
        true => is_element_name(&name.value),
        false => name.value.split('.').all(is_element_name),
    };
    if !is_valid {
        mistakes.at(
            name.span,
            "a type's name starts with a letter, and goes on with letters and digits",
        );
    }
    is_valid
}

fn elements(fields: Vec<Field>, is_resource: bool, mistakes: &Mistakes) -> Vec<Element> {
    let mut elements: Vec<Element> = Vec::with_capacity(fields.len());
    for field in fields {
        if elements.len() == MOST_FIELDS {
            let message = format!(
                "a type has at most {MOST_FIELDS} elements; group some in a struct of their own"
            );
            mistakes.at(field.name.span(), message);
            break;
        }
        let Some(element) = Element::read(field, mistakes) else {
            continue;
        };
        let Text { value: name, span } = &element.name;
        if is_resource && name == "resourceType" {
            let message = "`resourceType` is written and checked for you: remove this field, \
                           and give another type with `#[fhir(resource_type = \"…\")]` on the struct";
            mistakes.at(*span, message);
        }
        for other in &elements {
            if other.name.value == *name {
                mistakes.at(*span, same_name(name, &other.field));
                break;
            }
        }
        elements.push(element);
    }
    elements
}

pub fn same_name(name: &str, other: &Ident) -> String {
    format!("the field `{other}` already has the JSON name `{name}`; two fields cannot share one")
}

impl Element {
    fn read(field: Field, mistakes: &Mistakes) -> Option<Self> {
        let mut attributes = Attributes::parse(&field.attributes, Place::Field, mistakes);
        let shape = field.ty.shape();
        let (name, choice) = element_name(&field.name, &mut attributes);
        if let (Some(span), Shape::List) = (choice, shape) {
            mistakes.at(
                span,
                "a choice cannot repeat in FHIR: put it in a struct, and make a `Vec` of that",
            );
        }
        let mut flags = Vec::new();
        for flag in ["summary", "modifier", "no_extensions"] {
            flags.extend(attributes.flag(flag).map(|_| flag));
        }
        let cardinality = Cardinality::read(&mut attributes, Some(shape));
        let constraints = Constraints::read(&mut attributes);
        let Field {
            name: field, ty, ..
        } = field;
        value_type::is_field(&ty, mistakes).then_some(Self {
            field,
            ty,
            shape,
            name,
            choice,
            flags,
            cardinality,
            constraints,
        })
    }
}

/// The FHIR name of a field, and the place of its `choice` if it has one.
pub fn element_name(field: &Ident, attributes: &mut Attributes<'_>) -> (Text, Option<Span>) {
    let mistakes = attributes.mistakes;
    let (choice, rename) = (attributes.text("choice"), attributes.text("rename"));
    if let (Some(_), Some(rename)) = (&choice, &rename) {
        mistakes.at(
            rename.span,
            "`choice` already gives the element's name; leave out `rename`",
        );
    }
    let span = choice.as_ref().map(|choice| choice.span);
    let mut name = choice
        .or(rename)
        .unwrap_or_else(|| Text::new(camel_case(field), field.span()));
    if !is_element_name(&name.value) {
        match name.value.strip_suffix("[x]") {
            Some(stem) => mistakes.at(
                name.span,
                format!("leave out `[x]`: write `choice = {stem:?}`"),
            ),
            None => {
                let message =
                    "an element's name starts with a letter, and goes on with letters and digits";
                mistakes.at(name.span, message);
            }
        }
        name.value = camel_case(field);
    }
    (name, span)
}
