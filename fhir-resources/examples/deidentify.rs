//! De-identifies an R4 bulk export: `cargo run --features r4 --example deidentify -- [FILE]...`
//!
//! Each rule is about one datatype, and reaches it wherever it stands, in extensions and contained resources too.
//! These rules are a start and not a legal standard. Plain strings, such as `valueString` or a concept's `text`,
//! URLs and the ids of contained resources can still name someone.

use std::collections::HashMap;
use std::error::Error;
use std::fs::File;
use std::io::{self, Read, Write};

use fhir_resources::r4::prelude::*;
use fhir_resources::r4::*;
use fhir_resources::stream::NdjsonReader;
use fhir_resources::{ConditionalReference, Report, TypeOf};

/// The day on which ages are taken. So few people are older than 89 that a year of birth could tell who they are.
const EXPORTED: &str = "2026-04-01";
const OLDEST: u32 = 89;

fn main() -> Result<(), Box<dyn Error>> {
    let mut inputs: Vec<Box<dyn Read>> = Vec::new();
    for path in std::env::args_os().skip(1) {
        inputs.push(Box::new(File::open(path)?));
    }
    if inputs.is_empty() {
        inputs.push(Box::new(&include_bytes!("deidentify/export.ndjson")[..]));
    }
    let (mut pseudonyms, mut output) = (Pseudonyms::default(), io::stdout().lock());
    for resource in inputs
        .into_iter()
        .flat_map(NdjsonReader::<Resource, _>::new)
    {
        let mut resource = resource?;
        // A resource that cannot be looked into is an error, so nothing passes unseen.
        remove_details(&mut resource)?;
        coarsen_dates(&mut resource)?;
        pseudonyms.apply(&mut resource)?;
        writeln!(output, "{}", resource.to_json())?;
    }
    Ok(())
}

fn remove_details(resource: &mut Resource) -> Result<(), Report> {
    remove::<HumanName>(resource)?;
    remove::<ContactPoint>(resource)?;
    remove::<Narrative>(resource)?;
    remove::<Annotation>(resource)?;
    resource.for_each_value_mut::<Attachment>(|attachment, _| {
        *attachment = fhir!(Attachment {
            content_type: &attachment.content_type
        });
    })?;
    resource.for_each_value_mut::<Address>(|address, _| {
        *address = fhir!(Address {
            state: &address.state,
            country: &address.country
        });
    })
}

/// A value that is left empty is removed, and so is whatever held nothing else.
fn remove<T: TypeOf<R4> + Default>(resource: &mut Resource) -> Result<(), Report> {
    resource.for_each_value_mut::<T>(|value, _| *value = T::default())
}

fn coarsen_dates(resource: &mut Resource) -> Result<(), Report> {
    let year = |text: Option<&str>| text.and_then(|text| text.get(..4)).map(str::to_owned);
    resource.for_each_value_mut::<Date>(|date, path| {
        let is_birth = path
            .segments()
            .last()
            .is_some_and(|it| it.name() == "birthDate");
        let is_telling = is_birth
            && date
                .ages_on(EXPORTED)
                .is_none_or(|ages| *ages.end() > OLDEST);
        *date = year(date.as_str())
            .filter(|_| !is_telling)
            .map(Date::from)
            .unwrap_or_default();
    })?;
    resource.for_each_value_mut::<DateTime>(|time, _| {
        *time = year(time.as_str()).map(DateTime::from).unwrap_or_default();
    })?;
    // An instant cannot be less exact than a second.
    resource.for_each_value_mut::<Instant>(|instant, _| {
        let start = year(instant.as_str()).map(|year| format!("{year}-01-01T00:00:00Z"));
        *instant = start.map(Instant::from).unwrap_or_default();
    })
}

/// The same original always gets the same pseudonym, so resources still refer to each other.
#[derive(Default)]
struct Pseudonyms(HashMap<(String, String), usize>);

impl Pseudonyms {
    /// `space` is a resource type or an identifier's system.
    fn of(&mut self, space: &str, original: &str) -> String {
        let next = self.0.len() + 1;
        let number = self
            .0
            .entry((space.to_owned(), original.to_owned()))
            .or_insert(next);
        format!("anon-{number}")
    }

    fn apply(&mut self, resource: &mut Resource) -> Result<(), Box<dyn Error>> {
        let id = resource
            .id()
            .map(|id| self.of(resource.resource_type(), id));
        if id.is_some_and(|id| !resource.set_id(&id)) {
            return Err("the id of an unknown type of resource cannot be replaced".into());
        }
        resource.for_each_value_mut::<Identifier>(|identifier, _| {
            let system = identifier.system.as_str().unwrap_or_default();
            let value = identifier
                .value
                .as_str()
                .map(|value| self.of(system, value));
            identifier.value.set(value);
        })?;
        Ok(resource.for_each_value_mut::<Reference>(|reference, _| {
            *reference = fhir!(Reference {
                reference: self.target(reference),
                identifier: &reference.identifier
            });
        })?)
    }

    /// A reference of any other form might hold anything, and is dropped.
    fn target(&mut self, reference: &Reference) -> Option<String> {
        if let Some(search) = reference.conditional().ok()? {
            let identifier = search.identifier()?;
            let (system, value) = (identifier.system()?, identifier.code()?);
            let renamed = ConditionalReference::by_identifier(
                search.resource_type(),
                system,
                &self.of(system, value),
            );
            return renamed.map(|it| it.to_string());
        }
        match reference.reference.as_str()? {
            local if local.starts_with('#') => Some(local.to_owned()),
            _ => {
                let (kind, id) = (reference.target_type()?, reference.target_id()?);
                Some(format!("{kind}/{}", self.of(kind, id)))
            }
        }
    }
}
