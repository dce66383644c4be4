//! The walk over a value.
//!
//! The functions that recurse hold little, and leave each rule to a function that is not inlined,
//! so that the deepest value fits a small stack.

use super::element_id::ElementIds;
use super::findings::Findings;
use super::plan::{FieldPlan, Plan, ProseRules, ValuePlan};
use super::quick::Proof;
use super::settings::Settings;
use super::{
    ElementPlace, Place, attachment, binding, cardinality, coding, content, extension, identifier,
    invariant, primitive, profile, quantity, reference, resource,
};
use crate::base::{ReferenceForm, Report};
use crate::evaluator::Evaluator;
use crate::format::UnreadPaths;
use crate::model::{Formats, Node, ReleaseTable};
use crate::resolve::{Resolved, Scope, Targets};

/// One validation. Every node that it sees lives as long as it does.
pub(crate) struct Walk<'a> {
    pub(super) settings: &'a Settings,
    pub(super) release: &'static ReleaseTable,
    pub(super) formats: Formats,
    pub(super) unread: &'a UnreadPaths,
    pub(super) scope: Scope<'a>,
    pub(super) targets: Targets<'a>,
    pub(super) evaluator: Evaluator<'a>,
    pub(super) ids: ElementIds<'a>,
    pub(super) depth: usize,
    pub profile_state: profile::ProfileState<'a>,
    pub(super) named: super::named::Memo,
    root: Node<'a>,
    pub(super) findings: Findings,
    /// During a trial, whether it has met an error.
    pub(super) trial: Option<bool>,
    pub(super) visits_left: u32,
    pub(super) revisits: u32,
}

impl<'a> Walk<'a> {
    pub(super) fn new(
        settings: &'a Settings,
        release: &'static ReleaseTable,
        targets: Targets<'a>,
        unread: &'a UnreadPaths,
        root: Node<'a>,
    ) -> Self {
        let mut evaluator = Evaluator::new(&settings.limits);
        evaluator.enter(root, root);
        Self {
            settings,
            release,
            formats: release.differences.formats,
            unread,
            scope: Scope::bare(root),
            targets,
            evaluator,
            ids: ElementIds::default(),
            depth: 0,
            profile_state: profile::ProfileState::default(),
            named: None,
            root,
            findings: Findings::new(settings.limits.issues),
            trial: None,
            visits_left: super::work::VISITS,
            revisits: 0,
        }
    }

    pub(super) fn finish(mut self) -> Report {
        let root = self.root.type_name();
        let overrun = self.overrun(root);
        let mut report = self.findings.finish(root);
        report.issues.extend(overrun);
        report
    }

    /// Checks the value at `place` and all that is in it.
    pub(super) fn value(&mut self, place: &Place<'_, 'a>) {
        self.value_in(place, None);
    }

    fn value_in(&mut self, place: &Place<'_, 'a>, slot: Option<&'static ValuePlan>) {
        if !self.unread.is_empty() && self.is_placeholder(place) {
            return;
        }
        let ty = place.node.ty();
        if ty.is_resource() {
            resource::check(self, place);
        } else if let Some(kind) = ty.primitive() {
            primitive::check(self, place, kind, slot);
            if place.node.present() != 0 {
                self.children(&ElementPlace::at(place), 0);
            }
        } else {
            let element =
                ElementPlace::new(place, slot.map_or_else(|| Plan::of(ty), ValuePlan::plan));
            self.children(&element, 0);
            self.element(&element, slot);
        }
        if let Some(slot) = slot.filter(|slot| !slot.checks.is_empty()) {
            invariant::check(self, &ElementPlace::at(place), &slot.checks);
        }
    }

    /// Checks the fields of `element`, but for the values of those in `skipped`.
    pub(super) fn children(&mut self, element: &ElementPlace<'_, 'a>, skipped: u128) {
        if !self.visit(element) {
            return;
        }
        let (plan, present) = (element.plan, element.present);
        if plan.required & !present != 0 {
            cardinality::missing(self, element, plan.required & !present);
        }
        if present & plan.id != 0
            && plan.role != ProseRules::ElementDefinition
            && !element.node.ty().is_resource()
        {
            super::element_id::check(self, element);
        }
        self.depth += 1;
        let mut left = present & !skipped;
        while left != 0 {
            let at = left.trailing_zeros() as usize;
            left &= left - 1;
            if let Some(field) = plan.fields.get(at) {
                self.field(element, at, field);
            }
        }
        self.depth -= 1;
    }

