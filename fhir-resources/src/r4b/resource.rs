use crate::Boxed;
use crate::r4b::prelude::FhirChoice;
use crate::r4b::resources::*;

/// A resource of any type, as Bundles and `contained` hold them.
#[derive(Clone, FhirChoice)]
#[non_exhaustive]
#[fhir(resources, release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum Resource {
    /// Tracks balance, charges, for patient or cost center.
    #[cfg(feature = "account")]
    Account(Boxed<Account>),
    /// The definition of a specific activity to be taken, independent of any particular patient or
    /// context.
    #[cfg(feature = "activity-definition")]
    ActivityDefinition(Boxed<ActivityDefinition>),
    /// A medicinal product in the final form, suitable for administration - after any mixing of
    /// multiple components.
    #[cfg(feature = "administrable-product-definition")]
    AdministrableProductDefinition(Boxed<AdministrableProductDefinition>),
    /// Medical care, research study or other healthcare event causing physical injury.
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
    /// Event record kept for security purposes.
    #[cfg(feature = "audit-event")]
    AuditEvent(Boxed<AuditEvent>),
    /// Resource for non-supported content.
    #[cfg(feature = "basic")]
    Basic(Boxed<Basic>),
    /// Pure binary content defined by a format other than FHIR.
    #[cfg(feature = "binary")]
    Binary(Boxed<Binary>),
    /// A material substance originating from a biological entity.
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
    /// Planned participants in the coordination and delivery of care for a patient or group.
    #[cfg(feature = "care-team")]
    CareTeam(Boxed<CareTeam>),
    /// An entry in a catalog.
    #[cfg(feature = "catalog-entry")]
    CatalogEntry(Boxed<CatalogEntry>),
    /// Item containing charge code(s) associated with the provision of healthcare provider
    /// products.
    #[cfg(feature = "charge-item")]
    ChargeItem(Boxed<ChargeItem>),
    /// Definition of properties and rules about how the price and the applicability of a ChargeItem
    /// can be determined.
    #[cfg(feature = "charge-item-definition")]
    ChargeItemDefinition(Boxed<ChargeItemDefinition>),
    /// A description of identification, location, or contributorship of a publication (article or
    /// artifact).
    #[cfg(feature = "citation")]
    Citation(Boxed<Citation>),
    /// Claim, Pre-determination or Pre-authorization.
    #[cfg(feature = "claim")]
    Claim(Boxed<Claim>),
    /// Response to a claim predetermination or preauthorization.
    #[cfg(feature = "claim-response")]
    ClaimResponse(Boxed<ClaimResponse>),
    /// A clinical assessment performed when planning treatments and management strategies for a
    /// patient.
    #[cfg(feature = "clinical-impression")]
    ClinicalImpression(Boxed<ClinicalImpression>),
    /// A single issue - either an indication, contraindication, interaction or an undesirable
    /// effect for a medicinal product, medication, device or procedure.
    #[cfg(feature = "clinical-use-definition")]
    ClinicalUseDefinition(Boxed<ClinicalUseDefinition>),
    /// Declares the existence of and describes a code system or code system supplement.
    #[cfg(feature = "code-system")]
    CodeSystem(Boxed<CodeSystem>),
    /// A record of information transmitted from a sender to a receiver.
    #[cfg(feature = "communication")]
    Communication(Boxed<Communication>),
    /// A request for information to be sent to a receiver.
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
    /// A healthcare consumer's choices to permit or deny recipients or roles to perform actions for
    /// specific purposes and periods of time.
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
    /// An instance of a medical-related component of a medical device.
    #[cfg(feature = "device-definition")]
    DeviceDefinition(Boxed<DeviceDefinition>),
    /// Measurement, calculation or setting capability of a medical device.
    #[cfg(feature = "device-metric")]
    DeviceMetric(Boxed<DeviceMetric>),
    /// Medical device request.
    #[cfg(feature = "device-request")]
    DeviceRequest(Boxed<DeviceRequest>),
    /// Record of use of a device.
    #[cfg(feature = "device-use-statement")]
    DeviceUseStatement(Boxed<DeviceUseStatement>),
    /// A Diagnostic report - a combination of request information, atomic results, images,
    /// interpretation, as well as formatted reports.
    #[cfg(feature = "diagnostic-report")]
    DiagnosticReport(Boxed<DiagnosticReport>),
    /// A list that defines a set of documents.
    #[cfg(feature = "document-manifest")]
    DocumentManifest(Boxed<DocumentManifest>),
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
    /// A EvidenceReport.
    #[cfg(feature = "evidence-report")]
    EvidenceReport(Boxed<EvidenceReport>),
    /// A definition of an exposure, outcome, or other variable.
    #[cfg(feature = "evidence-variable")]
    EvidenceVariable(Boxed<EvidenceVariable>),
    /// Example of workflow instance.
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
    /// Describes the intended objective(s) for a patient, group or organization.
    #[cfg(feature = "goal")]
    Goal(Boxed<Goal>),
    /// Definition of a graph of resources.
    #[cfg(feature = "graph-definition")]
    GraphDefinition(Boxed<GraphDefinition>),
    /// Group of multiple entities.
    #[cfg(feature = "group")]
    Group(Boxed<Group>),
    /// The formal response to a guidance request.
    #[cfg(feature = "guidance-response")]
    GuidanceResponse(Boxed<GuidanceResponse>),
    /// The details of a healthcare service available at a location.
    #[cfg(feature = "healthcare-service")]
    HealthcareService(Boxed<HealthcareService>),
    /// A set of images produced in single study (one or more series of references images).
    #[cfg(feature = "imaging-study")]
    ImagingStudy(Boxed<ImagingStudy>),
    /// Immunization event information.
    #[cfg(feature = "immunization")]
    Immunization(Boxed<Immunization>),
    /// Immunization evaluation information.
    #[cfg(feature = "immunization-evaluation")]
    ImmunizationEvaluation(Boxed<ImmunizationEvaluation>),
    /// Guidance or advice relating to an immunization.
    #[cfg(feature = "immunization-recommendation")]
    ImmunizationRecommendation(Boxed<ImmunizationRecommendation>),
    /// A set of rules about how FHIR is used.
    #[cfg(feature = "implementation-guide")]
    ImplementationGuide(Boxed<ImplementationGuide>),
    /// An ingredient of a manufactured item or pharmaceutical product.
    #[cfg(feature = "ingredient")]
    Ingredient(Boxed<Ingredient>),
    /// Details of a Health Insurance product/plan provided by an organization.
    #[cfg(feature = "insurance-plan")]
    InsurancePlan(Boxed<InsurancePlan>),
    /// Invoice containing ChargeItems from an Account.
    #[cfg(feature = "invoice")]
    Invoice(Boxed<Invoice>),
    /// Represents a library of quality improvement components.
    #[cfg(feature = "library")]
    Library(Boxed<Library>),
    /// Links records for 'same' item.
    #[cfg(feature = "linkage")]
    Linkage(Boxed<Linkage>),
    /// A list is a curated collection of resources.
    #[cfg(feature = "list")]
    List(Boxed<List>),
    /// Details and position information for a physical place.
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
    /// A photo, video, or audio recording acquired or used in healthcare. The actual content may be
    /// inline or provided by direct reference.
    #[cfg(feature = "media")]
    Media(Boxed<Media>),
    /// Definition of a Medication.
    #[cfg(feature = "medication")]
    Medication(Boxed<Medication>),
    /// Administration of medication to a patient.
    #[cfg(feature = "medication-administration")]
    MedicationAdministration(Boxed<MedicationAdministration>),
    /// Dispensing a medication to a named patient.
    #[cfg(feature = "medication-dispense")]
    MedicationDispense(Boxed<MedicationDispense>),
    /// Definition of Medication Knowledge.
    #[cfg(feature = "medication-knowledge")]
    MedicationKnowledge(Boxed<MedicationKnowledge>),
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
    /// Information about a biological sequence.
    #[cfg(feature = "molecular-sequence")]
    MolecularSequence(Boxed<MolecularSequence>),
    /// System of unique identification.
    #[cfg(feature = "naming-system")]
    NamingSystem(Boxed<NamingSystem>),
    /// Diet, formula or nutritional supplement request.
    #[cfg(feature = "nutrition-order")]
    NutritionOrder(Boxed<NutritionOrder>),
    /// A product used for nutritional purposes.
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
    /// Defines an affiliation/assotiation/relationship between 2 distinct oganizations, that is not
    /// a part-of relationship/sub-division relationship.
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
    /// An action that is being or was performed on a patient.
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
    /// Regulatory approval, clearance or licencing related to a regulated product, treatment,
    /// facility or activity e.g. Market Authorization for a Medicinal Product.
    #[cfg(feature = "regulated-authorization")]
    RegulatedAuthorization(Boxed<RegulatedAuthorization>),
    /// A person that is related to a patient, but who is not a direct target of care.
    #[cfg(feature = "related-person")]
    RelatedPerson(Boxed<RelatedPerson>),
    /// A group of related requests.
    #[cfg(feature = "request-group")]
    RequestGroup(Boxed<RequestGroup>),
    /// A research context or question.
    #[cfg(feature = "research-definition")]
    ResearchDefinition(Boxed<ResearchDefinition>),
    /// A population, intervention, or exposure definition.
    #[cfg(feature = "research-element-definition")]
    ResearchElementDefinition(Boxed<ResearchElementDefinition>),
    /// Investigation to increase healthcare-related patient-independent knowledge.
    #[cfg(feature = "research-study")]
    ResearchStudy(Boxed<ResearchStudy>),
    /// Physical entity which is the primary unit of interest in the study.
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
    /// Server push subscription criteria.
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
    /// Delivery of bulk Supplies.
    #[cfg(feature = "supply-delivery")]
    SupplyDelivery(Boxed<SupplyDelivery>),
    /// Request for a medication, substance or device.
    #[cfg(feature = "supply-request")]
    SupplyRequest(Boxed<SupplyRequest>),
    /// A task to be performed.
    #[cfg(feature = "task")]
    Task(Boxed<Task>),
    /// A statement of system capabilities.
    #[cfg(feature = "terminology-capabilities")]
    TerminologyCapabilities(Boxed<TerminologyCapabilities>),
    /// Describes the results of a TestScript execution.
    #[cfg(feature = "test-report")]
    TestReport(Boxed<TestReport>),
    /// Describes a set of tests.
    #[cfg(feature = "test-script")]
    TestScript(Boxed<TestScript>),
    /// A set of codes drawn from one or more code systems.
    #[cfg(feature = "value-set")]
    ValueSet(Boxed<ValueSet>),
    /// Describes validation requirements, source(s), status and dates for one or more elements.
    #[cfg(feature = "verification-result")]
    VerificationResult(Boxed<VerificationResult>),
    /// Prescription for vision correction products for a patient.
    #[cfg(feature = "vision-prescription")]
    VisionPrescription(Boxed<VisionPrescription>),
    /// A type that this release does not define, or whose feature is off. Nothing of it is lost.
    #[fhir(other)]
    Other(Boxed<crate::OtherResource>),
}
