//! The names of elements, types and variables.

use super::{
    Compiler, Expr, Member, Mode, Op, Shape, Systems, TypeTest, Typed, type_error, undefined,
};
use crate::error::{Error, ErrorKind, Result};
use crate::model::{is_a, lineage};
use crate::value::UCUM;
use crate::{Ast, Function, Kind, ROW_INDEX, System, Type, TypeName, Value, nearest};

fn constant(variable: &str) -> Option<String> {
    Some(match (variable, variable.split_once('-')) {
        ("ucum", _) => UCUM.to_owned(),
        ("sct", _) => "http://snomed.info/sct".to_owned(),
        ("loinc", _) => "http://loinc.org".to_owned(),
        (_, Some(("vs", id))) => format!("http://hl7.org/fhir/ValueSet/{id}"),
        (_, Some(("ext", id))) => format!("http://hl7.org/fhir/StructureDefinition/{id}"),
        _ => return None,
    })
}

/// Whether FHIR or FHIRPath itself defines a variable.
pub(crate) fn is_reserved(variable: &str) -> bool {
    matches!(variable, "context" | "resource" | "rootResource") || constant(variable).is_some()
}

#[derive(Clone, Copy, PartialEq)]
enum TypeUse {
    /// A `code` is a `string` here, and not for the other two.
    Is,
    As,
    /// A FHIR primitive passes as the System type of its value.
    OfType,
}

impl<T: Type> Compiler<T> {
    pub(super) fn variable(&mut self, name: &str, at: usize) -> Result<(Op<T>, Shape<T>)> {
        if let Some((_, value)) = self.constants.iter().find(|known| known.0 == name) {
            return Ok((
                Op::Constant(vec![value.clone()]),
                Shape::value(value.system()),
            ));
        }
        if let Some(text) = constant(name) {
            return Ok((
                Op::Constant(vec![Value::String(text.into())]),
                Shape::value(System::String),
            ));
        }
        if name == ROW_INDEX && self.reads.is_some() {
            return Ok((Op::External(name.to_owned()), Shape::value(System::Integer)));
        }
        let local = self
            .locals
            .iter()
            .find(|local| local.0.as_deref() == Some(name));
        let computed = self.locals.iter().any(|local| local.0.is_none());
        Ok(match (name, local) {
            ("context", _) => (Op::Context, self.context.clone()),
            ("resource", _) => (
                Op::Resource,
                self.options.resource.map_or(Shape::open(), Shape::of),
            ),
            ("rootResource", _) => (Op::RootResource, Shape::open()),
            (_, Some((_, shape))) => (Op::Local(name.to_owned()), shape.clone()),
            _ if computed => (Op::Local(name.to_owned()), Shape::open()),
            _ if self.options.variables => {
                self.externals.push((name.to_owned(), at));
                (Op::External(name.to_owned()), Shape::open())
            }
            _ => return Err(undefined(name)),
        })
    }

    /// The name at the start of a path, which is an element of the focus or else its type.
    pub(super) fn first_name(
        &mut self,
        name: &str,
        focus: &Shape<T>,
        at: usize,
    ) -> Result<Typed<T>> {
        let this = (Expr::leaf(Op::This, at), focus.clone());
        if focus.nodes.iter().any(|ty| ty.field_index(name).is_some()) {
            return self.member(this, name, at);
        }
        let fits = |ty: &T| is_a(*ty, name);
        let capital = name.starts_with(|c: char| c.is_ascii_uppercase());
        if !focus.open
            && !focus.has_values()
            && !focus.nodes.is_empty()
            && focus.nodes.iter().all(fits)
        {
            self.own_type = true;
            return Ok(this);
        }
        if !capital {
            return self.member(this, name, at);
        }
        if focus.is_open() || focus.nodes.iter().any(fits) {
            self.own_type = true;
            let (test, shape) = self.type_test(focus, Some("FHIR"), name, TypeUse::Is)?;
            return Ok((this.0.inside(Op::OfType(test), at), shape));
        }
        if self.options.context.named(name).is_none() {
            return self.member(this, name, at);
        }
        if self.is_strict() && self.other_type.is_none() {
            let (name, found) = (name.escape_debug(), focus.describe());
            let message = format!("the path starts at `{name}`, but its input is {found}");
            self.other_type = Some(Error::new(ErrorKind::OtherType, message).at(at));
        }
        Ok((Expr::leaf(Op::Constant(Vec::new()), at), Shape::NOTHING))
    }

    pub(super) fn member(&mut self, input: Typed<T>, name: &str, at: usize) -> Result<Typed<T>> {
        let (expr, from) = input;
        let (mut member, shape) = find_member(&from, name);
        member.may_be_key = !self.is_strict() && name.contains(char::is_uppercase);
        if shape != Shape::NOTHING || from == Shape::NOTHING {
            return Ok((append(expr, member, at), shape));
        }
        let choice = from.nodes.iter().find_map(|ty| choice_key(*ty, name));
        if let Some((choice, ty)) = choice.filter(|_| !self.is_strict()) {
            let (expr, from) = self.member((expr, from), choice, at)?;
            let (test, shape) = self.type_test(&from, Some("FHIR"), ty.name(), TypeUse::As)?;
            return Ok((expr.inside(Op::OfType(test), at), shape));
        }
        if self.probing || self.options.mode == Mode::Lenient {
            return Ok((append(expr, member, at), shape));
        }
        let names = from.nodes.iter().flat_map(|ty| field_names(*ty));
        let advice = match (choice, nearest(name, names.map(|(_, name)| name), |_| 1)) {
            (Some((choice, ty)), _) => format!(" (write `{choice}.ofType({})`)", ty.name()),
            (_, Some(near)) => format!(" (did you mean `{near}`?)"),
            _ => String::new(),
        };
        let (found, name) = (from.describe(), name.escape_debug());
        Err(type_error(format!(
            "{found} has no element `{name}`{advice}"
        )))
    }

