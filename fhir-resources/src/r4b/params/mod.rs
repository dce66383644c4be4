//! The specification's search parameters, in a module for each type of resource. See [`Search`](crate::search::Search).

/// The search parameters of Account.
#[cfg(feature = "account")]
pub mod account;
/// The search parameters of ActivityDefinition.
#[cfg(feature = "activity-definition")]
pub mod activity_definition;
/// The search parameters of AdministrableProductDefinition.
#[cfg(feature = "administrable-product-definition")]
pub mod administrable_product_definition;
/// The search parameters of AdverseEvent.
#[cfg(feature = "adverse-event")]
pub mod adverse_event;
/// The search parameters of AllergyIntolerance.
#[cfg(feature = "allergy-intolerance")]
pub mod allergy_intolerance;
/// The search parameters of Appointment.
#[cfg(feature = "appointment")]
pub mod appointment;
/// The search parameters of AppointmentResponse.
#[cfg(feature = "appointment-response")]
pub mod appointment_response;
/// The search parameters of AuditEvent.
#[cfg(feature = "audit-event")]
pub mod audit_event;
/// The search parameters of Basic.
#[cfg(feature = "basic")]
pub mod basic;
/// The search parameters of BodyStructure.
#[cfg(feature = "body-structure")]
pub mod body_structure;
/// The search parameters of Bundle.
pub mod bundle;
/// The search parameters of CapabilityStatement.
#[cfg(feature = "capability-statement")]
pub mod capability_statement;
/// The search parameters of CarePlan.
#[cfg(feature = "care-plan")]
pub mod care_plan;
/// The search parameters of CareTeam.
#[cfg(feature = "care-team")]
pub mod care_team;
/// The search parameters of ChargeItem.
#[cfg(feature = "charge-item")]
pub mod charge_item;
/// The search parameters of ChargeItemDefinition.
#[cfg(feature = "charge-item-definition")]
pub mod charge_item_definition;
/// The search parameters of Citation.
#[cfg(feature = "citation")]
pub mod citation;
/// The search parameters of Claim.
#[cfg(feature = "claim")]
pub mod claim;
/// The search parameters of ClaimResponse.
#[cfg(feature = "claim-response")]
pub mod claim_response;
/// The search parameters of ClinicalImpression.
#[cfg(feature = "clinical-impression")]
pub mod clinical_impression;
/// The search parameters of ClinicalUseDefinition.
#[cfg(feature = "clinical-use-definition")]
pub mod clinical_use_definition;
/// The search parameters of CodeSystem.
#[cfg(feature = "code-system")]
pub mod code_system;
/// The search parameters of Communication.
#[cfg(feature = "communication")]
pub mod communication;
/// The search parameters of CommunicationRequest.
#[cfg(feature = "communication-request")]
pub mod communication_request;
/// The search parameters of CompartmentDefinition.
#[cfg(feature = "compartment-definition")]
pub mod compartment_definition;
/// The search parameters of Composition.
#[cfg(feature = "composition")]
pub mod composition;
/// The search parameters of ConceptMap.
#[cfg(feature = "concept-map")]
pub mod concept_map;
/// The search parameters of Condition.
#[cfg(feature = "condition")]
pub mod condition;
/// The search parameters of Consent.
#[cfg(feature = "consent")]
pub mod consent;
/// The search parameters of Contract.
#[cfg(feature = "contract")]
pub mod contract;
/// The search parameters of Coverage.
#[cfg(feature = "coverage")]
pub mod coverage;
/// The search parameters of CoverageEligibilityRequest.
#[cfg(feature = "coverage-eligibility-request")]
pub mod coverage_eligibility_request;
/// The search parameters of CoverageEligibilityResponse.
#[cfg(feature = "coverage-eligibility-response")]
pub mod coverage_eligibility_response;
/// The search parameters of DetectedIssue.
#[cfg(feature = "detected-issue")]
pub mod detected_issue;
/// The search parameters of Device.
#[cfg(feature = "device")]
pub mod device;
/// The search parameters of DeviceDefinition.
#[cfg(feature = "device-definition")]
pub mod device_definition;
/// The search parameters of DeviceMetric.
#[cfg(feature = "device-metric")]
pub mod device_metric;
/// The search parameters of DeviceRequest.
#[cfg(feature = "device-request")]
pub mod device_request;
/// The search parameters of DeviceUseStatement.
#[cfg(feature = "device-use-statement")]
pub mod device_use_statement;
/// The search parameters of DiagnosticReport.
#[cfg(feature = "diagnostic-report")]
pub mod diagnostic_report;
/// The search parameters of DocumentManifest.
#[cfg(feature = "document-manifest")]
pub mod document_manifest;
/// The search parameters of DocumentReference.
#[cfg(feature = "document-reference")]
pub mod document_reference;
/// The search parameters of Encounter.
#[cfg(feature = "encounter")]
pub mod encounter;
/// The search parameters of Endpoint.
#[cfg(feature = "endpoint")]
pub mod endpoint;
/// The search parameters of EnrollmentRequest.
#[cfg(feature = "enrollment-request")]
pub mod enrollment_request;
/// The search parameters of EnrollmentResponse.
#[cfg(feature = "enrollment-response")]
pub mod enrollment_response;
/// The search parameters of EpisodeOfCare.
#[cfg(feature = "episode-of-care")]
pub mod episode_of_care;
/// The search parameters of EventDefinition.
#[cfg(feature = "event-definition")]
pub mod event_definition;
/// The search parameters of Evidence.
#[cfg(feature = "evidence")]
pub mod evidence;
/// The search parameters of EvidenceReport.
#[cfg(feature = "evidence-report")]
pub mod evidence_report;
/// The search parameters of EvidenceVariable.
#[cfg(feature = "evidence-variable")]
pub mod evidence_variable;
/// The search parameters of ExampleScenario.
#[cfg(feature = "example-scenario")]
pub mod example_scenario;
/// The search parameters of ExplanationOfBenefit.
#[cfg(feature = "explanation-of-benefit")]
pub mod explanation_of_benefit;
/// The search parameters of FamilyMemberHistory.
#[cfg(feature = "family-member-history")]
pub mod family_member_history;
/// The search parameters of Flag.
#[cfg(feature = "flag")]
pub mod flag;
/// The search parameters of Goal.
#[cfg(feature = "goal")]
pub mod goal;
/// The search parameters of GraphDefinition.
#[cfg(feature = "graph-definition")]
pub mod graph_definition;
/// The search parameters of Group.
#[cfg(feature = "group")]
pub mod group;
/// The search parameters of GuidanceResponse.
#[cfg(feature = "guidance-response")]
pub mod guidance_response;
/// The search parameters of HealthcareService.
#[cfg(feature = "healthcare-service")]
pub mod healthcare_service;
/// The search parameters of ImagingStudy.
#[cfg(feature = "imaging-study")]
pub mod imaging_study;
/// The search parameters of Immunization.
#[cfg(feature = "immunization")]
pub mod immunization;
/// The search parameters of ImmunizationEvaluation.
#[cfg(feature = "immunization-evaluation")]
pub mod immunization_evaluation;
/// The search parameters of ImmunizationRecommendation.
#[cfg(feature = "immunization-recommendation")]
pub mod immunization_recommendation;
/// The search parameters of ImplementationGuide.
#[cfg(feature = "implementation-guide")]
pub mod implementation_guide;
/// The search parameters of Ingredient.
#[cfg(feature = "ingredient")]
pub mod ingredient;
/// The search parameters of InsurancePlan.
#[cfg(feature = "insurance-plan")]
pub mod insurance_plan;
/// The search parameters of Invoice.
#[cfg(feature = "invoice")]
pub mod invoice;
/// The search parameters of Library.
#[cfg(feature = "library")]
pub mod library;
/// The search parameters of Linkage.
#[cfg(feature = "linkage")]
pub mod linkage;
/// The search parameters of List.
#[cfg(feature = "list")]
pub mod list;
/// The search parameters of Location.
#[cfg(feature = "location")]
pub mod location;
/// The search parameters of ManufacturedItemDefinition.
#[cfg(feature = "manufactured-item-definition")]
pub mod manufactured_item_definition;
/// The search parameters of Measure.
#[cfg(feature = "measure")]
pub mod measure;
/// The search parameters of MeasureReport.
#[cfg(feature = "measure-report")]
pub mod measure_report;
/// The search parameters of Media.
#[cfg(feature = "media")]
pub mod media;
/// The search parameters of Medication.
#[cfg(feature = "medication")]
pub mod medication;
/// The search parameters of MedicationAdministration.
#[cfg(feature = "medication-administration")]
pub mod medication_administration;
/// The search parameters of MedicationDispense.
#[cfg(feature = "medication-dispense")]
pub mod medication_dispense;
/// The search parameters of MedicationKnowledge.
#[cfg(feature = "medication-knowledge")]
pub mod medication_knowledge;
/// The search parameters of MedicationRequest.
#[cfg(feature = "medication-request")]
pub mod medication_request;
/// The search parameters of MedicationStatement.
#[cfg(feature = "medication-statement")]
pub mod medication_statement;
/// The search parameters of MedicinalProductDefinition.
#[cfg(feature = "medicinal-product-definition")]
pub mod medicinal_product_definition;
/// The search parameters of MessageDefinition.
#[cfg(feature = "message-definition")]
pub mod message_definition;
/// The search parameters of MessageHeader.
#[cfg(feature = "message-header")]
pub mod message_header;
/// The search parameters of MolecularSequence.
#[cfg(feature = "molecular-sequence")]
pub mod molecular_sequence;
/// The search parameters of NamingSystem.
#[cfg(feature = "naming-system")]
pub mod naming_system;
/// The search parameters of NutritionOrder.
#[cfg(feature = "nutrition-order")]
pub mod nutrition_order;
/// The search parameters of NutritionProduct.
#[cfg(feature = "nutrition-product")]
pub mod nutrition_product;
/// The search parameters of Observation.
#[cfg(feature = "observation")]
pub mod observation;
/// The search parameters of OperationDefinition.
#[cfg(feature = "operation-definition")]
pub mod operation_definition;
/// The search parameters of Organization.
#[cfg(feature = "organization")]
pub mod organization;
/// The search parameters of OrganizationAffiliation.
#[cfg(feature = "organization-affiliation")]
pub mod organization_affiliation;
/// The search parameters of PackagedProductDefinition.
#[cfg(feature = "packaged-product-definition")]
pub mod packaged_product_definition;
/// The search parameters of Patient.
#[cfg(feature = "patient")]
pub mod patient;
/// The search parameters of PaymentNotice.
#[cfg(feature = "payment-notice")]
pub mod payment_notice;
/// The search parameters of PaymentReconciliation.
#[cfg(feature = "payment-reconciliation")]
pub mod payment_reconciliation;
/// The search parameters of Person.
#[cfg(feature = "person")]
pub mod person;
/// The search parameters of PlanDefinition.
#[cfg(feature = "plan-definition")]
pub mod plan_definition;
/// The search parameters of Practitioner.
#[cfg(feature = "practitioner")]
pub mod practitioner;
/// The search parameters of PractitionerRole.
#[cfg(feature = "practitioner-role")]
pub mod practitioner_role;
/// The search parameters of Procedure.
#[cfg(feature = "procedure")]
pub mod procedure;
/// The search parameters of Provenance.
#[cfg(feature = "provenance")]
pub mod provenance;
/// The search parameters of Questionnaire.
#[cfg(feature = "questionnaire")]
pub mod questionnaire;
/// The search parameters of QuestionnaireResponse.
#[cfg(feature = "questionnaire-response")]
pub mod questionnaire_response;
/// The search parameters of RegulatedAuthorization.
#[cfg(feature = "regulated-authorization")]
pub mod regulated_authorization;
/// The search parameters of RelatedPerson.
#[cfg(feature = "related-person")]
pub mod related_person;
/// The search parameters of RequestGroup.
#[cfg(feature = "request-group")]
pub mod request_group;
/// The search parameters of ResearchDefinition.
#[cfg(feature = "research-definition")]
pub mod research_definition;
/// The search parameters of ResearchElementDefinition.
#[cfg(feature = "research-element-definition")]
pub mod research_element_definition;
/// The search parameters of ResearchStudy.
#[cfg(feature = "research-study")]
pub mod research_study;
/// The search parameters of ResearchSubject.
#[cfg(feature = "research-subject")]
pub mod research_subject;
/// The parameters that every type has.
pub mod resource;
/// The search parameters of RiskAssessment.
#[cfg(feature = "risk-assessment")]
pub mod risk_assessment;
/// The search parameters of Schedule.
#[cfg(feature = "schedule")]
pub mod schedule;
/// The search parameters of SearchParameter.
#[cfg(feature = "search-parameter")]
pub mod search_parameter;
/// The search parameters of ServiceRequest.
#[cfg(feature = "service-request")]
pub mod service_request;
/// The search parameters of Slot.
#[cfg(feature = "slot")]
pub mod slot;
/// The search parameters of Specimen.
#[cfg(feature = "specimen")]
pub mod specimen;
/// The search parameters of SpecimenDefinition.
#[cfg(feature = "specimen-definition")]
pub mod specimen_definition;
/// The search parameters of StructureDefinition.
#[cfg(feature = "structure-definition")]
pub mod structure_definition;
/// The search parameters of StructureMap.
#[cfg(feature = "structure-map")]
pub mod structure_map;
/// The search parameters of Subscription.
#[cfg(feature = "subscription")]
pub mod subscription;
/// The search parameters of SubscriptionTopic.
#[cfg(feature = "subscription-topic")]
pub mod subscription_topic;
/// The search parameters of Substance.
#[cfg(feature = "substance")]
pub mod substance;
/// The search parameters of SubstanceDefinition.
#[cfg(feature = "substance-definition")]
pub mod substance_definition;
/// The search parameters of SupplyDelivery.
#[cfg(feature = "supply-delivery")]
pub mod supply_delivery;
/// The search parameters of SupplyRequest.
#[cfg(feature = "supply-request")]
pub mod supply_request;
/// The search parameters of Task.
#[cfg(feature = "task")]
pub mod task;
/// The search parameters of TerminologyCapabilities.
#[cfg(feature = "terminology-capabilities")]
pub mod terminology_capabilities;
/// The search parameters of TestReport.
#[cfg(feature = "test-report")]
pub mod test_report;
/// The search parameters of TestScript.
#[cfg(feature = "test-script")]
pub mod test_script;
/// The search parameters of ValueSet.
#[cfg(feature = "value-set")]
pub mod value_set;
/// The search parameters of VerificationResult.
#[cfg(feature = "verification-result")]
pub mod verification_result;
/// The search parameters of VisionPrescription.
#[cfg(feature = "vision-prescription")]
pub mod vision_prescription;
