#[cfg(feature = "account")]
mod account_status;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
mod action_applicability_behavior;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
mod action_cardinality_behavior;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
mod action_condition_kind;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
mod action_grouping_behavior;
#[cfg(any(
    feature = "activity-definition",
    feature = "plan-definition",
    feature = "request-orchestration"
))]
mod action_participant_type;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
mod action_precheck_behavior;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
mod action_relationship_type;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
mod action_required_behavior;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
mod action_selection_behavior;
#[cfg(any(feature = "actor-definition", feature = "example-scenario"))]
mod actor_definition_actor_type;
mod additional_binding_purpose;
mod address_type;
mod address_use;
#[cfg(any(
    feature = "observation-definition",
    feature = "patient",
    feature = "person",
    feature = "practitioner",
    feature = "related-person"
))]
mod administrative_gender;
#[cfg(feature = "adverse-event")]
mod adverse_event_actuality;
#[cfg(feature = "adverse-event")]
mod adverse_event_status;
mod aggregation_mode;
#[cfg(feature = "allergy-intolerance")]
mod allergy_intolerance_category;
#[cfg(feature = "allergy-intolerance")]
mod allergy_intolerance_clinical_status;
#[cfg(feature = "allergy-intolerance")]
mod allergy_intolerance_criticality;
#[cfg(feature = "allergy-intolerance")]
mod allergy_intolerance_severity;
#[cfg(feature = "allergy-intolerance")]
mod allergy_intolerance_verification_status;
#[cfg(feature = "appointment-response")]
mod appointment_response_status;
#[cfg(feature = "appointment")]
mod appointment_status;
#[cfg(feature = "artifact-assessment")]
mod artifact_assessment_disposition;
#[cfg(feature = "artifact-assessment")]
mod artifact_assessment_workflow_status;
#[cfg(feature = "audit-event")]
mod audit_event_action;
#[cfg(feature = "audit-event")]
mod audit_event_severity;
#[cfg(feature = "insurance-plan")]
mod benefit_cost_applicability;
mod binding_strength;
mod bundle_type;
#[cfg(any(feature = "capability-statement", feature = "terminology-capabilities"))]
mod capability_statement_kind;
#[cfg(feature = "care-plan")]
mod care_plan_intent;
#[cfg(feature = "care-team")]
mod care_team_status;
#[cfg(any(feature = "claim-response", feature = "explanation-of-benefit"))]
mod claim_processing;
#[cfg(any(
    feature = "claim",
    feature = "claim-response",
    feature = "explanation-of-benefit"
))]
mod claim_use;
#[cfg(feature = "clinical-use-definition")]
mod clinical_use_definition_type;
#[cfg(feature = "terminology-capabilities")]
mod code_search_support;
#[cfg(any(feature = "code-system", feature = "terminology-capabilities"))]
mod code_system_content_mode;
#[cfg(feature = "code-system")]
mod code_system_hierarchy_meaning;
mod comparison_operation;
#[cfg(feature = "compartment-definition")]
mod compartment_type;
#[cfg(any(feature = "composition", feature = "document-reference"))]
mod composition_status;
#[cfg(feature = "concept-map")]
mod concept_map_attribute_type;
#[cfg(feature = "concept-map")]
mod concept_map_group_unmapped_mode;
#[cfg(feature = "concept-map")]
mod concept_map_property_type;
#[cfg(feature = "concept-map")]
mod concept_map_relationship;
#[cfg(feature = "condition")]
mod condition_clinical_status;
#[cfg(feature = "condition")]
mod condition_verification_status;
#[cfg(feature = "capability-statement")]
mod conditional_delete_status;
#[cfg(feature = "capability-statement")]
mod conditional_read_status;
#[cfg(feature = "requirements")]
mod conformance_expectation;
#[cfg(feature = "consent")]
mod consent_data_meaning;
#[cfg(feature = "consent")]
mod consent_provision_type;
#[cfg(feature = "consent")]
mod consent_state;
mod constraint_severity;
mod contact_point_system;
mod contact_point_use;
#[cfg(feature = "contract")]
mod contract_resource_publication_status;
#[cfg(feature = "contract")]
mod contract_resource_status;
#[cfg(feature = "coverage")]
mod coverage_kind;
#[cfg(feature = "subscription-topic")]
mod criteria_not_exists_behavior;
mod days_of_week;
#[cfg(feature = "detected-issue")]
mod detected_issue_status;
#[cfg(feature = "device-alert")]
mod device_alert_annunciation;
#[cfg(feature = "device-alert")]
mod device_alert_status;
#[cfg(feature = "device-association")]
mod device_association_status;
#[cfg(feature = "device-definition")]
mod device_corrective_action_scope;
#[cfg(feature = "device-definition")]
mod device_definition_regulatory_identifier_type;
#[cfg(feature = "device-metric")]
mod device_metric_calibration_state;
#[cfg(feature = "device-metric")]
mod device_metric_operational_status;
#[cfg(feature = "device-metric")]
mod device_metric_status;
#[cfg(feature = "diagnostic-report")]
mod diagnostic_report_status;
mod discriminator_type;
#[cfg(feature = "capability-statement")]
mod document_mode;
#[cfg(feature = "document-reference")]
mod document_reference_status;
mod dose_limit_scope;
#[cfg(feature = "coverage-eligibility-response")]
mod eligibility_outcome;
#[cfg(feature = "coverage-eligibility-request")]
mod eligibility_request_purpose;
#[cfg(feature = "coverage-eligibility-response")]
mod eligibility_response_purpose;
#[cfg(feature = "questionnaire")]
mod enable_when_behavior;
#[cfg(feature = "encounter")]
mod encounter_location_status;
#[cfg(feature = "encounter")]
mod encounter_status;
#[cfg(feature = "endpoint")]
mod endpoint_status;
#[cfg(feature = "enrollment-response")]
mod enrollment_outcome;
#[cfg(feature = "episode-of-care")]
mod episode_of_care_status;
#[cfg(feature = "capability-statement")]
mod event_capability_mode;
#[cfg(any(
    feature = "communication",
    feature = "nutrition-intake",
    feature = "procedure"
))]
mod event_status;
mod event_timing;
#[cfg(feature = "evidence")]
mod evidence_variable_role;
#[cfg(feature = "explanation-of-benefit")]
mod explanation_of_benefit_status;
#[cfg(feature = "structure-definition")]
mod extension_context_type;
#[cfg(feature = "family-member-history")]
mod family_history_status;
#[cfg(feature = "device")]
mod fhir_device_status;
#[cfg(feature = "substance")]
mod fhir_substance_status;
mod fhir_types;
#[cfg(any(
    feature = "capability-statement",
    feature = "implementation-guide",
    feature = "structure-definition"
))]
mod fhir_version;
#[cfg(any(feature = "code-system", feature = "value-set"))]
mod filter_operator;
#[cfg(any(
    feature = "claim",
    feature = "claim-response",
    feature = "coverage",
    feature = "coverage-eligibility-request",
    feature = "coverage-eligibility-response",
    feature = "enrollment-request",
    feature = "enrollment-response",
    feature = "payment-notice",
    feature = "payment-reconciliation",
    feature = "vision-prescription"
))]
mod financial_resource_status;
#[cfg(feature = "flag")]
mod flag_status;
#[cfg(feature = "terminology-capabilities")]
mod global_lang_pack_support;
#[cfg(feature = "goal")]
mod goal_accept_status;
#[cfg(feature = "goal")]
mod goal_lifecycle_status;
#[cfg(feature = "group")]
mod group_characteristic_combination;
#[cfg(feature = "group")]
mod group_membership_basis;
#[cfg(feature = "group")]
mod group_type;
#[cfg(feature = "guidance-response")]
mod guidance_response_status;
#[cfg(feature = "implementation-guide")]
mod guide_page_generation;
mod http_verb;
mod identifier_use;
#[cfg(feature = "person")]
mod identity_assurance_level;
#[cfg(feature = "imaging-selection")]
mod imaging_selection2_d_graphic_type;
#[cfg(feature = "imaging-selection")]
mod imaging_selection3_d_graphic_type;
#[cfg(feature = "imaging-selection")]
mod imaging_selection_status;
#[cfg(feature = "imaging-study")]
mod imaging_study_status;
#[cfg(feature = "immunization")]
mod immunization_status;
#[cfg(feature = "ingredient")]
mod ingredient_manufacturer_role;
#[cfg(feature = "subscription-topic")]
mod interaction_trigger;
#[cfg(feature = "invoice")]
mod invoice_status;
mod issue_severity;
mod issue_type;
mod link_relation_types;
#[cfg(feature = "patient")]
mod link_type;
#[cfg(feature = "list")]
mod list_mode;
#[cfg(feature = "list")]
mod list_status;
#[cfg(feature = "location")]
mod location_mode;
#[cfg(feature = "location")]
mod location_status;
#[cfg(feature = "measure-report")]
mod measure_report_status;
#[cfg(feature = "measure-report")]
mod measure_report_type;
#[cfg(feature = "medication-administration")]
mod medication_administration_status;
#[cfg(feature = "medication-dispense")]
mod medication_dispense_status;
#[cfg(feature = "medication-request")]
mod medication_request_intent;
#[cfg(feature = "medication-request")]
mod medication_request_status;
#[cfg(feature = "medication-statement")]
mod medication_statement_status;
#[cfg(feature = "medication")]
mod medication_status;
#[cfg(feature = "message-definition")]
mod message_header_response_request;
#[cfg(feature = "message-definition")]
mod message_significance_category;
mod name_use;
#[cfg(feature = "naming-system")]
mod naming_system_identifier_type;
#[cfg(feature = "naming-system")]
mod naming_system_type;
mod narrative_status;
#[cfg(feature = "payment-reconciliation")]
mod note_type;
#[cfg(feature = "nutrition-product")]
mod nutrition_product_status;
#[cfg(feature = "observation-definition")]
mod observation_data_type;
#[cfg(feature = "observation-definition")]
mod observation_range_category;
#[cfg(any(feature = "observation", feature = "risk-assessment"))]
mod observation_status;
#[cfg(feature = "operation-definition")]
mod operation_kind;
#[cfg(feature = "operation-definition")]
mod operation_parameter_scope;
mod operation_parameter_use;
#[cfg(feature = "operation-definition")]
mod operation_synchronicity_control;
#[cfg(feature = "appointment")]
mod participation_status;
#[cfg(feature = "capability-statement")]
mod patch_mime_types;
#[cfg(feature = "payment-reconciliation")]
mod payment_outcome;
mod price_component_type;
mod property_representation;
#[cfg(feature = "code-system")]
mod property_type;
#[cfg(feature = "provenance")]
mod provenance_entity_role;
#[cfg(any(
    feature = "activity-definition",
    feature = "actor-definition",
    feature = "administrable-product-definition",
    feature = "capability-statement",
    feature = "code-system",
    feature = "compartment-definition",
    feature = "concept-map",
    feature = "device-definition",
    feature = "event-definition",
    feature = "evidence",
    feature = "evidence-variable",
    feature = "example-scenario",
    feature = "group",
    feature = "implementation-guide",
    feature = "ingredient",
    feature = "insurance-product",
    feature = "library",
    feature = "manufactured-item-definition",
    feature = "measure",
    feature = "message-definition",
    feature = "naming-system",
    feature = "observation-definition",
    feature = "operation-definition",
    feature = "plan-definition",
    feature = "questionnaire",
    feature = "requirements",
    feature = "research-study",
    feature = "research-subject",
    feature = "search-parameter",
    feature = "specimen-definition",
    feature = "structure-definition",
    feature = "structure-map",
    feature = "subscription-topic",
    feature = "terminology-capabilities",
    feature = "value-set"
))]
mod publication_status;
mod quantity_comparator;
#[cfg(feature = "questionnaire")]
mod questionnaire_answer_constraint;
#[cfg(feature = "questionnaire")]
mod questionnaire_item_disabled_display;
#[cfg(feature = "questionnaire")]
mod questionnaire_item_operator;
#[cfg(feature = "questionnaire")]
mod questionnaire_item_type_usable;
#[cfg(feature = "questionnaire-response")]
mod questionnaire_response_status;
#[cfg(feature = "capability-statement")]
mod reference_handling_policy;
mod reference_version_rules;
mod related_artifact_type;
#[cfg(any(
    feature = "activity-definition",
    feature = "communication-request",
    feature = "device-request",
    feature = "nutrition-order",
    feature = "request-orchestration",
    feature = "service-request"
))]
mod request_intent;
#[cfg(any(
    feature = "activity-definition",
    feature = "communication",
    feature = "communication-request",
    feature = "device-request",
    feature = "medication-request",
    feature = "nutrition-order",
    feature = "plan-definition",
    feature = "request-orchestration",
    feature = "service-request",
    feature = "task",
    feature = "vision-prescription"
))]
mod request_priority;
#[cfg(feature = "activity-definition")]
mod request_resource_types;
#[cfg(any(
    feature = "care-plan",
    feature = "communication-request",
    feature = "device-request",
    feature = "nutrition-order",
    feature = "request-orchestration",
    feature = "service-request"
))]
mod request_status;
#[cfg(any(
    feature = "compartment-definition",
    feature = "implementation-guide",
    feature = "message-definition",
    feature = "questionnaire"
))]
mod resource_type;
#[cfg(feature = "capability-statement")]
mod resource_version_policy;
#[cfg(feature = "message-header")]
mod response_type;
#[cfg(feature = "capability-statement")]
mod restful_capability_mode;
#[cfg(any(
    feature = "search-parameter",
    feature = "subscription",
    feature = "subscription-topic"
))]
mod search_comparator;
mod search_entry_mode;
#[cfg(any(feature = "subscription", feature = "subscription-topic"))]
mod search_modifier_code;
#[cfg(any(
    feature = "capability-statement",
    feature = "operation-definition",
    feature = "search-parameter"
))]
mod search_param_type;
#[cfg(feature = "search-parameter")]
mod search_processing_mode_type;
mod slicing_rules;
#[cfg(feature = "slot")]
mod slot_status;
mod sort_direction;
#[cfg(feature = "implementation-guide")]
mod spdx_license;
#[cfg(feature = "specimen")]
mod specimen_combined;
#[cfg(feature = "specimen-definition")]
mod specimen_contained_preference;
#[cfg(feature = "specimen")]
mod specimen_status;
#[cfg(feature = "structure-definition")]
mod structure_definition_kind;
#[cfg(feature = "structure-map")]
mod structure_map_group_type_mode;
#[cfg(feature = "structure-map")]
mod structure_map_input_mode;
#[cfg(feature = "structure-map")]
mod structure_map_model_mode;
#[cfg(feature = "structure-map")]
mod structure_map_source_list_mode;
#[cfg(feature = "structure-map")]
mod structure_map_target_list_mode;
#[cfg(feature = "structure-map")]
mod structure_map_transform;
#[cfg(feature = "measure-report")]
mod submit_data_update_type;
#[cfg(feature = "subscription-status")]
mod subscription_notification_type;
#[cfg(feature = "subscription")]
mod subscription_payload_content;
#[cfg(any(feature = "subscription", feature = "subscription-status"))]
mod subscription_status_code;
#[cfg(feature = "capability-statement")]
mod system_restful_interaction;
#[cfg(feature = "task")]
mod task_intent;
#[cfg(feature = "task")]
mod task_status;
mod trigger_type;
#[cfg(feature = "observation")]
mod triggered_bytype;
#[cfg(feature = "structure-definition")]
mod type_derivation_rule;
#[cfg(feature = "capability-statement")]
mod type_restful_interaction;
#[cfg(feature = "device")]
mod udi_entry_type;
mod units_of_time;
mod value_filter_comparator;
#[cfg(any(feature = "operation-definition", feature = "search-parameter"))]
mod version_independent_resource_types_all;
#[cfg(feature = "vision-prescription")]
mod vision_base;
#[cfg(feature = "vision-prescription")]
mod vision_eyes;
#[cfg(feature = "appointment")]
mod week_of_month;

