//! From a method and a path to an interaction.

use axum::http::StatusCode;
use fhir_core::unstable::is_id;

use crate::access::Permissions;
use crate::failure::{Failure, Result, quoted};
use crate::operation::terminology::Question;
use crate::search::catalog::Catalog;
use crate::search::query::Within;

#[derive(Clone, Copy)]
pub(crate) enum Route<'a> {
    /// `OPTIONS`, with the other methods of its route.
    Methods(&'static str),
    Capabilities,
    /// `.well-known/smart-configuration`.
    Discovery,
    Health,
    Metrics,
    /// A batch or a transaction.
    Bundle,
    Lookup(Lookup<'a>),
    Write(Target<'a>),
    Validate(Option<&'static str>, Option<&'a str>),
    Export(ExportStep<'a>),
    Erase(&'static str, &'a str),
    Reindex,
    ReindexStatus,
}

/// An interaction that only reads the store.
#[derive(Clone, Copy)]
pub(crate) enum Lookup<'a> {
    Read(&'static str, &'a str, Option<&'a str>),
    Search(Within<'a>),
    History(Option<&'static str>, Option<&'a str>),
    /// A type, an id and a version.
    Meta(Option<&'static str>, Option<&'a str>, Option<&'a str>),
    Everything(&'static str, &'a str),
    Terminology(Question, Option<&'a str>),
    Diff,
}

#[derive(Clone, Copy)]
pub(crate) struct Target<'a> {
    pub action: Action,
    pub resource_type: &'static str,
    pub id: Option<&'a str>,
}

/// In the order in which a transaction performs them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Action {
    Delete,
    Create,
    Update,
    Patch,
    AddLabels,
    DeleteLabels,
}

impl Action {
    /// Whether its result is worked out from the current version.
    pub fn is_edit(self) -> bool {
        self >= Self::Patch
    }

    pub fn needs(self) -> Permissions {
        match self {
            Self::Delete => Permissions::DELETE,
            Self::Create => Permissions::CREATE,
            Self::Update | Self::Patch | Self::AddLabels | Self::DeleteLabels => {
                Permissions::UPDATE
            }
        }
    }
}

/// Whose data an export has.
#[derive(Clone, Copy)]
pub(crate) enum Level<'a> {
    System,
    Patients,
    Patient(&'a str),
    Group(&'a str),
}

#[derive(Clone, Copy)]
pub(crate) enum ExportStep<'a> {
    Start(Level<'a>),
    Status(&'a str),
    Cancel(&'a str),
    File(&'a str, &'a str),
}

const GET: &str = "GET, HEAD";
const GET_POST: &str = "GET, HEAD, POST";

impl<'a> Route<'a> {
    /// `path` is relative to the base, and has been percent-decoded.
    pub(super) fn parse(catalog: &Catalog, method: &str, path: &'a str) -> Result<Self> {
        let path = path.strip_prefix('/').unwrap_or(path);
        let segments: Vec<&str> = path.split_terminator('/').take(6).collect();
        let found = match segments
            .split_first()
            .and_then(|(first, rest)| Some((catalog.served_type(first)?, rest)))
        {
            Some((resource_type, [id, rest @ ..])) if !id.starts_with(['_', '$']) => {
                if !is_id(id) {
                    return Err(Failure::bad_value(
                        "id",
                        id,
                        "1 to 64 letters, digits, hyphens and dots",
                    ));
                }
                Self::of_instance(catalog, method, resource_type, id, rest)
            }
            Some((resource_type, rest)) => Self::of_type(method, resource_type, rest),
            None => Self::of_system(method, &segments),
        };
        let Some((route, allow)) = found else {
            let message = format!(
                "There is no route {}. GET /metadata says what is served",
                quoted(&format!("/{path}"))
            );
            return Err(Failure::not_found(message));
        };
        if method == "OPTIONS" {
            return Ok(Self::Methods(allow));
        }
        if !allow.split(", ").any(|allowed| allowed == method) {
            let message = format!(
                "This route takes {allow}, not {}. GET /metadata says what is served",
                quoted(method)
            );
            let mut failure =
                Failure::new(StatusCode::METHOD_NOT_ALLOWED, "not-supported", message);
            failure.allow = Some(allow);
            return Err(failure);
        }
        Ok(route)
    }

    fn of_system(method: &str, segments: &[&'a str]) -> Option<(Self, &'static str)> {
        let search = Self::Lookup(Lookup::Search(Within::default()));
        Some(match *segments {
            [] => (
                if method == "POST" {
                    Self::Bundle
                } else {
                    search
                },
                GET_POST,
            ),
            ["metadata"] => (Self::Capabilities, GET),
            [".well-known", "smart-configuration"] => (Self::Discovery, GET),
            ["health"] => (Self::Health, GET),
            ["metrics"] => (Self::Metrics, GET),
            ["_search"] => (search, GET_POST),
            ["_history"] => (Self::Lookup(Lookup::History(None, None)), GET),
            ["$meta"] => (Self::Lookup(Lookup::Meta(None, None, None)), GET_POST),
            ["$diff"] => (Self::Lookup(Lookup::Diff), GET_POST),
            ["_diff"] => (Self::Lookup(Lookup::Diff), GET),
            ["$validate"] => (Self::Validate(None, None), "POST"),
            ["$reindex"] => (Self::Reindex, "POST"),
            ["$reindex-status"] => (Self::ReindexStatus, GET),
            ["$export"] => Self::export(Level::System),
            ["$export", id] => {
                let step = if method == "DELETE" {
                    ExportStep::Cancel(id)
                } else {
                    ExportStep::Status(id)
                };
                (Self::Export(step), "GET, HEAD, DELETE")
            }
            ["$export", id, file] => (Self::Export(ExportStep::File(id, file)), GET),
            _ => return None,
        })
    }

    fn of_type(
        method: &str,
        resource_type: &'static str,
        segments: &[&'a str],
    ) -> Option<(Self, &'static str)> {
        let search = Self::Lookup(Lookup::Search(Within {
            resource_type: Some(resource_type),
            compartment: None,
        }));
        Some(match *segments {
            [] => (
                Self::write(method, resource_type, None).unwrap_or(search),
                "GET, HEAD, POST, PUT, PATCH, DELETE",
            ),
            ["_search"] => (search, GET_POST),
            ["_history"] => (
                Self::Lookup(Lookup::History(Some(resource_type), None)),
                GET,
            ),
            ["$meta"] => (
                Self::Lookup(Lookup::Meta(Some(resource_type), None, None)),
                GET_POST,
            ),
            ["$validate"] => (Self::Validate(Some(resource_type), None), "POST"),
            ["$export"] if resource_type == "Patient" => Self::export(Level::Patients),
            [name] => (
                Self::Lookup(Lookup::Terminology(
                    Question::named(resource_type, name)?,
                    None,
                )),
                GET_POST,
            ),
            _ => return None,
        })
    }

    fn of_instance(
        catalog: &Catalog,
        method: &str,
        owner: &'static str,
        id: &'a str,
        segments: &[&'a str],
    ) -> Option<(Self, &'static str)> {
        let read = |version| Self::Lookup(Lookup::Read(owner, id, version));
        let edit = |action| {
            (
                Self::Write(Target {
                    action,
                    resource_type: owner,
                    id: Some(id),
                }),
                "POST",
            )
        };
        let compartment = |resource_type| {
            let within = Within {
                resource_type,
                compartment: Some((catalog.compartment(owner)?.code, id)),
            };
            Some(Self::Lookup(Lookup::Search(within)))
        };
        Some(match *segments {
            [] => (
                Self::write(method, owner, Some(id)).unwrap_or(read(None)),
                "GET, HEAD, PUT, PATCH, DELETE",
            ),
            ["_history"] => (Self::Lookup(Lookup::History(Some(owner), Some(id))), GET),
            ["_history", version] => (read(Some(version)), GET),
            ["$meta"] => (
                Self::Lookup(Lookup::Meta(Some(owner), Some(id), None)),
                GET_POST,
            ),
            ["$validate"] => (Self::Validate(Some(owner), Some(id)), "POST"),
            ["_history", version, "$meta"] => (
                Self::Lookup(Lookup::Meta(Some(owner), Some(id), Some(version))),
                GET_POST,
            ),
            ["$meta-add"] => edit(Action::AddLabels),
            ["$meta-delete"] => edit(Action::DeleteLabels),
            ["$erase"] => (Self::Erase(owner, id), "POST"),
            ["$everything"] if matches!(owner, "Patient" | "Encounter" | "Group") => {
                (Self::Lookup(Lookup::Everything(owner, id)), GET_POST)
            }
            ["$export"] if owner == "Patient" => Self::export(Level::Patient(id)),
            ["$export"] if owner == "Group" => Self::export(Level::Group(id)),
            [name] if name.starts_with('$') => (
                Self::Lookup(Lookup::Terminology(Question::named(owner, name)?, Some(id))),
                GET_POST,
            ),
            ["*"] => (compartment(None)?, GET),
            ["_search"] => (compartment(None)?, GET_POST),
            [member] => (compartment(Some(catalog.served_type(member)?))?, GET),
            [member, "_search"] => (compartment(Some(catalog.served_type(member)?))?, GET_POST),
            _ => return None,
        })
    }

    fn export(level: Level<'a>) -> (Self, &'static str) {
        (Self::Export(ExportStep::Start(level)), "GET, POST")
    }

    fn write(method: &str, resource_type: &'static str, id: Option<&'a str>) -> Option<Self> {
        let action = match method {
            "POST" => Action::Create,
            "PUT" => Action::Update,
            "PATCH" => Action::Patch,
            "DELETE" => Action::Delete,
            _ => return None,
        };
        Some(Self::Write(Target {
            action,
            resource_type,
            id,
        }))
    }

    /// Whether it may have to wait for other writes. Of a Bundle this is a guess from its text.
    pub fn may_write(self, body: &[u8]) -> bool {
        const LARGEST_GUESSED: usize = 256 << 10;
        let marks = ["POST", "PUT", "PATCH", "DELETE", "\\u", "&#"];
        match self {
            Self::Bundle if body.len() <= LARGEST_GUESSED => {
                str::from_utf8(body).is_ok_and(|text| marks.iter().any(|mark| text.contains(mark)))
            }
            Self::Bundle | Self::Write(_) | Self::Erase(..) | Self::Reindex => true,
            Self::Export(step) => matches!(step, ExportStep::Start(_) | ExportStep::Cancel(_)),
            _ => false,
        }
    }

    /// The interaction and its resource type, for the log. Neither is the client's text.
    pub fn label(self) -> (&'static str, Option<&'static str>) {
        match self {
            Self::Methods(_) => ("options", None),
            Self::Capabilities => ("capabilities", None),
            Self::Discovery => ("smart-configuration", None),
            Self::Health => ("health", None),
            Self::Metrics => ("metrics", None),
            Self::Erase(resource_type, _) => ("$erase", Some(resource_type)),
            Self::Lookup(Lookup::Everything(owner, _)) => ("$everything", Some(owner)),
            Self::Lookup(Lookup::Terminology(question, _)) => {
                (question.name, Some(question.resource_type))
            }
            Self::Bundle => ("bundle", None),
            Self::Lookup(Lookup::Read(resource_type, ..)) => ("read", Some(resource_type)),
            Self::Lookup(Lookup::Search(within)) => ("search", within.resource_type),
            Self::Lookup(Lookup::History(resource_type, _)) => ("history", resource_type),
            Self::Lookup(Lookup::Meta(resource_type, ..)) => ("$meta", resource_type),
            Self::Lookup(Lookup::Diff) => ("$diff", None),
            Self::Write(target) => match target.action {
                Action::Create => ("create", Some(target.resource_type)),
                Action::Update => ("update", Some(target.resource_type)),
                Action::Patch => ("patch", Some(target.resource_type)),
                Action::AddLabels => ("$meta-add", Some(target.resource_type)),
                Action::DeleteLabels => ("$meta-delete", Some(target.resource_type)),
                Action::Delete => ("delete", Some(target.resource_type)),
            },
            Self::Validate(resource_type, _) => ("$validate", resource_type),
            Self::Export(_) => ("$export", None),
            Self::Reindex | Self::ReindexStatus => ("$reindex", None),
        }
    }
}
