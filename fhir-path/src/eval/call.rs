//! Routes a call to its function, and evaluates the arguments of those on one value.

use super::item::Reading;
use super::{Focus, Item, Machine, Part, Parts};
use crate::compile::Op;
use crate::error::{Error, Result};
use crate::value::{Arguments, Pattern, apply, conversion, convert};
use crate::{Function, Node, System, Value};

impl<'v, N: Node + 'v> Machine<'v, N> {
    pub(super) fn call(
        &mut self,
        function: Function,
        input: Part<'v, N>,
        arguments: Parts<'v, N>,
        focus: &Focus<N>,
    ) -> Result<()> {
        use Function::*;
        let base = self.stack.len();
        match (function, &input.op, input.parts.as_slice()) {
            (First, Op::Members(members), [from]) => self.push_members(from, members, focus, 1)?,
            (All | Exists, op, _) if op.is_shared() => {
                if let (Some(shared), [criterion]) =
                    (self.shared_or_pushed(input, focus)?, arguments)
                {
                    return self.quantify_shared(&shared, function == All, criterion, focus);
                }
            }
            _ => drop(self.eval(input, focus)?),
        }
        match function {
            Exists | All | Where | Select | Repeat | RepeatAll | Aggregate => {
                self.iterate(function, base, arguments, focus)
            }
            Iif | Coalesce | Trace | DefineVariable => {
                self.on_input(function, base, arguments, focus)
            }
            Single | First | Last | Tail | Skip | Take | Distinct | IsDistinct | Combine => {
                self.subset(function, base, arguments.first(), focus)
            }
            SubsetOf | SupersetOf | Intersect | Exclude => {
                self.compare_sets(function, base, arguments, focus)
            }
            AllTrue | AnyTrue | AllFalse | AnyFalse => self.quantify(function, base),
            Sum | Avg | Min | Max => self.summarize(function, base),
            Join => self.join(base, arguments.first(), focus),
            ToChars | Split => self.split(function, base, arguments.first(), focus),
            Children | Descendants => self.children(base, function == Descendants),
            Now | Today | TimeOfDay => self.clock(function, base, focus),
            Type | Extension | HasValue | GetValue | Resolve | MemberOf | Subsumes | SubsumedBy
            | ConformsTo | HtmlChecks => self.fhir(function, base, arguments.first(), focus),
            GetResourceKey | GetReferenceKey => self.keys(function, base, arguments.first(), focus),
            LowBoundary | HighBoundary => {
                self.enter_periods(base, function == HighBoundary)?;
                self.on_value(function, base, arguments, focus)
            }
            _ => self.on_value(function, base, arguments, focus),
        }
    }

    fn on_value(
        &mut self,
        function: Function,
        base: usize,
        arguments: Parts<'v, N>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let Some(input) = self.pop_one(base)? else {
            return Ok(());
        };
        let mut values: Arguments<'v> = [None, None, None];
        for (index, (slot, argument)) in values.iter_mut().zip(arguments).enumerate() {
            *slot = self.value(argument, focus)?;
            // An empty length is no length. Any other empty argument empties the result.
            if slot.is_none() && (function, index) != (Function::Substring, 1) {
                return Ok(());
            }
        }
        self.finish_on_value(function, input, &values)
    }

    fn finish_on_value(
        &mut self,
        function: Function,
        input: Item<'v, N>,
        arguments: &Arguments<'v>,
    ) -> Result<()> {
        let result = match conversion(function) {
            Some((to, asks)) => {
                let unit = arguments[0]
                    .as_ref()
                    .map(|unit| unit.text_for(function))
                    .transpose()?;
                // A primitive's string is its text as written, even if that is malformed.
                let text = input
                    .node()
                    .filter(|_| to == System::String)
                    .and_then(|node| node.text());
                let converted = match text.map_or_else(
                    || input.into_reading(),
                    |text| Reading::Value(Value::String(text)),
                ) {
                    Reading::Value(value) => {
                        self.budget
                            .write(value.size() + unit.map_or(0, |unit| 64 * unit.len()))?;
                        convert(value, to, unit)
                    }
                    Reading::Blank(_) => return Ok(()),
                    Reading::Malformed(_) | Reading::Complex(_) => None,
                };
                self.budget
                    .write(converted.as_ref().map_or(0, Value::size))?;
                if asks {
                    Some(Value::Boolean(converted.is_some()))
                } else {
                    converted
                }
            }
            None => match input.into_value()? {
                Some(value) => apply(function, value, arguments, &mut self.budget)?,
                None => None,
            },
        };
        self.push(result);
        Ok(())
    }

    pub(super) fn pattern(
        &mut self,
        pattern: &Pattern,
        input: Part<'v, N>,
        substitute: Option<Part<'v, N>>,
        focus: &Focus<N>,
    ) -> Result<Option<Value<'v>>> {
        let text = self.string(input, pattern.function(), focus)?;
        let substitute = match substitute {
            Some(substitute) => self.string(substitute, pattern.function(), focus)?,
            None => Some("".into()),
        };
        match text.zip(substitute) {
            Some((text, substitute)) => pattern
                .apply(&text, &substitute, &mut self.budget)
                .map(Some),
            None => Ok(None),
        }
    }

    fn split(
        &mut self,
        function: Function,
        base: usize,
        separator: Option<Part<'v, N>>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let input = self.pop_one(base)?.map_or(Ok(None), Item::into_value)?;
        let separator = separator.map_or(Ok(Some("".into())), |part| {
            self.string(part, function, focus)
        })?;
        let Some((input, separator)) = input.zip(separator) else {
            return Ok(());
        };
        let text = input.text_for(function)?;
        self.budget.write(text.len())?;
        // Splitting at nothing also yields an empty piece at each end.
        for piece in text
            .split(&*separator)
            .filter(|piece| !piece.is_empty() || !separator.is_empty())
        {
            self.budget.hold(2)?;
            self.push(Some(Value::String(piece.to_owned().into())));
        }
        Ok(())
    }

    fn join(
        &mut self,
        base: usize,
        separator: Option<Part<'v, N>>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let separator =
            separator.map_or(Ok(None), |part| self.string(part, Function::Join, focus))?;
        let separator = separator.unwrap_or_default();
        let mut joined: Option<String> = None;
        for item in self.stack.drain(base..) {
            let Some(value) = item.into_value()? else {
                continue;
            };
            let text = value.text_for(Function::Join)?;
            self.budget.write(4 + separator.len() + text.len())?;
            match &mut joined {
                Some(joined) => joined.extend([&*separator, text]),
                None => joined = Some(text.to_owned()),
            }
        }
        self.push(joined.map(|text| Value::String(text.into())));
        Ok(())
    }

    fn clock(&mut self, function: Function, base: usize, focus: &Focus<N>) -> Result<()> {
        self.now = self.now.or_else(|| focus.host.now());
        let now = self
            .now
            .ok_or_else(|| Error::unanswered("there is no clock, or it gave no dateTime"))?;
        let system = match function {
            Function::Today => System::Date,
            Function::TimeOfDay => System::Time,
            _ => System::DateTime,
        };
        self.stack.truncate(base);
        self.push(now.to(system).map(Value::Temporal));
        Ok(())
    }
}
