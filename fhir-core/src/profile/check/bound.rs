//! Least and greatest values.

use std::cmp::Ordering;

use super::invariant::Outcome;
use super::{Check, RANGE, Verdict};
use crate::node::Node;
use crate::profile::definition::{Expression, Role};
use crate::profile::number::Number;
use crate::profile::rules::Bound;
use crate::profile::value::Value;
use crate::table::Type;
use crate::validate::Place;

const UCUM: &str = "http://unitsofmeasure.org";

#[derive(Clone, Copy, PartialEq)]
enum Scale {
    Number,
    Quantity,
    Date,
    Time,
}

fn scale(ty: &'static Type) -> Option<Scale> {
    match ty.name() {
        "decimal" | "integer" | "integer64" | "positiveInt" | "unsignedInt" => Some(Scale::Number),
        "date" | "dateTime" | "instant" => Some(Scale::Date),
        "time" => Some(Scale::Time),
        name => (name == "Money" || ty.is("Quantity")).then_some(Scale::Quantity),
    }
}

impl Bound {
    pub fn new(role: Role, value: Value) -> Self {
        let (operator, sign) = if role == Role::Least {
            (">=", '-')
        } else {
            ("<=", '+')
        };
        let compare = |literal: String| Expression::new(&format!("$this {operator} {literal}"));
        // Only what cannot end a literal goes into the expression.
        let moment = value.text.as_deref().filter(|text| {
            text.bytes()
                .all(|byte| byte.is_ascii_digit() || b"-:T.+Z".contains(&byte))
        });
        let amount = value
            .get_str("value")
            .and_then(Number::parse)
            .and_then(|number| number.plain());
        let unit = value
            .get_str("code")
            .filter(|code| !code.contains(['\'', '\\']) && value.get_str("system") == Some(UCUM));
        let test = match scale(value.ty) {
            Some(Scale::Date) => moment.map(|text| format!("@{text}")),
            Some(Scale::Time) => moment.map(|text| format!("@T{text}")),
            Some(Scale::Quantity) => amount
                .as_ref()
                .zip(unit)
                .map(|(amount, unit)| format!("{amount} '{unit}'")),
            _ => None,
        };
        let durations = [
            ("a", "years"),
            ("mo", "months"),
            ("wk", "weeks"),
            ("d", "days"),
            ("h", "hours"),
            ("min", "minutes"),
            ("s", "seconds"),
        ];
        let duration = durations.iter().find(|(code, _)| Some(*code) == unit);
        let relative = amount
            .zip(duration)
            .map(|(amount, (_, word))| format!("now() {sign} ({amount} {word})"));
        Self {
            role,
            value,
            test: test.map(compare),
            relative: relative.map(compare),
        }
    }

    /// Whether whatever is within this bound is plainly within one at `other` too.
    pub fn implies(&self, other: &Value) -> bool {
        fn amount(value: &Value) -> Option<Number> {
            Number::parse(value.text.as_deref().or(value.get_str("value"))?)
        }
        let same_unit = ["system", "code", "unit"]
            .iter()
            .all(|name| self.value.get_str(name) == other.get_str(name));
        let order = match (scale(other.ty), &self.value.text, &other.text) {
            _ if self.value.ty != other.ty || !same_unit => None,
            // With no time zone, the order of the texts is that of the values.
            (Some(Scale::Date | Scale::Time), Some(own), Some(other)) => (own == other
                || (own.len() == other.len() && !own.contains('T')))
            .then(|| own.cmp(other)),
            _ => amount(&self.value)
                .zip(amount(other))
                .map(|(own, other)| own.compare(&other)),
        };
        order.is_some_and(|order| {
            if self.role == Role::Least {
                order.is_ge()
            } else {
                order.is_le()
            }
        })
    }

