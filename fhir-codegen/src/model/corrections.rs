//! Invariants that are wrong as published, each with the reason above it.
//!
//! An invariant holds only if it gives `true`, so one that gives nothing on valid data is wrong.

use super::Model;
use super::Release;
use crate::Error;
use crate::model::element::{Element, OrEmpty};
use fhir_core::unstable::json::Json;

const R4: &str = "R4";
const R4B: &str = "R4B";
const R5: &str = "R5";
const R6: &str = "R6-ballot3";

struct Correction {
    releases: &'static [&'static str],
    /// The element that declares the invariant. A key alone can name several.
    path: &'static str,
    key: &'static str,
    expression: &'static str,
}

const CORRECTIONS: &[Correction] = &[
    // Counts the routes, so any two fail, whatever the product says.
    Correction {
        releases: &[R4B],
        path: "AdministrableProductDefinition",
        key: "apd-1",
        expression: "routeOfAdministration.empty() or formOf.resolve().route.empty()",
    },
    // Misspells the code 'noshow'.
    Correction {
        releases: &[R4, R4B],
        path: "Appointment",
        key: "app-4",
        expression: "cancelationReason.exists() implies (status = 'noshow' or status = 'cancelled')",
    },
    // Gives nothing when `end` is absent, which app-2 judges, or when either has no value.
    Correction {
        releases: &[R5, R6],
        path: "Appointment",
        key: "app-5",
        expression: "(start.hasValue() and end.hasValue()) implies start <= end",
    },
    // Compares all the methods at once with one string, so any two entries pass.
    Correction {
        releases: &[R5, R6],
        path: "Bundle",
        key: "bdl-14",
        expression: "type = 'history' implies entry.request.where(method = 'PATCH').empty()",
    },
    // Compares all the severities at once with one string, so any two issues fail.
    Correction {
        releases: &[R5, R6],
        path: "Bundle",
        key: "bdl-16",
        expression: "issues.ofType(OperationOutcome).issue.all(severity = 'information' or severity = 'warning')",
    },
    // Gives nothing when there is no `fullUrl`.
    Correction {
        releases: &[R4],
        path: "Bundle.entry",
        key: "bdl-8",
        expression: "fullUrl.hasValue() implies fullUrl.contains('/_history/').not()",
    },
    // Gives nothing when the member is out of reach.
    Correction {
        releases: &[R5],
        path: "CareTeam.participant",
        key: "ctm-1",
        expression: "onBehalfOf.exists() implies member.resolve().all($this is Practitioner)",
    },
    // Skips the second level of concepts.
    Correction {
        releases: &[R5, R6],
        path: "CodeSystem",
        key: "csd-1",
        expression: "concept.code.combine(%resource.concept.concept.code).combine(%resource.concept.descendants().concept.code).isDistinct()",
    },
    // Has a variable after a dot, which does not parse.
    Correction {
        releases: &[R6],
        path: "CodeSystem.concept",
        key: "csd-6",
        expression: "property.where(code = 'alternateCode').all(defineVariable('alternate', value).select(%resource.repeat(concept).where(code = %alternate).property.where(code = 'alternateCode' and value = %context.code)).exists())",
    },
    // Gives nothing when `noMap` is absent.
    Correction {
        releases: &[R6],
        path: "ConceptMap.group.element",
        key: "cmd-12",
        expression: "comment.exists() or %resource.status = 'draft' or noMap.where($this = true).empty()",
    },
    // Compares a concept with a string, and asks whether that has a result, so any category fails.
    Correction {
        releases: &[R4],
        path: "Condition",
        key: "con-3",
        expression: "clinicalStatus.exists() or verificationStatus.coding.where(system = 'http://terminology.hl7.org/CodeSystem/condition-ver-status' and code = 'entered-in-error').exists() or category.coding.where(system = 'http://terminology.hl7.org/CodeSystem/condition-category' and code = 'problem-list-item').empty()",
    },
    // Uses `in` on a collection, and gives nothing when the Composition is out of reach.
    Correction {
        releases: &[R5, R6],
        path: "DiagnosticReport",
        key: "dgr-1",
        expression: "composition.exists() implies composition.resolve().section.entry.where(resolve() is Observation).reference.all($this in (%context.result.reference | %context.result.resolve().hasMember.reference))",
    },
    // Calls `as()` on collections, which is an error. R6's lacks brackets, and misses a canonical.
    Correction {
        releases: &[R4, R4B, R6],
        path: "DomainResource",
        key: "dom-3",
        expression: "contained.where((('#' + id in (%resource.descendants().reference | %resource.descendants().ofType(canonical) | %resource.descendants().ofType(uri) | %resource.descendants().ofType(url))) or descendants().where(reference = '#').exists() or descendants().where(ofType(canonical) = '#').exists()).not()).empty()",
    },
    // Asks for a narrative in contained resources, which are not meant to have one.
    Correction {
        releases: &[R4, R4B, R5, R6],
        path: "DomainResource",
        key: "dom-6",
        expression: "text.`div`.exists() or %rootResource.contained.where($this = %resource).exists()",
    },
    // Asks for a value where there is a code, but not for a code where there is a value.
    Correction {
        releases: &[R4, R4B, R5, R6],
        path: "Duration",
        key: "drt-1",
        expression: "(value.exists() implies code.exists()) and (code.exists() implies (system = %ucum and value.exists())) and (system.empty() or system = %ucum)",
    },
    // Asks whether the comparison has a result, so it cannot fail, and lacks some coded types.
    // R5's also puts a string in double quotes, which does not parse.
    Correction {
        releases: &[R4, R4B, R5, R6],
        path: "ElementDefinition",
        key: "eld-11",
        expression: "binding.empty() or type.code.empty() or type.code.where(contains(':') or $this in ('code' | 'Coding' | 'CodeableConcept' | 'CodeableReference' | 'Quantity' | 'Age' | 'Count' | 'Distance' | 'Duration' | 'string' | 'id' | 'markdown' | 'uri' | 'url' | 'canonical' | 'oid' | 'uuid')).exists()",
    },
    // Gives nothing when there are alternatives and `mustHaveValue` is absent.
    Correction {
        releases: &[R5, R6],
        path: "ElementDefinition",
        key: "eld-28",
        expression: "mustHaveValue.where($this = true).exists() implies valueAlternatives.empty()",
    },
    // Refuses a contained value set, which R5 allows.
    Correction {
        releases: &[R4],
        path: "ElementDefinition.binding",
        key: "eld-12",
        expression: "valueSet.hasValue() implies (valueSet.startsWith('http:') or valueSet.startsWith('https') or valueSet.startsWith('urn:') or valueSet.startsWith('#'))",
    },
    // Fails when the series list no instances, though its text is about those that do.
    Correction {
        releases: &[R6],
        path: "ImagingStudy",
        key: "ist-4",
        expression: "(numberOfInstances.hasValue() and series.instance.exists()) implies numberOfInstances = series.instance.count()",
    },
    // Compares a boolean with the string 'true', so it cannot fail.
    Correction {
        releases: &[R4B],
        path: "Ingredient",
        key: "ing-1",
        expression: "allergenicIndicator.where($this = true).empty() or substance.code.reference.empty()",
    },
    // Asks for one of the two, though its text only rules out both.
    Correction {
        releases: &[R6],
        path: "MeasureReport.group.population",
        key: "mrp-3",
        expression: "count.empty() or countQuantity.empty()",
    },
    // Gives nothing when the two differ in precision, so that neither is the later.
    Correction {
        releases: &[R4, R4B, R5, R6],
        path: "MedicationDispense",
        key: "mdd-1",
        expression: "whenHandedOver.empty() or whenPrepared.empty() or (whenHandedOver >= whenPrepared).allTrue()",
    },
    // Gives nothing when there is no `max`.
    Correction {
        releases: &[R4, R4B, R5, R6],
        path: "MessageDefinition.focus",
        key: "md-1",
        expression: "max.hasValue() implies (max = '*' or max.toInteger() > 0)",
    },
    // Compares a boolean with the string 'true', so it selects nothing.
    Correction {
        releases: &[R5],
        path: "NamingSystem",
        key: "nsd-3",
        expression: "uniqueId.where(authoritative = true).select(type.toString() & period.start.toString() & period.end.toString()).isDistinct()",
    },
    // In the vital signs profile. Gives nothing for a Period, which the profile allows.
    Correction {
        releases: &[R6],
        path: "Observation",
        key: "vsp-1",
        expression: "effective.ofType(dateTime).all(hasValue() implies toString().length() >= 8)",
    },
    // In the vital signs profile. Gives nothing for a Period, which the profile allows.
    Correction {
        releases: &[R4, R4B, R5],
        path: "Observation.effective[x]",
        key: "vs-1",
        expression: "$this.ofType(dateTime).all(hasValue() implies toString().length() >= 8)",
    },
    // Asks whether the comparison has a result, not whether it is true.
    Correction {
        releases: &[R5, R6],
        path: "ObservationDefinition",
        key: "obd-0",
        expression: "permittedUnit.exists() implies permittedDataType.where($this = 'Quantity').exists()",
    },
    // Asks whether the comparison has a result, not whether it is true.
    Correction {
        releases: &[R5, R6],
        path: "ObservationDefinition.component",
        key: "obd-1",
        expression: "permittedUnit.exists() implies permittedDataType.where($this = 'Quantity').exists()",
    },
    // Its value set lacks the abstract resource types, which a parameter may have.
    Correction {
        releases: &[R5],
        path: "OperationDefinition.parameter",
        key: "opd-3",
        expression: "targetProfile.exists() implies (type in ('Reference' | 'canonical' | 'Resource' | 'DomainResource' | 'CanonicalResource' | 'MetadataResource') or type.memberOf('http://hl7.org/fhir/ValueSet/resource-types'))",
    },
    // Gives nothing when the two differ in precision, so that neither is the later.
    Correction {
        releases: &[R4, R4B],
        path: "Period",
        key: "per-1",
        expression: "start.hasValue().not() or end.hasValue().not() or (start <= end).allTrue()",
    },
    // Uses `in` on a collection, which is an error.
    Correction {
        releases: &[R5, R6],
        path: "PlanDefinition",
        key: "pld-3",
        expression: "%context.repeat(action).goalId.all($this in %context.goal.id)",
    },
    // `repeat` drops an item that equals another, so two equal items pass.
    Correction {
        releases: &[R6],
        path: "Questionnaire",
        key: "que-2",
        expression: "item.linkId.combine(item.descendants().linkId).isDistinct()",
    },
    // Misspells the code 'optionsOrString'.
    Correction {
        releases: &[R5],
        path: "Questionnaire.item",
        key: "que-10",
        expression: "(type in ('boolean' | 'decimal' | 'integer' | 'string' | 'text' | 'url')) or answerConstraint = 'optionsOrString' or maxLength.empty()",
    },
    // Misspells the code 'optionsOrString'.
    Correction {
        releases: &[R6],
        path: "Questionnaire.item",
        key: "que-10",
        expression: "(type in ('string' | 'decimal' | 'integer' | 'text' | 'date' | 'dateTime' | 'time' | 'url')) or answerConstraint = 'optionsOrString' or maxLength.empty()",
    },
    // Its text says more than one; its expression says more than two.
    Correction {
        releases: &[R4],
        path: "Questionnaire.item",
        key: "que-12",
        expression: "enableWhen.count() > 1 implies enableBehavior.exists()",
    },
    // Gives nothing when there are several initial values and `repeats` is absent, which
    // leaves it open whether the item repeats.
    Correction {
        releases: &[R4, R4B, R5, R6],
        path: "Questionnaire.item",
        key: "que-13",
        expression: "repeats.empty() or repeats = true or initial.count() <= 1",
    },
    // Gives nothing when `repeats` is absent, which leaves it open whether the item repeats.
    Correction {
        releases: &[R6],
        path: "Questionnaire.item",
        key: "que-17",
        expression: "repeats.empty() or repeats = true or answerOption.where(initialSelected = true).count() <= 1",
    },
    // Compares 'datetime' with 'dateTime', so every value of such an item fails.
    Correction {
        releases: &[R6],
        path: "Questionnaire.item",
        key: "que-18a",
        expression: "answerOption.value.all(type().name.lower() = iif(%context.type = 'text', 'string', iif(%context.type = 'url', 'uri', %context.type.lower())))",
    },
    // Compares 'datetime' with 'dateTime', so every value of such an item fails.
    Correction {
        releases: &[R6],
        path: "Questionnaire.item",
        key: "que-18b",
        expression: "initial.value.all(type().name.lower() = iif(%context.type = 'text', 'string', iif(%context.type = 'url', 'uri', %context.type.lower())))",
    },
    // Tests for the status 'complete', which a Questionnaire cannot have.
    Correction {
        releases: &[R4B, R5],
        path: "Questionnaire.item",
        key: "que-1a",
        expression: "(type = 'group' and %resource.status = 'active') implies item.exists()",
    },
    // Tests for the type 'uri', whose code is 'url'.
    Correction {
        releases: &[R6],
        path: "Questionnaire.item",
        key: "que-5",
        expression: "(type in ('coding' | 'decimal' | 'integer' | 'date' | 'dateTime' | 'time' | 'string' | 'quantity' | 'reference' | 'url')) or answerOption.empty()",
    },
    // Tests for the type 'uri', whose code is 'url'.
    Correction {
        releases: &[R6],
        path: "Questionnaire.item",
        key: "que-5b",
        expression: "(type in ('coding' | 'string' | 'url')) or answerValueSet.empty()",
    },
    // Tests for FHIRPath's own Boolean, which a FHIR boolean is not.
    Correction {
        releases: &[R4],
        path: "Questionnaire.item.enableWhen",
        key: "que-7",
        expression: "operator = 'exists' implies (answer is boolean)",
    },
    // Gives nothing when an end has no value, or the units cannot be compared.
    Correction {
        releases: &[R4, R4B],
        path: "Range",
        key: "rng-2",
        expression: "low.value.empty() or high.value.empty() or (low <= high).allTrue()",
    },
    // Passes a low of 5 with a high of 4, whose boundaries meet at 4.5.
    Correction {
        releases: &[R5, R6],
        path: "Range",
        key: "rng-2",
        expression: "low.value.hasValue().not() or high.value.hasValue().not() or (low.lowBoundary() < high.highBoundary()).allTrue()",
    },
    // Gives nothing when an end has no value, or the units cannot be compared.
    Correction {
        releases: &[R4B],
        path: "RatioRange",
        key: "inv-2",
        expression: "lowNumerator.value.empty() or highNumerator.value.empty() or (lowNumerator <= highNumerator).allTrue()",
    },
    // Calls `hasValue()` on Quantities, which is false for all, so it cannot fail.
    Correction {
        releases: &[R5, R6],
        path: "RatioRange",
        key: "ratrng-2",
        expression: "lowNumerator.value.hasValue().not() or highNumerator.value.hasValue().not() or (lowNumerator.lowBoundary() < highNumerator.highBoundary()).allTrue()",
    },
    // Gives nothing when there is no `reference`, and for '#', which refers to the container.
    Correction {
        releases: &[R4, R4B],
        path: "Reference",
        key: "ref-1",
        expression: "reference.hasValue() implies (reference.startsWith('#').not() or (reference.substring(1) in %rootResource.contained.id) or (reference = '#' and %rootResource != %resource))",
    },
    // Gives nothing when there is no probability.
    Correction {
        releases: &[R4, R4B],
        path: "RiskAssessment.prediction",
        key: "ras-2",
        expression: "probability.ofType(decimal).all(hasValue() implies $this <= 100)",
    },
    // Takes the length of the element, not of its id.
    Correction {
        releases: &[R4B],
        path: "StructureDefinition.snapshot",
        key: "sdf-24",
        expression: "element.where(type.where(code = 'Reference').exists() and id.endsWith('.reference') and type.targetProfile.exists() and (id.substring(0, $this.id.length() - 10) in %context.element.where(type.where(code = 'CodeableReference').exists()).id)).empty()",
    },
    // Takes the length of the element, not of its id.
    Correction {
        releases: &[R4B],
        path: "StructureDefinition.snapshot",
        key: "sdf-25",
        expression: "element.where(type.where(code = 'CodeableConcept').exists() and id.endsWith('.concept') and binding.exists() and (id.substring(0, $this.id.length() - 8) in %context.element.where(type.where(code = 'CodeableReference').exists()).id)).empty()",
    },
    // Gives nothing when the two differ in precision, so that neither is the later.
    Correction {
        releases: &[R4, R4B, R5],
        path: "Task",
        key: "inv-1",
        expression: "lastModified.empty() or authoredOn.empty() or (lastModified >= authoredOn).allTrue()",
    },
    // Gives nothing when the two differ in precision, so that neither is the later.
    Correction {
        releases: &[R6],
        path: "Task",
        key: "tsk-0",
        expression: "lastModified.empty() or authoredOn.empty() or (lastModified >= authoredOn).allTrue()",
    },
    // Allows two of the three.
    Correction {
        releases: &[R4, R4B, R5],
        path: "TestScript.variable",
        key: "tst-3",
        expression: "expression.count() + headerField.count() + path.count() <= 1",
    },
    // Gives nothing when the duration has only extensions.
    Correction {
        releases: &[R4, R4B, R5, R6],
        path: "Timing.repeat",
        key: "tim-4",
        expression: "duration.hasValue() implies duration >= 0",
    },
    // Gives nothing when the period has only extensions.
    Correction {
        releases: &[R4, R4B, R5, R6],
        path: "Timing.repeat",
        key: "tim-5",
        expression: "period.hasValue() implies period >= 0",
    },
    // Uses `in` on a collection, which is an error.
    Correction {
        releases: &[R4, R4B],
        path: "Timing.repeat",
        key: "tim-9",
        expression: "offset.empty() or (when.exists() and when.select($this in ('C' | 'CM' | 'CD' | 'CV')).allFalse())",
    },
];

