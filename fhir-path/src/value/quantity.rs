//! Numbers with units.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use super::Decimal;
use super::calendar::CalendarUnit;
use super::decimal::QUOTIENT_DIGITS;
use super::ucum::{self, Unit};

/// The system of UCUM's units.
pub const UCUM: &str = "http://unitsofmeasure.org";

/// A number with a unit.
#[derive(Debug, Clone)]
pub struct Quantity {
    pub(crate) value: Decimal,
    unit: String,
    origin: Origin,
}

/// Where a unit comes from, which decides what it converts to.
#[derive(Debug, Clone, PartialEq)]
enum Origin {
    Ucum,
    /// A UCUM code in a FHIR Quantity, whose `a` and `mo` FHIR also maps to calendar units.
    Element,
    Calendar(CalendarUnit),
    /// A code of another system, or a unit's text with no system. It is never converted.
    Other(Option<String>),
}

impl Quantity {
    /// `unit` is a UCUM code, or a calendar word such as `days`.
    pub fn new(value: Decimal, unit: &str) -> Self {
        Self {
            value,
            unit: unit.to_owned(),
            origin: CalendarUnit::from_word(unit).map_or(Origin::Ucum, Origin::Calendar),
        }
    }

    /// The value of a FHIR Quantity.
    pub fn of_element(
        value: Decimal,
        system: Option<&str>,
        code: Option<&str>,
        text: Option<&str>,
    ) -> Self {
        let (unit, origin) = match (system, code, text) {
            (Some(UCUM), Some(code), _) => (code, Origin::Element),
            (_, Some(code), _) => (code, Origin::Other(system.map(str::to_owned))),
            (_, None, Some(text)) => (text, Origin::Other(None)),
            (_, None, None) => ("1", Origin::Ucum),
        };
        Self {
            value,
            unit: unit.to_owned(),
            origin,
        }
    }

