use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Author of the Linkage.
///
/// `author`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const AUTHOR: Parameter<model::Linkage, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets!(AuthorTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Matches on any item in the Linkage.
///
/// `item`, of the type reference.
pub const ITEM: Parameter<model::Linkage, kind::Reference> = Parameter::new("item");

/// Matches on any item in the Linkage with a type of 'source'.
///
/// `source`, of the type reference.
pub const SOURCE: Parameter<model::Linkage, kind::Reference> = Parameter::new("source");
