//! Several views over one text: reading what they need of it, and finding the resources that each is about.

use std::cell::{Cell, RefCell};
use std::ops::ControlFlow;
use std::sync::Arc;

use super::host::{Surroundings, ViewHost};
use super::keys::{BundleKeys, EntryKey, Origin, Servers};
use super::plan::Plan;
use super::rows::Rows;
use super::run;
use crate::base::{Issue, Limits, ReadError, Severity, looks_like_type, nearest};
use crate::format::json::{self, Reach};
use crate::format::split::EntryFormat;
use crate::format::{Format, LazyPath, Mode};
use crate::model::{Node, OTHER, Owned, ReleaseTable, Type};

/// A resource that one of the views is about.
pub struct Match<'m> {
    /// The position of that view.
    pub view: usize,
    /// Where the resource is in its text.
    pub place: &'m LazyPath<'m>,
    append: &'m dyn Fn(&mut Rows<'_>) -> Result<(), Box<Issue>>,
}

impl Match<'_> {
    /// Adds the view's rows for the resource.
    ///
    /// # Errors
    /// If it cannot have them all. `rows` is then of no use.
    pub fn append_to(&self, rows: &mut Rows<'_>) -> Result<(), Box<Issue>> {
        (self.append)(rows)
    }
}

/// Takes each match in the order of the text, and says whether to go on.
pub type Receiver<'r> = dyn FnMut(Match<'_>) -> ControlFlow<()> + 'r;

/// Views that run together.
#[derive(Clone)]
pub struct ViewSet {
    plans: Vec<Arc<Plan>>,
    release: &'static ReleaseTable,
    limits: Limits,
    /// Which servers the data is from.
    pub servers: Servers,
    reach: Reach,
    /// What the key of an entry depends on.
    entry_reach: Reach,
    entry_type: &'static Type,
}