    fn admits(&self, found: Option<&str>, bound: Option<&str>) -> Verdict {
        let Some((found, bound)) = found
            .and_then(Number::parse)
            .zip(bound.and_then(Number::parse))
        else {
            // There is no number, or a malformed one, which the base rules report.
            return Verdict::Yes;
        };
        (found.compare(&bound)
            != if self.role == Role::Least {
                Ordering::Less
            } else {
                Ordering::Greater
            })
        .into()
    }
}

impl<'a> Check<'_, 'a> {
    #[inline(never)]
    pub(super) fn bound(&mut self, place: &Place<'_, 'a>, bound: &'a Bound) {
        let (node, value) = (place.node, &bound.value);
        let amount = || node.get("value").and_then(Node::text);
        let (verdict, found) = match (scale(node.ty()), scale(value.ty)) {
            (Some(Scale::Number), Some(Scale::Number)) => (
                bound.admits(node.text().as_deref(), value.text.as_deref()),
                node.text(),
            ),
            (Some(Scale::Quantity), Some(Scale::Number)) => (
                bound.admits(amount().as_deref(), value.text.as_deref()),
                amount(),
            ),
            (Some(Scale::Quantity), Some(Scale::Quantity)) if amount().is_some() => {
                let same_unit = match value.get_str("code").or(value.get_str("currency")) {
                    Some(code) if node.ty().name() == "Money" => {
                        node.get_str("currency") == Some(code)
                    }
                    Some(code) => {
                        node.get_str("code") == Some(code)
                            && value
                                .get_str("system")
                                .is_none_or(|system| node.get_str("system") == Some(system))
                    }
                    None => value
                        .get_str("unit")
                        .is_none_or(|unit| node.get_str("unit") == Some(unit)),
                };
                let verdict = match &bound.test {
                    _ if same_unit => bound.admits(amount().as_deref(), value.get_str("value")),
                    test => self.compare(node, test.as_deref(), "the units cannot be compared"),
                };
                (verdict, amount())
            }
            (Some(Scale::Date), Some(Scale::Quantity)) if node.has_value() => (
                self.compare(
                    node,
                    bound.relative.as_deref(),
                    "it is too close to the bound, or that is no length of time",
                ),
                node.text(),
            ),
            (Some(own @ (Scale::Date | Scale::Time)), Some(other)) if own == other => {
                match node.as_str().zip(value.text.as_deref()) {
                    // A bound of a day takes in all the times of that day.
                    Some((found, bound))
                        if found == bound
                            || (own == Scale::Date
                                && !bound.contains('T')
                                && found.starts_with(bound)) =>
                    {
                        return;
                    }
                    Some(_) => (
                        self.compare(
                            node,
                            bound.test.as_deref(),
                            "it is less precise than the bound",
                        ),
                        node.text(),
                    ),
                    None => return,
                }
            }
            _ => return,
        };
        let shown = || match (&value.text, value.get_str("value")) {
            (Some(text), _) => text.to_string(),
            (None, amount) => {
                let unit = value
                    .get_str("code")
                    .or(value.get_str("unit"))
                    .unwrap_or_default();
                let ago = if bound.role == Role::Least {
                    " ago"
                } else {
                    " from now"
                };
                format!(
                    "{} {unit}{}",
                    amount.unwrap_or_default(),
                    if node.has_value() { ago } else { "" }
                )
            }
        };
        let word = if bound.role == Role::Least {
            "least"
        } else {
            "most"
        };
        match verdict {
            Verdict::Yes => {}
            Verdict::No => self.error(place, RANGE, found.as_deref(), || {
                format!("must be at {word} {}", shown())
            }),
            Verdict::Unknown(reason) => {
                self.unchecked(place.into(), &format!("the bound of {}", shown()), &reason)
            }
        }
    }

    fn compare(
        &mut self,
        node: Node<'a>,
        test: Option<&'a Expression>,
        otherwise: &'static str,
    ) -> Verdict {
        match test.map(|test| self.evaluate(node, test)) {
            Some(Outcome::True) => Verdict::Yes,
            Some(Outcome::False) => Verdict::No,
            _ => Verdict::unknown(otherwise),
        }
    }
}
