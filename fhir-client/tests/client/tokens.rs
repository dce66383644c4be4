//! Where tokens come from, and where they never go.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, SystemTime};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use fhir_client::r5::Patient;
use fhir_client::search::Query;
use fhir_client::smart::{BackendServices, SigningKey};
use fhir_client::{AccessToken, Client, ClientBuilder, ErrorKind, R5};
use fhir_core::unstable::json::Json;
use ring::signature::{
    ECDSA_P384_SHA384_FIXED, RSA_PKCS1_2048_8192_SHA384, RsaPublicKeyComponents, UnparsedPublicKey,
};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};

use crate::scripted::{Request, Scripted, reply};
use crate::{page, patient};

fn file(name: &str) -> String {
    std::fs::read_to_string(format!(
        "{}/tests/client/keys/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

fn sent_tokens(server: &Scripted) -> Vec<String> {
    let token = |request: &Request| {
        request
            .header("authorization")
            .unwrap_or("none")
            .replace("Bearer ", "")
    };
    server.requests().iter().map(token).collect()
}

/// Gives the tokens 0, 1, 2 and so on.
fn counting(builder: ClientBuilder<R5>, lifetime: Duration) -> Client<R5> {
    let calls = AtomicUsize::new(0);
    let builder = builder.token_provider(move || {
        let token =
            AccessToken::new(calls.fetch_add(1, Ordering::SeqCst).to_string()).expires_in(lifetime);
        async move { Ok(token) }
    });
    builder.build().unwrap()
}

#[test]
fn an_expired_token_is_renewed_once_and_shared() {
    let server = Scripted::new(|request| match request.header("authorization") {
        Some("Bearer 1") => reply(201, patient("1")),
        _ => reply(401, ""),
    });
    let client = counting(server.builder(), Duration::from_secs(3600));
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| client.create(&Patient::default()).wait().unwrap());
        }
    });
    assert_eq!(
        sent_tokens(&server)
            .iter()
            .filter(|token| *token == "1")
            .count(),
        4
    );

    let server = Scripted::replying([reply(401, "")]);
    for client in [
        counting(server.builder(), Duration::MAX),
        server.builder().bearer_token("fixed").build().unwrap(),
    ] {
        assert_eq!(
            client.read::<Patient>("1").wait().unwrap_err().status(),
            Some(401)
        );
    }
    assert_eq!(sent_tokens(&server), ["0", "1", "fixed"]);
}

#[test]
fn a_token_is_renewed_before_it_expires_and_a_providers_failure_sends_nothing() {
    let server = Scripted::replying([reply(200, patient("1"))]);
    let client = counting(server.builder(), Duration::ZERO);
    for _ in 0..2 {
        client.read::<Patient>("1").wait().unwrap();
    }
    let failing = server
        .builder()
        .token_provider(|| async { Err("the vault is sealed".into()) });
    let error = failing
        .build()
        .unwrap()
        .read::<Patient>("1")
        .wait()
        .unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Token);
    assert_eq!(
        std::error::Error::source(&error).unwrap().to_string(),
        "the vault is sealed"
    );
    assert_eq!(sent_tokens(&server), ["0", "1"]);
}

#[test]
fn nothing_goes_to_another_origin_unless_that_is_allowed() {
    let foreign = Scripted::replying([reply(200, page(&[patient("b")], &[]))]);
    let url = format!("{}/Patient?page=2", foreign.base);
    for answer in [
        reply(200, page(&[], &[("next", &url)])),
        reply(307, "").header("Location", &url),
    ] {
        let (server, before) = (Scripted::replying([answer]), foreign.requests().len());
        let search = |builder: ClientBuilder<R5>| {
            builder
                .bearer_token("t")
                .build()
                .unwrap()
                .search::<Patient>()
                .all()
                .wait()
        };
        assert_eq!(
            search(server.builder()).unwrap_err().kind(),
            ErrorKind::ForeignOrigin
        );
        assert_eq!(foreign.requests().len(), before);
        assert_eq!(
            search(server.builder().allow_origin(&foreign.base))
                .unwrap()
                .len(),
            1
        );
    }
    assert_eq!(sent_tokens(&foreign), ["t", "t"]);
}

