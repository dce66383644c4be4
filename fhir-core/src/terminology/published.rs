//! Copies of HL7's code systems that a program carries as text, each read when it is first needed.

use std::sync::OnceLock;

use foldhash::HashMap;

use super::CodeSystem;
use super::specification::is_hl7;
use crate::format::json::Json;

pub(super) struct Published {
    /// Each line has a URL, a tab and a CodeSystem. Of two with one URL, the first counts.
    texts: Vec<&'static str>,
    systems: OnceLock<HashMap<&'static str, Line>>,
}

struct Line {
    json: &'static str,
    system: OnceLock<Option<Box<CodeSystem>>>,
}

impl Published {
    pub fn new(texts: &[&'static str]) -> Self {
        Self {
            texts: texts.to_vec(),
            systems: OnceLock::new(),
        }
    }

    pub fn get(&self, url: &str) -> Option<&CodeSystem> {
        let index = || {
            let mut systems = HashMap::default();
            for text in &self.texts {
                let mut start = 0;
                for end in memchr::memchr_iter(b'\n', text.as_bytes()) {
                    if let Some((url, json)) = text[start..end].split_once('\t') {
                        let system = OnceLock::new();
                        systems.entry(url).or_insert(Line { json, system });
                    }
                    start = end + 1;
                }
            }
            systems
        };
        let line = is_hl7(url).then(|| self.systems.get_or_init(index).get(url))??;
        let read = || Some(Box::new(CodeSystem::read(&Json::parse(line.json).ok()?)));
        line.system.get_or_init(read).as_deref()
    }
}
