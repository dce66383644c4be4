//! How `upload` and `download` reach a server.

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::ValueHint::FilePath;
use fhir_client::smart::{BackendServices, SigningKey};
use fhir_client::{Client, Error, ErrorKind};
use fhir_core::Release;

use crate::status::Failure;
use crate::token::{self, TOKEN_VARIABLE};

#[derive(clap::Args)]
#[command(next_help_heading = "Connection")]
#[group(id = "remote")]
pub struct Args {
    /// A file with the bearer token [default: the variable FHIR_TOKEN, if set]
    #[arg(long, value_name = "FILE", value_hint = FilePath, conflicts_with = "client_id")]
    token_file: Option<PathBuf>,

    /// Get tokens by SMART Backend Services, as this client
    #[arg(long, value_name = "ID", requires = "key")]
    client_id: Option<String>,

    /// The client's private key, as PEM or as a JSON Web Key
    #[arg(long, value_name = "FILE", value_hint = FilePath, requires = "client_id")]
    key: Option<PathBuf>,

    /// The id under which a key in PEM form is registered
    #[arg(long, value_name = "ID", requires = "key")]
    key_id: Option<String>,

    /// The scopes to ask for [default: system/*.cruds to upload, system/*.rs to download]
    #[arg(long, value_name = "SCOPES", requires = "client_id")]
    scope: Option<String>,

    /// The token endpoint [default: the one in the server's SMART configuration]
    #[arg(long, value_name = "URL", requires = "client_id")]
    token_url: Option<String>,

    /// Trust another origin with the token, such as https://files.example.org
    #[arg(long, value_name = "ORIGIN")]
    allow_origin: Vec<String>,

    /// Let the token go unencrypted to another machine
    #[arg(long)]
    allow_plain_http: bool,

    /// Trust the certificate authorities in this PEM file, besides the system's
    #[arg(long, value_name = "FILE", value_hint = FilePath)]
    ca_file: Option<PathBuf>,

    /// The time limit on each request, and on each silence of a download
    #[arg(long, value_name = "SECONDS", default_value_t = 300, value_parser = clap::value_parser!(u64).range(1..=86_400))]
    timeout: u64,

    /// How many times a request that is safe to repeat is tried again
    #[arg(long, value_name = "N", default_value_t = 3)]
    pub retries: u32,
}

fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    std::fs::read(path).map_err(Failure::cannot("read", path))
}

impl Args {
    pub fn client<R: Release>(
        &self,
        base: &str,
        default_scope: &str,
    ) -> Result<Client<R>, Failure> {
        let mut builder = Client::builder(base)
            .timeout(Duration::from_secs(self.timeout))
            .retries(self.retries);
        if let Some(services) = self.backend_services(default_scope)? {
            builder = builder.backend_services(services);
        } else if let Some(token) = token::read(self.token_file.as_deref())? {
            builder = builder.bearer_token(token);
        }
        for origin in &self.allow_origin {
            builder = builder.allow_origin(origin);
        }
        if self.allow_plain_http {
            builder = builder.allow_plain_http();
        }
        if let Some(path) = &self.ca_file {
            builder = builder.root_certificates(&read(path)?);
        }
        Ok(builder.build()?)
    }

    fn backend_services(&self, default_scope: &str) -> Result<Option<BackendServices>, Failure> {
        let (Some(client_id), Some(path)) = (&self.client_id, &self.key) else {
            return Ok(None);
        };
        let bytes = read(path)?;
        let text = String::from_utf8_lossy(&bytes);
        let text = text.trim_start_matches('\u{feff}').trim_start();
        let key = match (text.starts_with('{'), &self.key_id) {
            (true, None) => SigningKey::from_jwk(text),
            (false, Some(id)) => SigningKey::from_pem(id, text.as_bytes()),
            (true, Some(_)) => {
                return Err(Failure::new(
                    "a JSON Web Key has its own id: leave --key-id out",
                ));
            }
            (false, None) => return Err(Failure::new("a key in PEM form needs --key-id")),
        };
        let key =
            key.map_err(|error| Failure::new(format!("cannot use {}: {error}", path.display())))?;
        let services = BackendServices::new(
            client_id,
            key,
            self.scope.as_deref().unwrap_or(default_scope),
        );
        Ok(Some(match &self.token_url {
            Some(url) => services.token_url(url),
            None => services,
        }))
    }
}

/// The error, with the server's own words and the option that may help.
pub fn describe(error: &Error) -> String {
    let mut text = error.to_string();
    for issue in error
        .issues()
        .iter()
        .filter(|issue| issue.is_error())
        .take(10)
    {
        text += &format!("\n  the server says: {issue}");
    }
    match (error.kind(), error.status()) {
        (ErrorKind::ForeignOrigin, _) => {
            text +=
                "\n  help: --allow-origin does that. For a token endpoint, --token-url is enough"
        }
        (ErrorKind::Server, Some(401)) => {
            text += &format!(
                "\n  help: give a token with --token-file or {TOKEN_VARIABLE}, or use --client-id"
            );
        }
        _ => {}
    }
    text
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Other(describe(&error))
    }
}

/// The SHA-256 of these texts, cut to 128 bits.
pub fn digest(texts: &[&str]) -> u128 {
    let mut context = ring::digest::Context::new(&ring::digest::SHA256);
    for text in texts {
        context.update(text.as_bytes());
        context.update(&[0]);
    }
    let digest = context.finish();
    digest
        .as_ref()
        .first_chunk()
        .map_or(0, |bytes| u128::from_be_bytes(*bytes))
}
