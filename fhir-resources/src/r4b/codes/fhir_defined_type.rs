use crate::r4b::prelude::FhirCode;

/// A list of all the concrete types defined in this version of the FHIR specification - Data Types
/// and Resource Types.
///
/// The value set `http://hl7.org/fhir/ValueSet/defined-types`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/defined-types",
    system = "http://hl7.org/fhir/resource-types",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum FhirDefinedType {
    /// An address expressed using postal conventions (as opposed to GPS or other location
    /// definition formats).
    #[fhir(rename = "Address", system = "http://hl7.org/fhir/data-types")]
    Address,
    /// A duration of time during which an organism (or a process) has existed.
    #[fhir(rename = "Age", system = "http://hl7.org/fhir/data-types")]
    Age,
    /// A text note which also contains information about who made the statement and when.
    #[fhir(rename = "Annotation", system = "http://hl7.org/fhir/data-types")]
    Annotation,
    /// For referring to data content defined in other formats.
    #[fhir(rename = "Attachment", system = "http://hl7.org/fhir/data-types")]
    Attachment,
    /// Base definition for all elements that are defined inside a resource - but not those in a
    /// data type.
    #[fhir(rename = "BackboneElement", system = "http://hl7.org/fhir/data-types")]
    BackboneElement,
    /// A concept that may be defined by a formal reference to a terminology or ontology or may be
    /// provided by text.
    #[fhir(rename = "CodeableConcept", system = "http://hl7.org/fhir/data-types")]
    CodeableConcept,
    /// A reference to a resource (by instance), or instead, a reference to a concept defined in a
    /// terminology or ontology (by class).
    #[fhir(
        rename = "CodeableReference",
        system = "http://hl7.org/fhir/data-types"
    )]
    CodeableReference,
    /// A reference to a code defined by a terminology system.
    #[fhir(rename = "Coding", system = "http://hl7.org/fhir/data-types")]
    Coding,
    /// Specifies contact information for a person or organization.
    #[fhir(rename = "ContactDetail", system = "http://hl7.org/fhir/data-types")]
    ContactDetail,
    /// Details for all kinds of technology mediated contact points for a person or organization,
    /// including telephone, email, etc.
    #[fhir(rename = "ContactPoint", system = "http://hl7.org/fhir/data-types")]
    ContactPoint,
    /// A contributor to the content of a knowledge asset, including authors, editors, reviewers,
    /// and endorsers.
    #[fhir(rename = "Contributor", system = "http://hl7.org/fhir/data-types")]
    Contributor,
    /// A measured amount (or an amount that can potentially be measured).
    #[fhir(rename = "Count", system = "http://hl7.org/fhir/data-types")]
    Count,
    /// Describes a required data item for evaluation in terms of the type of data, and optional
    /// code or date-based filters of the data.
    #[fhir(rename = "DataRequirement", system = "http://hl7.org/fhir/data-types")]
    DataRequirement,
    /// A length - a value with a unit that is a physical distance.
    #[fhir(rename = "Distance", system = "http://hl7.org/fhir/data-types")]
    Distance,
    /// Indicates how the medication is/was taken or should be taken by the patient.
    #[fhir(rename = "Dosage", system = "http://hl7.org/fhir/data-types")]
    Dosage,
    /// A length of time.
    #[fhir(rename = "Duration", system = "http://hl7.org/fhir/data-types")]
    Duration,
    /// Base definition for all elements in a resource.
    #[fhir(rename = "Element", system = "http://hl7.org/fhir/data-types")]
    Element,
    /// Captures constraints on each element within the resource, profile, or extension.
    #[fhir(
        rename = "ElementDefinition",
        system = "http://hl7.org/fhir/data-types"
    )]
    ElementDefinition,
    /// A expression that is evaluated in a specified context and returns a value.
    #[fhir(rename = "Expression", system = "http://hl7.org/fhir/data-types")]
    Expression,
    /// Optional Extension Element - found in all resources.
    #[fhir(rename = "Extension", system = "http://hl7.org/fhir/data-types")]
    Extension,
    /// A human's name with the ability to identify parts and usage.
    #[fhir(rename = "HumanName", system = "http://hl7.org/fhir/data-types")]
    HumanName,
    /// An identifier - identifies some entity uniquely and unambiguously.
    #[fhir(rename = "Identifier", system = "http://hl7.org/fhir/data-types")]
    Identifier,
    /// The marketing status describes the date when a medicinal product is actually put on the
    /// market or the date as of which it is no longer available.
    #[fhir(rename = "MarketingStatus", system = "http://hl7.org/fhir/data-types")]
    MarketingStatus,
    /// The metadata about a resource.
    #[fhir(rename = "Meta", system = "http://hl7.org/fhir/data-types")]
    Meta,
    /// An amount of economic utility in some recognized currency.
    #[fhir(rename = "Money", system = "http://hl7.org/fhir/data-types")]
    Money,
    /// MoneyQuantity.
    #[fhir(rename = "MoneyQuantity", system = "http://hl7.org/fhir/data-types")]
    MoneyQuantity,
    /// A human-readable summary of the resource conveying the essential clinical and business
    /// information for the resource.
    #[fhir(rename = "Narrative", system = "http://hl7.org/fhir/data-types")]
    Narrative,
    /// The parameters to the module.
    #[fhir(
        rename = "ParameterDefinition",
        system = "http://hl7.org/fhir/data-types"
    )]
    ParameterDefinition,
    /// A time period defined by a start and end date and optionally time.
    #[fhir(rename = "Period", system = "http://hl7.org/fhir/data-types")]
    Period,
    /// A populatioof people with some set of grouping criteria.
    #[fhir(rename = "Population", system = "http://hl7.org/fhir/data-types")]
    Population,
    /// The marketing status describes the date when a medicinal product is actually put on the
    /// market or the date as of which it is no longer available.
    #[fhir(
        rename = "ProdCharacteristic",
        system = "http://hl7.org/fhir/data-types"
    )]
    ProdCharacteristic,
    /// The shelf-life and storage information for a medicinal product item or container can be
    /// described using this class.
    #[fhir(rename = "ProductShelfLife", system = "http://hl7.org/fhir/data-types")]
    ProductShelfLife,
    /// A measured amount (or an amount that can potentially be measured).
    #[fhir(rename = "Quantity", system = "http://hl7.org/fhir/data-types")]
    Quantity,
    /// A set of ordered Quantities defined by a low and high limit.
    #[fhir(rename = "Range", system = "http://hl7.org/fhir/data-types")]
    Range,
    /// A relationship of two Quantity values - expressed as a numerator and a denominator.
    #[fhir(rename = "Ratio", system = "http://hl7.org/fhir/data-types")]
    Ratio,
    /// A range of ratios expressed as a low and high numerator and a denominator.
    #[fhir(rename = "RatioRange", system = "http://hl7.org/fhir/data-types")]
    RatioRange,
    /// A reference from one resource to another.
    #[fhir(rename = "Reference", system = "http://hl7.org/fhir/data-types")]
    Reference,
    /// Related artifacts such as additional documentation, justification, or bibliographic
    /// references.
    #[fhir(rename = "RelatedArtifact", system = "http://hl7.org/fhir/data-types")]
    RelatedArtifact,
    /// A series of measurements taken by a device, with upper and lower limits.
    #[fhir(rename = "SampledData", system = "http://hl7.org/fhir/data-types")]
    SampledData,
    /// A signature along with supporting context.
    #[fhir(rename = "Signature", system = "http://hl7.org/fhir/data-types")]
    Signature,
    /// SimpleQuantity.
    #[fhir(rename = "SimpleQuantity", system = "http://hl7.org/fhir/data-types")]
    SimpleQuantity,
    /// Specifies an event that may occur multiple times.
    #[fhir(rename = "Timing", system = "http://hl7.org/fhir/data-types")]
    Timing,
    /// A description of a triggering event.
    #[fhir(
        rename = "TriggerDefinition",
        system = "http://hl7.org/fhir/data-types"
    )]
    TriggerDefinition,
    /// Specifies clinical/business/etc. metadata that can be used to retrieve, index and/or
    /// categorize an artifact.
    #[fhir(rename = "UsageContext", system = "http://hl7.org/fhir/data-types")]
    UsageContext,
    /// A stream of bytes.
    #[fhir(rename = "base64Binary", system = "http://hl7.org/fhir/data-types")]
    Base64Binary,
    /// Value of "true" or "false".
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Boolean,
    /// A URI that is a reference to a canonical URL on a FHIR resource.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Canonical,
    /// A string which has at least one character and no leading or trailing whitespace and where
    /// there is no whitespace other than single spaces in the contents.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Code,
    /// A date or partial date (e.g. just year or year + month).
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Date,
    /// A date, date-time or partial date (e.g. just year or year + month).
    #[fhir(rename = "dateTime", system = "http://hl7.org/fhir/data-types")]
    DateTime,
    /// A rational number with implicit precision.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Decimal,
    /// Any combination of letters, numerals, "-" and ".", with a length limit of 64 characters.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Id,
    /// An instant in time - known at least to the second.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Instant,
    /// A whole number.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Integer,
    /// A string that may contain Github Flavored Markdown syntax for optional processing by a mark
    /// down presentation engine.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Markdown,
    /// An OID represented as a URI.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Oid,
    /// An integer with a value that is positive (e.g. \>0).
    #[fhir(rename = "positiveInt", system = "http://hl7.org/fhir/data-types")]
    PositiveInt,
    /// A sequence of Unicode characters.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    String,
    /// A time during the day, with no date specified.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Time,
    /// An integer with a value that is not negative (e.g. \>= 0).
    #[fhir(rename = "unsignedInt", system = "http://hl7.org/fhir/data-types")]
    UnsignedInt,
    /// String of characters used to identify a name or a resource.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Uri,
    /// A URI that is a literal reference.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Url,
    /// A UUID, represented as a URI.
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Uuid,
    /// XHTML format, as defined by W3C, but restricted usage (mainly, no active content).
    #[fhir(system = "http://hl7.org/fhir/data-types")]
    Xhtml,
    /// \--- Abstract Type! ---This is the base resource type for everything.
    #[fhir(rename = "Resource")]
    Resource,
    /// A resource that represents the data of a single raw artifact as digital content accessible
    /// in its native format.
    #[fhir(rename = "Binary")]
    Binary,
    /// A container for a collection of resources.
    #[fhir(rename = "Bundle")]
    Bundle,
    /// \--- Abstract Type! ---A resource that includes narrative, extensions, and contained
    /// resources.
    #[fhir(rename = "DomainResource")]
    DomainResource,
    /// A financial tool for tracking value accrued for a particular purpose.
    #[fhir(rename = "Account")]
    Account,
    /// This resource allows for the definition of some activity to be performed, independent of a
    /// particular patient, practitioner, or other performance context.
    #[fhir(rename = "ActivityDefinition")]
    ActivityDefinition,
    /// A medicinal product in the final form which is suitable for administering to a patient (after
    /// any mixing of multiple components, dissolution etc. has been performed).
    #[fhir(rename = "AdministrableProductDefinition")]
    AdministrableProductDefinition,
    /// Actual or potential/avoided event causing unintended physical injury resulting from or
    /// contributed to by medical care, a research study or other healthcare setting factors that
    /// requires additional monitoring, treatment, or hospitalization, or that results in death.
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
    /// A record of an event made for purposes of maintaining a security log.
    #[fhir(rename = "AuditEvent")]
    AuditEvent,
    /// Basic is used for handling concepts not yet defined in FHIR, narrative-only resources that
    /// don't map to an existing resource, and custom resources not appropriate for inclusion in the
    /// FHIR specification.
    #[fhir(rename = "Basic")]
    Basic,
    /// A material substance originating from a biological entity intended to be transplanted or
    /// infused.
    #[fhir(rename = "BiologicallyDerivedProduct")]
    BiologicallyDerivedProduct,
    /// Record details about an anatomical structure.
    #[fhir(rename = "BodyStructure")]
    BodyStructure,
    /// A Capability Statement documents a set of capabilities (behaviors) of a FHIR Server for a
    /// particular version of FHIR that may be used as a statement of actual server functionality or
    /// a statement of required or desired server implementation.
    #[fhir(rename = "CapabilityStatement")]
    CapabilityStatement,
    /// Describes the intention of how one or more practitioners intend to deliver care for a
    /// particular patient, group or community for a period of time, possibly limited to care for a
    /// specific condition or set of conditions.
    #[fhir(rename = "CarePlan")]
    CarePlan,
    /// The Care Team includes all the people and organizations who plan to participate in the
    /// coordination and delivery of care for a patient.
    #[fhir(rename = "CareTeam")]
    CareTeam,
    /// Catalog entries are wrappers that contextualize items included in a catalog.
    #[fhir(rename = "CatalogEntry")]
    CatalogEntry,
    /// The resource ChargeItem describes the provision of healthcare provider products for a
    /// certain patient, therefore referring not only to the product, but containing in addition
    /// details of the provision, like date, time, amounts and participating organizations and
    /// persons.
    #[fhir(rename = "ChargeItem")]
    ChargeItem,
    /// The ChargeItemDefinition resource provides the properties that apply to the (billing) codes
    /// necessary to calculate costs and prices.
    #[fhir(rename = "ChargeItemDefinition")]
    ChargeItemDefinition,
    /// The Citation Resource enables reference to any knowledge artifact for purposes of
    /// identification and attribution.
    #[fhir(rename = "Citation")]
    Citation,
    /// A provider issued list of professional services and products which have been provided, or
    /// are to be provided, to a patient which is sent to an insurer for reimbursement.
    #[fhir(rename = "Claim")]
    Claim,
    /// This resource provides the adjudication details from the processing of a Claim resource.
    #[fhir(rename = "ClaimResponse")]
    ClaimResponse,
    /// A record of a clinical assessment performed to determine what problem(s) may affect the
    /// patient and before planning the treatments or management strategies that are best to manage
    /// a patient's condition.
    #[fhir(rename = "ClinicalImpression")]
    ClinicalImpression,
    /// A single issue - either an indication, contraindication, interaction or an undesirable
    /// effect for a medicinal product, medication, device or procedure.
    #[fhir(rename = "ClinicalUseDefinition")]
    ClinicalUseDefinition,
    /// The CodeSystem resource is used to declare the existence of and describe a code system or
    /// code system supplement and its key properties, and optionally define a part or all of its
    /// content.
    #[fhir(rename = "CodeSystem")]
    CodeSystem,
    /// An occurrence of information being transmitted; e.g. an alert that was sent to a responsible
    /// provider, a public health agency that was notified about a reportable condition.
    #[fhir(rename = "Communication")]
    Communication,
    /// A request to convey information; e.g. the CDS system proposes that an alert be sent to a
    /// responsible provider, the CDS system proposes that the public health agency be notified
    /// about a reportable condition.
    #[fhir(rename = "CommunicationRequest")]
    CommunicationRequest,
    /// A compartment definition that defines how resources are accessed on a server.
    #[fhir(rename = "CompartmentDefinition")]
    CompartmentDefinition,
    /// A set of healthcare-related information that is assembled together into a single logical
    /// package that provides a single coherent statement of meaning, establishes its own context
    /// and that has clinical attestation with regard to who is making the statement.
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
    /// A record of a healthcare consumer’s choices, which permits or denies identified recipient(s)
    /// or recipient role(s) to perform one or more actions within a given policy context, for
    /// specific purposes and periods of time.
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
    /// frequency, Procedure-condition conflict, etc.
    #[fhir(rename = "DetectedIssue")]
    DetectedIssue,
    /// A type of a manufactured item that is used in the provision of healthcare without being
    /// substantially changed through that activity.
    #[fhir(rename = "Device")]
    Device,
    /// The characteristics, operational status and capabilities of a medical-related component of a
    /// medical device.
    #[fhir(rename = "DeviceDefinition")]
    DeviceDefinition,
    /// Describes a measurement, calculation or setting capability of a medical device.
    #[fhir(rename = "DeviceMetric")]
    DeviceMetric,
    /// Represents a request for a patient to employ a medical device.
    #[fhir(rename = "DeviceRequest")]
    DeviceRequest,
    /// A record of a device being used by a patient where the record is the result of a report from
    /// the patient or another clinician.
    #[fhir(rename = "DeviceUseStatement")]
    DeviceUseStatement,
    /// The findings and interpretation of diagnostic tests performed on patients, groups of
    /// patients, devices, and locations, and/or specimens derived from these.
    #[fhir(rename = "DiagnosticReport")]
    DiagnosticReport,
    /// A collection of documents compiled for a purpose together with metadata that applies to the
    /// collection.
    #[fhir(rename = "DocumentManifest")]
    DocumentManifest,
    /// A reference to a document of any kind for any purpose.
    #[fhir(rename = "DocumentReference")]
    DocumentReference,
    /// An interaction between a patient and healthcare provider(s) for the purpose of providing
    /// healthcare service(s) or assessing the health status of a patient.
    #[fhir(rename = "Encounter")]
    Encounter,
    /// The technical details of an endpoint that can be used for electronic services, such as for
    /// web services providing XDS.b or a REST endpoint for another FHIR server.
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
    /// including the evidence variables (eg population, exposures/interventions, comparators,
    /// outcomes, measured variables, confounding variables), the statistics, and the certainty of
    /// this evidence.
    #[fhir(rename = "Evidence")]
    Evidence,
    /// The EvidenceReport Resource is a specialized container for a collection of resources and
    /// codable concepts, adapted to support compositions of Evidence, EvidenceVariable, and
    /// Citation resources and related concepts.
    #[fhir(rename = "EvidenceReport")]
    EvidenceReport,
    /// The EvidenceVariable resource describes an element that knowledge (Evidence) is about.
    #[fhir(rename = "EvidenceVariable")]
    EvidenceVariable,
    /// Example of workflow instance.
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
    /// Describes the intended objective(s) for a patient, group or organization care, for example,
    /// weight loss, restoring an activity of daily living, obtaining herd immunity via
    /// immunization, meeting a process improvement objective, etc.
    #[fhir(rename = "Goal")]
    Goal,
    /// A formal computable definition of a graph of resources - that is, a coherent set of
    /// resources that form a graph by following references.
    #[fhir(rename = "GraphDefinition")]
    GraphDefinition,
    /// Represents a defined collection of entities that may be discussed or acted upon collectively
    /// but which are not expected to act collectively, and are not formally or legally recognized;
    /// i.e. a collection of entities that isn't an Organization.
    #[fhir(rename = "Group")]
    Group,
    /// A guidance response is the formal response to a guidance request, including any output
    /// parameters returned by the evaluation, as well as the description of any proposed actions to
    /// be taken.
    #[fhir(rename = "GuidanceResponse")]
    GuidanceResponse,
    /// The details of a healthcare service available at a location.
    #[fhir(rename = "HealthcareService")]
    HealthcareService,
    /// Representation of the content produced in a DICOM imaging study.
    #[fhir(rename = "ImagingStudy")]
    ImagingStudy,
    /// Describes the event of a patient being administered a vaccine or a record of an immunization
    /// as reported by a patient, a clinician or another party.
    #[fhir(rename = "Immunization")]
    Immunization,
    /// Describes a comparison of an immunization event against published recommendations to
    /// determine if the administration is "valid" in relation to those recommendations.
    #[fhir(rename = "ImmunizationEvaluation")]
    ImmunizationEvaluation,
    /// A patient's point-in-time set of recommendations (i.e. forecasting) according to a published
    /// schedule with optional supporting justification.
    #[fhir(rename = "ImmunizationRecommendation")]
    ImmunizationRecommendation,
    /// A set of rules of how a particular interoperability or standards problem is solved -
    /// typically through the use of FHIR resources.
    #[fhir(rename = "ImplementationGuide")]
    ImplementationGuide,
    /// An ingredient of a manufactured item or pharmaceutical product.
    #[fhir(rename = "Ingredient")]
    Ingredient,
    /// Details of a Health Insurance product/plan provided by an organization.
    #[fhir(rename = "InsurancePlan")]
    InsurancePlan,
    /// Invoice containing collected ChargeItems from an Account with calculated individual and
    /// total price for Billing purpose.
    #[fhir(rename = "Invoice")]
    Invoice,
    /// The Library resource is a general-purpose container for knowledge asset definitions.
    #[fhir(rename = "Library")]
    Library,
    /// Identifies two or more records (resource instances) that refer to the same real-world "occurrence".
    #[fhir(rename = "Linkage")]
    Linkage,
    /// A list is a curated collection of resources.
    #[fhir(rename = "List")]
    List,
    /// Details and position information for a physical place where services are provided and
    /// resources and participants may be stored, found, contained, or accommodated.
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
    /// A photo, video, or audio recording acquired or used in healthcare.
    #[fhir(rename = "Media")]
    Media,
    /// This resource is primarily used for the identification and definition of a medication for
    /// the purposes of prescribing, dispensing, and administering a medication as well as for
    /// making statements about medication use.
    #[fhir(rename = "Medication")]
    Medication,
    /// Describes the event of a patient consuming or otherwise being administered a medication.
    #[fhir(rename = "MedicationAdministration")]
    MedicationAdministration,
    /// Indicates that a medication product is to be or has been dispensed for a named
    /// person/patient.
    #[fhir(rename = "MedicationDispense")]
    MedicationDispense,
    /// Information about a medication that is used to support knowledge.
    #[fhir(rename = "MedicationKnowledge")]
    MedicationKnowledge,
    /// An order or request for both supply of the medication and the instructions for
    /// administration of the medication to a patient.
    #[fhir(rename = "MedicationRequest")]
    MedicationRequest,
    /// A record of a medication that is being consumed by a patient.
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
    /// Raw data describing a biological sequence.
    #[fhir(rename = "MolecularSequence")]
    MolecularSequence,
    /// A curated namespace that issues unique symbols within that namespace for the identification
    /// of concepts, people, devices, etc. Represents a "System" used within the Identifier and
    /// Coding data types.
    #[fhir(rename = "NamingSystem")]
    NamingSystem,
    /// A request to supply a diet, formula feeding (enteral) or oral nutritional supplement to a
    /// patient/resident.
    #[fhir(rename = "NutritionOrder")]
    NutritionOrder,
    /// A food or fluid product that is consumed by patients.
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
    /// Defines an affiliation/assotiation/relationship between 2 distinct oganizations, that is not
    /// a part-of relationship/sub-division relationship.
    #[fhir(rename = "OrganizationAffiliation")]
    OrganizationAffiliation,
    /// A medically related item or items, in a container or package.
    #[fhir(rename = "PackagedProductDefinition")]
    PackagedProductDefinition,
    /// Demographics and other administrative information about an individual or animal receiving
    /// care or other health-related services.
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
    /// A person who is directly or indirectly involved in the provisioning of healthcare.
    #[fhir(rename = "Practitioner")]
    Practitioner,
    /// A specific set of Roles/Locations/specialties/services that a practitioner may perform at an
    /// organization for a period of time.
    #[fhir(rename = "PractitionerRole")]
    PractitionerRole,
    /// An action that is or was performed on or for a patient.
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
    /// Regulatory approval, clearance or licencing related to a regulated product, treatment,
    /// facility or activity that is cited in a guidance, regulation, rule or legislative act.
    #[fhir(rename = "RegulatedAuthorization")]
    RegulatedAuthorization,
    /// Information about a person that is involved in the care for a patient, but who is not the
    /// target of healthcare, nor has a formal responsibility in the care process.
    #[fhir(rename = "RelatedPerson")]
    RelatedPerson,
    /// A group of related requests that can be used to capture intended activities that have
    /// inter-dependencies such as "give this medication after that one".
    #[fhir(rename = "RequestGroup")]
    RequestGroup,
    /// The ResearchDefinition resource describes the conditional state (population and any
    /// exposures being compared within the population) and outcome (if specified) that the
    /// knowledge (evidence, assertion, recommendation) is about.
    #[fhir(rename = "ResearchDefinition")]
    ResearchDefinition,
    /// The ResearchElementDefinition resource describes a "PICO" element that knowledge (evidence,
    /// assertion, recommendation) is about.
    #[fhir(rename = "ResearchElementDefinition")]
    ResearchElementDefinition,
    /// A process where a researcher or organization plans and then executes a series of steps
    /// intended to increase the field of healthcare-related knowledge.
    #[fhir(rename = "ResearchStudy")]
    ResearchStudy,
    /// A physical entity which is the primary unit of operational and/or administrative interest in
    /// a study.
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
    /// The subscription resource is used to define a push-based subscription from a server to
    /// another system.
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
    /// Record of delivery of what is supplied.
    #[fhir(rename = "SupplyDelivery")]
    SupplyDelivery,
    /// A record of a request for a medication, substance or device used in the healthcare setting.
    #[fhir(rename = "SupplyRequest")]
    SupplyRequest,
    /// A task to be performed.
    #[fhir(rename = "Task")]
    Task,
    /// A TerminologyCapabilities resource documents a set of capabilities (behaviors) of a FHIR
    /// Terminology Server that may be used as a statement of actual server functionality or a
    /// statement of required or desired server implementation.
    #[fhir(rename = "TerminologyCapabilities")]
    TerminologyCapabilities,
    /// A summary of information based on the results of executing a TestScript.
    #[fhir(rename = "TestReport")]
    TestReport,
    /// A structured set of tests against a FHIR server or client implementation to determine
    /// compliance against the FHIR specification.
    #[fhir(rename = "TestScript")]
    TestScript,
    /// A ValueSet resource instance specifies a set of codes drawn from one or more code systems,
    /// intended for use in a particular context.
    #[fhir(rename = "ValueSet")]
    ValueSet,
    /// Describes validation requirements, source(s), status and dates for one or more elements.
    #[fhir(rename = "VerificationResult")]
    VerificationResult,
    /// An authorization for the provision of glasses and/or contact lenses to a patient.
    #[fhir(rename = "VisionPrescription")]
    VisionPrescription,
    /// This resource is a non-persisted resource used to pass information into and back from an
    /// operation.
    #[fhir(rename = "Parameters")]
    Parameters,
}
