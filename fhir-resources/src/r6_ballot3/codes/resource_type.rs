use crate::r6_ballot3::prelude::FhirCode;

/// Concrete FHIR Resource Types.
///
/// The value set `http://hl7.org/fhir/ValueSet/resource-types`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/resource-types",
    system = "http://hl7.org/fhir/fhir-types",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ResourceType {
    /// A financial tool for tracking value accrued for a particular purpose.
    #[fhir(rename = "Account")]
    Account,
    /// This resource allows for the definition of some activity to be performed, independent of a
    /// particular patient, practitioner, or other performance context.
    #[fhir(rename = "ActivityDefinition")]
    ActivityDefinition,
    /// The ActorDefinition resource is used to describe an actor - a human or an application that
    /// plays a role in data exchange, and that may have obligations associated with the role the
    /// actor plays.
    #[fhir(rename = "ActorDefinition")]
    ActorDefinition,
    /// A medicinal product in the final form which is suitable for administering to a patient (after
    /// any mixing of multiple components, dissolution etc. has been performed).
    #[fhir(rename = "AdministrableProductDefinition")]
    AdministrableProductDefinition,
    /// An event (i.e. any change to current patient status) that may be related to unintended
    /// effects on a patient or research participant.
    #[fhir(rename = "AdverseEvent")]
    AdverseEvent,
    /// Risk of harmful or undesirable, physiological response which is unique to an individual and
    /// associated with exposure to a substance.
    #[fhir(rename = "AllergyIntolerance")]
    AllergyIntolerance,
    /// A booking of a healthcare event among patient(s), practitioner(s), related person(s) and/or
    /// device(s) for a specific date/time.
    #[fhir(rename = "Appointment")]
    Appointment,
    /// A reply to an appointment request for a patient and/or practitioner(s), such as a
    /// confirmation or rejection.
    #[fhir(rename = "AppointmentResponse")]
    AppointmentResponse,
    /// This Resource provides one or more comments, classifiers or ratings about a Resource and
    /// supports attribution and rights management metadata for the added content.
    #[fhir(rename = "ArtifactAssessment")]
    ArtifactAssessment,
    /// A record of an event relevant for purposes such as operations, privacy, security,
    /// maintenance, and performance analysis.
    #[fhir(rename = "AuditEvent")]
    AuditEvent,
    /// Basic is used for handling concepts not yet defined in FHIR, narrative-only resources that
    /// don't map to an existing resource, and custom resources not appropriate for inclusion in the
    /// FHIR specification.
    #[fhir(rename = "Basic")]
    Basic,
    /// A resource that represents the data of a single raw artifact as digital content accessible
    /// in its native format.
    #[fhir(rename = "Binary")]
    Binary,
    /// A biological material originating from a biological entity intended to be transplanted or
    /// infused into another (possibly the same) biological entity.
    #[fhir(rename = "BiologicallyDerivedProduct")]
    BiologicallyDerivedProduct,
    /// Record details about an anatomical structure.
    #[fhir(rename = "BodyStructure")]
    BodyStructure,
    /// A container for a collection of resources.
    #[fhir(rename = "Bundle")]
    Bundle,
    /// A Capability Statement documents a set of capabilities (behaviors) of a FHIR Server or
    /// Client for a particular version of FHIR that may be used as a statement of actual server
    /// functionality or a statement of required or desired server implementation.
    #[fhir(rename = "CapabilityStatement")]
    CapabilityStatement,
    /// Describes the intention of how one or more practitioners intend to deliver care for a
    /// particular patient, group or community for a period of time, possibly limited to care for a
    /// specific condition or set of conditions.
    #[fhir(rename = "CarePlan")]
    CarePlan,
    /// The Care Team includes all the people, organizations, and care teams who participate or plan
    /// to participate in the coordination and delivery of care.
    #[fhir(rename = "CareTeam")]
    CareTeam,
    /// A provider issued list of professional services and products which have been provided, or
    /// are to be provided, to a patient which is sent to an insurer for reimbursement.
    #[fhir(rename = "Claim")]
    Claim,
    /// This resource provides the adjudication details from the processing of a Claim resource.
    #[fhir(rename = "ClaimResponse")]
    ClaimResponse,
    /// A single issue - either an indication, contraindication, interaction, undesirable effect or
    /// warning for a medicinal product, medication, device or procedure.
    #[fhir(rename = "ClinicalUseDefinition")]
    ClinicalUseDefinition,
    /// The CodeSystem resource is used to declare the existence of and describe a code system or
    /// code system supplement and its key properties, and optionally define a part or all of its
    /// content.
    #[fhir(rename = "CodeSystem")]
    CodeSystem,
    /// A clinical or business level record of information being transmitted or shared; e.g. an
    /// alert that was sent to a responsible provider, a public health agency communication to a
    /// provider/reporter in response to a case report for a reportable condition.
    #[fhir(rename = "Communication")]
    Communication,
    /// A request to convey information from a sender to a recipient.
    #[fhir(rename = "CommunicationRequest")]
    CommunicationRequest,
    /// A compartment definition that defines how resources are accessed on a server.
    #[fhir(rename = "CompartmentDefinition")]
    CompartmentDefinition,
    /// A set of healthcare-related information that is assembled together into a single logical
    /// package that provides a single coherent statement of meaning, establishes its own context
    /// and has traceability to the author who is making the statement.
    #[fhir(rename = "Composition")]
    Composition,
    /// A statement of relationships from one set of concepts to one or more other concepts - either
    /// concepts in code systems, or data element/data element concepts, or classes in class models.
    #[fhir(rename = "ConceptMap")]
    ConceptMap,
    /// A clinical condition, problem, diagnosis, or other event, situation, issue, or clinical
    /// concept that has risen to a level of concern.
    #[fhir(rename = "Condition")]
    Condition,
    /// A record of a healthcare consumer’s choices or choices made on their behalf by a third
    /// party, which permits or denies identified recipient(s) or recipient role(s) to perform one
    /// or more actions within a given policy context, for specific purposes and periods of time.
    #[fhir(rename = "Consent")]
    Consent,
    /// Legally enforceable, formally recorded unilateral or bilateral directive i.e., a policy or
    /// agreement.
    #[fhir(rename = "Contract")]
    Contract,
    /// Financial instrument which may be used to reimburse or pay for health care products and
    /// services.
    #[fhir(rename = "Coverage")]
    Coverage,
    /// The CoverageEligibilityRequest provides patient and insurance coverage information to an
    /// insurer for them to respond, in the form of an CoverageEligibilityResponse, with information
    /// regarding whether the stated coverage is valid and in-force and optionally to provide the
    /// insurance details of the policy.
    #[fhir(rename = "CoverageEligibilityRequest")]
    CoverageEligibilityRequest,
    /// This resource provides eligibility and plan details from the processing of an
    /// CoverageEligibilityRequest resource.
    #[fhir(rename = "CoverageEligibilityResponse")]
    CoverageEligibilityResponse,
    /// Indicates an actual or potential clinical issue with or between one or more active or
    /// proposed clinical actions for a patient; e.g. Drug-drug interaction, Ineffective treatment
    /// frequency, Procedure-condition conflict, gaps in care, etc.
    #[fhir(rename = "DetectedIssue")]
    DetectedIssue,
    /// This resource describes the properties (regulated, has real time clock, etc.),
    /// administrative (manufacturer name, model number, serial number, firmware, etc.), and type (knee
    /// replacement, blood pressure cuff, MRI, etc.) of a physical unit (these values do not change
    /// much within a given module, for example the serial number, manufacturer name, and model
    /// number).
    #[fhir(rename = "Device")]
    Device,
    /// Describes a physiological or technical alert condition report originated by a device.
    #[fhir(rename = "DeviceAlert")]
    DeviceAlert,
    /// A record of association of a device.
    #[fhir(rename = "DeviceAssociation")]
    DeviceAssociation,
    /// This is a specialized resource that defines the characteristics and capabilities of a
    /// device.
    #[fhir(rename = "DeviceDefinition")]
    DeviceDefinition,
    /// Describes a measurement, calculation or setting capability of a device.
    #[fhir(rename = "DeviceMetric")]
    DeviceMetric,
    /// Represents a request a device to be provided to a specific patient.
    #[fhir(rename = "DeviceRequest")]
    DeviceRequest,
    /// The findings and interpretation of diagnostic tests performed on patients, groups of
    /// patients, products, substances, devices, and locations, and/or specimens derived from these.
    #[fhir(rename = "DiagnosticReport")]
    DiagnosticReport,
    /// A reference to a document of any kind for any purpose.
    #[fhir(rename = "DocumentReference")]
    DocumentReference,
    /// An interaction between healthcare provider(s), and/or patient(s) for the purpose of
    /// providing healthcare service(s) or assessing the health status of patient(s).
    #[fhir(rename = "Encounter")]
    Encounter,
    /// The technical details of an endpoint that can be used for electronic services, such as for
    /// web services providing XDS.b, a REST endpoint for another FHIR server, or a s/Mime email
    /// address.
    #[fhir(rename = "Endpoint")]
    Endpoint,
    /// This resource provides the insurance enrollment details to the insurer regarding a specified
    /// coverage.
    #[fhir(rename = "EnrollmentRequest")]
    EnrollmentRequest,
    /// This resource provides enrollment and plan details from the processing of an
    /// EnrollmentRequest resource.
    #[fhir(rename = "EnrollmentResponse")]
    EnrollmentResponse,
    /// An association between a patient and an organization / healthcare provider(s) during which
    /// time encounters may occur.
    #[fhir(rename = "EpisodeOfCare")]
    EpisodeOfCare,
    /// The EventDefinition resource provides a reusable description of when a particular event can
    /// occur.
    #[fhir(rename = "EventDefinition")]
    EventDefinition,
    /// The Evidence Resource provides a machine-interpretable expression of an evidence concept
    /// including the evidence variables (e.g., population, exposures/interventions, comparators,
    /// outcomes, measured variables, confounding variables), the statistics, and the certainty of
    /// this evidence.
    #[fhir(rename = "Evidence")]
    Evidence,
    /// The EvidenceVariable resource describes an element that knowledge (Evidence) is about.
    #[fhir(rename = "EvidenceVariable")]
    EvidenceVariable,
    /// A walkthrough of a workflow showing the interaction between systems and the instances
    /// shared, possibly including the evolution of instances over time.
    #[fhir(rename = "ExampleScenario")]
    ExampleScenario,
    /// This resource provides: the claim details; adjudication details from the processing of a
    /// Claim; and optionally account balance information, for informing the subscriber of the
    /// benefits provided.
    #[fhir(rename = "ExplanationOfBenefit")]
    ExplanationOfBenefit,
    /// Significant health conditions for a person related to the patient relevant in the context of
    /// care for the patient.
    #[fhir(rename = "FamilyMemberHistory")]
    FamilyMemberHistory,
    /// Prospective warnings of potential issues when providing care to the patient.
    #[fhir(rename = "Flag")]
    Flag,
    /// Describes the intended objective(s) for a patient, group, or organizational care.
    #[fhir(rename = "Goal")]
    Goal,
    /// Represents a defined collection of entities that may be discussed or acted upon collectively
    /// but which are not typically expected to act collectively\*.
    #[fhir(rename = "Group")]
    Group,
    /// A guidance response is the formal response to a guidance request, including any output
    /// parameters returned by the evaluation, as well as the description of any proposed actions to
    /// be taken.
    #[fhir(rename = "GuidanceResponse")]
    GuidanceResponse,
    /// The details of a healthcare service available at a location or in a catalog.
    #[fhir(rename = "HealthcareService")]
    HealthcareService,
    /// A selection of DICOM SOP instances within a single Study and Series.
    #[fhir(rename = "ImagingSelection")]
    ImagingSelection,
    /// Representation of the content produced in a DICOM imaging study.
    #[fhir(rename = "ImagingStudy")]
    ImagingStudy,
    /// Describes the event of a patient being administered a vaccine or a record of an immunization
    /// as reported by a patient, a clinician or another party.
    #[fhir(rename = "Immunization")]
    Immunization,
    /// A set of rules of how a particular interoperability or standards problem is solved -
    /// typically through the use of FHIR resources.
    #[fhir(rename = "ImplementationGuide")]
    ImplementationGuide,
    /// An ingredient of a manufactured item or pharmaceutical product.
    #[fhir(rename = "Ingredient")]
    Ingredient,
    /// Details of a Health Insurance plan provided by an organization under an InsuranceProduct.
    #[fhir(rename = "InsurancePlan")]
    InsurancePlan,
    /// Details of a Health Insurance product provided by an organization.
    #[fhir(rename = "InsuranceProduct")]
    InsuranceProduct,
    /// Invoice containing collected ChargeItems from an Account with calculated individual and
    /// total price for Billing purpose.
    #[fhir(rename = "Invoice")]
    Invoice,
    /// The Library resource is a general-purpose container for knowledge artifact definitions.
    #[fhir(rename = "Library")]
    Library,
    /// A List is a curated collection of resources, for things such as problem lists, allergy
    /// lists, facility list, organization list, etc.
    #[fhir(rename = "List")]
    List,
    /// Details and position information for a place where services are provided and resources and
    /// participants may be stored, found, contained, or accommodated.
    #[fhir(rename = "Location")]
    Location,
    /// The definition and characteristics of a medicinal manufactured item, such as a tablet or
    /// capsule, as contained in a packaged medicinal product.
    #[fhir(rename = "ManufacturedItemDefinition")]
    ManufacturedItemDefinition,
    /// The Measure resource provides the definition of a quality measure.
    #[fhir(rename = "Measure")]
    Measure,
    /// The MeasureReport resource contains the results of the calculation of a measure; and
    /// optionally a reference to the resources involved in that calculation.
    #[fhir(rename = "MeasureReport")]
    MeasureReport,
    /// This resource is primarily used for the identification and definition of a medication,
    /// including ingredients, for the purposes of prescribing, dispensing, and administering a
    /// medication as well as for making statements about medication use.
    #[fhir(rename = "Medication")]
    Medication,
    /// Describes the event of a patient consuming or otherwise being administered a medication.
    #[fhir(rename = "MedicationAdministration")]
    MedicationAdministration,
    /// Indicates that a medication product is to be or has been dispensed for a named
    /// person/patient.
    #[fhir(rename = "MedicationDispense")]
    MedicationDispense,
    /// An order or request for both supply of the medication and the instructions for
    /// administration of the medication to a patient.
    #[fhir(rename = "MedicationRequest")]
    MedicationRequest,
    /// A record of a medication consumed by a patient.
    #[fhir(rename = "MedicationStatement")]
    MedicationStatement,
    /// Detailed definition of a medicinal product, typically for uses other than direct patient
    /// care (e.g. regulatory use, drug catalogs, to support prescribing, adverse events management
    /// etc.).
    #[fhir(rename = "MedicinalProductDefinition")]
    MedicinalProductDefinition,
    /// Defines the characteristics of a message that can be shared between systems, including the
    /// type of event that initiates the message, the content to be transmitted and what
    /// response(s), if any, are permitted.
    #[fhir(rename = "MessageDefinition")]
    MessageDefinition,
    /// The header for a message exchange that is either requesting or responding to an action.
    #[fhir(rename = "MessageHeader")]
    MessageHeader,
    /// A curated namespace that issues unique symbols within that namespace for the identification
    /// of concepts, people, devices, etc. Represents a "System" used within the Identifier and
    /// Coding data types.
    #[fhir(rename = "NamingSystem")]
    NamingSystem,
    /// A record of intake by a patient.
    #[fhir(rename = "NutritionIntake")]
    NutritionIntake,
    /// A request to supply a diet, formula feeding (enteral) or oral nutritional supplement to an
    /// individual or group.
    #[fhir(rename = "NutritionOrder")]
    NutritionOrder,
    /// A food or supplement that is consumed by patients.
    #[fhir(rename = "NutritionProduct")]
    NutritionProduct,
    /// Measurements and simple assertions made about a patient, device or other subject.
    #[fhir(rename = "Observation")]
    Observation,
    /// Set of definitional characteristics for a kind of observation or measurement produced or
    /// consumed by an orderable health care service.
    #[fhir(rename = "ObservationDefinition")]
    ObservationDefinition,
    /// A formal computable definition of an operation (on the RESTful interface) or a named query (using
    /// the search interaction).
    #[fhir(rename = "OperationDefinition")]
    OperationDefinition,
    /// A collection of error, warning, or information messages that result from a system action.
    #[fhir(rename = "OperationOutcome")]
    OperationOutcome,
    /// A formally or informally recognized grouping of people or organizations formed for the
    /// purpose of achieving some form of collective action.
    #[fhir(rename = "Organization")]
    Organization,
    /// Defines an affiliation/assotiation/relationship between 2 distinct organizations, that is
    /// not a part-of relationship/sub-division relationship.
    #[fhir(rename = "OrganizationAffiliation")]
    OrganizationAffiliation,
    /// A medically related item or items, in a container or package.
    #[fhir(rename = "PackagedProductDefinition")]
    PackagedProductDefinition,
    /// This resource is used to pass information into and back from an operation (whether invoked
    /// directly from REST or within a messaging environment).
    #[fhir(rename = "Parameters")]
    Parameters,
    /// Demographics and other administrative information about an individual or animal that is the
    /// subject of potential, past, current, or future health-related care, services, or processes.
    #[fhir(rename = "Patient")]
    Patient,
    /// This resource provides the status of the payment for goods and services rendered, and the
    /// request and response resource references.
    #[fhir(rename = "PaymentNotice")]
    PaymentNotice,
    /// This resource provides the details including amount of a payment and allocates the payment
    /// items being paid.
    #[fhir(rename = "PaymentReconciliation")]
    PaymentReconciliation,
    /// Demographics and administrative information about a person independent of a specific
    /// health-related context.
    #[fhir(rename = "Person")]
    Person,
    /// This resource allows for the definition of various types of plans as a sharable, consumable,
    /// and executable artifact.
    #[fhir(rename = "PlanDefinition")]
    PlanDefinition,
    /// A person who is directly or indirectly involved in the provisioning of healthcare or related
    /// services.
    #[fhir(rename = "Practitioner")]
    Practitioner,
    /// A specific set of Roles/Locations/specialties/services that a practitioner may perform, or
    /// has performed at an organization during a period of time.
    #[fhir(rename = "PractitionerRole")]
    PractitionerRole,
    /// An action that is or was performed on or for a patient, practitioner, device, organization,
    /// or location.
    #[fhir(rename = "Procedure")]
    Procedure,
    /// Provenance of a resource is a record that describes entities and processes involved in
    /// producing and delivering or otherwise influencing that resource.
    #[fhir(rename = "Provenance")]
    Provenance,
    /// A structured set of questions intended to guide the collection of answers from end-users.
    #[fhir(rename = "Questionnaire")]
    Questionnaire,
    /// A structured set of questions and their answers.
    #[fhir(rename = "QuestionnaireResponse")]
    QuestionnaireResponse,
    /// Regulatory approval, clearance or licensing related to a regulated product, treatment,
    /// facility or activity that is cited in a guidance, regulation, rule or legislative act.
    #[fhir(rename = "RegulatedAuthorization")]
    RegulatedAuthorization,
    /// Information about a person that is involved in a patient's health or the care for a patient,
    /// but who is not the primary target of healthcare.
    #[fhir(rename = "RelatedPerson")]
    RelatedPerson,
    /// A set of related requests that can be used to capture intended activities that have
    /// inter-dependencies such as "give this medication after that one".
    #[fhir(rename = "RequestOrchestration")]
    RequestOrchestration,
    /// The Requirements resource is used to describe an actor - a human or an application that
    /// plays a role in data exchange, and that may have obligations associated with the role the
    /// actor plays.
    #[fhir(rename = "Requirements")]
    Requirements,
    /// A scientific study intended to increase health-related knowledge.
    #[fhir(rename = "ResearchStudy")]
    ResearchStudy,
    /// A ResearchSubject is a participant or object which is the recipient of investigative
    /// activities in a research study.
    #[fhir(rename = "ResearchSubject")]
    ResearchSubject,
    /// An assessment of the likely outcome(s) for a patient or other subject as well as the
    /// likelihood of each outcome.
    #[fhir(rename = "RiskAssessment")]
    RiskAssessment,
    /// A container for slots of time that may be available for booking appointments.
    #[fhir(rename = "Schedule")]
    Schedule,
    /// A search parameter that defines a named search item that can be used to search/filter on a
    /// resource.
    #[fhir(rename = "SearchParameter")]
    SearchParameter,
    /// A record of a request for service such as diagnostic investigations, treatments, or
    /// operations to be performed.
    #[fhir(rename = "ServiceRequest")]
    ServiceRequest,
    /// A slot of time on a schedule that may be available for booking appointments.
    #[fhir(rename = "Slot")]
    Slot,
    /// A sample to be used for analysis.
    #[fhir(rename = "Specimen")]
    Specimen,
    /// A kind of specimen with associated set of requirements.
    #[fhir(rename = "SpecimenDefinition")]
    SpecimenDefinition,
    /// A definition of a FHIR structure.
    #[fhir(rename = "StructureDefinition")]
    StructureDefinition,
    /// A Map of relationships between 2 structures that can be used to transform data.
    #[fhir(rename = "StructureMap")]
    StructureMap,
    /// The subscription resource describes a particular client's request to be notified about a
    /// SubscriptionTopic.
    #[fhir(rename = "Subscription")]
    Subscription,
    /// The SubscriptionStatus resource describes the state of a Subscription during notifications.
    #[fhir(rename = "SubscriptionStatus")]
    SubscriptionStatus,
    /// Describes a stream of resource state changes identified by trigger criteria and annotated
    /// with labels useful to filter projections from this topic.
    #[fhir(rename = "SubscriptionTopic")]
    SubscriptionTopic,
    /// A homogeneous material with a definite composition.
    #[fhir(rename = "Substance")]
    Substance,
    /// The detailed description of a substance, typically at a level beyond what is used for
    /// prescribing.
    #[fhir(rename = "SubstanceDefinition")]
    SubstanceDefinition,
    /// A task to be performed as a part of a workflow and the related information like inputs,
    /// outputs and execution progress.
    #[fhir(rename = "Task")]
    Task,
    /// A TerminologyCapabilities resource documents a set of capabilities (behaviors) of a FHIR
    /// Terminology Server that may be used as a statement of actual server functionality or a
    /// statement of required or desired server implementation.
    #[fhir(rename = "TerminologyCapabilities")]
    TerminologyCapabilities,
    /// A ValueSet resource instance specifies a set of codes drawn from one or more code systems,
    /// intended for use in a particular context.
    #[fhir(rename = "ValueSet")]
    ValueSet,
    /// An authorization for the provision of glasses and/or contact lenses to a patient.
    #[fhir(rename = "VisionPrescription")]
    VisionPrescription,
}
