//! A profile's invariants: FHIRPath, and Rust functions.

use super::Check;
use crate::fhirpath::ErrorKind;
use crate::fhirpath::engine::{Compiled, Mode};
use crate::node::Node;
use crate::profile::definition::{Expression, ForType, Invariant, Test};
use crate::report::Severity;
use crate::table::Type;
use crate::validate::Place;

impl Expression {
    pub fn for_type(&self, context: &'static Type) -> &ForType {
        let mut slot = &self.compiled;
        loop {
            let entry = slot.get_or_init(|| Box::new(ForType::new(&self.text, context)));
            if entry.context == context {
                return entry;
            }
            slot = &entry.next;
        }
    }
}

impl ForType {
    #[cold]
    fn new(text: &str, context: &'static Type) -> Self {
        let (compiled, doubt) = match Compiled::new(text, context, Mode::Published) {
            Ok(compiled) => (Ok(compiled), None),
            Err(error) => (
                Compiled::new(text, context, Mode::Lenient).map_err(|error| error.to_string()),
                Some(error.to_string()),
            ),
        };
        Self {
            context,
            compiled,
            doubt,
            next: std::sync::OnceLock::new(),
        }
    }
}

impl<'a> Check<'_, 'a> {
    /// What an expression gives for `node`: `None` if it is empty, or why it cannot be evaluated.
    pub(super) fn evaluate(
        &mut self,
        node: Node<'a>,
        expression: &'a Expression,
    ) -> Result<Option<bool>, String> {
        let compiled = expression.for_type(node.ty()).compiled.as_ref()?;
        if compiled.holds_by_presence(node.present()) {
            return Ok(Some(true));
        }
        match self.walk.test(compiled, node).0 {
            // The base rules have reported the malformed value.
            Err(error) if error.kind() == ErrorKind::InvalidValue => Ok(Some(true)),
            result => result.map_err(|error| error.to_string()),
        }
    }

    /// With `many_types`, the rule stands on a choice, and may name elements that this value's type lacks.
    #[inline(never)]
    pub(super) fn invariant(
        &mut self,
        place: &Place<'_, 'a>,
        invariant: &'a Invariant,
        many_types: bool,
    ) {
        let is_error = invariant.severity == Severity::Error;
        let is_off =
            invariant.severity == Severity::Information && !self.walk.settings().best_practice;
        if !is_error && (self.is_trial() || is_off) {
            return;
        }
        let failure = match &invariant.test {
            Test::Function(check) => Ok(check(place.node).err()),
            Test::Missing => Err("it has no expression".to_owned()),
            Test::Expression(expression) => match self.evaluate(place.node, expression) {
                Ok(Some(true)) => match &expression.for_type(place.node.ty()).doubt {
                    Some(doubt) if !many_types => Err(doubt.clone()),
                    _ => return,
                },
                Ok(_) => Ok(Some(String::new())),
                Err(reason) => Err(reason),
            },
        };
        match failure {
            Ok(None) => {}
            Ok(Some(message)) => {
                let message = if message.is_empty() {
                    invariant.human.clone()
                } else {
                    message
                };
                let severity = invariant.severity.max(Severity::Warning);
                self.report(
                    place.into(),
                    severity,
                    "invariant",
                    invariant.key.clone().into(),
                    None,
                    message,
                );
            }
            Err(reason) => self.unchecked(
                place.into(),
                &format!("the rule {}", invariant.key),
                &reason,
            ),
        }
    }
}
