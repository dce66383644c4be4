//! The rules of a Bundle, an entry at a time.
//!
//! The first pass builds the index that the rules across entries use. In the second, each run of entries is
//! judged by itself, on any thread, and another is read again only if a rule resolves it.

use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

use crate::base::{Issue, Limits, Path, ReadError, Report, Segment, TextPosition};
use crate::format::json::Reach;
use crate::format::split::{EntryFormat, entry_length};
use crate::format::{Format, LazyPath, Mode, json};
use crate::model::{Field, ReleaseTable};
use crate::resolve::{Arena, BundleIndex, Entries, EntryFacts, Scope};
use crate::validate::findings::Findings;
use crate::validate::plan::{Plan, ProseRules};
use crate::validate::{ElementPlace, Place, Settings, Walk, bundle, profile, resource, work};

/// An entry in JSON is read as a Bundle's only one, so that the reader says of it what it would in place.
const BEFORE_ENTRY: &str = "{\"resourceType\":\"Bundle\",\"entry\":[\n";
const AFTER_ENTRY: &str = "]}";

/// The objects or tags that are held at once, unless one entry has more. Each may be a whole struct.
const MOST_ELEMENTS: usize = 100_000;

/// Gives the text of the entry at a position.
pub type EntryText<'a> = dyn Fn(usize) -> Option<String> + Sync + 'a;

/// The settings and the release that a Bundle is validated with, and its format.
#[derive(Clone, Copy)]
pub struct BundleRules<'a> {
    pub settings: &'a Settings,
    pub release: &'static ReleaseTable,
    pub deadline: Option<Instant>,
    pub format: &'a EntryFormat,
}

impl<'a> BundleRules<'a> {
    pub fn is_late(&self) -> bool {
        self.deadline.is_some_and(|at| Instant::now() >= at)
    }

    /// The report on a Bundle whose deadline has passed.
    pub fn too_late(&self) -> Report {
        Report::from_iter([work::cut_short("Bundle", work::LATE)])
    }

    /// What a [`BundleIndex`] needs to know of the entry `text`. Of a resource in JSON, little is read for that.
    pub fn entry_facts(&self, text: &str) -> EntryFacts {
        let Ok((bundle, unread)) = self.read_reached_entry(0, text, Some(Reach::HEADS)) else {
            return EntryFacts::default();
        };
        let unread = self.settings.unread_paths(&unread);
        let unread = unread.child("entry").and_then(|entries| entries.item(0));
        let facts = |entry| EntryFacts::of(entry, unread).with_element_ids(entry);
        bundle
            .get(0)
            .and_then(|bundle| bundle.get("entry"))
            .map(facts)
            .unwrap_or_default()
    }

    /// Where the syntax breaks off in `text`, which starts with the entry at `at`: at its end, if not before.
    pub fn entry_syntax(&self, at: usize, text: &str) -> Option<Issue> {
        // The text may run on past the entry's end.
        if self.format.format() == Format::Xml {
            let entry = text.get(..entry_length(text.as_bytes()))?;
            let mut issues = self.read_entry(at, entry).err()?.into_iter();
            return issues.find(|issue| issue.rule() == "syntax");
        }
        let limits = Limits {
            resource_bytes: usize::MAX,
            ..self.settings.limits.clone()
        };
        let (mut bundle, text) = (
            (self.release.resource_field)(),
            [BEFORE_ENTRY, text].concat(),
        );
        let error = json::read(&mut *bundle, &text, Mode::Validate, &limits, None).err()?;
        let mut issues = Report::from(error).into_iter();
        issues
            .find(|issue| issue.rule() == "syntax")
            .map(|issue| move_issue(issue, at))
    }

