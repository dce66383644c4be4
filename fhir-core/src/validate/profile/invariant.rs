//! A profile's invariants: FHIRPath, and Rust functions.

use fhir_path::ErrorKind;

use super::{ProfileCheck, resource_of, rule};
use crate::base::Severity;
use crate::model::{Node, Type};
use crate::profile::compile::FLAW;
use crate::profile::definition::{ProfileInvariant, Test};
use crate::profile::expression::{ForType, LazyExpression};
use crate::profile::rules::ElementRules;
use crate::validate::Place;
use crate::validate::rule::Rule;

/// What came of an expression.
pub(super) enum Outcome {
    True,
    False,
    Empty,
    /// It cannot be told here, for this reason.
    Unknown(String),
    /// The data makes it fail, as several values do where it expects one.
    Failed(String),
}

impl<'a> ProfileCheck<'_, 'a> {
    pub(super) fn evaluate(&mut self, node: Node<'a>, expression: &'a LazyExpression) -> Outcome {
        self.run(node, expression.for_type(node.ty()))
    }

    fn run(&mut self, node: Node<'a>, expression: &'a ForType) -> Outcome {
        let compiled = match &expression.compiled {
            Ok(compiled) => compiled,
            Err(reason) => return Outcome::Unknown(reason.clone()),
        };
        if compiled.holds_by_presence(node.present()) {
            return Outcome::True;
        }
        let (result, assumed) = self
            .walk
            .with_host(|it, host| it.test(compiled, node, host));
        match result {
            Ok(Some(true)) if !assumed.out_of_reach => Outcome::True,
            // A rule such as `resolve().exists()` is there to say that the target must be at hand.
            Ok(Some(false)) if !assumed.type_by_form => Outcome::False,
            Ok(_) if assumed.out_of_reach || assumed.type_by_form => {
                Outcome::Unknown("it needs a resource that is out of reach".to_owned())
            }
            Ok(Some(_)) => Outcome::False,
            Ok(None) => Outcome::Empty,
            Err(error) => match error.kind() {
                // The base rules have reported the malformed value.
                ErrorKind::InvalidValue if self.walk.settings.is_format_an_error() => Outcome::True,
                ErrorKind::Evaluation | ErrorKind::Limit => Outcome::Failed(error.to_string()),
                _ => Outcome::Unknown(error.to_string()),
            },
        }
    }

    /// Holds the value at `place` to the invariants of `element`.
    #[inline(never)]
    pub(super) fn invariants(&mut self, place: &Place<'_, 'a>, element: &'a ElementRules) {
        // On an element such as `contained`, `%resource` is the one that has the element, as in HL7's validator.
        let is_holder = element.field.is_some() && place.node.ty().is_resource();
        let outer = place.parent.filter(|_| is_holder).and_then(resource_of);
        if let Some(outer) = outer {
            let container = outer.parent.filter(|_| outer.name() == "contained");
            let root = container.unwrap_or(outer).node;
            self.walk.evaluator.enter(outer.node, root);
        }
        let types = &element.types;
        let many_types = types.len() > 1 || types.iter().any(|rule| rule.ty.is_abstract());
        for invariant in &element.constraints.invariants {
            match invariant.key == FLAW {
                true if self.is_trial() => self.unchecked(place, "a profile", &invariant.human),
                true => self.error(place, rule::PROFILE, None, || invariant.human.clone()),
                false => self.invariant(place, invariant, many_types, outer.map(|it| it.node.ty())),
            }
        }
        if outer.is_some() {
            let scope = &self.walk.scope;
            self.walk.evaluator.enter(scope.resource, scope.root);
        }
    }

    /// With `many_types`, the rule stands on a choice, and may name elements that this value's type lacks.
    #[inline(never)]
    pub(super) fn invariant(
        &mut self,
        place: &Place<'_, 'a>,
        invariant: &'a ProfileInvariant,
        many_types: bool,
        outer: Option<&'static Type>,
    ) {
        let ProfileInvariant {
            key,
            human,
            severity,
            ..
        } = invariant;
        let is_off =
            *severity == Severity::Information && !self.walk.settings.wants_best_practice(key);
        if is_off || (*severity != Severity::Error && self.is_trial()) {
            return;
        }
        let outcome = match &invariant.test {
            Test::Function(check) => match check(place.node) {
                Ok(()) => return,
                Err(message) if message.is_empty() => Outcome::False,
                Err(message) => Outcome::Failed(message),
            },
            Test::Missing => Outcome::Unknown("it has no expression".to_owned()),
            Test::Expression(expression) => match (
                self.run(place.node, expression.for_types(place.node.ty(), outer)),
                &expression.for_types(place.node.ty(), outer).doubt,
            ) {
                (Outcome::True, Some(doubt)) if !many_types => Outcome::Unknown(doubt.clone()),
                (Outcome::Failed(cause), _) => {
                    Outcome::Failed(format!("{key} could not be evaluated: {cause}"))
                }
                (outcome, _) => outcome,
            },
        };
        let message = match outcome {
            Outcome::True => return,
            Outcome::False | Outcome::Empty => human.clone(),
            Outcome::Failed(message) => message,
            Outcome::Unknown(reason) => {
                return self.unchecked(place, &format!("the rule {key}"), &reason);
            }
        };
        let severity = Severity::Warning.max(*severity);
        self.report(place, severity, Rule::invariant(key.clone()), None, message);
    }
}
