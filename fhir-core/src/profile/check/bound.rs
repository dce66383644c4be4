//! A value against a least or greatest one.

use super::invariant::Outcome;
use super::{Check, RANGE, Verdict};
use crate::node::Node;
use crate::profile::bound::{Bound, Scale, UCUM, scale};
use crate::profile::definition::Role;
use crate::profile::expression::Expression;
use crate::validate::Place;

impl<'a> Check<'_, 'a> {
    #[inline(never)]
    pub(super) fn bound(&mut self, place: &Place<'_, 'a>, bound: &'a Bound) {
        let (node, value) = (place.node, &bound.value);
        let amount = || node.get("value").and_then(Node::text);
        let (verdict, found) = match (scale(node.ty()), scale(value.ty)) {
            (Some(Scale::Number), Some(Scale::Number)) => {
                (bound.admits(node.text().as_deref()).into(), node.text())
            }
            (Some(Scale::Quantity), Some(Scale::Number)) => {
                (bound.admits(amount().as_deref()).into(), amount())
            }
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
                    _ if same_unit => bound.admits(amount().as_deref()).into(),
                    test => {
                        match self.compare(node, test.as_deref(), "the units cannot be compared") {
                            Verdict::Unknown(_)
                                if node.get_str("system") == Some(UCUM)
                                    && self.compare(node, bound.other_kind.as_deref(), "")
                                        == Verdict::Yes =>
                            {
                                let unit = value.get_str("code").unwrap_or_default();
                                return self.error(place, RANGE, node.get_str("code"), || {
                                    format!("must be a unit that converts to {unit}")
                                });
                            }
                            verdict => verdict,
                        }
                    }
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
