//! From a signed JSON Web Token to its claims.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant as Deadline;

use axum::http::StatusCode;
use jsonwebtoken::crypto::{CryptoProvider, rust_crypto};
use jsonwebtoken::errors::ErrorKind;
use jsonwebtoken::{AlgorithmFamily, Extras, Header, Validation, get_current_timestamp};

use super::Smart;
use super::keys::{KeyRing, KeySet};
use crate::access::AccessToken;
use crate::failure::{Failure, Result};
use crate::json::quote;

const MAX_TOKEN_BYTES: usize = 32 << 10;
/// The four claims that name a caller are part of the key of its exports, and PostgreSQL indexes about 2,700 bytes.
const MAX_NAME_BYTES: usize = 600;
const MAX_REMEMBERED_BYTES: usize = 8 << 20;
/// How far the issuer's clock may be ahead, in seconds. A token never outlives its `exp`.
const SKEW: u64 = 30;

/// The library has no provider if a build turns on both of its own, and would then panic.
pub(super) fn choose_provider() {
    if CryptoProvider::try_get_default().is_none() {
        rust_crypto::DEFAULT_PROVIDER.install_default().ok();
    }
}

/// Tokens whose signatures need not be verified again.
#[derive(Default)]
pub(super) struct Verified(Mutex<Remembered>);

#[derive(Default)]
struct Remembered {
    /// Each with its `exp`.
    tokens: HashMap<String, (Arc<AccessToken>, u64)>,
    bytes: usize,
}

impl Verified {
    pub fn find(&self, text: &str) -> Option<Arc<AccessToken>> {
        let all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let (claims, expires) = all.tokens.get(text)?;
        (get_current_timestamp() < *expires).then(|| Arc::clone(claims))
    }

    fn add(&self, text: &str, claims: &Arc<AccessToken>, expires: u64) {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if all.bytes > MAX_REMEMBERED_BYTES {
            *all = Remembered::default();
        }
        all.bytes += text.len();
        all.tokens
            .insert(text.into(), (Arc::clone(claims), expires));
    }
}

fn refusal(reason: &str) -> Failure {
    Failure::invalid_token("unknown", format!("The access token {reason}"))
}

/// It may wait for the keys to be read.
pub(super) fn verify(settings: &Smart, ring: &KeyRing, text: &str) -> Result<Arc<AccessToken>> {
    if text.len() > MAX_TOKEN_BYTES {
        return Err(refusal(&format!("has more than {MAX_TOKEN_BYTES} bytes")));
    }
    let header = jsonwebtoken::decode_header(text).ok();
    let header = header
        .filter(|header| header.alg.family() != AlgorithmFamily::Hmac)
        .ok_or_else(|| refusal("is not a JWT that is signed with RSA, ECDSA or EdDSA"))?;
    let set = ring.usable(Deadline::now()).ok_or_else(|| {
        let message = "The keys of the tokens' issuer cannot be read";
        Failure::new(StatusCode::SERVICE_UNAVAILABLE, "transient", message)
    })?;
    if let Some(claims) = verify_with(settings, &set, &header, text)? {
        return Ok(claims);
    }
    let latest = Some(ring.latest(Deadline::now())).filter(|new| !Arc::ptr_eq(new, &set));
    latest
        .map_or(Ok(None), |set| verify_with(settings, &set, &header, text))?
        .ok_or_else(|| refusal("is not signed with a key of the issuer"))
}

/// `None` if none of the keys has signed it. A key that the token itself offers is never used.
fn verify_with(
    settings: &Smart,
    set: &KeySet,
    header: &Header,
    text: &str,
) -> Result<Option<Arc<AccessToken>>> {
    if let Some(claims) = set.verified.find(text) {
        return Ok(Some(claims));
    }
    let mut validation = Validation::new(header.alg);
    validation.set_required_spec_claims(&["exp", "iss", "aud"]);
    validation.set_issuer(&[&settings.issuer]);
    validation.set_audience(&[&settings.audience]);
    (validation.validate_nbf, validation.leeway) = (true, SKEW);
    validation.reject_tokens_expiring_in_less_than = SKEW + 1;
    for key in &set.keys {
        let is_other = header.kid.is_some() && key.id.is_some() && header.kid != key.id;
        if is_other || !key.algorithms.contains(&header.alg) {
            continue;
        }
        let error = match jsonwebtoken::decode::<Extras>(text, &key.public, &validation) {
            Ok(token) => {
                let claims = Arc::new(claims(&token.claims)?);
                let expires = claim::<f64>(token.claims.get("exp"), "exp")?.unwrap_or_default();
                set.verified.add(text, &claims, expires as u64);
                return Ok(Some(claims));
            }
            Err(error) => error,
        };
        return Err(match error.kind() {
            ErrorKind::InvalidSignature
            | ErrorKind::InvalidEcdsaKey
            | ErrorKind::InvalidEddsaKey
            | ErrorKind::InvalidRsaKey(_) => continue,
            ErrorKind::ExpiredSignature => {
                Failure::invalid_token("expired", "The access token has expired".into())
            }
            ErrorKind::ImmatureSignature => refusal("is not valid yet"),
            ErrorKind::InvalidIssuer => refusal("is from another issuer"),
            ErrorKind::InvalidAudience => refusal("is for another audience"),
            ErrorKind::MissingRequiredClaim(name) | ErrorKind::InvalidClaimFormat(name) => {
                refusal(&format!("has no usable claim {name}"))
            }
            _ => refusal("is malformed"),
        });
    }
    Ok(None)
}

fn claim<T>(found: jsonwebtoken::errors::Result<Option<T>>, name: &str) -> Result<Option<T>> {
    found.map_err(|_| refusal(&format!("has no usable claim {name}")))
}

fn claims(all: &Extras) -> Result<AccessToken> {
    if all.inner().contains_key("cnf") {
        return Err(refusal(
            "is bound to a key of its client (cnf), which this server cannot check",
        ));
    }
    let text = |name: &str| claim::<String>(all.get(name), name);
    let list = |name: &str| match all.get::<Vec<String>>(name) {
        Ok(list) => Ok(list),
        Err(_) => {
            Result::<_>::Ok(text(name)?.map(|all| all.split(' ').map(String::from).collect()))
        }
    };
    let naming = |name: &str| match text(name)? {
        Some(value) if quote(&value).len() > MAX_NAME_BYTES => Err(refusal(&format!(
            "has more than {MAX_NAME_BYTES} bytes of JSON in its claim {name}"
        ))),
        value => Ok(value),
    };
    Ok(AccessToken {
        issuer: text("iss")?.unwrap_or_default(),
        subject: naming("sub")?,
        client: naming("client_id")?.or(naming("azp")?),
        user: naming("fhirUser")?,
        patient: naming("patient")?,
        scopes: list("scope")?.or(list("scp")?).unwrap_or_default(),
    })
}
