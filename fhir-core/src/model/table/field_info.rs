//! A field's rules, resolved from its line of text and its Rust type.

use super::{Choice, CodeSet, Content, Extra, Invariant, Kind, Shape, Spec, Storage, Type};

/// One field of a type.
pub struct FieldInfo {
    pub index: usize,
    /// The FHIR name, without `[x]`.
    pub name: &'static str,
    pub storage: Storage,
    pub min: u32,
    /// `u32::MAX` where there is no limit.
    pub max: u32,
    pub choice: bool,
    pub summary: bool,
    pub modifier: bool,
    /// The types that the field can hold: one, unless it is a choice. A field that holds any
    /// resource has one, the abstract `Resource`.
    pub variants: Box<[Variant]>,
    /// The resource types, if the field holds any resource.
    pub resources: Option<&'static Choice>,
    /// The type of the only variant, at hand. A choice and a field of resources have none.
    pub(in crate::model) only_type: Option<&'static Type>,
}

/// One type that a field can hold, with the field's rules and the variant's own.
pub struct Variant {
    pub ty: &'static Type,
    /// The JSON key: `birthDate`, `valueQuantity`.
    pub key: &'static str,
    /// `,"birthDate":`, so that the writer needs one copy for it.
    pub(crate) member: &'static str,
    /// What a choice adds to the field's name, or nothing.
    pub suffix: &'static str,
    /// Whether a primitive here may have an id and extensions.
    pub extensible: bool,
    /// The resource types that a reference may point to. Empty allows any.
    pub targets: Vec<&'static str>,
    pub profiles: Vec<&'static str>,
    /// The URL of the required binding.
    pub value_set: Option<&'static str>,
    /// The required binding's codes, if its set is closed.
    pub codes: Option<&'static CodeSet>,
    /// Rules whose context is each value.
    pub invariants: Vec<&'static Invariant>,
}

impl FieldInfo {
    /// Whether the field is an array in JSON.
    #[inline]
    pub fn repeats(&self) -> bool {
        self.storage == Storage::List
    }

    /// This field's bit in a mask of fields.
    #[inline]
    pub fn bit(&self) -> u128 {
        1 << (self.index & 127)
    }

    /// The index of the variant that a value of this field, of type `ty`, belongs to.
    #[inline]
    pub fn position_of(&self, ty: &Type) -> usize {
        if self.choice {
            self.variants
                .iter()
                .position(|variant| variant.ty == ty)
                .unwrap_or(0)
        } else {
            0
        }
    }

    /// What [`Field::add`](crate::model::Field::add) takes for a value of the type with this name. A field
    /// that has only one type gives that, whatever the name.
    pub fn variant_named(&self, name: &str) -> Option<usize> {
        match self.resources {
            Some(resources) => resources.find(name).or(resources.other()),
            None if self.choice => self
                .variants
                .iter()
                .position(|variant| variant.ty.name() == name),
            None => Some(0),
        }
    }

    /// The type with this name, if the field can hold it. A field that has only one type gives that.
    pub fn type_named(&self, name: &str) -> Option<&'static Type> {
        match self.resources {
            Some(resources) => resources.ty(resources.find(name)?),
            None => Some(self.variants.get(self.variant_named(name)?)?.ty),
        }
    }

    /// `parent.name`, or `parent.name[x]` for a choice, as an ElementDefinition's path and id have it.
    pub fn path_under(&self, parent: &str) -> String {
        [parent, ".", self.name, if self.choice { "[x]" } else { "" }].concat()
    }

    /// The variant that a value of this field, of type `ty`, belongs to.
    #[inline]
    pub fn variant_of(&self, ty: &Type) -> &Variant {
        &self.variants[self.position_of(ty)]
    }

    pub(crate) fn new(
        index: usize,
        line: &'static str,
        shape: Shape,
        extras: &'static [Extra],
    ) -> Self {
        let name = line.split(' ').next().unwrap_or_default();
        let (mut variants, resources): (Vec<Variant>, _) = match shape.content {
            Content::Choice(choice) => match choice.base() {
                Some(base) => (vec![Variant::new(name, "", base, None)], Some(choice)),
                None => (variants_of(name, choice), None),
            },
            Content::One(ty) => (vec![Variant::new(name, "", ty, None)], None),
            Content::Code(ty, codes) => (vec![Variant::new(name, "", ty, Some(codes))], None),
        };
        for variant in &mut variants {
            variant.add_rules(index, line, extras);
        }
        let choice = matches!(shape.content, Content::Choice(_)) && resources.is_none();
        Self::of_variants(index, line, shape.storage, choice, variants, resources)
    }

    pub(in crate::model) fn of_variants(
        index: usize,
        line: &'static str,
        storage: Storage,
        choice: bool,
        variants: Vec<Variant>,
        resources: Option<&'static Choice>,
    ) -> Self {
        let mut field = Self {
            index,
            name: line.split(' ').next().unwrap_or_default(),
            storage,
            min: u32::from(storage == Storage::Bare),
            max: if storage == Storage::List {
                u32::MAX
            } else {
                1
            },
            choice,
            summary: false,
            modifier: false,
            only_type: (variants.first().map(|only| only.ty))
                .filter(|_| !choice && resources.is_none()),
            variants: variants.into(),
            resources,
        };
        for (word, value) in words(line) {
            match word {
                "summary" => field.summary = true,
                "modifier" => field.modifier = true,
                "min" => field.min = value.parse().unwrap_or(field.min),
                "max" => field.max = value.parse().unwrap_or(field.max),
                _ => {}
            }
        }
        field
    }
}

