//! Gets JSON text out of any deserializer.

use std::borrow::Cow;
use std::fmt;

use fhir_path::Numeral;
use serde_core::de::{
    Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor,
};

use crate::base::Limits;
use crate::format::json::write_string;

/// The name under which `serde_json` hands over a value's own text. Asking by name, and not through
/// `RawValue`, lets us go on where the deserializer turns out to be another one.
const RAW_VALUE: &str = "$serde_json::private::RawValue";
/// The key under which `serde_json` hands over a number's text when `arbitrary_precision` is on.
const NUMBER: &str = "$serde_json::private::Number";

pub(super) struct JsonText<'de> {
    pub(super) text: Cow<'de, str>,
    /// Whether the deserializer gave this text, and it was not put together here.
    pub(super) is_original: bool,
}

pub(super) fn json_text<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<JsonText<'de>, D::Error> {
    if !deserializer.is_human_readable() {
        return Ok(JsonText {
            text: String::deserialize(deserializer)?.into(),
            is_original: false,
        });
    }
    let mut transcript = Transcript {
        out: Vec::new(),
        original: None,
        depth: 0,
    };
    deserializer.deserialize_newtype_struct(RAW_VALUE, &mut transcript)?;
    Ok(match transcript.original {
        Some(text) => JsonText {
            text,
            is_original: true,
        },
        None => JsonText {
            text: String::from_utf8(transcript.out)
                .map_err(D::Error::custom)?
                .into(),
            is_original: false,
        },
    })
}

/// Writes down what a deserializer says, as JSON.
struct Transcript<'de> {
    out: Vec<u8>,
    original: Option<Cow<'de, str>>,
    depth: usize,
}

impl Transcript<'_> {
    fn put<E>(&mut self, text: impl fmt::Debug) -> Result<(), E> {
        self.out.extend_from_slice(format!("{text:?}").as_bytes());
        Ok(())
    }

    fn open<E: Error>(&mut self, bracket: u8) -> Result<(), E> {
        self.depth += 1;
        self.out.push(bracket);
        let limit = Limits::DEFAULT.depth;
        if self.depth > limit {
            Err(E::custom(format!(
                "nested more deeply than the limit of {limit} objects and arrays"
            )))
        } else {
            Ok(())
        }
    }

    fn close(&mut self, bracket: u8) {
        self.depth -= 1;
        self.out.pop_if(|last| *last == b',');
        self.out.push(bracket);
    }
}

impl<'de> DeserializeSeed<'de> for &mut Transcript<'de> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Transcript<'de> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("FHIR JSON")
    }

    fn visit_bool<E>(self, value: bool) -> Result<(), E> {
        self.put(value)
    }

    fn visit_i64<E>(self, value: i64) -> Result<(), E> {
        self.put(value)
    }

    fn visit_u64<E>(self, value: u64) -> Result<(), E> {
        self.put(value)
    }

    fn visit_i128<E>(self, value: i128) -> Result<(), E> {
        self.put(value)
    }

    fn visit_u128<E>(self, value: u128) -> Result<(), E> {
        self.put(value)
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<(), E> {
        if value.is_finite() {
            self.put(value)
        } else {
            Err(E::custom("a FHIR decimal must be finite"))
        }
    }

    fn visit_str<E>(self, text: &str) -> Result<(), E> {
        write_string(&mut self.out, text);
        Ok(())
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        self.put(format_args!("null"))
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        self.visit_unit()
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        self.open(b'[')?;
        while items.next_element_seed(&mut *self)?.is_some() {
            self.out.push(b',');
        }
        self.close(b']');
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        let mut next = members.next_key_seed(Text)?;
        match next.as_deref() {
            Some(RAW_VALUE) if self.depth == 0 => {
                return members
                    .next_value_seed(Text)
                    .map(|text| self.original = Some(text));
            }
            Some(NUMBER) => {
                let text = members.next_value_seed(Text)?;
                return Numeral::parse(&text)
                    .ok_or_else(|| A::Error::custom("not a number"))
                    .and_then(|_| self.put(format_args!("{text}")));
            }
            _ => self.open(b'{')?,
        }
        while let Some(key) = next {
            write_string(&mut self.out, &key);
            self.out.push(b':');
            members.next_value_seed(&mut *self)?;
            self.out.push(b',');
            next = members.next_key_seed(Text)?;
        }
        self.close(b'}');
        Ok(())
    }
}

/// A string, borrowed if it can be.
struct Text;

impl<'de> DeserializeSeed<'de> for Text {
    type Value = Cow<'de, str>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<'de> Visitor<'de> for Text {
    type Value = Cow<'de, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Self::Value, E> {
        Ok(text.into())
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(text.to_owned().into())
    }

    fn visit_string<E>(self, text: String) -> Result<Self::Value, E> {
        Ok(text.into())
    }
}