#[test]
fn a_redirect_never_turns_a_write_into_a_read() {
    let moved = |status| reply(status, "").header("Location", "/v2/Patient");
    let server = Scripted::replying([moved(302), moved(308), reply(201, patient("1"))]);
    assert_eq!(
        server
            .client()
            .create(&Patient::default())
            .wait()
            .unwrap_err()
            .status(),
        Some(302)
    );
    server.client().create(&Patient::default()).wait().unwrap();
    assert_eq!(
        server.lines(),
        ["POST /Patient", "POST /Patient", "POST /v2/Patient"]
    );
    assert_eq!(server.requests()[2].body, server.requests()[1].body);
}

#[test]
fn settings_that_would_expose_a_secret_are_refused() {
    let builder = Client::<R5>::builder;
    for wrong in [
        builder("http://fhir.invalid").bearer_token("secret"),
        builder("https://fhir.invalid")
            .bearer_token("secret")
            .allow_origin("http://files.invalid"),
        builder("https://fhir.invalid").allow_origin("https://files.invalid/path"),
        builder("https://fhir.invalid").bearer_token("secret\r\nX: y"),
        builder("https://fhir.invalid").header("X-Key", "secret\n"),
        builder("https://me:secret@fhir.invalid"),
        builder("https://fhir.invalid?key=secret"),
        builder("fhir.invalid"),
    ] {
        assert!(!wrong.build().unwrap_err().to_string().contains("secret"));
    }
    builder("http://fhir.invalid")
        .bearer_token("secret")
        .allow_plain_http()
        .build()
        .unwrap();
}

/// Checks a token request as SMART says a server must, and gives its `jti`.
fn verified(request: &Request, public: &Json, endpoint: &str) -> String {
    let form: Query = request.body.parse().unwrap();
    let [
        ("grant_type", "client_credentials"),
        ("scope", "system/*.rs launch"),
        ("client_assertion_type", kind),
        ("client_assertion", jwt),
    ] = form.iter().collect::<Vec<_>>()[..]
    else {
        panic!("{form}");
    };
    assert_eq!(
        (kind, request.header("authorization")),
        (
            "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            None
        )
    );
    let decode = |text: &str| URL_SAFE_NO_PAD.decode(text).unwrap();
    let part = |name| decode(public.text(name).unwrap());
    let (signed, signature) = jwt.rsplit_once('.').unwrap();
    let [header, claims] = <[&str; 2]>::from(signed.split_once('.').unwrap())
        .map(|it| Json::parse(&String::from_utf8(decode(it)).unwrap()).unwrap());
    match header.text("alg").unwrap() {
        "RS384" => RsaPublicKeyComponents {
            n: part("n"),
            e: part("e"),
        }
        .verify(
            &RSA_PKCS1_2048_8192_SHA384,
            signed.as_bytes(),
            &decode(signature),
        ),
        "ES384" => UnparsedPublicKey::new(
            &ECDSA_P384_SHA384_FIXED,
            [vec![4], part("x"), part("y")].concat(),
        )
        .verify(signed.as_bytes(), &decode(signature)),
        other => panic!("{other}"),
    }
    .unwrap();
    assert_eq!(
        [header.text("kid"), header.text("typ")],
        [Some("key-1"), Some("JWT")]
    );
    assert_eq!(
        ["iss", "sub", "aud"].map(|name| claims.text(name).unwrap()),
        ["me", "me", endpoint]
    );
    let expiry = SystemTime::UNIX_EPOCH
        + Duration::from_secs(
            claims
                .get("exp")
                .unwrap()
                .scalar()
                .unwrap()
                .parse()
                .unwrap(),
        );
    assert!(expiry.duration_since(SystemTime::now()).unwrap() <= Duration::from_secs(300));
    claims.text("jti").unwrap().to_owned()
}

