//! The answers to a Bundle's entries, each tied to its request.

use std::fmt;
use std::ops::Deref;

use fhir_core::unstable::json::{Members, to_json};
use fhir_core::unstable::{Format, Mode};
use fhir_core::{FhirResource, Limits, Report};
use fhir_resources::search::exchange::AsReference;

use super::{Asked, Submission};
use crate::call::Answered;
use crate::outcome::outcome_in;
use crate::page::{self, Page};
use crate::reading::Reading;
use crate::receipt::{place_in, version_in};
use crate::{Error, Result, ServerIssue};

/// An [`Answer`] for each entry of a batch or a transaction, in the order of the entries. It derefs to a slice of them.
///
/// A server's Bundle is refused unless it has as many entries as were sent, each about the type and id of its request.
#[derive(Clone, Debug)]
pub struct Answers(Vec<Answer>);

/// What became of one entry.
#[derive(Clone)]
pub struct Answer {
    asked: Asked,
    status: u16,
    location: Option<String>,
    etag: Option<String>,
    /// As JSON.
    resource: Option<String>,
    outcome: Option<String>,
    /// What was lost of an entry in XML.
    dropped: Report,
    limits: Limits,
}

impl Answers {
    pub(super) fn read(submission: Submission, answered: &mut Answered) -> Result<Self> {
        let (text, transport) = (answered.reply.text()?, &answered.transport);
        let (kind, entries) = match Format::of(text.as_bytes()) {
            Format::Json => json_entries(text).ok_or_else(|| {
                Error::mismatch("the answer is not a Bundle")
                    .with(|it| it.outcome = outcome_in(text, transport.release))
            })?,
            Format::Xml => xml_entries(Page::read(
                text,
                transport.release,
                Mode::Lenient,
                &transport.limits,
            )?)?,
        };
        if kind != format!("{}-response", submission.kind) {
            return Err(Error::mismatch("the answer is a Bundle of another type"));
        }
        if entries.len() != submission.entries.len() {
            return Err(Error::mismatch(format!(
                "the answer has {} entries for the {} that were sent",
                entries.len(),
                submission.entries.len()
            )));
        }
        let answer = |(index, (asked, (json, dropped))): (usize, (Asked, (String, Report)))| {
            let answer = Answer::read(asked, &json, dropped, &transport.limits);
            let answer = answer.and_then(|answer| match answer.error() {
                Some(error) if submission.kind == "transaction" && answer.asked.writes() => {
                    Err(error)
                }
                _ => Ok(answer),
            });
            answer.map_err(|error| {
                error.with(|it| {
                    it.message
                        .insert_str(0, &format!("Bundle.entry[{index}]: "))
                })
            })
        };
        let pairs = submission.entries.into_iter().zip(entries);
        pairs
            .enumerate()
            .map(answer)
            .collect::<Result<_>>()
            .map(Self)
    }

    /// The answer to the entry that this reference names, as `Bundle::push_create` and its like give one.
    pub fn to(&self, reference: impl AsReference) -> Option<&Answer> {
        let wanted = reference.as_reference()?;
        self.iter()
            .find(|answer| answer.asked.full_url.as_deref() == Some(wanted))
    }

    /// These answers, if every entry succeeded.
    ///
    /// # Errors
    /// With the error of the first entry that failed. The others may have succeeded.
    pub fn into_result(self) -> Result<Self> {
        self.iter().find_map(Answer::error).map_or(Ok(self), Err)
    }
}

type Entries = (String, Vec<(String, Report)>);

/// The Bundle's type, and the text of each entry. No model is needed, so no flaw in a resource can hide a status.
fn json_entries(text: &str) -> Option<Entries> {
    let bundle = Members::parse(text)
        .ok()
        .filter(|it| it.text("resourceType").as_deref() == Some("Bundle"))?;
    let entries = bundle
        .items("entry")
        .ok()?
        .into_iter()
        .map(|json| (json.to_owned(), Report::default()));
    Some((bundle.text("type")?, entries.collect()))
}

fn xml_entries(
    Page {
        bundle, entries, ..
    }: Page,
) -> Result<Entries> {
    let json = |(index, dropped)| {
        (
            page::entry(&bundle, index).map(to_json).unwrap_or_default(),
            dropped,
        )
    };
    let entries = entries
        .into_iter()
        .map(|entry| entry.map(json).map_err(Error::flawed));
    let kind = bundle.node().get_str("type").unwrap_or_default().to_owned();
    Ok((kind, entries.collect::<Result<_>>()?))
}

