//! A ViewDefinition that has been checked, with its paths compiled.

use fhir_path::{
    Error, ErrorKind, Kind, Mode, Program, ROW_INDEX, Reads, System, Value, ViewPath, ViewScope,
    parse_in_view,
};

use super::column::{Column, ColumnType, describe};
use super::definition::{COLUMN_KEYS, Findings, SELECT_KEYS, VIEW_KEYS};
use crate::base::{Issue, Limits, Report, Severity, ViewError, shortened, suggestion};
use crate::format::LazyPath;
use crate::format::json::Json;
use crate::model::{ReleaseTable, Type};

pub(super) type Path = Program<&'static Type>;
type Shape = fhir_path::Shape<&'static Type>;

/// How many times the paths of a `repeat` are followed to learn the types that they lead to.
const REPEAT_ROUNDS: usize = 12;

/// A view that is ready to run.
#[derive(Debug)]
pub struct Plan {
    /// The name that the view gives itself.
    pub name: Option<String>,
    /// The type of the resources that it makes rows of.
    pub resource: &'static Type,
    /// Its columns, in order.
    pub columns: Vec<Column>,
    /// What is allowed, but probably not meant.
    pub warnings: Vec<Issue>,
    pub(super) filters: Vec<Path>,
    pub(super) select: Select,
    pub(super) reads: Reads<&'static Type>,
}

/// What a ViewDefinition is checked for.
#[derive(Clone, Copy)]
pub struct PlanOptions<'a> {
    /// The release of the resources.
    pub release: &'static ReleaseTable,
    /// The limits on its paths.
    pub limits: &'a Limits,
    /// The type of the resources, if it may be an author's own.
    pub resource: Option<&'static Type>,
    /// Whether a column may hold elements without stating their type.
    pub takes_elements: bool,
}

#[derive(Debug, Default)]
pub(super) struct Select {
    pub each: Each,
    pub columns: Vec<Source>,
    pub selects: Vec<Select>,
    pub union: Vec<Select>,
    /// The number of columns, with those of the parts.
    pub width: usize,
}

/// The items that a `select` makes rows of.
#[derive(Debug, Default)]
pub(super) enum Each {
    /// The item of the `select` around it.
    #[default]
    Same,
    /// `forEach`.
    Found(Path),
    /// `forEachOrNull`.
    FoundOrNull(Path),
    Repeat(Vec<Path>),
}

/// Where a column's values come from. A column of a `unionAll` has one in each branch.
#[derive(Debug)]
pub(super) struct Source {
    pub column: Column,
    pub path: Path,
    /// Whether the path is `%rowIndex` alone, which is 0 in the row that `forEachOrNull` makes of nothing.
    pub is_row_index: bool,
}

impl Plan {
    /// Checks the JSON of a ViewDefinition.
    ///
    /// # Errors
    /// With every mistake that was found.
    pub fn new(text: &str, options: PlanOptions<'_>) -> Result<Self, ViewError> {
        let (mut found, root) = (Findings::default(), LazyPath::root("ViewDefinition"));
        let json = Json::parse(text.trim_start_matches('\u{feff}'));
        let json = json.map_err(|error| found.mistake(&root, error.to_string()));
        let plan = json
            .ok()
            .and_then(|json| Self::of(&json, &root, options, &mut found));
        match plan.filter(|_| found.errors() == 0) {
            Some(plan) => Ok(Self {
                warnings: found.0,
                ..plan
            }),
            None => Err(ViewError {
                report: Report { issues: found.0 },
            }),
        }
    }

