//! A row's fixed value, pattern and bounds.

use std::sync::Arc;

use super::Compiler;
use crate::base::alternatives;
use crate::model::{Formats, Type};
use crate::profile::bound::Bound;
use crate::profile::definition::{ValueRole, ValueRow};
use crate::profile::rules::{ElementRules, TypeRule};
use crate::profile::value::StatedValue;

impl Compiler<'_> {
    pub fn value(&self, element: &mut ElementRules, row: &ValueRow) -> Result<(), String> {
        let key = format!(
            "{}{}",
            row.role.key(),
            row.suffix.as_deref().unwrap_or_default()
        );
        let is_bound = matches!(row.role, ValueRole::MinValue | ValueRole::MaxValue);
        let Some(ty) = self.value_type(element, row, is_bound) else {
            let names = alternatives(element.types.iter().map(TypeRule::name));
            return Err(format!("`{key}` does not suit an element of type {names}"));
        };
        let mut value = StatedValue::read(ty, Some(&row.json), row.extras.as_ref())
            .map_err(|message| format!("`{key}` {message}"))?;
        let contradiction = |other: &StatedValue| {
            Err(format!(
                "`{key}` contradicts {}, which is stated for it already",
                other.shown()
            ))
        };
        match (row.role, &element.fixed, &element.pattern) {
            (ValueRole::MinValue | ValueRole::MaxValue, ..) => {
                if !element
                    .bounds
                    .iter()
                    .any(|bound| bound.role == row.role && bound.implies(&value))
                {
                    element.bounds.push(Arc::new(Bound {
                        role: row.role,
                        value,
                    }));
                }
            }
            (ValueRole::Fixed, Some(fixed), _) if **fixed != value => return contradiction(fixed),
            (ValueRole::Fixed, _, Some(pattern)) if !pattern.is_implied_by(&value) => {
                return contradiction(pattern);
            }
            (ValueRole::Fixed, Some(_), _) => {}
            (ValueRole::Fixed, None, _) => {
                (element.fixed, element.pattern) = (Some(Arc::new(value)), None)
            }
            (ValueRole::Pattern, Some(fixed), _) if !value.is_implied_by(fixed) => {
                return contradiction(fixed);
            }
            (ValueRole::Pattern, Some(_), _) => {}
            (ValueRole::Pattern, None, Some(pattern)) if value.is_implied_by(pattern) => {}
            (ValueRole::Pattern, None, Some(pattern)) if !value.merge(pattern) => {
                return contradiction(pattern);
            }
            (ValueRole::Pattern, None, _) => element.pattern = Some(Arc::new(value)),
        }
        Ok(())
    }

    /// Refuses a stated value with a primitive in it that no valid data could have.
    pub fn well_formed(&self, element: &ElementRules) -> Result<(), String> {
        let formats = self
            .lookup
            .release
            .map_or(Formats::STRICTEST, |release| release.differences.formats);
        let stated = element
            .fixed
            .iter()
            .chain(&element.pattern)
            .map(|value| &**value);
        let mut pending: Vec<&StatedValue> = stated
            .chain(element.bounds.iter().map(|bound| &bound.value))
            .collect();
        while let Some(value) = pending.pop() {
            if let Some((kind, text)) = value.ty.primitive().zip(value.text.as_deref()) {
                kind.check(text, formats)
                    .map_err(|reason| format!("{} {reason}", value.shown()))?;
            }
            pending.extend(value.fields.iter().flat_map(|(_, values)| values));
        }
        Ok(())
    }

    /// The type to read a row's value as.
    fn value_type(
        &self,
        element: &ElementRules,
        row: &ValueRow,
        is_bound: bool,
    ) -> Option<&'static Type> {
        let types = || element.types.iter().map(|rule| rule.ty);
        let Some(suffix) = &row.suffix else {
            let release = self.lookup.release;
            let ty = types()
                .find(|ty| StatedValue::read(ty, Some(&row.json), None).is_ok())
                .or(element.only_type().map(|rule| rule.ty))?;
            // `minValue[x]` has no type for the kinds of Quantity.
            return if is_bound && ty.is("Quantity") {
                release?.find_type("Quantity")
            } else {
                Some(ty)
            };
        };
        if let Some(ty) = types().find(|ty| ty.name().eq_ignore_ascii_case(suffix)) {
            return Some(ty);
        }
        let release = self.lookup.release?;
        let (first, rest) = suffix.split_at_checked(1)?;
        let named = release
            .find_type(suffix)
            .or_else(|| release.find_type(&(first.to_ascii_lowercase() + rest)))?;
        let related = |ty: &'static Type| {
            (ty.primitive().is_some() && named.primitive().is_some())
                || ty.is(named.name())
                || named.is(ty.name())
        };
        match element.only_type() {
            _ if is_bound => Some(named),
            Some(only) => Some(only.ty).filter(|ty| related(ty)),
            None => None,
        }
    }
}
