//! The CapabilityStatement, from the catalog that also answers searches.

use super::Context;
use super::reply::Reply;
use super::request::Request;
use super::view::View;
use crate::failure::{Failure, Result};
use crate::json::{Object, quote};
use crate::search::catalog::{CATALOG, Kind, Parameter, SERVED};

const OPERATIONS: &str = "http://hl7.org/fhir/OperationDefinition";

pub(super) fn statement(cx: Context<'_>, request: &Request<'_>) -> Result<Reply> {
    let mut query = request.query.clone();
    if let Some(mode) = query
        .take("mode")?
        .filter(|mode| !matches!(mode.as_str(), "full" | "normative"))
    {
        return Err(Failure::bad_value("mode", &mode, "full or normative"));
    }
    let security = match cx.service.options.token {
        Some(_) => "Every request but this one needs the header `Authorization: Bearer TOKEN`.",
        None => "No token is needed. Requests from the pages of other origins are refused.",
    };
    let common = CATALOG
        .of_type("Bundle")
        .filter(|parameter| parameter.is_common())
        .map(search_parameter);
    let type_parameter = Object::new()
        .text("name", "_type")
        .text(
            "definition",
            "http://hl7.org/fhir/SearchParameter/Resource-type",
        )
        .text("type", "special");
    let own = [
        operation(
            "export",
            "http://hl7.org/fhir/uv/bulkdata/OperationDefinition/export",
        ),
        operation("diff", "#diff"),
        operation("reindex", "#reindex"),
    ];
    let rest = Object::new()
        .text("mode", "server")
        .object(
            "security",
            Object::new()
                .raw("cors", "false")
                .text("description", security),
        )
        .list("resource", SERVED.iter().map(|name| resource(cx, name)))
        .list(
            "interaction",
            interactions("transaction batch search-system history-system"),
        )
        .list("searchParam", common.chain([type_parameter.finish()]))
        .list("operation", resource_operations().into_iter().chain(own))
        .list(
            "compartment",
            CATALOG
                .compartments
                .iter()
                .map(|compartment| quote(compartment.url)),
        );
    let statement = Object::resource("CapabilityStatement")
        .list("contained", own_operations())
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
                .text("description", "A FHIR R5 server")
                .text("url", cx.base),
        )
        .text("fhirVersion", "5.0.0")
        .list("format", ["application/fhir+json", "json"].map(quote))
        .list("rest", [rest.finish()]);
    let view = View::take(&mut query, Some("CapabilityStatement"))?;
    Ok(Reply::resource(view.show(
        "CapabilityStatement",
        statement.finish(),
        true,
    )?))
}

fn resource(cx: Context<'_>, name: &'static str) -> String {
    let parameters = |name| {
        CATALOG
            .of_type(name)
            .filter(|parameter| parameter.embedded.is_none())
    };
    let references = |source| {
        parameters(source)
            .filter(|parameter| parameter.kind == Kind::Reference && !parameter.is_common())
    };
    let include = |source: &str, parameter: &Parameter| {
        quote(&format!("{source}:{}", parameter.definition.code))
    };
    let reverse = SERVED.iter().flat_map(|source| {
        let leads_here = |parameter: &&Parameter| parameter.definition.targets.contains(&name);
        references(source)
            .filter(leads_here)
            .map(move |parameter| include(source, parameter))
    });
    let profiles = fhir_core::unstable::resource_profiles(&cx.service.validator)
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
                "read vread update delete history-instance history-type create search-type",
            ),
        )
        .text("versioning", "versioned-update")
        .raw("readHistory", "true")
        .raw("updateCreate", "true")
        .raw("conditionalCreate", "true")
        .text("conditionalRead", "full-support")
        .raw("conditionalUpdate", "true")
        .text("conditionalDelete", "single")
        .list("referencePolicy", ["literal", "logical"].map(quote))
        .list(
            "searchInclude",
            references(name).map(|parameter| include(name, parameter)),
        )
        .list("searchRevInclude", reverse)
        .list("searchParam", parameters(name).map(search_parameter))
        .list("operation", resource_operations())
        .finish()
}

fn interactions(codes: &str) -> impl Iterator<Item = String> {
    codes
        .split(' ')
        .map(|code| Object::new().text("code", code).finish())
}

fn search_parameter(Parameter { definition, .. }: &Parameter) -> String {
    Object::new()
        .text("name", definition.code)
        .text("definition", definition.url)
        .text("type", definition.kind)
        .finish()
}

fn operation(name: &str, definition: &str) -> String {
    Object::new()
        .text("name", name)
        .text("definition", definition)
        .finish()
}

fn resource_operations() -> [String; 2] {
    ["validate", "meta"].map(|name| operation(name, &format!("{OPERATIONS}/Resource-{name}")))
}

/// The definitions of the operations that no specification has.
fn own_operations() -> [String; 2] {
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
            .raw("affectsState", &(code == "reindex").to_string())
            .text("code", code)
            .raw("system", "true")
            .raw("type", "false")
            .raw("instance", "false")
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
    [
        definition(
            "diff",
            "Diff",
            "The FHIRPath Patch from one resource to another. Either may be a reference.",
            &diff,
        ),
        definition("reindex", "Reindex", "Rebuilds the search index.", &counts),
    ]
}
