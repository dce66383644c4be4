//! A JSON tree that shares no code with the library, with ways to spell it and to break it.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::value::RawValue;

#[derive(Clone, Debug, PartialEq)]
pub enum Json {
    /// A number, a boolean or null.
    Word(&'static str),
    String(String),
    Array(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub const NULL: Self = Self::Word("null");

    pub fn compact(&self) -> String {
        match self {
            Self::Word(word) => (*word).to_owned(),
            Self::String(text) => serde_json::to_string(text)
                .unwrap()
                .replace("\\b", "\\u0008"),
            Self::Array(items) => format!(
                "[{}]",
                items
                    .iter()
                    .map(Self::compact)
                    .collect::<Vec<_>>()
                    .join(",")
            ),
            Self::Object(members) => {
                let members: Vec<_> = members
                    .iter()
                    .map(|(key, value)| format!("\"{key}\":{}", value.compact()))
                    .collect();
                format!("{{{}}}", members.join(","))
            }
        }
    }

    /// The same value with keys shuffled, white space added and characters escaped.
    pub fn respelled(&self, rng: &mut Rng) -> String {
        let text = match self {
            Self::String(text) if rng.usize(..4) == 0 => {
                format!(
                    "\"{}\"",
                    text.encode_utf16()
                        .map(|unit| format!("\\u{unit:04X}"))
                        .collect::<String>()
                )
            }
            Self::Word(_) | Self::String(_) => self.compact(),
            Self::Array(items) => format!(
                "[{}]",
                items
                    .iter()
                    .map(|item| item.respelled(rng))
                    .collect::<Vec<_>>()
                    .join(",")
            ),
            Self::Object(members) => {
                let spell = |(key, value): &(String, Self)| {
                    format!(
                        "{}:{}",
                        Self::String(key.clone()).respelled(rng),
                        value.respelled(rng)
                    )
                };
                let mut members: Vec<_> = members.iter().map(spell).collect();
                rng.shuffle(&mut members);
                format!("{{{}}}", members.join(","))
            }
        };
        let mut space = || ["", "", " ", "\r\n\t"][rng.usize(..4)];
        format!("{}{text}{}", space(), space())
    }

    /// Replaces, repeats or adds something, somewhere.
    pub fn damage(&mut self, rng: &mut Rng) {
        let others = [
            Self::NULL,
            Self::Word("7.5"),
            Self::Word("true"),
            Self::String("planted".to_owned()),
            Self::Array(Vec::new()),
            Self::Array(vec![Self::Word("8")]),
            Self::Object(vec![("stray".to_owned(), Self::Word("9"))]),
        ];
        let other = others[rng.usize(..others.len())].clone();
        let child = match self {
            Self::Object(members) if members.is_empty() || rng.usize(..6) == 0 => {
                return members.push(("stray".to_owned(), other));
            }
            Self::Object(members) if rng.usize(..6) == 0 => {
                return members.push(members[rng.usize(..members.len())].clone());
            }
            Self::Object(members) => rng.choice(members).map(|(_, value)| value),
            Self::Array(items) => rng.choice(items),
            _ => None,
        };
        match child {
            Some(child)
                if rng.usize(..3) > 0 && matches!(child, Self::Object(_) | Self::Array(_)) =>
            {
                child.damage(rng)
            }
            Some(child) => *child = other,
            None => *self = other,
        }
    }

    /// The scalars as `a.b=value`: those that no issue at one of `offsets` into the compact text excuses, and all.
    pub fn leaves(&self, offsets: &[usize]) -> (Vec<String>, Vec<String>) {
        let mut leaves = Vec::new();
        self.collect("", 0, false, offsets, &mut leaves);
        let unexcused = leaves
            .iter()
            .filter(|(_, is_excused)| !is_excused)
            .map(|(leaf, _)| leaf.clone())
            .collect();
        (
            unexcused,
            leaves.into_iter().map(|(leaf, _)| leaf).collect(),
        )
    }

    fn collect(
        &self,
        path: &str,
        start: usize,
        is_excused: bool,
        offsets: &[usize],
        leaves: &mut Vec<(String, bool)>,
    ) {
        let (mut at, mut is_excused) = (start + 1, is_excused || offsets.contains(&start));
        match self {
            Self::Word("null") => {}
            Self::Word(_) | Self::String(_) => {
                leaves.push((format!("{path}={}", self.compact()), is_excused))
            }
            Self::Array(items) => {
                for item in items {
                    item.collect(path, at, is_excused, offsets, leaves);
                    at += item.compact().len() + 1;
                }
            }
            Self::Object(members) => {
                // A resource whose type is unreadable goes as a whole.
                is_excused |= matches!(members.first(), Some((key, _)) if key == "resourceType")
                    && offsets.contains(&(at + 15));
                for (key, value) in members {
                    value.collect(
                        &format!("{path}.{key}"),
                        at + key.len() + 3,
                        is_excused || offsets.contains(&at),
                        offsets,
                        leaves,
                    );
                    at += key.len() + 4 + value.compact().len();
                }
            }
        }
    }

    /// The scalars of a text, in the form of [`leaves`](Self::leaves).
    pub fn leaves_of_text(text: &str) -> Vec<String> {
        fn walk(path: &str, text: &str) -> Vec<String> {
            if let Ok(members) = serde_json::from_str::<BTreeMap<String, &RawValue>>(text) {
                members
                    .iter()
                    .flat_map(|(key, value)| walk(&format!("{path}.{key}"), value.get()))
                    .collect()
            } else if let Ok(items) = serde_json::from_str::<Vec<&RawValue>>(text) {
                items
                    .iter()
                    .flat_map(|item| walk(path, item.get()))
                    .collect()
            } else {
                Vec::from_iter((text != "null").then(|| format!("{path}={text}")))
            }
        }
        walk("", text)
    }
}
