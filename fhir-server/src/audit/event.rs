//! The JSON of an AuditEvent. Its elements differ between releases, so each is looked up in the model.

use std::collections::{BTreeMap, BTreeSet};

use axum::http::StatusCode;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use fhir_core::unstable::model::{FieldInfo, Type};
use fhir_core::unstable::{is_http, printable};

use super::trail::{Findings, Intent, Touch};
use super::{TAG_CODE, TAG_SYSTEM, TYPE};
use crate::access::Caller;
use crate::instant::Instant;
use crate::json::Object;
use crate::rest::Context;
use crate::rest::reply::status_line;
use crate::search::reference::Literal;

const MAX_ENTITIES: usize = 1000;

const EVENT_TYPES: &str = "http://terminology.hl7.org/CodeSystem/audit-event-type";
const OUTCOMES: &str = "http://terminology.hl7.org/CodeSystem/audit-event-outcome";
const ROLES: &str = "http://terminology.hl7.org/CodeSystem/object-role";
const INTERACTIONS: &str = "http://hl7.org/fhir/restful-interaction";
const DICOM: &str = "http://dicom.nema.org/resources/ontology/DCM";

/// The types that every release lets an agent be, of those that `fhirUser` can name.
const USERS: [&str; 4] = [
    "Patient",
    "Practitioner",
    "PractitionerRole",
    "RelatedPerson",
];

/// What all events of one request share.
struct Source<'a> {
    cx: Context<'a>,
    intent: Option<Intent>,
    request: String,
}

/// A code of `audit-event-outcome`, and for a failure its cause.
type Outcome<'a> = (&'static str, Option<&'a str>);

const SUCCESS: Outcome<'static> = ("0", None);

pub(crate) fn of_changes(cx: Context<'_>, changes: Vec<(&'static str, Touch)>) -> Vec<String> {
    let Some(source) = changes.first().and_then(|_| Source::new(cx)) else {
        return Vec::new();
    };
    let mut by_action: BTreeMap<&str, BTreeSet<Touch>> = BTreeMap::new();
    for (action, touch) in changes {
        by_action.entry(action).or_default().insert(touch);
    }
    let all = by_action.iter();
    all.flat_map(|(action, touched)| source.events(action, SUCCESS, touched))
        .collect()
}

/// Takes from the trail what has been read and refused.
pub(crate) fn of_request(cx: Context<'_>, status: StatusCode) -> Vec<String> {
    let taken = cx.access.trail.notes(|notes| {
        notes.is_due(status).then(|| {
            (
                std::mem::take(&mut notes.findings),
                std::mem::replace(&mut notes.is_recorded, true),
            )
        })
    });
    let (Some((Findings { read, denied }, was_recorded)), Some(source)) =
        (taken.flatten(), Source::new(cx))
    else {
        return Vec::new();
    };
    let intent = source.intent.as_ref();
    let action = intent.map_or("E", |own| own.action);
    let target = BTreeSet::from_iter(intent.and_then(|own| own.target.clone()));
    let events = |action, outcome, touched: &BTreeSet<Touch>| {
        source.events(
            action,
            outcome,
            if touched.is_empty() { &target } else { touched },
        )
    };
    let mut all = Vec::new();
    for (reason, touched) in &denied {
        all.extend(events(action, ("4", Some(reason)), touched));
    }
    let cause = status_line(status);
    match status.as_u16() {
        ..400 if read.is_empty() && (was_recorded || !denied.is_empty()) => {}
        // A conditional create that finds its resource creates nothing.
        ..400 if matches!(action, "C" | "U" | "D") => {
            let action = if read.is_empty() { "E" } else { "R" };
            all.extend(events(action, SUCCESS, &read));
        }
        ..400 => all.extend(events(action, SUCCESS, &read)),
        400..500 if !denied.is_empty() => {}
        400..500 => all.extend(events(action, ("4", Some(&cause)), &target)),
        _ => all.extend(events(action, ("8", Some(&cause)), &target)),
    }
    all
}

fn type_of(field: &FieldInfo) -> Option<&'static Type> {
    Some(field.variants.first()?.ty)
}

fn coding(system: &str, code: &str) -> Object {
    Object::new().text("system", system).text("code", code)
}

/// Sets the first of these elements that the type has, as a Coding or as a CodeableConcept.
fn coded(
    object: Object,
    ty: Option<&Type>,
    names: &[&str],
    (system, code): (&str, &str),
) -> Object {
    let Some(field) = names.iter().find_map(|name| ty?.field(name)) else {
        return object;
    };
    let value = match type_of(field).map(Type::name) {
        Some("Coding") => coding(system, code),
        _ => Object::new().list("coding", [coding(system, code).finish()]),
    };
    match field.repeats() {
        true => object.list(field.name, [value.finish()]),
        false => object.object(field.name, value),
    }
}

/// A claim as a FHIR string.
fn claim(text: &Option<String>) -> Option<String> {
    Some(printable(text.as_deref()?.trim())).filter(|text| !text.is_empty())
}

