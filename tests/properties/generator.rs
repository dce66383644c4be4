//! Makes JSON that a type can hold, from its table alone and in the order in which it is written.

use fastrand::Rng;
use fhir_resources::__private::{FieldInfo, JsonType, PrimitiveKind, Type, Variant};

use crate::tree::Json;

const TEXTS: &[&str] = &[
    "a",
    "",
    " ",
    "sixteen bytes ab",
    "seventeen bytes a",
    "é😀\u{a0}",
    "\"\\/\n\t\u{8}\0",
    "2026-03",
    "2026-03-14T09:30:00.250+05:30",
    "http://loinc.org",
    "http://unitsofmeasure.org",
    "Patient/1",
    "#a",
    "QQ==",
];
const DECIMALS: &[&str] = &[
    "0",
    "-0",
    "4.500",
    "1e-22",
    "-1.0E+3",
    "12345678901234567890123456789.01234567890",
];
const INTEGERS: &[&str] = &["0", "1", "-1", "2147483647", "-2147483648"];

pub struct Generator {
    pub rng: Rng,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self {
            rng: Rng::with_seed(seed),
        }
    }

    pub fn object(&mut self, ty: &'static Type, depth: u32) -> Json {
        let mut members = Vec::new();
        if ty.is_resource() {
            members.push((
                "resourceType".to_owned(),
                Json::String(ty.name().to_owned()),
            ));
        }
        for field in ty.fields() {
            if self.rng.u32(0..2 << (depth * 2)) == 0 {
                self.field(field, depth, &mut members);
            }
        }
        Json::Object(members)
    }

    fn field(&mut self, field: &'static FieldInfo, depth: u32, members: &mut Vec<(String, Json)>) {
        let variant = &field.variants[self.rng.usize(..field.variants.len())];
        let (mut values, mut companions) = (Vec::new(), Vec::new());
        for _ in 0..if field.repeats() {
            self.rng.usize(1..4)
        } else {
            1
        } {
            let has_companion = variant.extensible && self.rng.usize(..5) == 0;
            let has_value = !has_companion || self.rng.bool();
            values.push(if has_value {
                self.value(field, variant, depth)
            } else {
                Json::NULL
            });
            companions.push(if has_companion {
                self.object(variant.ty, depth.max(1) - 1)
            } else {
                Json::NULL
            });
        }
        for (prefix, mut items) in [("", values), ("_", companions)] {
            if items.iter().any(|item| *item != Json::NULL) {
                let value = if field.repeats() {
                    Json::Array(items)
                } else {
                    items.remove(0)
                };
                members.push((format!("{prefix}{}", variant.key), value));
            }
        }
    }

    fn value(&mut self, field: &FieldInfo, variant: &Variant, depth: u32) -> Json {
        if let Some(resources) = field.resources {
            let types: Vec<_> = resources
                .types()
                .filter(|ty| ty.release().is_some())
                .collect();
            let ty = self.pick(&types);
            return self.object(ty, depth + 1);
        }
        match (variant.ty.primitive(), variant.codes) {
            (None, _) => self.object(variant.ty, depth + 1),
            (Some(PrimitiveKind::Decimal), _) => Json::Word(self.pick(DECIMALS)),
            (Some(kind), _) if kind.json() == JsonType::Number => Json::Word(self.pick(INTEGERS)),
            (Some(PrimitiveKind::Boolean), _) => Json::Word(self.pick(&["true", "false"])),
            (_, Some(codes)) if self.rng.bool() => {
                Json::String(self.pick(codes.entries()).code.to_owned())
            }
            _ => Json::String(self.pick(TEXTS).to_owned()),
        }
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())]
    }
}
