//! Running invariants: natively where that is quicker or says more, and otherwise as FHIRPath.

mod native;
mod shortcut;

use std::sync::OnceLock;

use self::native::Native;
use self::shortcut::Shortcut;
use super::host::Assumptions;
use super::{ElementPlace, Place, Walk, rule};
use crate::base::Severity;
use crate::evaluator::{Compiled, Mode};
use crate::model::{Invariant, InvariantSeverity, Type};
use crate::validate::rule::Rule;
use fhir_path::{Error, ErrorKind};

/// An invariant, for values of one type.
pub(super) struct InvariantCheck {
    invariant: &'static Invariant,
    context: &'static Type,
    mode: Mode,
    is_best_practice: bool,
    native: Option<Native>,
    shortcut: Option<Shortcut>,
    compiled: OnceLock<Result<Compiled, Error>>,
}

impl InvariantCheck {
    /// `None` for a rule that the walk checks in passing. With `is_exact`, the rule was written for
    /// `context` itself, so that a name which that lacks is a mistake.
    pub fn new(
        invariant: &'static Invariant,
        owner: &'static Type,
        context: &'static Type,
        is_exact: bool,
    ) -> Option<Self> {
        let known = (owner.name(), invariant.key);
        let is_in_passing = matches!(
            known,
            ("Element", "ele-1") | ("Narrative", "txt-1" | "txt-2")
        );
        let (native, shortcut) = (Native::find(known), shortcut::find(known));
        let is_ours =
            (is_in_passing || native.is_some() || shortcut.is_some()) && owner.is_standard();
        (!(is_ours && is_in_passing)).then(|| Self {
            invariant,
            context,
            mode: if is_exact {
                Mode::Strict
            } else {
                Mode::Lenient
            },
            is_best_practice: invariant.severity == InvariantSeverity::BestPractice,
            native: native.filter(|_| is_ours),
            shortcut: shortcut.filter(|_| is_ours),
            compiled: OnceLock::new(),
        })
    }

    fn severity(&self) -> Severity {
        match self.invariant.severity {
            InvariantSeverity::Error => Severity::Error,
            InvariantSeverity::Warning | InvariantSeverity::BestPractice => Severity::Warning,
        }
    }

    /// Reports the rule as broken. `cause`, which follows `value`, says how.
    #[cold]
    pub fn fail<'a>(
        &self,
        walk: &mut Walk<'a>,
        place: &Place<'_, 'a>,
        value: Option<&str>,
        cause: &str,
    ) {
        let Invariant { key, human, .. } = *self.invariant;
        let message = if cause.is_empty() {
            human.to_owned()
        } else {
            format!("{cause}: {human}")
        };
        walk.report(place, self.severity(), Rule::invariant(key), value, message);
    }
}

/// Runs `checks` on the value at `place`.
#[inline(never)]
pub(super) fn check<'a>(
    walk: &mut Walk<'a>,
    place: &ElementPlace<'_, 'a>,
    checks: &'static [InvariantCheck],
) {
    for check in checks {
        if check.is_best_practice && !walk.settings.wants_best_practice(check.invariant.key) {
            continue;
        }
        if let Some(native) = check.native {
            native.check(walk, place, check);
            continue;
        }
        if check.shortcut.is_some_and(|holds| holds(place)) {
            continue;
        }
        match check
            .compiled
            .get_or_init(|| Compiled::new(check.invariant.expr, check.context, check.mode))
        {
            Ok(compiled)
                if place.node.ty() == check.context
                    && compiled.holds_by_presence(place.present) => {}
            Ok(compiled) => walk.evaluate(place, compiled, check),
            Err(error) => walk.cannot_evaluate(place, check, error),
        }
    }
}

impl<'a> Walk<'a> {
    fn evaluate(&mut self, place: &Place<'_, 'a>, compiled: &'a Compiled, check: &InvariantCheck) {
        let (result, assumed) = self.with_host(|it, host| it.test(compiled, place.node, host));
        let holds = matches!(result, Ok(Some(true))) && !assumed.out_of_reach;
        if !holds && !self.may_rest_on_unread(place, check.invariant.expr) {
            self.conclude(place, check, result, assumed);
        }
    }

    #[cold]
    fn conclude(
        &mut self,
        place: &Place<'_, 'a>,
        check: &InvariantCheck,
        result: Result<Option<bool>, Error>,
        assumed: Assumptions,
    ) {
        const OUT_OF_REACH: &str = "it needs a resource that is out of reach";
        let (&Invariant { key, human, .. }, severity) = (check.invariant, check.severity());
        let lacks_required = || {
            let layout = place.node.ty().layout();
            let mut missing = layout.fields_in(layout.required & !place.node.present());
            missing.any(|field| check.invariant.expr.contains(field.name))
        };
        match result {
            Err(error) => self.cannot_evaluate(place, check, &error),
            Ok(Some(true)) => self.not_checked(place, key, Severity::Information, OUT_OF_REACH),
            Ok(None) if assumed.out_of_reach => {
                self.not_checked(place, key, Severity::Warning, OUT_OF_REACH)
            }
            // The missing element has been reported, and is the likely cause.
            Ok(None) if lacks_required() && self.reports_as_error(rule::REQUIRED) => {}
            Ok(_) if assumed.type_by_form => {
                let message = format!("{human}, going by the type that a reference names");
                let severity = severity.min(Severity::Warning);
                self.report(place, severity, Rule::invariant(key), None, message);
            }
            Ok(_) => self.report(place, severity, Rule::invariant(key), None, human),
        }
    }

    fn reports_as_error(&self, rule: Rule) -> bool {
        !self.is_trial() && self.settings.is_error(&rule.key)
    }

    /// Whether the expression `text` may have looked at something that was unreadable.
    fn may_rest_on_unread(&self, place: &Place<'_, 'a>, text: &str) -> bool {
        if text.contains("%resource") || text.contains("%rootResource") {
            let mut ancestors = place.ancestors();
            return ancestors
                .any(|place| place.node.is_same(self.scope.root) && self.has_unread(place));
        }
        self.unread_at(place).is_some_and(|unread| {
            let mut named = place
                .node
                .ty()
                .fields()
                .iter()
                .filter(|field| text.contains(field.name));
            text.contains("children")
                || text.contains("descendants")
                || named.any(|field| unread.touches(field))
        })
    }

    #[cold]
    fn cannot_evaluate(&mut self, place: &Place<'_, 'a>, check: &InvariantCheck, error: &Error) {
        let (key, severity) = (check.invariant.key, check.severity());
        match error.kind() {
            // A malformed primitive, which has been reported.
            ErrorKind::InvalidValue if !self.is_trial() && self.settings.is_format_an_error() => {}
            ErrorKind::InvalidValue | ErrorKind::Unanswered => {
                self.not_checked(place, key, Severity::Warning, &error.to_string())
            }
            // Nothing shows that the value keeps the rule, so it cannot be called valid.
            _ => {
                let (key, code, message) = (
                    key.into(),
                    "processing",
                    format!("{key} could not be evaluated: {error}"),
                );
                self.report(place, severity, Rule { key, code }, None, message);
            }
        }
    }

    #[cold]
    fn not_checked(&mut self, place: &Place<'_, 'a>, key: &str, severity: Severity, cause: &str) {
        if self.settings.severity(key, severity).is_some() {
            let message = format!("was not fully checked against {key}: {cause}");
            self.report(place, severity, rule::NOT_CHECKED, None, message);
        }
    }
}
