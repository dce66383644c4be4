//! What an expression may use beyond the value that it runs on.

use std::cell::OnceCell;
use std::fmt;

use fhir_path::{Host, Resolution, System, Temporal};

use super::{Collection, Item};
use crate::base::Limits;
use crate::fhir_type::FhirResource;
use crate::model::{Node, Value};
use crate::resolve::{Resolved, Scope, Targets};
use crate::terminology::{CodeCheck, CodeQuery, Terminology};
use crate::validate;

type ResolveHook<'e> = dyn Fn(&str) -> Option<Node<'e>> + Send + Sync + 'e;
type TraceHook<'e> = dyn Fn(&str, &Collection<'_>) + Send + Sync + 'e;
type ClockHook<'e> = dyn Fn() -> String + Send + Sync + 'e;

/// Variables, hooks and limits for [`Expression::evaluate_with`](super::Expression::evaluate_with).
///
/// ```
/// use fhir_core::fhirpath::Environment;
///
/// let environment = Environment::new()
///     .variable("use", "official")
///     .trace(|name, items| eprintln!("{name}: {}", items.to_json()));
/// ```
#[must_use]
pub struct Environment<'e> {
    variables: Vec<(String, Collection<'e>)>,
    pub(super) resource: Option<Node<'e>>,
    pub(super) limits: Limits,
    resolver: Option<Box<ResolveHook<'e>>>,
    terminology: Option<Box<CodeCheck<'e>>>,
    trace: Option<Box<TraceHook<'e>>>,
    clock: Option<Box<ClockHook<'e>>>,
}

impl<'e> Environment<'e> {
    /// No variables, no hooks and the default limits.
    pub const fn new() -> Self {
        Self {
            variables: Vec::new(),
            resource: None,
            limits: Limits::DEFAULT,
            resolver: None,
            terminology: None,
            trace: None,
            clock: None,
        }
    }

    /// Defines `%name` as a string, a Boolean, an integer, a reference to any FHIR value, or a
    /// [`Collection`]. The variables that FHIR defines, such as `%resource`, keep their meaning.
    pub fn variable(mut self, name: &str, value: impl Into<Collection<'e>>) -> Self {
        self.variables.retain(|(other, _)| other != name);
        self.variables.push((name.to_owned(), value.into()));
        self
    }

    /// Names the resource that holds the value. For an element it is `%resource`, for an element or
    /// a contained resource it is `%rootResource`, and references are resolved inside it.
    pub fn within(mut self, resource: &'e (impl FhirResource + Value)) -> Self {
        self.resource = Some(resource.node());
        self
    }

    /// Answers `resolve()` for a reference to something that is neither contained nor in the same
    /// Bundle. A reference that nothing resolves adds nothing to the result.
    pub fn resolver<R: FhirResource + Value>(
        mut self,
        resolve: impl Fn(&str) -> Option<&'e R> + Send + Sync + 'e,
    ) -> Self {
        self.resolver = Some(Box::new(move |reference| {
            resolve(reference).map(Value::node)
        }));
        self
    }

    /// Answers `memberOf()`, in the way of a [validator's check](crate::ValidatorBuilder::terminology).
    /// With `None`, the release's own value sets are tried, and any other is an error.
    pub fn terminology(
        mut self,
        member_of: impl Fn(&CodeQuery<'_>) -> Option<bool> + Send + Sync + 'e,
    ) -> Self {
        self.terminology = Some(Box::new(member_of));
        self
    }

    /// Receives the name and the items of each call of `trace()`.
    pub fn trace(mut self, log: impl Fn(&str, &Collection<'_>) + Send + Sync + 'e) -> Self {
        self.trace = Some(Box::new(log));
        self
    }

    /// Tells the time, as a FHIR `dateTime`, for `now()`, `today()` and `timeOfDay()`. The default
    /// is the system's clock in UTC.
    pub fn clock(mut self, now: impl Fn() -> String + Send + Sync + 'e) -> Self {
        self.clock = Some(Box::new(now));
        self
    }

    /// Sets the limit on work, [`Limits::path_work`].
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    pub(super) fn defines(&self, variable: &str) -> bool {
        self.variables.iter().any(|(name, _)| name == variable)
    }
}

impl Default for Environment<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Environment<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Environment");
        fields
            .field("variables", &self.variables)
            .field("limits", &self.limits)
            .finish_non_exhaustive()
    }
}

/// An environment at work on one value.
pub(crate) struct EnvironmentHost<'a, 'e> {
    environment: &'a Environment<'e>,
    root: Node<'a>,
    /// The scope of the value, which is worked out only if a reference is followed.
    scope: OnceCell<Scope<'a>>,
    value: Node<'a>,
    targets: Targets<'a>,
}

impl<'a, 'e> EnvironmentHost<'a, 'e> {
    pub fn new(environment: &'a Environment<'e>, value: Node<'a>) -> Self {
        Self {
            environment,
            root: environment.resource.unwrap_or(value),
            value,
            scope: OnceCell::new(),
            targets: Targets::new(None),
        }
    }
}

impl<'a, 'e> Host<Node<'a>> for EnvironmentHost<'a, 'e> {
    fn resolve(&self, reference: &str, from: Option<Node<'a>>) -> Resolution<Node<'a>> {
        let scope = self.scope.get_or_init(|| {
            let around = Scope::bare(self.root).nested(self.root, None);
            around.sibling(self.value).unwrap_or(around)
        });
        let outside = || {
            let found = self
                .environment
                .resolver
                .as_ref()
                .and_then(|resolve| resolve(reference));
            found.map_or(Resolved::Unknown, Resolved::Found)
        };
        match self.targets.resolve_from(scope, reference, from, outside) {
            Resolved::Found(target) => Resolution::Found(target),
            Resolved::Missing | Resolved::Unknown => Resolution::NotFound,
        }
    }

    fn member_of(&self, system: Option<&str>, code: &str, value_set: &str) -> Option<bool> {
        let terminology = Terminology {
            loaded: None,
            release: self.root.ty().release(),
        };
        terminology.member_of(
            self.environment.terminology.as_deref(),
            system,
            code,
            value_set,
        )
    }

    fn conforms_to(&self, node: Node<'a>, url: &str) -> Option<bool> {
        validate::conforms_to(node, url)
    }

    fn html_checks(&self, xhtml: &str) -> Option<bool> {
        Some(validate::html_checks(xhtml))
    }

    fn variable(&self, name: &str) -> Option<Vec<fhir_path::Item<'static, Node<'a>>>> {
        let (_, items) = self
            .environment
            .variables
            .iter()
            .find(|(other, _)| other == name)?;
        Some(items.iter().map(Item::lent).collect())
    }

    fn trace(&self, name: &str, items: &[fhir_path::Item<'_, Node<'a>>]) {
        if let Some(log) = &self.environment.trace {
            log(name, &items.iter().cloned().map(Item::of).collect());
        }
    }

    fn now(&self) -> Option<Temporal> {
        match &self.environment.clock {
            Some(now) => Temporal::parse(&now(), System::DateTime),
            None => Temporal::now(),
        }
    }
}
