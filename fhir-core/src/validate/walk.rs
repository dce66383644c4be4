//! The walk over a value, and the reporting that all rules share.
//!
//! The functions that recurse hold little, and leave each rule to a function that is not inlined,
//! so that the deepest value fits a small stack.

use std::borrow::Cow;

use super::damage::Damage;
use super::element_id::ElementIds;
use super::findings::Findings;
use super::plan::{FieldPlan, Plan, Role, Slot};
use super::resolution::{Store, Targets};
use super::rule::{self, Rule};
use super::scope::Scope;
use super::settings::Settings;
use super::{Place, attachment, cardinality, coding, content, extension, identifier, invariant};
use super::{primitive, quantity, reference, resource, terminology};
use crate::fhirpath::engine::Evaluator;
use crate::node::Node;
use crate::profile::{self, Registry};
use crate::release::ReleaseTable;
use crate::report::Segment;
use crate::{Issue, Path, Report, Severity};

/// One validation. Every node that it sees lives as long as it does.
pub(crate) struct Walk<'a> {
    pub(super) settings: &'a Settings,
    pub(super) release: &'static ReleaseTable,
    pub(super) is_r4: bool,
    pub(super) damage: &'a Damage,
    pub(super) scope: Scope<'a>,
    pub(super) targets: Targets<'a>,
    pub(super) evaluator: Evaluator<'a>,
    pub(super) ids: ElementIds<'a>,
    pub(super) depth: usize,
    pub profile_state: profile::State,
    root: Node<'a>,
    findings: Findings,
    /// During a trial, whether it has met an error.
    trial: Option<bool>,
}

impl<'a> Walk<'a> {
    pub(super) fn new(
        settings: &'a Settings,
        release: &'static ReleaseTable,
        store: &'a Store,
        damage: &'a Damage,
        root: Node<'a>,
    ) -> Self {
        let mut evaluator = Evaluator::new(&settings.limits);
        evaluator.enter(root, root);
        Self {
            settings,
            release,
            is_r4: release.is_r4(),
            damage,
            scope: Scope::bare(root),
            targets: Targets::new(settings, store),
            evaluator,
            ids: ElementIds::default(),
            depth: 0,
            profile_state: profile::State::default(),
            root,
            findings: Findings::new(settings.limits.issues),
            trial: None,
        }
    }

    pub(super) fn finish(self) -> Report {
        self.findings.finish(self.root.type_name())
    }

