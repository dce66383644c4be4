#[cfg(feature = "account")]
mod account;
#[cfg(feature = "activity-definition")]
mod activity_definition;
#[cfg(feature = "actor-definition")]
mod actor_definition;
#[cfg(feature = "administrable-product-definition")]
mod administrable_product_definition;
#[cfg(feature = "adverse-event")]
mod adverse_event;
#[cfg(feature = "allergy-intolerance")]
mod allergy_intolerance;
#[cfg(feature = "appointment")]
mod appointment;
#[cfg(feature = "appointment-response")]
mod appointment_response;
#[cfg(feature = "artifact-assessment")]
mod artifact_assessment;
#[cfg(feature = "audit-event")]
mod audit_event;
#[cfg(feature = "basic")]
mod basic;
#[cfg(feature = "binary")]
mod binary;
#[cfg(feature = "biologically-derived-product")]
mod biologically_derived_product;
#[cfg(feature = "body-structure")]
mod body_structure;
mod bundle;
#[cfg(feature = "capability-statement")]
mod capability_statement;
#[cfg(feature = "care-plan")]
mod care_plan;
#[cfg(feature = "care-team")]
mod care_team;
#[cfg(feature = "claim")]
mod claim;
#[cfg(feature = "claim-response")]
mod claim_response;
#[cfg(feature = "clinical-use-definition")]
mod clinical_use_definition;
#[cfg(feature = "code-system")]
mod code_system;
#[cfg(feature = "communication")]
mod communication;
#[cfg(feature = "communication-request")]
mod communication_request;
#[cfg(feature = "compartment-definition")]
mod compartment_definition;
#[cfg(feature = "composition")]
mod composition;
#[cfg(feature = "concept-map")]
mod concept_map;
#[cfg(feature = "condition")]
mod condition;
#[cfg(feature = "consent")]
mod consent;
#[cfg(feature = "contract")]
mod contract;
#[cfg(feature = "coverage")]
mod coverage;
#[cfg(feature = "coverage-eligibility-request")]
mod coverage_eligibility_request;
#[cfg(feature = "coverage-eligibility-response")]
mod coverage_eligibility_response;
#[cfg(feature = "detected-issue")]
mod detected_issue;
#[cfg(feature = "device")]
mod device;
#[cfg(feature = "device-alert")]
mod device_alert;
#[cfg(feature = "device-association")]
mod device_association;
#[cfg(feature = "device-definition")]
mod device_definition;
#[cfg(feature = "device-metric")]
mod device_metric;
#[cfg(feature = "device-request")]
mod device_request;
#[cfg(feature = "diagnostic-report")]
mod diagnostic_report;
#[cfg(feature = "document-reference")]
mod document_reference;
#[cfg(feature = "encounter")]
mod encounter;
#[cfg(feature = "endpoint")]
mod endpoint;
#[cfg(feature = "enrollment-request")]
mod enrollment_request;
#[cfg(feature = "enrollment-response")]
mod enrollment_response;
#[cfg(feature = "episode-of-care")]
mod episode_of_care;
#[cfg(feature = "event-definition")]
mod event_definition;
#[cfg(feature = "evidence")]
mod evidence;
#[cfg(feature = "evidence-variable")]
mod evidence_variable;
#[cfg(feature = "example-scenario")]
mod example_scenario;
#[cfg(feature = "explanation-of-benefit")]
mod explanation_of_benefit;
#[cfg(feature = "family-member-history")]
mod family_member_history;
#[cfg(feature = "flag")]
mod flag;
#[cfg(feature = "goal")]
mod goal;
#[cfg(feature = "group")]
mod group;
#[cfg(feature = "guidance-response")]
mod guidance_response;
#[cfg(feature = "healthcare-service")]
mod healthcare_service;
#[cfg(feature = "imaging-selection")]
mod imaging_selection;
#[cfg(feature = "imaging-study")]
mod imaging_study;
#[cfg(feature = "immunization")]
mod immunization;
#[cfg(feature = "implementation-guide")]
mod implementation_guide;
#[cfg(feature = "ingredient")]
mod ingredient;
#[cfg(feature = "insurance-plan")]
mod insurance_plan;
#[cfg(feature = "insurance-product")]
mod insurance_product;
#[cfg(feature = "invoice")]
mod invoice;
#[cfg(feature = "library")]
mod library;
#[cfg(feature = "list")]
mod list;
#[cfg(feature = "location")]
mod location;
#[cfg(feature = "manufactured-item-definition")]
mod manufactured_item_definition;
#[cfg(feature = "measure")]
mod measure;
#[cfg(feature = "measure-report")]
mod measure_report;
#[cfg(feature = "medication")]
mod medication;
#[cfg(feature = "medication-administration")]
mod medication_administration;
#[cfg(feature = "medication-dispense")]
mod medication_dispense;
#[cfg(feature = "medication-request")]
mod medication_request;
#[cfg(feature = "medication-statement")]
mod medication_statement;
#[cfg(feature = "medicinal-product-definition")]
mod medicinal_product_definition;
#[cfg(feature = "message-definition")]
mod message_definition;
#[cfg(feature = "message-header")]
mod message_header;
#[cfg(feature = "naming-system")]
mod naming_system;
#[cfg(feature = "nutrition-intake")]
mod nutrition_intake;
#[cfg(feature = "nutrition-order")]
mod nutrition_order;
#[cfg(feature = "nutrition-product")]
mod nutrition_product;
#[cfg(feature = "observation")]
mod observation;
#[cfg(feature = "observation-definition")]
mod observation_definition;
#[cfg(feature = "operation-definition")]
mod operation_definition;
mod operation_outcome;
#[cfg(feature = "organization")]
mod organization;
#[cfg(feature = "organization-affiliation")]
mod organization_affiliation;
#[cfg(feature = "packaged-product-definition")]
mod packaged_product_definition;
mod parameters;
#[cfg(feature = "patient")]
mod patient;
#[cfg(feature = "payment-notice")]
mod payment_notice;
#[cfg(feature = "payment-reconciliation")]
mod payment_reconciliation;
#[cfg(feature = "person")]
mod person;
#[cfg(feature = "plan-definition")]
mod plan_definition;
#[cfg(feature = "practitioner")]
mod practitioner;
#[cfg(feature = "practitioner-role")]
mod practitioner_role;
#[cfg(feature = "procedure")]
mod procedure;
#[cfg(feature = "provenance")]
mod provenance;
#[cfg(feature = "questionnaire")]
mod questionnaire;
#[cfg(feature = "questionnaire-response")]
mod questionnaire_response;
#[cfg(feature = "regulated-authorization")]
mod regulated_authorization;
#[cfg(feature = "related-person")]
mod related_person;
#[cfg(feature = "request-orchestration")]
mod request_orchestration;
#[cfg(feature = "requirements")]
mod requirements;
#[cfg(feature = "research-study")]
mod research_study;
#[cfg(feature = "research-subject")]
mod research_subject;
#[cfg(feature = "risk-assessment")]
mod risk_assessment;
#[cfg(feature = "schedule")]
mod schedule;
#[cfg(feature = "search-parameter")]
mod search_parameter;
#[cfg(feature = "service-request")]
mod service_request;
#[cfg(feature = "slot")]
mod slot;
#[cfg(feature = "specimen")]
mod specimen;
#[cfg(feature = "specimen-definition")]
mod specimen_definition;
#[cfg(feature = "structure-definition")]
mod structure_definition;
#[cfg(feature = "structure-map")]
mod structure_map;
#[cfg(feature = "subscription")]
mod subscription;
#[cfg(feature = "subscription-status")]
mod subscription_status;
#[cfg(feature = "subscription-topic")]
mod subscription_topic;
#[cfg(feature = "substance")]
mod substance;
#[cfg(feature = "substance-definition")]
mod substance_definition;
#[cfg(feature = "task")]
mod task;
#[cfg(feature = "terminology-capabilities")]
mod terminology_capabilities;
#[cfg(feature = "value-set")]
mod value_set;
#[cfg(feature = "vision-prescription")]
mod vision_prescription;

