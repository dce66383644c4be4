//! A struct with a `base`, or an extension.

use proc_macro2::{Ident, Span};

use super::member::{self, Declaration, Read, RestField};
use super::structure::same_name;
use super::{
    Cardinality, Constraints, Derive, Header, Link, Member, Path, Publication, Role, Row, Step,
};
use crate::mistakes::Mistakes;
use crate::names::camel_case;
use crate::syntax::{Attributes, Field, Item, Place, Shape, Tokens};

pub struct Profile {
    pub header: Header,
    pub visibility: Tokens,
    pub derive: Derive,
    /// An extension names none.
    pub base: Option<Tokens>,
    pub parent: Option<Link>,
    pub publication: Publication,
    pub is_modifier: bool,
    pub is_lenient: bool,
    pub constructor: Option<Ident>,
    pub members: Vec<Member>,
    pub rest: Option<RestField>,
    pub rows: Vec<Row>,
    /// Whether some field was left out because it was refused.
    pub is_partial: bool,
    /// Whether anything was refused. Checks of the whole are then left out, as they could mislead.
    pub is_refused: bool,
}

impl Profile {
    pub fn read(
        derive: Derive,
        item: Item,
        fields: Vec<Field>,
        mistakes: &Mistakes,
    ) -> Option<Self> {
        let is_extension = derive == Derive::Extension;
        let place = if is_extension {
            Place::Extension
        } else {
            Place::Profile
        };
        let mut attributes = Attributes::parse(&item.attributes, place, mistakes);
        if derive != Derive::Element
            && attributes.span_of_value("url").is_none()
            && mistakes.count() == 0
        {
            let what = if is_extension {
                "an extension"
            } else {
                "a profile of a resource"
            };
            let message = format!(
                "{what} is known by its URL: add `#[fhir(url = \"https://example.org/StructureDefinition/…\")]`"
            );
            mistakes.at(item.name.span(), message);
        }
        let mut profile = Self {
            base: if is_extension {
                None
            } else {
                Some(base(&mut attributes)?)
            },
            parent: parent(&mut attributes),
            publication: Publication::read(&item, is_extension, &mut attributes),
            is_modifier: attributes.flag("modifier").is_some(),
            is_lenient: attributes.flag("lenient").is_some(),
            constructor: constructor(&mut attributes),
            header: Header::read(item.name, &mut attributes),
            visibility: item.visibility,
            derive,
            members: Vec::new(),
            rest: None,
            rows: Vec::new(),
            is_partial: false,
            is_refused: false,
        };
        let constraints = Constraints::read(&mut attributes);
        profile.rows.push(Row {
            constraints,
            ..Row::default()
        });
        for field in fields {
            profile.add(member::read(field, profile.is_lenient, mistakes), mistakes);
        }
        profile
            .rows
            .append(&mut Row::read_nested(&mut attributes, &Path::default()));
        for row in Row::read_prohibited(&mut attributes) {
            profile.prohibit(row, mistakes);
        }
        if is_extension {
            profile.shape_extension(mistakes);
        }
        profile.check_rest(mistakes);
        profile.share_lists(mistakes);
        profile.is_refused = mistakes.count() > 0;
        Some(profile)
    }

    fn add(&mut self, read: Read, mistakes: &Mistakes) {
        let Declaration {
            member,
            mut rows,
            slicing,
        } = match read {
            Read::Member(declaration) => *declaration,
            Read::Rest(rest) if self.rest.is_none() => return self.rest = Some(rest),
            Read::Rest(rest) => {
                mistakes.at(
                    rest.field.span(),
                    "a profile has one `rest`, and this is a second",
                );
                return self.is_partial = true;
            }
            Read::Refused => return self.is_partial = true,
        };
        if let Some(message) = self.members.iter().find_map(|other| clash(&member, other)) {
            mistakes.at(member.field.span(), message);
            return self.is_partial = true;
        }
        if let Some(slicing) = slicing {
            let list = Path {
                steps: member.path.steps[..1].to_vec(),
                inherited: 1,
            };
            let mut sliced = self
                .rows
                .iter_mut()
                .filter(|row| row.path.key() == list.key());
            match sliced.find_map(|row| row.slicing.as_mut()) {
                Some(known) => known.merge(slicing, mistakes),
                None => self.rows.push(Row {
                    slicing: Some(slicing),
                    ..Row::at(list)
                }),
            }
        }
        self.rows.append(&mut rows);
        self.members.push(member);
    }

    fn prohibit(&mut self, row: Row, mistakes: &Mistakes) {
        let key = row.path.key();
        match (
            self.members.iter().find(|member| member.path.key() == key),
            row.cardinality.max,
        ) {
            (Some(member), Some((_, span))) => {
                mistakes.at(
                    span,
                    format!(
                        "this element is prohibited, and yet the field `{}` holds it",
                        member.field
                    ),
                );
            }
            _ => self.rows.push(row),
        }
    }

