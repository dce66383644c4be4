//! The parts of a resource that `_summary` and `_elements` ask for.

use fhir_core::__private::{FieldInfo, NodeMut, Type};

/// Which elements of a resource to keep. Each keeps `id`, `meta` and the mandatory elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subset<'a> {
    /// `_summary=true`: the elements that the specification marks as summary, at every depth.
    Summary,
    /// `_summary=text`: the narrative.
    Text,
    /// `_summary=data`: all but the narrative.
    Data,
    /// `_elements=…`: these top-level elements, and the modifiers, which change what they mean.
    /// A choice is named `value`, `value[x]` or `valueQuantity`.
    Elements(&'a [&'a str]),
}

impl Subset<'_> {
    /// Removes from `node` what is not in the subset.
    #[doc(hidden)]
    pub fn apply(self, mut node: NodeMut<'_>) {
        let (ty, present) = (node.ty(), node.as_node().present());
        for info in ty.layout().fields_in(present) {
            let Some(field) = node.field(info.index) else {
                continue;
            };
            if !self.keeps(ty, info) {
                field.truncate(0);
            } else if self == Self::Summary && info.name != "modifierExtension" {
                for index in 0..field.count() {
                    // A mandatory element that has only extensions stays as it is.
                    let can_shrink = |child: &NodeMut<'_>| {
                        let mut fields = child.as_node().fields();
                        child.ty().primitive().is_none()
                            && (info.min == 0
                                || fields.any(|(info, _)| self.keeps(child.ty(), info)))
                    };
                    if let Some(child) = field.get_mut(index).filter(can_shrink) {
                        self.apply(child);
                    }
                }
                // FHIR allows no empty element.
                field.retain(|_, child| {
                    child.ty().is_resource() || child.has_value() || child.present() != 0
                });
            }
        }
        if ty.is_resource() {
            tag(node);
        }
    }

    fn keeps(self, parent: &Type, field: &FieldInfo) -> bool {
        let is_named = |name: &&str| {
            name.trim_end_matches("[x]") == field.name
                || field.variants.iter().any(|variant| variant.key == *name)
        };
        let is_asked_for = match self {
            Self::Summary => field.summary || field.modifier,
            Self::Text => field.name == "text",
            Self::Data => field.name != "text",
            Self::Elements(names) => field.modifier || names.iter().any(is_named),
        };
        let is_identity = parent.is_resource() && matches!(field.name, "id" | "meta");
        is_asked_for || is_identity || field.min > 0
    }
}

/// Adds the tag `SUBSETTED`, unless the resource has it.
fn tag(resource: NodeMut<'_>) -> Option<()> {
    const SUBSETTED: [(&str, &str); 2] = [
        (
            "system",
            "http://terminology.hl7.org/CodeSystem/v3-ObservationValue",
        ),
        ("code", "SUBSETTED"),
    ];
    let mut meta = resource.into_child("meta")?;
    let tags = meta.named("tag")?;
    if !tags.iter().any(|tag| {
        SUBSETTED
            .iter()
            .all(|(name, text)| tag.get_str(name) == Some(text))
    }) {
        let mut tag = tags.add(0);
        for (name, text) in SUBSETTED {
            tag.set(name, text)?;
        }
    }
    Some(())
}
