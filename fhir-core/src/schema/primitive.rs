//! The schema of each primitive's value.
//!
//! The patterns keep to what ECMA 262 and other dialects read alike. They spell out white space,
//! because FHIR's is ASCII and `\s` is not.

use crate::format::json::Json;
use crate::model::{Formats, JsonType, PrimitiveKind};

const NOT_SPACE: &str = r"[^ \t-\r]";
const YEAR: &str = "([0-9]{3}[1-9]|[0-9]{2}[1-9]0|[0-9][1-9]00|[1-9]000)";
const MONTH: &str = "(0[1-9]|1[0-2])";
/// The days that every year has.
const MONTH_AND_DAY: &str =
    "((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)";
const MULTIPLE_OF_4: &str = "(0[48]|[2468][048]|[13579][26])";
const OFFSET: &str = "(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))";

pub(super) fn schema(kind: PrimitiveKind, formats: Formats) -> Json {
    let of_type = |name: &str| Json::object().with("type", name);
    let integer = |least: i32| {
        let number = |number: i32| Json::Number(number.to_string().into());
        of_type("integer")
            .with("minimum", number(least))
            .with("maximum", number(i32::MAX))
    };
    match (kind, kind.json()) {
        (PrimitiveKind::Integer, _) => integer(i32::MIN),
        (PrimitiveKind::UnsignedInt, _) => integer(0),
        (PrimitiveKind::PositiveInt, _) => integer(1),
        (_, JsonType::Number) => of_type("number"),
        (_, JsonType::Boolean) => of_type("boolean"),
        (_, JsonType::String) => {
            let pattern = pattern(kind, formats).map(|pattern| format!("^{pattern}$"));
            of_type("string")
                .with("minLength", 1)
                .with("pattern", pattern)
        }
    }
}

fn pattern(kind: PrimitiveKind, formats: Formats) -> Option<String> {
    let fraction = if formats.limits_fraction_digits {
        "{1,9}"
    } else {
        "+"
    };
    let time = format!(r"([01][0-9]|2[0-3]):[0-5][0-9]:([0-5][0-9]|60)(\.[0-9]{fraction})?");
    let day =
        format!("({YEAR}-{MONTH_AND_DAY}|([0-9]{{2}}{MULTIPLE_OF_4}|{MULTIPLE_OF_4}00)-02-29)");
    Some(match kind {
        PrimitiveKind::Uri | PrimitiveKind::Url | PrimitiveKind::Canonical => {
            format!("{NOT_SPACE}+")
        }
        PrimitiveKind::Code => format!("{NOT_SPACE}+( {NOT_SPACE}+)*"),
        PrimitiveKind::Id => "[A-Za-z0-9.-]{1,64}".to_owned(),
        PrimitiveKind::Oid => r"urn:oid:[0-2](\.(0|[1-9][0-9]*))+".to_owned(),
        PrimitiveKind::Uuid => "urn:uuid:[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}".to_owned(),
        PrimitiveKind::Integer64 => "(0|[+-]?[1-9][0-9]{0,18})".to_owned(),
        // A repeated group would overflow the stack of some regex engines on a large attachment.
        PrimitiveKind::Base64Binary if formats.allows_space_in_base64 => {
            r"[A-Za-z0-9+/ \t-\r]+(=[ \t-\r]*){0,2}".to_owned()
        }
        PrimitiveKind::Base64Binary => "[A-Za-z0-9+/]+={0,2}".to_owned(),
        PrimitiveKind::Date => format!("({YEAR}(-{MONTH})?|{day})"),
        PrimitiveKind::DateTime => format!("({YEAR}(-{MONTH})?|{day}(T{time}{OFFSET})?)"),
        PrimitiveKind::Instant => format!("{day}T{time}{OFFSET}"),
        PrimitiveKind::Time => time,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use regex_lite::Regex;

    use super::*;

    /// Each pattern agrees with the validator on good values and on every one-character change to
    /// them, except where the schema says that it cannot.
    #[test]
    fn patterns_agree_with_the_validator() {
        let samples = [
            (PrimitiveKind::Uri, "urn:a"),
            (PrimitiveKind::Code, "a b"),
            (PrimitiveKind::Id, "a-1.B"),
            (PrimitiveKind::Oid, "urn:oid:1.20.0"),
            (
                PrimitiveKind::Uuid,
                "urn:uuid:c757873d-ec9a-4326-a141-556f43239520",
            ),
            (PrimitiveKind::Integer64, "-10"),
            (PrimitiveKind::Date, "1000-01-31"),
            (PrimitiveKind::Date, "2001-10-30"),
            (PrimitiveKind::Date, "2000-02-29"),
            (PrimitiveKind::Date, "1904-02-29"),
            (PrimitiveKind::Date, "2012-02-29"),
            (PrimitiveKind::DateTime, "2001-10"),
            (
                PrimitiveKind::DateTime,
                "2001-12-20T23:59:60.123456789+14:00",
            ),
            (PrimitiveKind::Instant, "2001-12-20T00:00:00Z"),
            (PrimitiveKind::Time, "10:50:50.0"),
        ];
        let loosest = Formats {
            limits_fraction_digits: false,
            allows_space_in_base64: true,
            ..Formats::STRICTEST
        };
        for ((kind, sample), formats) in samples
            .into_iter()
            .flat_map(|sample| [(sample, Formats::STRICTEST), (sample, loosest)])
        {
            let regex = Regex::new(&format!("^{}$", pattern(kind, formats).unwrap())).unwrap();
            assert!(regex.is_match(sample), "{sample}");
            for at in 0..sample.len() {
                for (new, kept) in "0123469aZ-+:. \t\u{a0}"
                    .chars()
                    .flat_map(|new| [(new, at), (new, at + 1)])
                {
                    let text = format!("{}{new}{}", &sample[..at], &sample[kept..]);
                    assert_eq!(
                        regex.is_match(&text),
                        kind.check(&text, formats).is_ok(),
                        "{kind:?} {text:?}"
                    );
                }
            }
        }
    }
}
