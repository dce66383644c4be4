//! Every invariant compiles, and those of the datatypes and the main resources can pass and fail.

use std::collections::BTreeSet;

use fhir_core::__private::{Invariant, ReleaseTable, Type};
use fhir_core::unstable::evaluator::{Compiled, Mode};
use fhir_resources::fhirpath::Expression;
use fhir_resources::prelude::*;
use fhir_resources::{R4, R4B, R5, R6Ballot3, Release, Validator};

const RESOURCES: &str = "DomainResource Patient Practitioner Organization Encounter ServiceRequest Observation \
    Specimen DiagnosticReport CarePlan CommunicationRequest Composition DeviceDefinition CompartmentDefinition \
    Bundle Questionnaire QuestionnaireResponse";

/// What the cases write in capitals.
const SHORTHANDS: &[(&str, &str)] = &[
    (
        "COMPOSED",
        "'composition':{'reference':'#c'},'contained':[{'resourceType':'Observation','id':'o'},\
        {'resourceType':'Composition','id':'c','section':[{'entry':[{'reference':'#o'}]}]}]",
    ),
    ("VERSIONED", "'resource':{PATIENT,'meta':{'versionId':'1'}}"),
    ("HOLDS", "'resource':{PATIENT}"),
    ("PATIENT", "'resourceType':'Patient','id':'p'"),
    ("OUTCOME", "'resourceType':'OperationOutcome'"),
    ("GET", "'request':{'method':'GET','url':'a'}"),
    ("PUT", "'request':{'method':'PUT','url':'a'}"),
    ("ANSWERED", "'answer':[{'valueInteger':1}]"),
    ("DONE", "'response':{'status':'200'}"),
    ("UCUM", "http://unitsofmeasure.org"),
    ("XMLNS", "xmlns=\\'http://www.w3.org/1999/xhtml\\'"),
];

/// An invariant, the element that declares it, and the type of the values that it judges.
struct Declared {
    element: String,
    context: &'static Type,
    invariant: &'static Invariant,
}

fn declared(release: &'static ReleaseTable) -> Vec<Declared> {
    let mut all = Vec::new();
    for ty in release.all_types() {
        all.extend(ty.invariants().map(|invariant| Declared {
            element: ty.name().into(),
            context: ty,
            invariant,
        }));
        for field in ty.fields() {
            for variant in &field.variants {
                let element = format!("{}.{}", ty.name(), field.name);
                let one = |&invariant| Declared {
                    element: element.clone(),
                    context: variant.ty,
                    invariant,
                };
                all.extend(variant.invariants.iter().map(one));
            }
        }
    }
    all
}

/// The mistakes in the release's invariants, and the number of invariants.
fn compile_all<R: Release>() -> (Vec<String>, usize) {
    let all = declared(R::table());
    let (mut mistakes, mut count) = (Vec::new(), 0);
    for of_element in all.chunk_by(|a, b| a.element == b.element) {
        let keys: BTreeSet<_> = of_element
            .iter()
            .map(|declared| declared.invariant.key)
            .collect();
        count += keys.len();
        for key in keys {
            let rule: Vec<_> = of_element
                .iter()
                .filter(|declared| declared.invariant.key == key)
                .collect();
            // A rule on a choice or on an abstract type runs on several types, and must fit one.
            let heirs = |context: &'static Type| {
                let resources = R::table().resources().types();
                resources.filter(move |ty| context.is_resource() && ty.is(context.name()))
            };
            let mut contexts: Vec<_> = rule
                .iter()
                .flat_map(|declared| heirs(declared.context))
                .collect();
            if contexts.is_empty() {
                contexts.extend(rule.iter().map(|declared| declared.context));
            }
            let errors = |mode| -> Vec<_> {
                let compiled = contexts
                    .iter()
                    .map(|ty| Compiled::new(rule[0].invariant.expr, ty, mode));
                compiled.filter_map(Result::err).collect()
            };
            let strict = Some(errors(Mode::Strict)).filter(|errors| errors.len() == contexts.len());
            let errors = strict.unwrap_or_else(|| errors(Mode::Lenient));
            mistakes.extend(
                errors
                    .first()
                    .map(|error| format!("{key} at {}: {error}", rule[0].element)),
            );
        }
    }
    (mistakes, count)
}

#[test]
fn every_invariant_parses_and_fits_its_context() {
    // The counts are of the definitions' elements, so a key that many resources declare counts for each.
    assert_eq!(
        [
            compile_all::<R5>(),
            compile_all::<R4>(),
            compile_all::<R4B>(),
            compile_all::<R6Ballot3>()
        ],
        [(vec![], 387), (vec![], 240), (vec![], 251), (vec![], 438)]
    );
}