#[test]
fn backend_services_sign_a_new_assertion_for_each_token_with_a_key_in_any_form() {
    for name in [
        "rsa-pkcs1.pem",
        "rsa-pkcs8.pem",
        "rsa.jwk",
        "ec-sec1.pem",
        "ec-pkcs8.pem",
        "ec.jwk",
    ] {
        let key = match name.ends_with("jwk") {
            true => SigningKey::from_jwk(&format!(r#"{{"keys":[{}]}}"#, file(name))).unwrap(),
            false => SigningKey::from_pem("key-1", file(name).as_bytes()).unwrap(),
        };
        let public = Json::parse(&file(if name.starts_with("rsa") {
            "rsa.jwk"
        } else {
            "ec.jwk"
        }))
        .unwrap();
        let published = Json::parse(&key.public_jwks()).unwrap();
        let mut members = published.list("keys")[0].members().iter();
        assert!(
            members
                .all(|(name, value)| name == "alg"
                    || (name != "d" && public.get(name) == Some(value)))
        );

        let grant = |token| {
            reply(
                200,
                format!(r#"{{"access_token":"{token}","token_type":"bearer","expires_in":300}}"#),
            )
        };
        let configuration = reply(200, r#"{"token_endpoint":"/token"}"#);
        let read = reply(200, patient("1"));
        let server = Scripted::replying([
            configuration,
            reply(503, ""),
            grant("a"),
            read.clone(),
            reply(401, ""),
            grant("b"),
            read,
        ]);
        let client = server
            .builder()
            .backend_services(BackendServices::new("me", key, "system/*.rs launch"))
            .build()
            .unwrap();
        for _ in 0..2 {
            client.read::<Patient>("1").wait().unwrap();
        }
        assert_eq!(server.lines()[0], "GET /.well-known/smart-configuration");
        assert_eq!(
            sent_tokens(&server),
            ["none", "none", "none", "a", "a", "none", "b"]
        );
        let [a, b, c] = [1, 2, 5].map(|at| {
            verified(
                &server.requests()[at],
                &public,
                &format!("{}/token", server.base),
            )
        });
        assert!(a != b && b != c && a != c);
    }
    assert!(
        SigningKey::from_pem("key-1", file("loopback.pem").as_bytes())
            .unwrap_err()
            .to_string()
            .contains("P-384")
    );
}

#[test]
fn a_token_endpoint_elsewhere_must_be_named_or_allowed() {
    let foreign = Scripted::replying([reply(400, r#"{"error":"invalid_client"}"#), reply(404, "")]);
    let endpoint = format!("{}/token", foreign.base);
    let server = Scripted::replying([reply(200, format!(r#"{{"token_endpoint":"{endpoint}"}}"#))]);
    let services = || {
        BackendServices::new(
            "me",
            SigningKey::from_jwk(&file("ec.jwk")).unwrap(),
            "system/*.rs",
        )
    };
    let read = |builder: ClientBuilder<R5>| {
        builder
            .build()
            .unwrap()
            .read::<Patient>("1")
            .wait()
            .unwrap_err()
    };
    assert_eq!(
        read(server.builder().backend_services(services())).kind(),
        ErrorKind::ForeignOrigin
    );
    assert!(foreign.requests().is_empty());
    let refused = read(
        server
            .builder()
            .backend_services(services())
            .allow_origin(&foreign.base),
    );
    assert_eq!(
        refused.to_string(),
        "cannot get a token: the server answered 400 Bad Request (invalid_client)"
    );
    let missing = read(
        server
            .builder()
            .backend_services(services().token_url(endpoint)),
    );
    assert!(missing.kind() == ErrorKind::Token && !missing.is_not_found());
}

#[test]
fn tls_needs_a_trusted_certificate_and_can_give_one() {
    #[allow(deprecated, reason = "the client has this provider")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let (authority, own) = (file("authority.pem"), file("loopback.pem"));
    let mut roots = rustls::RootCertStore::empty();
    roots
        .add(CertificateDer::from_pem_slice(authority.as_bytes()).unwrap())
        .unwrap();
    let clients = rustls::server::WebPkiClientVerifier::builder_with_provider(
        roots.into(),
        Arc::clone(&provider),
    );
    let chain = vec![CertificateDer::from_pem_slice(own.as_bytes()).unwrap()];
    let config = rustls::ServerConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()
        .unwrap();
    let config = config.with_client_cert_verifier(clients.build().unwrap());
    let config = Arc::new(
        config
            .with_single_cert(
                chain,
                PrivateKeyDer::from_pem_slice(own.as_bytes()).unwrap(),
            )
            .unwrap(),
    );
    let server = Scripted::over(
        "https",
        move |stream| {
            Box::new(rustls::StreamOwned::new(
                rustls::ServerConnection::new(Arc::clone(&config)).unwrap(),
                stream,
            ))
        },
        |_| reply(200, patient("1")),
    );
    let read = |builder: ClientBuilder<R5>| builder.build().unwrap().read::<Patient>("1").wait();
    assert_eq!(
        read(server.builder()).unwrap_err().kind(),
        ErrorKind::Connect
    );
    let trusting = || server.builder().root_certificates(authority.as_bytes());
    assert!(read(trusting()).is_err() && server.requests().is_empty());
    read(trusting().client_certificate(own.as_bytes())).unwrap();
    assert!(rustls::crypto::CryptoProvider::get_default().is_none());
}
