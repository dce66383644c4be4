//! A value against a least or greatest one.

use std::cmp::Ordering;

use fhir_path::{Decimal, Quantity, System, Temporal, UCUM};

use super::{ProfileCheck, Verdict, rule};
use crate::model::Node;
use crate::profile::bound::{Bound, Scale, scale};
use crate::profile::definition::ValueRole;
use crate::validate::Place;

impl<'a> ProfileCheck<'_, 'a> {
    #[inline(never)]
    pub(super) fn bound(&mut self, place: &Place<'_, 'a>, bound: &Bound) {
        let node = place.node;
        let (Some(own_scale), Some(bound_scale)) = (scale(node.ty()), scale(bound.value.ty)) else {
            return;
        };
        let Some(found) = node.get("value").unwrap_or(node).text() else {
            return;
        };
        // A value that is malformed is left to the base rules.
        let verdict = match (own_scale, bound_scale) {
            (Scale::Quantity, Scale::Quantity) if !has_unit_of(node, bound) => {
                let Some((own, limit)) = quantities(node, bound, &found) else {
                    return self.unchecked(
                        place,
                        &format!("the bound of {}", shown(bound, node)),
                        UNITS,
                    );
                };
                if own.is_of_other_kind(&limit) {
                    return self.error(place, rule::RANGE, node.get_str("code"), || {
                        format!("must be a unit that converts to {}", limit.unit())
                    });
                }
                Some(verdict(bound, own.compare(&limit), UNITS))
            }
            (Scale::Number | Scale::Quantity, Scale::Number)
            | (Scale::Quantity, Scale::Quantity) => {
                let numbers = Decimal::parse(&found).zip(bound.amount());
                numbers.map(|(own, limit)| bound.admits(own.cmp(&limit)).into())
            }
            (Scale::Date, Scale::Quantity) => against_the_present(bound, &found),
            (Scale::Date, Scale::Date) => against_a_moment(bound, &found, System::DateTime),
            (Scale::Time, Scale::Time) => against_a_moment(bound, &found, System::Time),
            _ => None,
        };
        let word = if bound.role == ValueRole::MinValue {
            "least"
        } else {
            "most"
        };
        match verdict {
            None | Some(Verdict::Yes) => {}
            Some(Verdict::No) => self.error(place, rule::RANGE, Some(&found), || {
                format!("must be at {word} {}", shown(bound, node))
            }),
            Some(Verdict::Unknown(reason)) => self.unchecked(
                place,
                &format!("the bound of {}", shown(bound, node)),
                &reason,
            ),
        }
    }
}

const UNITS: &str = "the units cannot be compared";

fn verdict(bound: &Bound, order: Option<Ordering>, otherwise: &'static str) -> Verdict {
    order.map_or(Verdict::unknown(otherwise), |order| {
        bound.admits(order).into()
    })
}

fn has_unit_of(node: Node<'_>, Bound { value, .. }: &Bound) -> bool {
    let agrees = |name| {
        value
            .get_str(name)
            .is_none_or(|stated| node.get_str(name) == Some(stated))
    };
    match value.get_str("code").or(value.get_str("currency")) {
        Some(code) if node.ty().name() == "Money" => node.get_str("currency") == Some(code),
        Some(_) => agrees("code") && agrees("system"),
        None => agrees("unit"),
    }
}

/// The bound as a quantity, if its unit is UCUM's.
fn in_ucum(bound: &Bound) -> Option<Quantity> {
    let code = bound
        .value
        .get_str("code")
        .filter(|_| bound.value.get_str("system") == Some(UCUM))?;
    Some(Quantity::of_element(
        bound.amount()?,
        Some(UCUM),
        Some(code),
        None,
    ))
}

/// The value and the bound as quantities. `< 5 mg` is not 5 mg, so one with a comparator gives none.
fn quantities(node: Node<'_>, bound: &Bound, amount: &str) -> Option<(Quantity, Quantity)> {
    let [system, code, unit] = ["system", "code", "unit"].map(|name| node.get_str(name));
    let is_definite = node.get("comparator").is_none() && code.or(unit).is_some();
    let amount = Decimal::parse(amount).filter(|_| is_definite)?;
    Some((
        Quantity::of_element(amount, system, code, unit),
        in_ucum(bound)?,
    ))
}

/// A duration bounds a date by its distance from the present.
fn against_the_present(bound: &Bound, found: &str) -> Option<Verdict> {
    let own = Temporal::parse(found, System::DateTime)?;
    let order = || {
        own.compare(&Temporal::now()?.shifted(&in_ucum(bound)?, bound.role == ValueRole::MinValue)?)
    };
    Some(verdict(
        bound,
        order(),
        "it is too close to the bound, or that is no length of time",
    ))
}

fn against_a_moment(bound: &Bound, found: &str, system: System) -> Option<Verdict> {
    let limit = bound.value.text.as_deref()?;
    // A bound of a day takes in all the times of that day.
    if found == limit
        || (system != System::Time && !limit.contains('T') && found.starts_with(limit))
    {
        return None;
    }
    let own = Temporal::parse(found, system)?;
    let order = Temporal::parse(limit, system).and_then(|limit| own.compare(&limit));
    Some(verdict(bound, order, "it is less precise than the bound"))
}

/// The bound as a message about `node` puts it.
fn shown(Bound { role, value }: &Bound, node: Node<'_>) -> String {
    if let Some(text) = &value.text {
        return text.to_string();
    }
    let unit = value
        .get_str("code")
        .or(value.get_str("unit"))
        .unwrap_or_default();
    let since = match role {
        _ if !node.has_value() => "",
        ValueRole::MinValue => " ago",
        _ => " from now",
    };
    format!(
        "{} {unit}{since}",
        value.get_str("value").unwrap_or_default()
    )
}
