//! What the reader says when XML does not fit a type.

use xmlparser::StrSpan;

use super::FHIR;
use super::reader::XmlReader;
use super::tags::{Attribute, Tag, is_same};
use crate::base::{Issue, suggestion};
use crate::format::LazyPath;
use crate::format::fault::{self, Scan, Stop, error};
use crate::model::{Field, FieldInfo, Layout, Type, Variant};

fn structure(rule: &'static str, place: &LazyPath<'_>, message: impl Into<String>) -> Issue {
    error("structure", rule, place, message)
}

impl<'a> XmlReader<'a> {
    pub(super) fn report(&mut self, offset: usize, issue: Issue) -> Scan<()> {
        self.found.note(self.limits, offset, issue)
    }

    /// Reports the element that has just started, and passes it.
    fn leave_out(&mut self, tag: Tag<'_>, issue: Issue) -> Scan<()> {
        self.report(tag.at, issue)?;
        self.tags.skip()
    }

    /// Gives the fault in the syntax, if there still is one, its place.
    #[cold]
    pub(super) fn stopped(&mut self, place: &LazyPath<'_>) -> Stop {
        if let Some(fault) = self.tags.fault.take() {
            let mut issue = structure("syntax", place, fault.message).at_offset(fault.at);
            issue.value = fault.found.map(crate::base::shortened);
            self.found.issues.push(issue);
        }
        Stop
    }

    /// Whether to read `tag` as FHIR's element of that name. A wrong namespace is reported where it begins.
    #[inline(never)]
    pub(super) fn is_fhir(
        &mut self,
        tag: Tag<'_>,
        parent: Option<Tag<'_>>,
        place: &LazyPath<'_>,
    ) -> Scan<bool> {
        if tag.namespace == FHIR || parent.is_some_and(|it| is_same(it.namespace, tag.namespace)) {
            return Ok(true);
        }
        let issue = match tag.namespace {
            "" => structure(
                "namespace",
                place,
                format!("has no namespace: add xmlns=\"{FHIR}\""),
            ),
            other => structure(
                "namespace",
                place,
                format!("is not the namespace of FHIR, {FHIR}"),
            )
            .with_value(other),
        };
        // Within a resource, an element of another namespace has another meaning.
        let is_read = parent.is_none() || tag.namespace.is_empty();
        self.report(tag.at, if is_read { issue.lossless() } else { issue })?;
        Ok(is_read)
    }

    #[cold]
    pub(super) fn stray_text(&mut self, text: StrSpan<'_>, place: &LazyPath<'_>) -> Scan<()> {
        let inner = text.strip_prefix("<![CDATA[");
        let inner = inner.and_then(|inner| inner.strip_suffix("]]>"));
        let found = inner.unwrap_or(&text).trim_ascii();
        if found.is_empty() {
            return Ok(());
        }
        let message = "is text, which only a narrative may have: write a value as value=\"…\"";
        let at = text.end() - text.trim_ascii_start().len();
        self.report(at, structure("text", place, message).with_value(found))
    }

