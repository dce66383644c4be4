//! Which tokens are accepted, the issuer's keys, and how a client finds its way.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::thread::JoinHandle;

use fhir_server::{Error, Jwks, Options, Server, Smart};
use serde_json::{Value, json};

use super::clinic::Client;
use super::issuer::{AUDIENCE, ISSUER, Key, claims, encode, key_set, message, now, publish};
use crate::client::{Answer, Running, eventually, with};

fn ask(server: &Running, token: &str) -> Answer {
    Client::new(server, token).get("/Patient")
}

/// Gives one of the answers to each request in turn, and then stops listening.
fn key_server(answers: Vec<(&'static str, String)>) -> (Smart, JoinHandle<()>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}/keys", listener.local_addr().unwrap());
    let thread = std::thread::spawn(move || {
        for ((head, body), stream) in answers.into_iter().zip(listener.incoming()) {
            let mut stream = stream.unwrap();
            BufReader::new(&stream)
                .lines()
                .find(|line| line.as_ref().unwrap().is_empty());
            let length = body.len();
            write!(
                stream,
                "HTTP/1.1 {head}\r\nConnection: close\r\nContent-Length: {length}\r\n\r\n{body}"
            )
            .ok();
        }
    });
    (Smart::new(ISSUER, AUDIENCE, Jwks::url(url)), thread)
}

fn refusal(smart: Smart) -> String {
    let folder = tempfile::tempdir().unwrap();
    match Server::open(folder.path().join("db"), Options::new().smart(smart)) {
        Err(error @ Error::InvalidOption { .. }) => error.to_string(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_token_of_each_algorithm_is_accepted_with_or_without_a_key_id() {
    let keys =
        ["RS256", "RS384", "PS256", "ES256", "ES384", "EdDSA"].map(|name| Key::new(name, name));
    let (smart, _file) = publish(&key_set(&keys.each_ref()));
    let server = Running::with(Options::new().smart(smart).token("s3cret"));
    for key in &keys {
        ask(&server, &key.sign(&claims(json!({})))).is(200);
        let several = claims(json!({"aud": ["another", AUDIENCE], "nbf": now() + 5}));
        ask(
            &server,
            &key.sign_as(&json!({"alg": key.jwk["alg"], "typ": "at+jwt"}), &several),
        )
        .is(200);
    }
    ask(&server, "s3cret").is(200);
}

#[test]
fn expired_unsigned_wrongly_signed_and_wrongly_addressed_tokens_are_refused() {
    let (key, rsa, forger) = (
        Key::new("one", "EdDSA"),
        Key::new("rsa", "RS256"),
        Key::new("one", "EdDSA"),
    );
    let (smart, _file) = publish(&key_set(&[&key, &rsa]));
    let server = Running::with(Options::new().smart(smart));
    let (good, claiming) = (claims(json!({})), |more: Value| key.sign(&claims(more)));
    let valid = key.sign(&good);
    ask(&server, &valid).is(200);
    let (signed, signature) = valid.rsplit_once('.').unwrap();
    let wider = message(
        &json!({"alg": "EdDSA", "kid": "one"}),
        &claims(json!({"scope": "system/*.*"})),
    );
    let symmetric = message(&json!({"alg": "HS256", "kid": "rsa"}), &good);
    let secret = ring::hmac::Key::new(
        ring::hmac::HMAC_SHA256,
        rsa.jwk["n"].as_str().unwrap().as_bytes(),
    );
    let mac = encode(ring::hmac::sign(&secret, symmetric.as_bytes()));
    let (unsigned, unknown) = (
        "is not a JWT that is signed",
        "not signed with a key of the issuer",
    );
    for (token, reason) in [
        (claiming(json!({"exp": now() - 1})), "has expired"),
        (claiming(json!({"exp": null})), "claim exp"),
        (claiming(json!({"exp": "never"})), "claim exp"),
        (claiming(json!({"nbf": now() + 600})), "not valid yet"),
        (
            claiming(json!({"iss": format!("{ISSUER}/")})),
            "another issuer",
        ),
        (claiming(json!({"iss": [ISSUER]})), "claim iss"),
        (claiming(json!({"iss": null})), "claim iss"),
        (
            claiming(json!({"aud": format!("{AUDIENCE}2")})),
            "another audience",
        ),
        (claiming(json!({"aud": []})), "another audience"),
        (claiming(json!({"aud": null})), "claim aud"),
        (claiming(json!({"sub": "x".repeat(6000)})), "claim sub"),
        (claiming(json!({"patient": 7})), "claim patient"),
        (
            claiming(json!({"fhirUser": ["Patient/a"]})),
            "claim fhirUser",
        ),
        (claiming(json!({"scope": {"all": true}})), "claim scope"),
        (claiming(json!({"cnf": {"jkt": "x"}})), "cannot check"),
        (claiming(json!({"note": "x".repeat(30_000)})), "more than"),
        (message(&json!({"alg": "none"}), &good) + ".", unsigned),
        (signed.to_owned(), unsigned),
        (format!("{symmetric}.{mac}"), unsigned),
        ("s3cret".into(), unsigned),
        (format!("{signed}."), unknown),
        (format!("{wider}.{signature}"), unknown),
        (forger.sign(&good), unknown),
        (
            forger.sign_as(&json!({"alg": "EdDSA", "jwk": forger.jwk}), &good),
            unknown,
        ),
        (
            key.sign_as(&json!({"alg": "EdDSA", "kid": "rsa"}), &good),
            unknown,
        ),
        (
            rsa.sign_as(&json!({"alg": "PS256", "kid": "rsa"}), &good),
            unknown,
        ),
        (
            key.sign_as(&json!({"alg": "EdDSA", "crit": ["x"], "x": 1}), &good),
            "malformed",
        ),
    ] {
        let answer = ask(&server, &token).is(401).says(reason);
        assert_eq!(
            answer.header("www-authenticate"),
            r#"Bearer error="invalid_token""#
        );
    }
    let in_query = server.get(&format!("/Patient?access_token={valid}"));
    assert_eq!(in_query.is(401).header("www-authenticate"), "Bearer");

    let brief = claiming(json!({"exp": now() + 2}));
    eventually(|| ask(&server, &brief).messages().contains("has expired"));
}

#[test]
fn an_unknown_key_has_the_keys_fetched_again_but_not_at_once_after_that() {
    let [old, new, newer] = ["old", "new", "newer"].map(|id| Key::new(id, "EdDSA"));
    let sets = [&old, &new, &newer].map(|key| ("200 OK", key_set(&[key])));
    let (smart, thread) = key_server(sets.into());
    let server = Running::with(Options::new().smart(smart.clone()));
    let [old, new, newer] = [old, new, newer].map(|key| key.sign(&claims(json!({}))));
    let statuses = [&old, &new, &newer, &old, &new].map(|token| ask(&server, token).status);
    assert_eq!(statuses, [200, 200, 401, 401, 200]);
    // The third set is still to be had.
    ask(&Running::with(Options::new().smart(smart)), &newer).is(200);
    thread.join().unwrap();
}

#[test]
fn keys_that_cannot_be_fetched_leave_the_old_ones_in_use() {
    let key = Key::new("one", "EdDSA");
    let (smart, thread) = key_server(vec![
        ("200 OK", key_set(&[&key])),
        ("500 Oops", String::new()),
    ]);
    let server = Running::with(Options::new().smart(smart));
    ask(&server, &Key::new("two", "EdDSA").sign(&claims(json!({})))).is(401);
    thread.join().unwrap();
    ask(&server, &key.sign(&claims(json!({})))).is(200);
}

#[test]
fn unusable_keys_and_settings_are_refused_with_their_cause() {
    let key = Key::new("one", "ES256");
    let only = |more| json!({"keys": [with(key.jwk.clone(), more)]}).to_string();
    for (text, cause) in [
        ("{".into(), "broken JSON"),
        (key.jwk.to_string(), "the array \"keys\""),
        (
            only(json!({"kty": "oct", "k": "c2VjcmV0"})),
            "not a public key",
        ),
        (only(json!({"d": "c2VjcmV0"})), "private key"),
        (only(json!({"use": "enc"})), "not for signatures"),
        (only(json!({"alg": "HS256"})), "its alg"),
        (only(json!({"x": "AAAA"})), "wrong length"),
        (
            only(json!({"kty": "RSA", "n": encode([255; 128]), "e": "AQAB"})),
            "2048 bits",
        ),
    ] {
        let reason = refusal(publish(&text).0);
        assert!(reason.contains(cause), "{reason}");
    }
    for (answer, cause) in [
        (("302 Found\r\nLocation: /keys", String::new()), "302"),
        (("200 OK", " ".repeat(2 << 20)), "more than"),
    ] {
        let reason = refusal(key_server(vec![answer]).0);
        assert!(reason.contains(cause), "{reason}");
    }
    let (smart, file) = publish(&key_set(&[&key]));
    let keys = || Jwks::file(file.path());
    for (smart, cause) in [
        (Smart::new("", AUDIENCE, keys()), "issuer"),
        (Smart::new(ISSUER, "", keys()), "audience"),
        (
            Smart::new(ISSUER, AUDIENCE, Jwks::url("file:///keys.json")),
            "https",
        ),
        (
            smart
                .clone()
                .token_endpoint("http://login.example.org/token"),
            "https",
        ),
        (
            smart.clone().allow_origin("https://app.example.org/"),
            "origin",
        ),
        (smart.clone().configuration("[]"), "JSON object"),
    ] {
        let reason = refusal(smart);
        assert!(reason.contains(cause), "{reason}");
    }
    let with_user = Jwks::url("https://nurse:s3cret@127.0.0.1:1/keys");
    let reason = refusal(Smart::new(ISSUER, AUDIENCE, with_user));
    assert!(reason.contains("no user") && !reason.contains("s3cret"));
    let (options, address) = (Options::new().smart(smart), "192.0.2.1:80".parse().unwrap());
    assert!(
        options
            .check_address(address)
            .unwrap_err()
            .to_string()
            .contains("base URL")
    );
    assert!(
        options
            .base_url("https://fhir.example.org")
            .check_address(address)
            .is_ok()
    );
}

#[test]
fn the_configuration_and_the_capabilities_say_where_to_get_a_token() {
    const PATH: &str = "/.well-known/smart-configuration";
    Running::new().get(PATH).is(404);
    let (smart, _file) = publish(&key_set(&[&Key::new("one", "EdDSA")]));
    let more = json!({"capabilities": ["launch-ehr", "sso-openid-connect"], "jwks_uri": "https://login.example.org/keys"});
    let smart = smart
        .token_endpoint("https://login.example.org/token")
        .authorization_endpoint("https://login.example.org/authorize")
        .configuration(more.to_string());
    for server in
        [Running::with, Running::r4].map(|start| start(Options::new().smart(smart.clone())))
    {
        let answer = server
            .send("GET", PATH, &[("accept", "text/xml")], "")
            .is(200);
        assert_eq!(answer.header("content-type"), "application/json");
        let expected = json!({
            "issuer": ISSUER,
            "jwks_uri": "https://login.example.org/keys",
            "authorization_endpoint": "https://login.example.org/authorize",
            "token_endpoint": "https://login.example.org/token",
            "capabilities": ["launch-ehr", "permission-patient", "permission-user", "permission-v1", "permission-v2", "sso-openid-connect"],
            "grant_types_supported": ["authorization_code", "client_credentials"],
            "code_challenge_methods_supported": ["S256"],
            "response_types_supported": ["code"],
            "scopes_supported": ["patient/*.cruds", "user/*.cruds", "system/*.cruds"],
        });
        assert_eq!(answer.json, expected);
        let security = &server.get("/metadata").is(200).json["rest"][0]["security"];
        assert_eq!(security["service"][0]["coding"][0]["code"], "SMART-on-FHIR");
        let token = json!({"url": "token", "valueUri": "https://login.example.org/token"});
        assert_eq!(security["extension"][0]["extension"][1], token);
    }
}

#[test]
fn only_the_pages_of_allowed_origins_get_further_than_the_configuration() {
    const ALLOWED: &str = "access-control-allow-origin";
    let key = Key::new("one", "EdDSA");
    let (smart, _file) = publish(&key_set(&[&key]));
    let server = Running::with(Options::new().smart(smart.allow_origin("https://app.example.org")));
    let client = Client::new(&server, &key.sign(&claims(json!({}))));
    let (own, other) = (
        ("origin", "https://app.example.org"),
        ("origin", "https://example.org"),
    );
    let asking = [
        ("access-control-request-method", "PUT"),
        ("access-control-request-headers", "authorization"),
    ];
    let preflight =
        |origin| server.send("OPTIONS", "/Patient/a", &[origin, asking[0], asking[1]], "");
    let answer = preflight(own).is(204);
    assert_eq!(
        (
            answer.header(ALLOWED),
            answer.header("access-control-allow-headers")
        ),
        (own.1, "authorization")
    );
    assert!(
        answer
            .header("access-control-allow-methods")
            .contains("PUT")
    );
    assert_eq!(preflight(other).is(403).header(ALLOWED), "");
    assert_eq!(
        client
            .send("GET", "/Patient", &[own], "")
            .is(200)
            .header(ALLOWED),
        own.1
    );
    assert_eq!(
        server
            .send("GET", "/Patient", &[own, asking[0]], "")
            .is(401)
            .header(ALLOWED),
        own.1
    );
    assert_eq!(
        client
            .send("GET", "/Patient", &[other], "")
            .is(403)
            .header(ALLOWED),
        ""
    );
    let discovery = server.send("GET", "/.well-known/smart-configuration", &[other], "");
    assert_eq!(discovery.is(200).header(ALLOWED), other.1);
}