    fn of(
        json: &Json,
        root: &LazyPath<'_>,
        options: PlanOptions<'_>,
        found: &mut Findings,
    ) -> Option<Self> {
        // Early versions of the specification made it a logical model, whose type is a URL.
        if let Some(name) = json
            .text("resourceType")
            .filter(|name| !name.ends_with("ViewDefinition"))
        {
            let message = format!(
                "this is a resource of the type {}, not a ViewDefinition",
                shortened(name)
            );
            found.mistake(&root.child("resourceType"), message);
            return None;
        }
        if !found.is_object(json, root, "a ViewDefinition", VIEW_KEYS) {
            return None;
        }
        let name = found.text(json, root, "name");
        name.inspect(|name| found.check_name(name, root));
        check_version(json, root, options.release, found)?;
        let resource = found.required(json, root, "resource")?;
        let resource = options
            .resource
            .map_or_else(|| resource_type(resource, options.release), Ok);
        let resource = resource
            .map_err(|why| found.mistake(&root.child("resource"), why))
            .ok()?;
        let mut planner = Planner {
            options,
            resource,
            constants: found.constants(json, root, options.release),
            reads: Reads::default(),
            found,
        };
        let (focus, mut columns) = (Shape::of(resource), Vec::new());
        let filters = planner.filters(json, root, &focus);
        let selects = planner.selects(json, root, &focus, &mut columns);
        if columns.is_empty() && planner.found.errors() == 0 {
            planner.found.mistake(
                &root.child("select"),
                "a view must have at least one column",
            );
        }
        Some(Self {
            name: name.map(str::to_owned),
            resource,
            filters,
            select: Select {
                selects,
                width: columns.len(),
                ..Select::default()
            },
            columns,
            reads: planner.reads,
            warnings: Vec::new(),
        })
    }

    /// Whether its paths can lead from its resource into the entries of a Bundle.
    pub(super) fn leaves_resource(&self) -> bool {
        self.reads.resolves || matches!(self.resource.name(), "Bundle" | "Parameters")
    }
}

fn check_version(
    json: &Json,
    root: &LazyPath<'_>,
    release: &ReleaseTable,
    found: &mut Findings,
) -> Option<()> {
    let items = found.items(json, root, "fhirVersion");
    let versions: Vec<&str> = items
        .filter_map(|(item, place)| found.string(item, &place))
        .collect();
    if versions.is_empty()
        || versions
            .iter()
            .any(|version| release.accepts_version(version))
    {
        return Some(());
    }
    let (versions, name) = (shortened(&versions.join(", ")), release.name);
    let message = format!("the view is for FHIR {versions}, and is used with {name}");
    found.mistake(&root.child("fhirVersion"), message);
    None
}

fn resource_type(name: &str, release: &ReleaseTable) -> Result<&'static Type, String> {
    release
        .resource(name)
        .ok_or_else(|| match release.has_resource_type(name) {
            true => format!("this build leaves out {name}: turn on its feature"),
            false => {
                let near = suggestion(name, release.specification.resource_types.iter().copied());
                format!(
                    "\"{}\" is not a type of resource in {}{near}",
                    shortened(name),
                    release.name
                )
            }
        })
}

struct Planner<'a> {
    options: PlanOptions<'a>,
    resource: &'static Type,
    constants: Vec<(String, Value<'static>)>,
    reads: Reads<&'static Type>,
    found: &'a mut Findings,
}

/// An error of FHIRPath in a message, where "column" would be taken for one of the view.
pub(super) fn explain(error: &Error) -> String {
    let message = error.message();
    match (error.line(), error.column()) {
        (Some(1), Some(at)) => format!("{message}, at character {at} of the path"),
        (Some(line), Some(at)) => format!("{message}, at character {at} of the path's line {line}"),
        _ => message.to_owned(),
    }
}