    /// Reads what `toQuantity()` takes: `5`, `5 'mg'` or `5 days`.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let end = text.find(|c: char| !c.is_ascii_digit() && !"+-.".contains(c));
        let (number, unit) = text.split_at(end.unwrap_or(text.len()));
        let unit = match unit.trim_start() {
            "" => "1",
            word if CalendarUnit::from_word(word).is_some() => word,
            quoted => quoted.strip_prefix('\'')?.strip_suffix('\'')?,
        };
        (!unit.is_empty()).then_some(Self::new(Decimal::parse(number)?, unit))
    }

    /// The number.
    pub fn value(&self) -> &Decimal {
        &self.value
    }

    /// The unit's code or calendar word.
    pub fn unit(&self) -> &str {
        &self.unit
    }

    pub(crate) fn system(&self) -> Option<&str> {
        match &self.origin {
            Origin::Ucum | Origin::Element => Some(UCUM),
            Origin::Calendar(_) => None,
            Origin::Other(system) => system.as_deref(),
        }
    }

    pub(crate) fn with_value(&self, value: Decimal) -> Self {
        Self {
            value,
            unit: self.unit.clone(),
            origin: self.origin.clone(),
        }
    }

    /// The unit of the calendar, if this is a duration that may be added to a date.
    pub(crate) fn period(&self) -> Option<CalendarUnit> {
        match self.origin {
            Origin::Calendar(period) => Some(period),
            Origin::Element => CalendarUnit::from_ucum(&self.unit),
            Origin::Ucum => CalendarUnit::from_ucum(&self.unit).filter(|period| !period.varies()),
            Origin::Other(_) => None,
        }
    }

    fn code(&self) -> &str {
        match self.origin {
            Origin::Calendar(period) => period.ucum(),
            _ => &self.unit,
        }
    }

    fn is_of_varying_length(&self) -> bool {
        matches!(self.origin, Origin::Calendar(period) if period.varies())
    }

    /// A calendar's years and months measure only each other.
    fn is_apart_from(&self, other: &Self) -> bool {
        let varies = |quantity: &Self| quantity.period().is_some_and(CalendarUnit::varies);
        (self.is_of_varying_length() || other.is_of_varying_length())
            && !(varies(self) && varies(other))
    }

    fn has_unit_of(&self, other: &Self) -> bool {
        match (&self.origin, &other.origin) {
            (Origin::Other(None), _) | (_, Origin::Other(None)) => self.unit == other.unit,
            (Origin::Other(_), _) | (_, Origin::Other(_)) => {
                self.origin == other.origin && self.unit == other.unit
            }
            _ => self.code() == other.code() && !self.is_apart_from(other),
        }
    }

    fn ucum_unit(&self) -> Option<Unit> {
        match self.origin {
            Origin::Other(_) => None,
            _ => Unit::parse(self.code()),
        }
    }

    /// Both units, if they measure the same thing, with a year taken as UCUM's mean year.
    fn nominal_units(&self, other: &Self) -> Option<(Unit, Unit)> {
        Some((self.ucum_unit()?, other.ucum_unit()?)).filter(|(l, r)| l.dimensions == r.dimensions)
    }

    fn units(&self, other: &Self) -> Option<(Unit, Unit)> {
        (!self.is_apart_from(other)).then(|| self.nominal_units(other))?
    }

    /// The exact order of two quantities, or `None` if their units do not convert.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        if self.has_unit_of(other) {
            return Some(self.value.cmp(&other.value));
        }
        let (ours, theirs) = self.units(other)?;
        let left = ours.scaled(&self.value)?.multiply(&theirs.denominator)?;
        Some(left.cmp(&theirs.scaled(&other.value)?.multiply(&ours.denominator)?))
    }

    /// Whether both units are known, and measure different things.
    pub fn is_of_other_kind(&self, other: &Self) -> bool {
        let units = self.ucum_unit().zip(other.ucum_unit());
        units.is_some_and(|(ours, theirs)| ours.dimensions != theirs.dimensions)
    }

    /// Compares in the coarser unit, at the lesser precision.
    pub(crate) fn is_equivalent(&self, other: &Self) -> Option<bool> {
        if self.has_unit_of(other) {
            return Some(self.value.is_equivalent(&other.value));
        }
        let (ours, theirs) = self.nominal_units(other)?;
        Some(match ours.is_finer_than(&theirs)? {
            true => ours
                .convert(&self.value, &theirs)?
                .is_equivalent(&other.value),
            false => theirs
                .convert(&other.value, &ours)?
                .is_equivalent(&self.value),
        })
    }

    pub(crate) fn converted(&self, unit: &str) -> Option<Self> {
        let target = Self::new(self.value.clone(), unit);
        if self.has_unit_of(&target) {
            return Some(target);
        }
        let (ours, theirs) = self.units(&target)?;
        Some(target.with_value(ours.convert(&self.value, &theirs)?))
    }

    /// Both values in the finer unit, for a sum or a difference, and the quantity that has it.
    pub(crate) fn aligned<'q>(&'q self, other: &'q Self) -> Option<(Decimal, Decimal, &'q Self)> {
        if self.has_unit_of(other) {
            return Some((self.value.clone(), other.value.clone(), self));
        }
        // On a temperature scale, nothing says whether a value is a point or a difference.
        let linear = |(l, r): &(Unit, Unit)| l.zero.is_zero() && r.zero.is_zero();
        let (ours, theirs) = self.units(other).filter(linear)?;
        Some(match theirs.is_finer_than(&ours)? {
            true => (
                ours.convert(&self.value, &theirs)?,
                other.value.clone(),
                other,
            ),
            false => (
                self.value.clone(),
                theirs.convert(&other.value, &ours)?,
                self,
            ),
        })
    }

    /// `value` in the unit of this quantity multiplied or divided by `other`.
    pub(crate) fn combined(&self, other: &Self, divide: bool, value: Decimal) -> Option<Self> {
        let is_number = |quantity: &Self| quantity.unit == "1" && quantity.system() == Some(UCUM);
        if is_number(other) {
            return Some(self.with_value(value));
        }
        if is_number(self) && !divide {
            return Some(other.with_value(value));
        }
        if divide && self.has_unit_of(other) {
            return Some(Self::new(value, "1"));
        }
        let (left, right) = (self.factor()?, other.factor()?);
        let unit = match divide {
            true if right.contains(['.', '/']) => format!("{left}/({right})"),
            true => format!("{left}/{right}"),
            false => format!("{left}.{right}"),
        };
        Some(Self::new(value, &unit))
    }

    /// The unit as a factor of a product, if it can be one.
    fn factor(&self) -> Option<String> {
        let coded = !matches!(self.origin, Origin::Other(_)) && !self.is_of_varying_length();
        let one = if self.code().starts_with('/') {
            "1"
        } else {
            ""
        };
        (coded && ucum::is_linear(self.code())).then(|| format!("{one}{}", self.code()))
    }

    /// Hashes so that equal quantities agree, with each other and with a bare number.
    pub(crate) fn hash_into(&self, state: &mut impl Hasher) {
        let code = CalendarUnit::from_word(&self.unit).map_or(self.code(), |period| period.ucum());
        let in_base_units = Unit::parse(code).and_then(|unit| {
            let scaled = unit.scaled(&self.value)?;
            scaled.divide_to(&unit.denominator, QUOTIENT_DIGITS)
        });
        in_base_units.as_ref().unwrap_or(&self.value).hash(state);
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.origin {
            Origin::Calendar(_) => write!(f, "{} {}", self.value, self.unit),
            _ => write!(f, "{} '{}'", self.value, self.unit),
        }
    }
}
