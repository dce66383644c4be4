use crate::Boxed;
use crate::r6_ballot3::prelude::FhirChoice;
use crate::r6_ballot3::resources::*;

/// A resource of any type, as Bundles and `contained` hold them.
#[derive(Clone, FhirChoice)]
#[non_exhaustive]
#[fhir(resources, release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum Resource {
    /// Tracks balance, charges, for patient or cost center.
    #[cfg(feature = "account")]
    Account(Boxed<Account>),
    /// The definition of a specific activity to be taken, independent of any particular patient or
    /// context.
    #[cfg(feature = "activity-definition")]
    ActivityDefinition(Boxed<ActivityDefinition>),
    /// A system or non-system participant involved in an information exchange process.
    #[cfg(feature = "actor-definition")]
    ActorDefinition(Boxed<ActorDefinition>),
    /// A medicinal product in the final form, suitable for administration - after any mixing of
    /// multiple components.
    #[cfg(feature = "administrable-product-definition")]
    AdministrableProductDefinition(Boxed<AdministrableProductDefinition>),
    /// An event that may be related to unintended effects on a patient or research participant.
    #[cfg(feature = "adverse-event")]
    AdverseEvent(Boxed<AdverseEvent>),
    /// Allergy or Intolerance (generally: Risk of adverse reaction to a substance).
    #[cfg(feature = "allergy-intolerance")]
    AllergyIntolerance(Boxed<AllergyIntolerance>),
    /// A booking of a healthcare event among patient(s), practitioner(s), related person(s) and/or
    /// device(s) for a specific date/time. This may result in one or more Encounter(s).
    #[cfg(feature = "appointment")]
    Appointment(Boxed<Appointment>),
    /// A reply to an appointment request for a patient and/or practitioner(s), such as a
    /// confirmation or rejection.
    #[cfg(feature = "appointment-response")]
    AppointmentResponse(Boxed<AppointmentResponse>),
    /// Adds metadata-supported comments, classifiers or ratings related to a Resource.
    #[cfg(feature = "artifact-assessment")]
    ArtifactAssessment(Boxed<ArtifactAssessment>),
    /// Record of an event.
    #[cfg(feature = "audit-event")]
    AuditEvent(Boxed<AuditEvent>),
    /// Resource for non-supported content.
    #[cfg(feature = "basic")]
    Basic(Boxed<Basic>),
    /// Pure binary content defined by a format other than FHIR.
    #[cfg(feature = "binary")]
    Binary(Boxed<Binary>),
    /// This resource reflects an instance of a biologically derived product.
    #[cfg(feature = "biologically-derived-product")]
    BiologicallyDerivedProduct(Boxed<BiologicallyDerivedProduct>),
    /// Specific and identified anatomical structure.
    #[cfg(feature = "body-structure")]
    BodyStructure(Boxed<BodyStructure>),
    /// Contains a collection of resources.
    Bundle(Boxed<Bundle>),
    /// A statement of system capabilities.
    #[cfg(feature = "capability-statement")]
    CapabilityStatement(Boxed<CapabilityStatement>),
    /// Healthcare plan for patient or group.
    #[cfg(feature = "care-plan")]
    CarePlan(Boxed<CarePlan>),
    /// Planned participants in the coordination and delivery of care.
    #[cfg(feature = "care-team")]
    CareTeam(Boxed<CareTeam>),
    /// Claim, Pre-determination or Pre-authorization.
    #[cfg(feature = "claim")]
    Claim(Boxed<Claim>),
    /// Response to a claim predetermination or preauthorization.
    #[cfg(feature = "claim-response")]
    ClaimResponse(Boxed<ClaimResponse>),
    /// A single issue - either an indication, contraindication, interaction or an undesirable
    /// effect for a medicinal product, medication, device or procedure.
    #[cfg(feature = "clinical-use-definition")]
    ClinicalUseDefinition(Boxed<ClinicalUseDefinition>),
    /// Declares the existence of and describes a code system or code system supplement.
    #[cfg(feature = "code-system")]
    CodeSystem(Boxed<CodeSystem>),
    /// A clinical or business level record of information being transmitted or shared.
    #[cfg(feature = "communication")]
    Communication(Boxed<Communication>),
    /// A request to convey information from a sender to a recipient.
    #[cfg(feature = "communication-request")]
    CommunicationRequest(Boxed<CommunicationRequest>),
    /// Compartment Definition for a resource.
    #[cfg(feature = "compartment-definition")]
    CompartmentDefinition(Boxed<CompartmentDefinition>),
    /// A set of resources composed into a single coherent clinical statement with clinical
    /// attestation.
    #[cfg(feature = "composition")]
    Composition(Boxed<Composition>),
    /// A map from one set of concepts to one or more other concepts.
    #[cfg(feature = "concept-map")]
    ConceptMap(Boxed<ConceptMap>),
    /// Detailed information about conditions, problems or diagnoses.
    #[cfg(feature = "condition")]
    Condition(Boxed<Condition>),
    /// A healthcare consumer's or third party's choices to permit or deny recipients or roles to
    /// perform actions for specific purposes and periods of time.
    #[cfg(feature = "consent")]
    Consent(Boxed<Consent>),
    /// Legal Agreement.
    #[cfg(feature = "contract")]
    Contract(Boxed<Contract>),
    /// Insurance or medical plan or a payment agreement.
    #[cfg(feature = "coverage")]
    Coverage(Boxed<Coverage>),
    /// CoverageEligibilityRequest resource.
    #[cfg(feature = "coverage-eligibility-request")]
    CoverageEligibilityRequest(Boxed<CoverageEligibilityRequest>),
    /// CoverageEligibilityResponse resource.
    #[cfg(feature = "coverage-eligibility-response")]
    CoverageEligibilityResponse(Boxed<CoverageEligibilityResponse>),
    /// Clinical issue with action.
    #[cfg(feature = "detected-issue")]
    DetectedIssue(Boxed<DetectedIssue>),
    /// Item used in healthcare.
    #[cfg(feature = "device")]
    Device(Boxed<Device>),
    /// Documentation of an alert (a.k.a. alarm) generated by a device indicating a noteworthy
    /// condition.
    #[cfg(feature = "device-alert")]
    DeviceAlert(Boxed<DeviceAlert>),
    /// A record of association or dissociation of a device with a subject (e.g. patient) and/or
    /// operator.
    #[cfg(feature = "device-association")]
    DeviceAssociation(Boxed<DeviceAssociation>),
    /// The definition of a kind of device or device component.
    #[cfg(feature = "device-definition")]
    DeviceDefinition(Boxed<DeviceDefinition>),
    /// Measurement, calculation or setting capability of a medical device.
    #[cfg(feature = "device-metric")]
    DeviceMetric(Boxed<DeviceMetric>),
    /// Medical device request.
    #[cfg(feature = "device-request")]
    DeviceRequest(Boxed<DeviceRequest>),
    /// A Diagnostic report - a combination of request information, atomic results, images,
    /// interpretation, as well as formatted reports.
    #[cfg(feature = "diagnostic-report")]
    DiagnosticReport(Boxed<DiagnosticReport>),
    /// A reference to a document.
    #[cfg(feature = "document-reference")]
    DocumentReference(Boxed<DocumentReference>),
    /// An interaction during which services are provided to the patient.
    #[cfg(feature = "encounter")]
    Encounter(Boxed<Encounter>),
    /// The technical details of an endpoint that can be used for electronic services.
    #[cfg(feature = "endpoint")]
    Endpoint(Boxed<Endpoint>),
    /// Enroll in coverage.
    #[cfg(feature = "enrollment-request")]
    EnrollmentRequest(Boxed<EnrollmentRequest>),
    /// EnrollmentResponse resource.
    #[cfg(feature = "enrollment-response")]
    EnrollmentResponse(Boxed<EnrollmentResponse>),
    /// An association of a Patient with an Organization and Healthcare Provider(s) for a period of
    /// time that the Organization assumes some level of responsibility.
    #[cfg(feature = "episode-of-care")]
    EpisodeOfCare(Boxed<EpisodeOfCare>),
    /// A description of when an event can occur.
    #[cfg(feature = "event-definition")]
    EventDefinition(Boxed<EventDefinition>),
    /// Single evidence bit.
    #[cfg(feature = "evidence")]
    Evidence(Boxed<Evidence>),
    /// A definition of an exposure, outcome, or other variable.
    #[cfg(feature = "evidence-variable")]
    EvidenceVariable(Boxed<EvidenceVariable>),
    /// A computable description of a set of actors and the interactions between those actors.
    #[cfg(feature = "example-scenario")]
    ExampleScenario(Boxed<ExampleScenario>),
    /// Explanation of Benefit resource.
    #[cfg(feature = "explanation-of-benefit")]
    ExplanationOfBenefit(Boxed<ExplanationOfBenefit>),
    /// Information about patient's relatives, relevant for patient.
    #[cfg(feature = "family-member-history")]
    FamilyMemberHistory(Boxed<FamilyMemberHistory>),
    /// Key information to flag to healthcare providers.
    #[cfg(feature = "flag")]
    Flag(Boxed<Flag>),
    /// Describes the intended objective(s) for a patient, group, or organizational care.
    #[cfg(feature = "goal")]
    Goal(Boxed<Goal>),
    /// Group of multiple entities.
    #[cfg(feature = "group")]
    Group(Boxed<Group>),
    /// The formal response to a guidance request.
    #[cfg(feature = "guidance-response")]
    GuidanceResponse(Boxed<GuidanceResponse>),
    /// The details of a healthcare service available at a location.
    #[cfg(feature = "healthcare-service")]
    HealthcareService(Boxed<HealthcareService>),
    /// A selection of DICOM SOP instances.
    #[cfg(feature = "imaging-selection")]
    ImagingSelection(Boxed<ImagingSelection>),
    /// A set of images or image-related data produced in single study.
    #[cfg(feature = "imaging-study")]
    ImagingStudy(Boxed<ImagingStudy>),
    /// Immunization event information.
    #[cfg(feature = "immunization")]
    Immunization(Boxed<Immunization>),
    /// A set of rules about how FHIR is used.
    #[cfg(feature = "implementation-guide")]
    ImplementationGuide(Boxed<ImplementationGuide>),
    /// An ingredient of a manufactured item or pharmaceutical product.
    #[cfg(feature = "ingredient")]
    Ingredient(Boxed<Ingredient>),
    /// Plan details.
    #[cfg(feature = "insurance-plan")]
    InsurancePlan(Boxed<InsurancePlan>),
    /// Details of a Health Insurance product provided by an organization.
    #[cfg(feature = "insurance-product")]
    InsuranceProduct(Boxed<InsuranceProduct>),
    /// Invoice containing ChargeItems from an Account.
    #[cfg(feature = "invoice")]
    Invoice(Boxed<Invoice>),
    /// Represents a library of quality improvement components.
    #[cfg(feature = "library")]
    Library(Boxed<Library>),
    /// A list is a curated collection of resources.
    #[cfg(feature = "list")]
    List(Boxed<List>),
    /// Details and position information for a place.
    #[cfg(feature = "location")]
    Location(Boxed<Location>),
    /// The definition and characteristics of a medicinal manufactured item, such as a tablet or
    /// capsule, as contained in a packaged medicinal product.
    #[cfg(feature = "manufactured-item-definition")]
    ManufacturedItemDefinition(Boxed<ManufacturedItemDefinition>),
    /// A quality measure definition.
    #[cfg(feature = "measure")]
    Measure(Boxed<Measure>),
    /// Results of a measure evaluation.
    #[cfg(feature = "measure-report")]
    MeasureReport(Boxed<MeasureReport>),
    /// Definition of a Medication.
    #[cfg(feature = "medication")]
    Medication(Boxed<Medication>),
    /// Administration of medication to a patient.
    #[cfg(feature = "medication-administration")]
    MedicationAdministration(Boxed<MedicationAdministration>),
    /// Dispensing a medication to a named patient.
    #[cfg(feature = "medication-dispense")]
    MedicationDispense(Boxed<MedicationDispense>),
    /// Ordering of medication for patient or group.
    #[cfg(feature = "medication-request")]
    MedicationRequest(Boxed<MedicationRequest>),
    /// Record of medication being taken by a patient.
    #[cfg(feature = "medication-statement")]
    MedicationStatement(Boxed<MedicationStatement>),
    /// Detailed definition of a medicinal product.
    #[cfg(feature = "medicinal-product-definition")]
    MedicinalProductDefinition(Boxed<MedicinalProductDefinition>),
    /// A resource that defines a type of message that can be exchanged between systems.
    #[cfg(feature = "message-definition")]
    MessageDefinition(Boxed<MessageDefinition>),
    /// A resource that describes a message that is exchanged between systems.
    #[cfg(feature = "message-header")]
    MessageHeader(Boxed<MessageHeader>),
    /// System of unique identification.
    #[cfg(feature = "naming-system")]
    NamingSystem(Boxed<NamingSystem>),
    /// Record of intake by a patient.
    #[cfg(feature = "nutrition-intake")]
    NutritionIntake(Boxed<NutritionIntake>),
    /// Diet, formula or nutritional supplement request.
    #[cfg(feature = "nutrition-order")]
    NutritionOrder(Boxed<NutritionOrder>),
    /// A product used for nutritional purposes (i.e. food or supplement).
    #[cfg(feature = "nutrition-product")]
    NutritionProduct(Boxed<NutritionProduct>),
    /// Measurements and simple assertions.
    #[cfg(feature = "observation")]
    Observation(Boxed<Observation>),
    /// Definition of an observation.
    #[cfg(feature = "observation-definition")]
    ObservationDefinition(Boxed<ObservationDefinition>),
    /// Definition of an operation or a named query.
    #[cfg(feature = "operation-definition")]
    OperationDefinition(Boxed<OperationDefinition>),
    /// Information about the success/failure of an action.
    OperationOutcome(Boxed<OperationOutcome>),
    /// A grouping of people or organizations with a common purpose.
    #[cfg(feature = "organization")]
    Organization(Boxed<Organization>),
    /// Defines an affiliation/association/relationship between 2 distinct organizations, that is
    /// not a part-of relationship/sub-division relationship.
    #[cfg(feature = "organization-affiliation")]
    OrganizationAffiliation(Boxed<OrganizationAffiliation>),
    /// A medically related item or items, in a container or package.
    #[cfg(feature = "packaged-product-definition")]
    PackagedProductDefinition(Boxed<PackagedProductDefinition>),
    /// Operation Request or Response.
    Parameters(Boxed<Parameters>),
    /// Information about an individual or animal receiving health care services.
    #[cfg(feature = "patient")]
    Patient(Boxed<Patient>),
    /// PaymentNotice request.
    #[cfg(feature = "payment-notice")]
    PaymentNotice(Boxed<PaymentNotice>),
    /// PaymentReconciliation resource.
    #[cfg(feature = "payment-reconciliation")]
    PaymentReconciliation(Boxed<PaymentReconciliation>),
    /// A generic person record.
    #[cfg(feature = "person")]
    Person(Boxed<Person>),
    /// The definition of a plan for a series of actions, independent of any specific patient or
    /// context.
    #[cfg(feature = "plan-definition")]
    PlanDefinition(Boxed<PlanDefinition>),
    /// A person with a formal responsibility in the provisioning of healthcare or related services.
    #[cfg(feature = "practitioner")]
    Practitioner(Boxed<Practitioner>),
    /// Roles/organizations the practitioner is associated with.
    #[cfg(feature = "practitioner-role")]
    PractitionerRole(Boxed<PractitionerRole>),
    /// An action that is being or was performed on an individual or entity.
    #[cfg(feature = "procedure")]
    Procedure(Boxed<Procedure>),
    /// Who, What, When for a set of resources.
    #[cfg(feature = "provenance")]
    Provenance(Boxed<Provenance>),
    /// A structured set of questions.
    #[cfg(feature = "questionnaire")]
    Questionnaire(Boxed<Questionnaire>),
    /// A structured set of questions and their answers.
    #[cfg(feature = "questionnaire-response")]
    QuestionnaireResponse(Boxed<QuestionnaireResponse>),
    /// Regulatory approval, clearance or licensing related to a regulated product, treatment,
    /// facility or activity e.g. Market Authorization for a Medicinal Product.
    #[cfg(feature = "regulated-authorization")]
    RegulatedAuthorization(Boxed<RegulatedAuthorization>),
    /// A person that is related to a patient, but who is not a direct target of care.
    #[cfg(feature = "related-person")]
    RelatedPerson(Boxed<RelatedPerson>),
    /// A set of related requests.
    #[cfg(feature = "request-orchestration")]
    RequestOrchestration(Boxed<RequestOrchestration>),
    /// A set of requirements - features of systems that are necessary.
    #[cfg(feature = "requirements")]
    Requirements(Boxed<Requirements>),
    /// Investigation to increase healthcare-related patient-independent knowledge.
    #[cfg(feature = "research-study")]
    ResearchStudy(Boxed<ResearchStudy>),
    /// Participant or object which is the recipient of investigative activities in a study.
    #[cfg(feature = "research-subject")]
    ResearchSubject(Boxed<ResearchSubject>),
    /// Potential outcomes for a subject with likelihood.
    #[cfg(feature = "risk-assessment")]
    RiskAssessment(Boxed<RiskAssessment>),
    /// A container for slots of time that may be available for booking appointments.
    #[cfg(feature = "schedule")]
    Schedule(Boxed<Schedule>),
    /// Search parameter for a resource.
    #[cfg(feature = "search-parameter")]
    SearchParameter(Boxed<SearchParameter>),
    /// A request for a service to be performed.
    #[cfg(feature = "service-request")]
    ServiceRequest(Boxed<ServiceRequest>),
    /// A slot of time on a schedule that may be available for booking appointments.
    #[cfg(feature = "slot")]
    Slot(Boxed<Slot>),
    /// Sample for analysis.
    #[cfg(feature = "specimen")]
    Specimen(Boxed<Specimen>),
    /// Kind of specimen.
    #[cfg(feature = "specimen-definition")]
    SpecimenDefinition(Boxed<SpecimenDefinition>),
    /// Structural Definition.
    #[cfg(feature = "structure-definition")]
    StructureDefinition(Boxed<StructureDefinition>),
    /// A Map of relationships between 2 structures that can be used to transform data.
    #[cfg(feature = "structure-map")]
    StructureMap(Boxed<StructureMap>),
    /// Information about a request for notifications to a client based on a SubscriptionTopic.
    #[cfg(feature = "subscription")]
    Subscription(Boxed<Subscription>),
    /// Status information about a Subscription provided during event notification.
    #[cfg(feature = "subscription-status")]
    SubscriptionStatus(Boxed<SubscriptionStatus>),
    /// The definition of a specific topic for triggering events within the Subscriptions framework.
    #[cfg(feature = "subscription-topic")]
    SubscriptionTopic(Boxed<SubscriptionTopic>),
    /// A homogeneous material with a definite composition.
    #[cfg(feature = "substance")]
    Substance(Boxed<Substance>),
    /// The detailed description of a substance, typically at a level beyond what is used for
    /// prescribing.
    #[cfg(feature = "substance-definition")]
    SubstanceDefinition(Boxed<SubstanceDefinition>),
    /// A task to be performed.
    #[cfg(feature = "task")]
    Task(Boxed<Task>),
    /// A statement of system capabilities.
    #[cfg(feature = "terminology-capabilities")]
    TerminologyCapabilities(Boxed<TerminologyCapabilities>),
    /// A set of codes drawn from one or more code systems.
    #[cfg(feature = "value-set")]
    ValueSet(Boxed<ValueSet>),
    /// Prescription for vision correction products for a patient.
    #[cfg(feature = "vision-prescription")]
    VisionPrescription(Boxed<VisionPrescription>),
    /// A type that this release does not define, or whose feature is off. Nothing of it is lost.
    #[fhir(other)]
    Other(Boxed<crate::OtherResource>),
}
