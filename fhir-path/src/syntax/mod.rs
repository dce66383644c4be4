//! From an expression's text to its syntax tree.

mod ast;
mod function;
mod lexer;
mod parser;
mod view;

pub use ast::{Ast, Kind, Operator, TypeName};

pub use function::Function;
pub use parser::{DEFAULT_DEPTH, is_keyword, parse, parse_in_view, parse_with_depth};
pub use view::{ROW_INDEX, is_sql_name};
