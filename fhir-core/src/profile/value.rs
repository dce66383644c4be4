//! Fixed values and patterns: read against their type, and compared with data.

use std::sync::Arc;

use super::definition::Pattern;
use crate::format::json::Json;
use crate::model::{FieldInfo, JsonType, Node, Type};
use crate::terminology::whole_match;

/// A value that a profile states. A decimal is its text, so `1.0` is not `1.00`.
#[derive(Clone)]
pub struct StatedValue {
    pub ty: &'static Type,
    pub text: Option<Box<str>>,
    pub fields: Vec<(&'static FieldInfo, Vec<StatedValue>)>,
}

impl StatedValue {
    pub fn empty(ty: &'static Type) -> Self {
        Self {
            ty,
            text: None,
            fields: Vec::new(),
        }
    }

    /// Reads `json`, and for a primitive the `_name` object beside it.
    pub fn read(
        ty: &'static Type,
        json: Option<&Json>,
        extras: Option<&Json>,
    ) -> Result<Self, String> {
        fn given(json: Option<&Json>) -> Option<&Json> {
            json.filter(|json| **json != Json::Null)
        }
        let mut value = Self::empty(ty);
        let wrong = || format!("is not a value of type {}", ty.name());
        let object = match ty.primitive() {
            Some(_) => {
                value.text = given(json)
                    .map(|json| json.scalar().map(Box::from).ok_or_else(wrong))
                    .transpose()?;
                if value
                    .text
                    .as_deref()
                    .is_some_and(|text| !has_json_form(ty, text))
                {
                    return Err(wrong());
                }
                given(extras)
            }
            None => json,
        };
        let Some(object) = object else {
            return if value.text.is_some() {
                Ok(value)
            } else {
                Err(wrong())
            };
        };
        let Json::Object(members) = object else {
            return Err(wrong());
        };
        for (key, _) in members {
            let name = key.strip_prefix('_').unwrap_or(key);
            if name != key && object.get(name).is_some() {
                continue;
            }
            let (field, ty) = by_key(ty, name)
                .ok_or_else(|| format!("has \"{key}\", which {} lacks", ty.name()))?;
            let (json, extras) = (object.get(name), object.get(&format!("_{name}")));
            let values = if field.repeats() {
                let (items, extras) = (object.list(name), object.list(&format!("_{name}")));
                if items.is_empty() && extras.is_empty() {
                    return Err(format!("must have an array of values in \"{key}\""));
                }
                let indices = 0..items.len().max(extras.len());
                indices
                    .map(|index| Self::read(ty, items.get(index), extras.get(index)))
                    .collect::<Result<_, _>>()?
            } else {
                vec![Self::read(ty, json, extras)?]
            };
            value.fields.push((field, values));
        }
        value.fields.sort_by_key(|(field, _)| field.index);
        Ok(value)
    }

    /// The JSON of the value, and that of its `_name` object.
    pub fn to_json(&self) -> (Json, Json) {
        let mut object = Json::object();
        for (field, values) in &self.fields {
            let Some(first) = values.first() else {
                continue;
            };
            let key = field.variant_of(first.ty).key;
            if field.repeats() {
                let (items, extras): (Vec<_>, Vec<_>) = values.iter().map(Self::to_json).unzip();
                let unless_null = |items: Vec<Json>| {
                    items
                        .iter()
                        .any(|item| *item != Json::Null)
                        .then_some(Json::Array(items))
                };
                object.set(key, unless_null(items));
                object.set(format!("_{key}"), unless_null(extras));
            } else {
                first.write(key, &mut object);
            }
        }
        let Some(kind) = self.ty.primitive() else {
            return (object, Json::Null);
        };
        let value = match (self.text.clone(), kind.json()) {
            (None, _) => Json::Null,
            (Some(text), JsonType::Boolean) => Json::Bool(&*text == "true"),
            (Some(text), JsonType::Number) => Json::Number(text),
            (Some(text), JsonType::String) => Json::String(text),
        };
        (value, (!self.fields.is_empty()).then_some(object).into())
    }

    /// Sets `key`, and `_key` if need be, in an object.
    pub fn write(&self, key: &str, object: &mut Json) {
        let (value, extras) = self.to_json();
        object.set(key, value);
        object.set(format!("_{key}"), extras);
    }

    /// The value for a message.
    pub fn shown(&self) -> String {
        let text = self.to_json().0.to_string();
        match text.char_indices().nth(300) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None => text,
        }
    }

    pub fn all(&self, name: &str) -> &[Self] {
        let field = self.fields.iter().find(|(field, _)| field.name == name);
        field.map_or(&[], |(_, values)| values)
    }

    pub fn get_str(&self, name: &str) -> Option<&str> {
        self.all(name).first()?.text.as_deref()
    }

