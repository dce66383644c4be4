use crate::r4b::prelude::*;
use crate::r4b::{
    Address, Age, Annotation, Attachment, CodeableConcept, Coding, ContactDetail, ContactPoint,
    Contributor, Count, DataRequirement, Distance, Dosage, Duration, Expression, Extension,
    HumanName, Identifier, Meta, Money, ParameterDefinition, Period, Quantity, Range, Ratio,
    Reference, RelatedArtifact, Resource, SampledData, Signature, Timing, TriggerDefinition,
    UsageContext, base,
};

/// This resource is a non-persisted resource used to pass information into and back from an
/// operation.
///
/// See <https://hl7.org/fhir/R4B/parameters.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::Resource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Parameters {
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
    /// Operation Parameter.
    #[fhir(summary)]
    pub parameter: Vec<ParametersParameter>,
}

/// A parameter passed to or received from the operation.
///
/// The element `Parameters.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Parameters.parameter",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "inv-1",
    expr = "(part.exists() and value.empty() and resource.empty()) or (part.empty() and (value.exists() xor resource.exists()))",
    human = "A parameter must have one and only one of (value, resource, part)"
))]
pub struct ParametersParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name from the definition.
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// If parameter is a data type.
    #[fhir(choice = "value", summary)]
    pub value: Option<ParametersParameterValue>,
    /// If parameter is a whole resource.
    #[fhir(summary)]
    pub resource: Option<Resource>,
    /// Named part of a multi-part parameter.
    #[fhir(summary)]
    pub part: Vec<ParametersParameter>,
}

/// The types that `Parameters.parameter.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ParametersParameterValue {
    /// `valueBase64Binary`
    Base64Binary(Base64Binary),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueCanonical`
    Canonical(Canonical),
    /// `valueCode`
    Code(Code),
    /// `valueDate`
    Date(Date),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueId`
    Id(Id),
    /// `valueInstant`
    Instant(Instant),
    /// `valueInteger`
    Integer(Integer),
    /// `valueMarkdown`
    Markdown(Markdown),
    /// `valueOid`
    Oid(Oid),
    /// `valuePositiveInt`
    PositiveInt(PositiveInt),
    /// `valueString`
    String(FhirString),
    /// `valueTime`
    Time(Time),
    /// `valueUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `valueUri`
    Uri(Uri),
    /// `valueUrl`
    Url(Url),
    /// `valueUuid`
    Uuid(Uuid),
    /// `valueAddress`
    Address(Box<Address>),
    /// `valueAge`
    Age(Box<Age>),
    /// `valueAnnotation`
    Annotation(Box<Annotation>),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueCoding`
    Coding(Box<Coding>),
    /// `valueContactPoint`
    ContactPoint(Box<ContactPoint>),
    /// `valueCount`
    Count(Box<Count>),
    /// `valueDistance`
    Distance(Box<Distance>),
    /// `valueDuration`
    Duration(Box<Duration>),
    /// `valueHumanName`
    HumanName(Box<HumanName>),
    /// `valueIdentifier`
    Identifier(Box<Identifier>),
    /// `valueMoney`
    Money(Box<Money>),
    /// `valuePeriod`
    Period(Box<Period>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueReference`
    Reference(Box<Reference>),
    /// `valueSampledData`
    SampledData(Box<SampledData>),
    /// `valueSignature`
    Signature(Box<Signature>),
    /// `valueTiming`
    Timing(Box<Timing>),
    /// `valueContactDetail`
    ContactDetail(Box<ContactDetail>),
    /// `valueContributor`
    Contributor(Box<Contributor>),
    /// `valueDataRequirement`
    DataRequirement(Box<DataRequirement>),
    /// `valueExpression`
    Expression(Box<Expression>),
    /// `valueParameterDefinition`
    ParameterDefinition(Box<ParameterDefinition>),
    /// `valueRelatedArtifact`
    RelatedArtifact(Box<RelatedArtifact>),
    /// `valueTriggerDefinition`
    TriggerDefinition(Box<TriggerDefinition>),
    /// `valueUsageContext`
    UsageContext(Box<UsageContext>),
    /// `valueDosage`
    Dosage(Box<Dosage>),
    /// `valueMeta`
    Meta(Box<Meta>),
}
