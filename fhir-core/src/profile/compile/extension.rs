//! What an extension, and a slice of extensions, has without a row that says so.

use std::sync::Arc;

use super::lineage::Lineage;
use super::{Compiler, RowSource, navigate};
use crate::profile::definition::{Origin, Row, Step, ValueRole, ValueRow};
use crate::profile::expression::LazyExpression;
use crate::profile::rules::ElementRules;

/// Whether a row of an extension's definition gives the extension's own `url`.
pub fn states_url(row: &Row) -> bool {
    matches!(row.path.as_slice(), [step] if step.name == "url") && !row.values.is_empty()
}

/// A context invariant that names `%extension`, as a path to the extensions for which it is true.
pub fn context_test(
    stated: &Arc<LazyExpression>,
    url: &str,
    is_modifier: bool,
) -> Option<Arc<LazyExpression>> {
    let list = if is_modifier {
        "modifierExtension"
    } else {
        "extension"
    };
    let url = url.replace('\\', "\\\\").replace('\'', "\\'");
    // The line break ends a comment that the text may end in.
    let test = format!(
        "defineVariable('extension').select(%context.where({}\n)).exists()",
        stated.text
    );
    stated
        .text
        .contains("%extension")
        .then(|| LazyExpression::new(&format!("{list}.where(url = '{url}').where({test})")))
}

impl Compiler<'_> {
    pub fn fix_url(&mut self, extension: &mut ElementRules, url: &str) -> Result<(), String> {
        let row = ValueRow {
            role: ValueRole::Fixed,
            suffix: None,
            json: url.into(),
            extras: None,
        };
        let (element, _) = navigate::child(extension, "url")?;
        self.value(element, &row)
    }

    pub fn extension_slice(
        &mut self,
        slice: &mut ElementRules,
        row: &Row,
        source: RowSource<'_>,
    ) -> Result<(), String> {
        if source.definition.origin == Origin::Derived {
            self.name_part(slice, row, source)?;
        }
        if row.types.is_empty() && row.profiles.is_empty() {
            return Ok(());
        }
        let Some(link) = slice.only_profile().filter(|link| link.element.is_empty()) else {
            return Ok(());
        };
        let profile = self.lookup.find(link);
        let Some(lineage) = profile.and_then(|profile| Lineage::of(profile, self.lookup).ok())
        else {
            return Ok(());
        };
        let rows = || {
            lineage
                .definitions
                .iter()
                .flat_map(|definition| definition.rows())
        };
        // A profile of another extension may keep that one's URL.
        let url = rows()
            .find(|row| states_url(row))
            .and_then(|row| row.values.first()?.json.scalar());
        if let Some(url) = url.filter(|url| {
            *url != link.url() && slice.child("url").is_none_or(|url| url.fixed.is_none())
        }) {
            self.fix_url(slice, url)?;
        }
        // The root of an extension says how often a profile may use it. A snapshot has taken that in.
        if row.max.is_none()
            && source.definition.origin == Origin::Loaded
            && source.definition.snapshot.is_empty()
        {
            let max = rows()
                .filter(|row| row.path.is_empty())
                .find_map(|row| row.max);
            slice.max = slice.max.min(max.unwrap_or(u32::MAX).max(slice.min));
        }
        Ok(())
    }

    /// A part of a derived extension is known by its slice's name.
    fn name_part(
        &mut self,
        slice: &mut ElementRules,
        row: &Row,
        source: RowSource<'_>,
    ) -> Result<(), String> {
        let Some(name) = row.path.last().and_then(|step| step.slice.as_ref()) else {
            return Ok(());
        };
        let url = [row.path.as_slice(), &Step::parse("url")].concat();
        let is_named = source.definition.differential.iter().any(|other| {
            (other.path == url && !other.values.is_empty())
                || (other.path == row.path && !other.profiles.is_empty())
        });
        if is_named || name.contains('/') || slice.extension_url().is_some() {
            return Ok(());
        }
        self.fix_url(slice, name)
    }
}
