//! Sends one parcel, and says what became of each entry.

use fhir_client::{Answers, Error, ErrorKind, ServerIssue};
use fhir_core::unstable::printable;

use super::entry::{Entry, Intent, Parcel, Place};
use super::unchanged::unchanged;
use crate::remote::describe;
use crate::status::Failure;

/// More of a server's issues than this about one resource are only counted.
const SHOWN_ISSUES: usize = 10;

pub type Submit<'a> = &'a (dyn Fn(String) -> Result<Answers, Error> + Sync);

pub struct Sender<'a> {
    pub submit: Submit<'a>,
    pub look_up: Submit<'a>,
    pub compares: bool,
}

#[derive(Default)]
pub struct Sent {
    pub stored: usize,
    pub unchanged: usize,
    pub refused: Vec<Refused>,
    /// What keeps the upload from going on.
    pub error: Option<Failure>,
}

/// One entry of a batch, or a whole transaction.
pub struct Refused {
    pub parcel: Parcel,
    pub complaint: String,
    pub prospect: Prospect,
}

/// Whether sending it again may help.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prospect {
    None,
    /// What it refers to may come later in the input.
    AfterOthers,
    /// The server is busy.
    AfterPause,
}

impl Sender<'_> {
    pub fn send(&self, parcel: Parcel) -> Sent {
        let mut sent = Sent::default();
        let start = parcel.place().cloned();
        let stopped = |error: Error| match start {
            Some(Place { file, line }) if error.status().is_some() => Failure::new(format!(
                "{}\n  the request starts at {file}:{line}",
                describe(&error)
            )),
            _ => error.into(),
        };
        let outcome =
            (self.changes(parcel, &mut sent)).and_then(|parcel| self.write(parcel, &mut sent));
        Sent {
            error: outcome.err().map(stopped),
            ..sent
        }
    }

    fn changes(&self, mut parcel: Parcel, sent: &mut Sent) -> Result<Parcel, Error> {
        let same = match self.compares.then(|| unchanged(&parcel, self.look_up)) {
            Some(Ok(same)) => same,
            Some(Err(error)) if matches!(error.kind(), ErrorKind::Connect | ErrorKind::Token) => {
                return Err(error);
            }
            // The token may be for writing alone.
            _ => return Ok(parcel),
        };
        if parcel.transaction.is_none() || !same.contains(&false) {
            let (before, mut same) = (parcel.entries.len(), same.into_iter());
            parcel.entries.retain(|_| same.next() != Some(true));
            sent.unchanged += before - parcel.entries.len();
        }
        Ok(parcel)
    }

    fn write(&self, mut parcel: Parcel, sent: &mut Sent) -> Result<(), Error> {
        if parcel.entries.is_empty() {
            return Ok(());
        }
        match (self.submit)(parcel.json()) {
            Ok(answers) => {
                for (entry, answer) in parcel.entries.into_iter().zip(&answers) {
                    match answer.error() {
                        Some(error) if entry.intent == Intent::Delete && error.is_not_found() => {
                            sent.unchanged += 1
                        }
                        Some(error) => sent
                            .refused
                            .push(Refused::new(Parcel::batch(vec![entry]), &error)),
                        None if entry.intent == Intent::Read => sent.unchanged += 1,
                        None => sent.stored += 1,
                    }
                }
            }
            Err(error) if !is_about_content(&error, &parcel) => return Err(error),
            // Many servers refuse a whole batch for one entry that they cannot read.
            Err(_) if parcel.transaction.is_none() && parcel.entries.len() > 1 => {
                let rest = parcel.entries.split_off(parcel.entries.len() / 2);
                self.write(parcel, sent)?;
                self.write(Parcel::batch(rest), sent)?;
            }
            Err(error) => sent.refused.push(Refused::new(parcel, &error)),
        }
        Ok(())
    }
}

fn is_about_content(error: &Error, parcel: &Parcel) -> bool {
    match (error.kind(), error.status()) {
        (ErrorKind::Request, _) | (ErrorKind::Server, Some(400 | 413 | 422)) => true,
        (ErrorKind::Server, Some(403..=405 | 409 | 410 | 412)) => {
            parcel.transaction.is_some() && !error.issues().is_empty()
        }
        _ => false,
    }
}

/// The index in a path that starts with `Bundle.entry[…]`, and what follows that entry's `resource`.
fn within_entry(issue: &ServerIssue) -> Option<(usize, &str)> {
    let (index, rest) = issue
        .expression()?
        .strip_prefix("Bundle.entry[")?
        .split_once(']')?;
    Some((
        index.parse().ok()?,
        rest.strip_prefix(".resource").unwrap_or(rest),
    ))
}

impl Refused {
    fn new(parcel: Parcel, error: &Error) -> Self {
        let has = |test: fn(&Entry) -> bool| parcel.entries.iter().any(test);
        let prospect = match error.status() {
            Some(429) => Prospect::AfterPause,
            Some(502..=504) if !has(|entry| entry.intent == Intent::Other) => Prospect::AfterPause,
            Some(400 | 404 | 409 | 412 | 422)
                if has(|it| it.intent == Intent::Delete || it.json.contains("\"reference\"")) =>
            {
                Prospect::AfterOthers
            }
            _ => Prospect::None,
        };
        Self {
            complaint: complaint(&parcel, error),
            parcel,
            prospect,
        }
    }
}

fn complaint(parcel: &Parcel, error: &Error) -> String {
    let rule = error
        .status()
        .map_or("request".to_owned(), |status| status.to_string());
    // The index in a batch is ours, and means nothing to the user.
    let about = |index: Option<usize>, path: &str, message: &str| {
        let entry = parcel
            .entries
            .get(parcel.transaction.as_ref().map_or(Some(0), |_| index)?)?;
        let name = entry.target.split('?').next().unwrap_or_default();
        Some(
            entry
                .place
                .complaint(&rule, &printable(&format!("{name}{path}: {message}"))),
        )
    };
    let say = |index, path: &str, message: &str| {
        let whole = || {
            Some(
                parcel
                    .transaction
                    .as_ref()?
                    .complaint(&rule, &printable(message)),
            )
        };
        about(index, path, message)
            .or_else(whole)
            .unwrap_or_default()
    };
    let issues: Vec<ServerIssue> = error
        .issues()
        .into_iter()
        .filter(ServerIssue::is_error)
        .collect();
    let each = issues
        .iter()
        .take(SHOWN_ISSUES)
        .map(|issue| match within_entry(issue) {
            Some((index, path)) if issue.message().is_empty() => {
                say(Some(index), path, issue.code())
            }
            Some((index, path)) => say(Some(index), path, issue.message()),
            None => say(None, "", &issue.to_string()),
        });
    let rest = match issues.len() {
        0 => say(None, "", &error.to_string()),
        1..=SHOWN_ISSUES => String::new(),
        all => say(
            None,
            "",
            &format!("the server reports {} more", all - SHOWN_ISSUES),
        ),
    };
    each.chain([rest]).collect()
}
