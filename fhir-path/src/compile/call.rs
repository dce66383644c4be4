//! Checks and lowers the call of a function.

use super::expr::ArgumentFocus;
use super::name::{append, find_member};
use super::{Compiler, Expr, Op, Shape, Systems, Typed, computed_from, is_reserved, type_error};
use crate::error::Result;
use crate::model::is_a;
use crate::value::Pattern;
use crate::{Ast, Function, Kind, System, Type};

impl<T: Type> Compiler<T> {
    pub(super) fn call(
        &mut self,
        input: Option<&Ast>,
        function: Function,
        arguments: &[Ast],
        focus: &Shape<T>,
        at: usize,
    ) -> Result<Typed<T>> {
        let (input, from) = self.input(input, focus, at)?;
        let (mut parts, mut shapes) = (vec![input], vec![from]);
        for (index, argument) in arguments.iter().enumerate() {
            let (part, shape) = self.argument(function, index, argument, &shapes[0], focus)?;
            parts.push(part);
            shapes.push(shape);
        }
        self.finish_call(function, arguments, parts, shapes, at)
    }

    fn argument(
        &mut self,
        function: Function,
        index: usize,
        mut argument: &Ast,
        input: &Shape<T>,
        focus: &Shape<T>,
    ) -> Result<Typed<T>> {
        match function.focus_of(index) {
            ArgumentFocus::Outer => return self.expression(argument, focus),
            ArgumentFocus::Input => return self.expression(argument, input),
            ArgumentFocus::Each => {}
        }
        if let (Function::Sort, Kind::Minus(key)) = (function, &argument.kind) {
            argument = key;
        }
        let aggregate = usize::from(function == Function::Aggregate);
        (self.loops, self.aggregates) = (self.loops + 1, self.aggregates + aggregate);
        let compiled = match function {
            Function::Repeat | Function::RepeatAll => self.repeated(argument, input),
            _ => self.expression(argument, input),
        };
        (self.loops, self.aggregates) = (self.loops - 1, self.aggregates - aggregate);
        compiled
    }

    /// Compiles a projection for its input and for all that it may itself give.
    fn repeated(&mut self, projection: &Ast, input: &Shape<T>) -> Result<Typed<T>> {
        const ROUNDS: usize = 6;
        let mut focus = input.clone();
        // A probe inside a probe would take exponential time.
        if !std::mem::replace(&mut self.probing, true) {
            let mut settled = false;
            for _ in 0..ROUNDS {
                let wider = focus.clone().or(&self.expression(projection, &focus)?.1);
                settled = std::mem::replace(&mut focus, wider) == focus;
                if settled {
                    break;
                }
            }
            focus.open |= !settled;
            self.probing = false;
        } else {
            focus.open = true;
        }
        self.expression(projection, &focus)
    }

    fn finish_call(
        &mut self,
        function: Function,
        arguments: &[Ast],
        mut parts: Vec<Expr<T>>,
        mut shapes: Vec<Shape<T>>,
        at: usize,
    ) -> Result<Typed<T>> {
        use Function::*;
        self.check_call(function, &parts, &shapes)?;
        if matches!(function, Extension | HasExtension) {
            let (member, shape) = find_member(&shapes[0], "extension");
            let input = append(parts.remove(0), member, at);
            parts.insert(0, input);
            shapes[0] = shape;
        }
        if let (DefineVariable, Some(name), Some(value)) = (function, parts.get(1), shapes.last()) {
            let value = if parts.len() > 2 { value } else { &shapes[0] };
            self.define(name.as_text(), value.clone())?;
        }
        if let Some(reads) = &mut self.reads {
            reads.call(function, &shapes);
        }
        let shape = result(function, &shapes);
        let op = match function {
            Where | Select | Extension | First if parts[0].is_nothing() => {
                return Ok((parts.swap_remove(0), shape));
            }
            Empty => return Ok((Expr::new(Op::Exists, parts, at).inside(Op::Not, at), shape)),
            HasExtension => {
                let found = Expr::new(Op::Call(Extension), parts, at);
                return Ok((found.inside(Op::Exists, at), shape));
            }
            Exists if parts.len() == 1 => Op::Exists,
            Not => Op::Not,
            Count => Op::Count,
            Union => Op::Union,
            Sort => Op::Sort(
                arguments
                    .iter()
                    .map(|key| matches!(key.kind, Kind::Minus(_)))
                    .collect(),
            ),
            Matches | MatchesFull | ReplaceMatches => pattern(function, &mut parts)?,
            _ => Op::Call(function),
        };
        Ok((Expr::new(op, parts, at), shape))
    }

