//! Rust source text: items with their docs and attributes.

mod doc;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Display};
use std::fs;
use std::path::Path;

pub(crate) use doc::{Doc, first_sentence};

use crate::Error;
use fhir_core::Severity;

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

/// A string literal that shows quotes as they are, if the text is plain enough for that.
pub(crate) fn raw_literal(text: &str) -> String {
    let is_plain = text.bytes().all(|b| b == b' ' || b.is_ascii_graphic());
    if is_plain && !text.contains("\"#") {
        format!("r#\"{text}\"#")
    } else {
        literal(text)
    }
}

/// A `use` line for some names of a module, or nothing if there are none.
pub(crate) fn use_line(module: &str, names: &BTreeSet<String>) -> String {
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let line = format!("use {module}::{{{}}};\n", names.join(", "));
    match names.as_slice() {
        [] => String::new(),
        [only] => format!("use {module}::{only};\n"),
        _ if line.len() <= WIDTH => line,
        _ => format!("use {module}::{{{}\n}};\n", fill(names, "", WIDTH - 1)),
    }
}

/// The attribute for an ElementDefinition's constraint. `Information` stands for best practice.
pub(crate) fn invariant(key: &str, severity: Severity, human: &str, expression: &str) -> Rule {
    let mut arguments = vec![format!("key = {}", literal(key))];
    match severity {
        Severity::Information => arguments.push("severity = best_practice".to_owned()),
        Severity::Warning => arguments.push("severity = warning".to_owned()),
        _ => {}
    }
    let human: Vec<&str> = human.split_whitespace().collect();
    let human = if human.is_empty() {
        key.to_owned()
    } else {
        human.join(" ")
    };
    arguments.push(format!("expr = {}", literal(expression.trim())));
    arguments.push(format!("human = {}", literal(&human)));
    Rule {
        name: "invariant",
        arguments,
    }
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

impl Rule {
    /// `element(path, …)`
    pub(crate) fn element(arguments: Vec<String>) -> Self {
        let name = "element";
        Self { name, arguments }
    }
}

impl Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({})", self.name, self.arguments.join(", "))
    }
}

const WIDTH: usize = 100;

impl Header {
    pub(crate) fn new(doc: Doc) -> Self {
        Self {
            doc,
            ..Self::default()
        }
    }

    /// Adds the argument `key = value`.
    pub(crate) fn set(&mut self, key: &str, value: impl Display) {
        self.fhir.push(format!("{key} = {value}"));
    }

    /// The field or the variant that this stands above.
    pub(crate) fn member(self, declaration: String) -> Member {
        Member {
            header: self,
            declaration,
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
    // A URL could hold the separator.
    if items.split(", ").any(|item| {
        !item
            .trim_matches('"')
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || c == '_')
    }) {
        return argument.to_owned();
    }
    format!(
        "target = [{}\n{indent}]",
        fill(items.split(", "), indent, WIDTH)
    )
}

/// Items with a comma after each, on as few new lines as they need, one step in from `indent`.
fn fill<'a>(items: impl IntoIterator<Item = &'a str>, indent: &str, width: usize) -> String {
    let mut text = String::new();
    let mut column = width;
    for item in items {
        if column + item.len() + 2 > width {
            text.push_str(&format!("\n{indent}   "));
            column = indent.len() + 3;
        }
        text.push_str(&format!(" {item},"));
        column += item.len() + 2;
    }
    text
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
