//! Every value of one datatype, wherever it stands.

use std::any::Any;

use crate::base::{Issue, Path, Report, Severity};
use crate::derived::check::{Released, text};
use crate::fhir_type::FhirType;
use crate::format::LazyPath;
use crate::model::{Content, Field, FieldInfo, Node, NodeMut, Storage, Value, equal};

/// A datatype, a primitive, a backbone element or a resource type of the release `R`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not one of the types of `{R}`",
    note = "name a datatype or a primitive from the module of the resource's release, such as `HumanName` or `FhirString`"
)]
pub trait TypeOf<R>: Value {}

#[diagnostic::do_not_recommend]
impl<R, T: Value + Released<Release = R>> TypeOf<R> for T {}

/// Visits each value of one type in a resource, an element or a profile.
///
/// It reaches every depth: extensions, those of primitives, contained resources and a Bundle's entries.
/// The type must be the very one, so a `dateTime` is not a `Date`, and an `Age` is not a `Quantity`.
/// What is inside a value comes before the value.
pub trait VisitValues: FhirType + 'static {
    /// Calls `visit` with each `T` and its place.
    ///
    /// # Errors
    /// If there is a resource of a type that the model does not have, whose values cannot be seen. All others have been visited.
    fn for_each_value<T: TypeOf<Self::Release>>(
        &self,
        mut visit: impl FnMut(&T, &Path),
    ) -> Result<(), Report> {
        let mut walk = Walk::<T>::new();
        self.with_node(|node| walk.read(node, None, &LazyPath::root(node.type_name()), &mut visit));
        walk.report.into_result()
    }

    /// Calls `change` with each `T` and the place that it had at the start.
    ///
    /// A value that is left empty, as `Default::default()` is, is removed. So is each element around it that has
    /// nothing else, and an extension that has only its URL.
    ///
    /// # Errors
    /// If a resource's values cannot be seen, or a field's Rust type cannot hold a changed value. All other changes
    /// have been made. A profile that cannot hold the result is left as it was.
    fn for_each_value_mut<T: TypeOf<Self::Release>>(
        &mut self,
        mut change: impl FnMut(&mut T, &Path),
    ) -> Result<(), Report> {
        let mut walk = Walk::<T>::new();
        match (self as &mut dyn Any).downcast_mut::<Self::Base>() {
            Some(base) => walk.change_root(base.node_mut(), &mut change),
            None => {
                let mut base = crate::patching::base_of(self);
                walk.change_root(base.node_mut(), &mut change);
                *self = Self::from_base(base)?;
            }
        }
        walk.report.into_result()
    }
}

impl<T: FhirType + 'static> VisitValues for T {}

struct Walk<T> {
    report: Report,
    wanted: std::marker::PhantomData<T>,
}

impl<T: Value> Walk<T> {
    fn new() -> Self {
        const {
            let is_any = text::same(T::NAME, "Resource");
            assert!(!is_any, "name one type of resource, such as `Patient`");
        }
        Self {
            report: Report::default(),
            wanted: std::marker::PhantomData,
        }
    }

    fn read(
        &mut self,
        node: Node<'_>,
        field: Option<&FieldInfo>,
        place: &LazyPath<'_>,
        visit: &mut dyn FnMut(&T, &Path),
    ) {
        self.note_unseen(node, place);
        for (field, values) in node.fields() {
            for (index, child) in values.iter().enumerate() {
                let place = place.value(field, field.variant_of(child.ty()), index);
                self.read(child, Some(field), &place, visit);
            }
        }
        if let Some(value) = node.downcast() {
            visit(value, &place.path());
        } else if let Some(copy) = primitive(node, field) {
            visit(&copy, &place.path());
        }
    }

    fn change_root(&mut self, mut root: NodeMut<'_>, change: &mut dyn FnMut(&mut T, &Path)) {
        let name = root.as_node().type_name().to_owned();
        let place = LazyPath::root(&name);
        self.change_within(root.reborrow(), &place, change);
        if let Some(value) = root.downcast() {
            change(value, &place.path());
        }
    }

    fn change_within(
        &mut self,
        mut node: NodeMut<'_>,
        place: &LazyPath<'_>,
        change: &mut dyn FnMut(&mut T, &Path),
    ) {
        self.note_unseen(node.as_node(), place);
        for field in node.ty().layout().fields_in(node.as_node().present()) {
            let Some(values) = node.field(field.index) else {
                continue;
            };
            let removed: Vec<usize> = (0..values.count())
                .filter(|index| self.change(values, field, *index, place, change) == Some(true))
                .collect();
            if !removed.is_empty() {
                values.retain(|index, _| removed.binary_search(&index).is_err());
            }
        }
    }

    /// Changes one value and all that is in it, and says whether it is now to be removed.
    fn change(
        &mut self,
        values: &mut dyn Field,
        field: &'static FieldInfo,
        index: usize,
        owner: &LazyPath<'_>,
        change: &mut dyn FnMut(&mut T, &Path),
    ) -> Option<bool> {
        let mut node = values.get_mut(index)?;
        let (ty, was_empty) = (node.ty(), is_empty(node.as_node(), field));
        let place = owner.value(field, field.variant_of(ty), index);
        self.change_within(node.reborrow(), &place, change);
        if let Some(mut copy) = primitive::<T>(node.as_node(), Some(field)) {
            change(&mut copy, &place.path());
            let new = copy.node();
            if is_empty(new, field) && field.storage != Storage::Bare {
                return Some(true);
            }
            if ty.release().is_none() {
                let text = new.as_str().filter(|_| new.present() == 0);
                if !text.is_some_and(|text| node.set_text(text)) {
                    self.fault(
                        &place,
                        "was not changed: its Rust type cannot hold the new value",
                    );
                }
            } else if !equal(new, node.as_node()) {
                values.add(field.position_of(ty)).copy_from(new);
                let last = values.count() - 1;
                if field.repeats() {
                    values.swap(index, last);
                    values.truncate(last);
                }
            }
        } else if let Some(value) = node.downcast() {
            change(value, &place.path());
        }
        Some(!was_empty && is_empty(values.get(index)?, field))
    }

    fn note_unseen(&mut self, node: Node<'_>, place: &LazyPath<'_>) {
        if node.other().is_some() {
            self.fault(
                place,
                "was not visited: the model does not have this type of resource",
            );
        }
    }

    fn fault(&mut self, place: &LazyPath<'_>, message: &str) {
        let issue = Issue::new(
            Severity::Error,
            "incomplete",
            "not-visited",
            place.path(),
            message,
        );
        self.report.issues.push(issue);
    }
}

/// A copy of a primitive of the type `T`. A `Code<E>` is one only where the field is bound to `E`.
fn primitive<T: Value>(node: Node<'_>, field: Option<&FieldInfo>) -> Option<T> {
    if node.ty().primitive().is_none() || node.ty().name() != T::NAME {
        return None;
    }
    if let Content::Code(_, wanted) = T::content() {
        let bound = field?.variant_of(node.ty()).codes?;
        std::ptr::eq(bound, wanted).then_some(())?;
    }
    let mut copy = T::blank(0);
    copy.node_mut().copy_from(node);
    Some(copy)
}

fn is_empty(node: Node<'_>, field: &FieldInfo) -> bool {
    let says_nothing = |name| name == "id" || (name == "url" && field.name == "extension");
    !node.has_value()
        && !node.ty().is_resource()
        && node.fields().all(|(it, _)| says_nothing(it.name))
}