impl Deref for Answers {
    type Target = [Answer];

    fn deref(&self) -> &[Answer] {
        &self.0
    }
}

impl IntoIterator for Answers {
    type Item = Answer;
    type IntoIter = std::vec::IntoIter<Answer>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Answers {
    type Item = &'a Answer;
    type IntoIter = std::slice::Iter<'a, Answer>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl Answer {
    fn read(asked: Asked, json: &str, dropped: Report, limits: &Limits) -> Result<Self> {
        let no_status = || Error::unreadable("the answer has no status");
        let entry = Members::parse(json).map_err(|_| no_status())?;
        let response = entry
            .raw("response")
            .and_then(|it| Members::parse(it).ok())
            .ok_or_else(no_status)?;
        let status = response
            .text("status")
            .and_then(|text| text.split(' ').next()?.parse().ok());
        let mut answer = Self {
            status: status
                .filter(|status| (100..600).contains(status))
                .ok_or_else(no_status)?,
            location: response.text("location"),
            etag: response.text("etag"),
            resource: None,
            outcome: response.raw("outcome").map(str::to_owned),
            dropped,
            limits: limits.clone(),
            asked,
        };
        let (wanted, is_success) = (&answer.asked.wanted, answer.is_success());
        if let Some(place) = answer.location().and_then(place_in).filter(|_| is_success) {
            wanted.check(place.resource_type, Some(place.id))?;
        }
        let resource = entry
            .raw("resource")
            .and_then(|json| Some((json, Members::parse(json).ok()?)));
        if let Some((json, members)) = resource {
            let name = members.text("resourceType").unwrap_or_default();
            // Some servers put an entry's OperationOutcome here.
            if name == "OperationOutcome"
                && (!is_success || wanted.resource_type.as_ref().is_some_and(|it| *it != name))
            {
                answer.outcome.get_or_insert_with(|| json.to_owned());
            } else if is_success {
                wanted.check(&name, members.text("id").as_deref())?;
                answer.resource = Some(json.to_owned());
            }
        }
        Ok(answer)
    }

    /// The method of the entry's request.
    pub fn method(&self) -> &str {
        &self.asked.method
    }

    /// The URL of the entry's request.
    pub fn url(&self) -> &str {
        &self.asked.url
    }

    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// Whether the status is one of success, or 304.
    pub fn is_success(&self) -> bool {
        matches!(self.status, 200..300 | 304)
    }

    /// Why the entry failed, if it did.
    pub fn error(&self) -> Option<Error> {
        (!self.is_success()).then(|| Error::refusal(self.status, self.outcome.clone()))
    }

    /// The URL of what was written.
    pub fn location(&self) -> Option<&str> {
        self.location.as_deref()
    }

    /// The id of the resource, from that URL or else from the request.
    pub fn id(&self) -> Option<&str> {
        let placed = self.location().and_then(place_in).map(|place| place.id);
        placed.or(self.asked.wanted.id.as_deref())
    }

    /// The resource's version.
    pub fn version(&self) -> Option<&str> {
        let tagged = self.etag.as_deref().map(version_in);
        tagged.or_else(|| place_in(self.location()?)?.version)
    }

    /// The issues of the entry's OperationOutcome.
    pub fn issues(&self) -> Vec<ServerIssue> {
        ServerIssue::all(self.outcome.as_deref())
    }

    /// The JSON of the resource that came back, if one did.
    pub fn json(&self) -> Option<&str> {
        self.resource.as_deref().filter(|_| self.dropped.is_empty())
    }

    /// The resource that came back. For a write, many servers send one only with the header `Prefer: return=representation`.
    ///
    /// # Errors
    /// If the entry failed, or has no resource that is a `T`.
    pub fn resource<T: FhirResource>(&self) -> Result<T> {
        Reading::strict(&self.limits).text(self.sound_json()?, &self.asked.wanted)
    }

    fn sound_json(&self) -> Result<&str> {
        self.error().map_or(Ok(()), Err)?;
        match self.dropped.is_empty() {
            true => Ok(self.json().unwrap_or_default()),
            false => Err(Error::flawed(self.dropped.clone())),
        }
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Answer")
            .field("method", &self.asked.method)
            .field("status", &self.status)
            .finish_non_exhaustive()
    }
}
