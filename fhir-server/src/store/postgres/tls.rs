//! TLS to the database, with the checks that libpq's `sslmode` names.

use std::sync::Arc;

use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::client::verify_server_cert_signed_by_trust_anchor;
use rustls::crypto::{
    WebPkiSupportedAlgorithms, ring, verify_tls12_signature, verify_tls13_signature,
};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, UnixTime};
use rustls::server::ParsedCertificate;
use rustls::{ClientConfig, DigitallySignedStruct, Error, RootCertStore, SignatureScheme};
use tokio_postgres_rustls::MakeRustlsConnect;

/// What is checked of the server's certificate.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Check {
    Nothing,
    /// That a root has signed it.
    Chain,
    /// That too, and that it is for the host.
    Name,
}

/// The paths of PEM files.
#[derive(Default)]
pub(super) struct Files {
    pub roots: Option<String>,
    pub certificate: Option<String>,
    pub key: Option<String>,
}

pub(super) fn connector(check: Check, files: &Files) -> Result<MakeRustlsConnect, String> {
    #[allow(
        deprecated,
        reason = "ring lacks post-quantum key exchange, and builds far faster than aws-lc"
    )]
    let provider = Arc::new(ring::default_provider());
    let algorithms = provider.signature_verification_algorithms;
    let builder =
        ClientConfig::builder_with_provider(provider).with_safe_default_protocol_versions();
    let builder = builder.map_err(|error| error.to_string())?;
    let roots = (check != Check::Nothing).then(|| roots(files.roots.as_deref()));
    let builder = match roots.transpose()? {
        Some(roots) if check == Check::Name => builder.with_root_certificates(roots),
        roots => (builder.dangerous())
            .with_custom_certificate_verifier(Arc::new(AnyName { roots, algorithms })),
    };
    let mut config = match (&files.certificate, &files.key) {
        (None, None) => builder.with_no_client_auth(),
        (Some(certificate), Some(path)) => {
            // The parser's message could quote a line of the key.
            let key = PrivateKeyDer::from_pem_file(path);
            let key = key.map_err(|_| format!("cannot read a private key from {path}"))?;
            let config = builder.with_client_auth_cert(certificates(certificate)?, key);
            config.map_err(|error| format!("cannot use {certificate} with {path}: {error}"))?
        }
        _ => return Err("sslcert and sslkey must be given together".into()),
    };
    config.alpn_protocols = vec![b"postgresql".to_vec()];
    Ok(MakeRustlsConnect::new(config))
}

fn certificates(path: &str) -> Result<Vec<CertificateDer<'static>>, String> {
    let all = CertificateDer::pem_file_iter(path).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    match all {
        Ok(all) if all.is_empty() => Err(format!("{path} holds no certificate in PEM")),
        all => all.map_err(|error| format!("cannot read {path}: {error}")),
    }
}

fn roots(path: Option<&str>) -> Result<RootCertStore, String> {
    let mut roots = RootCertStore::empty();
    match path {
        None | Some("system") => {
            roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
        }
        Some(path) => {
            for certificate in certificates(path)? {
                (roots.add(certificate)).map_err(|error| format!("cannot use {path}: {error}"))?;
            }
        }
    }
    match roots.is_empty() {
        true => Err("this system has no root certificates: name a file in sslrootcert".into()),
        false => Ok(roots),
    }
}

/// Accepts a certificate for any name. Without roots, it accepts any certificate.
#[derive(Debug)]
struct AnyName {
    roots: Option<RootCertStore>,
    algorithms: WebPkiSupportedAlgorithms,
}

impl ServerCertVerifier for AnyName {
    fn verify_server_cert(
        &self,
        certificate: &CertificateDer<'_>,
        chain: &[CertificateDer<'_>],
        _: &ServerName<'_>,
        _: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        if let Some(roots) = &self.roots {
            let parsed = ParsedCertificate::try_from(certificate)?;
            verify_server_cert_signed_by_trust_anchor(
                &parsed,
                roots,
                chain,
                now,
                self.algorithms.all,
            )?;
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        verify_tls12_signature(message, certificate, signed, &self.algorithms)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        verify_tls13_signature(message, certificate, signed, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
