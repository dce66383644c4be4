//! Regular expressions, which run in time proportional to the text.

use regex_lite::{Regex, RegexBuilder};

use super::Value;
use crate::Function;
use crate::budget::Budget;
use crate::error::{Error, Result};

/// The most memory that a compiled expression takes, in bytes.
const MAX_SIZE: usize = 1 << 18;

/// The compiled argument of `matches()`, `matchesFull()` or `replaceMatches()`.
#[derive(Debug)]
pub(crate) struct Pattern {
    function: Function,
    regex: Regex,
}

impl Pattern {
    pub fn new(function: Function, source: &str, flags: &str) -> Result<Self> {
        if !flags.chars().all(|flag| "im".contains(flag)) {
            return Err(Error::evaluation(
                "the flags of a regular expression are `i` and `m`",
            ));
        }
        let build = |source: &str| {
            RegexBuilder::new(source)
                .dot_matches_new_line(true)
                .case_insensitive(flags.contains('i'))
                .multi_line(flags.contains('m'))
                .size_limit(MAX_SIZE)
                .build()
                .map_err(|why| Error::evaluation(format!("unusable regular expression: {why}")))
        };
        // The source is tried alone first, or a stray `)` would escape the group around it.
        let mut regex = build(source)?;
        if function == Function::MatchesFull {
            regex = build(&format!(r"\A(?:{source})\z"))?;
        }
        Ok(Self { function, regex })
    }

    pub fn function(&self) -> Function {
        self.function
    }

    /// The steps that a search takes for each byte.
    fn cost(&self) -> usize {
        1 + self.regex.as_str().len() / 64
    }

    pub fn apply(
        &self,
        text: &str,
        substitute: &str,
        budget: &mut Budget,
    ) -> Result<Value<'static>> {
        budget.spend(text.len().saturating_mul(self.cost()))?;
        Ok(match self.function {
            Function::ReplaceMatches => {
                Value::String(self.replace(text, substitute, budget)?.into())
            }
            _ => Value::Boolean(self.regex.is_match(text)),
        })
    }

    fn replace(&self, text: &str, substitute: &str, budget: &mut Budget) -> Result<String> {
        if self.regex.as_str().is_empty() {
            return Ok(text.to_owned());
        }
        let substitute = braced(substitute);
        let groups = substitute.matches('$').count();
        let (mut result, mut copied) = (String::new(), 0);
        for captures in self.regex.captures_iter(text) {
            let Some(found) = captures.get(0) else { break };
            // Each search may read to the end of the text before it settles on a match.
            budget.read(text.len() - copied)?;
            budget.write(
                substitute
                    .len()
                    .saturating_add(groups.saturating_mul(found.len())),
            )?;
            result.push_str(&text[copied..found.start()]);
            captures.expand(&substitute, &mut result);
            copied = found.end();
        }
        result.push_str(&text[copied..]);
        Ok(result)
    }
}

/// Rewrites `$1a` as `${1}a`, which would otherwise name a group `1a`.
fn braced(substitute: &str) -> String {
    let (mut result, mut rest) = (String::new(), substitute);
    while let Some((before, after)) = rest.split_once('$') {
        rest = after.trim_start_matches(|c: char| c.is_ascii_digit());
        result.push_str(before);
        match (&after[..after.len() - rest.len()], rest.strip_prefix('$')) {
            ("", Some(after_pair)) => {
                result.push_str("$$");
                rest = after_pair;
            }
            ("", None) => result.push_str(if rest.starts_with('{') { "$" } else { "$$" }),
            (group, _) => result.push_str(&format!("${{{group}}}")),
        }
    }
    result + rest
}
