//! All that a profile says about one element.

use super::{Cardinality, Constraints, Link, Path, Slicing, Step, value_type};
use crate::syntax::{Attributes, Place, Shape, Type};

#[derive(Default)]
pub struct Row {
    pub path: Path,
    /// The type of one value and the shape of the field, if a field holds the element.
    pub holds: Option<(Type, Shape)>,
    pub types: Vec<Type>,
    pub extension: Option<Link>,
    pub cardinality: Cardinality,
    pub slicing: Option<Slicing>,
    pub constraints: Constraints,
    pub docs: Option<String>,
    /// Where the field says that the element is a choice.
    pub choice: Option<proc_macro2::Span>,
}

impl Row {
    pub fn at(path: Path) -> Self {
        Self {
            path,
            ..Self::default()
        }
    }

    /// Reads each `element(path, …)`, whose paths start at `from`.
    pub fn read_nested(attributes: &mut Attributes<'_>, from: &Path) -> Vec<Self> {
        let mistakes = attributes.mistakes;
        let mut rows = Vec::new();
        while let Some(attribute) = attributes.take("element") {
            let Some(mut pieces) = attribute.arguments(mistakes, "code.coding, min = 1") else {
                continue;
            };
            if pieces.len() < 2 {
                mistakes.at(
                    attribute.span,
                    "expected a path and what holds there: `element(code.coding, min = 1)`",
                );
                continue;
            }
            if let Some(path) = Path::parse(&pieces.remove(0), mistakes) {
                let attributes = Attributes::from_pieces(pieces, Place::Nested, mistakes);
                rows.push(Self::read(from.then(path.steps), attributes));
            }
        }
        rows
    }

    fn read(path: Path, mut attributes: Attributes<'_>) -> Self {
        const EXTENSION: &str = "AnExtension` or `extension = \"URL\"";
        let mistakes = attributes.mistakes;
        let types = attributes
            .take("types")
            .map(|types| types.values(mistakes, "[Quantity, FhirString]"));
        let types = types.unwrap_or_default().into_iter().map(Type);
        let mut extension = Link::read_all(&mut attributes, "extension", EXTENSION).pop();
        let is_extension = match path.steps.as_slice() {
            [.., Step::Field(list), Step::Slice(_)] => {
                list == "extension" || list == "modifier_extension"
            }
            _ => false,
        };
        if let Some(link) = extension.take_if(|_| !is_extension) {
            mistakes.at(
                link.span(),
                "an extension is a named slice of `extension`: end the path with `extension:name`",
            );
        }
        Self {
            types: types
                .filter(|ty| value_type::is_value(ty, mistakes))
                .collect(),
            extension,
            cardinality: Cardinality::read(&mut attributes, None),
            slicing: Slicing::read(&mut attributes),
            constraints: Constraints::read(&mut attributes),
            ..Self::at(path)
        }
    }

    /// Reads `prohibit = [path, …]`.
    pub fn read_prohibited(attributes: &mut Attributes<'_>) -> Vec<Self> {
        let mistakes = attributes.mistakes;
        let paths = attributes
            .take("prohibit")
            .map(|paths| paths.values(mistakes, "[specimen, device]"));
        let row = |tokens| {
            let cardinality = Cardinality {
                min: None,
                max: Some((0, crate::syntax::Tokens::span(&tokens))),
            };
            Some(Self {
                cardinality,
                ..Self::at(Path::parse(&tokens, mistakes)?)
            })
        };
        paths
            .unwrap_or_default()
            .into_iter()
            .filter_map(row)
            .collect()
    }
}
