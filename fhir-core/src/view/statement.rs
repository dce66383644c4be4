//! A struct as a view: what `#[derive(FhirView)]` says of it becomes a ViewDefinition, and each row a value.

use std::sync::OnceLock;

use super::rows::{Cell, CellContent, Row, Rows};
use super::typed::View;
use crate::base::{Issue, Limits, Path, Report, Severity, ViewError};
use crate::derived::check::Outline;
use crate::fhir_type::{FhirResource, Root};
use crate::format::json::{self, Json};
use crate::model::{Content, Field, Release, Value, type_of};

type ReleaseOf<V> = <<V as FhirView>::Resource as Root>::Release;

/// A struct whose values are the rows of a view. `#[derive(FhirView)]` implements it.
///
/// The rows are those of its [ViewDefinition](Self::view_definition). An empty cell in a field that is
/// neither an `Option` nor a `Vec` is an error.
pub trait FhirView: Sized {
    /// The resource or profile that it makes rows of.
    type Resource: FhirResource;

    #[doc(hidden)]
    const STATEMENT: ViewStatement;

    #[doc(hidden)]
    fn view_cache() -> &'static ViewCache<ReleaseOf<Self>>;

    /// A row as this struct. Each field takes the column of its name.
    ///
    /// # Errors
    /// If the row lacks a column, or a field cannot hold its cell.
    fn from_row(row: Row<'_>) -> Result<Self, ViewError>;

    /// The JSON of its ViewDefinition, for `fhir view` or any other runner of SQL on FHIR.
    fn view_definition() -> String {
        let resource = <<Self::Resource as Root>::Base as Value>::NAME;
        Self::STATEMENT.to_json(resource, <ReleaseOf<Self>>::VERSION)
    }

    /// Its ViewDefinition, which is checked on first use.
    ///
    /// # Errors
    /// If a path has a mistake that the compiler could not see.
    fn view() -> Result<&'static View<ReleaseOf<Self>>, ViewError> {
        let resource = Some(type_of::<<Self::Resource as Root>::Base>());
        let check = || View::of_type(&Self::view_definition(), &Limits::DEFAULT, resource);
        Self::view_cache()
            .0
            .get_or_init(check)
            .as_ref()
            .map_err(Clone::clone)
    }

    /// The rows for one resource.
    ///
    /// # Errors
    /// As for [`view`](Self::view), [`View::rows`] and [`from_row`](Self::from_row).
    fn rows(resource: &Self::Resource) -> Result<Vec<Self>, ViewError> {
        Self::rows_in(resource)
    }

    /// The rows for a Bundle's entries, or for a resource that may be of another type and then has none.
    ///
    /// # Errors
    /// As for [`rows`](Self::rows).
    fn rows_in<T: FhirResource<Release = ReleaseOf<Self>>>(
        resource: &T,
    ) -> Result<Vec<Self>, ViewError> {
        values(&Self::view()?.rows(resource)?)
    }

    /// The rows for the JSON of a resource or a Bundle, of which it reads only what it needs.
    ///
    /// # Errors
    /// As for [`rows`](Self::rows) and [`View::rows_from_json`].
    fn rows_from_json(text: &str) -> Result<Vec<Self>, ViewError> {
        values(&Self::view()?.rows_from_json(text)?)
    }
}

fn values<V: FhirView>(rows: &Rows<'_>) -> Result<Vec<V>, ViewError> {
    rows.iter().map(V::from_row).collect()
}

/// Holds a derived view once it has been checked.
pub struct ViewCache<R>(OnceLock<Result<View<R>, ViewError>>);

impl<R> ViewCache<R> {
    /// One that holds nothing yet.
    #[allow(clippy::new_without_default, reason = "it is only ever a static")]
    pub const fn new() -> Self {
        Self(OnceLock::new())
    }
}

/// What the attributes of a struct say. Text that is absent is empty.
#[allow(missing_docs)]
pub struct ViewStatement {
    pub name: &'static str,
    pub description: &'static str,
    pub filters: &'static [&'static str],
    pub columns: &'static [ViewColumn],
}