    #[cold]
    pub(super) fn unknown_attribute(
        &mut self,
        ty: &Type,
        layout: &Layout,
        attribute: Attribute<'_>,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        if self.tags.is_schema_location(&attribute) {
            return Ok(());
        }
        let name = attribute.name;
        let message = if layout.keys.find(name).is_some() {
            format!("must be an element, not an attribute: write <{name} value=\"…\"/>")
        } else {
            let known = layout.fields_in(layout.attributes).map(|field| field.name);
            let known = known.chain(ty.primitive().map(|_| "value"));
            let hint = suggestion(name, known);
            format!("is not an attribute of {}{hint}", ty.name())
        };
        let issue = structure("unknown-element", &place.child(name), message);
        self.report(attribute.at, issue)
    }

    #[cold]
    pub(super) fn unknown_element(
        &mut self,
        ty: &Type,
        layout: &Layout,
        tag: Tag<'_>,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        let name = tag.local;
        // The marks stand for the kinds of JSON value, which XML does not tell apart.
        let other_release = ty.release().and_then(|release| {
            let with = |mark| release.other_release_with(ty.name(), &format!("{name}{mark}"));
            ['"', '{', '[', '0', 't'].into_iter().find_map(with)
        });
        let is_attribute =
            layout.keys.find(name).is_some() || (name == "value" && ty.primitive().is_some());
        let message = match other_release {
            _ if is_attribute => {
                format!("must be an attribute, not an element: write {name}=\"…\"")
            }
            Some(_) => format!("is not an element of {}", ty.name()),
            None => fault::unknown_element(ty, layout, "", name),
        };
        let issue = structure("unknown-element", &place.child(name), message);
        let other_release = other_release.filter(|_| !is_attribute);
        self.leave_out(tag, issue.with_likely_release(other_release))
    }

    #[cold]
    pub(super) fn second_value(
        &mut self,
        info: &FieldInfo,
        variant: &Variant,
        field: &dyn Field,
        tag: Tag<'_>,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        let held = field.get(0).map(|value| value.ty());
        let issue = match held.filter(|ty| info.choice && *ty != variant.ty) {
            Some(held) => structure(
                "choice",
                place,
                fault::two_types(info.variant_of(held), variant),
            ),
            None => structure(
                "duplicate-key",
                place,
                "is given twice: this element does not repeat",
            ),
        };
        self.leave_out(tag, issue)
    }

    #[cold]
    pub(super) fn out_of_order(
        &mut self,
        last: &FieldInfo,
        tag: Tag<'_>,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        let (name, mark) = (last.name, if last.choice { "[x]" } else { "" });
        let message = format!("is out of order: it must come before {name}{mark}");
        self.report(tag.at, structure("order", place, message).lossless())
    }

    #[cold]
    pub(super) fn no_value(&mut self, tag: Tag<'_>, place: &LazyPath<'_>) -> Scan<()> {
        let message = "has no value: add value=\"…\", or leave the element out";
        self.report(tag.at, structure("empty", place, message))
    }

    #[cold]
    pub(super) fn missing(
        &mut self,
        layout: &Layout,
        absent: u128,
        tag: Tag<'_>,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        layout.fields_in(absent).try_for_each(|field| {
            let place = place.child(field.name);
            self.report(tag.at, error("required", "required", &place, "is required"))
        })
    }

    #[cold]
    pub(super) fn no_resource(&mut self, tag: Tag<'_>, place: &LazyPath<'_>) -> Scan<()> {
        let message = "holds no resource: add one, such as <Patient>, or leave the element out";
        self.report(tag.at, structure("resource-type", place, message))
    }

    #[cold]
    pub(super) fn second_resource(&mut self, tag: Tag<'_>, place: &LazyPath<'_>) -> Scan<()> {
        let message = "is a second element where one resource belongs";
        let issue = structure("resource-type", place, message).with_value(tag.local);
        self.leave_out(tag, issue)
    }

    #[cold]
    pub(super) fn wrong_type(
        &mut self,
        expected: Option<&Type>,
        tag: Tag<'_>,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        let message = match expected {
            Some(ty) => format!("is the wrong type: expected <{}>", ty.name()),
            None => "is not a resource type that is allowed here".to_owned(),
        };
        let issue = structure("resource-type", place, message).with_value(tag.local);
        self.leave_out(tag, issue)
    }

    /// A resource of a type that the model lacks. `base` is what the field holds.
    #[cold]
    pub(super) fn unknown_resource(
        &mut self,
        base: &Type,
        tag: Tag<'_>,
        place: &LazyPath<'_>,
    ) -> Scan<()> {
        let (name, release) = (tag.local, base.release());
        let other_release = release.and_then(|release| release.other_release_with(name, ""));
        let names = release.map_or(&[][..], |release| release.specification.resource_types);
        let hint = match names.contains(&name) || other_release.is_some() {
            true => String::new(),
            false => suggestion(name, names.iter().copied()),
        };
        let message = format!(
            "is not a resource type that this build has, and XML cannot be read without its definition{hint}"
        );
        let issue = error("not-supported", "unknown-resource", place, message).with_value(name);
        self.leave_out(tag, issue.with_likely_release(other_release))
    }
}