impl Variant {
    pub(in crate::model) fn new(
        name: &str,
        suffix: &str,
        ty: &'static Type,
        codes: Option<&'static CodeSet>,
    ) -> Self {
        let member: &'static str = [",\"", name, suffix, "\":"].concat().leak();
        let key = &member[2..member.len() - 2];
        Self {
            ty,
            key,
            member,
            suffix: &key[name.len()..],
            extensible: ty.primitive().is_some() && ty.release().is_some(),
            targets: Vec::new(),
            profiles: Vec::new(),
            value_set: codes.and_then(CodeSet::url),
            codes,
            invariants: Vec::new(),
        }
    }

    pub(in crate::model) fn add_rules(
        &mut self,
        index: usize,
        line: &'static str,
        extras: &'static [Extra],
    ) {
        for extra in extras {
            match *extra {
                Extra::FieldInvariant(at, ref invariant) if at == index => {
                    self.invariants.push(invariant)
                }
                Extra::Target(at, name) if at == index => self.targets.push(name),
                Extra::Codes(at, codes) if at == index => {
                    self.codes = Some(codes());
                    self.value_set = codes().url();
                }
                _ => {}
            }
        }
        for (word, value) in words(line) {
            match word {
                "no_extensions" => self.extensible = false,
                "target" => self.targets.extend(value.split(',')),
                "profile" => self.profiles.push(value),
                "value_set" => self.value_set = Some(value),
                _ => {}
            }
        }
    }
}

/// The words after a line's first, each with what follows its `=`.
pub(in crate::model) fn words(
    line: &'static str,
) -> impl Iterator<Item = (&'static str, &'static str)> {
    line.split(' ')
        .skip(1)
        .map(|word| word.split_once('=').unwrap_or((word, "")))
}

fn variants_of(name: &str, choice: &'static Choice) -> Vec<Variant> {
    let lines = choice.lines.lines().zip(choice.contents).enumerate();
    let variants = lines.filter_map(|(index, (line, content))| {
        let suffix = line.split(' ').next().unwrap_or_default();
        let mut variant = match content() {
            Content::One(ty) => Variant::new(name, suffix, ty, None),
            Content::Code(ty, codes) => Variant::new(name, suffix, ty, Some(codes)),
            Content::Choice(_) => return None,
        };
        variant.add_rules(index, line, choice.extras);
        Some(variant)
    });
    variants.collect()
}

/// The fields, and the size of a struct.
pub(super) fn resolve(spec: &Spec) -> (Box<[FieldInfo]>, usize) {
    let lines = spec.fields.lines().enumerate();
    let field = |(index, line), shape| FieldInfo::new(index, line, shape, spec.extras);
    match (spec.kind, spec.blank, spec.release) {
        (Kind::Primitive(_), _, Some(release)) => {
            let shapes = crate::model::field_shapes(release());
            let fields = lines.zip(shapes).map(|(line, shape)| field(line, shape));
            (fields.collect(), 0)
        }
        (_, Some(blank), _) => {
            let blank = blank();
            let fields = lines.map(|line| field(line, blank.field(line.0).shape()));
            (fields.collect(), size_of_val(&*blank))
        }
        (_, None, release) => {
            let listing = release.and_then(|release| release().listing());
            let fields = listing.map_or_else(Box::default, |listing| listing.fields(spec.fields));
            let size = fields.len() * crate::model::untyped::MEMBER_BYTES;
            (fields, size)
        }
    }
}
