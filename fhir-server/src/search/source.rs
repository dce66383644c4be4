//! One branch of an expression, whose values are indexed once for all parameters that have it.

use std::sync::OnceLock;

use fhir_core::unstable::evaluator::{Compiled, Mode};
use fhir_core::unstable::model::Type;

use super::definition::Kind;
use super::entry::Key;

pub(super) struct Source {
    pub key: Key,
    pub kind: Kind,
    /// The type that it starts from: that of the resource, or of a Bundle's first.
    pub root: &'static Type,
    /// The whole path to its values.
    pub path: String,
    /// For a component of a composite: the path to the elements, and the path on from each.
    pub steps: Option<(String, String)>,
    first: OnceLock<Option<Compiled>>,
    second: OnceLock<Option<Compiled>>,
}

fn compile(text: &str, context: &'static Type) -> Option<Compiled> {
    Compiled::new(text, context, Mode::Published).ok()
}

impl Source {
    pub fn new(
        key: Key,
        kind: Kind,
        root: &'static Type,
        path: String,
        steps: Option<(String, String)>,
    ) -> Self {
        Self {
            key,
            kind,
            root,
            path,
            steps,
            first: OnceLock::new(),
            second: OnceLock::new(),
        }
    }

    /// What selects the values, or with `steps` their elements. `None` if some part does not compile.
    pub fn first_step(&self) -> Option<&Compiled> {
        let first = || match &self.steps {
            None => compile(&self.path, self.root),
            Some((elements, values)) => {
                compile(&format!("{elements}.select({values})"), self.root)?;
                compile(elements, self.root)
            }
        };
        self.first.get_or_init(first).as_ref()
    }

    /// What selects the values of one element.
    pub fn second_step(&self, element: &'static Type) -> Option<&Compiled> {
        let (_, values) = self.steps.as_ref()?;
        self.second
            .get_or_init(|| compile(values, element))
            .as_ref()
    }
}
