//! From an expression's text to its syntax tree.

mod ast;
mod error;
mod function;
mod lexer;
mod parser;

pub use ast::{Ast, Kind, Operator, TypeName};
#[cfg(feature = "eval")]
pub(crate) use error::Position;
pub use error::SyntaxError;
pub use function::Function;
pub use parser::{DEFAULT_DEPTH, parse, parse_with_depth};
