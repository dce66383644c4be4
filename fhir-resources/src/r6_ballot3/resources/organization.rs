use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, ExtendedContactDetail, Extension, Identifier, Meta, Narrative, Period,
    Reference, Resource, base,
};

/// A formally or informally recognized grouping of people or organizations formed for the purpose
/// of achieving some form of collective action.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/organization.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "org-1",
    expr = "(identifier.count() + name.count()) > 0",
    human = "The organization SHALL at least have a name or an identifier, and possibly more than one"
))]
pub struct Organization {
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies this organization across multiple systems.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether the organization's record is still in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
    /// Kind of organization.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Name used for the organization.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// A list of alternate names that the organization is known as, or was known as in the past.
    pub alias: Vec<FhirString>,
    /// Additional details about the Organization that could be displayed as further information to
    /// identify the Organization beyond its name.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Official contact details for the Organization.
    #[fhir(invariant(
        key = "org-4",
        expr = "address.where(use = 'home').empty()",
        human = "The address of an organization can never be of use 'home'"
    ))]
    #[fhir(invariant(
        key = "org-3",
        expr = "telecom.where(use = 'home').empty()",
        human = "The telecom of an organization can never be of use 'home'"
    ))]
    pub contact: Vec<ExtendedContactDetail>,
    /// The organization of which this organization forms a part.
    #[fhir(summary, target = ["Organization"])]
    pub part_of: Option<Box<Reference>>,
    /// Technical endpoints providing access to services operated for the organization.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
    /// Qualifications, certifications, accreditations, licenses, training, etc. pertaining to the
    /// provision of care.
    pub qualification: Vec<OrganizationQualification>,
}

/// The official certifications, accreditations, training, designations and licenses that authorize
/// and/or otherwise endorse the provision of care by the organization. For example, an approval to
/// provide a type of services issued by a certifying body (such as the US Joint Commission) to an
/// organization.
///
/// The element `Organization.qualification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Organization.qualification",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct OrganizationQualification {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// An identifier for this qualification for the organization.
    pub identifier: Vec<Identifier>,
    /// Coded representation of the qualification.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Status/progress of the qualification.
    pub status: Option<Box<CodeableConcept>>,
    /// Period during which the qualification is valid.
    pub period: Option<Box<Period>>,
    /// Organization that regulates and issues the qualification.
    #[fhir(target = ["Organization"])]
    pub issuer: Option<Box<Reference>>,
}
