//! FHIR R6-ballot3 (6.0.0-ballot3): every resource, datatype, backbone element, choice and closed value set.
//!
//! This module is generated from HL7's definitions by `scripts/regenerate`.

pub mod base;
mod codes;
mod datatypes;
#[cfg(feature = "search")]
pub mod params;
mod resource;
mod resources;

pub use codes::*;
pub use datatypes::*;
pub use resource::Resource;
pub use resources::*;

#[doc(hidden)]
pub use crate::releases::r6_ballot3 as definitions;

crate::release::release!(
    R6Ballot3,
    "R6-ballot3",
    "6.0.0-ballot3",
    datatypes: [
        Address,
        Age,
        Annotation,
        Attachment,
        Availability,
        CodeableConcept,
        CodeableReference,
        Coding,
        ContactDetail,
        ContactPoint,
        Count,
        DataRequirement,
        Distance,
        Dosage,
        DosageCondition,
        DosageDetails,
        DosageSafety,
        Duration,
        ElementDefinition,
        Expression,
        ExtendedContactDetail,
        Extension,
        HumanName,
        Identifier,
        MarketingStatus,
        Meta,
        MonetaryComponent,
        Money,
        Narrative,
        ParameterDefinition,
        Period,
        ProductShelfLife,
        Quantity,
        Range,
        Ratio,
        RatioRange,
        Reference,
        RelatedArtifact,
        RelativeTime,
        SampledData,
        Signature,
        Timing,
        TriggerDefinition,
        UsageContext,
        VirtualServiceDetail,
    ],
    abstract_types: [
        base::Base,
        base::Element,
        base::BackboneElement,
        base::DataType,
        base::BackboneType,
        base::Resource,
        base::DomainResource,
    ]
);
