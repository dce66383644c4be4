//! JSON Patch (RFC 6902), on a tree that keeps each number's text.

use std::fmt;
use std::str::FromStr;

use fhir_path::Decimal;

use super::{PatchError, PatchErrorKind};
use crate::base::{Limits, Report};
use crate::format::json::Json;

/// A JSON Patch (RFC 6902). Numbers keep their digits, in the patch and in what it changes.
///
/// Read one with [`parse`](Self::parse), or get one from [`diff`](Self::diff). It prints as its JSON.
#[derive(Clone, Debug, PartialEq)]
pub struct JsonPatch(pub(super) Vec<Operation>);

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Operation {
    pub path: Pointer,
    pub change: Change,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Change {
    Add(Json),
    Remove,
    Replace(Json),
    Move(Pointer),
    Copy(Pointer),
    Test(Json),
}

/// The tokens of a JSON Pointer (RFC 6901), with their escapes read.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Pointer(pub Vec<String>);

impl JsonPatch {
    /// Reads a JSON array of operations.
    ///
    /// # Errors
    /// If the text is not JSON, or an operation lacks what its `op` needs.
    pub fn parse(text: &str) -> Result<Self, PatchError> {
        let json = Json::parse(text.trim_start_matches('\u{feff}'));
        let Json::Array(items) = json.map_err(PatchError::malformed)? else {
            return Err(PatchError::malformed(
                "a JSON Patch is an array of operations",
            ));
        };
        let read = |(index, item): (usize, &Json)| {
            let [kind, path] = ["op", "path"].map(|key| item.text(key).unwrap_or_default());
            Operation::read(item).map_err(|error| error.in_operation(index, kind, path))
        };
        let operations = items.iter().enumerate().map(read);
        operations.collect::<Result<_, _>>().map(Self)
    }

    /// The number of operations.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no operations.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The patched form of a resource's JSON, which has yet to be read as one. A list that is left
    /// with no items is dropped, since FHIR's JSON has no empty arrays.
    #[doc(hidden)]
    pub fn apply_to_text(&self, json: &str, limits: &Limits) -> Result<String, PatchError> {
        let root = Json::parse(json).map_err(|error| match error.is_too_deep {
            true => PatchError::new(PatchErrorKind::Limit, error),
            false => PatchError::unfit(error),
        })?;
        let mut document = Document {
            resource_type: root.get("resourceType").cloned(),
            root,
            left: limits.clone(),
        };
        for (index, operation) in self.0.iter().enumerate() {
            let done = document.run(operation);
            done.map_err(|error| operation.blamed(index, error))?;
        }
        drop_empty_arrays(&mut document.root);
        Ok(document.root.to_string())
    }

    /// The error for a result that could not be read. It names the last operation that touched the first fault.
    #[doc(hidden)]
    pub fn refusal(&self, report: &Report) -> PatchError {
        let segments = report.errors().take(1).flat_map(|it| it.path().segments());
        let place: Vec<String> = segments
            .flat_map(|it| [Some(it.json_key()), it.index().map(|at| at.to_string())])
            .flatten()
            .collect();
        let touches = |pointer: &Pointer| {
            let mut pairs = pointer.0.iter().zip(&place);
            pairs.all(|(ours, theirs)| {
                ours == "-" || ours.trim_start_matches('_') == theirs.trim_start_matches('_')
            })
        };
        let culprit = self.0.iter().rposition(|it| match &it.change {
            Change::Test(_) => false,
            Change::Move(from) => touches(from) || touches(&it.path),
            _ => touches(&it.path),
        });
        let error = PatchError::refused(report);
        match culprit {
            Some(index) => self.0[index].blamed(index, error),
            None => error,
        }
    }
}

impl FromStr for JsonPatch {
    type Err = PatchError;

    fn from_str(text: &str) -> Result<Self, PatchError> {
        Self::parse(text)
    }
}

/// Compact JSON, or with `{:#}` indented JSON.
impl fmt::Display for JsonPatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let json: Json = self.0.iter().map(Operation::to_json).collect();
        match f.alternate() {
            true => f.write_str(&crate::format::json::indent(&json.to_string())),
            false => json.fmt(f),
        }
    }
}

