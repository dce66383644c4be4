//! Search, apart from SQL: what is indexed about a resource, and what a query asks for.

pub(crate) mod catalog;
mod criterion;
pub(crate) mod date;
pub(crate) mod entry;
mod expression;
pub(crate) mod extract;
pub(crate) mod filter;
pub(crate) mod include;
mod number;
pub(crate) mod query;
pub(crate) mod range;
pub(crate) mod reference;
mod rows;
mod string;
mod value;
mod window;
