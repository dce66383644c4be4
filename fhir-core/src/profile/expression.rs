//! The FHIRPath in a profile.

use std::fmt;
use std::sync::{Arc, OnceLock};

use crate::evaluator::{Compiled, Mode};
use crate::model::Type;

/// FHIRPath that is compiled when it is first run, once for each type that it is run on.
pub struct LazyExpression {
    pub text: String,
    compiled: OnceLock<Box<ForType>>,
}

pub struct ForType {
    context: &'static Type,
    /// The type of `%resource`, where the context is a resource that stands in that one.
    outer: Option<&'static Type>,
    pub compiled: Result<Compiled, String>,
    /// Why the expression would not compile if unknown names were mistakes.
    pub doubt: Option<String>,
    next: OnceLock<Box<ForType>>,
}

impl LazyExpression {
    pub fn new(text: &str) -> Arc<Self> {
        Arc::new(Self {
            text: text.to_owned(),
            compiled: OnceLock::new(),
        })
    }

    pub fn for_type(&self, context: &'static Type) -> &ForType {
        self.for_types(context, None)
    }

    pub fn for_types(&self, context: &'static Type, outer: Option<&'static Type>) -> &ForType {
        let mut slot = &self.compiled;
        loop {
            let entry = slot.get_or_init(|| Box::new(ForType::new(&self.text, context, outer)));
            if entry.context == context && entry.outer == outer {
                return entry;
            }
            slot = &entry.next;
        }
    }
}

impl ForType {
    #[cold]
    fn new(text: &str, context: &'static Type, outer: Option<&'static Type>) -> Self {
        let compile = |mode| match outer {
            // With the same type for both, it would be taken to run once for each `%resource`.
            Some(outer) => {
                Compiled::within(text, context, Some(outer).filter(|it| *it != context), mode)
            }
            None => Compiled::new(text, context, mode),
        };
        let (compiled, doubt) = match compile(Mode::Published) {
            Ok(compiled) => (Ok(compiled), None),
            Err(error) => (
                compile(Mode::Lenient).map_err(|error| error.to_string()),
                Some(error.to_string()),
            ),
        };
        Self {
            context,
            outer,
            compiled,
            doubt,
            next: OnceLock::new(),
        }
    }
}

impl fmt::Debug for LazyExpression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}
