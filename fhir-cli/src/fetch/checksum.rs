//! The checksum that a registry publishes for a package.

use std::io::Read;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use fhir_core::unstable::json::Json;
use ring::digest::{self, Algorithm, Context};

/// The names in an `integrity`, strongest first.
static ALGORITHMS: [(&str, &Algorithm); 4] = [
    ("sha512-", &digest::SHA512),
    ("sha384-", &digest::SHA384),
    ("sha256-", &digest::SHA256),
    ("sha1-", &digest::SHA1_FOR_LEGACY_USE_ONLY),
];

pub struct Checksum {
    algorithm: &'static Algorithm,
    expected: String,
    is_hexadecimal: bool,
}

impl Checksum {
    /// The strongest in a version's `dist`: of npm's `integrity`, or else the `shasum` that FHIR's registries give.
    pub fn of(dist: &Json) -> Option<Self> {
        let words = || {
            dist.text("integrity")
                .unwrap_or_default()
                .split_whitespace()
        };
        let strong = ALGORITHMS.iter().find_map(|(name, algorithm)| {
            Some((
                *algorithm,
                words().find_map(|word| word.strip_prefix(name))?,
                false,
            ))
        });
        let shasum = dist.text("shasum").filter(|text| !text.is_empty());
        let (algorithm, expected, is_hexadecimal) =
            strong.or(shasum.map(|text| (&digest::SHA1_FOR_LEGACY_USE_ONLY, text, true)))?;
        let expected = if is_hexadecimal {
            expected.to_ascii_lowercase()
        } else {
            expected.to_owned()
        };
        Some(Self {
            algorithm,
            expected,
            is_hexadecimal,
        })
    }

    pub fn verify(&self, content: &mut impl Read) -> Result<(), String> {
        let (mut context, mut buffer) = (Context::new(self.algorithm), vec![0; 1 << 16]);
        loop {
            match content
                .read(&mut buffer)
                .map_err(|error| error.to_string())?
            {
                0 => break,
                size => context.update(&buffer[..size]),
            }
        }
        let digest = context.finish();
        let found = match self.is_hexadecimal {
            true => digest
                .as_ref()
                .iter()
                .map(|byte| format!("{byte:02x}"))
                .collect(),
            false => BASE64_STANDARD.encode(digest),
        };
        let mismatch = || {
            format!(
                "its checksum is {found}, and the registry says {:.100}",
                self.expected
            )
        };
        (found == self.expected).then_some(()).ok_or_else(mismatch)
    }
}
