//! `Serialize`, over the tables.

use serde_core::ser::{Error, Serialize, SerializeMap, SerializeSeq, Serializer};
use serde_json::value::RawValue;

use crate::format::json::{self, Arrays, is_literal, needs_companion};
use crate::model::{Field, FieldInfo, JsonType, Node, PrimitiveKind};

/// Serializes a value that stands by itself.
pub fn serialize_node<S: Serializer>(node: Node<'_>, serializer: S) -> Result<S::Ok, S::Error> {
    if node.ty().primitive().is_some() && (node.present() != 0 || !node.has_value()) {
        return Err(S::Error::custom(
            "a FHIR primitive by itself is only its value: one with an id, extensions or no value must be within a FHIR element",
        ));
    }
    match node.text() {
        _ if serializer.is_human_readable() => NodeAsMap(node).serialize(serializer),
        Some(text) => serializer.serialize_str(&text),
        None => serializer.serialize_str(&json::to_json(node)),
    }
}

/// Whether `S` is `serde_json`'s or wraps it. Any other format would show a `RawValue` as a struct.
fn takes_raw_json<S>() -> bool {
    std::any::type_name::<S>().contains("serde_json::")
}

/// A resource or an element as a map, and a primitive as its value or `null`.
struct NodeAsMap<'a>(Node<'a>);

impl Serialize for NodeAsMap<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Some(kind) = self.0.ty().primitive() else {
            return Object(self.0).serialize(serializer);
        };
        match self.0.text() {
            None => serializer.serialize_unit(),
            Some(text) if !is_literal(kind, &text) => serializer.serialize_str(&text),
            Some(text) if kind.json() == JsonType::Boolean => {
                serializer.serialize_bool(text == "true")
            }
            Some(text) => number(kind, &text, serializer),
        }
    }
}

fn number<S: Serializer>(
    kind: PrimitiveKind,
    text: &str,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    match text.parse::<i64>() {
        Ok(whole) if text != "-0" => serializer.serialize_i64(whole),
        _ if takes_raw_json::<S>() => serde_json::from_str::<&RawValue>(text)
            .map_err(S::Error::custom)?
            .serialize(serializer),
        _ => match text.parse::<f64>() {
            Ok(near) if near.is_finite() => serializer.serialize_f64(near),
            _ => Err(S::Error::custom(format!(
                "a {} is too large for this format's numbers",
                kind.name()
            ))),
        },
    }
}

/// A value's fields as a map. For a primitive that is its `_name` object.
struct Object<'a>(Node<'a>);

impl Serialize for Object<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some(other) = self.0.other() {
            return Unknown(serde_json::from_str(other.json()).map_err(S::Error::custom)?)
                .serialize(serializer);
        }
        let mut map = serializer.serialize_map(None)?;
        if self.0.ty().is_resource() {
            map.serialize_entry("resourceType", self.0.ty().name())?;
        }
        for (info, field) in self.0.fields() {
            members(&mut map, info, field)?;
        }
        map.end()
    }
}

pub(super) fn members<M: SerializeMap>(
    map: &mut M,
    info: &FieldInfo,
    field: &dyn Field,
) -> Result<(), M::Error> {
    let Some(first) = field.get(0) else {
        return Ok(());
    };
    let key = info.variant_of(first.ty()).key;
    if !info.repeats() && !needs_companion(first) {
        return map.serialize_entry(key, &NodeAsMap(first));
    }
    let (repeats, arrays) = (info.repeats(), Arrays::of(field, info.repeats()));
    if arrays.values > 0 {
        map.serialize_entry(
            key,
            &Values {
                field,
                repeats,
                length: arrays.values,
                companions: false,
            },
        )?;
    }
    if arrays.companions > 0 {
        map.serialize_entry(
            &*format!("_{key}"),
            &Values {
                field,
                repeats,
                length: arrays.companions,
                companions: true,
            },
        )?;
    }
    Ok(())
}

/// What stands under `name`, or under `_name`.
struct Values<'a> {
    field: &'a dyn Field,
    repeats: bool,
    length: usize,
    companions: bool,
}

impl Serialize for Values<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let (false, Some(only)) = (self.repeats, self.field.get(0)) {
            return if self.companions {
                Object(only).serialize(serializer)
            } else {
                NodeAsMap(only).serialize(serializer)
            };
        }
        let mut items = serializer.serialize_seq(Some(self.length))?;
        for item in self.field.iter().take(self.length) {
            match self.companions {
                false => items.serialize_element(&NodeAsMap(item))?,
                true if needs_companion(item) => items.serialize_element(&Object(item))?,
                true => items.serialize_element(&())?,
            }
        }
        items.end()
    }
}

/// The JSON of a resource of an unknown type.
struct Unknown<'a>(&'a RawValue);

impl Serialize for Unknown<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // `flatten` takes only a map, and its serializer's name holds that of the one that it wraps.
        if takes_raw_json::<S>() && !std::any::type_name::<S>().contains("FlatMap") {
            return self.0.serialize(serializer);
        }
        let text = self.0.get();
        match text.as_bytes().first() {
            Some(b'{') => {
                let members: std::collections::BTreeMap<String, &RawValue> =
                    serde_json::from_str(text).map_err(S::Error::custom)?;
                serializer.collect_map(
                    members
                        .into_iter()
                        .map(|(key, value)| (key, Unknown(value))),
                )
            }
            Some(b'[') => {
                let items: Vec<&RawValue> = serde_json::from_str(text).map_err(S::Error::custom)?;
                serializer.collect_seq(items.into_iter().map(Unknown))
            }
            Some(b'"') => serializer
                .serialize_str(&serde_json::from_str::<String>(text).map_err(S::Error::custom)?),
            Some(b't' | b'f') => serializer.serialize_bool(text == "true"),
            Some(b'n') => serializer.serialize_unit(),
            _ => number(PrimitiveKind::Decimal, text, serializer),
        }
    }
}
