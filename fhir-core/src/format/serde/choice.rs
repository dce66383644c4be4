//! A choice that stands by itself is an object with one member, such as `valueQuantity`.

use serde_core::de::{Deserializer, Error};
use serde_core::ser::{SerializeMap, Serializer};

use super::deserialize::refusal;
use super::transcode::json_text;
use crate::format::json;
use crate::model::{Content, Element, Field, Kind, Layout, NodeMut, Spec, Type, Value};

static CHOICE: Type = Type::new(Spec {
    name: "Choice",
    kind: Kind::Element,
    fields: "",
    extras: &[],
    parent: None,
    release: None,
    blank: None,
});

struct ChoiceObject<T>(Option<T>);

impl<T: Value> Element for ChoiceObject<T> {
    fn field(&self, _: usize) -> &dyn Field {
        &self.0
    }

    fn field_mut(&mut self, _: usize) -> Option<&mut dyn Field> {
        Some(&mut self.0)
    }

    fn present(&self) -> u128 {
        self.0.is_some().into()
    }
}

fn layout_of(content: Content) -> &'static Layout {
    match content {
        Content::Choice(choice) => choice.as_only_field(),
        _ => CHOICE.layout(),
    }
}

/// For a choice's derived `Serialize`.
pub fn serialize_choice<T: Value, S: Serializer>(
    value: &T,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let layout = layout_of(T::content());
    if !serializer.is_human_readable() {
        return serializer.serialize_str(&json::members_to_json(layout, value));
    }
    let mut map = serializer.serialize_map(None)?;
    for info in layout.fields {
        super::serialize::members(&mut map, info, value)?;
    }
    map.end()
}

/// For a choice's derived `Deserialize`.
pub fn deserialize_choice<'de, T: Value, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    let json = json_text(deserializer)?;
    let mut holder = ChoiceObject::<T>(None);
    let read = json::read_members(
        NodeMut::element(&CHOICE, &mut holder),
        layout_of(T::content()),
        &json.text,
    );
    read.map(drop)
        .map_err(|error| refusal::<D::Error>(error, &json))?;
    holder
        .0
        .ok_or_else(|| D::Error::custom("a choice needs one member, such as `valueString`"))
}
