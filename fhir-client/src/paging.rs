//! Follows the `next` links of a search, a history or an operation, and holds one page at a time.

use std::collections::{BTreeSet, HashSet, VecDeque};
use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;

use fhir_core::search::Query;
use fhir_core::unstable::json::to_json;
use fhir_core::unstable::model::{Node, Owned};
use fhir_core::unstable::{Format, Mode, is_absolute, printable};
use fhir_core::{Issue, Segment};
use fhir_resources::search::exchange::is_result_parameter;
use reqwest::{Method, Url};

use crate::http::{Reply, Request, Transport};
use crate::page::{self, Page};
use crate::reading::Wanted;
use crate::results::{Held, Item, Source};
use crate::{Error, ErrorKind, Pending, Result, ServerIssue};

/// A server may send empty pages while it looks, but not for ever.
const MOST_EMPTY_PAGES: usize = 1000;

/// What the pages are the answer to, which says which of their entries are results.
pub(crate) enum Listing {
    /// With the criteria that the server must have applied.
    Search(Query),
    History,
    Operation,
}

pub(crate) struct Pager {
    transport: Arc<Transport>,
    listing: Listing,
    wanted: Wanted,
    next: Option<Request>,
    ready: VecDeque<Result<Item>>,
    /// A digest of each link that was followed.
    followed: HashSet<u64>,
    digests: RandomState,
    empty_pages: usize,
}

impl Pager {
    pub fn new(
        transport: &Arc<Transport>,
        listing: Listing,
        wanted: Wanted,
        first: Result<Request>,
    ) -> Self {
        // In XML, a Bundle can hold only the types that the model has.
        let name = wanted.resource_type.as_deref();
        let is_own = name.is_some_and(|name| transport.release.resource(name).is_none());
        let (next, ready) = match first {
            Ok(first) if is_own => (Some(first.accepting(Format::Json)), VecDeque::new()),
            Ok(first) => (Some(first), VecDeque::new()),
            Err(error) => (None, VecDeque::from([Err(error)])),
        };
        Self {
            transport: Arc::clone(transport),
            listing,
            wanted,
            next,
            ready,
            followed: HashSet::new(),
            digests: RandomState::new(),
            empty_pages: 0,
        }
    }

    async fn turn(&mut self, request: Request, mode: Mode) -> Result<()> {
        let is_first = self.followed.is_empty();
        self.followed
            .insert(self.digests.hash_one(request.url.as_str()));
        let reply = self.transport.send(&request).await?;
        let transport = &self.transport;
        let Page {
            bundle,
            dropped,
            entries,
        } = Page::read(reply.text()?, transport.release, mode, &transport.limits)?;
        let bundle = Arc::new(bundle);
        let node = bundle.node();
        match (&self.listing, node.get_str("type")) {
            (Listing::Search(criteria), Some("searchset")) if is_first => {
                check_applied(criteria, &request, &reply, node)?
            }
            (Listing::Search(_), Some("searchset"))
            | (Listing::History, Some("history"))
            | (Listing::Operation, _) => {}
            _ => return Err(Error::mismatch("the answer is a Bundle of another type")),
        }
        let total = node
            .get("total")
            .and_then(|total| total.text()?.parse().ok());
        let mut items = Vec::from_iter(total.filter(|_| is_first).map(Item::Total).map(Ok));
        items.push(Ok(Item::Dropped(dropped)));
        self.empty_pages = if entries.is_empty() {
            self.empty_pages + 1
        } else {
            0
        };
        for entry in entries {
            match entry {
                Ok((index, dropped)) if !dropped.issues().iter().any(loses_mode) => {
                    items.push(Ok(Item::Dropped(dropped)));
                    match self.sort(&bundle, index) {
                        // A caller who takes only the first match must not get it from a page that cannot be trusted.
                        Err(error) if !error.concerns_one_entry() => return Err(error),
                        item => items.extend(item.transpose()),
                    }
                }
                Ok((_, report)) | Err(report) => items.push(Err(Error::flawed(report).of_entry())),
            }
        }
        self.ready.extend(items);
        if let Some(link) = page::link(node, "next") {
            let url = link.get_str("url").filter(|url| !url.trim().is_empty());
            let url =
                url.ok_or_else(|| Error::unreadable("the link to the next page has no URL"))?;
            // FHIR's relative URLs, such as `Patient?page=2`, start at the base.
            let url = match is_absolute(url) || url.starts_with(['/', '?', '.']) {
                true => reply.link(url)?,
                false => reply.link(&format!("{}/{url}", self.transport.base))?,
            };
            self.next = Some(self.onward(request, url)?);
        }
        Ok(())
    }

    fn onward(&self, mut request: Request, url: Url) -> Result<Request> {
        if self.followed.contains(&self.digests.hash_one(url.as_str())) {
            return Err(Error::new(
                ErrorKind::Loop,
                "the link to the next page leads to an earlier one",
            ));
        } else if self.empty_pages >= MOST_EMPTY_PAGES {
            return Err(Error::new(
                ErrorKind::Loop,
                format!("{MOST_EMPTY_PAGES} pages in a row are empty"),
            ));
        }
        request.headers.remove("content-type");
        (request.method, request.url, request.body) = (Method::GET, url, None);
        Ok(request)
    }

