//! `.well-known/smart-configuration`, and its counterpart in the CapabilityStatement.

use fhir_core::unstable::json::Json;

use super::{Smart, trusted_url};
use crate::json::Object;

/// What this server does. Launches and kinds of client are the issuer's to claim.
const CAPABILITIES: [&str; 4] = [
    "permission-patient",
    "permission-user",
    "permission-v1",
    "permission-v2",
];

/// The members that the CapabilityStatement repeats, and its names for them.
const ENDPOINTS: [(&str, &str); 6] = [
    ("authorization_endpoint", "authorize"),
    ("token_endpoint", "token"),
    ("registration_endpoint", "register"),
    ("management_endpoint", "manage"),
    ("introspection_endpoint", "introspect"),
    ("revocation_endpoint", "revoke"),
];

pub(crate) struct Document(Json);

fn list<'a>(texts: impl IntoIterator<Item = &'a str>) -> Json {
    Json::Array(texts.into_iter().map(Json::from).collect())
}

impl Document {
    pub(super) fn new(settings: &Smart) -> Result<Self, String> {
        let text = settings.configuration.as_deref().unwrap_or("{}");
        let given = match Json::parse(text.trim_start_matches('\u{feff}')) {
            Ok(given @ Json::Object(_)) => given,
            Ok(_) => return Err("the SMART configuration must be a JSON object".into()),
            Err(error) => return Err(format!("the SMART configuration is not JSON: {error}")),
        };
        if !matches!(given.get("capabilities"), None | Some(Json::Array(_))) {
            return Err("the capabilities of the SMART configuration must be an array".into());
        }
        let mut capabilities: Vec<&str> = given.texts("capabilities").chain(CAPABILITIES).collect();
        capabilities.sort_unstable();
        capabilities.dedup();
        let has_login = capabilities.contains(&"sso-openid-connect");

        // The first value of a member stays.
        let mut members: Vec<(String, Json)> = Vec::new();
        let mut add = |name: &str, value: Option<Json>| {
            if members.iter().all(|(own, _)| own != name) {
                members.extend(value.map(|value| (name.into(), value)));
            }
        };
        let authorization = settings.authorization_endpoint.as_deref();
        add("authorization_endpoint", authorization.map(Json::from));
        add(
            "token_endpoint",
            settings.token_endpoint.as_deref().map(Json::from),
        );
        add("capabilities", Some(list(capabilities)));
        for (name, value) in given.members() {
            add(name, Some(value.clone()));
        }
        let has_users = authorization
            .or(given.text("authorization_endpoint"))
            .is_some();
        let grants = has_users.then_some("authorization_code").into_iter();
        add("issuer", has_login.then(|| settings.issuer.as_str().into()));
        add(
            "jwks_uri",
            settings.keys.as_url().filter(|_| has_login).map(Json::from),
        );
        add(
            "grant_types_supported",
            Some(list(grants.chain(["client_credentials"]))),
        );
        add("code_challenge_methods_supported", Some(list(["S256"])));
        add(
            "response_types_supported",
            has_users.then(|| list(["code"])),
        );
        let scopes = ["patient/*.cruds", "user/*.cruds", "system/*.cruds"];
        add("scopes_supported", Some(list(scopes)));

        let document = Json::Object(members);
        for (name, _) in ENDPOINTS
            .iter()
            .filter(|(name, _)| document.get(name).is_some())
        {
            trusted_url(name, document.text(name).unwrap_or_default())?;
        }
        if document.get("token_endpoint").is_none() {
            log::warn!(
                "no token endpoint is set, so .well-known/smart-configuration cannot tell clients where to get a token"
            );
        }
        Ok(Self(document))
    }

    pub fn to_json(&self) -> String {
        self.0.to_string()
    }

    /// Adds to `CapabilityStatement.rest.security` what clients of SMART 1 look for there.
    pub fn describe(&self, security: Object) -> Object {
        let uris = ENDPOINTS.iter().filter_map(|(name, url)| {
            let uri = Object::new().text("url", url);
            Some(uri.text("valueUri", self.0.text(name)?).finish())
        });
        let extension = self.0.get("token_endpoint").map(|_| {
            let url = "http://fhir-registry.smarthealthit.org/StructureDefinition/oauth-uris";
            Object::new()
                .text("url", url)
                .list("extension", uris)
                .finish()
        });
        let coding = Object::new()
            .text(
                "system",
                "http://terminology.hl7.org/CodeSystem/restful-security-service",
            )
            .text("code", "SMART-on-FHIR");
        let service = Object::new().list("coding", [coding.finish()]);
        security
            .list("extension", extension)
            .list("service", [service.finish()])
    }
}
