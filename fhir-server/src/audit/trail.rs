//! What one request has done, until it is recorded.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Mutex, PoisonError};

use axum::http::StatusCode;

use crate::rest::route::{Action, ExportStep, Lookup, Route};
use crate::store::Version;

/// The most of a request's URL and form that is recorded.
const MAX_REQUEST_BYTES: usize = 8 << 10;

/// A resource that was read, changed or refused.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Touch {
    pub reference: String,
    /// The ids of the patients that it concerns.
    pub patients: BTreeSet<String>,
}

impl Touch {
    pub fn of(version: &Version, patients: BTreeSet<String>) -> Self {
        let (name, id, number) = (&version.resource_type, &version.id, version.number);
        Self {
            reference: format!("{name}/{id}/_history/{number}"),
            patients,
        }
    }
}

/// What a request set out to do.
#[derive(Clone)]
pub(super) struct Intent {
    /// A code of `restful-interaction`, if one fits.
    pub interaction: Option<&'static str>,
    pub action: &'static str,
    /// The resource that its URL names.
    pub target: Option<Touch>,
    /// Whether what it reads from the store can reach the caller.
    discloses: bool,
    /// It involves no resource, and is recorded only if it is refused.
    is_routine: bool,
}

impl Intent {
    fn of(route: Route<'_>) -> Self {
        let operation = (Some("operation"), "E");
        let ((interaction, action), target) = match route {
            Route::Lookup(Lookup::Read(name, id, version)) => {
                let code = if version.is_some() { "vread" } else { "read" };
                ((Some(code), "R"), Some((name, id)))
            }
            Route::Lookup(Lookup::Search(within)) => {
                let code = within
                    .resource_type
                    .map_or("search-system", |_| "search-type");
                ((Some(code), "E"), within.compartment)
            }
            Route::Lookup(Lookup::History(name, id)) => {
                let code = match (name, id) {
                    (None, _) => "history-system",
                    (_, None) => "history-type",
                    _ => "history-instance",
                };
                ((Some(code), "R"), name.zip(id))
            }
            Route::Write(target) => {
                let (code, action) = match target.action {
                    Action::Create => ("create", "C"),
                    Action::Update => ("update", "U"),
                    Action::Patch => ("patch", "U"),
                    Action::Delete => ("delete", "D"),
                    Action::AddLabels | Action::DeleteLabels => ("operation", "U"),
                };
                (
                    (Some(code), action),
                    Some(target.resource_type).zip(target.id),
                )
            }
            Route::Lookup(Lookup::Everything(name, id)) | Route::Erase(name, id) => {
                (operation, Some((name, id)))
            }
            Route::Lookup(Lookup::Meta(name, id, _)) | Route::Validate(name, id) => {
                (operation, name.zip(id))
            }
            Route::Lookup(Lookup::Terminology(..) | Lookup::Diff)
            | Route::Export(_)
            | Route::Reindex
            | Route::ReindexStatus => (operation, None),
            Route::Bundle
            | Route::Methods(_)
            | Route::Capabilities
            | Route::Discovery
            | Route::Health
            | Route::Metrics => ((None, "E"), None),
        };
        Self {
            interaction,
            action,
            target: target.map(|(name, id)| Touch {
                reference: format!("{name}/{id}"),
                patients: BTreeSet::from_iter((name == "Patient").then(|| id.to_owned())),
            }),
            discloses: match route {
                Route::Write(target) => !target.action.is_edit(),
                route => !matches!(route, Route::Export(ExportStep::Status(_))),
            },
            is_routine: matches!(
                route,
                Route::Methods(_)
                    | Route::Capabilities
                    | Route::Discovery
                    | Route::Health
                    | Route::Metrics
            ),
        }
    }
}

/// What has been read and refused.
#[derive(Default)]
pub(crate) struct Findings {
    pub(super) read: BTreeSet<Touch>,
    /// By their reasons.
    pub(super) denied: BTreeMap<String, BTreeSet<Touch>>,
}

