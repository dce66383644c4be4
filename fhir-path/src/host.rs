//! What an expression may ask of the program that runs it.

use crate::{Item, Temporal};

/// The answer to `resolve()` for one reference.
#[derive(Debug, Clone, Copy)]
pub enum Resolution<N> {
    /// The resource referred to.
    Found(N),
    /// There is no such resource within reach. It adds nothing to the result.
    NotFound,
    /// The host does not resolve references, so the expression cannot be evaluated.
    Unknown,
}

/// Answers what the data alone cannot. `None` makes the evaluation fail as
/// [`Unanswered`](crate::ErrorKind::Unanswered), unless a method says otherwise.
#[allow(unused_variables, reason = "the defaults name their arguments")]
pub trait Host<N> {
    /// Finds a resource. `from` is the element that holds the reference, unless it was computed.
    fn resolve(&self, reference: &str, from: Option<N>) -> Resolution<N> {
        Resolution::Unknown
    }

    /// The type of resource that a reference names. It answers `resolve() is T` without
    /// resolving; with `None` the reference is resolved.
    fn target_type(&self, reference: &str) -> Option<String> {
        None
    }

    /// What `getResourceKey()` gives for a resource. With `None` it gives nothing.
    fn resource_key(&self, resource: N) -> Option<String> {
        None
    }

    /// What `getReferenceKey()` gives for a Reference. With `None` it gives nothing.
    fn reference_key(&self, reference: N, target: Option<&str>) -> Option<String> {
        None
    }

    /// Whether a value set holds a code. A bare `code` or string has no system.
    fn member_of(&self, system: Option<&str>, code: &str, value_set: &str) -> Option<bool> {
        None
    }

    /// Whether `broader` is `narrower` or one of its ancestors in a code system.
    fn subsumes(&self, system: &str, broader: &str, narrower: &str) -> Option<bool> {
        None
    }

    /// Whether a value is valid against the StructureDefinition at `url`.
    fn conforms_to(&self, node: N, url: &str) -> Option<bool> {
        None
    }

    /// Whether a text meets FHIR's rules for narrative.
    fn html_checks(&self, xhtml: &str) -> Option<bool> {
        None
    }

    /// The value of `%name`.
    fn variable(&self, name: &str) -> Option<Vec<Item<'static, N>>> {
        None
    }

    /// Receives what `trace()` logs.
    fn trace(&self, name: &str, items: &[Item<'_, N>]) {}

    /// What the answers so far had to assume, as bits of the host's choice, which it then forgets.
    fn take_assumptions(&self) -> u8 {
        0
    }

    /// Adds to those. A result that is used again brings back what was assumed for it.
    fn assume(&self, assumptions: u8) {}

    /// The present moment. It is asked at most once in an evaluation.
    fn now(&self) -> Option<Temporal> {
        Temporal::now()
    }
}

/// A host that answers nothing but the time.
#[derive(Debug, Clone, Copy)]
pub struct NoHost;

impl<N> Host<N> for NoHost {}
