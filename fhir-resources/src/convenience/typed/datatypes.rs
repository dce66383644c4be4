//! Constructors for the general-purpose datatypes.

use fhir_core::unstable::ucum::UCUM;

use super::release::prelude::*;
use super::release::{
    Age, Annotation, ContactPoint, ContactPointSystem, Distance, Duration, HumanName, Identifier,
    Narrative, NarrativeStatus, Period, Quantity, Range, Ratio,
};
use crate::convenience::sealed::{InSystem, Sealed};
use crate::convenience::{BySystem, UnitError, narrative, units};

macro_rules! ucum {
    ($($quantity:ident)*) => {$(
        impl $quantity {
            /// An amount in a UCUM unit, whose code is also the unit that is shown.
            /// Give the value as text, such as `"4.50"`, to keep zeros at its end.
            pub fn ucum(value: impl Into<Decimal>, code: &str) -> Self {
                Self {
                    value: Some(value.into()),
                    unit: Some(code.into()),
                    system: Some(UCUM.into()),
                    code: Some(code.into()),
                    ..Self::default()
                }
            }

            /// The value, if it is in this UCUM unit and is no mere bound such as `<5`.
            /// Units are not converted: [`convert_to`](Self::convert_to) does that.
            pub fn value_in(&self, code: &str) -> Option<&Decimal> {
                let has_unit = self.system.as_str() == Some(UCUM) && self.code.as_str() == Some(code);
                let value = self.value.as_ref().filter(|value| value.as_str().is_some());
                value.filter(|_| has_unit && self.comparator.is_none())
            }

            /// The same amount in another UCUM unit, exactly: 154 `[lb_av]` is 69.85322498 `kg`. A comparator stays.
            ///
            /// # Errors
            /// If either unit is not UCUM's, if they measure different things, or if the result has no end, as 100 `[degF]` in `Cel`.
            pub fn convert_to(&self, code: &str) -> Result<Self, UnitError> {
                self.converted(code, None)
            }

            /// The same amount in another UCUM unit, with this many decimal places. A half is rounded away from zero.
            ///
            /// # Errors
            /// If either unit is not UCUM's, if they measure different things, or if a result that has no end is not known to so many places.
            pub fn convert_rounded(&self, code: &str, places: u8) -> Result<Self, UnitError> {
                self.converted(code, Some(places))
            }

            fn converted(&self, code: &str, places: Option<u8>) -> Result<Self, UnitError> {
                let from = self.code.as_str().filter(|_| self.system.as_str() == Some(UCUM));
                let value = units::converted(self.value.as_str(), from, code, places)?;
                Ok(Self {
                    id: self.id.clone(),
                    extension: self.extension.clone(),
                    comparator: self.comparator.clone(),
                    ..Self::ucum(value, code)
                })
            }
        }
    )*};
}

ucum!(Age Distance Duration Quantity);

impl Range {
    /// From `low` to `high`, both included.
    pub fn new(low: Quantity, high: Quantity) -> Self {
        Self {
            low: Some(Box::new(low)),
            high: Some(Box::new(high)),
            ..Self::default()
        }
    }
}

impl Ratio {
    /// `numerator` for each `denominator`.
    pub fn new(numerator: Quantity, denominator: Quantity) -> Self {
        Self {
            numerator: Some(Box::new(numerator)),
            denominator: Some(Box::new(denominator)),
            ..Self::default()
        }
    }
}

impl Period {
    /// From `start` to `end`, both included.
    pub fn new(start: impl Into<DateTime>, end: impl Into<DateTime>) -> Self {
        Self {
            end: Some(end.into()),
            ..Self::since(start)
        }
    }

    /// A period that has not ended.
    pub fn since(start: impl Into<DateTime>) -> Self {
        Self {
            start: Some(start.into()),
            ..Self::default()
        }
    }
}

impl HumanName {
    /// A name from its given names, in order, and its family name.
    pub fn new(
        given: impl IntoIterator<Item = impl Into<FhirString>>,
        family: impl Into<FhirString>,
    ) -> Self {
        Self {
            family: Some(family.into()),
            given: given.into_iter().map(Into::into).collect(),
            ..Self::default()
        }
    }
}

impl Identifier {
    /// A value that is unique in the system with this URL.
    pub fn new(system: impl Into<Uri>, value: impl Into<FhirString>) -> Self {
        Self {
            system: Some(system.into()),
            value: Some(value.into()),
            ..Self::default()
        }
    }
}

impl InSystem for Identifier {
    fn key(&self) -> Option<&str> {
        self.value.as_str()
    }
}

impl Sealed for Identifier {}

impl BySystem for Identifier {
    type Item = Self;

    fn all_by_system<'a>(&'a self, system: &str) -> impl Iterator<Item = &'a Self> {
        (self.system.as_str() == Some(system))
            .then_some(self)
            .into_iter()
    }
}

impl ContactPoint {
    /// A phone number, an email address or the like.
    pub fn new(system: ContactPointSystem, value: impl Into<FhirString>) -> Self {
        Self {
            system: Some(system.into()),
            value: Some(value.into()),
            ..Self::default()
        }
    }
}

impl Annotation {
    /// A note, in Markdown.
    pub fn new(text: impl Into<Markdown>) -> Self {
        Self {
            text: Some(text.into()),
            ..Self::default()
        }
    }
}

impl From<&str> for Annotation {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl From<String> for Annotation {
    fn from(text: String) -> Self {
        Self::new(text)
    }
}

impl Narrative {
    /// A narrative that shows `text` as it is: nothing in it becomes markup.
    pub fn from_text(status: NarrativeStatus, text: &str) -> Self {
        let text = narrative::escape(text);
        let div = format!(r#"<div xmlns="http://www.w3.org/1999/xhtml">{text}</div>"#);
        Self {
            status: Some(status.into()),
            div: Some(div.into()),
            ..Self::default()
        }
    }
}