impl Planner<'_> {
    fn compile(
        &self,
        text: &str,
        focus: &Shape,
        mode: Mode,
    ) -> Result<ViewPath<&'static Type>, Error> {
        let scope = ViewScope {
            resource: self.resource,
            focus,
            constants: &self.constants,
            mode,
        };
        ViewPath::compile(
            text,
            &parse_in_view(text, self.options.limits.path_depth)?,
            scope,
        )
    }

    /// The path and what it gives. A mistake's message starts with `about`.
    fn path(
        &mut self,
        text: &str,
        focus: &Shape,
        place: &LazyPath<'_>,
        about: &str,
    ) -> Option<(Path, Shape)> {
        let compiled = self.compile(text, focus, Mode::Strict);
        let mistake = |error| {
            self.found
                .mistake(place, format!("{about}{}", explain(&error)))
        };
        let path = compiled.map_err(mistake).ok()?;
        self.reads.add(path.reads);
        Some((path.program, path.shape))
    }

    fn filters(&mut self, view: &Json, root: &LazyPath<'_>, focus: &Shape) -> Vec<Path> {
        let mut filters = Vec::new();
        for (json, place) in self.found.items(view, root, "where") {
            if self
                .found
                .is_object(json, &place, "a `where`", &["path", "description"])
                && let Some(text) = self.found.required(json, &place, "path")
                && let Some((path, shape)) = self.path(text, focus, &place.child("path"), "")
            {
                if !(shape.is_open()
                    || shape == Shape::NOTHING
                    || shape.systems().has(System::Boolean))
                {
                    let message = format!("must give true or false, not {}", describe(&shape));
                    self.found.mistake(&place.child("path"), message);
                }
                filters.push(path);
            }
        }
        filters
    }

    /// The `select`s in `json`, whose columns are added to `columns`.
    fn selects(
        &mut self,
        json: &Json,
        place: &LazyPath<'_>,
        focus: &Shape,
        columns: &mut Vec<Column>,
    ) -> Vec<Select> {
        let items = self.found.items(json, place, "select");
        items
            .map(|(json, place)| self.select(json, &place, focus, columns))
            .collect()
    }

    fn select(
        &mut self,
        json: &Json,
        place: &LazyPath<'_>,
        focus: &Shape,
        columns: &mut Vec<Column>,
    ) -> Select {
        let errors = self.found.errors();
        if !self.found.is_object(json, place, "a `select`", SELECT_KEYS) {
            return Select::default();
        }
        // After a mistake, such as a misspelt `forEach`, it is not known what the columns run on.
        let each = self
            .each(json, place, focus)
            .filter(|_| self.found.errors() == errors);
        let (each, focus) = each.unwrap_or((Each::Same, Shape::open()));
        let before = columns.len();
        let own = self.found.items(json, place, "column");
        let own = own.filter_map(|(json, place)| self.column(json, &place, &focus, columns));
        Select {
            each,
            columns: own.collect(),
            selects: self.selects(json, place, &focus, columns),
            union: self.union(json, place, &focus, columns),
            width: columns.len() - before,
        }
    }

    /// The items of a `select`, and their types.
    fn each(&mut self, json: &Json, place: &LazyPath<'_>, focus: &Shape) -> Option<(Each, Shape)> {
        let mut keys = ["forEach", "forEachOrNull", "repeat"]
            .into_iter()
            .filter(|key| json.get(key).is_some());
        match (keys.next(), keys.next()) {
            (None, _) => Some((Each::Same, focus.clone())),
            (Some("repeat"), _) => self.repeat(json, place, focus),
            (Some(key), None) => {
                let text = self.found.text(json, place, key)?;
                let (path, shape) = self.path(text, focus, &place.child(key), "")?;
                Some(match key {
                    "forEach" => (Each::Found(path), shape),
                    _ => (Each::FoundOrNull(path), shape),
                })
            }
            (Some(one), Some(other)) => {
                let message = format!(
                    "a `select` cannot have both `{one}` and `{other}`: put one in a `select` of its own"
                );
                self.found.mistake(&place.child(other), message);
                None
            }
        }
    }

    /// Each path of a `repeat` runs on the item around it, and on all that any of them finds.
    fn repeat(
        &mut self,
        json: &Json,
        place: &LazyPath<'_>,
        start: &Shape,
    ) -> Option<(Each, Shape)> {
        if json.get("repeat") == Some(&Json::Array(Vec::new())) {
            self.found
                .mistake(&place.child("repeat"), "must have at least one path");
        }
        let items = self.found.items(json, place, "repeat");
        let texts: Vec<_> = items
            .filter_map(|(json, place)| Some((self.found.string(json, &place)?, place)))
            .collect();
        let (mut reached, mut rounds) = (Shape::NOTHING, 0);
        let focus = loop {
            let focus = start.clone().or(&reached);
            let paths = texts
                .iter()
                .filter_map(|(text, _)| self.compile(text, &focus, Mode::Lenient).ok());
            let wider = paths.fold(reached.clone(), |all, path| all.or(&path.shape));
            if wider == reached {
                break focus;
            }
            (reached, rounds) = (wider, rounds + 1);
            reached.open |= rounds > REPEAT_ROUNDS;
        };
        let mut paths = Vec::new();
        for (text, place) in &texts {
            // The specification's tests repeat an element that the resource does not have, and expect no rows.
            if let (true, Err(error)) = (
                reached == Shape::NOTHING,
                self.compile(text, &focus, Mode::Strict),
            ) && error.kind() == ErrorKind::Type
                && !error.message().contains("did you mean")
                && self.compile(text, &focus, Mode::Lenient).is_ok()
            {
                let message = format!("{}, so this `repeat` gives no rows", error.message());
                self.found.note(Severity::Warning, place, message);
            } else {
                paths.push(self.path(text, &focus, place, "").map(|path| path.0));
            }
        }
        Some((
            Each::Repeat(paths.into_iter().collect::<Option<_>>()?),
            reached,
        ))
    }

    fn column(
        &mut self,
        json: &Json,
        place: &LazyPath<'_>,
        focus: &Shape,
        columns: &mut Vec<Column>,
    ) -> Option<Source> {
        if !self.found.is_object(json, place, "a column", COLUMN_KEYS) {
            return None;
        }
        let name = self.found.required(json, place, "name")?;
        self.found.check_name(name, place);
        if columns.iter().any(|other| other.name == name) {
            self.found.mistake(
                &place.child("name"),
                format!("another column is also named `{name}`"),
            );
        }
        let declared = self.found.text(json, place, "type");
        let mut column = Column {
            name: name.to_owned(),
            description: self
                .found
                .text(json, place, "description")
                .map(str::to_owned),
            ty: ColumnType::Empty,
            is_declared: declared.is_some(),
            is_collection: self.found.flag(json, place, "collection"),
            tags: self.found.tags(json, place),
        };
        let about = format!("in the column `{}`, ", shortened(name));
        let text = self.found.required(json, place, "path");
        let path = text.and_then(|text| self.path(text, focus, &place.child("path"), &about));
        if let Some((_, shape)) = &path {
            self.reads.whole(shape);
            let (ty, key) = match declared {
                Some(name) => (
                    ColumnType::declared(name, shape, self.options.release),
                    "type",
                ),
                None => (
                    ColumnType::inferred(shape, self.options.takes_elements),
                    "path",
                ),
            };
            match ty {
                Ok(ty) => column.ty = ty,
                Err(why) => self.found.mistake(&place.child(key), about + &why),
            }
        }
        columns.push(column.clone());
        let ast = parse_in_view(text?, self.options.limits.path_depth).ok()?;
        let is_row_index = matches!(ast.kind, Kind::Variable(name) if name == ROW_INDEX);
        Some(Source {
            column,
            path: path?.0,
            is_row_index,
        })
    }

    /// The branches of a `unionAll`, which all have the same columns.
    fn union(
        &mut self,
        json: &Json,
        place: &LazyPath<'_>,
        focus: &Shape,
        columns: &mut Vec<Column>,
    ) -> Vec<Select> {
        let (before, mut branches) = (columns.len(), Vec::new());
        let mut first: Option<Vec<Column>> = None;
        for (json, place) in self.found.items(json, place, "unionAll") {
            branches.push(self.select(json, &place, focus, columns));
            let own = columns.split_off(before);
            match &mut first {
                Some(first) => {
                    unite(first, &own).unwrap_or_else(|why| self.found.mistake(&place, why))
                }
                None => first = Some(own),
            }
        }
        columns.extend(first.unwrap_or_default());
        branches
    }
}

/// Widens the columns of a `unionAll` to hold those of one more branch.
fn unite(columns: &mut [Column], branch: &[Column]) -> Result<(), String> {
    let names = |columns: &[Column]| {
        columns
            .iter()
            .map(Column::name)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let (first, own) = (names(columns), names(branch));
    if first != own {
        return Err(format!(
            "must have the columns of the first branch, in the same order: that has ({first}), and this has ({own})"
        ));
    }
    for (column, other) in columns.iter_mut().zip(branch) {
        let (name, ty) = (&column.name, column.ty.widened(other.ty));
        if column.is_collection != other.is_collection {
            return Err(format!(
                "the column `{name}` must be a collection in every branch, or in none"
            ));
        }
        if let (ColumnType::Mixed, Some(first), Some(own)) =
            (ty, column.type_name(), other.type_name())
            && column.is_declared
            && other.is_declared
        {
            return Err(format!(
                "the column `{name}` has the type {own} here, and {first} in an earlier branch"
            ));
        }
        column.ty = ty;
        column.tags.extend(other.tags.iter().cloned());
    }
    Ok(())
}