impl ViewSet {
    /// Joins views that were checked for `release`.
    pub fn new(plans: Vec<Plan>, release: &'static ReleaseTable, limits: &Limits) -> Self {
        let part = |ty: &'static Type, name| {
            ty.field(name)
                .and_then(|it| it.type_named(""))
                .unwrap_or(&OTHER)
        };
        let bundle = release.resource("Bundle").unwrap_or(&OTHER);
        let (entry_type, mut entry_reach) = (part(bundle, "entry"), Reach::default());
        entry_reach.add_named(entry_type, &["fullUrl", "resource", "request"]);
        entry_reach.add_named(part(entry_type, "request"), &["method"]);
        let mut reach = entry_reach.clone();
        reach.add_named(bundle, &["entry"]);
        for plan in &plans {
            let (reads, resource) = (&plan.reads, plan.resource);
            reach.add(resource, (!reads.everything).then_some(0));
            reads.wholes.iter().for_each(|ty| reach.add(ty, None));
            for &(ty, field) in &reads.fields {
                reach.add(ty, Some(1 << (field & 127)));
            }
            if reads.resolves {
                reach.add(bundle, None);
            }
            // An author's own type is first read as the release has it.
            let as_read = release.resource(resource.name()).unwrap_or(&OTHER);
            if as_read != resource {
                reach.add(as_read, None);
            }
        }
        reach.add_ids();
        Self {
            plans: plans.into_iter().map(Arc::new).collect(),
            release,
            limits: limits.clone(),
            servers: Servers::default(),
            reach,
            entry_reach,
            entry_type,
        }
    }

    /// The views.
    pub fn plans(&self) -> &[Arc<Plan>] {
        &self.plans
    }

    /// Whether a Bundle must be read whole, and not an entry at a time.
    pub fn needs_whole_bundles(&self) -> bool {
        self.plans.iter().any(|plan| plan.leaves_resource())
    }

    /// Whether the rows for an entry may depend on the [`BundleKeys`].
    pub fn needs_keys(&self) -> bool {
        self.plans.iter().any(|plan| plan.reads.keys)
    }

    /// Reads a resource, and finds the matches in it.
    ///
    /// # Errors
    /// If the text is broken, or what the views need of it cannot be read.
    pub fn in_text(
        &self,
        format: Format,
        text: &str,
        receive: &mut Receiver<'_>,
    ) -> Result<ControlFlow<()>, ReadError> {
        let (mut field, limits) = ((self.release.resource_field)(), &self.limits);
        // What a strict reader accepts, it has nothing to say about.
        _ = match format {
            Format::Json => json::read_reached(
                &mut *field,
                text,
                Mode::Strict,
                limits,
                None,
                Some(&self.reach),
            )?,
            Format::Xml => format.read(&mut *field, text, Mode::Strict, limits)?,
        };
        Ok(field.get(0).map_or(ControlFlow::Continue(()), |node| {
            self.in_resource(node, receive)
        }))
    }

    /// Finds the matches in a resource.
    pub fn in_resource(&self, resource: Node<'_>, receive: &mut Receiver<'_>) -> ControlFlow<()> {
        let place = LazyPath::root(resource.type_name());
        self.visit(
            resource,
            &Surroundings::new(resource),
            Origin::default(),
            &place,
            receive,
        )
    }

    fn read_entry(
        &self,
        format: &EntryFormat,
        text: &str,
        place: &LazyPath<'_>,
        reach: &Reach,
    ) -> Result<Owned, ReadError> {
        let mut entry = Owned::blank(self.entry_type);
        _ = format.read_reached(
            entry.node_mut(),
            text,
            Mode::Strict,
            &self.limits,
            place,
            Some(reach),
        )?;
        Ok(entry)
    }

    /// Reads what the key of a Bundle's entry depends on. What is wrong with it is for [`in_entry`](Self::in_entry) to say.
    pub fn entry_key(&self, format: &EntryFormat, text: &str) -> EntryKey {
        let entry = self.read_entry(format, text, &LazyPath::root("Bundle"), &self.entry_reach);
        entry
            .map(|entry| EntryKey::of(entry.node()))
            .unwrap_or_default()
    }

    /// Reads the entry at `index` of a Bundle that has `keys`, and finds the matches in it.
    ///
    /// # Errors
    /// As for [`in_text`](Self::in_text).
    pub fn in_entry(
        &self,
        format: &EntryFormat,
        text: &str,
        index: usize,
        keys: &BundleKeys,
        receive: &mut Receiver<'_>,
    ) -> Result<ControlFlow<()>, ReadError> {
        let root = LazyPath::root("Bundle");
        let place = root.child("entry").at(index);
        let entry = self.read_entry(format, text, &place, &self.reach)?;
        let origin = Origin {
            entry: Some(entry.node()),
            bundle: Some(keys),
        };
        Ok(entry
            .node()
            .get("resource")
            .map_or(ControlFlow::Continue(()), |resource| {
                self.visit(
                    resource,
                    &Surroundings::new(resource),
                    origin,
                    &place.child("resource"),
                    receive,
                )
            }))
    }

    fn visit<'a>(
        &'a self,
        resource: Node<'a>,
        surroundings: &Surroundings<'a>,
        origin: Origin<'_>,
        place: &LazyPath<'_>,
        receive: &mut Receiver<'_>,
    ) -> ControlFlow<()> {
        let name = resource.type_name();
        let is_unknown = resource.other().is_some() && !self.release.has_resource_type(name);
        for (view, plan) in self.plans.iter().enumerate() {
            let wanted = plan.resource.name();
            let is_meant = || nearest(name, [wanted, "Bundle"]);
            if name == wanted {
                let append = |rows: &mut Rows<'_>| {
                    self.append(plan, resource, surroundings, origin, place, rows)
                };
                receive(Match {
                    view,
                    place,
                    append: &append,
                })?;
            } else if let Some(meant) = is_unknown.then(is_meant)
                && (meant.is_some() || !looks_like_type(name))
            {
                let append = |_: &mut Rows<'_>| Err(Box::new(misspelt(name, meant, place)));
                receive(Match {
                    view,
                    place,
                    append: &append,
                })?;
            }
        }
        if name == "Bundle" {
            let keys = self.needs_keys().then(|| BundleKeys::of(resource));
            for (index, entry) in resource.all("entry").enumerate() {
                let origin = Origin {
                    entry: Some(entry),
                    bundle: keys.as_ref(),
                };
                if let Some(inner) = entry.get("resource") {
                    let place = place.child("entry").at(index);
                    self.visit(
                        inner,
                        surroundings,
                        origin,
                        &place.child("resource"),
                        receive,
                    )?;
                }
            }
        }
        ControlFlow::Continue(())
    }

    fn append<'a>(
        &self,
        plan: &'a Plan,
        resource: Node<'a>,
        surroundings: &Surroundings<'a>,
        origin: Origin<'_>,
        place: &LazyPath<'_>,
        rows: &mut Rows<'_>,
    ) -> Result<(), Box<Issue>> {
        if let Some(other) = resource.other() {
            let mut own = Owned::blank(plan.resource);
            let read = json::read_node(
                own.node_mut(),
                other.json(),
                Mode::Strict,
                &self.limits,
                Some(place),
            );
            // The text that was read is not the input's, so a place in it would mislead.
            if let Some(issue) = read
                .err()
                .and_then(|error| error.report.issues.into_iter().next())
            {
                return Err(Box::new(Issue {
                    location: None,
                    ..issue
                }));
            }
            return self.append_known(
                plan,
                own.node(),
                &Surroundings::new(own.node()),
                Some(origin),
                place,
                rows,
            );
        }
        let origin = Some(origin).filter(|_| !plan.leaves_resource());
        self.append_known(plan, resource, surroundings, origin, place, rows)
    }

    fn append_known<'a>(
        &self,
        plan: &'a Plan,
        resource: Node<'a>,
        surroundings: &Surroundings<'a>,
        origin: Option<Origin<'_>>,
        place: &LazyPath<'_>,
        rows: &mut Rows<'_>,
    ) -> Result<(), Box<Issue>> {
        let host = ViewHost {
            surroundings,
            servers: &self.servers,
            resource,
            origin,
            row_index: Cell::new(0),
            notes: RefCell::new(std::mem::take(&mut rows.keys)),
        };
        run::append(plan, &host, &self.limits, place, rows)?;
        rows.keys = host.notes.into_inner();
        Ok(())
    }
}

/// A resource whose type is almost a view's, or cannot be an author's own, must not be passed over in silence.
#[cold]
fn misspelt(name: &str, meant: Option<&str>, place: &LazyPath<'_>) -> Issue {
    let advice = meant.map_or(String::new(), |it| format!(" (did you mean \"{it}\"?)"));
    let message = format!("is not a type of resource{advice}");
    Issue::new(
        Severity::Error,
        "not-supported",
        "unknown-resource",
        place.path(),
        message,
    )
    .with_value(name)
}
