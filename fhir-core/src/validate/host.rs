//! What FHIRPath may ask of the validator.

use std::cell::Cell;

use super::work::Allowance;
use super::{Place, Settings, Walk};
use crate::base::ReferenceForm;
use crate::evaluator::{Evaluator, Host, Resolution};
use crate::format::UnreadPaths;
use crate::model::{Node, ReleaseTable};
use crate::resolve::{Resolved, Scope, Targets};
use crate::validate::profile;

/// The levels of nesting that one `conformsTo()` counts as. This bounds a profile that asks about itself.
const CONFORMS_TO_DEPTH: usize = 16;

/// What an evaluation had to assume.
#[derive(Clone, Copy, Default)]
pub(crate) struct Assumptions {
    /// `resolve()` gave nothing for a resource that may well exist.
    pub out_of_reach: bool,
    /// The type of such a resource was taken from the reference.
    pub type_by_form: bool,
}

struct WalkHost<'w, 'a> {
    settings: &'a Settings,
    release: &'static ReleaseTable,
    scope: &'w Scope<'a>,
    targets: &'w Targets<'a>,
    depth: usize,
    assumed: Cell<Assumptions>,
    /// What was left of the validation's bounds before the evaluation, and the steps that `conformsTo()` has taken since.
    allowance: Allowance,
    spent: Cell<u64>,
}

impl<'a> Host<Node<'a>> for WalkHost<'_, 'a> {
    fn resolve(&self, reference: &str, from: Option<Node<'a>>) -> Resolution<Node<'a>> {
        match self
            .targets
            .resolve_from(self.scope, reference, from, || self.targets.ask(reference))
        {
            Resolved::Found(target) => Resolution::Found(target),
            Resolved::Missing => Resolution::NotFound,
            Resolved::Unknown => {
                self.assumed.set(Assumptions {
                    out_of_reach: true,
                    ..self.assumed.get()
                });
                Resolution::NotFound
            }
        }
    }

    fn target_type(&self, reference: &str) -> Option<String> {
        // On a Bundle, the reference may stand in any entry, and be relative to that.
        let is_on_bundle = self
            .scope
            .entries
            .as_ref()
            .is_some_and(|entries| entries.bundle.is_same(self.scope.resource));
        let index = self.scope.entries.as_ref().map(|entries| entries.index());
        if let Some(kind) = index
            .filter(|_| !is_on_bundle)
            .and_then(|index| index.kind(index.find(reference, self.scope.base)?.resolved()?))
        {
            return Some(kind.to_owned());
        }
        match ReferenceForm::parse(reference) {
            ReferenceForm::Restful(url)
                if !is_on_bundle && self.release.has_resource_type(url.resource_type) =>
            {
                let is_guess = matches!(self.targets.ask(reference), Resolved::Unknown);
                is_guess.then(|| {
                    self.assumed.set(Assumptions {
                        type_by_form: true,
                        ..self.assumed.get()
                    });
                    url.resource_type.to_owned()
                })
            }
            _ => None,
        }
    }

    fn member_of(&self, system: Option<&str>, code: &str, value_set: &str) -> Option<bool> {
        let loaded = self.settings.profiles.lookup(self.release).terminology();
        loaded.member_of(
            self.settings.terminology.as_deref(),
            system,
            code,
            value_set,
        )
    }

    fn conforms_to(&self, node: Node<'a>, url: &str) -> Option<bool> {
        let depth = Some(self.depth + CONFORMS_TO_DEPTH)
            .filter(|depth| *depth < self.settings.limits.depth / 2)?;
        let unread = UnreadPaths::none();
        let mut walk = Walk::new(
            self.settings,
            self.release,
            Targets::new(self.targets.resolver),
            unread,
            node,
        );
        walk.depth = depth;
        walk.allow(Allowance {
            steps: self.allowance.steps.saturating_sub(self.spent.get()),
            ..self.allowance
        });
        walk.enter(if node.ty().is_resource() {
            self.targets.scope_of(self.scope, node)
        } else {
            self.scope.clone()
        });
        let verdict = walk.conforms_to(node, url);
        self.spent
            .set(self.spent.get() + walk.evaluator.budget().spent());
        verdict.filter(|_| !walk.is_stopped())
    }

    fn take_assumptions(&self) -> u8 {
        let assumed = self.assumed.take();
        u8::from(assumed.out_of_reach) | u8::from(assumed.type_by_form) << 1
    }

    fn assume(&self, assumptions: u8) {
        let all = self.take_assumptions() | assumptions;
        self.assumed.set(Assumptions {
            out_of_reach: all & 1 != 0,
            type_by_form: all & 2 != 0,
        });
    }

    fn html_checks(&self, xhtml: &str) -> Option<bool> {
        Some(super::html_checks(xhtml))
    }
}

impl<'a> Walk<'a> {
    /// Runs FHIRPath in the walk's scope. It gives the result, and what the evaluation had to assume.
    pub(super) fn with_host<T>(
        &mut self,
        run: impl FnOnce(&mut Evaluator<'a>, &dyn Host<Node<'a>>) -> T,
    ) -> (T, Assumptions) {
        let host = WalkHost {
            allowance: self.allowance(),
            spent: Cell::new(0),
            settings: self.settings,
            release: self.release,
            scope: &self.scope,
            targets: &self.targets,
            depth: self.depth,
            assumed: Cell::default(),
        };
        let result = run(&mut self.evaluator, &host);
        if let spent @ 1.. = host.spent.get() {
            self.evaluator.budget().charge(spent);
        }
        (result, host.assumed.get())
    }

    /// Whether `node` is a valid value of the type or the profile at `url`, if that is known.
    pub(super) fn conforms_to(&mut self, node: Node<'a>, url: &str) -> Option<bool> {
        let name = url.strip_prefix(crate::base::CORE);
        let fits = match name.and_then(|name| self.release.find_type(name)) {
            Some(ty) => node.ty().is(ty.name()),
            None => profile::conforms_to(self, node, url)?,
        };
        Some(fits && self.trial(|walk| walk.value(&Place::root(node))))
    }
}
