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
        let mut slot = &self.compiled;
        loop {
            let entry = slot.get_or_init(|| Box::new(ForType::new(&self.text, context)));
            if entry.context == context {
                return entry;
            }
            slot = &entry.next;
        }
    }
}

impl ForType {
    #[cold]
    fn new(text: &str, context: &'static Type) -> Self {
        let (compiled, doubt) = match Compiled::new(text, context, Mode::Published) {
            Ok(compiled) => (Ok(compiled), None),
            Err(error) => (
                Compiled::new(text, context, Mode::Lenient).map_err(|error| error.to_string()),
                Some(error.to_string()),
            ),
        };
        Self {
            context,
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
