//! A view's columns, and the type that each has.

use fhir_path::{Shape, System, Systems};

use crate::base::CORE;
use crate::model::{PrimitiveKind, ReleaseTable, Type};

/// One column of a view.
#[derive(Clone, Debug)]
pub struct Column {
    pub(super) name: String,
    pub(super) description: Option<String>,
    pub(super) ty: ColumnType,
    /// Whether the view states the type.
    pub(super) is_declared: bool,
    pub(super) is_collection: bool,
    pub(super) tags: Vec<(String, String)>,
}

impl Column {
    /// Its name, which has only letters, digits and `_`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What the view says about it.
    pub fn description(&self) -> Option<&str> {
        self.description.as_deref()
    }

    /// The FHIR type of its values, as the view states it or as its path shows. `None` if they may have several.
    pub fn type_name(&self) -> Option<&str> {
        match self.ty {
            ColumnType::Primitive(kind) => Some(kind.name()),
            ColumnType::Element(name) => Some(name),
            ColumnType::Mixed | ColumnType::Empty => None,
        }
    }

    /// Whether each of its cells is a list.
    pub fn is_collection(&self) -> bool {
        self.is_collection
    }

    /// The value of its tag with this name, such as `ansi/type`.
    pub fn tag(&self, name: &str) -> Option<&str> {
        let mut tags = self.tags.iter();
        tags.find(|tag| tag.0 == name).map(|tag| tag.1.as_str())
    }

    #[doc(hidden)]
    pub fn ty(&self) -> ColumnType {
        self.ty
    }
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnType {
    /// Primitives of this type, or of one that converts to it without loss.
    Primitive(PrimitiveKind),
    /// Elements or resources of the type with this name, as JSON.
    Element(&'static str),
    /// Each value keeps its own type.
    Mixed,
    /// Nothing, as its path is always empty.
    Empty,
}

/// The FHIR type of a computed value of each System type.
const COMPUTED: [(System, PrimitiveKind); 8] = [
    (System::Boolean, PrimitiveKind::Boolean),
    (System::String, PrimitiveKind::String),
    (System::Integer, PrimitiveKind::Integer),
    (System::Long, PrimitiveKind::Integer64),
    (System::Decimal, PrimitiveKind::Decimal),
    (System::Date, PrimitiveKind::Date),
    (System::DateTime, PrimitiveKind::DateTime),
    (System::Time, PrimitiveKind::Time),
];

/// The FHIR type of a computed value. A computed quantity is its text.
pub(super) fn kind_of(system: System) -> PrimitiveKind {
    let found = COMPUTED.iter().find(|row| row.0 == system);
    found.map_or(PrimitiveKind::String, |row| row.1)
}

/// The types of the values that may fit a column of `kind`. `None` for text, which any value has.
pub(super) fn accepted(kind: PrimitiveKind) -> Option<Systems> {
    use PrimitiveKind::*;
    let whole = Systems::of(System::Integer).or(Systems::of(System::Long));
    Some(match kind {
        Boolean => Systems::of(System::Boolean),
        Integer | PositiveInt | UnsignedInt | Integer64 => whole,
        Decimal => whole.or(Systems::of(System::Decimal)),
        Date | DateTime => Systems::of(System::Date).or(Systems::of(System::DateTime)),
        Instant => Systems::of(System::DateTime),
        Time => Systems::of(System::Time),
        _ => return None,
    })
}

impl ColumnType {
    /// The type that a view names, for a path that gives `shape`.
    pub(super) fn declared(
        written: &str,
        shape: &Shape<&'static Type>,
        release: &'static ReleaseTable,
    ) -> Result<Self, String> {
        let name = written.strip_prefix(CORE).unwrap_or(written);
        let is_unknown = shape.is_open() || *shape == Shape::NOTHING;
        let mut kinds = PrimitiveKind::ALL.into_iter();
        let (ty, fits) = if let Some(kind) = kinds.find(|kind| kind.name() == name) {
            let given = shape.systems();
            let fits = accepted(kind).map_or(given != Systems::NONE, |it| it.meets(given));
            (Self::Primitive(kind), fits)
        } else {
            let nearby = shape.nodes.iter().copied().find(|ty| ty.name() == name);
            let Some(ty) = nearby.or_else(|| release.find_type(name)) else {
                let names = PrimitiveKind::ALL.map(PrimitiveKind::name);
                let near = crate::base::suggestion(name, names);
                return Err(format!("\"{name}\" is not a FHIR type{near}"));
            };
            let fits = shape.nodes.iter().any(|node| node.is(name));
            (Self::Element(ty.name()), fits)
        };
        match fits || is_unknown {
            true => Ok(ty),
            false => Err(format!(
                "its type is {name}, but its path gives {}",
                describe(shape)
            )),
        }
    }

    /// The type that a path shows. SQL on FHIR wants that of an element stated, which `takes_elements` waives.
    pub(super) fn inferred(
        shape: &Shape<&'static Type>,
        takes_elements: bool,
    ) -> Result<Self, String> {
        let element = shape.nodes.iter().find(|ty| ty.primitive().is_none());
        if let Some(element) = element.filter(|_| !takes_elements) {
            let (given, name) = (describe(shape), element.name());
            return Err(match shape.nodes.len() {
                1 => format!(
                    "its path gives {given}: go on to a primitive in it, or state the type \"{name}\" to get its JSON"
                ),
                _ => format!("its path gives {given}: pick one of those with `ofType`"),
            });
        }
        if shape.open {
            return Ok(Self::Mixed);
        }
        let of_node = |ty: &&'static Type| {
            ty.primitive()
                .map_or(Self::Element(ty.name()), Self::Primitive)
        };
        let computed = computed(shape).map(Self::Primitive);
        let all = shape.nodes.iter().map(of_node).chain(computed);
        Ok(all.fold(Self::Empty, Self::widened))
    }

    /// The type that holds the values of both.
    pub(super) fn widened(self, other: Self) -> Self {
        use PrimitiveKind::*;
        let (one, other) = match (self, other) {
            (Self::Empty, only) | (only, Self::Empty) => return only,
            _ if self == other => return self,
            (Self::Primitive(one), Self::Primitive(other)) => (one, other),
            _ => return Self::Mixed,
        };
        let are_among = |kinds: &[PrimitiveKind]| kinds.contains(&one) && kinds.contains(&other);
        let numbers = [PositiveInt, UnsignedInt, Integer, Integer64, Decimal];
        let widest = (3..=numbers.len()).find(|count| are_among(&numbers[..*count]));
        match widest {
            Some(count) => Self::Primitive(numbers[count - 1]),
            None if are_among(&[Date, DateTime, Instant]) => Self::Primitive(DateTime),
            None if accepted(one).or(accepted(other)).is_none() => Self::Primitive(String),
            None => Self::Mixed,
        }
    }
}

fn computed(shape: &Shape<&'static Type>) -> impl Iterator<Item = PrimitiveKind> {
    let given = COMPUTED.iter().filter(|row| shape.values.has(row.0));
    given.map(|row| row.1)
}

/// The FHIR types that a path gives, for a message.
pub(super) fn describe(shape: &Shape<&'static Type>) -> String {
    let nodes = shape.nodes.iter().map(|ty| ty.name());
    crate::base::alternatives(nodes.chain(computed(shape).map(PrimitiveKind::name)))
}
