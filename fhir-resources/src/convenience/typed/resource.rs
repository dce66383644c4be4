//! The elements that resources of all types have.

use std::sync::OnceLock;

use fhir_core::__private::{NodeMut, Value};

use super::Marker;
use super::release::prelude::*;
use super::release::{Meta, Reference, Resource, definitions};
use crate::convenience::compartment::Paths;
use crate::convenience::sealed::Model;
use crate::convenience::{AsType, BaseType, WrongType};

impl Resource {
    /// The resource's id.
    pub fn id(&self) -> Option<&str> {
        self.node().get_str("id")
    }

    /// Sets the resource's id. `false` only for [`Resource::Other`], which is kept as text.
    #[must_use = "the id of a `Resource::Other` is not set"]
    pub fn set_id(&mut self, id: &str) -> bool {
        self.single_mut("id")
            .is_some_and(|mut field| field.set_text(id))
    }

    /// The resource's metadata. [`Resource::Other`] gives none.
    pub fn meta(&self) -> Option<&Meta> {
        self.node().get("meta")?.downcast()
    }

    /// The resource's metadata, to change; empty metadata is added if it has none.
    /// `None` only for [`Resource::Other`], which is kept as text.
    pub fn meta_mut(&mut self) -> Option<&mut Meta> {
        self.single_mut("meta")?.downcast()
    }

    /// The resource as its own type.
    ///
    /// # Errors
    /// If it has another type. The error gives the resource back.
    pub fn into_type<T: FhirResource + BaseType>(mut self) -> Result<T, WrongType<Self>> {
        match self.as_type_mut() {
            Some(resource) => Ok(std::mem::replace(resource, T::blank(0))),
            None => Err(WrongType::new(T::NAME, self)),
        }
    }

    /// The value of a field that does not repeat, made blank if it has none.
    fn single_mut(&mut self, name: &str) -> Option<NodeMut<'_>> {
        let node = self.node_mut();
        let index = node.ty().field(name)?.index;
        let field = node.into_field(index)?;
        if field.count() == 0 {
            Some(field.add(0))
        } else {
            field.get_mut(0)
        }
    }
}

impl Model for Marker {
    type Reference = Reference;

    fn compartment_paths() -> &'static Paths {
        static PATHS: OnceLock<Paths> = OnceLock::new();
        PATHS.get_or_init(|| {
            Paths::new(
                definitions::compartments(),
                definitions::search_parameters(),
            )
        })
    }
}
