//! A choice with a `base`.

use proc_macro2::Ident;

use super::choice::payload;
use super::{Constraints, Header, Path, Row, Step};
use crate::mistakes::Mistakes;
use crate::syntax::{Attributes, Item, Place, Shape, Tokens, Type, Variant};

pub struct NarrowedChoice {
    pub header: Header,
    pub base: Tokens,
    /// There is at least one.
    pub variants: Vec<(Ident, Type)>,
    pub rows: Vec<Row>,
    /// Whether some variant was left out because it was refused.
    pub is_partial: bool,
}

impl NarrowedChoice {
    pub fn read(item: Item, written: Vec<Variant>, mistakes: &Mistakes) -> Option<Self> {
        let mut attributes = Attributes::parse(&item.attributes, Place::NarrowedChoice, mistakes);
        let count = written.len();
        let (mut variants, mut rows) = (Vec::new(), Vec::new());
        for variant in written {
            let mut attributes =
                Attributes::parse(&variant.attributes, Place::NarrowedVariant, mistakes);
            let Some(ty) = payload(&variant.name, variant.payload, mistakes) else {
                continue;
            };
            let path = Path::new(vec![Step::Type(ty.unboxed())]);
            rows.push(Row {
                holds: Some((ty.unboxed(), Shape::Bare)),
                constraints: Constraints::read(&mut attributes),
                docs: variant.docs.text(),
                ..Row::at(path.clone())
            });
            rows.append(&mut Row::read_nested(&mut attributes, &path));
            variants.push((variant.name, ty));
        }
        let choice = Self {
            base: attributes.path("base", "ObservationValue")?,
            header: Header::read(item.name, &mut attributes),
            is_partial: variants.len() < count,
            variants,
            rows,
        };
        (!choice.variants.is_empty()).then_some(choice)
    }
}
