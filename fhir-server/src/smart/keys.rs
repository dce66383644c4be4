//! The issuer's public keys, kept up to date.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use fhir_core::unstable::json::Json;
use jsonwebtoken::{Algorithm, AlgorithmFamily, DecodingKey, DecodingKeyKind};

use super::Jwks;
use super::token::Verified;
use crate::failure::quoted;

/// After this the keys are read again, so that one that is withdrawn stops working.
const FRESH: Duration = Duration::from_secs(300);
/// For so long they are still used while they cannot be read.
const USABLE: Duration = Duration::from_secs(3600);
/// The least time between two readings, which anyone can ask for with a made-up key id.
const PAUSE: Duration = Duration::from_secs(10);
const MIN_RSA_BITS: usize = 2048;

pub(super) struct Key {
    pub id: Option<String>,
    /// The only ones that it verifies with, whatever a token asks for.
    pub algorithms: Vec<Algorithm>,
    pub public: DecodingKey,
}

impl Key {
    /// An error says why it cannot verify tokens.
    fn parse(jwk: &Json) -> Result<Self, &'static str> {
        let part = |name| jwk.text(name).ok_or("a part of it is missing");
        if jwk.get("d").is_some() {
            return Err("it is a private key");
        } else if jwk.text("use").is_some_and(|purpose| purpose != "sig")
            || (jwk.get("key_ops").is_some() && !jwk.texts("key_ops").any(|one| one == "verify"))
        {
            return Err("it is not for signatures");
        }
        let curve =
            || Ok::<_, &'static str>(DecodingKey::from_ec_components(part("x")?, part("y")?));
        let (public, algorithms): (_, &[Algorithm]) = match (part("kty")?, jwk.text("crv")) {
            ("RSA", _) => (
                DecodingKey::from_rsa_components(part("n")?, part("e")?),
                AlgorithmFamily::Rsa.algorithms(),
            ),
            ("EC", Some("P-256")) => (curve()?, &[Algorithm::ES256]),
            ("EC", Some("P-384")) => (curve()?, &[Algorithm::ES384]),
            ("OKP", Some("Ed25519")) => (
                DecodingKey::from_ed_components(part("x")?),
                &[Algorithm::EdDSA],
            ),
            _ => return Err("it is not a public key of RSA, P-256, P-384 or Ed25519"),
        };
        let public = public.map_err(|_| "a part of it is not base64url")?;
        match (public.kind(), algorithms) {
            (DecodingKeyKind::RsaModulusExponent { n, .. }, _) if bits(n) < MIN_RSA_BITS => {
                return Err("it has fewer than 2048 bits");
            }
            (DecodingKeyKind::SecretOrDer(point), [algorithm])
                if !matches!(
                    (algorithm, point.len()),
                    (Algorithm::ES256, 65) | (Algorithm::ES384, 97) | (Algorithm::EdDSA, 32)
                ) =>
            {
                return Err("it has the wrong length for its curve");
            }
            _ => {}
        }
        let mut algorithms = algorithms.to_vec();
        if let Some(name) = jwk.text("alg") {
            algorithms.retain(|one| name.parse().is_ok_and(|named: Algorithm| named == *one));
        }
        if algorithms.is_empty() {
            return Err("its alg is not a signature of its type");
        }
        Ok(Self {
            id: jwk.text("kid").map(String::from),
            algorithms,
            public,
        })
    }
}

fn bits(number: &[u8]) -> usize {
    let first = number.iter().position(|byte| *byte != 0);
    first.map_or(0, |at| {
        8 * (number.len() - at) - number[at].leading_zeros() as usize
    })
}

/// The keys as they were at one reading.
pub(super) struct KeySet {
    pub keys: Vec<Key>,
    /// The tokens that these keys have verified.
    pub verified: Verified,
    /// Why each of the other keys is not used.
    unused: Vec<String>,
    read: Instant,
}

