//! Reads a resource, whose `resourceType` may stand anywhere among its keys.

use std::borrow::Cow;

use super::reader::JsonReader;
use super::scanner::{Scan, Scanner, Stop};
use crate::base::Limits;
use crate::format::{LazyPath, fault};
use crate::model::{Choice, Field, Kind, NodeMut, OtherResource, Type};

/// The `resourceType` of the object in `text`, if it has one that a reader would find.
pub fn resource_type<'t>(text: &'t str, limits: &Limits) -> Option<Cow<'t, str>> {
    let mut json = Scanner::new(fault::without_mark(text), limits.depth);
    if json.peek() != b'{' {
        return None;
    }
    json.look_ahead("resourceType").ok()??.1
}

impl<'a> JsonReader<'a> {
    /// Reads the resource that starts here as a new value of `field`: of type `ty`, or of any of
    /// `resources`. `false` if it was left out. At the root there is no place.
    pub(super) fn resource(
        &mut self,
        ty: &'static Type,
        resources: Option<&Choice>,
        field: &mut dyn Field,
        place: Option<&LazyPath<'_>>,
    ) -> Scan<bool> {
        let Some(name) = self.resource_type(ty, resources.is_some(), place)? else {
            return Ok(false);
        };
        let variant = resources.map_or(Some(0), |resources| {
            resources.find(&name).or(resources.other())
        });
        let root = LazyPath::root(&name);
        let Some(variant) = variant else {
            let issue = fault::error(
                "structure",
                "resource-type",
                place.unwrap_or(&root),
                "is not a resource type that is allowed here",
            );
            self.report(self.json.at, issue.with_value(&name))?;
            return self.json.skip().map(|()| false);
        };
        self.resource_body(field.add(variant), &name, place.unwrap_or(&root))
            .map(|()| true)
    }

    pub(super) fn resource_body(
        &mut self,
        mut node: NodeMut<'_>,
        name: &str,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        if self.reach.is_some_and(|reach| !reach.enters(node.ty())) {
            return self.pass_resource(node, name);
        }
        if node.ty().kind() != Kind::Other {
            let layout = node.ty().layout();
            return self.object(&mut node, layout, place);
        }
        let start = self.json.at;
        let id = self
            .json
            .look_ahead("id")?
            .and_then(|(_, id)| id)
            .map(Cow::into_owned);
        self.json.skip()?;
        let json = super::compact(&self.json.text[start..self.json.at]);
        *node.downcast().ok_or(Stop)? = OtherResource::from_parts(name.to_owned(), id, json);
        Ok(())
    }

    /// Passes over a resource that nothing will look into, and keeps only its id.
    #[inline(never)]
    fn pass_resource(&mut self, mut node: NodeMut<'_>, name: &str) -> Scan<()> {
        let id = self.json.look_ahead("id")?.and_then(|(_, id)| id);
        if node.ty().kind() == Kind::Other {
            *node.downcast().ok_or(Stop)? = OtherResource::unread(name, id.map(Cow::into_owned));
        } else if let Some(id) = id {
            node.set("id", &id);
        }
        self.json.skip()
    }

    /// The `resourceType` of the object that starts here. If it is missing or is not `ty`'s, that is
    /// reported and the object is passed.
    pub(super) fn resource_type(
        &mut self,
        ty: &'static Type,
        any: bool,
        place: Option<&LazyPath<'_>>,
    ) -> Scan<Option<Cow<'a, str>>> {
        let root = LazyPath::root(ty.name());
        let place = place.unwrap_or(&root);
        let error = |message: String| fault::error("structure", "resource-type", place, message);
        let (at, issue) = match self.json.look_ahead("resourceType")? {
            Some((_, Some(name))) if any || ty.kind() == Kind::Other || name == ty.name() => {
                return Ok(Some(name));
            }
            Some((at, Some(name))) => (
                at,
                error(format!(
                    "is the wrong resourceType: expected \"{}\"",
                    ty.name()
                ))
                .with_value(&name),
            ),
            Some((at, None)) => (at, error("resourceType must be a JSON string".to_owned())),
            None => (
                self.json.at,
                error(format!(
                    "has no resourceType: add one, such as \"resourceType\": \"{}\"",
                    if any { "Patient" } else { ty.name() }
                )),
            ),
        };
        self.report(at, issue)?;
        self.json.skip().map(|()| None)
    }
}

impl<'a> Scanner<'a> {
    /// Finds a member of the object that starts here, without moving on: where its value is, and
    /// that value if it is a string.
    fn look_ahead(&mut self, wanted: &str) -> Scan<Option<(usize, Option<Cow<'a, str>>)>> {
        let (start, room) = (self.at, self.room);
        let mut found = None;
        let mut more = self.open(b'}')?;
        while more {
            let (key, first) = (self.key()?, self.colon()?);
            if key.lossy() == wanted {
                let at = self.at;
                found = Some((
                    at,
                    if first == b'"' {
                        Some(self.string()?.lossy())
                    } else {
                        None
                    },
                ));
                break;
            }
            self.skip()?;
            more = self.more(b'}')?;
        }
        (self.at, self.room) = (start, room);
        Ok(found)
    }
}