    fn check_call(&self, function: Function, parts: &[Expr<T>], shapes: &[Shape<T>]) -> Result<()> {
        use Function::*;
        let is_boolean = |ty: T| ty.system() == Some(System::Boolean);
        let is_string = |ty: T| ty.system() == Some(System::String);
        match (function, shapes) {
            (First | Last | Tail | Skip | Take, _) => self.check_order(&parts[0]),
            _ if !self.is_strict() => Ok(()),
            (GetResourceKey, [input]) if input.excludes(false, |ty| is_a(ty, "Resource")) => {
                let found = input.describe();
                Err(type_error(format!(
                    "`getResourceKey` takes a resource, not {found}"
                )))
            }
            (GetReferenceKey, [input, ..]) => {
                self.check_reference_key(input, parts.get(1).and_then(Expr::as_text))
            }
            (Iif, [_, criterion, ..])
                if criterion.excludes(criterion.values.has(System::Boolean), is_boolean) =>
            {
                Err(type_error("`iif` takes a Boolean criterion"))
            }
            (_, [input, ..])
                if function.takes_string()
                    && input.excludes(input.values.meets(Systems::SCALARS), is_string) =>
            {
                let (name, found) = (function.name(), input.describe());
                Err(type_error(format!("`{name}` takes a String, not {found}")))
            }
            _ => Ok(()),
        }
    }

    fn check_reference_key(&self, input: &Shape<T>, target: Option<&str>) -> Result<()> {
        let is_reference = |ty: T| is_a(ty, "Reference") || is_a(ty, "CodeableReference");
        if input.excludes(false, is_reference) {
            let found = input.describe();
            return Err(type_error(format!(
                "`getReferenceKey` takes a Reference, not {found}"
            )));
        }
        let is_concrete = |ty: T| ty.is_opaque() || (is_a(ty, "Resource") && !ty.is_open());
        match target {
            Some(name) if !self.options.context.named(name).is_some_and(is_concrete) => {
                let name = name.escape_debug();
                Err(type_error(format!("`{name}` is not a type of resource")))
            }
            _ => Ok(()),
        }
    }

    fn define(&mut self, name: Option<&str>, shape: Shape<T>) -> Result<()> {
        if let Some(name) = name
            && (is_reserved(name)
                || self
                    .locals
                    .iter()
                    .any(|local| local.0.as_deref() == Some(name)))
        {
            let name = name.escape_debug();
            return Err(type_error(format!(
                "the variable `%{name}` is already defined"
            )));
        }
        self.locals.push((name.map(str::to_owned), shape));
        Ok(())
    }
}

/// Compiles a regular expression that is a literal, and leaves the input and any substitute.
fn pattern<T>(function: Function, parts: &mut Vec<Expr<T>>) -> Result<Op<T>> {
    let flags_at = if function == Function::ReplaceMatches {
        3
    } else {
        2
    };
    let flags = parts.get(flags_at).map_or(Some(""), Expr::as_text);
    let Some((source, flags)) = parts.get(1).and_then(Expr::as_text).zip(flags) else {
        return Ok(Op::Call(function));
    };
    let pattern = Pattern::new(function, source, flags)?;
    parts.truncate(flags_at);
    parts.remove(1);
    Ok(Op::Pattern(Box::new(pattern)))
}

/// The shape of a function's result, from those of its input and arguments.
fn result<T: Type>(function: Function, shapes: &[Shape<T>]) -> Shape<T> {
    use Function::*;
    let either = |from: usize| shapes.iter().skip(from).fold(Shape::NOTHING, Shape::or);
    match function {
        Where | Distinct | Sort | Single | First | Last | Tail | Skip | Take | Intersect
        | Exclude | Trace | DefineVariable | Extension | Min | Max => shapes[0].clone(),
        Union | Combine => either(0),
        Select | Repeat | RepeatAll | Coalesce => either(1),
        Iif => either(2),
        Sum | Abs => computed_from(&shapes[0]),
        Avg | Round => numeric(&shapes[0], System::Decimal),
        Ceiling | Floor | Truncate => numeric(&shapes[0], System::Integer),
        Power => Shape::values(Systems::of(System::Decimal).or(shapes[0].systems())),
        LowBoundary | HighBoundary => boundary(&shapes[0], shapes.len() > 1),
        _ => (function.result_type().and_then(System::named)).map_or(Shape::open(), Shape::value),
    }
}

/// A number of the type `system`, unless the input may be a quantity.
fn numeric<T: Type>(input: &Shape<T>, system: System) -> Shape<T> {
    match computed_from(input) {
        shape if shape.open => shape,
        _ => Shape::value(system),
    }
}

/// With a precision, the boundary of a date may have a time.
fn boundary<T: Type>(input: &Shape<T>, has_precision: bool) -> Shape<T> {
    let mut others = input.clone();
    others.nodes.retain(|ty| !is_a(*ty, "Period"));
    let is_precise = has_precision && input.systems().has(System::Date);
    if is_precise || others.nodes.len() < input.nodes.len() {
        others.values = others.values.or(Systems::of(System::DateTime));
    }
    let mut shape = computed_from(&others);
    let whole = Systems::of(System::Integer).or(Systems::of(System::Long));
    if shape.values.meets(whole) {
        shape.values = shape.values.without(whole).or(Systems::of(System::Decimal));
    }
    shape
}
