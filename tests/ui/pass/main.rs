//! The derives in unusual surroundings. What they emit must raise no warning there.
#![deny(warnings)]

mod other_crate;
mod other_derives;
mod raw_identifiers;
mod shadowed_names;
mod sketch;
mod view;
mod written_by_a_macro;
