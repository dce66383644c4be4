//! A field of a profile.

use proc_macro2::{Ident, Span};

use super::path::slice_name;
use super::structure::element_name;
use super::{Cardinality, Constraints, Path, Row, Slicing, Step, Value, ValueKind, value_type};
use crate::mistakes::Mistakes;
use crate::names::{camel_case, snake_case};
use crate::syntax::{self, Attributes, Field, Place, Shape, Text, Type};

pub struct Member {
    pub field: Ident,
    pub shape: Shape,
    /// The type of one value, without its box.
    pub ty: Type,
    pub role: Role,
    /// The list or the element, and then the slice if it is one.
    pub path: Path,
    pub is_required: bool,
    /// Whether the profile gives all of its value: by a `fixed` or `pattern` of its own, or as `filled` says.
    pub is_fixed: bool,
}

pub enum Role {
    Element,
    Slice,
    Extension,
    /// The value of the extension with this URL.
    ExtensionValue(Text),
}

/// A member, and what it says about elements.
pub struct Declaration {
    pub member: Member,
    pub rows: Vec<Row>,
    /// How the list that it is a slice of is sliced.
    pub slicing: Option<Slicing>,
}

/// The `Rest<Base>` of a profile.
pub struct RestField {
    pub field: Ident,
    pub base: Type,
}

pub enum Read {
    Member(Box<Declaration>),
    Rest(RestField),
    Refused,
}

pub fn read(field: Field, is_lenient: bool, mistakes: &Mistakes) -> Read {
    let mut attributes = Attributes::parse(&field.attributes, Place::ProfileField, mistakes);
    match (attributes.flag("rest"), field.ty.argument_of("Rest")) {
        (_, Some(base)) => {
            if let Some(other) = attributes.remaining().first() {
                let message = format!(
                    "`rest` is no one element, so `{}` cannot apply to it; write `element(path, …)` on the struct",
                    other.word
                );
                mistakes.at(other.span, message);
            }
            Read::Rest(RestField {
                field: field.name,
                base,
            })
        }
        (Some(_), None) => {
            mistakes.on(
                &field.ty,
                "the `rest` field has the type `Rest<Base>`, such as `Rest<Observation>`",
            );
            Read::Refused
        }
        (None, None) => declaration(&field, is_lenient, attributes)
            .map_or(Read::Refused, |read| Read::Member(Box::new(read))),
    }
}

fn declaration(
    field: &Field,
    is_lenient: bool,
    mut attributes: Attributes<'_>,
) -> Option<Declaration> {
    let mistakes = attributes.mistakes;
    let (shape, ty) = (field.ty.shape(), field.ty.item().unboxed());
    if !value_type::is_field(&field.ty, mistakes) {
        return None;
    }
    let choice = attributes.span_of_value("choice");
    let (role, path) = place(field, &ty, &mut attributes)?;
    let slicing = Slicing::read(&mut attributes);
    let cardinality = implied(
        Cardinality::read(&mut attributes, Some(shape)),
        shape,
        field.ty.span(),
    );
    let constraints = Constraints::read(&mut attributes);
    let (filled, is_required) = (
        attributes.flag("filled"),
        matches!(cardinality.min, Some((1.., _))),
    );
    if let Some(span) = filled.filter(|_| !is_required) {
        mistakes.at(
            span,
            "only a required field is filled in; leave out `filled`, or the `Option`",
        );
    }
    let member = Member {
        field: field.name.clone(),
        is_required,
        is_fixed: filled.is_some()
            || constraints.fixed.is_some()
            || constraints
                .pattern
                .as_ref()
                .is_some_and(|value| is_whole(value, &ty)),
        shape,
        ty: ty.clone(),
        role,
        path: path.clone(),
    };
    let mut own = Row {
        cardinality,
        docs: field.docs.text(),
        choice,
        ..Row::at(path)
    };
    let mut rows = Vec::new();
    if let Role::ExtensionValue(url) = &member.role {
        rows = wrapper(&mut own, url, constraints.must_support, is_lenient);
    }
    own.holds = Some((
        ty.clone(),
        if rows.is_empty() { shape } else { Shape::Bare },
    ));
    own.constraints = constraints;
    let below = own.path.then([Step::Held(ty)]);
    let (on_element, slicing) = match member.role {
        Role::Element => (slicing, None),
        _ => (None, slicing),
    };
    rows.push(Row {
        slicing: on_element,
        ..own
    });
    rows.append(&mut Row::read_nested(&mut attributes, &below));
    Some(Declaration {
        member,
        rows,
        slicing,
    })
}

