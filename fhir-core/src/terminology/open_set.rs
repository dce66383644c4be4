//! Value sets that have no list of codes, and are checked by form.

use fhir_path::{UCUM, ucum};

use super::{language, media_type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OpenSet {
    Colours,
    Countries,
    Currencies,
    Jurisdictions,
    Languages,
    MediaTypes,
    TimeZones,
    Units,
}

impl OpenSet {
    pub fn find(url: &str) -> Option<Self> {
        let url = crate::base::unversioned(url);
        Some(
            match url
                .strip_prefix("http://hl7.org/fhir/ValueSet/")
                .unwrap_or(url)
            {
                "color-codes" => Self::Colours,
                "country" => Self::Countries,
                "currencies" => Self::Currencies,
                "jurisdiction" => Self::Jurisdictions,
                "all-languages" | "languages" => Self::Languages,
                "mimetypes"
                | "supplemented-mimetypes"
                | "http://www.rfc-editor.org/bcp/bcp13.txt" => Self::MediaTypes,
                "timezones" => Self::TimeZones,
                "ucum-units" => Self::Units,
                _ => return None,
            },
        )
    }

    /// The set of all the codes of a system that a grammar defines.
    pub fn of_system(url: &str) -> Option<Self> {
        let grammars = [Self::Units, Self::Languages, Self::MediaTypes];
        grammars.into_iter().find(|set| set.systems() == [url])
    }

    pub fn systems(self) -> &'static [&'static str] {
        match self {
            Self::Colours => &[
                "http://hl7.org/fhir/color-names",
                "http://hl7.org/fhir/color-rgb",
            ],
            Self::Countries => &["urn:iso:std:iso:3166"],
            Self::Currencies => &["urn:iso:std:iso:4217"],
            Self::Jurisdictions => &[
                "urn:iso:std:iso:3166",
                "urn:iso:std:iso:3166:-2",
                "http://unstats.un.org/unsd/methods/m49/m49.htm",
            ],
            Self::Languages => &["urn:ietf:bcp:47"],
            Self::MediaTypes => &["urn:ietf:bcp:13"],
            Self::TimeZones => &["https://www.iana.org/time-zones"],
            Self::Units => &[UCUM],
        }
    }

    /// Whether the code has the set's form, and the system, if one is given, is the set's.
    pub fn admits(self, system: Option<&str>, code: &str) -> bool {
        let all = |test: fn(&u8) -> bool| !code.is_empty() && code.as_bytes().iter().all(test);
        let has_form = match self {
            Self::Colours => match code.strip_prefix('#') {
                Some(digits) => {
                    digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
                }
                None => all(u8::is_ascii_alphabetic),
            },
            Self::Countries => {
                (matches!(code.len(), 2 | 3) && all(u8::is_ascii_uppercase))
                    || (code.len() == 3 && all(u8::is_ascii_digit))
            }
            Self::Currencies => code.len() == 3 && all(u8::is_ascii_uppercase),
            Self::Jurisdictions => {
                let (country, part) = code.split_once('-').unwrap_or((code, "0"));
                Self::Countries.admits(None, country)
                    && matches!(part.len(), 1..=3)
                    && part.bytes().all(|byte| byte.is_ascii_alphanumeric())
            }
            Self::Languages => language::is_tag(code),
            Self::MediaTypes => media_type::is_media_type(code),
            Self::TimeZones => {
                code.starts_with(|first: char| first.is_ascii_uppercase())
                    && all(|byte| byte.is_ascii_alphanumeric() || b"/_+-".contains(byte))
            }
            Self::Units => ucum::check(code).is_ok(),
        };
        has_form && system.is_none_or(|system| self.systems().contains(&system))
    }

    /// What a code must be, with the fix for `found` if a common slip explains it.
    pub fn expectation(self, found: &str) -> String {
        let form = match self {
            Self::Colours => "the name of a CSS colour, or #RRGGBB",
            Self::Countries => "a country code of ISO 3166, such as NL",
            Self::Currencies => "a currency code of ISO 4217, such as USD",
            Self::Jurisdictions => "a code of ISO 3166 or M49, such as NL, US-CA or 001",
            Self::Languages => "a language tag of BCP 47, such as en or en-US",
            Self::MediaTypes => "a MIME type, such as text/plain or application/pdf",
            Self::TimeZones => "a time zone of IANA, such as Europe/Paris",
            Self::Units => "a unit of UCUM, such as mg/dL",
        };
        if self == Self::Units
            && let Some(unit) = ucum::suggest(found)
        {
            return format!("must be a unit of UCUM (did you mean \"{unit}\"?)");
        }
        let fix = if self.admits(None, found) {
            ""
        } else if self.admits(None, &found.replace('_', "-")) {
            ": write \"-\" for \"_\""
        } else if self != Self::Units && self.admits(None, &found.to_ascii_uppercase()) {
            ": write it in capitals"
        } else {
            ""
        };
        format!("must be {form}{fix}")
    }
}
