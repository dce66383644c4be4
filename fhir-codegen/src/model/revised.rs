//! The extensions of R4 and R4B that HL7 has revised since, in the package `hl7.fhir.uv.extensions.r4`.
//!
//! Guides use the revised definitions under the same URLs, so data that the release's own refuse may be
//! right. The lists are where version 5.3.0-ballot-tc1 of that package, or R4's own files, differ from R4.

/// Those with wider contexts, other context invariants, or another `isModifier`.
pub(super) const IN_CONTEXT: &str = "
    capabilitystatement-expectation coding-sctdescid condition-assertedDate contactpoint-area
    contactpoint-country contactpoint-extension contactpoint-local cqf-citation
    cqf-qualityOfEvidence cqf-strengthOfRecommendation elementdefinition-bestpractice
    elementdefinition-bestpractice-explanation elementdefinition-bindingName event-basedOn
    event-eventHistory event-location event-performerFunction event-statusReason goal-relationship
    language patient-birthTime patient-citizenship patient-disability patient-interpreterRequired
    patient-nationality patient-preferenceType patient-proficiency procedure-approachBodyStructure
    questionnaire-baseType questionnaire-choiceOrientation questionnaire-constraint
    questionnaire-displayCategory questionnaire-hidden questionnaire-itemControl
    questionnaire-maxOccurs questionnaire-minOccurs questionnaire-referenceFilter
    questionnaire-referenceProfile questionnaire-referenceResource questionnaire-signatureRequired
    questionnaire-sliderStepValue questionnaire-supportLink questionnaire-unit
    questionnaire-unitOption questionnaire-unitValueSet questionnaire-usageMode regex replaces
    request-doNotPerform request-insurance request-performerOrder request-relevantHistory
    request-replaces resource-approvalDate resource-effectivePeriod resource-lastReviewDate
    structuredefinition-fhir-type structuredefinition-normative-version timing-daysOfCycle
    valueset-concept-comments valueset-supplement variable workflow-episodeOfCare
    workflow-relatedArtifact workflow-researchStudy workflow-supportingInfo";

/// Those with other types, targets, parts or required bindings.
pub(super) const IN_CONTENT: &str = "
    capabilities capabilitystatement-expectation capabilitystatement-search-parameter-combination
    cqf-calculatedValue cqf-initialValue cqf-receivingPerson cqf-recipientLanguage
    cqf-systemUserLanguage devicerequest-patientInstruction language maxDecimalPlaces maxValue
    minValue oauth-uris originalText questionnaireresponse-author relative-date
    structuredefinition-fhir-type translation tz-code valueset-expand-rules
    valueset-trusted-expansion workflow-reasonReference";
