//! The parts of the specification that are not types, as text that costs nothing to compile.

use fhir_core::unstable::model::{Differences, Formats, Specification};

use crate::definitions::{Compartment, SearchParameter};

pub(crate) const SPECIFICATION: Specification = Specification {
    resource_types: RESOURCE_TYPES,
    profiles: include_str!("profiles.tsv"),
    value_sets: include_str!("value_sets.tsv"),
    code_systems: include_str!("code_systems.tsv"),
    search_types: include_str!("search_types.tsv"),
    other_releases: include_str!("other_releases.tsv"),
    releases: crate::releases::ALL,
};

/// The search parameters that have an expression.
pub fn search_parameters() -> impl Iterator<Item = SearchParameter> {
    include_str!("search_parameters.tsv")
        .lines()
        .map(SearchParameter::parse)
}

/// The compartments.
pub fn compartments() -> impl Iterator<Item = Compartment> {
    include_str!("compartments.tsv")
        .lines()
        .map(Compartment::parse)
}

/// Every resource type, sorted, whatever the features.
pub const RESOURCE_TYPES: &[&str] = &[
    "Account",
    "ActivityDefinition",
    "AdverseEvent",
    "AllergyIntolerance",
    "Appointment",
    "AppointmentResponse",
    "AuditEvent",
    "Basic",
    "Binary",
    "BiologicallyDerivedProduct",
    "BodyStructure",
    "Bundle",
    "CapabilityStatement",
    "CarePlan",
    "CareTeam",
    "CatalogEntry",
    "ChargeItem",
    "ChargeItemDefinition",
    "Claim",
    "ClaimResponse",
    "ClinicalImpression",
    "CodeSystem",
    "Communication",
    "CommunicationRequest",
    "CompartmentDefinition",
    "Composition",
    "ConceptMap",
    "Condition",
    "Consent",
    "Contract",
    "Coverage",
    "CoverageEligibilityRequest",
    "CoverageEligibilityResponse",
    "DetectedIssue",
    "Device",
    "DeviceDefinition",
    "DeviceMetric",
    "DeviceRequest",
    "DeviceUseStatement",
    "DiagnosticReport",
    "DocumentManifest",
    "DocumentReference",
    "EffectEvidenceSynthesis",
    "Encounter",
    "Endpoint",
    "EnrollmentRequest",
    "EnrollmentResponse",
    "EpisodeOfCare",
    "EventDefinition",
    "Evidence",
    "EvidenceVariable",
    "ExampleScenario",
    "ExplanationOfBenefit",
    "FamilyMemberHistory",
    "Flag",
    "Goal",
    "GraphDefinition",
    "Group",
    "GuidanceResponse",
    "HealthcareService",
    "ImagingStudy",
    "Immunization",
    "ImmunizationEvaluation",
    "ImmunizationRecommendation",
    "ImplementationGuide",
    "InsurancePlan",
    "Invoice",
    "Library",
    "Linkage",
    "List",
    "Location",
    "Measure",
    "MeasureReport",
    "Media",
    "Medication",
    "MedicationAdministration",
    "MedicationDispense",
    "MedicationKnowledge",
    "MedicationRequest",
    "MedicationStatement",
    "MedicinalProduct",
    "MedicinalProductAuthorization",
    "MedicinalProductContraindication",
    "MedicinalProductIndication",
    "MedicinalProductIngredient",
    "MedicinalProductInteraction",
    "MedicinalProductManufactured",
    "MedicinalProductPackaged",
    "MedicinalProductPharmaceutical",
    "MedicinalProductUndesirableEffect",
    "MessageDefinition",
    "MessageHeader",
    "MolecularSequence",
    "NamingSystem",
    "NutritionOrder",
    "Observation",
    "ObservationDefinition",
    "OperationDefinition",
    "OperationOutcome",
    "Organization",
    "OrganizationAffiliation",
    "Parameters",
    "Patient",
    "PaymentNotice",
    "PaymentReconciliation",
    "Person",
    "PlanDefinition",
    "Practitioner",
    "PractitionerRole",
    "Procedure",
    "Provenance",
    "Questionnaire",
    "QuestionnaireResponse",
    "RelatedPerson",
    "RequestGroup",
    "ResearchDefinition",
    "ResearchElementDefinition",
    "ResearchStudy",
    "ResearchSubject",
    "RiskAssessment",
    "RiskEvidenceSynthesis",
    "Schedule",
    "SearchParameter",
    "ServiceRequest",
    "Slot",
    "Specimen",
    "SpecimenDefinition",
    "StructureDefinition",
    "StructureMap",
    "Subscription",
    "Substance",
    "SubstanceNucleicAcid",
    "SubstancePolymer",
    "SubstanceProtein",
    "SubstanceReferenceInformation",
    "SubstanceSourceMaterial",
    "SubstanceSpecification",
    "SupplyDelivery",
    "SupplyRequest",
    "Task",
    "TerminologyCapabilities",
    "TestReport",
    "TestScript",
    "ValueSet",
    "VerificationResult",
    "VisionPrescription",
];

pub(crate) const DIFFERENCES: Differences = Differences {
    formats: Formats {
        limits_fraction_digits: false,
        limits_decimal_digits: false,
        allows_minus_zero: true,
        allows_space_in_base64: true,
    },
    has_full_url_invariant: false,
    money_quantity_key: "mqty-1",
    requires_language_code: false,
    renaming_narrows_choice: true,
    extensions_with_revised_context: "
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
    workflow-relatedArtifact workflow-researchStudy workflow-supportingInfo",
    extensions_with_revised_content: "
    capabilities capabilitystatement-expectation capabilitystatement-search-parameter-combination
    cqf-calculatedValue cqf-initialValue cqf-receivingPerson cqf-recipientLanguage
    cqf-systemUserLanguage devicerequest-patientInstruction language maxDecimalPlaces maxValue
    minValue oauth-uris originalText questionnaireresponse-author relative-date
    structuredefinition-fhir-type translation tz-code valueset-expand-rules
    valueset-trusted-expansion workflow-reasonReference",
};