impl Operation {
    fn read(json: &Json) -> Result<Self, PatchError> {
        let lacks = |what: &str| PatchError::malformed(format!("it needs {what}"));
        let pointer = |key: &str| match json.text(key) {
            Some(text) => Pointer::parse(text),
            None => Err(lacks(&format!("a string `{key}`"))),
        };
        let value = || json.get("value").cloned().ok_or_else(|| lacks("a `value`"));
        let change = match json.text("op") {
            Some("add") => Change::Add(value()?),
            Some("remove") => Change::Remove,
            Some("replace") => Change::Replace(value()?),
            Some("move") => Change::Move(pointer("from")?),
            Some("copy") => Change::Copy(pointer("from")?),
            Some("test") => Change::Test(value()?),
            _ => {
                return Err(lacks(
                    "an `op`, one of: add | remove | replace | move | copy | test",
                ));
            }
        };
        let path = pointer("path")?;
        Ok(Self { path, change })
    }

    fn kind(&self) -> &'static str {
        match self.change {
            Change::Add(_) => "add",
            Change::Remove => "remove",
            Change::Replace(_) => "replace",
            Change::Move(_) => "move",
            Change::Copy(_) => "copy",
            Change::Test(_) => "test",
        }
    }

    fn blamed(&self, index: usize, error: PatchError) -> PatchError {
        error.in_operation(index, self.kind(), &self.path.to_string())
    }

    fn to_json(&self) -> Json {
        let more = match &self.change {
            Change::Add(value) | Change::Replace(value) | Change::Test(value) => {
                Some(("value", value.clone()))
            }
            Change::Move(from) | Change::Copy(from) => Some(("from", from.to_string().into())),
            Change::Remove => None,
        };
        let members = [
            ("op", self.kind().into()),
            ("path", self.path.to_string().into()),
        ];
        let members = members.into_iter().chain(more);
        Json::Object(
            members
                .map(|(key, value)| (key.to_owned(), value))
                .collect(),
        )
    }
}

impl Pointer {
    fn parse(text: &str) -> Result<Self, PatchError> {
        let mut tokens = text.split('/');
        if tokens.next() != Some("") {
            return Err(PatchError::malformed(
                "a path is a JSON Pointer, which starts with `/`, as in /name/0/family",
            ));
        }
        if !text.split('~').skip(1).all(|it| it.starts_with(['0', '1'])) {
            return Err(PatchError::malformed(
                "`~` in a path must be followed by 0 or 1",
            ));
        }
        let unescaped = |token: &str| token.replace("~1", "/").replace("~0", "~");
        Ok(Self(tokens.map(unescaped).collect()))
    }
}

impl fmt::Display for Pointer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut tokens = self.0.iter();
        tokens.try_for_each(|token| write!(f, "/{}", token.replace('~', "~0").replace('/', "~1")))
    }
}

struct Document {
    root: Json,
    resource_type: Option<Json>,
    /// What the operations to come may still spend.
    left: Limits,
}

impl Document {
    fn run(&mut self, Operation { path, change }: &Operation) -> Result<(), PatchError> {
        match change {
            Change::Add(value) => self.add(path, value.clone())?,
            Change::Remove => drop(self.remove(path)?),
            Change::Replace(value) => {
                self.admit(path, value)?;
                *find(&mut self.root, &path.0)? = value.clone();
            }
            Change::Move(from) if from == path => drop(find(&mut self.root, &path.0)?),
            Change::Move(from) if path.0.starts_with(&from.0) => {
                return Err(PatchError::malformed("a value cannot move into itself"));
            }
            Change::Move(from) => {
                let value = self.remove(from)?;
                self.add(path, value)?;
            }
            Change::Copy(from) => {
                let value = find(&mut self.root, &from.0)?;
                // A copy of a copy doubles the document, so what it takes in memory is counted first.
                let left = self
                    .left
                    .resource_bytes
                    .checked_sub(Extent::of(value).bytes);
                self.left.resource_bytes =
                    left.ok_or_else(|| PatchError::limit("resource_bytes"))?;
                let value = value.clone();
                self.add(path, value)?;
            }
            Change::Test(value) => {
                if !find(&mut self.root, &path.0).is_ok_and(|found| same(found, value)) {
                    let message = "the resource does not have this value there";
                    return Err(PatchError::new(PatchErrorKind::TestFailed, message));
                }
            }
        }
        match self.root.get("resourceType") == self.resource_type.as_ref() {
            true => Ok(()),
            false => Err(PatchError::unfit("a patch cannot change `resourceType`")),
        }
    }

