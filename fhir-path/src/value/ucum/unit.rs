//! A unit as an exact multiple of the base units.

use super::atoms::Definition;
use super::grammar::{self, Factor};
use crate::value::Decimal;

/// Longer units are not converted.
const MAX_LENGTH: usize = 200;

/// `value` of this unit is `(value + zero) * numerator / denominator` of its base units.
#[derive(Debug, Clone)]
pub(crate) struct Unit {
    pub numerator: Decimal,
    pub denominator: Decimal,
    /// Not zero only on a temperature scale.
    pub zero: Decimal,
    /// The base units with their powers, sorted.
    pub dimensions: Vec<(&'static str, i32)>,
}

impl Unit {
    /// `None` if the code is not a unit, is not linear, or has a temperature scale as one of its factors.
    pub fn parse(code: &str) -> Option<Self> {
        if code.len() > MAX_LENGTH {
            return None;
        }
        let mut factors = Vec::new();
        grammar::read(code, |factor, divides| factors.push((factor, divides))).ok()?;
        if let [(Factor::Atom(prefix, atom, "" | "1" | "+1"), false)] = factors[..]
            && let Definition::Scale(zero, step) = atom.definition
        {
            let prefix = Decimal::parse(prefix)?;
            return Some(Self {
                zero: quotient(&Decimal::parse(zero)?, &prefix)?,
                ..Self::number(prefix).times(&Self::parse(step)?, 1)?
            });
        }
        let mut product = Self::number(1.into());
        for (factor, divides) in factors {
            let (unit, power) = Self::of_factor(factor)?;
            product = product.times(&unit, if divides { -power } else { power })?;
        }
        Some(product)
    }

    fn number(numerator: Decimal) -> Self {
        Self {
            numerator,
            denominator: 1.into(),
            zero: 0.into(),
            dimensions: Vec::new(),
        }
    }

    /// The unit that is raised, and the power.
    fn of_factor(factor: Factor<'_>) -> Option<(Self, i32)> {
        let (prefix, atom, power) = match factor {
            Factor::Number(digits) => return Some((Self::number(Decimal::parse(digits)?), 1)),
            Factor::Atom(prefix, atom, "") => (prefix, atom, 1),
            Factor::Atom(prefix, atom, power) => (prefix, atom, power.parse::<i8>().ok()?),
        };
        let prefix = Decimal::parse(prefix)?;
        let unit = match atom.definition {
            Definition::Base => Self {
                dimensions: vec![(atom.code, 1)],
                ..Self::number(prefix)
            },
            Definition::Multiple(worth, unit) => {
                Self::number(prefix.multiply(&Decimal::parse(worth)?)?)
                    .times(&Self::parse(unit)?, 1)?
            }
            Definition::Scale(..) | Definition::Nonlinear => return None,
        };
        Some((unit, power.into()))
    }

    fn times(mut self, other: &Self, power: i32) -> Option<Self> {
        let (above, below) = match power < 0 {
            true => (&other.denominator, &other.numerator),
            false => (&other.numerator, &other.denominator),
        };
        let times = power.unsigned_abs().into();
        self.numerator = self.numerator.multiply(&above.power(times)?)?;
        self.denominator = self.denominator.multiply(&below.power(times)?)?;
        for (base, exponent) in &other.dimensions {
            let exponent = exponent.checked_mul(power)?;
            match self.dimensions.binary_search_by_key(base, |pair| pair.0) {
                Ok(at) => self.dimensions[at].1 = self.dimensions[at].1.checked_add(exponent)?,
                Err(at) => self.dimensions.insert(at, (base, exponent)),
            }
        }
        self.dimensions.retain(|pair| pair.1 != 0);
        Some(self)
    }

    /// `value` in base units, multiplied by this unit's denominator.
    pub fn scaled(&self, value: &Decimal) -> Option<Decimal> {
        match self.zero.is_zero() {
            true => value.multiply(&self.numerator),
            false => value.add(&self.zero)?.multiply(&self.numerator),
        }
    }

    /// `value` of this unit, in `target`.
    pub fn convert(&self, value: &Decimal, target: &Self) -> Option<Decimal> {
        let (above, below) = self.fraction(value, target)?;
        quotient(&above, &below)
    }

    /// The same as an exact numerator and denominator.
    pub fn fraction(&self, value: &Decimal, target: &Self) -> Option<(Decimal, Decimal)> {
        let below = self.denominator.multiply(&target.numerator)?;
        let above = self.scaled(value)?.multiply(&target.denominator)?;
        match target.zero.is_zero() {
            true => Some((above, below)),
            false => Some((above.subtract(&target.zero.multiply(&below)?)?, below)),
        }
    }

    pub fn is_finer_than(&self, other: &Self) -> Option<bool> {
        let left = self.numerator.multiply(&other.denominator)?;
        Some(left < other.numerator.multiply(&self.denominator)?)
    }
}

/// The exact quotient if it ends, and otherwise one of at least 28 significant digits.
pub(super) fn quotient(above: &Decimal, below: &Decimal) -> Option<Decimal> {
    let rounded = above.divide(below)?;
    let is_exact = |quotient: &Decimal| quotient.multiply(below).is_some_and(|back| back == *above);
    if is_exact(&rounded) {
        return Some(rounded);
    }
    // A power of two adds the most digits: under three for each of its own.
    let longest = above.divide_to(below, above.size() + 3 * below.size());
    Some(longest.filter(is_exact).unwrap_or(rounded))
}

#[cfg(test)]
mod tests {
    use super::super::atoms::{ATOMS, Atom};
    use super::*;

    #[test]
    fn every_linear_atom_reduces_to_base_units() {
        for atom in ATOMS {
            assert_eq!(
                Atom::find(atom.code).map(|found| found.code),
                Some(atom.code)
            );
            let is_linear = !matches!(atom.definition, Definition::Nonlinear);
            assert_eq!(Unit::parse(atom.code).is_some(), is_linear, "{}", atom.code);
        }
    }
}
