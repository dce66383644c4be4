//! `$validate-code`, of a value set and of a code system.

use super::super::validate::Shape;
use super::super::{Coded, TerminologyError, TerminologyService, Validation};
use super::input::Input;
use super::output::{coding, parameter, parameters};
use crate::base::canonical::split;
use crate::base::{Issue, Severity};
use crate::format::json::Json;

const ISSUE_TYPES: &str = "http://hl7.org/fhir/tools/CodeSystem/tx-issue-type";

struct Given<'a> {
    shape: Shape,
    codings: Vec<Coded<'a>>,
    concept: Option<&'a Json>,
}

fn given<'a>(input: &Input<'a>) -> Result<Given<'a>, TerminologyError> {
    let (shape, codings, concept) = match (
        input.text("code")?,
        input.coding("coding")?,
        input.concept("codeableConcept")?,
    ) {
        (Some(code), None, None) => {
            let coded = Coded {
                system: input.text("system")?,
                version: input.text("systemVersion version")?,
                code,
                display: input.text("display")?,
            };
            (Shape::Code, vec![coded], None)
        }
        (None, Some(coding), None) => (
            Shape::Coding,
            vec![coding.display(coding.display.or(input.text("display")?))],
            None,
        ),
        (None, None, Some((concept, codings))) => (Shape::CodeableConcept, codings, Some(concept)),
        _ => {
            return Err(TerminologyError::invalid(
                "give just one of the parameters `code`, `coding` and `codeableConcept`",
            ));
        }
    };
    Ok(Given {
        shape,
        codings,
        concept,
    })
}

pub(super) fn in_value_set(
    service: &TerminologyService,
    input: &Input<'_>,
) -> Result<Json, TerminologyError> {
    let (given, options) = (given(input)?, input.options()?);
    let set = input.value_set(service, &options)?;
    Ok(written(
        &given,
        &service.validate(&given.codings, given.shape, Some(&set), &options)?,
    ))
}

pub(super) fn in_code_system(
    service: &TerminologyService,
    input: &Input<'_>,
) -> Result<Json, TerminologyError> {
    let mut given = given(input)?;
    let named = match input.resource("codeSystem", "CodeSystem")? {
        Some(resource) => resource
            .text("url")
            .map(|url| (url, resource.text("version"))),
        None => input.text("url")?.map(split),
    };
    if let Some((url, version)) = named {
        let version = version.or(input.text("version systemVersion")?);
        given
            .codings
            .retain(|coded| coded.system.is_none_or(|system| system == url));
        if given.codings.is_empty() {
            let message = format!("no code is of the code system {url}");
            return Ok(parameters([
                parameter("result", "Boolean", false),
                parameter("message", "String", message),
            ]));
        }
        for coded in &mut given.codings {
            (coded.system, coded.version) = (Some(url), coded.version.or(version));
        }
    } else if given.shape == Shape::Code && input.text("system")?.is_none() {
        return Err(TerminologyError::invalid(
            "name a code system in the parameter `url`, or give one as `codeSystem`",
        ));
    }
    Ok(written(
        &given,
        &service.validate(&given.codings, given.shape, None, &input.options()?)?,
    ))
}

fn written(given: &Given<'_>, validation: &Validation) -> Json {
    let (report, concept) = (&validation.report, validation.concept.as_ref());
    let only = given
        .codings
        .first()
        .filter(|_| given.shape != Shape::CodeableConcept);
    let faults = report
        .issues()
        .iter()
        .filter(|issue| issue.severity() != Severity::Information);
    let message = faults.map(Issue::message).collect::<Vec<_>>().join("; ");
    let issue = |issue: &Issue| {
        let kind = Json::Array(vec![coding(ISSUE_TYPES, issue.rule())]);
        Json::object()
            .with("severity", issue.severity().as_str())
            .with("code", issue.code())
            .with(
                "details",
                Json::object()
                    .with("coding", kind)
                    .with("text", issue.message()),
            )
            .with("expression", Json::from_iter([issue.path().to_string()]))
    };
    let outcome = || {
        Json::object()
            .with("resourceType", "OperationOutcome")
            .with("issue", report.issues().iter().map(issue).collect::<Json>())
    };
    parameters([
        parameter("result", "Boolean", report.is_valid()),
        parameter("message", "String", message),
        parameter(
            "display",
            "String",
            concept.and_then(|concept| concept.display.as_deref()),
        ),
        parameter(
            "code",
            "Code",
            only.map(|coded| coded.code)
                .or(concept.map(|concept| &*concept.code)),
        ),
        parameter(
            "normalized-code",
            "Code",
            concept
                .map(|concept| &*concept.code)
                .filter(|code| only.is_some_and(|coded| coded.code != *code)),
        ),
        parameter(
            "system",
            "Uri",
            concept
                .map(|concept| &*concept.system)
                .or(only.and_then(|coded| coded.system)),
        ),
        parameter(
            "version",
            "String",
            concept.and_then(|concept| concept.version.as_deref()),
        ),
        parameter(
            "inactive",
            "Boolean",
            concept
                .is_some_and(|concept| concept.is_inactive)
                .then_some(true),
        ),
        parameter("codeableConcept", "CodeableConcept", given.concept.cloned()),
        parameter("issues", "Resource", (!report.is_empty()).then(outcome)),
    ])
}
