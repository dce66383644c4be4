//! What one alternative of a date, a number or a quantity asks of the index.

use fhir_core::search::{Prefix, parts};
use fhir_core::unstable::ucum::{self, UCUM};

use super::criterion::{Refusal, Situation};
use super::date::Span;
use super::definition::Kind;
use super::filter::RangeTest;
use super::number::Ends;
use super::value::Parsed;
use crate::instant::Instant;

const MAX_UNITS: usize = 200;

fn span(at: Situation<'_>, prefix: Prefix, text: &str) -> Parsed<Span> {
    let span = Span::parse_query(text)
        .ok_or("a date such as 2024, ge2024-05-31 or lt2024-05-31T14:30:00Z")?;
    Ok(if prefix == Prefix::Ap {
        span.approximately(at.now)
    } else {
        span
    })
}

/// The stretches of the server's own time that one alternative of `_lastUpdated` stands for.
pub(super) fn times(at: Situation<'_>, text: &str) -> Parsed<Vec<(Instant, Instant)>> {
    let (prefix, text) = Prefix::split(text);
    let span = span(at, prefix, text)?;
    let (first, last) = (span.at_or_after(), span.end());
    let (before, after) = (
        (Instant(i64::MIN), Instant(first.0 - 1)),
        (Instant(last.0 + 1), Instant(i64::MAX)),
    );
    Ok(match prefix {
        Prefix::Eq | Prefix::Ap => vec![(first, last)],
        Prefix::Ne => vec![before, after],
        Prefix::Lt | Prefix::Eb => vec![before],
        Prefix::Gt | Prefix::Sa => vec![after],
        Prefix::Le => vec![(before.0, last)],
        Prefix::Ge => vec![(first, after.1)],
    })
}

pub(super) fn tests(at: Situation<'_>, text: &str, kind: Kind) -> Parsed<Vec<RangeTest>> {
    let (prefix, text) = Prefix::split(text);
    let test = |interval, system: &str, code: &str| {
        let filled = |text: &str| (!text.is_empty()).then(|| text.to_owned());
        RangeTest::Compare {
            prefix,
            interval,
            is_date: kind == Kind::Date,
            system: filled(system),
            code: filled(code),
        }
    };
    if kind == Kind::Date {
        let span = span(at, prefix, text)?;
        return Ok(vec![test(span.interval(), "", "")]);
    }
    let expected = match kind {
        Kind::Quantity => "a number of at most 36 digits, number|system|code or number||unit",
        _ => "a number of at most 36 digits, such as 100, gt0.8 or 1e2",
    };
    let parts = parts(text)?;
    let (number, system, code) = match parts.as_slice() {
        [number] => (number, "", ""),
        [number, system, code] if kind == Kind::Quantity => {
            (number, system.as_str(), code.as_str())
        }
        _ => return Err(Refusal::Value(expected)),
    };
    let number = number.replace(' ', "+");
    let ends = match prefix {
        Prefix::Eq | Prefix::Ne => Ends::implied(&number),
        Prefix::Ap => Ends::approximately(&number),
        _ => Ends::exactly(&number),
    };
    let ends = ends.ok_or(expected)?;
    let mut tests = vec![test(ends.interval(), system, code)];
    // The search is converted to each unit in the store, so that what is stored is compared as it was written.
    if system == UCUM && !code.is_empty() {
        for unit in at
            .knowledge
            .units(UCUM)?
            .iter()
            .filter(|unit| *unit != code)
        {
            let converted = ends.converted(|number| ucum::convert(number, code, unit).ok());
            tests.extend(converted.map(|ends| test(ends.interval(), system, unit)));
            if tests.len() > MAX_UNITS {
                return Err(
                    "searched without its system, since over 200 stored units convert to it".into(),
                );
            }
        }
    }
    Ok(tests)
}
