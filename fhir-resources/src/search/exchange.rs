//! What a search shares with our client. Only the two traits are stable, where the client exports them.

use fhir_core::search::{Query, alternatives, parts};
use fhir_core::unstable::RestfulUrl;
use fhir_core::unstable::model::{Content, Node, Value};

use super::SearchError;
use crate::{FhirResource, JsonPatch};

/// The parameters that shape the results, and choose no resource.
const RESULT_PARAMETERS: [&str; 14] = [
    "_contained",
    "_containedType",
    "_count",
    "_elements",
    "_format",
    "_graph",
    "_include",
    "_maxresults",
    "_pretty",
    "_revinclude",
    "_score",
    "_sort",
    "_summary",
    "_total",
];

/// Whether a parameter, with any modifier, shapes the results and chooses no resource.
pub fn is_result_parameter(name: &str) -> bool {
    let code = name.split(':').next().unwrap_or_default();
    RESULT_PARAMETERS.contains(&code)
}

/// The `resourceType` of every `T`. `None` for a release's `Resource`.
pub fn type_name<T: FhirResource>() -> Option<&'static str> {
    let is_any = matches!(T::Base::content(), Content::Choice(_));
    (!is_any).then_some(T::Base::NAME)
}

/// `Type/id`, unless the two would name something else in a URL. An id may be longer than FHIR allows, as some servers' are.
pub fn instance(resource_type: &str, id: &str) -> Option<String> {
    let path = [resource_type, "/", id].concat();
    let url = RestfulUrl::parse(&path)?;
    let is_same = url.resource_type == resource_type && url.id == id;
    (is_same && !matches!(id, "." | "..")).then_some(path)
}

/// Refuses a name that is none, and a value that a server would ignore in whole or in part.
pub(super) fn check_pair(name: &str, value: &str) -> Result<(), SearchError> {
    let is_blank = |text: &str| text.chars().all(|c| c.is_whitespace() || c == '|');
    if name.is_empty() || name.contains(|c: char| c.is_whitespace() || "=&?".contains(c)) {
        Err(SearchError::of(name, "this is not the name of a parameter"))
    } else if alternatives(value).into_iter().any(is_blank) {
        let reason =
            "its value, or one of its alternatives, is empty, and a server would ignore it";
        Err(SearchError::of(name, reason))
    } else {
        Ok(())
    }
}

/// Refuses the criteria of a conditional request if they could pick a resource that was not meant.
pub fn check_criteria(query: &Query) -> Result<(), SearchError> {
    let is_whole_system = |alternative: &str| {
        parts(alternative)
            .is_ok_and(|parts| matches!(&parts[..], [_, code] if code.trim().is_empty()))
    };
    let mut is_specific = false;
    for (name, value) in query.iter() {
        check_pair(name, value)?;
        if is_result_parameter(name) {
            let reason =
                "it chooses no resource, so it cannot be a criterion of a conditional request";
            return Err(SearchError::of(name, reason));
        }
        is_specific |= !alternatives(value).into_iter().any(is_whole_system);
    }
    let reason =
        "a conditional request needs a criterion with a value, or it would match any resource";
    is_specific.then_some(()).ok_or(SearchError::new(reason))
}

/// A literal reference: text such as `Patient/1`, a `Reference`, or a field that holds one.
pub trait AsReference {
    /// The text of the reference, if there is one.
    fn as_reference(&self) -> Option<&str>;
}

impl AsReference for str {
    fn as_reference(&self) -> Option<&str> {
        Some(self)
    }
}

impl AsReference for String {
    fn as_reference(&self) -> Option<&str> {
        Some(self)
    }
}

impl<T: AsReference + ?Sized> AsReference for &T {
    fn as_reference(&self) -> Option<&str> {
        T::as_reference(self)
    }
}

impl<T: AsReference + ?Sized> AsReference for Box<T> {
    fn as_reference(&self) -> Option<&str> {
        T::as_reference(self)
    }
}

impl<T: AsReference> AsReference for Option<T> {
    fn as_reference(&self) -> Option<&str> {
        self.as_ref()?.as_reference()
    }
}

/// A patch for a resource of the release `R`: a `JsonPatch`, or `Parameters` that hold a FHIRPath Patch.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a patch for FHIR {R}",
    note = "a patch is a `JsonPatch`, or `Parameters` that hold a FHIRPath Patch"
)]
pub trait AsPatch<R> {
    #[doc(hidden)]
    fn as_patch(&self) -> Patch<'_>;
}

pub enum Patch<'a> {
    Json(&'a JsonPatch),
    FhirPath(Node<'a>),
}

impl<R> AsPatch<R> for JsonPatch {
    fn as_patch(&self) -> Patch<'_> {
        Patch::Json(self)
    }
}