#[cfg(feature = "account")]
pub use account_status::*;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
pub use action_applicability_behavior::*;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
pub use action_cardinality_behavior::*;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
pub use action_condition_kind::*;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
pub use action_grouping_behavior::*;
#[cfg(any(
    feature = "activity-definition",
    feature = "plan-definition",
    feature = "request-orchestration"
))]
pub use action_participant_type::*;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
pub use action_precheck_behavior::*;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
pub use action_relationship_type::*;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
pub use action_required_behavior::*;
#[cfg(any(feature = "plan-definition", feature = "request-orchestration"))]
pub use action_selection_behavior::*;
#[cfg(any(feature = "actor-definition", feature = "example-scenario"))]
pub use actor_definition_actor_type::*;
pub use additional_binding_purpose::*;
pub use address_type::*;
pub use address_use::*;
#[cfg(any(
    feature = "observation-definition",
    feature = "patient",
    feature = "person",
    feature = "practitioner",
    feature = "related-person"
))]
pub use administrative_gender::*;
#[cfg(feature = "adverse-event")]
pub use adverse_event_actuality::*;
#[cfg(feature = "adverse-event")]
pub use adverse_event_status::*;
pub use aggregation_mode::*;
#[cfg(feature = "allergy-intolerance")]
pub use allergy_intolerance_category::*;
#[cfg(feature = "allergy-intolerance")]
pub use allergy_intolerance_clinical_status::*;
#[cfg(feature = "allergy-intolerance")]
pub use allergy_intolerance_criticality::*;
#[cfg(feature = "allergy-intolerance")]
pub use allergy_intolerance_severity::*;
#[cfg(feature = "allergy-intolerance")]
pub use allergy_intolerance_verification_status::*;
#[cfg(feature = "appointment-response")]
pub use appointment_response_status::*;
#[cfg(feature = "appointment")]
pub use appointment_status::*;
#[cfg(feature = "artifact-assessment")]
pub use artifact_assessment_disposition::*;
#[cfg(feature = "artifact-assessment")]
pub use artifact_assessment_workflow_status::*;
#[cfg(feature = "audit-event")]
pub use audit_event_action::*;
#[cfg(feature = "audit-event")]
pub use audit_event_severity::*;
#[cfg(feature = "insurance-plan")]
pub use benefit_cost_applicability::*;
pub use binding_strength::*;
pub use bundle_type::*;
#[cfg(any(feature = "capability-statement", feature = "terminology-capabilities"))]
pub use capability_statement_kind::*;
#[cfg(feature = "care-plan")]
pub use care_plan_intent::*;
#[cfg(feature = "care-team")]
pub use care_team_status::*;
#[cfg(any(feature = "claim-response", feature = "explanation-of-benefit"))]
pub use claim_processing::*;
#[cfg(any(
    feature = "claim",
    feature = "claim-response",
    feature = "explanation-of-benefit"
))]
pub use claim_use::*;
#[cfg(feature = "clinical-use-definition")]
pub use clinical_use_definition_type::*;
#[cfg(feature = "terminology-capabilities")]
pub use code_search_support::*;
#[cfg(any(feature = "code-system", feature = "terminology-capabilities"))]
pub use code_system_content_mode::*;
#[cfg(feature = "code-system")]
pub use code_system_hierarchy_meaning::*;
pub use comparison_operation::*;
#[cfg(feature = "compartment-definition")]
pub use compartment_type::*;
#[cfg(any(feature = "composition", feature = "document-reference"))]
pub use composition_status::*;
#[cfg(feature = "concept-map")]
pub use concept_map_attribute_type::*;
#[cfg(feature = "concept-map")]
pub use concept_map_group_unmapped_mode::*;
#[cfg(feature = "concept-map")]
pub use concept_map_property_type::*;
#[cfg(feature = "concept-map")]
pub use concept_map_relationship::*;
#[cfg(feature = "condition")]
pub use condition_clinical_status::*;
#[cfg(feature = "condition")]
pub use condition_verification_status::*;
#[cfg(feature = "capability-statement")]
pub use conditional_delete_status::*;
#[cfg(feature = "capability-statement")]
pub use conditional_read_status::*;
#[cfg(feature = "requirements")]
pub use conformance_expectation::*;
#[cfg(feature = "consent")]
pub use consent_data_meaning::*;
#[cfg(feature = "consent")]
pub use consent_provision_type::*;
#[cfg(feature = "consent")]
pub use consent_state::*;
pub use constraint_severity::*;
pub use contact_point_system::*;
pub use contact_point_use::*;
#[cfg(feature = "contract")]
pub use contract_resource_publication_status::*;
#[cfg(feature = "contract")]
pub use contract_resource_status::*;
#[cfg(feature = "coverage")]
pub use coverage_kind::*;
#[cfg(feature = "subscription-topic")]
pub use criteria_not_exists_behavior::*;
pub use days_of_week::*;
#[cfg(feature = "detected-issue")]
pub use detected_issue_status::*;
#[cfg(feature = "device-alert")]
pub use device_alert_annunciation::*;
#[cfg(feature = "device-alert")]
pub use device_alert_status::*;
#[cfg(feature = "device-association")]
pub use device_association_status::*;
#[cfg(feature = "device-definition")]
pub use device_corrective_action_scope::*;
#[cfg(feature = "device-definition")]
pub use device_definition_regulatory_identifier_type::*;
#[cfg(feature = "device-metric")]
pub use device_metric_calibration_state::*;
#[cfg(feature = "device-metric")]
pub use device_metric_operational_status::*;
#[cfg(feature = "device-metric")]
pub use device_metric_status::*;
#[cfg(feature = "diagnostic-report")]
pub use diagnostic_report_status::*;
pub use discriminator_type::*;
#[cfg(feature = "capability-statement")]
pub use document_mode::*;
#[cfg(feature = "document-reference")]
pub use document_reference_status::*;
pub use dose_limit_scope::*;
#[cfg(feature = "coverage-eligibility-response")]
pub use eligibility_outcome::*;
#[cfg(feature = "coverage-eligibility-request")]
pub use eligibility_request_purpose::*;
#[cfg(feature = "coverage-eligibility-response")]
pub use eligibility_response_purpose::*;
#[cfg(feature = "questionnaire")]
pub use enable_when_behavior::*;
#[cfg(feature = "encounter")]
pub use encounter_location_status::*;
#[cfg(feature = "encounter")]
pub use encounter_status::*;
#[cfg(feature = "endpoint")]
pub use endpoint_status::*;
#[cfg(feature = "enrollment-response")]
pub use enrollment_outcome::*;
#[cfg(feature = "episode-of-care")]
pub use episode_of_care_status::*;
#[cfg(feature = "capability-statement")]
pub use event_capability_mode::*;
#[cfg(any(
    feature = "communication",
    feature = "nutrition-intake",
    feature = "procedure"
))]
pub use event_status::*;
pub use event_timing::*;
#[cfg(feature = "evidence")]
pub use evidence_variable_role::*;
#[cfg(feature = "explanation-of-benefit")]
pub use explanation_of_benefit_status::*;
#[cfg(feature = "structure-definition")]
pub use extension_context_type::*;
#[cfg(feature = "family-member-history")]
pub use family_history_status::*;
#[cfg(feature = "device")]
pub use fhir_device_status::*;
#[cfg(feature = "substance")]
pub use fhir_substance_status::*;
pub use fhir_types::*;
#[cfg(any(
    feature = "capability-statement",
    feature = "implementation-guide",
    feature = "structure-definition"
))]
pub use fhir_version::*;
#[cfg(any(feature = "code-system", feature = "value-set"))]
pub use filter_operator::*;
#[cfg(any(
    feature = "claim",
    feature = "claim-response",
    feature = "coverage",
    feature = "coverage-eligibility-request",
    feature = "coverage-eligibility-response",
    feature = "enrollment-request",
    feature = "enrollment-response",
    feature = "payment-notice",
    feature = "payment-reconciliation",
    feature = "vision-prescription"
))]
pub use financial_resource_status::*;
#[cfg(feature = "flag")]
pub use flag_status::*;
#[cfg(feature = "terminology-capabilities")]
pub use global_lang_pack_support::*;
#[cfg(feature = "goal")]
pub use goal_accept_status::*;
#[cfg(feature = "goal")]
pub use goal_lifecycle_status::*;
#[cfg(feature = "group")]
pub use group_characteristic_combination::*;
#[cfg(feature = "group")]
pub use group_membership_basis::*;
#[cfg(feature = "group")]
pub use group_type::*;
#[cfg(feature = "guidance-response")]
pub use guidance_response_status::*;
#[cfg(feature = "implementation-guide")]
pub use guide_page_generation::*;
pub use http_verb::*;
pub use identifier_use::*;
#[cfg(feature = "person")]
pub use identity_assurance_level::*;
#[cfg(feature = "imaging-selection")]
pub use imaging_selection_status::*;
#[cfg(feature = "imaging-selection")]
pub use imaging_selection2_d_graphic_type::*;
#[cfg(feature = "imaging-selection")]
pub use imaging_selection3_d_graphic_type::*;
#[cfg(feature = "imaging-study")]
pub use imaging_study_status::*;
#[cfg(feature = "immunization")]
pub use immunization_status::*;
#[cfg(feature = "ingredient")]
pub use ingredient_manufacturer_role::*;
#[cfg(feature = "subscription-topic")]
pub use interaction_trigger::*;
#[cfg(feature = "invoice")]
pub use invoice_status::*;
pub use issue_severity::*;
pub use issue_type::*;
pub use link_relation_types::*;
#[cfg(feature = "patient")]
pub use link_type::*;
#[cfg(feature = "list")]
pub use list_mode::*;
#[cfg(feature = "list")]
pub use list_status::*;
#[cfg(feature = "location")]
pub use location_mode::*;
#[cfg(feature = "location")]
pub use location_status::*;
#[cfg(feature = "measure-report")]
pub use measure_report_status::*;
#[cfg(feature = "measure-report")]
pub use measure_report_type::*;
#[cfg(feature = "medication-administration")]
pub use medication_administration_status::*;
#[cfg(feature = "medication-dispense")]
pub use medication_dispense_status::*;
#[cfg(feature = "medication-request")]
pub use medication_request_intent::*;
#[cfg(feature = "medication-request")]
pub use medication_request_status::*;
#[cfg(feature = "medication-statement")]
pub use medication_statement_status::*;
#[cfg(feature = "medication")]
pub use medication_status::*;
#[cfg(feature = "message-definition")]
pub use message_header_response_request::*;
#[cfg(feature = "message-definition")]
pub use message_significance_category::*;
pub use name_use::*;
#[cfg(feature = "naming-system")]
pub use naming_system_identifier_type::*;
#[cfg(feature = "naming-system")]
pub use naming_system_type::*;
pub use narrative_status::*;
#[cfg(feature = "payment-reconciliation")]
pub use note_type::*;
#[cfg(feature = "nutrition-product")]
pub use nutrition_product_status::*;
#[cfg(feature = "observation-definition")]
pub use observation_data_type::*;
#[cfg(feature = "observation-definition")]
pub use observation_range_category::*;
#[cfg(any(feature = "observation", feature = "risk-assessment"))]
pub use observation_status::*;
#[cfg(feature = "operation-definition")]
pub use operation_kind::*;
#[cfg(feature = "operation-definition")]
pub use operation_parameter_scope::*;
pub use operation_parameter_use::*;
#[cfg(feature = "operation-definition")]
pub use operation_synchronicity_control::*;
#[cfg(feature = "appointment")]
pub use participation_status::*;
#[cfg(feature = "capability-statement")]
pub use patch_mime_types::*;
#[cfg(feature = "payment-reconciliation")]
pub use payment_outcome::*;
pub use price_component_type::*;
pub use property_representation::*;
#[cfg(feature = "code-system")]
pub use property_type::*;
#[cfg(feature = "provenance")]
pub use provenance_entity_role::*;
#[cfg(any(
    feature = "activity-definition",
    feature = "actor-definition",
    feature = "administrable-product-definition",
    feature = "capability-statement",
    feature = "code-system",
    feature = "compartment-definition",
    feature = "concept-map",
    feature = "device-definition",
    feature = "event-definition",
    feature = "evidence",
    feature = "evidence-variable",
    feature = "example-scenario",
    feature = "group",
    feature = "implementation-guide",
    feature = "ingredient",
    feature = "insurance-product",
    feature = "library",
    feature = "manufactured-item-definition",
    feature = "measure",
    feature = "message-definition",
    feature = "naming-system",
    feature = "observation-definition",
    feature = "operation-definition",
    feature = "plan-definition",
    feature = "questionnaire",
    feature = "requirements",
    feature = "research-study",
    feature = "research-subject",
    feature = "search-parameter",
    feature = "specimen-definition",
    feature = "structure-definition",
    feature = "structure-map",
    feature = "subscription-topic",
    feature = "terminology-capabilities",
    feature = "value-set"
))]
pub use publication_status::*;
pub use quantity_comparator::*;
#[cfg(feature = "questionnaire")]
pub use questionnaire_answer_constraint::*;
#[cfg(feature = "questionnaire")]
pub use questionnaire_item_disabled_display::*;
#[cfg(feature = "questionnaire")]
pub use questionnaire_item_operator::*;
#[cfg(feature = "questionnaire")]
pub use questionnaire_item_type_usable::*;
#[cfg(feature = "questionnaire-response")]
pub use questionnaire_response_status::*;
#[cfg(feature = "capability-statement")]
pub use reference_handling_policy::*;
pub use reference_version_rules::*;
pub use related_artifact_type::*;
#[cfg(any(
    feature = "activity-definition",
    feature = "communication-request",
    feature = "device-request",
    feature = "nutrition-order",
    feature = "request-orchestration",
    feature = "service-request"
))]
pub use request_intent::*;
#[cfg(any(
    feature = "activity-definition",
    feature = "communication",
    feature = "communication-request",
    feature = "device-request",
    feature = "medication-request",
    feature = "nutrition-order",
    feature = "plan-definition",
    feature = "request-orchestration",
    feature = "service-request",
    feature = "task",
    feature = "vision-prescription"
))]
pub use request_priority::*;
#[cfg(feature = "activity-definition")]
pub use request_resource_types::*;
#[cfg(any(
    feature = "care-plan",
    feature = "communication-request",
    feature = "device-request",
    feature = "nutrition-order",
    feature = "request-orchestration",
    feature = "service-request"
))]
pub use request_status::*;
#[cfg(any(
    feature = "compartment-definition",
    feature = "implementation-guide",
    feature = "message-definition",
    feature = "questionnaire"
))]
pub use resource_type::*;
#[cfg(feature = "capability-statement")]
pub use resource_version_policy::*;
#[cfg(feature = "message-header")]
pub use response_type::*;
#[cfg(feature = "capability-statement")]
pub use restful_capability_mode::*;
#[cfg(any(
    feature = "search-parameter",
    feature = "subscription",
    feature = "subscription-topic"
))]
pub use search_comparator::*;
pub use search_entry_mode::*;
#[cfg(any(feature = "subscription", feature = "subscription-topic"))]
pub use search_modifier_code::*;
#[cfg(any(
    feature = "capability-statement",
    feature = "operation-definition",
    feature = "search-parameter"
))]
pub use search_param_type::*;
#[cfg(feature = "search-parameter")]
pub use search_processing_mode_type::*;
pub use slicing_rules::*;
#[cfg(feature = "slot")]
pub use slot_status::*;
pub use sort_direction::*;
#[cfg(feature = "implementation-guide")]
pub use spdx_license::*;
#[cfg(feature = "specimen")]
pub use specimen_combined::*;
#[cfg(feature = "specimen-definition")]
pub use specimen_contained_preference::*;
#[cfg(feature = "specimen")]
pub use specimen_status::*;
#[cfg(feature = "structure-definition")]
pub use structure_definition_kind::*;
#[cfg(feature = "structure-map")]
pub use structure_map_group_type_mode::*;
#[cfg(feature = "structure-map")]
pub use structure_map_input_mode::*;
#[cfg(feature = "structure-map")]
pub use structure_map_model_mode::*;
#[cfg(feature = "structure-map")]
pub use structure_map_source_list_mode::*;
#[cfg(feature = "structure-map")]
pub use structure_map_target_list_mode::*;
#[cfg(feature = "structure-map")]
pub use structure_map_transform::*;
#[cfg(feature = "measure-report")]
pub use submit_data_update_type::*;
#[cfg(feature = "subscription-status")]
pub use subscription_notification_type::*;
#[cfg(feature = "subscription")]
pub use subscription_payload_content::*;
#[cfg(any(feature = "subscription", feature = "subscription-status"))]
pub use subscription_status_code::*;
#[cfg(feature = "capability-statement")]
pub use system_restful_interaction::*;
#[cfg(feature = "task")]
pub use task_intent::*;
#[cfg(feature = "task")]
pub use task_status::*;
pub use trigger_type::*;
#[cfg(feature = "observation")]
pub use triggered_bytype::*;
#[cfg(feature = "structure-definition")]
pub use type_derivation_rule::*;
#[cfg(feature = "capability-statement")]
pub use type_restful_interaction::*;
#[cfg(feature = "device")]
pub use udi_entry_type::*;
pub use units_of_time::*;
pub use value_filter_comparator::*;
#[cfg(any(feature = "operation-definition", feature = "search-parameter"))]
pub use version_independent_resource_types_all::*;
#[cfg(feature = "vision-prescription")]
pub use vision_base::*;
#[cfg(feature = "vision-prescription")]
pub use vision_eyes::*;
#[cfg(feature = "appointment")]
pub use week_of_month::*;