/// The path from a resource to a value of `element`, as JSON keys and as FHIRPath.
fn way_to(element: &str) -> (String, String) {
    let (ty, rest) = element.split_at(element.find('.').unwrap_or(element.len()));
    if RESOURCES.split(' ').any(|resource| resource == ty) {
        (element.to_owned(), element.replace(".div", ".`div`"))
    } else if ty == "RelativeTime" {
        let path = "MedicationRequest.dosageInstruction.step.start";
        (path.to_owned(), path.to_owned())
    } else if ty == "RatioRange" {
        // R4B's Parameters cannot hold one.
        (
            "Patient.extension.valueRatioRange".to_owned(),
            "Patient.extension.value.ofType(RatioRange)".to_owned(),
        )
    } else if ty == "MedicationRequest" {
        (element.to_owned(), element.to_owned())
    } else if ty == "ElementDefinition" {
        let path = format!("StructureDefinition.differential.element{rest}");
        (path.clone(), path)
    } else {
        (
            format!("Parameters.parameter.value{ty}{rest}"),
            format!("Parameters.parameter.value.ofType({ty}){rest}"),
        )
    }
}

/// A resource that holds `value` at `keys`.
fn resource_with(release: &ReleaseTable, keys: &str, value: &str) -> String {
    let value = SHORTHANDS
        .iter()
        .fold(value.to_owned(), |value, (short, long)| {
            value.replace(short, long)
        });
    let value = value.replace("LONG", &"a".repeat(256)).replace('\'', "\"");
    let mut keys = keys.split('.');
    let name = keys.next().unwrap();
    let (mut ty, mut before, mut after) = (
        release.resource(name).unwrap(),
        String::new(),
        String::new(),
    );
    for key in keys {
        let mut variants = ty
            .fields()
            .iter()
            .flat_map(|field| field.variants.iter().map(move |variant| (field, variant)));
        let (field, variant) = variants.find(|(_, variant)| variant.key == key).expect(key);
        before += &format!("{{\"{key}\":{}", if field.repeats() { "[" } else { "" });
        after.insert_str(0, if field.repeats() { "]}" } else { "}" });
        ty = variant.ty;
    }
    format!("{before}{value}{after}").replacen('{', &format!("{{\"resourceType\":\"{name}\","), 1)
}

/// `mark` stands for the release in the cases' first column.
fn cases_hold<R: Release>(mark: char)
where
    R::Resource: FhirType<Release = R>,
{
    let release = R::table();
    let validator = Validator::<R>::builder().best_practice(true).build();
    let is_wanted = |declared: &Declared| {
        let top = declared.element.split('.').next().unwrap();
        RESOURCES.split(' ').any(|resource| resource == top)
            || !release.find_type(top).unwrap().is_resource()
    };
    let wanted: Vec<Declared> = declared(release).into_iter().filter(is_wanted).collect();
    let mut left: BTreeSet<_> = wanted
        .iter()
        .map(|declared| (&declared.element, declared.invariant.key))
        .collect();
    let mut failures = Vec::new();
    for line in include_str!("invariants.txt")
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        let [releases, element, key, keeps, breaks] = line.split(" | ").collect::<Vec<_>>()[..]
        else {
            panic!("not five columns: {line}");
        };
        if !releases.contains(mark) {
            continue;
        }
        let with_key = || {
            wanted
                .iter()
                .filter(|declared| declared.invariant.key == key)
        };
        let rule = with_key()
            .find(|declared| declared.element == element)
            .or(with_key().next())
            .expect(line);
        left.remove(&(&rule.element, key));
        let (keys, path) = way_to(element);
        // A case of a whole resource may be for a rule on one of its elements.
        let path = if rule.element.starts_with(&format!("{element}.")) {
            rule.element.clone()
        } else {
            path
        };
        let as_written =
            Expression::parse(&format!("{path}.select({}) = true", rule.invariant.expr)).unwrap();
        for (value, holds) in [(keeps, true), (breaks, false)] {
            let resource =
                R::Resource::from_json(&resource_with(release, &keys, value)).expect(line);
            let report = validator.validate(&resource);
            let mut issues = report
                .issues()
                .iter()
                .filter(|issue| issue.rule() == key || issue.message().contains(key));
            let is_right = if holds {
                issues.next().is_none()
            } else {
                issues.any(|issue| issue.code() == "invariant")
            };
            // A rule that is checked natively must agree with its expression.
            let result = as_written
                .evaluate(&resource)
                .map(|result| result.as_bool() == Some(true));
            if !is_right || result.as_ref().ok() != Some(&holds) {
                failures.push(format!(
                    "{} {key} on {value}: {result:?}\n{report}",
                    R::NAME
                ));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
    assert!(left.is_empty(), "invariants with no case: {left:?}");
}

#[test]
fn each_invariant_of_r5_has_a_case_that_passes_and_one_that_fails() {
    cases_hold::<R5>('5');
}

#[test]
fn each_invariant_of_r4_has_a_case_that_passes_and_one_that_fails() {
    cases_hold::<R4>('4');
}

#[test]
fn each_invariant_of_r4b_has_a_case_that_passes_and_one_that_fails() {
    cases_hold::<R4B>('B');
}

#[test]
fn each_invariant_of_r6_has_a_case_that_passes_and_one_that_fails() {
    cases_hold::<R6Ballot3>('6');
}
