//! The issues of a server's OperationOutcome, in any release.

use std::fmt;

use fhir_core::Limits;
use fhir_core::unstable::json::{Json, Members, to_json};
use fhir_core::unstable::model::{Owned, ReleaseTable};
use fhir_core::unstable::{Format, Mode, printable, xml};

/// The codes of FHIR's IssueType. Any other text in `code` might quote the request.
const CODES: &str = "invalid structure required value invariant security login unknown expired forbidden \
    suppressed processing not-supported duplicate multiple-matches not-found deleted too-long code-invalid \
    extension too-costly business-rule conflict limited-filter transient lock-error no-store exception timeout \
    incomplete throttled informational success";

/// One issue of a server's OperationOutcome. It may quote a patient's data or the request, so think before logging it.
///
/// It displays as one line that is safe for a terminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ServerIssue {
    severity: String,
    code: String,
    expression: Option<String>,
    message: String,
}

impl ServerIssue {
    /// The issues of the OperationOutcome with this JSON, such as a line of an export's error file. Other text has none.
    pub fn from_json(outcome: &str) -> Vec<Self> {
        let outcome = Json::parse(outcome).unwrap_or(Json::Null);
        outcome.list("issue").iter().map(Self::read).collect()
    }

    pub(crate) fn all(outcome: Option<&str>) -> Vec<Self> {
        outcome.map(Self::from_json).unwrap_or_default()
    }

    fn read(issue: &Json) -> Self {
        let details = issue.get("details");
        let coding = details.and_then(|details| details.list("coding").first());
        let details = details.and_then(|it| it.text("text").or_else(|| coding?.text("display")));
        let mut texts: Vec<&str> = details
            .into_iter()
            .chain(issue.text("diagnostics"))
            .collect();
        texts.dedup();
        let mut places = issue.texts("expression").chain(issue.texts("location"));
        Self {
            severity: issue.text("severity").unwrap_or("error").to_owned(),
            code: issue.text("code").unwrap_or_default().to_owned(),
            expression: places.next().map(str::to_owned),
            message: texts.join(": "),
        }
    }

    /// `fatal`, `error`, `warning`, `information` or `success`.
    pub fn severity(&self) -> &str {
        &self.severity
    }

    /// Whether the severity is `error` or `fatal`.
    pub fn is_error(&self) -> bool {
        matches!(self.severity(), "error" | "fatal")
    }

    /// A code of FHIR's IssueType, such as `not-found`.
    pub fn code(&self) -> &str {
        &self.code
    }

    /// The element that it is about.
    pub fn expression(&self) -> Option<&str> {
        self.expression.as_deref()
    }

    /// Its details and its diagnostics.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The code, and the element if that is a plain path.
    pub(crate) fn without_values(&self) -> Option<String> {
        let code = CODES.split(' ').find(|known| *known == self.code)?;
        let is_step = |step: &str| {
            let name = step.split_once('[').map_or(step, |(name, _)| name);
            let index = step[name.len()..].trim_matches(['[', ']']);
            name.starts_with(|first: char| first.is_ascii_alphabetic())
                && name.bytes().all(|byte| byte.is_ascii_alphanumeric())
                && index.bytes().all(|byte| byte.is_ascii_digit())
        };
        let is_path =
            |path: &&str| path.contains('.') && path.len() < 200 && path.split('.').all(is_step);
        Some(match self.expression().filter(is_path) {
            Some(path) => format!("{code} at {path}"),
            None => code.to_owned(),
        })
    }
}

impl fmt::Display for ServerIssue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(expression) = self.expression() {
            write!(f, "{}: ", printable(expression))?;
        }
        let text = if self.message.is_empty() {
            &self.code
        } else {
            &self.message
        };
        f.write_str(&printable(text))
    }
}

/// The JSON of a body that is an OperationOutcome.
pub(crate) fn outcome_in(text: &str, release: &'static ReleaseTable) -> Option<String> {
    if Format::of(text.as_bytes()) == Format::Json {
        let name = Members::parse(text).ok()?.text("resourceType")?;
        return (name == "OperationOutcome").then(|| text.to_owned());
    }
    let mut outcome = Owned::blank(release.resource("OperationOutcome")?);
    let _dropped =
        xml::read_node(outcome.node_mut(), text, Mode::Lenient, &Limits::default()).ok()?;
    Some(to_json(outcome.node()))
}