#[derive(Default)]
pub(super) struct Notes {
    /// The method and the URL, with the form of a search.
    pub request: Vec<u8>,
    pub intent: Option<Intent>,
    pub findings: Findings,
    may_have_changed: bool,
    /// The request has an AuditEvent already.
    pub is_recorded: bool,
}

impl Notes {
    /// Whether there is something to record of a request that ends with this status.
    pub fn is_due(&self, status: StatusCode) -> bool {
        let Findings { read, denied } = &self.findings;
        matches!(status, StatusCode::UNAUTHORIZED | StatusCode::FORBIDDEN)
            || !denied.is_empty()
            || self.intent.as_ref().is_some_and(|own| {
                !own.is_routine && (!self.is_recorded || !read.is_empty() || status.as_u16() >= 400)
            })
    }
}

/// `None` while the audit is off.
pub(crate) struct Trail(Option<Mutex<Notes>>);

impl Trail {
    pub fn off() -> Self {
        Self(None)
    }

    pub fn of_request(method: &str, target: &str) -> Self {
        let trail = Self(Some(Mutex::default()));
        trail.add_to_request(format!("{method} {target}").as_bytes());
        trail
    }

    pub(super) fn notes<T>(&self, work: impl FnOnce(&mut Notes) -> T) -> Option<T> {
        let notes = self.0.as_ref()?.lock();
        Some(work(&mut notes.unwrap_or_else(PoisonError::into_inner)))
    }

    pub fn is_on(&self) -> bool {
        self.0.is_some()
    }

    pub fn is_due(&self, status: StatusCode) -> bool {
        self.notes(|notes| notes.is_due(status)) == Some(true)
    }

    pub fn may_have_changed(&self) -> bool {
        self.notes(|notes| notes.may_have_changed) == Some(true)
    }

    pub fn add_to_request(&self, text: &[u8]) {
        self.notes(|Notes { request, .. }| {
            request.extend(text.iter().take(MAX_REQUEST_BYTES - request.len()));
        });
    }

    /// The first route is the request's own, and any later one that of an entry.
    pub fn takes(&self, route: Route<'_>) {
        self.notes(|notes| {
            notes.intent.get_or_insert_with(|| Intent::of(route));
        });
    }

    pub fn is_bundle(&self, kind: &str) {
        let code = ["batch", "transaction"]
            .into_iter()
            .find(|own| *own == kind);
        self.notes(|notes| notes.intent.as_mut().map(|own| own.interaction = code));
    }

    pub fn read(&self, touch: Option<Touch>) {
        self.notes(|notes| {
            let discloses = notes.intent.as_ref().is_none_or(|own| own.discloses);
            notes.findings.read.extend(touch.filter(|_| discloses));
        });
    }

    /// `reason` names no resource, so that a Bundle has few of them.
    pub fn denied(&self, reason: &str, touch: Option<Touch>) {
        self.notes(|Notes { findings, .. }| {
            let touched = findings.denied.entry(reason.into()).or_default();
            touched.extend(touch);
        });
    }

    /// Changes have been kept, with their AuditEvents.
    pub fn changed(&self) {
        self.notes(|notes| (notes.may_have_changed, notes.is_recorded) = (true, true));
    }

    /// Nobody knows whether a write has been kept.
    pub fn doubted(&self) {
        self.notes(|notes| notes.may_have_changed = true);
    }

    /// Takes out what has been read and refused so far.
    pub fn set_aside(&self) -> Findings {
        let taken = self.notes(|notes| std::mem::take(&mut notes.findings));
        taken.unwrap_or_default()
    }

    pub fn take_back(&self, earlier: Findings) {
        self.notes(|Notes { findings, .. }| {
            // The earlier ones can be those of a whole batch, so the few new ones are added to them.
            let new = std::mem::replace(findings, earlier);
            findings.read.extend(new.read);
            for (reason, touched) in new.denied {
                findings.denied.entry(reason).or_default().extend(touched);
            }
        });
    }
}
