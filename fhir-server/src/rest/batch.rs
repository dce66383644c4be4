//! `POST /`, and the batch, whose entries succeed or fail one by one.

use std::collections::HashSet;

use super::entry::{Entry, Envelope};
use super::reply::Reply;
use super::request::Request;
use super::route::Route;
use super::write::Write;
use super::{Context, claims, transaction};
use crate::failure::{Failure, Result, quoted};
use crate::json::Object;
use crate::search::reference::each_reference;

const MAX_ENTRIES: usize = 100_000;
/// How many writes of a batch take one turn, and share its sync.
const RUN: usize = 250;

pub(super) fn perform(cx: Context<'_>, request: &Request<'_>) -> Result<Reply> {
    let json = cx.engine().as_json(request.body)?;
    let Envelope { kind, entries } = Envelope::parse(&json)?;
    cx.access.trail.is_bundle(&kind);
    if entries.len() > MAX_ENTRIES {
        return Err(Failure::too_costly(format!(
            "A Bundle may have {MAX_ENTRIES} entries"
        )));
    }
    let entries = entries
        .iter()
        .map(|json| Entry::parse(json, cx.base, request.prefer));
    let answers = if kind == "batch" {
        Batch::perform(cx, &entries.collect::<Vec<_>>())
    } else {
        let entries = entries
            .enumerate()
            .map(|(index, entry)| entry.map_err(|failure| failure.in_entry(index)));
        let entries = entries.collect::<Result<Vec<_>>>()?;
        let mut tries = 0;
        super::until_fresh(cx, || {
            tries += 1;
            transaction::perform(cx, &entries, tries)
        })?
    };
    let bundle = Object::resource("Bundle").text("type", &format!("{kind}-response"));
    Ok(Reply::resource(bundle.list("entry", answers).finish()))
}

/// Refuses a further read once a response holds twice the body limit.
pub(super) fn check_room(cx: Context<'_>, bytes: usize) -> Result<()> {
    if bytes / 2 > cx.service.options.max_body_bytes {
        return Err(Failure::too_costly(
            "The response is too large. Send fewer entries",
        ));
    }
    Ok(())
}

struct Batch<'a> {
    cx: Context<'a>,
    /// The `fullUrl`s that mean something only within the Bundle.
    temporary: HashSet<&'a str>,
    /// The validated writes that wait for their turn, each with its entry's index.
    run: Vec<(usize, Write)>,
    answers: Vec<String>,
    bytes: usize,
}

impl<'a> Batch<'a> {
    /// The entries of the response.
    fn perform(cx: Context<'a>, entries: &'a [Result<Entry<'a>>]) -> Vec<String> {
        let full_urls = entries
            .iter()
            .flatten()
            .filter_map(|entry| entry.full_url.as_deref());
        let mut batch = Self {
            cx,
            temporary: full_urls.filter(|url| url.starts_with("urn:")).collect(),
            run: Vec::new(),
            answers: vec![String::new(); entries.len()],
            bytes: 0,
        };
        for (index, entry) in entries.iter().enumerate() {
            let taken = entry
                .as_ref()
                .map_err(Failure::clone)
                .and_then(|entry| batch.take(index, entry));
            if let Err(failure) = taken {
                batch.answer(index, "", Err(failure));
            }
            if batch.run.len() == RUN {
                batch.flush();
            }
        }
        batch.flush();
        batch.answers
    }

    fn answer(&mut self, index: usize, method: &str, reply: Result<Reply>) {
        let reply =
            reply.unwrap_or_else(|failure| Reply::refusal(self.cx, failure.in_entry(index)));
        self.answers[index] = Entry::answer(method, reply);
        self.bytes += self.answers[index].len();
    }

    /// Adds a write to the run. An entry that reads is answered at once, after the writes before it.
    fn take(&mut self, index: usize, entry: &Entry<'_>) -> Result<()> {
        let cx = self.cx;
        cx.check_time()?;
        let reply = match entry.route(cx)? {
            Route::Write(target) if !target.action.is_edit() => {
                let write = self.checked(Write::new(cx, target, &entry.request)?)?;
                self.run.push((index, write));
                return Ok(());
            }
            route => {
                self.flush();
                check_room(cx, self.bytes)?;
                match route {
                    Route::Write(target) => super::until_fresh(cx, || {
                        self.checked(Write::new(cx, target, &entry.request)?)?
                            .commit(cx)
                    }),
                    route => super::perform(cx, route, &entry.request),
                }
            }
        };
        self.answer(index, &entry.method, reply);
        Ok(())
    }

    fn checked(&self, mut write: Write) -> Result<Write> {
        let mut dependency = None;
        if let Some(resource) = write.referrer().filter(|_| !self.temporary.is_empty()) {
            each_reference(resource.node(), &mut |text, is_reference| {
                if is_reference && self.temporary.contains(text) {
                    dependency = Some(quoted(text));
                }
            });
        }
        match dependency {
            Some(url) => Err(Failure::invalid(format!(
                "{url} refers to an entry, which only a transaction can resolve"
            ))),
            None => write.validate(self.cx).map(|()| write),
        }
    }

    fn flush(&mut self) {
        let (cx, mut run) = (self.cx, std::mem::take(&mut self.run));
        if run.is_empty() {
            return;
        }
        let claims = claims::of(cx, run.iter().map(|(_, write)| write));
        let replies = cx.write(&claims, |writer| {
            let each = run.iter_mut().map(|(_, write)| {
                cx.check_time()?;
                writer.attempt(|| write.finish(cx, writer))
            });
            Ok(each.collect::<Vec<_>>())
        });
        let replies =
            replies.unwrap_or_else(|failure| run.iter().map(|_| Err(failure.clone())).collect());
        for ((index, _), reply) in run.iter().zip(replies) {
            self.answer(*index, "", reply);
        }
    }
}