    /// An extension has a value or parts, so the one that it lacks is prohibited.
    fn shape_extension(&mut self, mistakes: &Mistakes) {
        let named = |name| self.members.iter().find(|member| member.path.key() == name);
        if let Some(url) = named("url") {
            mistakes.at(
                url.field.span(),
                "an extension's `url` is read and written for you; remove this field",
            );
        }
        let part = self.members.iter().find(|member| member.path.is_slice());
        let absent = match (named("value"), part) {
            (Some(value), Some(_)) if value.is_required => {
                mistakes.at(value.field.span(), "an extension has either a value or parts, never both; make this a part: `#[fhir(extension = \"value\")]`");
                return;
            }
            (Some(value), None) if value.is_required => "extension",
            (None, Some(_)) => "value",
            _ => return,
        };
        let span = self.header.name.span();
        let cardinality = Cardinality {
            min: None,
            max: Some((0, span)),
        };
        self.rows.push(Row {
            cardinality,
            ..Row::at(Path::new(vec![Step::field(absent, span)]))
        });
    }

    /// A field for a whole list holds the items that are in no slice's field.
    fn share_lists(&mut self, mistakes: &Mistakes) {
        let list_of = |member: &Member| {
            member
                .path
                .key()
                .split_once(':')
                .map(|(list, _)| (list.to_owned(), member.is_required))
        };
        let slices: Vec<_> = self.members.iter().filter_map(list_of).collect();
        for member in &mut self.members {
            let key = member.path.key();
            let own: Vec<bool> = slices
                .iter()
                .filter(|(list, _)| *list == key)
                .map(|(_, required)| *required)
                .collect();
            if !own.is_empty() && member.shape != Shape::List {
                let message = "this field holds the items that are in no slice, so it is a `Vec`; limit the whole list with `max`";
                mistakes.at(member.field.span(), message);
            }
            member.is_required &= member.shape != Shape::List || !own.contains(&true);
        }
    }

    fn check_rest(&self, mistakes: &Mistakes) {
        let slice = self.members.iter().find(|member| member.path.is_slice());
        if let (Some(slice), None, false) = (slice, &self.rest, self.is_partial) {
            let base = self
                .base
                .as_ref()
                .map_or_else(|| "Extension".to_owned(), Tokens::text);
            let what = if matches!(slice.role, Role::Slice) {
                "slices"
            } else {
                "extensions"
            };
            let message = format!(
                "a profile with {what} needs a field that keeps their order: add `#[fhir(rest)] rest: Rest<{base}>`"
            );
            mistakes.at(slice.field.span(), message);
        }
    }
}

fn clash(member: &Member, other: &Member) -> Option<String> {
    let spelt = |member: &Member| member.path.key().replace('_', "").to_ascii_lowercase();
    let field = &other.field;
    match (&member.role, &other.role, member.path.steps.as_slice()) {
        (Role::Element, Role::Element, [Step::Field(element)]) if spelt(member) == spelt(other) => {
            Some(same_name(&camel_case(element), field))
        }
        (_, _, [_, Step::Slice(name)]) if member.path.key() == other.path.key() => Some(format!(
            "the field `{field}` is already the slice `{}`; give each slice its own name",
            name.value
        )),
        (Role::Extension, Role::Extension, _) if member.ty.0.text() == other.ty.0.text() => {
            Some(format!(
                "the field `{field}` already holds this extension; for several, make it a `Vec`"
            ))
        }
        (Role::ExtensionValue(a), Role::ExtensionValue(b), _) if a.value == b.value => {
            Some(format!(
                "the field `{field}` already holds this extension; for several, make it a `Vec`"
            ))
        }
        _ => None,
    }
}

fn base(attributes: &mut Attributes<'_>) -> Option<Tokens> {
    const PRIMITIVES: &str = "Base64Binary Boolean Canonical Code Date DateTime Decimal FhirString Id Instant Integer \
                              Integer64 Markdown Oid PositiveInt String Time UnsignedInt Uri Url Uuid Xhtml";
    let base = attributes.path("base", "Observation")?;
    if PRIMITIVES.split(' ').any(|name| name == base.name()) {
        let message =
            "a primitive has no profile of its own: put its constraints on the field that holds it";
        attributes.mistakes.on(&base, message);
        return None;
    }
    Some(base)
}

fn parent(attributes: &mut Attributes<'_>) -> Option<Link> {
    let mut parents = Link::read_all(attributes, "parent", "AProfile").into_iter();
    let first = parents.next();
    if let Some(second) = parents.next() {
        attributes
            .mistakes
            .at(second.span(), "a profile builds on one parent");
    }
    match first? {
        Link::Text(text) => super::constraints::url(text, attributes.mistakes).map(Link::Text),
        ty => Some(ty),
    }
}

fn constructor(attributes: &mut Attributes<'_>) -> Option<Ident> {
    let named = attributes.take("constructor").and_then(|attribute| {
        attribute.read(
            attributes.mistakes,
            "name` or `constructor = false",
            |tokens| match tokens.0.as_slice() {
                [proc_macro2::TokenTree::Ident(name)] if name != "true" => Some(name.clone()),
                _ => None,
            },
        )
    });
    Some(named.unwrap_or_else(|| Ident::new("new", Span::call_site())))
        .filter(|name| name != "false")
}