#[cfg(feature = "account")]
pub use account::*;
#[cfg(feature = "activity-definition")]
pub use activity_definition::*;
#[cfg(feature = "actor-definition")]
pub use actor_definition::*;
#[cfg(feature = "administrable-product-definition")]
pub use administrable_product_definition::*;
#[cfg(feature = "adverse-event")]
pub use adverse_event::*;
#[cfg(feature = "allergy-intolerance")]
pub use allergy_intolerance::*;
#[cfg(feature = "appointment")]
pub use appointment::*;
#[cfg(feature = "appointment-response")]
pub use appointment_response::*;
#[cfg(feature = "artifact-assessment")]
pub use artifact_assessment::*;
#[cfg(feature = "audit-event")]
pub use audit_event::*;
#[cfg(feature = "basic")]
pub use basic::*;
#[cfg(feature = "binary")]
pub use binary::*;
#[cfg(feature = "biologically-derived-product")]
pub use biologically_derived_product::*;
#[cfg(feature = "body-structure")]
pub use body_structure::*;
pub use bundle::*;
#[cfg(feature = "capability-statement")]
pub use capability_statement::*;
#[cfg(feature = "care-plan")]
pub use care_plan::*;
#[cfg(feature = "care-team")]
pub use care_team::*;
#[cfg(feature = "claim")]
pub use claim::*;
#[cfg(feature = "claim-response")]
pub use claim_response::*;
#[cfg(feature = "clinical-use-definition")]
pub use clinical_use_definition::*;
#[cfg(feature = "code-system")]
pub use code_system::*;
#[cfg(feature = "communication")]
pub use communication::*;
#[cfg(feature = "communication-request")]
pub use communication_request::*;
#[cfg(feature = "compartment-definition")]
pub use compartment_definition::*;
#[cfg(feature = "composition")]
pub use composition::*;
#[cfg(feature = "concept-map")]
pub use concept_map::*;
#[cfg(feature = "condition")]
pub use condition::*;
#[cfg(feature = "consent")]
pub use consent::*;
#[cfg(feature = "contract")]
pub use contract::*;
#[cfg(feature = "coverage")]
pub use coverage::*;
#[cfg(feature = "coverage-eligibility-request")]
pub use coverage_eligibility_request::*;
#[cfg(feature = "coverage-eligibility-response")]
pub use coverage_eligibility_response::*;
#[cfg(feature = "detected-issue")]
pub use detected_issue::*;
#[cfg(feature = "device")]
pub use device::*;
#[cfg(feature = "device-alert")]
pub use device_alert::*;
#[cfg(feature = "device-association")]
pub use device_association::*;
#[cfg(feature = "device-definition")]
pub use device_definition::*;
#[cfg(feature = "device-metric")]
pub use device_metric::*;
#[cfg(feature = "device-request")]
pub use device_request::*;
#[cfg(feature = "diagnostic-report")]
pub use diagnostic_report::*;
#[cfg(feature = "document-reference")]
pub use document_reference::*;
#[cfg(feature = "encounter")]
pub use encounter::*;
#[cfg(feature = "endpoint")]
pub use endpoint::*;
#[cfg(feature = "enrollment-request")]
pub use enrollment_request::*;
#[cfg(feature = "enrollment-response")]
pub use enrollment_response::*;
#[cfg(feature = "episode-of-care")]
pub use episode_of_care::*;
#[cfg(feature = "event-definition")]
pub use event_definition::*;
#[cfg(feature = "evidence")]
pub use evidence::*;
#[cfg(feature = "evidence-variable")]
pub use evidence_variable::*;
#[cfg(feature = "example-scenario")]
pub use example_scenario::*;
#[cfg(feature = "explanation-of-benefit")]
pub use explanation_of_benefit::*;
#[cfg(feature = "family-member-history")]
pub use family_member_history::*;
#[cfg(feature = "flag")]
pub use flag::*;
#[cfg(feature = "goal")]
pub use goal::*;
#[cfg(feature = "group")]
pub use group::*;
#[cfg(feature = "guidance-response")]
pub use guidance_response::*;
#[cfg(feature = "healthcare-service")]
pub use healthcare_service::*;
#[cfg(feature = "imaging-selection")]
pub use imaging_selection::*;
#[cfg(feature = "imaging-study")]
pub use imaging_study::*;
#[cfg(feature = "immunization")]
pub use immunization::*;
#[cfg(feature = "implementation-guide")]
pub use implementation_guide::*;
#[cfg(feature = "ingredient")]
pub use ingredient::*;
#[cfg(feature = "insurance-plan")]
pub use insurance_plan::*;
#[cfg(feature = "insurance-product")]
pub use insurance_product::*;
#[cfg(feature = "invoice")]
pub use invoice::*;
#[cfg(feature = "library")]
pub use library::*;
#[cfg(feature = "list")]
pub use list::*;
#[cfg(feature = "location")]
pub use location::*;
#[cfg(feature = "manufactured-item-definition")]
pub use manufactured_item_definition::*;
#[cfg(feature = "measure")]
pub use measure::*;
#[cfg(feature = "measure-report")]
pub use measure_report::*;
#[cfg(feature = "medication")]
pub use medication::*;
#[cfg(feature = "medication-administration")]
pub use medication_administration::*;
#[cfg(feature = "medication-dispense")]
pub use medication_dispense::*;
#[cfg(feature = "medication-request")]
pub use medication_request::*;
#[cfg(feature = "medication-statement")]
pub use medication_statement::*;
#[cfg(feature = "medicinal-product-definition")]
pub use medicinal_product_definition::*;
#[cfg(feature = "message-definition")]
pub use message_definition::*;
#[cfg(feature = "message-header")]
pub use message_header::*;
#[cfg(feature = "naming-system")]
pub use naming_system::*;
#[cfg(feature = "nutrition-intake")]
pub use nutrition_intake::*;
#[cfg(feature = "nutrition-order")]
pub use nutrition_order::*;
#[cfg(feature = "nutrition-product")]
pub use nutrition_product::*;
#[cfg(feature = "observation")]
pub use observation::*;
#[cfg(feature = "observation-definition")]
pub use observation_definition::*;
#[cfg(feature = "operation-definition")]
pub use operation_definition::*;
pub use operation_outcome::*;
#[cfg(feature = "organization")]
pub use organization::*;
#[cfg(feature = "organization-affiliation")]
pub use organization_affiliation::*;
#[cfg(feature = "packaged-product-definition")]
pub use packaged_product_definition::*;
pub use parameters::*;
#[cfg(feature = "patient")]
pub use patient::*;
#[cfg(feature = "payment-notice")]
pub use payment_notice::*;
#[cfg(feature = "payment-reconciliation")]
pub use payment_reconciliation::*;
#[cfg(feature = "person")]
pub use person::*;
#[cfg(feature = "plan-definition")]
pub use plan_definition::*;
#[cfg(feature = "practitioner")]
pub use practitioner::*;
#[cfg(feature = "practitioner-role")]
pub use practitioner_role::*;
#[cfg(feature = "procedure")]
pub use procedure::*;
#[cfg(feature = "provenance")]
pub use provenance::*;
#[cfg(feature = "questionnaire")]
pub use questionnaire::*;
#[cfg(feature = "questionnaire-response")]
pub use questionnaire_response::*;
#[cfg(feature = "regulated-authorization")]
pub use regulated_authorization::*;
#[cfg(feature = "related-person")]
pub use related_person::*;
#[cfg(feature = "request-orchestration")]
pub use request_orchestration::*;
#[cfg(feature = "requirements")]
pub use requirements::*;
#[cfg(feature = "research-study")]
pub use research_study::*;
#[cfg(feature = "research-subject")]
pub use research_subject::*;
#[cfg(feature = "risk-assessment")]
pub use risk_assessment::*;
#[cfg(feature = "schedule")]
pub use schedule::*;
#[cfg(feature = "search-parameter")]
pub use search_parameter::*;
#[cfg(feature = "service-request")]
pub use service_request::*;
#[cfg(feature = "slot")]
pub use slot::*;
#[cfg(feature = "specimen")]
pub use specimen::*;
#[cfg(feature = "specimen-definition")]
pub use specimen_definition::*;
#[cfg(feature = "structure-definition")]
pub use structure_definition::*;
#[cfg(feature = "structure-map")]
pub use structure_map::*;
#[cfg(feature = "subscription")]
pub use subscription::*;
#[cfg(feature = "subscription-status")]
pub use subscription_status::*;
#[cfg(feature = "subscription-topic")]
pub use subscription_topic::*;
#[cfg(feature = "substance")]
pub use substance::*;
#[cfg(feature = "substance-definition")]
pub use substance_definition::*;
#[cfg(feature = "task")]
pub use task::*;
#[cfg(feature = "terminology-capabilities")]
pub use terminology_capabilities::*;
#[cfg(feature = "value-set")]
pub use value_set::*;
#[cfg(feature = "vision-prescription")]
pub use vision_prescription::*;
