//! A view of one release's resources.

use std::fmt;
use std::marker::PhantomData;
use std::ops::ControlFlow;

use super::column::Column;
use super::plan::{Plan, PlanOptions};
use super::rows::Rows;
use super::set::{Receiver, ViewSet};
use crate::base::{Issue, Limits, ReadError, Report, ViewError};
use crate::fhir_type::FhirResource;
use crate::format::Format;
use crate::model::{ParseError, Release, ReleaseTable, Type};

/// A ViewDefinition that has been checked against the release `R`. Check it once, and run it on any
/// number of resources, from any number of threads.
#[derive(Clone)]
pub struct View<R>(ViewSet, PhantomData<R>);

impl<R: Release> View<R> {
    /// Reads a ViewDefinition, and checks its keys, its paths and the types of its columns.
    ///
    /// # Errors
    /// With each mistake, and the column that has it.
    pub fn from_json(text: &str) -> Result<Self, ViewError> {
        Self::from_json_with(text, &Limits::DEFAULT)
    }

    /// The same, with other limits on its paths, on the resources that it reads, and on their rows.
    ///
    /// # Errors
    /// As for [`from_json`](Self::from_json).
    pub fn from_json_with(text: &str, limits: &Limits) -> Result<Self, ViewError> {
        Self::of_type(text, limits, None)
    }

    pub(super) fn of_type(
        text: &str,
        limits: &Limits,
        resource: Option<&'static Type>,
    ) -> Result<Self, ViewError> {
        check(text, R::table(), limits, resource).map(|set| Self(set, PhantomData))
    }

    /// Names the server that the data is from, so that `https://…/Patient/1` on it has the key of `Patient/1`.
    /// Call it once for each URL that the server has. The keys of any other server keep its URL.
    ///
    /// # Errors
    /// If `url` is not the base URL of a server.
    pub fn with_base(mut self, url: &str) -> Result<Self, ParseError> {
        match self.0.servers.add(url) {
            true => Ok(self),
            false => Err(ParseError::new(
                url,
                "must be a server's base URL, such as https://example.org/fhir",
            )),
        }
    }

    fn plan(&self) -> &Plan {
        &self.0.plans()[0]
    }

    /// The name that the view gives itself.
    pub fn name(&self) -> Option<&str> {
        self.plan().name.as_deref()
    }

    /// The type of the resources that it makes rows of.
    pub fn resource_type(&self) -> &str {
        self.plan().resource.name()
    }

    /// Its columns, in order.
    pub fn columns(&self) -> &[Column] {
        &self.plan().columns
    }

    /// What the definition may have, but probably does not mean.
    pub fn warnings(&self) -> &[Issue] {
        &self.plan().warnings
    }

    /// The rows for a resource, which has none unless it is of the view's type. A Bundle gives those of its entries.
    ///
    /// # Errors
    /// If a path fails, a value does not fit its column, or a column that is no collection has several.
    pub fn rows<T: FhirResource<Release = R>>(&self, resource: &T) -> Result<Rows<'_>, ViewError> {
        resource.with_node(|node| {
            gather(self.columns(), &|receive| {
                Ok(self.0.in_resource(node, receive))
            })
        })
    }

    /// The rows for the JSON of a resource or a Bundle. This is faster than reading the resource
    /// first, as it passes over the elements that no path can reach, and checks only their keys and their syntax.
    ///
    /// # Errors
    /// As for [`rows`](Self::rows), and if the text is broken or the elements that are needed cannot be read.
    pub fn rows_from_json(&self, text: &str) -> Result<Rows<'_>, ViewError> {
        gather(self.columns(), &|receive| {
            self.0.in_text(Format::Json, text, receive)
        })
    }
}

fn check(
    text: &str,
    release: &'static ReleaseTable,
    limits: &Limits,
    resource: Option<&'static Type>,
) -> Result<ViewSet, ViewError> {
    let plan = Plan::new(
        text,
        PlanOptions {
            release,
            limits,
            resource,
            takes_elements: false,
        },
    )?;
    Ok(ViewSet::new(vec![plan], release, limits))
}

type Search<'s> = dyn Fn(&mut Receiver<'_>) -> Result<ControlFlow<()>, ReadError> + 's;

/// The rows of all the matches that `search` finds, unless one of them fails.
fn gather<'v>(columns: &'v [Column], search: &Search<'_>) -> Result<Rows<'v>, ViewError> {
    let (mut rows, mut fault) = (Rows::new(columns), None);
    let outcome = search(&mut |found| {
        fault = found.append_to(&mut rows).err();
        if fault.is_some() {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    match (outcome, fault) {
        (Err(error), _) => Err(ViewError {
            report: error.report,
        }),
        (_, Some(issue)) => Err(ViewError {
            report: Report::from_iter([*issue]),
        }),
        (Ok(_), None) => Ok(rows),
    }
}

impl<R: Release> fmt::Debug for View<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("View");
        fields
            .field("resource_type", &self.resource_type())
            .field("columns", &self.columns())
            .finish_non_exhaustive()
    }
}