    /// The check of the Bundle whose text, but for its entries, is `envelope`. `None` if that is not a
    /// Bundle, or if a profile applies to it, which needs it whole.
    pub fn second_pass(
        self,
        envelope: &str,
        mut index: BundleIndex,
        entry_text: &'a EntryText<'a>,
    ) -> Option<SecondPass<'a>> {
        let (mut envelope, mut unread) = self.read(envelope).ok()?;
        if self.format.format() == Format::Xml {
            // The empty entry that stands for the others must be the only one, and in its place.
            let mut bundle = envelope.get_mut(0)?;
            let entries = bundle.named("entry").filter(|it| it.count() == 1)?;
            entries.truncate(0);
            let mut firsts = unread.iter().filter_map(|it| it.path().segments().first());
            if firsts.any(|first| first.name() == "entry") {
                return None;
            }
        }
        let bundle = envelope.get(0)?;
        if Plan::of(bundle.ty()).role != ProseRules::Bundle
            || profile::applies(&self.settings.profiles, self.release, bundle)
        {
            return None;
        }
        // The first issue at `entry` is about the empty array that stands for the entries.
        let is_at_entries =
            |issue: &Issue| matches!(issue.path().segments(), [only] if only.name() == "entry");
        if let Some(at) = unread
            .iter()
            .position(is_at_entries)
            .filter(|_| index.entry_count() > 0)
        {
            unread.remove(at);
        }
        index.push_envelope(bundle);
        index.complete(bundle, Some(&self.settings.unread_paths(&unread)));
        Some(SecondPass {
            steps: self.settings.limits.validation_work.into(),
            rules: self,
            envelope,
            unread,
            index,
            entry_text,
        })
    }

    /// Reads what it can of a resource, and says what it left out.
    fn read(&self, text: &str) -> Result<(Box<dyn Field>, Vec<Issue>), ReadError> {
        let mut resource = (self.release.resource_field)();
        let (format, limits) = (self.format.format(), &self.settings.limits);
        let unread = format.read(&mut *resource, text, Mode::Validate, limits)?;
        Ok((resource, unread.issues))
    }

    /// Validates a resource that is held whole.
    pub fn whole(&self, text: &str) -> Report {
        self.read(text)
            .map_or_else(Report::from, |(resource, unread)| match resource.get(0) {
                Some(resource) => self.settings.validate_until(
                    self.deadline,
                    self.release,
                    resource,
                    None,
                    unread,
                ),
                None => unread.into_iter().collect(),
            })
    }

    /// Reads `text`, the entry at `at`, into a Bundle of its own. Issues have paths in the real
    /// Bundle, and locations in `text`.
    fn read_entry(&self, at: usize, text: &str) -> Result<(Box<dyn Field>, Vec<Issue>), Report> {
        self.read_reached_entry(at, text, None)
    }

    /// The same, but JSON is read only as far as `reach`.
    fn read_reached_entry(
        &self,
        at: usize,
        text: &str,
        reach: Option<&Reach>,
    ) -> Result<(Box<dyn Field>, Vec<Issue>), Report> {
        if self.format.format() == Format::Xml {
            let (mut holder, root) = ((self.release.resource_field)(), LazyPath::root("Bundle"));
            let variant = self.release.resources().find("Bundle");
            let entry = variant.and_then(|variant| holder.add(variant).into_child("entry"));
            let (limits, place) = (&self.settings.limits, root.child("entry").at(at));
            let entry = entry.ok_or_else(Report::default)?;
            let unread = self
                .format
                .read(entry, text, Mode::Validate, limits, &place)?;
            return Ok((holder, unread.issues));
        }
        let moved = |issue| move_issue(issue, at);
        let mut bundle = (self.release.resource_field)();
        let (text, limits) = (
            [BEFORE_ENTRY, text, AFTER_ENTRY].concat(),
            &self.settings.limits,
        );
        match json::read_reached(&mut *bundle, &text, Mode::Validate, limits, None, reach) {
            Ok(unread) => Ok((bundle, unread.into_iter().map(moved).collect())),
            Err(error) => Err(Report::from(error).into_iter().map(moved).collect()),
        }
    }
}

fn move_issue(issue: Issue, entry: usize) -> Issue {
    let inner = issue.path.segments().iter().skip(1).cloned();
    let segments = [Segment::new("entry", "", Some(entry))]
        .into_iter()
        .chain(inner)
        .collect();
    let location = issue.location.map(|at| TextPosition {
        line: at.line.saturating_sub(1).max(1),
        offset: at.offset.saturating_sub(BEFORE_ENTRY.len()),
        ..at
    });
    Issue {
        path: Path::new("Bundle", segments),
        location,
        ..issue
    }
}

/// An entry's index, and a Bundle that holds only that entry.
type HeldEntry = (usize, Box<dyn Field>);