/// What a field says.
#[allow(missing_docs)]
pub struct ViewColumn {
    pub name: &'static str,
    pub path: &'static str,
    pub description: &'static str,
    /// See [`ViewField::TYPE`].
    pub ty: (Outline, bool),
    /// `forEach`, `forEachOrNull` or `repeat`, and its paths. Neighbours with the same share a `select`.
    pub each: (&'static str, &'static [&'static str]),
}

impl ViewStatement {
    fn to_json(&self, resource: &str, version: &str) -> String {
        let column = |column: &ViewColumn| {
            Json::object()
                .with("name", column.name)
                .with("path", column.path)
                .with("description", column.description)
                .with("collection", column.ty.1.then_some(true))
                .with("type", column.ty.0.name)
        };
        let select = |columns: &[ViewColumn]| {
            let select = match columns[0].each {
                (key @ "repeat", paths) => {
                    Json::object().with(key, Json::from_iter(paths.iter().copied()))
                }
                (key, paths) => Json::object().with(key, paths.first().copied()),
            };
            select.with("column", Json::from_iter(columns.iter().map(column)))
        };
        let selects = self
            .columns
            .chunk_by(|one, other| one.each == other.each)
            .map(select);
        let filters = self
            .filters
            .iter()
            .map(|path| Json::object().with("path", *path));
        let view = Json::object()
            .with("resourceType", "ViewDefinition")
            .with("name", self.name)
            .with("status", "active")
            .with("description", self.description)
            .with("resource", resource)
            .with("fhirVersion", Json::from_iter([version]))
            .with("select", Json::from_iter(selects))
            .with("where", Json::from_iter(filters));
        json::indent(&view.to_string())
    }
}

/// The type of a field of a view.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a view",
    label = "not a type of column",
    note = "a field is `T`, `Option<T>` or `Vec<T>`, where `T` is `String`, `bool`, `i32`, `u32`, `i64`, an enum of codes, \
            or a FHIR primitive or datatype; for fractions use `Decimal`, which keeps every digit"
)]
pub trait ViewField: Sized {
    /// The type of one value, and whether the field is a list.
    const TYPE: (Outline, bool);

    /// The value, which `fill` adds to a field.
    fn filled(fill: &dyn Fn(&mut dyn Field) -> Result<(), Unfit>) -> Result<Self, Unfit>;

    /// The value for the column `name`, which is probably at `index`.
    ///
    /// # Errors
    /// If there is no such column, or the field cannot hold its cell.
    fn of_column(row: Row<'_>, name: &str, index: usize) -> Result<Self, ViewError> {
        let cell = row.get_near(name, index);
        Self::filled(&|field| fill(field, cell, Self::TYPE.1)).map_err(|unfit| refusal(name, unfit))
    }
}

/// Why a field cannot hold a cell, and the value that is the cause.
type Unfit = (String, Option<String>);

#[diagnostic::do_not_recommend]
impl<T: Value> ViewField for T {
    const TYPE: (Outline, bool) = (Outline::of::<T>(), false);

    fn filled(fill: &dyn Fn(&mut dyn Field) -> Result<(), Unfit>) -> Result<Self, Unfit> {
        let why =
            "has no value: make its field an `Option`, or leave such resources out with a `filter`";
        Option::<T>::filled(fill)?.ok_or_else(|| (why.to_owned(), None))
    }
}

#[diagnostic::do_not_recommend]
impl<T: Value> ViewField for Option<T> {
    const TYPE: (Outline, bool) = (Outline::of::<T>(), false);

    fn filled(fill: &dyn Fn(&mut dyn Field) -> Result<(), Unfit>) -> Result<Self, Unfit> {
        let mut value = None;
        fill(&mut value).map(|()| value)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Value> ViewField for Vec<T> {
    const TYPE: (Outline, bool) = (Outline::of::<T>(), true);

    fn filled(fill: &dyn Fn(&mut dyn Field) -> Result<(), Unfit>) -> Result<Self, Unfit> {
        let mut values = Vec::new();
        fill(&mut values).map(|()| values)
    }
}

fn fill(field: &mut dyn Field, cell: Option<Cell<'_>>, is_list: bool) -> Result<(), Unfit> {
    let cell = cell.ok_or_else(|| ("is not in the row".to_owned(), None))?;
    for item in cell.items() {
        if !is_list && field.count() > 0 {
            return Err((
                "has several values: make its field a `Vec`".to_owned(),
                None,
            ));
        }
        let text = item.text().unwrap_or_default();
        if item.content() == CellContent::Element {
            let read = json::read(field, text, json::Mode::Strict, &Limits::DEFAULT, None);
            let why = |error: crate::base::ReadError| {
                format!("does not fit its field: {}", error.report.redacted())
            };
            read.map(drop).map_err(|error| (why(error), None))?;
        } else if !field.add(0).set_text(text) {
            let why = match field.shape().content {
                Content::Code(_, codes) => codes.expectation(text),
                _ => "does not fit the Rust type".to_owned(),
            };
            return Err((why, Some(text.to_owned())));
        }
    }
    Ok(())
}

#[cold]
fn refusal(column: &str, (why, value): Unfit) -> ViewError {
    let issue = |message| {
        Issue::new(
            Severity::Error,
            "value",
            "view",
            Path::new("Row", Vec::new()),
            message,
        )
    };
    let issue = match value {
        Some(value) => issue(format!("in the column `{column}` {why}")).with_value(&value),
        None => issue(format!("the column `{column}` {why}")),
    };
    ViewError {
        report: Report::from_iter([issue]),
    }
}
