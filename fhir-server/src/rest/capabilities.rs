//! The CapabilityStatement, from the catalog that also answers searches.

use super::Context;
use super::reply::Reply;
use super::request::Request;
use super::view::View;
use crate::failure::{Failure, Result};
use crate::json::{Object, quote};
use crate::operation::terminology::Question;
use crate::search::catalog::Parameter;
use crate::search::definition::Kind;

const OPERATIONS: &str = "http://hl7.org/fhir/OperationDefinition";

const BULK_OPERATIONS: &str = "http://hl7.org/fhir/uv/bulkdata/OperationDefinition";

pub(super) fn statement(cx: Context<'_>, request: &Request<'_>) -> Result<Reply> {
    let mut query = request.query.clone();
    if let Some(mode) = query
        .take("mode")?
        .filter(|mode| !matches!(mode.as_str(), "full" | "normative"))
    {
        return Err(Failure::bad_value("mode", &mode, "full or normative"));
    }
    let (catalog, release) = (cx.catalog(), cx.catalog().release);
    let common = catalog
        .of_type("Bundle")
        .filter(|parameter| parameter.definition.is_common() && !parameter.is_embedded);
    let special = [
        ("_type", "Resource-type"),
        ("_list", "Resource-list"),
        ("_content", "Resource-content"),
        ("_text", "DomainResource-text"),
    ];
    let special = special.map(|(name, id)| {
        let definition = format!("http://hl7.org/fhir/SearchParameter/{id}");
        Object::new()
            .text("name", name)
            .text("definition", &definition)
            .text("type", "special")
            .finish()
    });
    let own = [
        operation("export", &format!("{BULK_OPERATIONS}/export")),
        operation("diff", "#diff"),
        operation("reindex", "#reindex"),
    ];
    let rest = Object::new()
        .text("mode", "server")
        .object("security", security(cx))
        .list(
            "resource",
            catalog.served.iter().map(|name| resource(cx, name)),
        )
        .list(
            "interaction",
            interactions("transaction batch search-system history-system"),
        )
        .list("searchParam", common.map(search_parameter).chain(special))
        .list(
            "operation",
            ["validate", "meta"]
                .map(|name| published("Resource", name))
                .into_iter()
                .chain(own),
        )
        .list(
            "compartment",
            catalog
                .compartments
                .iter()
                .map(|compartment| quote(compartment.url)),
        );
    let statement = Object::resource("CapabilityStatement")
        .list("contained", own_operations(cx))
        .text("name", "FhirResourcesServer")
        .text("status", "active")
        .text("date", &cx.service.opened.to_fhir())
        .text("kind", "instance")
        .object(
            "software",
            Object::new()
                .text("name", env!("CARGO_PKG_NAME"))
                .text("version", env!("CARGO_PKG_VERSION")),
        )
        .object(
            "implementation",
            Object::new()
                .text("description", &format!("A FHIR {} server", release.name))
                .text("url", cx.base),
        )
        .text("fhirVersion", release.version)
        .list(
            "format",
            [
                "application/fhir+json",
                "json",
                "application/fhir+xml",
                "xml",
            ]
            .map(quote),
        )
        .list(
            "patchFormat",
            [
                "application/json-patch+json",
                "application/merge-patch+json",
                "application/fhir+json",
                "application/fhir+xml",
            ]
            .map(quote),
        )
        .list("rest", [rest.finish()]);
    let view = View::take(cx, &mut query, Some("CapabilityStatement"))?;
    Ok(Reply::resource(view.show(
        cx,
        "CapabilityStatement",
        statement.finish(),
        true,
    )?))
}

fn security(cx: Context<'_>) -> Object {
    let options = &cx.service.options;
    let description = if options.has_smart() {
        "Requests need a SMART access token. /.well-known/smart-configuration says where to get one."
    } else if options.needs_token() {
        "Every request but this one and /health needs the header `Authorization: Bearer TOKEN`."
    } else {
        "No token is needed. Requests from the pages of other origins are refused."
    };
    let security = Object::new();
    #[cfg(feature = "smart")]
    let security = match &cx.service.gate.issuer {
        Some(issuer) => issuer.discovery.describe(security),
        None => security,
    };
    security
        .raw("cors", &options.has_smart().to_string())
        .text("description", description)
}

#[cfg_attr(not(feature = "smart"), allow(unused_variables))]
pub(super) fn smart_configuration(cx: Context<'_>) -> Result<Reply> {
    #[cfg(feature = "smart")]
    if let Some(issuer) = &cx.service.gate.issuer {
        let json = super::reply::Content::Json(issuer.discovery.to_json());
        return Ok(Reply::new(axum::http::StatusCode::OK, json));
    }
    Err(Failure::not_found(
        "This server does not accept SMART's access tokens",
    ))
}