    fn admit(&mut self, path: &Pointer, value: &Json) -> Result<(), PatchError> {
        let extent = Extent::of(value);
        let left = self.left.path_work.checked_sub(extent.values);
        self.left.path_work = left.ok_or_else(|| PatchError::limit("path_work"))?;
        match path.0.len() + extent.depth > self.left.depth {
            true => Err(PatchError::limit("depth")),
            false => Ok(()),
        }
    }

    fn add(&mut self, path: &Pointer, value: Json) -> Result<(), PatchError> {
        self.admit(path, &value)?;
        let Some((last, parent)) = path.0.split_last() else {
            self.root = value;
            return Ok(());
        };
        match find(&mut self.root, parent)? {
            Json::Object(members) => match members.iter_mut().find(|(key, _)| key == last) {
                Some((_, old)) => *old = value,
                None => members.push((last.clone(), value)),
            },
            Json::Array(items) if last == "-" => items.push(value),
            Json::Array(items) => {
                let index = index(last, items.len() + 1).ok_or_else(|| absent(&path.0))?;
                items.insert(index, value);
            }
            _ => return Err(absent(&path.0)),
        }
        Ok(())
    }

    fn remove(&mut self, path: &Pointer) -> Result<Json, PatchError> {
        let whole = || PatchError::unfit("a patch cannot remove the whole resource");
        let (last, parent) = path.0.split_last().ok_or_else(whole)?;
        let removed = match find(&mut self.root, parent)? {
            Json::Object(members) => {
                let at = members.iter().position(|(key, _)| key == last);
                at.map(|at| members.remove(at).1)
            }
            Json::Array(items) => index(last, items.len()).map(|at| items.remove(at)),
            _ => None,
        };
        removed.ok_or_else(|| absent(&path.0))
    }
}

fn find<'a>(mut json: &'a mut Json, tokens: &[String]) -> Result<&'a mut Json, PatchError> {
    for (at, token) in tokens.iter().enumerate() {
        let child = match json {
            Json::Object(members) => {
                let member = members.iter_mut().find(|(key, _)| key == token);
                member.map(|(_, value)| value)
            }
            Json::Array(items) => index(token, items.len()).and_then(|at| items.get_mut(at)),
            _ => None,
        };
        json = child.ok_or_else(|| absent(&tokens[..=at]))?;
    }
    Ok(json)
}

/// An index has no sign and no leading zero.
fn index(token: &str, count: usize) -> Option<usize> {
    let index: usize = token.parse().ok()?;
    (index < count && index.to_string() == token).then_some(index)
}

fn absent(tokens: &[String]) -> PatchError {
    let place = crate::base::shortened(&Pointer(tokens.to_vec()).to_string());
    PatchError::unfit(format!("there is no {place}"))
}

/// Equality as `test` has it: numbers by their value, and members in any order.
fn same(a: &Json, b: &Json) -> bool {
    match (a, b) {
        (Json::Number(a), Json::Number(b)) => {
            a == b || Decimal::parse(a).is_some_and(|a| Some(a) == Decimal::parse(b))
        }
        (Json::Array(a), Json::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b))
        }
        (Json::Object(ours), Json::Object(theirs)) => {
            let mut members = ours.iter();
            ours.len() == theirs.len()
                && members.all(|(key, value)| b.get(key).is_some_and(|it| same(value, it)))
        }
        _ => a == b,
    }
}

fn drop_empty_arrays(json: &mut Json) {
    match json {
        Json::Array(items) => items.iter_mut().for_each(drop_empty_arrays),
        Json::Object(members) => members.retain_mut(|(_, value)| {
            drop_empty_arrays(value);
            !matches!(value, Json::Array(items) if items.is_empty())
        }),
        _ => {}
    }
}

struct Extent {
    values: u64,
    bytes: usize,
    depth: usize,
}

impl Extent {
    fn of(json: &Json) -> Self {
        let mut extent = Self {
            values: 1,
            bytes: size_of::<Json>() + json.scalar().map_or(0, str::len),
            depth: 0,
        };
        let mut include = |key: &str, child: &Json| {
            let child = Self::of(child);
            extent.values += child.values;
            extent.bytes += key.len() + child.bytes;
            extent.depth = extent.depth.max(child.depth + 1);
        };
        match json {
            Json::Array(items) => items.iter().for_each(|item| include("", item)),
            Json::Object(members) => members.iter().for_each(|(key, it)| include(key, it)),
            _ => {}
        }
        extent
    }
}
