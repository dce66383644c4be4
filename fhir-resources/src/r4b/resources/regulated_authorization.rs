use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, CodeableReference, Extension, Identifier, Meta, Narrative, Period, Reference,
    Resource, base,
};

/// Regulatory approval, clearance or licencing related to a regulated product, treatment, facility
/// or activity that is cited in a guidance, regulation, rule or legislative act.
///
/// See <https://hl7.org/fhir/R4B/regulatedauthorization.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct RegulatedAuthorization {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier for the authorization, typically assigned by the authorizing body.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The product type, treatment, facility or activity that is being authorized.
    #[fhir(
        summary,
        target = [
            "MedicinalProductDefinition", "BiologicallyDerivedProduct", "NutritionProduct",
            "PackagedProductDefinition", "SubstanceDefinition", "DeviceDefinition", "ResearchStudy",
            "ActivityDefinition", "PlanDefinition", "ObservationDefinition", "Practitioner",
            "Organization", "Location",
        ]
    )]
    pub subject: Vec<Reference>,
    /// Overall type of this authorization, for example drug marketing approval, orphan drug
    /// designation.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// General textual supporting information.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The territory in which the authorization has been granted.
    #[fhir(summary)]
    pub region: Vec<CodeableConcept>,
    /// The status that is authorised e.g. approved. Intermediate states can be tracked with cases
    /// and applications.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// The date at which the current status was assigned.
    #[fhir(summary)]
    pub status_date: Option<DateTime>,
    /// The time period in which the regulatory approval etc. is in effect, e.g. a Marketing
    /// Authorization includes the date of authorization and/or expiration date.
    #[fhir(summary)]
    pub validity_period: Option<Box<Period>>,
    /// Condition for which the use of the regulated product applies.
    #[fhir(summary, target = ["ClinicalUseDefinition"])]
    pub indication: Option<Box<CodeableReference>>,
    /// The intended use of the product, e.g. prevention, treatment.
    #[fhir(summary)]
    pub intended_use: Option<Box<CodeableConcept>>,
    /// The legal/regulatory framework or reasons under which this authorization is granted.
    #[fhir(summary)]
    pub basis: Vec<CodeableConcept>,
    /// The organization that has been granted this authorization, by the regulator.
    #[fhir(summary, target = ["Organization"])]
    pub holder: Option<Box<Reference>>,
    /// The regulatory authority or authorizing body granting the authorization.
    #[fhir(summary, target = ["Organization"])]
    pub regulator: Option<Box<Reference>>,
    /// The case or regulatory procedure for granting or amending a regulated authorization. Note:
    /// This area is subject to ongoing review and the workgroup is seeking implementer feedback on
    /// its use (see link at bottom of page).
    #[fhir(summary)]
    pub case: Option<Box<RegulatedAuthorizationCase>>,
}

/// The case or regulatory procedure for granting or amending a regulated authorization.
///
/// The element `RegulatedAuthorization.case`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RegulatedAuthorization.case",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RegulatedAuthorizationCase {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifier by which this case can be referenced.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// The defining type of case.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The status associated with the case.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// Relevant date for this case.
    #[fhir(choice = "date", summary)]
    pub date: Option<RegulatedAuthorizationCaseDate>,
    /// Applications submitted to obtain a regulated authorization. Steps within the longer running
    /// case or procedure.
    #[fhir(summary)]
    pub application: Vec<RegulatedAuthorizationCase>,
}

/// The types that `RegulatedAuthorization.case.date[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum RegulatedAuthorizationCaseDate {
    /// `datePeriod`
    Period(Box<Period>),
    /// `dateDateTime`
    DateTime(DateTime),
}