fn resource(cx: Context<'_>, name: &'static str) -> String {
    let catalog = cx.catalog();
    let fields = ["rest", "resource"].iter().try_fold(
        catalog.release.resource("CapabilityStatement"),
        |ty, name| Some(ty?.field(name)?.variants.first().map(|variant| variant.ty)),
    );
    let has_conditional_patch = fields
        .flatten()
        .is_some_and(|ty| ty.field("conditionalPatch").is_some());
    let parameters = |name| {
        catalog
            .of_type(name)
            .filter(|parameter| !parameter.is_embedded)
    };
    let references = |source| {
        parameters(source).filter(|parameter| {
            parameter.definition.kind == Kind::Reference && !parameter.definition.is_common()
        })
    };
    let include = |source: &str, parameter: &Parameter| {
        quote(&format!("{source}:{}", parameter.definition.code))
    };
    let reverse = catalog.served.iter().flat_map(|source| {
        let leads_here = |parameter: &&Parameter| {
            parameter
                .definition
                .targets
                .iter()
                .any(|target| target == name)
        };
        references(source)
            .filter(leads_here)
            .map(move |parameter| include(source, parameter))
    });
    let profiles = cx
        .engine()
        .profiles()
        .into_iter()
        .filter(|(_, base)| *base == name);
    Object::new()
        .text("type", name)
        .text(
            "profile",
            &format!("http://hl7.org/fhir/StructureDefinition/{name}"),
        )
        .list("supportedProfile", profiles.map(|(url, _)| quote(url)))
        .list(
            "interaction",
            interactions(
                "read vread update patch delete history-instance history-type create search-type",
            ),
        )
        .text("versioning", "versioned-update")
        .raw("readHistory", "true")
        .raw("updateCreate", "true")
        .raw("conditionalCreate", "true")
        .text("conditionalRead", "full-support")
        .raw("conditionalUpdate", "true")
        .optional_raw("conditionalPatch", has_conditional_patch.then_some("true"))
        .text("conditionalDelete", "single")
        .list(
            "referencePolicy",
            ["literal", "logical"]
                .into_iter()
                .chain(cx.service.options.check_references.then_some("enforced"))
                .map(quote),
        )
        .list(
            "searchInclude",
            references(name).map(|parameter| include(name, parameter)),
        )
        .list("searchRevInclude", reverse)
        .list("searchParam", parameters(name).map(search_parameter))
        .list("operation", resource_operations(cx, name))
        .finish()
}

fn interactions(codes: &str) -> impl Iterator<Item = String> {
    codes
        .split(' ')
        .map(|code| Object::new().text("code", code).finish())
}

fn search_parameter(Parameter { definition, .. }: &Parameter) -> String {
    Object::new()
        .text("name", &definition.code)
        .optional_text(
            "definition",
            Some(&definition.url).filter(|url| !url.is_empty()),
        )
        .text("type", definition.kind.name())
        .finish()
}

fn operation(name: &str, definition: &str) -> String {
    Object::new()
        .text("name", name)
        .text("definition", definition)
        .finish()
}

fn published(resource_type: &str, name: &str) -> String {
    operation(name, &format!("{OPERATIONS}/{resource_type}-{name}"))
}

fn resource_operations(cx: Context<'_>, resource_type: &str) -> Vec<String> {
    let mut all = Vec::from(
        ["validate", "meta", "meta-add", "meta-delete"].map(|name| published("Resource", name)),
    );
    if matches!(resource_type, "Patient" | "Encounter" | "Group") {
        all.push(published(resource_type, "everything"));
    }
    if matches!(resource_type, "Patient" | "Group") {
        all.push(operation(
            "export",
            &format!("{BULK_OPERATIONS}/{}-export", resource_type.to_lowercase()),
        ));
    }
    all.extend(
        Question::of_type(resource_type).map(|question| published(resource_type, question.name)),
    );
    all.extend(
        cx.service
            .options
            .allow_erase
            .then(|| operation("erase", "#erase")),
    );
    all
}

/// The definitions of the operations that no specification has.
fn own_operations(cx: Context<'_>) -> Vec<String> {
    let parameter = |name: &str, direction: &str, kind: &str| {
        let named = Object::new().text("name", name).text("use", direction);
        named
            .raw("min", "1")
            .text("max", "1")
            .text("type", kind)
            .finish()
    };
    let definition = |code: &str, name: &str, description: &str, parameters: &[String]| {
        Object::resource("OperationDefinition")
            .text("id", code)
            .text("name", name)
            .text("status", "active")
            .text("kind", "operation")
            .text("description", description)
            .raw("affectsState", &(code != "diff").to_string())
            .text("code", code)
            .raw("system", &(code != "erase").to_string())
            .raw("type", "false")
            .raw("instance", &(code == "erase").to_string())
            .list("parameter", parameters)
            .finish()
    };
    let diff = [
        parameter("from", "in", "Resource"),
        parameter("to", "in", "Resource"),
        parameter("return", "out", "Parameters"),
    ];
    let counts = [
        parameter("indexed", "out", "integer"),
        parameter("incomplete", "out", "integer"),
    ];
    let mut all = vec![
        definition(
            "diff",
            "Diff",
            "The FHIRPath Patch from one resource to another. Either may be a reference.",
            &diff,
        ),
        definition("reindex", "Reindex", "Rebuilds the search index.", &counts),
    ];
    let erase = "Removes a resource and its history for good.";
    all.extend(
        cx.service
            .options
            .allow_erase
            .then(|| definition("erase", "Erase", erase, &[])),
    );
    all
}
