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
    /// The steps that a search takes for each byte.
    cost: usize,
    /// Whether search after search may read the same text, as with `a.*b|a`.
    may_reread: bool,
}

/// The steps that a search with this regular expression may take for each byte.
///
/// A search follows all its states at once, and a count such as `{1,1000}` has one or two for each time.
pub fn regex_cost(source: &str) -> usize {
    /// Of a few states, most are idle at any one place.
    const FEW: usize = 64;
    /// What the library counts for one state.
    const STATE_BYTES: usize = 32;
    let fits = |states: &usize| {
        let mut builder = RegexBuilder::new(source);
        builder.size_limit(states * STATE_BYTES).build().is_ok()
    };
    // With no count, there are about as many states as characters.
    let states = match source.contains('{') {
        true => (5..20)
            .map(|power| 1 << power)
            .find(fits)
            .unwrap_or(1 << 20),
        false => source.len(),
    };
    1 + states.min(FEW) / 16 + states.saturating_sub(FEW) / 2
}

/// In a plain sequence, a search that reads past its match shows that no further match starts before
/// that place. Only an alternative, or a group that is optional or repeats, can fail there for nothing.
fn may_reread(source: &str) -> bool {
    let has = |marks: &[&str]| marks.iter().any(|mark| source.contains(mark));
    has(&["*", "+", ",}"]) && has(&["|", ")?", ")*", ")+", "){"])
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
        Ok(Self {
            function,
            regex,
            cost: regex_cost(source),
            may_reread: may_reread(source),
        })
    }

    pub fn function(&self) -> Function {
        self.function
    }

    pub fn apply(
        &self,
        text: &str,
        substitute: &str,
        budget: &mut Budget,
    ) -> Result<Value<'static>> {
        budget.spend(text.len().saturating_mul(self.cost))?;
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
            budget.spend(8 * self.cost)?;
            if self.may_reread {
                budget.read(text.len() - copied)?;
            }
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
