//! Rust source text: items with their docs and attributes.

mod doc;

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::fs;
use std::path::Path;

pub(crate) use doc::{Doc, first_sentence};

use crate::Error;

/// Generated files: their text by their path.
pub(crate) type Files = BTreeMap<String, String>;

pub(crate) fn write_files(folder: &Path, files: &Files) -> Result<(), Error> {
    for (name, text) in files {
        let path = folder.join(name);
        let parent = path.parent().unwrap_or(folder);
        fs::create_dir_all(parent).map_err(Error::in_file(parent))?;
        fs::write(&path, text).map_err(Error::in_file(&path))?;
    }
    Ok(())
}

/// A string literal that holds any text, with nothing invisible left unescaped.
pub(crate) fn literal(text: &str) -> String {
    format!("{text:?}")
}

/// An array of string literals.
pub(crate) fn literals(texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let texts: Vec<String> = texts.into_iter().map(|t| literal(t.as_ref())).collect();
    format!("[{}]", texts.join(", "))
}

/// What stands above an item, a field or a variant.
#[derive(Default)]
pub(crate) struct Header {
    pub(crate) doc: Doc,
    /// Rust's own attributes, without `#[]`.
    pub(crate) attributes: Vec<String>,
    /// The arguments of the first `#[fhir]`.
    pub(crate) fhir: Vec<String>,
    /// Arguments that each get a `#[fhir]` of their own.
    pub(crate) rules: Vec<Rule>,
}

/// An argument of `#[fhir]` that has arguments itself, such as `invariant(…)`.
pub(crate) struct Rule {
    pub(crate) name: &'static str,
    pub(crate) arguments: Vec<String>,
}

const WIDTH: usize = 100;

impl Header {
    pub(crate) fn new(doc: Doc) -> Self {
        Self {
            doc,
            ..Self::default()
        }
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, indent: &str) -> fmt::Result {
        self.doc.write(f, indent)?;
        for attribute in &self.attributes {
            writeln!(f, "{indent}#[{attribute}]")?;
        }
        if !self.fhir.is_empty() {
            write_list(f, indent, "#[fhir(", &self.fhir, ")]")?;
        }
        for Rule { name, arguments } in &self.rules {
            write_list(f, indent, &format!("#[fhir({name}("), arguments, "))]")?;
        }
        Ok(())
    }
}

/// Writes a list on one line if it fits, and otherwise an item to a line.
fn write_list(
    f: &mut fmt::Formatter<'_>,
    indent: &str,
    open: &str,
    items: &[String],
    close: &str,
) -> fmt::Result {
    let line = format!("{indent}{open}{}{close}", items.join(", "));
    if line.len() <= WIDTH {
        return writeln!(f, "{line}");
    }
    let inner = format!("{indent}    ");
    let items: Vec<String> = items.iter().map(|i| wrap_array(i, &inner)).collect();
    let items = items.join(&format!(",\n{inner}"));
    writeln!(f, "{indent}{open}\n{inner}{items}\n{indent}{close}")
}

/// Breaks a long `target = […]` between its items, which are type names.
fn wrap_array(argument: &str, indent: &str) -> String {
    let items = (argument.strip_prefix("target = [")).and_then(|rest| rest.strip_suffix(']'));
    let Some(items) = items.filter(|_| indent.len() + argument.len() >= WIDTH) else {
        return argument.to_owned();
    };
    let mut text = "target = [".to_owned();
    let mut column = WIDTH;
    for item in items.split(", ") {
        if column + item.len() + 2 > WIDTH {
            text.push_str(&format!("\n{indent}   "));
            column = indent.len() + 3;
        }
        text.push_str(&format!(" {item},"));
        column += item.len() + 2;
    }
    format!("{text}\n{indent}]")
}

/// A field or a variant.
pub(crate) struct Member {
    pub(crate) header: Header,
    /// `pub name: Type` or `Name(Type)`.
    pub(crate) declaration: String,
}

/// A struct, an enum or a type alias.
pub(crate) struct Item {
    pub(crate) header: Header,
    pub(crate) name: String,
    pub(crate) body: Body,
}

pub(crate) enum Body {
    Struct(Vec<Member>),
    Enum(Vec<Member>),
    Alias(String),
}

impl Display for Item {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.header.write(f, "")?;
        let (keyword, members) = match &self.body {
            Body::Struct(fields) => ("struct", fields),
            Body::Enum(variants) => ("enum", variants),
            Body::Alias(target) => return writeln!(f, "pub type {} = {target};", self.name),
        };
        writeln!(f, "pub {keyword} {} {{", self.name)?;
        for member in members {
            member.header.write(f, "    ")?;
            writeln!(f, "    {},", member.declaration)?;
        }
        writeln!(f, "}}")
    }
}

/// The text of a file: its `use` lines, then its items.
pub(crate) fn file(head: &str, items: &[Item]) -> String {
    let items = items.iter().map(|item| format!("\n{item}"));
    items.fold(head.to_owned(), |text, item| text + &item)
}
