//! What names a search parameter: the left of a criterion, and the value of an `_include`.

use super::SyntaxError;

/// The first step of a parameter's name. Parse `rest` in turn for the steps after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Name<'a> {
    /// `family`, or `family:exact`.
    Parameter {
        /// The parameter's code.
        code: &'a str,
        /// What follows the colon.
        modifier: Option<&'a str>,
    },
    /// `subject.family`, or `subject:Patient.family`.
    Chain {
        /// The code of the parameter whose references are followed.
        reference: &'a str,
        /// The only type of resource to follow them to.
        target: Option<&'a str>,
        /// What is asked of the target.
        rest: &'a str,
    },
    /// `_has:Observation:patient:code`.
    ReverseChain {
        /// The type of the resources that refer to those searched for.
        source: &'a str,
        /// The code of the parameter by which they refer to them.
        reference: &'a str,
        /// What is asked of the source.
        rest: &'a str,
    },
}

impl<'a> Name<'a> {
    /// Takes a name apart. It does not ask whether any resource has such a parameter.
    ///
    /// # Errors
    /// If a `_has` lacks one of its parts.
    pub fn parse(name: &'a str) -> Result<Self, SyntaxError> {
        let split = |name: &'a str| {
            name.split_once(':')
                .map_or((name, None), |(code, modifier)| (code, Some(modifier)))
        };
        if let Some(chain) = name.strip_prefix("_has:") {
            return match chain.splitn(3, ':').collect::<Vec<_>>()[..] {
                [source, reference, rest] => Ok(Self::ReverseChain {
                    source,
                    reference,
                    rest,
                }),
                _ => Err(SyntaxError::new(name, "_has:Type:reference:parameter")),
            };
        }
        Ok(match name.split_once('.') {
            Some((head, rest)) => {
                let (reference, target) = split(head);
                Self::Chain {
                    reference,
                    target,
                    rest,
                }
            }
            None => {
                let (code, modifier) = split(name);
                Self::Parameter { code, modifier }
            }
        })
    }
}

/// One value of `_include` or `_revinclude`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Include<'a> {
    /// The type of the resources that hold the references. A bare `*` has none.
    pub source: Option<&'a str>,
    /// The code of a reference parameter, or `*` for all.
    pub parameter: &'a str,
    /// The only type of resource to follow the references to.
    pub target: Option<&'a str>,
}

impl<'a> Include<'a> {
    /// Reads `Source:parameter`, `Source:parameter:Target` or `*`.
    ///
    /// # Errors
    /// If it has another form.
    pub fn parse(value: &'a str) -> Result<Self, SyntaxError> {
        let (source, parameter, target) = match value.split(':').collect::<Vec<_>>()[..] {
            ["*"] => (None, "*", None),
            [source, parameter] => (Some(source), parameter, None),
            [source, parameter, target] => (Some(source), parameter, Some(target)),
            _ => {
                return Err(SyntaxError::new(
                    value,
                    "Type:parameter, Type:parameter:Target or *",
                ));
            }
        };
        Ok(Self {
            source,
            parameter,
            target,
        })
    }
}
