//! An answer, an option or the value of a condition, in a form that can be compared with the others.

use std::cmp::Ordering;

use fhir_path::{Decimal, Quantity, System, Temporal};

use crate::format::json::Json;
use crate::model::Node;

/// What makes two values the same answer. A display and the precision of a number do not.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Value {
    kind: Kind,
    /// The text of a primitive, the code of a Coding, the number of a Quantity, or a reference.
    text: String,
    system: Option<String>,
    code: Option<String>,
    unit: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Attachment,
    Boolean,
    Coding,
    Date,
    Number,
    Quantity,
    Reference,
    Text,
    Time,
}

impl Kind {
    /// The kind of a type, or of the suffix that a choice's key has for it.
    pub fn of(name: &str) -> Self {
        match name.to_ascii_lowercase().as_str() {
            "attachment" => Self::Attachment,
            "boolean" => Self::Boolean,
            "coding" => Self::Coding,
            "date" | "datetime" => Self::Date,
            "decimal" | "integer" => Self::Number,
            "quantity" => Self::Quantity,
            "reference" => Self::Reference,
            "time" => Self::Time,
            _ => Self::Text,
        }
    }
}

impl Value {
    fn new(kind: Kind, text: Option<&str>, part: impl Fn(&str) -> Option<String>) -> Self {
        let text = match kind {
            Kind::Coding => part("code").or_else(|| part("display")),
            Kind::Quantity => part("value"),
            Kind::Reference => part("reference").or_else(|| part("display")),
            _ => text.map(str::to_owned),
        };
        let mut text = text.unwrap_or_default();
        if matches!(kind, Kind::Number | Kind::Time)
            && text.contains('.')
            && !text.contains(['e', 'E'])
        {
            text.truncate(text.trim_end_matches('0').trim_end_matches('.').len());
        }
        let of_quantity = |name| part(name).filter(|_| kind == Kind::Quantity);
        Self {
            kind,
            text,
            system: part("system"),
            code: of_quantity("code"),
            unit: of_quantity("unit"),
        }
    }

    pub fn of_json((suffix, json): (&str, &Json)) -> Self {
        Self::new(Kind::of(suffix), json.scalar(), |name| {
            Some(json.get(name)?.scalar()?.to_owned())
        })
    }

    pub fn of_node(node: Node<'_>) -> Self {
        Self::new(Kind::of(node.ty().name()), node.text().as_deref(), |name| {
            Some(node.get(name)?.text()?.into_owned())
        })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn system(&self) -> Option<&str> {
        self.system.as_deref()
    }

    /// The same code, with no system.
    pub fn without_system(&self) -> Self {
        Self {
            system: None,
            ..self.clone()
        }
    }

    /// Whether this answer is the value that a Questionnaire states. `None` if that cannot be told.
    pub fn equals(&self, stated: &Self) -> Option<bool> {
        match self.kind {
            _ if self.kind != stated.kind => Some(false),
            Kind::Date | Kind::Number | Kind::Quantity | Kind::Time if self != stated => {
                self.compare(stated).map(Ordering::is_eq)
            }
            _ => Some(
                self.text == stated.text
                    && (stated.system.is_none() || self.system == stated.system),
            ),
        }
    }

    /// `None` if the two have no order, such as a year and a day in it.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        let moments = |system| {
            Temporal::parse(&self.text, system)?.compare(&Temporal::parse(&other.text, system)?)
        };
        match self.kind {
            _ if self.kind != other.kind => None,
            Kind::Date => moments(System::DateTime),
            Kind::Time => moments(System::Time),
            Kind::Number => Some(Decimal::parse(&self.text)?.cmp(&Decimal::parse(&other.text)?)),
            Kind::Quantity => self.quantity()?.compare(&other.quantity()?),
            Kind::Text => Some(self.text.cmp(&other.text)),
            Kind::Attachment | Kind::Boolean | Kind::Coding | Kind::Reference => None,
        }
    }

    fn quantity(&self) -> Option<Quantity> {
        Some(Quantity::of_element(
            Decimal::parse(&self.text)?,
            self.system(),
            self.code.as_deref(),
            self.unit.as_deref(),
        ))
    }
}
