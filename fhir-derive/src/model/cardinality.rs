//! `required`, `min` and `max`, and whether they agree with each other and with a field's type.

use proc_macro2::Span;

use crate::syntax::{Attributes, Shape};

/// What the attributes say, each with the place that says it.
#[derive(Clone, Copy, Default)]
pub struct Cardinality {
    pub min: Option<(u32, Span)>,
    pub max: Option<(u32, Span)>,
}

impl Cardinality {
    /// `shape` is that of the field, if there is a field.
    pub fn read(attributes: &mut Attributes<'_>, shape: Option<Shape>) -> Self {
        let required = attributes.flag("required").map(|span| (1, span));
        let (min, max) = (attributes.count("min"), attributes.count("max"));
        let is_single = matches!(shape, Some(Shape::Bare | Shape::Optional));
        let (span, message) = match (min.or(required), max) {
            (Some((0, span)), _) if required.is_some() => (
                span,
                "`required` means a minimum of 1, which contradicts `min = 0`".into(),
            ),
            (Some((0, span)), _) if shape == Some(Shape::Bare) => (
                span,
                "this field always has a value; for `min = 0`, make it an `Option`".into(),
            ),
            (_, Some((0, span))) if shape == Some(Shape::Bare) => (
                span,
                "this field always has a value; for `max = 0`, make it an `Option`".into(),
            ),
            (Some((count @ 2.., span)), _) | (_, Some((count @ 2.., span))) if is_single => (
                span,
                format!("this field holds one value at most; to hold {count}, make it a `Vec`"),
            ),
            (Some((min, _)), Some((max, span))) if min > max => (
                span,
                format!(
                    "`max = {max}` is less than the minimum of {min}, so nothing could be valid"
                ),
            ),
            (min, max) => return Self { min, max },
        };
        attributes.mistakes.at(span, message);
        Self {
            min: required,
            max: None,
        }
    }
}