    /// `is`, `as` or `ofType`.
    pub(super) fn type_operator(
        &mut self,
        input: Typed<T>,
        name: &TypeName,
        ast: &Ast,
    ) -> Result<Typed<T>> {
        let (mut expr, from) = input;
        let usage = match ast.kind {
            Kind::Is { .. } => TypeUse::Is,
            Kind::OfType { .. } => TypeUse::OfType,
            _ => TypeUse::As,
        };
        let (test, shape) = self.type_test(&from, name.namespace.as_deref(), &name.name, usage)?;
        Ok(match ast.kind {
            Kind::Is { .. } if matches!(expr.op, Op::Call(Function::Resolve)) => {
                expr.op = Op::ResolvesTo(test);
                (expr, Shape::boolean())
            }
            Kind::Is { .. } => (expr.inside(Op::Is(test), ast.at), Shape::boolean()),
            _ if expr.is_nothing() => (expr, shape),
            Kind::As { .. } if self.is_strict() => (expr.inside(Op::As(test), ast.at), shape),
            _ => (expr.inside(Op::OfType(test), ast.at), shape),
        })
    }

    fn type_test(
        &self,
        from: &Shape<T>,
        namespace: Option<&str>,
        name: &str,
        usage: TypeUse,
    ) -> Result<(Box<TypeTest<T>>, Shape<T>)> {
        let (in_fhir, in_system) = (namespace != Some("System"), namespace != Some("FHIR"));
        // FHIR's own example writes `System.string`.
        let name = if !in_fhir && name == "string" {
            "String"
        } else {
            name
        };
        let system = System::named(name).filter(|_| in_system);
        let nearby = from.nodes.iter().find(|ty| ty.name() == name).copied();
        let described = |ty: &T| !ty.is_opaque() || (system.is_none() && from.is_open());
        let fhir = nearby
            .or_else(|| self.options.context.named(name).filter(described))
            .or_else(|| {
                from.nodes
                    .iter()
                    .flat_map(|ty| lineage(*ty))
                    .find(|ty| ty.name() == name)
            })
            .filter(|_| in_fhir);
        let known = fhir.is_some() || system.is_some() || !in_fhir || *from == Shape::NOTHING;
        if !known || !matches!(namespace, None | Some("FHIR" | "System")) {
            let namespace = namespace.map_or(String::new(), |namespace| format!("{namespace}."));
            let name = (namespace + name).escape_debug().to_string();
            return Err(type_error(format!("unknown type `{name}`")));
        }
        let mut test = TypeTest {
            fhir: fhir.map(|_| name.to_owned()),
            system,
            inherited: usage == TypeUse::Is || fhir.is_some_and(|ty| ty.system().is_none()),
            primitives: system.is_some()
                && (usage == TypeUse::OfType || self.options.mode > Mode::Strict),
            known: Vec::new(),
        };
        let closed = from.nodes.iter().filter(|ty| !ty.is_opaque());
        test.known = closed.map(|ty| (*ty, test.admits(*ty))).collect();
        let mut shape = match system {
            Some(System::Boolean) => Shape::boolean(),
            Some(System::Quantity | System::TypeInfo) if fhir.is_none() => Shape::open(),
            Some(system) if fhir.is_none() => Shape::value(system),
            _ => Shape::NOTHING,
        };
        shape.add(
            test.known
                .iter()
                .filter(|known| known.1)
                .map(|known| known.0),
        );
        if shape.nodes.is_empty() || from.is_open() {
            shape.add(fhir);
        }
        Ok((Box::new(test), shape))
    }
}

pub(super) fn find_member<T: Type>(from: &Shape<T>, name: &str) -> (Member<T>, Shape<T>) {
    let (mut known, mut shape) = (Vec::new(), Shape::NOTHING);
    shape.open = from.open;
    for ty in &from.nodes {
        match (ty.field_index(name), ty.system()) {
            (Some(field), _) => {
                known.push((*ty, field));
                shape.add(ty.field_types(field));
            }
            (None, Some(system)) if name == "value" => {
                shape.values = shape.values.or(Systems::of(system));
            }
            (None, _) => shape.open |= ty.is_open(),
        }
    }
    let member = Member {
        name: name.to_owned(),
        known,
        may_be_key: false,
    };
    (member, shape)
}

pub(super) fn append<T>(mut input: Expr<T>, member: Member<T>, at: usize) -> Expr<T> {
    if let Op::Members(members) = &mut input.op {
        members.push(member);
    } else if !input.is_nothing() {
        return input.inside(Op::Members(vec![member]), at);
    }
    input
}

fn field_names<T: Type>(ty: T) -> impl Iterator<Item = (usize, &'static str)> {
    (0..)
        .map_while(move |field| ty.field_name(field))
        .enumerate()
}

/// The choice and the type that a JSON key such as `valueQuantity` stands for.
pub(crate) fn choice_key<T: Type>(ty: T, key: &str) -> Option<(&'static str, T)> {
    field_names(ty).find_map(|(field, name)| {
        let suffix = key.strip_prefix(name)?;
        let mut types = ty.field_types(field).into_iter();
        Some((
            name,
            types.find(|ty| ty.name().eq_ignore_ascii_case(suffix))?,
        ))
    })
}