    #[inline]
    fn field(&mut self, place: &Place<'_, 'a>, at: usize, plan: &'static FieldPlan) {
        let field = place.node.field(at);
        let count = if plan.repeats { field.count() } else { 1 };
        if plan.limits_count {
            cardinality::check_count(self, place, plan.info, count);
        }
        for index in 0..count {
            let Some(node) = field.get(index) else {
                continue;
            };
            let (proof, slot) = match plan.proof {
                Some(proof) => (proof, plan.slots.first()),
                None => {
                    let slot = plan.slots.get(plan.info.position_of(node.ty()));
                    (slot.map_or(Proof::None, |slot| slot.proof), slot)
                }
            };
            if !proof.holds(self, node) {
                if index > 0 && self.is_stopped() {
                    return;
                }
                self.value_in(&place.child(at, index, node), slot);
            }
        }
    }

    /// The rules of a datatype or a backbone element as a whole.
    #[inline(never)]
    fn element(&mut self, element: &ElementPlace<'_, 'a>, slot: Option<&'static ValuePlan>) {
        let (plan, present) = (element.plan, element.present);
        if present & !plan.id == 0 && (present == 0 || element.node.ty().parent().is_some()) {
            if plan.role == ProseRules::CodeableConcept && present != 0 {
                content::check(self, element);
            }
            content::empty(self, element);
            if self.settings.is_error("ele-1") || self.has_unread(element) {
                return;
            }
        }
        match plan.role {
            ProseRules::Attachment => attachment::check(self, element),
            ProseRules::CodeableConcept | ProseRules::ContactPoint | ProseRules::HumanName => {
                content::check(self, element)
            }
            ProseRules::Coding => coding::check(self, element),
            ProseRules::Extension => extension::check(self, element),
            ProseRules::Identifier => identifier::check(self, element),
            ProseRules::Quantity => quantity::check(self, element, slot),
            ProseRules::Range => quantity::range(self, element),
            ProseRules::Reference => reference::check(self, element, slot),
            ProseRules::Bundle | ProseRules::ElementDefinition | ProseRules::None => {}
        }
        if let Some(binding) = slot.and_then(|slot| slot.binding.as_ref()) {
            binding::check_coded(self, element, binding);
        }
        if !plan.checks.is_empty() {
            invariant::check(self, element, &plan.checks);
        }
        if plan.has_profile {
            profile::check_derived(self, element);
        }
    }

    /// Makes `scope` the current one, and gives back the one before.
    pub(super) fn enter(&mut self, scope: Scope<'a>) -> Scope<'a> {
        self.evaluator.enter(scope.resource, scope.root);
        std::mem::replace(&mut self.scope, scope)
    }

    /// Runs `check` with `resource`, which is contained, bundled or resolved, as `%resource`.
    pub(super) fn within<T>(
        &mut self,
        resource: Node<'a>,
        check: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let scope = self.targets.scope_of(&self.scope, resource);
        let outer = self.enter(scope);
        let result = check(self);
        self.enter(outer);
        result
    }

    /// The resource that `reference` means where the walk stands.
    pub(super) fn resolve(&self, reference: &str) -> Option<Node<'a>> {
        match self.targets.resolve(&self.scope, reference) {
            Resolved::Found(target) => Some(target),
            Resolved::Missing | Resolved::Unknown => None,
        }
    }

    /// The type of the resource that `reference` means, or failing that, the type that it names.
    pub(super) fn target_type<'r>(&self, reference: &'r str) -> Option<&'r str>
    where
        'a: 'r,
    {
        match (self.resolve(reference), ReferenceForm::parse(reference)) {
            (Some(target), _) => Some(target.type_name()),
            (None, ReferenceForm::Restful(url)) => Some(url.resource_type),
            (None, ReferenceForm::Conditional { resource_type, .. }) => Some(resource_type),
            (None, _) => None,
        }
    }
}