impl<'a> Source<'a> {
    fn new(cx: Context<'a>) -> Option<Self> {
        cx.access.trail.notes(|notes| Self {
            cx,
            intent: notes.intent.clone(),
            request: STANDARD.encode(&notes.request),
        })
    }

    /// One for each patient, so that a patient's record never names the resources of another.
    fn events(&self, action: &str, outcome: Outcome<'_>, touched: &BTreeSet<Touch>) -> Vec<String> {
        let mut by_patient: BTreeMap<Option<&str>, Vec<&str>> = BTreeMap::new();
        for Touch {
            reference,
            patients,
        } in touched
        {
            let nobody = patients.is_empty().then_some(None);
            for patient in patients.iter().map(|id| Some(id.as_str())).chain(nobody) {
                by_patient.entry(patient).or_default().push(reference);
            }
        }
        if by_patient.is_empty() {
            return vec![self.event(action, outcome, None, &[])];
        }
        let each = by_patient.iter().flat_map(|(patient, references)| {
            let chunks = references.chunks(MAX_ENTITIES);
            chunks.map(|chunk| self.event(action, outcome, *patient, chunk))
        });
        each.collect()
    }

    fn event(
        &self,
        action: &str,
        (code, cause): Outcome<'_>,
        patient: Option<&str>,
        references: &[&str],
    ) -> String {
        let ty = self.cx.catalog().release.resource(TYPE);
        let has = |name| ty.is_some_and(|ty| ty.field(name).is_some());
        let part = |name| type_of(ty?.field(name)?);
        let to = |reference: &str| Object::new().text("reference", reference);
        let tag = coding(TAG_SYSTEM, TAG_CODE).finish();
        let mut event = Object::resource(TYPE)
            .object("meta", Object::new().list("tag", [tag]))
            .text("action", action)
            .text("recorded", &Instant::now().to_fhir());
        event = coded(event, ty, &["type", "category"], (EVENT_TYPES, "rest"));
        event = match self.intent.as_ref().and_then(|own| own.interaction) {
            Some(code) => coded(event, ty, &["subtype", "code"], (INTERACTIONS, code)),
            None => coded(event, ty, &["code"], (EVENT_TYPES, "rest")),
        };
        event = if has("outcomeDesc") {
            event
                .text("outcome", code)
                .optional_text("outcomeDesc", cause)
        } else {
            let detail = cause.map(|text| Object::new().text("text", text).finish());
            let outcome = Object::new().object("code", coding(OUTCOMES, code));
            event.object("outcome", outcome.list("detail", detail))
        };
        let patient = patient.map(|id| format!("Patient/{id}"));
        if let Some(patient) = patient.as_ref().filter(|_| has("patient")) {
            event = event.object("patient", to(patient));
        }

        let entity =
            |entity, role| coded(entity, part("entity"), &["role"], (ROLES, role)).finish();
        let about =
            |reference: &str, role| entity(Object::new().object("what", to(reference)), role);
        let entities = patient.iter().map(|reference| about(reference, "1"));
        let entities = entities
            .chain(references.iter().map(|reference| about(reference, "4")))
            .chain([entity(Object::new().text("query", &self.request), "24")]);
        let base = Some(self.cx.base).filter(|base| !base.is_empty());
        let observer = Object::new().text("display", base.unwrap_or("This server"));
        event
            .list("agent", self.agents(part("agent")))
            .object("source", Object::new().object("observer", observer))
            .list("entity", entities)
            .finish()
    }

    fn agents(&self, ty: Option<&Type>) -> Vec<String> {
        let agent = |who, is_requestor: bool| {
            let agent = Object::new().object("who", who);
            agent.raw("requestor", &is_requestor.to_string())
        };
        let called = |name| vec![agent(Object::new().text("display", name), true).finish()];
        let claims = match &self.cx.access.caller {
            Caller::Unknown => return called("A client without a valid token"),
            Caller::Anyone => return called("A client of a server that needs no token"),
            Caller::Operator => return called("The holder of the server's token"),
            Caller::Bearer(claims) => claims,
        };
        let system = Some(&claims.issuer).filter(|issuer| is_http(issuer));
        let identifier = |value: String| {
            let identifier = Object::new().optional_text("system", system);
            identifier.text("value", &value).finish()
        };
        let user = claims.user.as_deref().filter(|text| {
            Literal::parse(self.cx.catalog(), text)
                .is_some_and(|url| USERS.contains(&url.resource_type))
        });
        let subject = claim(&claims.subject).map(identifier);
        let person = (user.is_some() || subject.is_some()).then(|| {
            let who = Object::new().optional_text("reference", user);
            agent(who.optional_raw("identifier", subject), true).finish()
        });
        let application = claim(&claims.client).map(|id| {
            let who = Object::new().raw("identifier", &identifier(id));
            coded(
                agent(who, person.is_none()),
                ty,
                &["type"],
                (DICOM, "110150"),
            )
            .finish()
        });
        match (person, application) {
            (None, None) => called("The holder of an access token that names nobody"),
            (person, application) => person.into_iter().chain(application).collect(),
        }
    }
}
