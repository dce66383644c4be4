//! An issuer of the tests' own. It signs with `ring`, which the server does not verify with.

use std::time::{SystemTime, UNIX_EPOCH};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use fhir_server::{Jwks, Smart};
use ring::rand::SystemRandom;
use ring::signature::{self, EcdsaKeyPair, Ed25519KeyPair, KeyPair, RsaKeyPair};
use serde_json::{Value, json};
use tempfile::NamedTempFile;

use crate::client::{text, with};

pub const ISSUER: &str = "http://127.0.0.1/issuer";
pub const AUDIENCE: &str = "http://127.0.0.1/fhir";

pub struct Key {
    pair: Pair,
    pub jwk: Value,
}

enum Pair {
    Edwards(Ed25519KeyPair),
    Curve(EcdsaKeyPair),
    Rsa(RsaKeyPair),
}

pub fn encode(bytes: impl AsRef<[u8]>) -> String {
    URL_SAFE_NO_PAD.encode(bytes)
}

pub fn now() -> u64 {
    SystemTime::now()
        .duration_since(UNIX_EPOCH)
        .unwrap()
        .as_secs()
}

/// The claims of a valid token, with `more`. One that is `null` there is left out.
pub fn claims(more: Value) -> Value {
    let usual = json!({"iss": ISSUER, "aud": AUDIENCE, "exp": now() + 3600, "sub": "someone", "scope": "system/*.rs"});
    let mut all = with(usual, more);
    all.as_object_mut()
        .unwrap()
        .retain(|_, value| !value.is_null());
    all
}

/// The part of a token that is signed.
pub fn message(header: &Value, claims: &Value) -> String {
    format!(
        "{}.{}",
        encode(header.to_string()),
        encode(claims.to_string())
    )
}

impl Key {
    pub fn new(id: &str, algorithm: &str) -> Self {
        let random = SystemRandom::new();
        let curve = |name, algorithm| {
            let document = EcdsaKeyPair::generate_pkcs8(algorithm, &random).unwrap();
            let pair = EcdsaKeyPair::from_pkcs8(algorithm, document.as_ref(), &random).unwrap();
            let point = &pair.public_key().as_ref()[1..];
            let (x, y) = point.split_at(point.len() / 2);
            let jwk = json!({"kty": "EC", "crv": name, "x": encode(x), "y": encode(y)});
            (Pair::Curve(pair), jwk)
        };
        let (pair, jwk) = match algorithm {
            "EdDSA" => {
                let document = Ed25519KeyPair::generate_pkcs8(&random).unwrap();
                let pair = Ed25519KeyPair::from_pkcs8(document.as_ref()).unwrap();
                let jwk = json!({"kty": "OKP", "crv": "Ed25519", "x": encode(pair.public_key())});
                (Pair::Edwards(pair), jwk)
            }
            "ES256" => curve("P-256", &signature::ECDSA_P256_SHA256_FIXED_SIGNING),
            "ES384" => curve("P-384", &signature::ECDSA_P384_SHA384_FIXED_SIGNING),
            _ => {
                // Made for these tests, since `ring` generates no RSA keys. It guards nothing.
                let pair = RsaKeyPair::from_pkcs8(include_bytes!("rsa-test-key.der")).unwrap();
                let public = signature::RsaPublicKeyComponents::<Vec<u8>>::from(pair.public());
                let jwk = json!({"kty": "RSA", "n": encode(public.n), "e": encode(public.e)});
                (Pair::Rsa(pair), jwk)
            }
        };
        let jwk = with(jwk, json!({"kid": id, "alg": algorithm, "use": "sig"}));
        Self { pair, jwk }
    }

    pub fn sign(&self, claims: &Value) -> String {
        self.sign_as(
            &json!({"alg": self.jwk["alg"], "kid": self.jwk["kid"]}),
            claims,
        )
    }

    pub fn sign_as(&self, header: &Value, claims: &Value) -> String {
        let (message, random) = (message(header, claims), SystemRandom::new());
        let signature = match &self.pair {
            Pair::Edwards(pair) => encode(pair.sign(message.as_bytes())),
            Pair::Curve(pair) => encode(pair.sign(&random, message.as_bytes()).unwrap()),
            Pair::Rsa(pair) => {
                let padding: &dyn signature::RsaEncoding = match text(&header["alg"]) {
                    "RS384" => &signature::RSA_PKCS1_SHA384,
                    "PS256" => &signature::RSA_PSS_SHA256,
                    _ => &signature::RSA_PKCS1_SHA256,
                };
                let mut bytes = vec![0; pair.public().modulus_len()];
                pair.sign(padding, &random, message.as_bytes(), &mut bytes)
                    .unwrap();
                encode(bytes)
            }
        };
        format!("{message}.{signature}")
    }
}

pub fn key_set(keys: &[&Key]) -> String {
    json!({"keys": Vec::from_iter(keys.iter().map(|key| &key.jwk))}).to_string()
}

/// Settings that accept the keys in this text, and the file that holds it.
pub fn publish(text: &str) -> (Smart, NamedTempFile) {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    (Smart::new(ISSUER, AUDIENCE, Jwks::file(file.path())), file)
}