    /// Whether `node` has all that this value has. Each item of a list here must match some item there.
    pub fn is_pattern_of(&self, node: Node<'_>) -> bool {
        (self.text.is_none() || self.has_text_of(node))
            && self.fields.iter().all(|(field, values)| {
                let Some(there) = field_in(node.ty(), self.ty, field) else {
                    return false;
                };
                let matches = |value: &Self, child: Node<'_>| {
                    (!field.choice || value.ty == child.ty()) && value.is_pattern_of(child)
                };
                values.iter().all(|value| {
                    node.children(there.index)
                        .any(|child| matches(value, child))
                })
            })
    }

    /// Whether `node` has what this value has, in order, and nothing more but element ids.
    pub fn equals(&self, node: Node<'_>) -> bool {
        let stated =
            |name: &str| name == "id" || self.fields.iter().any(|(field, _)| field.name == name);
        self.has_text_of(node)
            && node.fields().all(|(field, _)| stated(field.name))
            && self.fields.iter().all(|(field, values)| {
                let Some(there) = field_in(node.ty(), self.ty, field) else {
                    return false;
                };
                let children = node.field(there.index);
                let same = |(value, child): (&Self, Node<'_>)| {
                    (!field.choice || value.ty == child.ty()) && value.equals(child)
                };
                children.count() == values.len() && values.iter().zip(children.iter()).all(same)
            })
    }

    pub fn has_text_of(&self, node: Node<'_>) -> bool {
        self.text.as_deref() == node.text().as_deref()
    }

    /// Whether whatever matches `other`, as a pattern, matches this one too.
    pub fn is_implied_by(&self, other: &Self) -> bool {
        self.ty == other.ty
            && (self.text.is_none() || self.text == other.text)
            && self.fields.iter().all(|(field, values)| {
                values.iter().all(|value| {
                    other
                        .all(field.name)
                        .iter()
                        .any(|there| value.is_implied_by(there))
                })
            })
    }

    /// Makes this the pattern that asks for both. `false` if nothing can match both.
    pub fn merge(&mut self, other: &Self) -> bool {
        if self.ty != other.ty
            || (self.text.is_some() && other.text.is_some() && self.text != other.text)
        {
            return false;
        }
        self.text = self.text.take().or_else(|| other.text.clone());
        other
            .fields
            .iter()
            .all(|(field, values)| values.iter().all(|value| self.add(field, value)))
    }

    /// Asks for one more value in a field. `false` if it contradicts what is there.
    pub fn add(&mut self, field: &'static FieldInfo, value: &Self) -> bool {
        let Some((_, values)) = self
            .fields
            .iter_mut()
            .find(|(there, _)| there.index == field.index)
        else {
            let at = self
                .fields
                .partition_point(|(there, _)| there.index < field.index);
            self.fields.insert(at, (field, vec![value.clone()]));
            return true;
        };
        if !field.repeats() {
            return values.iter_mut().all(|there| there.merge(value));
        }
        if !values.iter().any(|there| value.is_implied_by(there)) {
            values.retain(|there| !there.is_implied_by(value));
            values.push(value.clone());
        }
        true
    }
}

impl PartialEq for StatedValue {
    fn eq(&self, other: &Self) -> bool {
        self.ty == other.ty
            && self.text == other.text
            && self.fields.len() == other.fields.len()
            && self
                .fields
                .iter()
                .zip(&other.fields)
                .all(|(a, b)| a.0.index == b.0.index && a.1 == b.1)
    }
}

/// Whether `text` can be written as the JSON number or boolean that its type is.
fn has_json_form(ty: &Type, text: &str) -> bool {
    match ty.name() {
        "boolean" => matches!(text, "true" | "false"),
        "decimal" => fhir_path::Numeral::parse(text).is_some(),
        "integer" | "positiveInt" | "unsignedInt" | "integer64" => text.parse::<i64>().is_ok(),
        _ => true,
    }
}

/// The field and the type that a JSON key stands for.
pub fn by_key(ty: &'static Type, key: &str) -> Option<(&'static FieldInfo, &'static Type)> {
    let mut fields = ty
        .fields()
        .iter()
        .filter(|field| key.starts_with(field.name));
    fields.find_map(|field| {
        Some((
            field,
            field.variants.iter().find(|variant| variant.key == key)?.ty,
        ))
    })
}

/// The field of `ty` that stands for `field` of `owner`. A rule about `Quantity` also meets an `Age`.
#[inline]
pub fn field_in(
    ty: &'static Type,
    owner: &Type,
    field: &'static FieldInfo,
) -> Option<&'static FieldInfo> {
    if ty == owner {
        Some(field)
    } else {
        ty.field(field.name)
    }
}

impl Pattern {
    pub fn new(text: &str) -> Arc<Self> {
        Arc::new(Self {
            text: text.to_owned(),
            regex: whole_match(text).ok(),
            cost: fhir_path::regex_cost(text),
        })
    }
}
