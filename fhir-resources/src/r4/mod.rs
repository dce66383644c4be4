//! FHIR R4 (4.0.1): every resource, datatype, backbone element, choice and closed value set.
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
pub use crate::releases::r4 as definitions;

crate::release::release!(
    R4,
    "R4",
    "4.0.1",
    datatypes: [
        Address,
        Age,
        Annotation,
        Attachment,
        CodeableConcept,
        Coding,
        ContactDetail,
        ContactPoint,
        Contributor,
        Count,
        DataRequirement,
        Distance,
        Dosage,
        Duration,
        ElementDefinition,
        Expression,
        Extension,
        HumanName,
        Identifier,
        MarketingStatus,
        Meta,
        Money,
        Narrative,
        ParameterDefinition,
        Period,
        Population,
        ProdCharacteristic,
        ProductShelfLife,
        Quantity,
        Range,
        Ratio,
        Reference,
        RelatedArtifact,
        SampledData,
        Signature,
        SubstanceAmount,
        Timing,
        TriggerDefinition,
        UsageContext,
    ],
    abstract_types: [
        base::Element,
        base::BackboneElement,
        base::Resource,
        base::DomainResource,
    ]
);
