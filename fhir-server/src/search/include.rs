//! `_include` and `_revinclude`.

use fhir_core::search;

use super::catalog::{Catalog, Shared};
use super::criterion::Refusal;
use super::definition::Kind;
use super::filter::{Direction, Link};

pub(crate) struct Include {
    pub link: Link,
    /// The only type that the link may start from.
    pub near_type: Option<&'static str>,
    /// Whether it also applies to what has been included.
    pub iterate: bool,
}

impl Include {
    /// `Source:parameter[:Target]`, `Source:*` or `*`, which stands for the references of the `searched` types.
    pub(super) fn parse(
        catalog: &Catalog,
        direction: Direction,
        iterate: bool,
        text: &str,
        searched: &[&'static str],
    ) -> Result<Self, Refusal> {
        let known = |name| catalog.resource_type(name).ok_or(Refusal::Unsupported);
        let search::Include {
            source,
            parameter: code,
            target,
            ..
        } = search::Include::parse(text)?;
        let (source, target) = (
            source.map(known).transpose()?,
            target.map(known).transpose()?,
        );
        let sources = match &source {
            Some(source) => std::slice::from_ref(source),
            None if direction == Direction::Forward && !iterate => searched,
            None => &catalog.served,
        };
        let mut parameters: Vec<_> = sources
            .iter()
            .flat_map(|source| catalog.of_type(source))
            .collect();
        parameters.retain(|parameter| {
            let named = parameter.definition.code == code
                || (code == "*" && !parameter.definition.is_common());
            named && parameter.definition.kind == Kind::Reference && !parameter.is_embedded
        });
        let shared = Shared {
            kind: Kind::Reference,
            parameters,
        };
        if (code != "*" && shared.parameters.is_empty())
            || target.is_some_and(|name| !shared.targets(catalog).contains(&name))
        {
            return Err(Refusal::Unsupported);
        }
        let (near_type, far_type) = match direction {
            Direction::Forward => (source, target),
            Direction::Reverse => (target, source),
        };
        let link = Link {
            keys: shared.keys(),
            direction,
            far_types: far_type.map(|name| vec![name]),
            far_filter: None,
        };
        Ok(Self {
            link,
            near_type,
            iterate,
        })
    }
}
