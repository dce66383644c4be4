//! A struct whose fields are the columns of a view.

use fhir_path::{DEFAULT_DEPTH, is_keyword, parse_in_view};
use proc_macro2::{Ident, Span};

use super::Header;
use crate::mistakes::Mistakes;
use crate::names::{camel_case, snake_case, unraw};
use crate::syntax::{Attributes, Field, Item, Place, Text, Tokens, Type};

pub struct View {
    pub header: Header,
    pub resource: Tokens,
    pub name: String,
    pub description: String,
    pub filters: Vec<Text>,
    pub columns: Vec<Column>,
}

pub struct Column {
    pub field: Ident,
    pub ty: Type,
    pub name: String,
    pub description: String,
    /// `None` if it was refused.
    pub path: Option<Text>,
    pub each: Option<Each>,
}

/// The items that a column's path runs on.
pub struct Each {
    /// `forEach`, `forEachOrNull` or `repeat`.
    pub key: &'static str,
    pub span: Span,
    pub paths: Vec<Text>,
}

impl PartialEq for Each {
    fn eq(&self, other: &Self) -> bool {
        let texts = |each: &Self| Vec::from_iter(each.paths.iter().map(|path| path.value.clone()));
        self.key == other.key && texts(self) == texts(other)
    }
}

impl View {
    pub fn read(item: Item, fields: Vec<Field>, mistakes: &Mistakes) -> Option<Self> {
        let before = mistakes.count();
        let mut attributes = Attributes::parse(&item.attributes, Place::View, mistakes);
        let resource = attributes.path("resource", "Observation");
        if resource.is_none() && mistakes.count() == before {
            let message = "a view names the type that it makes rows of: add `#[fhir(resource = …)]`, such as `resource = Observation`";
            mistakes.at(item.name.span(), message);
        }
        if fields.is_empty() {
            mistakes.at(
                item.name.span(),
                "a view needs at least one field, as each is a column",
            );
        }
        let own = unraw(&snake_case(&unraw(&item.name), item.name.span()));
        let name = sql_name(&mut attributes, Text::new(own, item.name.span()));
        let mut filters = Vec::new();
        while attributes.span_of_value("filter").is_some() {
            filters.extend(attributes.text("filter").filter(|it| is_path(it, mistakes)));
        }
        let mut columns: Vec<Column> = Vec::new();
        for field in fields {
            let column = Column::read(field, mistakes);
            column.check_after(&columns, mistakes);
            columns.push(column);
        }
        Some(Self {
            header: Header::read(item.name, &mut attributes),
            resource: resource?,
            name,
            description: item.docs.text().unwrap_or_default(),
            filters,
            columns,
        })
    }
}

impl Column {
    fn read(field: Field, mistakes: &Mistakes) -> Self {
        let (before, span) = (mistakes.count(), field.name.span());
        let mut attributes = Attributes::parse(&field.attributes, Place::Column, mistakes);
        let name = sql_name(&mut attributes, Text::new(unraw(&field.name), span));
        let path = attributes.text("path").filter(|it| is_path(it, mistakes));
        let each = Each::read(&mut attributes);
        let element = match camel_case(&field.name) {
            name if is_keyword(&name) => format!("`{name}`"),
            name => name,
        };
        Self {
            path: Some(path.unwrap_or(Text::new(element, span)))
                .filter(|_| mistakes.count() == before),
            field: field.name,
            ty: field.ty,
            name,
            description: field.docs.text().unwrap_or_default(),
            each,
        }
    }

    fn check_after(&self, earlier: &[Self], mistakes: &Mistakes) {
        if earlier.iter().any(|other| other.name == self.name) {
            let message = format!(
                "two columns are named `{}`; give each its own name",
                self.name
            );
            mistakes.at(self.field.span(), message);
        }
        if let (Some(each), [others @ .., last]) = (&self.each, earlier)
            && last.each != self.each
            && let Some(other) = others.iter().rfind(|other| other.each == self.each)
        {
            let message = format!(
                "fields that share their items must be next to each other: move this one after `{}`",
                other.field
            );
            mistakes.at(each.span, message);
        }
    }
}

impl Each {
    fn read(attributes: &mut Attributes<'_>) -> Option<Self> {
        let (mistakes, mut found) = (attributes.mistakes, None);
        for (word, key) in [
            ("for_each", "forEach"),
            ("for_each_or_null", "forEachOrNull"),
            ("repeat", "repeat"),
        ] {
            let Some(attribute) = attributes.take(word) else {
                continue;
            };
            let paths: Vec<Text> = match word {
                "repeat" => {
                    let values = attribute.values(mistakes, "[\"item\", \"answer.item\"]");
                    let text = |tokens: &Tokens| {
                        let text = Text::parse(tokens);
                        if text.is_none() {
                            mistakes.on(tokens, "expected a path in quotes");
                        }
                        text
                    };
                    values.iter().filter_map(text).collect()
                }
                _ => Vec::from_iter(attribute.read(mistakes, "\"…\"", Text::parse)),
            };
            let paths = paths
                .into_iter()
                .filter(|it| is_path(it, mistakes))
                .collect();
            let span = attribute.span;
            if found.replace(Self { key, span, paths }).is_some() {
                mistakes.at(
                    span,
                    "a field takes only one of `for_each`, `for_each_or_null` and `repeat`",
                );
            }
        }
        found
    }
}

fn is_path(text: &Text, mistakes: &Mistakes) -> bool {
    let refuse = |error| mistakes.at(text.span, format!("this is not valid FHIRPath: {error}"));
    parse_in_view(&text.value, DEFAULT_DEPTH)
        .map_err(refuse)
        .is_ok()
}

/// The name of a table or a column, which is `own` unless an attribute gives another.
fn sql_name(attributes: &mut Attributes<'_>, own: Text) -> String {
    let name = attributes.text("name").unwrap_or(own);
    if !fhir_path::is_sql_name(&name.value) {
        let message = "the name of a view or a column starts with a letter, and has only ASCII letters, digits and `_`: \
                       give it one with `#[fhir(name = \"…\")]`";
        attributes.mistakes.at(name.span, message);
    }
    name.value
}
