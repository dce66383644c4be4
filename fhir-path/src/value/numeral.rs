//! The one reader of numbers.

/// The parts of a number as it is written. It allocates nothing; [`Decimal`](super::Decimal) is its value.
#[derive(Clone, Copy, Debug)]
pub struct Numeral<'a> {
    /// Whether it starts with `-`.
    pub negative: bool,
    /// The digits before the point.
    pub whole: &'a str,
    /// The digits after the point.
    pub fraction: &'a str,
    /// With its sign, if it has one. Empty if there is no exponent.
    pub exponent: &'a str,
}

impl<'a> Numeral<'a> {
    /// The JSON number at the start of `text`, and the rest of the text.
    #[inline]
    pub fn take(text: &'a str) -> Option<(Self, &'a str)> {
        Self::take_with_zeros(text)
            .filter(|(number, _)| number.whole.len() == 1 || !number.whole.starts_with('0'))
    }

    /// Reads a JSON number, which is also the form of a FHIR decimal.
    // Inlined, this makes the JSON writer's loop too large to inline in turn.
    #[inline(never)]
    pub fn parse(text: &'a str) -> Option<Self> {
        Self::take(text).and_then(|(number, rest)| rest.is_empty().then_some(number))
    }

    /// Reads a number of FHIRPath or of a search, which may also start with `+` or with zeros.
    pub fn parse_loose(text: &'a str) -> Option<Self> {
        let unsigned = text.strip_prefix('+').filter(|rest| !rest.starts_with('-'));
        let (number, rest) = Self::take_with_zeros(unsigned.unwrap_or(text))?;
        rest.is_empty().then_some(number)
    }

    #[inline]
    fn take_with_zeros(text: &'a str) -> Option<(Self, &'a str)> {
        fn digits(text: &str, from: usize) -> Option<(&str, &str)> {
            let bytes = text.as_bytes().get(from..)?;
            match bytes
                .iter()
                .take_while(|byte| byte.is_ascii_digit())
                .count()
            {
                0 => None,
                count => text.split_at_checked(from + count),
            }
        }
        let negative = text.starts_with('-');
        let (whole, rest) = digits(&text[usize::from(negative)..], 0)?;
        let (fraction, rest) = match rest.strip_prefix('.') {
            Some(rest) => digits(rest, 0)?,
            None => ("", rest),
        };
        let (exponent, rest) = match rest.strip_prefix(['e', 'E']) {
            Some(rest) => digits(rest, usize::from(rest.starts_with(['+', '-'])))?,
            None => ("", rest),
        };
        let number = Self {
            negative,
            whole,
            fraction,
            exponent,
        };
        Some((number, rest))
    }

    /// Whether it has neither a point nor an exponent.
    pub fn is_integer(&self) -> bool {
        self.fraction.is_empty() && self.exponent.is_empty()
    }

    /// The exponent. `None` if it does not fit.
    pub fn power(&self) -> Option<i64> {
        match self.exponent {
            "" => Some(0),
            exponent => exponent.parse().ok(),
        }
    }

    /// The decimal places that it states: 2 for `1.50` and for `150e-2`, and -2 for `1e2`.
    pub fn places(&self) -> Option<i64> {
        i64::try_from(self.fraction.len())
            .ok()?
            .checked_sub(self.power()?)
    }
}
