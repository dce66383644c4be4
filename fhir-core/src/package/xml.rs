//! Definitions in XML. Only the model's tables say what is a list or a number there, so they are read
//! with those, and handed on as JSON.

use super::{LoadError, LoadErrorKind, PackageReader};
use crate::base::Issue;
use crate::format::xml::{self, RootElement};
use crate::format::{Mode, json};

impl PackageReader<'_> {
    pub(super) fn xml(&mut self, text: &str) -> Result<(), LoadError> {
        let Some(release) = self.receiver.release() else {
            return Ok(());
        };
        let is_known = |name: &str| release.has_resource_type(name);
        if RootElement::of(text).is_some_and(|root| !root.is_resource(is_known)) {
            return Ok(());
        }
        let mut resource = (release.resource_field)();
        let report = xml::read(&mut *resource, text, Mode::Lenient, self.limits);
        let report = report.map_err(|error| refusal(&error.issues()[error.issues().len() - 1]))?;
        let before = self.kept;
        if let Some(resource) = resource.get(0) {
            self.resource(&json::to_json(resource), 0)?;
        }
        // A definition that has lost a part would have lost a rule. An example may be as wrong as it likes.
        let is_loss = |issue: &&Issue| {
            // Until R5, a constraint could repeat its rule in XPath, which nothing reads.
            !issue.is_lossless
                && !issue.path().to_string().ends_with(".xpath")
                && (self.kept > before || issue.value().is_some_and(is_known))
        };
        report
            .issues()
            .iter()
            .find(is_loss)
            .map(refusal)
            .map_or(Ok(()), Err)
    }
}

fn refusal(issue: &Issue) -> LoadError {
    let kind = match issue.rule() {
        "limit" => LoadErrorKind::Limit,
        "unknown-resource" => LoadErrorKind::Unsupported,
        _ if issue.likely_release().is_some() => LoadErrorKind::Release,
        _ => LoadErrorKind::Format,
    };
    LoadError::new(kind, issue)
}