/// The second pass over one Bundle.
pub struct SecondPass<'a> {
    rules: BundleRules<'a>,
    envelope: Box<dyn Field>,
    unread: Vec<Issue>,
    index: BundleIndex,
    entry_text: &'a EntryText<'a>,
    /// What is left of the limit on work, which all runs share.
    steps: AtomicU64,
}

impl SecondPass<'_> {
    /// A place to gather the entries' reports.
    pub fn start(&self) -> Findings {
        Findings::new(self.rules.settings.limits.issues)
    }

    /// The issues of some entries, each given as its index and text. Their locations are in those texts.
    pub fn entries(&self, entries: Vec<(usize, &str)>) -> Report {
        let (mut issues, mut entries) = (Vec::new(), entries.into_iter().peekable());
        while entries.peek().is_some() {
            let (mut holders, mut unread, mut elements) = (Vec::new(), Vec::new(), 0);
            while let Some((at, text)) = entries.next_if(|_| elements < MOST_ELEMENTS) {
                elements += memchr::memchr2_iter(b'{', b'<', text.as_bytes()).count();
                match self.rules.read_entry(at, text) {
                    Ok((holder, left_out)) => {
                        if self.loses_part(&left_out) {
                            self.index.note_opaque_entry();
                        }
                        holders.push((at, holder));
                        unread.extend(left_out);
                    }
                    Err(report) if report.issues.iter().any(super::is_syntax) => return report,
                    Err(report) => {
                        self.index.note_opaque_entry();
                        issues.extend(report);
                    }
                }
            }
            issues.extend(self.walk(unread, &holders, |walk, bundle, holders| {
                let field = bundle.node.ty().field("entry").map(|field| field.index);
                for (at, holder) in holders {
                    let entry = holder.get(0).and_then(|holder| holder.get("entry"));
                    if let Some((field, entry)) = field.zip(entry) {
                        // The index knows the ids of the entries before.
                        walk.ids = Default::default();
                        bundle::check_entry(walk, &bundle.child(field, *at, entry));
                    }
                }
            }));
        }
        Report { issues }
    }

    /// Whether a part of an entry, and so perhaps a reference, is among what a reader left out.
    fn loses_part(&self, left_out: &[Issue]) -> bool {
        let paths = || self.rules.settings.unread_paths(left_out);
        !left_out.is_empty() && paths().child("entry").is_some()
    }

    /// The whole report, once every entry has been judged. Further locations are in the envelope.
    pub fn finish(self, mut total: Findings) -> Report {
        total.add(self.walk(self.unread.clone(), &[], |walk, bundle, _| {
            let bundle = &ElementPlace::at(bundle);
            bundle::check(walk, bundle);
            resource::check_whole(walk, bundle);
        }));
        total.finish("Bundle")
    }

    /// Runs `check` in the scope of the Bundle, and passes `extra` on to it.
    fn walk(
        &self,
        unread: Vec<Issue>,
        extra: &[HeldEntry],
        check: impl for<'a> FnOnce(&mut Walk<'a>, &Place<'_, 'a>, &'a [HeldEntry]),
    ) -> Report {
        let (arena, paths) = (Arena::default(), self.rules.settings.unread_paths(&unread));
        let fetch = |at| {
            let (holder, _) = self.rules.read_entry(at, &(self.entry_text)(at)?).ok()?;
            Some(holder)
        };
        let Some(bundle) = self.envelope.get(0) else {
            return unread.into_iter().collect();
        };
        let (settings, release) = (self.rules.settings, self.rules.release);
        let mut walk = Walk::new(settings, release, settings.targets(&arena), &paths, bundle);
        let entries = Some(Rc::new(Entries::streamed(
            bundle,
            &self.index,
            &fetch,
            &arena,
        )));
        walk.enter(Scope {
            entries,
            is_open: true,
            ..Scope::bare(bundle)
        });
        unread.into_iter().for_each(|issue| walk.add(issue));
        let (steps, deadline) = (self.steps.load(Ordering::Relaxed), self.rules.deadline);
        walk.allow(work::Allowance { steps, deadline });
        check(&mut walk, &Place::root(bundle), extra);
        let left = walk.allowance().steps;
        let settle = |shared: u64| Some(shared.saturating_add(left).saturating_sub(steps));
        let _ = self
            .steps
            .fetch_update(Ordering::Relaxed, Ordering::Relaxed, settle);
        walk.finish()
    }
}
