use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The country in which the marketing authorization has been granted.
///
/// `country`, of the type token.
pub const COUNTRY: Parameter<model::MedicinalProductAuthorization, kind::Token> =
    Parameter::new("country");

/// Marketing Authorization Holder.
///
/// `holder`, of the type reference, to Organization.
pub const HOLDER: Parameter<model::MedicinalProductAuthorization, kind::Reference<HolderTargets>> =
    Parameter::new("holder");
kind::targets!(HolderTargets: Organization "organization");

/// Business identifier for the marketing authorization, as assigned by a regulator.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MedicinalProductAuthorization, kind::Token> =
    Parameter::new("identifier");

/// The status of the marketing authorization.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::MedicinalProductAuthorization, kind::Token> =
    Parameter::new("status");

/// The medicinal product that is being authorized.
///
/// `subject`, of the type reference, to MedicinalProduct, MedicinalProductPackaged.
pub const SUBJECT: Parameter<
    model::MedicinalProductAuthorization,
    kind::Reference<SubjectTargets>,
> = Parameter::new("subject");
kind::targets!(SubjectTargets: MedicinalProduct "medicinal-product", MedicinalProductPackaged "medicinal-product-packaged");
