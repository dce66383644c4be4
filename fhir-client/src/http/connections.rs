//! Pools of connections, and their TLS.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use reqwest::Url;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use rustls::{ClientConfig, RootCertStore};
use rustls_platform_verifier::Verifier;

use super::origins::is_loopback;
use crate::pending::is_blocking;
use crate::{Error, ErrorKind, Result};

#[derive(Default)]
pub(crate) struct Tls {
    roots: Vec<CertificateDer<'static>>,
    identity: Option<(Vec<CertificateDer<'static>>, PrivateKeyDer<'static>)>,
}

fn certificates(pem: &[u8]) -> Result<Vec<CertificateDer<'static>>> {
    let all: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(pem).collect();
    let all = all.ok().filter(|all| !all.is_empty());
    all.ok_or_else(|| Error::request("the text has no certificate in PEM form"))
}

impl Tls {
    pub fn add_roots(&mut self, pem: &[u8]) -> Result<()> {
        certificates(pem).map(|all| self.roots.extend(all))
    }

    pub fn set_identity(&mut self, pem: &[u8]) -> Result<()> {
        let key = PrivateKeyDer::from_pem_slice(pem)
            .map_err(|_| Error::request("the text has no unencrypted private key in PEM form"))?;
        self.identity = Some((certificates(pem)?, key));
        Ok(())
    }

    /// The system's certificates are read only if they are needed, since a machine may have none.
    fn config(&self, is_used: bool) -> Result<ClientConfig, rustls::Error> {
        #[allow(
            deprecated,
            reason = "ring lacks post-quantum key exchange, and builds far faster than aws-lc"
        )]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let builder = ClientConfig::builder_with_provider(Arc::clone(&provider))
            .with_safe_default_protocol_versions()?;
        if !is_used {
            let builder = builder.with_root_certificates(RootCertStore::empty());
            return Ok(builder.with_no_client_auth());
        }
        #[cfg(not(target_os = "android"))]
        let verifier = Verifier::new_with_extra_roots(self.roots.clone(), provider)?;
        #[cfg(target_os = "android")]
        let verifier = match self.roots.is_empty() {
            true => Verifier::new(provider)?,
            false => Err(rustls::Error::General(
                "Android takes no further roots".into(),
            ))?,
        };
        let builder = (builder.dangerous()).with_custom_certificate_verifier(Arc::new(verifier));
        match &self.identity {
            Some((chain, key)) => builder.with_client_auth_cert(chain.clone(), key.clone_key()),
            None => Ok(builder.with_no_client_auth()),
        }
    }
}

pub(crate) struct Connections {
    tls: Tls,
    connect_timeout: Duration,
    pools: [OnceLock<reqwest::Client>; 8],
}

impl Connections {
    pub fn new(tls: Tls, connect_timeout: Duration) -> Self {
        Self {
            tls,
            connect_timeout,
            pools: Default::default(),
        }
    }

    /// A connection is served by the runtime that made it, which a blocking call may hold up. So those have pools of their own.
    pub fn pool(&self, url: &Url) -> Result<&reqwest::Client> {
        let (is_secure, is_local) = (url.scheme() == "https", is_loopback(url));
        let index =
            usize::from(is_secure) | usize::from(is_local) << 1 | usize::from(is_blocking()) << 2;
        if let Some(pool) = self.pools[index].get() {
            return Ok(pool);
        }
        let unusable = |cause: &dyn std::fmt::Display| {
            let error = Error::new(ErrorKind::Connect, format!("TLS cannot be set up: {cause}"));
            error.with(|details| details.is_lasting = true)
        };
        let mut builder = reqwest::Client::builder()
            .tls_backend_preconfigured(self.tls.config(is_secure).map_err(|it| unusable(&it))?)
            .user_agent(concat!("fhir-resources/", env!("CARGO_PKG_VERSION")))
            .connect_timeout(self.connect_timeout)
            .redirect(reqwest::redirect::Policy::none())
            .retry(reqwest::retry::never())
            .no_gzip();
        // A proxy's own machine is not the one that is meant.
        if is_local {
            builder = builder.no_proxy();
        }
        let pool = builder.build().map_err(|it| unusable(&it))?;
        Ok(self.pools[index].get_or_init(|| pool))
    }
}
