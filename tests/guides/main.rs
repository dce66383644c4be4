//! Profiles that are loaded at run time.

mod cost;
mod definitions;
mod elements;
mod export;
mod extensions;
mod flaws;
mod implied;
mod loading;
mod references;
mod slicing;
mod terminology;
mod terminology_service;

use fhir_resources::{Issue, LoadError, R4, R5, Report, Validator, ValidatorBuilder};

/// JSON that is written with `'` for `"`, and `` ` `` for `'`.
fn json(text: &str) -> String {
    text.replace('\'', "\"").replace('`', "'")
}

/// An ElementDefinition. Its path and slice name come from `id`.
fn element(id: &str, members: &str) -> String {
    let steps: Vec<&str> = id
        .split('.')
        .map(|step| step.split(':').next().unwrap())
        .collect();
    let slice = id.rsplit('.').next().unwrap().split_once(':');
    let slice = slice
        .map(|(_, name)| format!(",'sliceName':'{name}'"))
        .unwrap_or_default();
    let comma = if members.is_empty() { "" } else { "," };
    format!(
        "{{'id':'{id}','path':'{}'{slice}{comma}{members}}}",
        steps.join(".")
    )
}

/// The StructureDefinition `urn:NAME`, whose type is that of its first row.
fn definition(name: &str, header: &str, view: &str, rows: &[(&str, &str)]) -> String {
    let ty = rows[0].0.split('.').next().unwrap();
    let base = format!("'baseDefinition':'http://hl7.org/fhir/StructureDefinition/{ty}',");
    let base = if header.contains("baseDefinition") {
        ""
    } else {
        &base
    };
    let rows: Vec<String> = rows
        .iter()
        .map(|(id, members)| element(id, members))
        .collect();
    json(&format!(
        "{{'resourceType':'StructureDefinition','url':'urn:{name}',{header}{base}'type':'{ty}','derivation':'constraint','{view}':{{'element':[{}]}}}}",
        rows.join(",")
    ))
}

fn profile(name: &str, rows: &[(&str, &str)]) -> String {
    definition(name, "", "differential", rows)
}

fn child_of(parent: &str, name: &str, rows: &[(&str, &str)]) -> String {
    definition(
        name,
        &format!("'baseDefinition':'{parent}',"),
        "differential",
        rows,
    )
}

fn loaded(definitions: &[String]) -> Result<ValidatorBuilder<R5>, LoadError> {
    definitions
        .iter()
        .try_fold(Validator::<R5>::builder(), |builder, text| {
            builder.load_json(text)
        })
}

/// A validator that holds every resource to `urn:p`.
#[track_caller]
fn with(definitions: &[String]) -> Validator<R5> {
    loaded(definitions)
        .unwrap()
        .profile("urn:p")
        .unwrap()
        .build()
}

#[track_caller]
fn rules(rows: &[(&str, &str)]) -> Validator<R5> {
    with(&[profile("p", rows)])
}

/// Each issue as `severity rule path`, and the slice if there is one.
fn summary(report: &Report) -> Vec<String> {
    let line = |issue: &Issue| {
        let slice = issue
            .slice()
            .map(|slice| format!(" :{slice}"))
            .unwrap_or_default();
        format!(
            "{} {} {}{slice}",
            issue.severity(),
            issue.rule(),
            issue.path()
        )
    };
    report.issues().iter().map(line).collect()
}

#[track_caller]
fn expect(validator: &Validator<R5>, resource: &str, expected: &[&str]) -> Vec<Issue> {
    let report = validator.validate_json(&json(resource));
    assert_eq!(summary(&report), expected, "{resource}\n{report}");
    report.issues().to_vec()
}

fn patient(members: &str) -> String {
    format!(
        "{{'resourceType':'Patient','id':'a'{}{members}}}",
        if members.is_empty() { "" } else { "," }
    )
}

fn observation(members: &str) -> String {
    let comma = if members.is_empty() { "" } else { "," };
    format!(
        "{{'resourceType':'Observation','status':'final','code':{{'text':'a'}}{comma}{members}}}"
    )
}

/// A CodeableConcept with these codes of the system `urn:example:s`.
fn concept(codes: &[&str]) -> String {
    let codings: Vec<String> = codes
        .iter()
        .map(|code| format!("{{'system':'urn:example:s','code':'{code}'}}"))
        .collect();
    format!("{{'coding':[{}]}}", codings.join(","))
}

/// A collection in which the resource at index `i` is `urn:uuid:…i`. See [`entry_url`].
fn bundle(resources: &[String]) -> String {
    let entry =
        |(index, resource)| format!("{{'fullUrl':'{}','resource':{resource}}}", entry_url(index));
    let entries: Vec<String> = resources.iter().enumerate().map(entry).collect();
    format!(
        "{{'resourceType':'Bundle','type':'collection','entry':[{}]}}",
        entries.join(",")
    )
}

fn entry_url(index: usize) -> String {
    format!("urn:uuid:00000000-0000-4000-8000-{index:012}")
}