impl KeySet {
    fn read(source: &Jwks, now: Instant) -> Result<Self, String> {
        let failed = |cause| format!("cannot use the keys in {}: {cause}", source.name());
        let text = source.read().map_err(failed)?;
        let json = Json::parse(text.trim_start_matches('\u{feff}'));
        let json = json.map_err(|error| failed(error.to_string()))?;
        let Some(Json::Array(all)) = json.get("keys") else {
            return Err(failed(
                "it must be a JSON object with the array \"keys\"".into(),
            ));
        };
        let (mut keys, mut unused) = (Vec::new(), Vec::new());
        for (index, jwk) in all.iter().enumerate() {
            match Key::parse(jwk) {
                Ok(key) => keys.push(key),
                Err(reason) => {
                    let name = jwk.text("kid").map_or(format!("at index {index}"), quoted);
                    unused.push(format!("the key {name} is not used: {reason}"));
                }
            }
        }
        Ok(Self {
            keys,
            verified: Verified::default(),
            unused,
            read: now,
        })
    }

    fn age(&self, now: Instant) -> Duration {
        now.saturating_duration_since(self.read)
    }
}

pub(super) struct KeyRing {
    source: Jwks,
    current: Mutex<Arc<KeySet>>,
    /// When the keys may next be read. It is held while they are.
    next_reading: Mutex<Instant>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl KeyRing {
    pub fn open(source: &Jwks) -> Result<Self, String> {
        let now = Instant::now();
        let set = KeySet::read(source, now)?;
        if set.keys.is_empty() {
            let lines = [format!("{} has no usable key", source.name())];
            return Err([&lines[..], &set.unused].concat().join("; "));
        }
        set.unused.iter().for_each(|line| log::warn!("{line}"));
        Ok(Self {
            source: source.clone(),
            current: Mutex::new(Arc::new(set)),
            next_reading: Mutex::new(now),
        })
    }

    fn current(&self) -> Arc<KeySet> {
        Arc::clone(&lock(&self.current))
    }

    /// Never waits.
    pub fn if_fresh(&self, now: Instant) -> Option<Arc<KeySet>> {
        Some(self.current()).filter(|set| set.age(now) < FRESH)
    }

    /// The keys, read again if it is time. `None` if they have been unreadable for too long.
    pub fn usable(&self, now: Instant) -> Option<Arc<KeySet>> {
        match self.current().age(now) {
            age if age >= USABLE => self.read_again(lock(&self.next_reading), now),
            age if age >= FRESH => {
                // While one request reads them, the others go on with the old ones.
                if let Ok(next_reading) = self.next_reading.try_lock() {
                    self.read_again(next_reading, now);
                }
            }
            _ => {}
        }
        Some(self.current()).filter(|set| set.age(now) < USABLE)
    }

    /// The keys for a token that none of the known ones has signed.
    pub fn latest(&self, now: Instant) -> Arc<KeySet> {
        self.read_again(lock(&self.next_reading), now);
        self.current()
    }

    fn read_again(&self, mut next_reading: MutexGuard<'_, Instant>, now: Instant) {
        if now < *next_reading {
            return;
        }
        let started = Instant::now();
        match KeySet::read(&self.source, now) {
            Ok(set) => {
                if set.unused != self.current().unused {
                    set.unused.iter().for_each(|line| log::warn!("{line}"));
                }
                *lock(&self.current) = Arc::new(set);
            }
            Err(reason) => log::warn!("{reason}"),
        }
        *next_reading = now + started.elapsed() + PAUSE;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key_set(id: &str) -> String {
        let x = "A".repeat(43);
        format!(r#"{{"keys":[{{"kty":"OKP","crv":"Ed25519","kid":"{id}","x":"{x}"}}]}}"#)
    }

    #[test]
    fn keys_are_read_again_in_time_and_outlast_a_failure_for_an_hour() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("keys.json");
        std::fs::write(&path, key_set("old")).unwrap();
        let (ring, start) = (KeyRing::open(&Jwks::file(&path)).unwrap(), Instant::now());
        let id_after = |time| ring.usable(start + time)?.keys[0].id.clone();
        std::fs::write(&path, key_set("new")).unwrap();
        assert_eq!(id_after(FRESH / 2).as_deref(), Some("old"));
        assert_eq!(id_after(FRESH).as_deref(), Some("new"));
        std::fs::write(&path, "{").unwrap();
        assert_eq!(id_after(USABLE).as_deref(), Some("new"));
        assert_eq!(id_after(USABLE + FRESH), None);
        std::fs::write(&path, key_set("mended")).unwrap();
        assert_eq!(id_after(USABLE + FRESH + PAUSE / 2), None);
        assert_eq!(id_after(USABLE + 2 * FRESH).as_deref(), Some("mended"));
    }
}
