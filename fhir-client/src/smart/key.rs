//! A client's private key, and the assertions that it signs.

use std::fmt;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use fhir_core::unstable::json::Json;
use ring::rand::SystemRandom;
use ring::rsa::{KeyPairComponents, PublicKeyComponents};
use ring::signature::{
    ECDSA_P384_SHA384_FIXED_SIGNING as ES384, EcdsaKeyPair, KeyPair, RSA_PKCS1_SHA384, RsaKeyPair,
};
use rustls::pki_types::PrivateKeyDer;
use rustls::pki_types::pem::PemObject;

use crate::{Error, ErrorKind, Result};

const KINDS: &str = "an RSA key of 2048 to 4096 bits, or an EC key on the curve P-384";

/// A private key for RS384 or ES384, with the id under which its public key is registered. `Debug` shows only that id.
pub struct SigningKey {
    id: String,
    pair: Pair,
}

enum Pair {
    Rsa(RsaKeyPair),
    Ec(EcdsaKeyPair),
}

impl SigningKey {
    /// Reads an unencrypted key in any of the forms that OpenSSL writes: PKCS #8, PKCS #1 or SEC 1.
    ///
    /// # Errors
    /// Unless it is an RSA key of 2048 to 4096 bits, or an EC key on the curve P-384.
    pub fn from_pem(key_id: impl Into<String>, pem: &[u8]) -> Result<Self> {
        let pair = match PrivateKeyDer::from_pem_slice(pem) {
            Ok(PrivateKeyDer::Pkcs1(der)) => RsaKeyPair::from_der(der.secret_pkcs1_der())
                .ok()
                .map(Pair::Rsa),
            Ok(PrivateKeyDer::Pkcs8(der)) => Pair::from_pkcs8(der.secret_pkcs8_der()),
            Ok(PrivateKeyDer::Sec1(der)) => Pair::from_sec1(der.secret_sec1_der()),
            _ => {
                return Err(Error::request(
                    "the text has no unencrypted private key in PEM form",
                ));
            }
        };
        Self::new(key_id.into(), pair)
    }

    /// Reads a JSON Web Key that has a `kid`, or the one private key of a JWK Set.
    ///
    /// # Errors
    /// As [`from_pem`](Self::from_pem), and if there is not exactly one private key.
    pub fn from_jwk(json: &str) -> Result<Self> {
        let json = Json::parse(json.trim_start_matches('\u{feff}'));
        let json = json.map_err(|_| Error::request("the key is not JSON"))?;
        let all = json.list("keys").iter().chain([&json]);
        match all.filter(|key| key.get("d").is_some()).collect::<Vec<_>>()[..] {
            [key] => Self::new(
                key.text("kid").unwrap_or_default().to_owned(),
                Pair::from_jwk(key),
            ),
            _ => Err(Error::request("the JSON must hold exactly one private key")),
        }
    }

    fn new(id: String, pair: Option<Pair>) -> Result<Self> {
        let pair =
            pair.ok_or_else(|| Error::request(format!("the private key must be {KINDS}")))?;
        match id.is_empty() {
            true => Err(Error::request("the private key needs its id, `kid`")),
            false => Ok(Self { id, pair }),
        }
    }

    /// The JWK Set of the public key, to register with the server.
    pub fn public_jwks(&self) -> String {
        let key = Json::object()
            .with("kid", self.id.as_str())
            .with("alg", self.algorithm());
        let key = match &self.pair {
            Pair::Rsa(pair) => {
                let PublicKeyComponents::<Vec<u8>> { n, e } = pair.public().into();
                key.with("kty", "RSA")
                    .with("n", encode(&n))
                    .with("e", encode(&e))
            }
            Pair::Ec(pair) => {
                let (x, y) = pair.public_key().as_ref()[1..].split_at(48);
                let key = key.with("kty", "EC").with("crv", "P-384");
                key.with("x", encode(x)).with("y", encode(y))
            }
        };
        Json::object()
            .with("keys", Json::Array(vec![key]))
            .to_string()
    }

    fn algorithm(&self) -> &'static str {
        match self.pair {
            Pair::Rsa(_) => "RS384",
            Pair::Ec(_) => "ES384",
        }
    }

    /// A JSON Web Token in the compact form of RFC 7515.
    pub(super) fn jwt(&self, jwks_url: Option<&str>, claims: &Json) -> Result<String> {
        let header = Json::object()
            .with("alg", self.algorithm())
            .with("kid", self.id.as_str())
            .with("typ", "JWT")
            .with("jku", jwks_url);
        let signed = [&header, claims]
            .map(|part| encode(part.to_string().as_bytes()))
            .join(".");
        let (message, random) = (signed.as_bytes(), SystemRandom::new());
        let signature = match &self.pair {
            Pair::Rsa(pair) => {
                let mut signature = vec![0; pair.public().modulus_len()];
                let done = pair.sign(&RSA_PKCS1_SHA384, &random, message, &mut signature);
                done.map(|()| signature)
            }
            Pair::Ec(pair) => pair.sign(&random, message).map(|it| it.as_ref().to_vec()),
        };
        Ok(format!("{signed}.{}", encode(&signature.map_err(failed)?)))
    }
}

impl Pair {
    fn from_pkcs8(der: &[u8]) -> Option<Self> {
        let ec = || EcdsaKeyPair::from_pkcs8(&ES384, der, &SystemRandom::new()).map(Self::Ec);
        RsaKeyPair::from_pkcs8(der)
            .map(Self::Rsa)
            .or_else(|_| ec())
            .ok()
    }

    /// On P-384 every length of RFC 5915's structure is fixed: the scalar follows the version, and the point comes last.
    fn from_sec1(der: &[u8]) -> Option<Self> {
        let scalar = der
            .get(3..)?
            .strip_prefix(b"\x02\x01\x01\x04\x30")?
            .get(..48)?;
        Self::from_point(scalar, der.last_chunk::<97>()?)
    }

    /// `None` unless the two belong together.
    fn from_point(scalar: &[u8], point: &[u8]) -> Option<Self> {
        let pair = EcdsaKeyPair::from_private_key_and_public_key(
            &ES384,
            scalar,
            point,
            &SystemRandom::new(),
        );
        pair.ok().map(Self::Ec)
    }

    fn from_jwk(key: &Json) -> Option<Self> {
        let part = |name| {
            URL_SAFE_NO_PAD
                .decode(key.text(name)?.trim_end_matches('='))
                .ok()
        };
        if key.text("kty")? == "EC" {
            return Self::from_point(&part("d")?, &[vec![4], part("x")?, part("y")?].concat());
        }
        let components = KeyPairComponents {
            public_key: PublicKeyComponents {
                n: part("n")?,
                e: part("e")?,
            },
            d: part("d")?,
            p: part("p")?,
            q: part("q")?,
            dP: part("dp")?,
            dQ: part("dq")?,
            qInv: part("qi")?,
        };
        RsaKeyPair::from_components(&components).ok().map(Self::Rsa)
    }
}

impl fmt::Debug for SigningKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SigningKey").field(&self.id).finish()
    }
}

fn encode(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(bytes)
}

fn failed(_: ring::error::Unspecified) -> Error {
    Error::new(ErrorKind::Token, "the assertion cannot be signed")
}

pub(super) fn nonce() -> Result<String> {
    let random = ring::rand::generate::<[u8; 24]>(&SystemRandom::new());
    Ok(encode(&random.map_err(failed)?.expose()))
}