/// A pattern for a primitive or a concept is all that a value needs. Any other is only a part of one.
fn is_whole(pattern: &Value, ty: &Type) -> bool {
    matches!(
        pattern.kind,
        ValueKind::Text(_) | ValueKind::Number(_) | ValueKind::Boolean(_)
    ) || matches!(
        ty.0.name().as_str(),
        "Code" | "Coding" | "CodeableConcept" | "CodeableReference"
    )
}

/// Adds to a cardinality what the field's type says.
fn implied(stated: Cardinality, shape: Shape, span: Span) -> Cardinality {
    Cardinality {
        min: stated.min.or(Some((u32::from(shape == Shape::Bare), span))),
        max: stated.max.or((shape != Shape::List).then_some((1, span))),
    }
}

/// The rows of the extension round a value. `own` becomes the row of the value.
fn wrapper(own: &mut Row, url: &Text, must_support: bool, keeps_id: bool) -> Vec<Row> {
    let span = url.span;
    let below = |name| Row::at(own.path.then([Step::field(name, span)]));
    let none = Cardinality {
        min: None,
        max: Some((0, span)),
    };
    let fixed = Some(Value {
        span,
        kind: ValueKind::Text(url.clone()),
    });
    let id = (!keeps_id).then(|| Row {
        cardinality: none,
        ..below("id")
    });
    let parts = [
        Row {
            cardinality: none,
            ..below("extension")
        },
        Row {
            constraints: Constraints {
                fixed,
                ..Constraints::default()
            },
            ..below("url")
        },
    ];
    let value = Row {
        cardinality: Cardinality {
            min: Some((1, span)),
            max: None,
        },
        ..below("value")
    };
    let mut slice = std::mem::replace(own, value);
    slice.constraints.must_support = must_support;
    [slice].into_iter().chain(id).chain(parts).collect()
}

/// Finds what the field stands for in the base.
fn place(field: &Field, ty: &Type, attributes: &mut Attributes<'_>) -> Option<(Role, Path)> {
    let mistakes = attributes.mistakes;
    let (role, list) = match (attributes.take("slice"), attributes.take("extension")) {
        (None, None) => {
            if let Some(name) = attributes.take("name") {
                mistakes.at(name.span, "`name` names a slice; for a field that stands for another element, write `rename`");
            }
            let is_renamed = ["choice", "rename"]
                .iter()
                .any(|word| attributes.span_of_value(word).is_some());
            let (name, _) = element_name(&field.name, attributes);
            let element = if is_renamed {
                snake_case(&name.value, name.span)
            } else {
                field.name.clone()
            };
            return Some((Role::Element, Path::new(vec![Step::Field(element)])));
        }
        (Some(slice), Some(_)) => {
            mistakes.at(
                slice.span,
                "an extension is already a slice of `extension`, by its URL; leave out `slice`",
            );
            return None;
        }
        (Some(slice), None) => {
            let list = slice.read(mistakes, "component", |tokens| Some(tokens.clone()))?;
            let mut steps = Path::parse(&list, mistakes)?.steps;
            if steps.len() > 1 {
                let message = "a field is a slice of one of the base's own lists; slice a nested list in a profile \
                               of the element that has it, or with `element(code.coding:name, …)`";
                mistakes.on(list, message);
                return None;
            }
            (Role::Slice, steps.pop()?)
        }
        (None, Some(extension)) if matches!(extension.value, syntax::Argument::None) => {
            (Role::Extension, Step::ListOf(ty.clone()))
        }
        (None, Some(extension)) => {
            let is_url =
                |url: &Text| !url.value.is_empty() && !url.value.contains(char::is_whitespace);
            let url = extension.read(mistakes, "\"URL\"`, or just `extension", |tokens| {
                Text::parse(tokens).filter(is_url)
            })?;
            (
                Role::ExtensionValue(url),
                Step::field("extension", extension.span),
            )
        }
    };
    let excluded: &[&str] = if matches!(role, Role::Slice) {
        &["choice", "rename"]
    } else {
        &["choice", "rename", "by"]
    };
    for attribute in excluded.iter().filter_map(|word| attributes.take(word)) {
        let message = match attribute.word {
            "by" => "extensions are told apart by their URL; leave out `by`".to_owned(),
            word => format!("`{word}` does not apply to a slice; to name it, write `name = \"…\"`"),
        };
        mistakes.at(attribute.span, message);
    }
    let name = match attributes.take("name") {
        Some(name) => slice_name(
            &name.read(mistakes, "\"…\"", |tokens| Some(tokens.clone()))?,
            mistakes,
        )?,
        None => Text::new(camel_case(&field.name), field.name.span()),
    };
    Some((role, Path::new(vec![list, Step::Slice(name)])))
}
