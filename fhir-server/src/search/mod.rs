//! Search, apart from SQL: what is indexed about a resource, and what a query asks for.

pub(crate) mod catalog;
mod chain;
pub(crate) mod compartment;
pub(crate) mod criterion;
pub(crate) mod date;
pub(crate) mod definition;
pub(crate) mod entry;
mod expression;
pub(crate) mod extract;
pub(crate) mod filter;
pub(crate) mod include;
pub(crate) mod matching;
mod number;
mod ordered;
pub(crate) mod ownership;
pub(crate) mod query;
pub(crate) mod range;
pub(crate) mod reference;
mod rows;
mod source;
mod string;
mod value;
pub(crate) mod window;
pub(crate) mod words;
