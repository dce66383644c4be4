//! The expressions of a view of SQL on FHIR, which have constants, keys and a focus of several types.

use super::presence::Cases;
use super::{Compiler, Mode, Options, Program, Reads, Shape, hoist, search};
use crate::error::Result;
use crate::{Ast, ROW_INDEX, Type, Value};

/// What an expression of a view is compiled for.
#[derive(Debug, Clone, Copy)]
pub struct ViewScope<'a, T> {
    /// The type of the view's resource.
    pub resource: T,
    /// What the expression runs on.
    pub focus: &'a Shape<T>,
    /// The view's constants, by name.
    pub constants: &'a [(String, Value<'static>)],
    /// How much is forgiven.
    pub mode: Mode,
}

/// An expression of a view that is checked and ready to run.
#[derive(Debug)]
pub struct ViewPath<T> {
    /// What to run.
    pub program: Program<T>,
    /// What its result may hold.
    pub shape: Shape<T>,
    /// What it looks at. What is needed of its result is for the caller to add.
    pub reads: Reads<T>,
}

/// Whether no constant of a view may have this name. One may replace a mere abbreviation, such as `%loinc`,
/// which other runners do not define.
pub fn is_view_variable(name: &str) -> bool {
    matches!(name, ROW_INDEX | "context" | "resource" | "rootResource")
}

impl<T: Type> ViewPath<T> {
    /// Compiles `ast`, which was parsed from `text`.
    pub fn compile(text: &str, ast: &Ast, scope: ViewScope<'_, T>) -> Result<Self> {
        let mut compiler = Compiler::new(Options {
            context: scope.resource,
            resource: Some(scope.resource),
            mode: scope.mode,
            variables: false,
        });
        compiler.context = scope.focus.clone();
        compiler.constants = scope.constants.to_vec();
        compiler.reads = Some(Reads::default());
        let (mut root, shape) = compiler.root(text, ast)?;
        let mut reads = compiler.reads.unwrap_or_default();
        reads.members(&root);
        hoist::hoist(&mut root, *scope.focus == Shape::of(scope.resource));
        search::plan(&mut root);
        let program = Program {
            text: text.into(),
            root,
            true_when: Cases::default(),
            variables: Vec::new(),
        };
        Ok(Self {
            program,
            shape,
            reads,
        })
    }
}