    pub fn profiles(&self) -> &'a Registry {
        &self.settings.profiles
    }

    pub fn settings(&self) -> &'a Settings {
        self.settings
    }

    pub fn release(&self) -> &'static ReleaseTable {
        self.release
    }

    /// Checks the value at `place` and all that is in it.
    pub(super) fn value(&mut self, place: &Place<'_, 'a>) {
        self.value_in(place, None);
    }

    fn value_in(&mut self, place: &Place<'_, 'a>, slot: Option<&'static Slot>) {
        if !self.damage.is_empty() && self.is_placeholder(place) {
            return;
        }
        let ty = place.node.ty();
        if let Some(kind) = ty.primitive() {
            primitive::check(self, place, kind, slot);
            if place.node.present() != 0 {
                self.children(place, Plan::of(ty), 0);
            }
        } else if ty.is_resource() {
            resource::check(self, place);
        } else {
            let plan = Plan::of(ty);
            self.children(place, plan, 0);
            self.element(place, plan, slot);
        }
        if let Some(slot) = slot.filter(|slot| !slot.checks.is_empty()) {
            invariant::check(self, place, &slot.checks, place.node.present());
        }
    }

    /// Checks the fields of the value at `place`, but for the values of those in `skipped`.
    pub(super) fn children(&mut self, place: &Place<'_, 'a>, plan: &'static Plan, skipped: u128) {
        if self.depth >= self.settings.limits.depth {
            return self.too_deep(place);
        }
        let present = place.node.present();
        if plan.required & !present != 0 {
            cardinality::missing(self, place, plan.required & !present);
        }
        if present & plan.id != 0
            && plan.role != Role::ElementDefinition
            && !place.node.ty().is_resource()
        {
            super::element_id::check(self, place);
        }
        self.depth += 1;
        let mut left = present & !skipped;
        while let Some(field) = plan.fields.get(left.trailing_zeros() as usize) {
            left &= left.wrapping_sub(1);
            self.field(place, field);
        }
        self.depth -= 1;
    }

    #[inline]
    fn field(&mut self, place: &Place<'_, 'a>, plan: &'static FieldPlan) {
        let info = plan.info;
        let field = place.node.field(info.index);
        let count = if info.repeats() { field.count() } else { 1 };
        if count > info.max as usize || count < info.min as usize {
            cardinality::wrong_count(self, place, info, count);
        }
        for index in 0..count {
            if let Some(node) = field.get(index) {
                let slot = plan.slots.get(info.position_of(node.ty()));
                self.value_in(&place.child(info.index, index, node), slot);
            }
        }
    }

    /// The rules of a datatype or a backbone element as a whole.
    #[inline(never)]
    fn element(&mut self, place: &Place<'_, 'a>, plan: &'static Plan, slot: Option<&'static Slot>) {
        let present = place.node.present();
        if present & !plan.id == 0 && (present == 0 || place.node.ty().parent().is_some()) {
            if plan.role == Role::CodeableConcept && present != 0 {
                content::concept(self, place);
            }
            return content::empty(self, place);
        }
        match plan.role {
            Role::Attachment => attachment::check(self, place),
            Role::CodeableConcept => content::concept(self, place),
            Role::Coding => coding::check(self, place),
            Role::ContactPoint => content::contact_point(self, place),
            Role::Extension => extension::check(self, place),
            Role::HumanName => content::name(self, place),
            Role::Identifier => identifier::check(self, place),
            Role::Quantity => quantity::check(self, place, slot),
            Role::Range => quantity::range(self, place),
            Role::Reference => reference::check(self, place),
            Role::Bundle | Role::ElementDefinition | Role::None => {}
        }
        if let Some(binding) = slot.and_then(|slot| slot.binding.as_ref()) {
            terminology::check_coded(self, place, binding);
        }
        invariant::check(self, place, &plan.checks, present);
        if plan.has_profile {
            profile::check_derived(self, place);
        }
    }

    #[cold]
    fn too_deep(&mut self, place: &Place<'_, 'a>) {
        let limit = self.settings.limits.depth;
        self.error(
            place,
            rule::LIMIT,
            None,
            format!("is nested more than {limit} levels deep"),
        );
    }

    /// Whether the value only keeps the position of something that was unreadable.
    #[cold]
    pub(super) fn is_placeholder(&self, place: &Place<'_, 'a>) -> bool {
        let Some(damage) = self.damage.at(place) else {
            return false;
        };
        let node = place.node;
        let is_plain = node.ty().release().is_none() && node.ty().primitive().is_some();
        let is_unread =
            damage.is_here || (node.ty().is_resource() && damage.child("resourceType").is_some());
        is_unread && node.present() == 0 && (is_plain || !node.has_value())
    }

    /// Whether something at or below `place` was unreadable.
    pub fn is_damaged(&self, place: &Place<'_, 'a>) -> bool {
        self.damage.at(place).is_some()
    }

    /// Whether something meant for the field with this name was unreadable.
    pub(super) fn is_unread(&self, place: &Place<'_, 'a>, name: &str) -> bool {
        let damage = self.damage.at(place);
        damage.is_some_and(|damage| {
            place
                .node
                .ty()
                .field(name)
                .is_some_and(|field| damage.touches(field))
        })
    }

    /// Whether something meant for the field at `field`, or something in it, was unreadable.
    pub fn is_unreadable(&self, place: &Place<'_, 'a>, field: usize) -> bool {
        let damage = self.damage.at(place);
        damage.is_some_and(|damage| {
            place
                .node
                .ty()
                .fields()
                .get(field)
                .is_some_and(|field| damage.touches(field))
        })
    }

    /// Runs `check` without reporting, and says whether it met no error.
    pub fn trial(&mut self, check: impl FnOnce(&mut Self)) -> bool {
        let outer = self.trial.replace(false);
        check(self);
        std::mem::replace(&mut self.trial, outer) == Some(false)
    }

    pub fn is_trial(&self) -> bool {
        self.trial.is_some()
    }

    /// The severity with which an issue of the rule `key` is to be kept, if it is.
    fn admit(&mut self, key: &str, usual: Severity) -> Option<Severity> {
        // What is past a limit has not been checked, so no setting can make it valid.
        let severity = if key == rule::LIMIT.key {
            usual
        } else {
            self.settings.severity(key, usual)?
        };
        match &mut self.trial {
            Some(failed) => {
                *failed |= severity == Severity::Error;
                None
            }
            None => self.findings.admits(severity).then_some(severity),
        }
    }

    /// Takes in one issue that was made elsewhere, as the settings allow.
    pub fn add(&mut self, issue: Issue) {
        self.adopt([issue]);
    }

    /// Takes in issues that were made elsewhere, as the settings allow.
    pub(super) fn adopt(&mut self, issues: impl IntoIterator<Item = Issue>) {
        for issue in issues {
            if let Some(severity) = self.admit(&issue.rule, issue.severity) {
                self.findings.push(Issue { severity, ..issue });
            }
        }
    }

    /// Reports the issue that `issue` makes from the path of `place`.
    #[cold]
    pub fn report_issue(&mut self, place: &Place<'_, 'a>, issue: impl FnOnce(Path) -> Issue) {
        let path = if self.is_trial() {
            Path::default()
        } else {
            place.path()
        };
        self.adopt([issue(path)]);
    }

    /// Reports an issue at `place`. `code` is from FHIR's IssueType.
    #[cold]
    pub fn report(
        &mut self,
        place: &Place<'_, 'a>,
        severity: Severity,
        code: &'static str,
        key: &str,
        message: impl Into<String>,
    ) {
        self.note(
            place,
            severity,
            code,
            Cow::Owned(key.to_owned()),
            None,
            message.into(),
        );
    }

    /// Reports that the value at `place` lacks its field at `field`, unless that was unreadable.
    #[cold]
    pub fn report_missing(
        &mut self,
        place: &Place<'_, 'a>,
        field: usize,
        key: &str,
        message: impl Into<String>,
    ) {
        let Some(field) = place.node.ty().fields().get(field) else {
            return;
        };
        if !self
            .damage
            .at(place)
            .is_some_and(|damage| damage.touches(field))
            && let Some(severity) = self.admit(key, Severity::Error)
        {
            let path = place.path_to(Some(Segment::new(field.name, "", None)));
            self.findings.push(Issue::new(
                severity,
                rule::REQUIRED.code,
                key.to_owned(),
                path,
                message,
            ));
        }
    }

    #[cold]
    pub(super) fn note(
        &mut self,
        place: &Place<'_, 'a>,
        severity: Severity,
        code: &'static str,
        key: Cow<'static, str>,
        value: Option<&str>,
        message: String,
    ) {
        if let Some(severity) = self.admit(&key, severity) {
            let issue = Issue::new(severity, code, key, place.path(), message);
            self.findings.push(match value {
                Some(value) => issue.with_value(value),
                None => issue,
            });
        }
    }

    /// Reports one of our rules. `value`, from the resource, is printed before `message`.
    #[cold]
    pub(super) fn flag(
        &mut self,
        place: &Place<'_, 'a>,
        severity: Severity,
        rule: Rule,
        value: Option<&str>,
        message: impl Into<String>,
    ) {
        self.note(
            place,
            severity,
            rule.code,
            rule.key.into(),
            value,
            message.into(),
        );
    }

    #[cold]
    pub(super) fn error(
        &mut self,
        place: &Place<'_, 'a>,
        rule: Rule,
        value: Option<&str>,
        message: impl Into<String>,
    ) {
        self.flag(place, Severity::Error, rule, value, message);
    }

    #[cold]
    pub(super) fn warn(
        &mut self,
        place: &Place<'_, 'a>,
        rule: Rule,
        value: Option<&str>,
        message: impl Into<String>,
    ) {
        self.flag(place, Severity::Warning, rule, value, message);
    }
}
