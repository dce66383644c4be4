//! Reads a UCUM unit into an exact multiple of the base units.

mod atoms;

use super::Decimal;
use atoms::{ATOMS, Definition, PREFIXES, SCALES};

/// Longer or deeper units are not converted.
const MAX_LENGTH: usize = 200;
const MAX_DEPTH: usize = 24;

/// `value` of this unit is `(value + zero) * numerator / denominator` of its base units.
#[derive(Debug, Clone)]
pub(super) struct Unit {
    pub numerator: Decimal,
    pub denominator: Decimal,
    /// Not zero only on a temperature scale.
    pub zero: Decimal,
    /// The base units with their powers, sorted.
    pub dimensions: Vec<(&'static str, i32)>,
}

impl Unit {
    /// `None` if the code is malformed, or has an atom that is unknown or not linear.
    pub fn parse(code: &str) -> Option<Self> {
        if let Some((_, zero, step)) = SCALES.iter().find(|scale| scale.0 == code) {
            return Some(Self {
                zero: Decimal::parse(zero)?,
                ..Self::whole(step, 0)?
            });
        }
        (code.len() <= MAX_LENGTH).then(|| Self::whole(code, 0))?
    }

    fn factor(numerator: Decimal) -> Self {
        Self {
            numerator,
            denominator: 1.into(),
            zero: 0.into(),
            dimensions: Vec::new(),
        }
    }

    fn whole(mut code: &str, depth: usize) -> Option<Self> {
        let unit = Self::term(&mut code, depth)?;
        code.is_empty().then_some(unit)
    }

    fn term(rest: &mut &str, depth: usize) -> Option<Self> {
        if depth > MAX_DEPTH {
            return None;
        }
        let mut unit = Self::factor(1.into());
        let mut power = if take(rest, '/') { -1 } else { 1 };
        loop {
            unit = unit.times(&Self::component(rest, depth)?, power)?;
            power = match () {
                () if take(rest, '.') => 1,
                () if take(rest, '/') => -1,
                () => return Some(unit),
            };
        }
    }

    fn component(rest: &mut &str, depth: usize) -> Option<Self> {
        let unit = if take(rest, '(') {
            Self::term(rest, depth + 1).filter(|_| take(rest, ')'))?
        } else if rest.starts_with('{') {
            Self::factor(1.into())
        } else {
            Self::powered(symbol(rest), depth)?
        };
        // An annotation carries no meaning in UCUM.
        if take(rest, '{') {
            *rest = rest.split_once('}')?.1;
        }
        Some(unit)
    }

    fn powered(symbol: &str, depth: usize) -> Option<Self> {
        let name = symbol.trim_end_matches(|c: char| c.is_ascii_digit());
        if name.is_empty() {
            return Decimal::parse(symbol)
                .filter(|n| !n.is_zero())
                .map(Self::factor);
        }
        let name = name.strip_suffix(['+', '-']).unwrap_or(name);
        let power = match &symbol[name.len()..] {
            "" => 1,
            digits => digits.parse::<i8>().ok()?,
        };
        Self::factor(1.into()).times(&Self::prefixed(name, depth)?, power.into())
    }

    fn prefixed(name: &str, depth: usize) -> Option<Self> {
        let find = |name: &str| ATOMS.iter().find(|atom| atom.code == name);
        let (prefix, atom) = find(name).map(|atom| ("1", atom)).or_else(|| {
            PREFIXES.iter().find_map(|(prefix, worth)| {
                let atom = find(name.strip_prefix(prefix)?).filter(|atom| atom.metric)?;
                Some((*worth, atom))
            })
        })?;
        let prefix = Self::factor(Decimal::parse(prefix)?);
        match atom.definition {
            Definition::Base => Some(Self {
                dimensions: vec![(atom.code, 1)],
                ..prefix
            }),
            Definition::Multiple(worth, unit) => prefix
                .times(&Self::factor(Decimal::parse(worth)?), 1)?
                .times(&Self::whole(unit, depth + 1)?, 1),
        }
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
        let below = self.denominator.multiply(&target.numerator)?;
        let above = self.scaled(value)?.multiply(&target.denominator)?;
        match target.zero.is_zero() {
            true => above.divide(&below),
            false => above
                .subtract(&target.zero.multiply(&below)?)?
                .divide(&below),
        }
    }

    pub fn is_finer_than(&self, other: &Self) -> Option<bool> {
        let left = self.numerator.multiply(&other.denominator)?;
        Some(left < other.numerator.multiply(&self.denominator)?)
    }
}

/// Whether a unit may be a factor of another: a temperature scale or a logarithm may not.
pub(super) fn is_linear(code: &str) -> bool {
    Unit::parse(code).is_some_and(|unit| unit.zero.is_zero())
}

fn take(rest: &mut &str, symbol: char) -> bool {
    rest.strip_prefix(symbol)
        .map(|after| *rest = after)
        .is_some()
}

/// Takes the text up to the next operator outside square brackets.
fn symbol<'t>(rest: &mut &'t str) -> &'t str {
    let mut bracketed = false;
    let end = rest.find(|c| {
        bracketed = c == '[' || (bracketed && c != ']');
        !bracketed && "./(){".contains(c)
    });
    let (symbol, after) = rest.split_at(end.unwrap_or(rest.len()));
    *rest = after;
    symbol
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_atom_reduces_to_base_units() {
        for atom in ATOMS {
            assert!(Unit::parse(atom.code).is_some(), "{}", atom.code);
        }
    }
}
