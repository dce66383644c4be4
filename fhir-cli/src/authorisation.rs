//! The flags of `fhir serve` for SMART's access tokens and for the audit.

use std::path::PathBuf;

use fhir_server::{Jwks, Options, Smart};

use crate::status::Failure;

#[derive(clap::Args)]
#[command(next_help_heading = "Authorisation")]
#[group(skip)]
pub struct Args {
    /// Accept SMART access tokens whose "iss" is this, each for what its scopes grant
    #[arg(long, value_name = "URL", requires_all = ["smart_audience", "smart_keys"])]
    smart_issuer: Option<String>,

    /// What a token's "aud" must have: usually the server's base URL
    #[arg(long, value_name = "URL", requires = "smart_issuer")]
    smart_audience: Option<String>,

    /// The issuer's JSON Web Key Set: a file, or an https URL
    #[arg(long, value_name = "FILE|URL", requires = "smart_issuer", value_hint = clap::ValueHint::FilePath)]
    smart_keys: Option<PathBuf>,

    /// Where clients get a token, for .well-known/smart-configuration
    #[arg(long, value_name = "URL", requires = "smart_issuer")]
    smart_token_endpoint: Option<String>,

    /// Where users approve an application, for .well-known/smart-configuration
    #[arg(long, value_name = "URL", requires = "smart_issuer")]
    smart_authorization_endpoint: Option<String>,

    /// A JSON object with further members of .well-known/smart-configuration
    #[arg(long, value_name = "FILE", requires = "smart_issuer", value_hint = clap::ValueHint::FilePath)]
    smart_configuration: Option<PathBuf>,

    /// Let the web pages of this origin call the server, or with "*" those of any. May be repeated
    #[arg(long, value_name = "ORIGIN", requires = "smart_issuer")]
    smart_origin: Vec<String>,

    /// Store AuditEvents of who read, changed or was refused what
    #[arg(long)]
    audit: bool,
}

impl Args {
    pub fn add_to(&self, options: Options) -> Result<Options, Failure> {
        let options = options.audit(self.audit);
        let (Some(issuer), Some(audience), Some(keys)) =
            (&self.smart_issuer, &self.smart_audience, &self.smart_keys)
        else {
            return Ok(options);
        };
        let url = keys.to_str().filter(|text| text.contains("://"));
        let keys = url.map_or_else(|| Jwks::file(keys), Jwks::url);
        let mut smart = Smart::new(issuer, audience, keys);
        if let Some(url) = &self.smart_token_endpoint {
            smart = smart.token_endpoint(url);
        }
        if let Some(url) = &self.smart_authorization_endpoint {
            smart = smart.authorization_endpoint(url);
        }
        if let Some(path) = &self.smart_configuration {
            let unreadable =
                |error| Failure::new(format!("cannot read {}: {error}", path.display()));
            smart = smart.configuration(std::fs::read_to_string(path).map_err(unreadable)?);
        }
        Ok(options.smart(self.smart_origin.iter().fold(smart, Smart::allow_origin)))
    }
}