    /// What an entry is to the caller. `None` for one that is only included.
    fn sort(&self, bundle: &Arc<Owned>, index: usize) -> Result<Option<Item>> {
        let result = || Ok(Some(Item::Result(Held::Entry(Arc::clone(bundle), index))));
        let entry = page::entry(bundle, index);
        let mode = entry.and_then(|entry| entry.get("search")?.get_str("mode"));
        let Some(resource) = entry.and_then(|entry| entry.get("resource")) else {
            return match self.listing {
                Listing::History => result(),
                _ => Err(Error::unreadable("an entry has no resource").of_entry()),
            };
        };
        let (name, wanted) = (resource.type_name(), self.wanted.resource_type.as_deref());
        let is_stored = matches!(self.listing, Listing::History) || mode == Some("match");
        if name == "OperationOutcome"
            && (mode == Some("outcome")
                || (wanted != Some(name) && !(is_stored && wanted.is_none())))
        {
            return remark(to_json(resource)).map(Some);
        }
        let is_included = match (&self.listing, mode) {
            (Listing::Search(_), Some("include")) => true,
            (Listing::Search(_), Some(mode)) if mode != "match" => {
                return Err(
                    Error::unreadable("an entry is neither a match nor included").of_entry(),
                );
            }
            (Listing::Search(_), None) | (Listing::Operation, _) => {
                wanted.is_some_and(|wanted| wanted != name)
            }
            _ => false,
        };
        if is_included {
            return Ok(None);
        }
        self.wanted
            .check(name, resource.get_str("id"))
            .map_err(Error::of_entry)?;
        result()
    }
}

impl Source for Pager {
    fn next(&mut self, mode: Mode) -> Pending<'_, Option<Result<Item>>> {
        Pending::new(async move {
            while self.ready.is_empty() {
                let request = self.next.take()?;
                if let Err(error) = self.turn(request, mode).await {
                    self.ready.push_back(Err(error));
                }
            }
            let item = self.ready.pop_front();
            if matches!(&item, Some(Err(error)) if !error.concerns_one_entry()) {
                (self.next, self.ready) = (None, VecDeque::new());
            }
            item
        })
    }
}

/// Without its `search.mode`, an included resource would pass for a match.
fn loses_mode(issue: &Issue) -> bool {
    let steps: Vec<&str> = issue.path().segments().iter().map(Segment::name).collect();
    matches!(steps[..], ["entry", "search"] | ["entry", "search", "mode"])
        && !matches!(issue.rule(), "empty" | "null" | "order")
}

/// An error among the results means that they cannot be trusted to be whole.
fn remark(outcome: String) -> Result<Item> {
    let issues = ServerIssue::from_json(&outcome);
    if issues.iter().any(ServerIssue::is_error) {
        let error = Error::new(
            ErrorKind::Server,
            "the server reports an error among the results",
        );
        return Err(error.with(|details| details.outcome = Some(outcome)));
    }
    Ok(Item::Warnings(issues))
}

/// Not every server obeys `handling=strict`, but the `self` link must have the parameters that it used.
/// A link with parameters of the server's own, such as the key of a saved search, says nothing.
fn check_applied(
    criteria: &Query,
    request: &Request,
    reply: &Reply,
    bundle: Node<'_>,
) -> Result<()> {
    let link = page::link(bundle, "self").and_then(|link| reply.link(link.get_str("url")?).ok());
    let last_step = |url: &Url| {
        url.path()
            .trim_end_matches("/_search")
            .rsplit('/')
            .next()
            .map(str::to_owned)
    };
    let Some(link) = link.filter(|link| last_step(link) == last_step(&request.url)) else {
        return Ok(());
    };
    let Ok(used) = link.query().unwrap_or_default().parse::<Query>() else {
        return Ok(());
    };
    // A code stands once for each criterion, since `date` or `_has` may have several, of which one is ignored.
    let codes = |query: &Query| -> Vec<String> {
        let distinct: BTreeSet<_> = query
            .iter()
            .filter(|(name, _)| !is_result_parameter(name))
            .collect();
        distinct
            .into_iter()
            .filter_map(|(name, _)| name.split([':', '.']).next())
            .map(str::to_owned)
            .collect()
    };
    let times = |codes: &[String], code: &str| codes.iter().filter(|it| *it == code).count();
    let (asked, used) = (codes(criteria), codes(&used));
    let is_opaque = used.iter().any(|code| !asked.contains(code))
        || (used.is_empty() && request.body.is_some());
    match asked
        .iter()
        .find(|code| times(&used, code) < times(&asked, code))
    {
        Some(ignored) if !is_opaque => Err(Error::mismatch(format!(
            "the server ignored the parameter `{}`, as its self link shows",
            printable(ignored)
        ))),
        _ => Ok(()),
    }
}