/// The expression of an invariant as it should be, or `None` if it is to be left out.
pub(super) fn expression(release: &Release, path: &str, constraint: &Json) -> Option<String> {
    let (key, published) = (constraint.string("key"), constraint.string("expression"));
    let unguarded = published.trim_start_matches("name.exists() implies ");
    let mut corrections = CORRECTIONS.iter();
    let found =
        corrections.find(|c| c.releases.contains(&release.name) && (c.path, c.key) == (path, key));
    Some(match (found, release.name, key) {
        (Some(correction), ..) => correction.expression.to_owned(),
        // They are about `name`, which these resources do not have.
        (_, R4 | R4B, "cid-0") => return None,
        (_, R4B, "cnl-0") if matches!(path, "Evidence" | "EvidenceReport") => return None,
        (_, R4, "eld-19" | "eld-20") | (_, R6, "que-16") => anchored(published),
        // Each kind of definition has this one. It also gives nothing when there is no name.
        (_, R4 | R4B, _) if unguarded.starts_with("name.matches(") => {
            format!("name.hasValue() implies {}", anchored(unguarded))
        }
        _ => published.to_owned(),
    })
}

/// `x.matches('…')` for the whole of the text. Without the anchors, any part will do.
fn anchored(call: &str) -> String {
    let call = call.replacen(".matches('", ".matches('^", 1);
    format!("{}$')", call.trim_end_matches("')"))
}

/// Refuses a correction of an invariant that the definitions do not have.
pub(super) fn check_all_apply(model: &Model) -> Result<(), Error> {
    for correction in CORRECTIONS {
        let applies = (model.package.all("StructureDefinition"))
            .flat_map(|structure| Element::all(structure, "differential"))
            .filter(|element| element.path() == correction.path)
            .flat_map(|element| element.0.list("constraint"))
            .any(|constraint| constraint.string("key") == correction.key);
        if correction.releases.contains(&model.release.name) && !applies {
            let cause = format!(
                "{} has no {} to correct",
                model.release.name, correction.key
            );
            return Err(Error::new(correction.path, cause));
        }
    }
    Ok(())
}
