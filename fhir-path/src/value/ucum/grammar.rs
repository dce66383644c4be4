//! UCUM's grammar, in its case-sensitive form.
//!
//! Two things go beyond the printed grammar, because UCUM's and HL7's own lists of units have them: an
//! annotation after a number or a `)`, and spaces inside an annotation.

use std::fmt;

use super::atoms::{Atom, PREFIXES};

/// One factor of a unit.
#[derive(Clone, Copy)]
pub(super) enum Factor<'t> {
    Number(&'t str),
    /// What the prefix is worth, the atom, and its exponent, which is empty if none is written.
    Atom(&'static str, &'static Atom, &'t str),
}

/// Why a code is not a unit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault<'t> {
    /// A symbol is not in the table.
    Unknown(&'t str),
    /// An atom that is not metric has a prefix.
    Prefixed(&'static str),
    /// Nothing stands where a unit must: at the start, or after this operator.
    Missing(Option<char>),
    /// A character cannot stand where it does.
    Unexpected(char),
    /// A bracket is not closed.
    Unclosed(char),
    /// A factor is zero.
    Zero,
    /// Parentheses nest more than 63 deep.
    TooDeep,
}

impl fmt::Display for Fault<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown(symbol) => write!(f, "it has no symbol \"{symbol:.40}\""),
            Self::Prefixed(atom) => write!(f, "\"{atom}\" takes no prefix"),
            Self::Missing(Some(operator)) => write!(f, "a unit must follow \"{operator}\""),
            Self::Missing(None) => f.write_str("it must start with a unit or \"/\""),
            Self::Unexpected(' ') => f.write_str("a unit has no spaces"),
            Self::Unexpected(found) if found.is_ascii_graphic() => {
                write!(f, "\"{found}\" cannot stand there")
            }
            Self::Unexpected(found) => {
                write!(f, "U+{:04X} is not printable ASCII", u32::from(*found))
            }
            Self::Unclosed(bracket) => write!(f, "a \"{bracket}\" is not closed"),
            Self::Zero => f.write_str("a factor cannot be zero"),
            Self::TooDeep => f.write_str("its parentheses nest too deeply"),
        }
    }
}

/// Gives each factor of `code` to `visit`, with whether it divides. It allocates nothing.
pub(super) fn read<'t>(
    code: &'t str,
    mut visit: impl FnMut(Factor<'t>, bool),
) -> Result<(), Fault<'t>> {
    if let Some(found) = code.chars().find(|found| !matches!(found, ' '..='~')) {
        return Err(Fault::Unexpected(found));
    }
    let mut rest = code;
    // A bit for each open parenthesis, the innermost lowest, says whether its whole term divides.
    let (mut groups, mut depth) = (0_u64, 0);
    let mut operator = take(&mut rest, b'/').then_some('/');
    loop {
        let divides = (operator == Some('/')) != (groups & 1 == 1);
        if take(&mut rest, b'(') {
            if depth == 63 {
                return Err(Fault::TooDeep);
            }
            (groups, depth, operator) = (groups << 1 | u64::from(divides), depth + 1, Some('('));
            continue;
        }
        match symbol(&mut rest)? {
            "" if rest.starts_with('{') => {}
            "" if rest.starts_with([' ', ']', '}']) => return Err(unexpected(rest)),
            "" => return Err(Fault::Missing(operator)),
            symbol => visit(factor(symbol)?, divides),
        }
        annotation(&mut rest)?;
        while depth > 0 && take(&mut rest, b')') {
            (groups, depth) = (groups >> 1, depth - 1);
            annotation(&mut rest)?;
        }
        operator = match () {
            () if take(&mut rest, b'.') => Some('.'),
            () if take(&mut rest, b'/') => Some('/'),
            () if !rest.is_empty() => return Err(unexpected(rest)),
            () if depth > 0 => return Err(Fault::Unclosed('(')),
            () => return Ok(()),
        };
    }
}

fn unexpected(rest: &str) -> Fault<'_> {
    Fault::Unexpected(rest.chars().next().unwrap_or(' '))
}

fn take(rest: &mut &str, byte: u8) -> bool {
    let is_next = rest.as_bytes().first() == Some(&byte);
    if is_next {
        *rest = &rest[1..];
    }
    is_next
}

/// Takes the text up to the next operator outside square brackets.
pub(super) fn symbol<'t>(rest: &mut &'t str) -> Result<&'t str, Fault<'t>> {
    let mut bracketed = false;
    let end = rest.bytes().position(|byte| match (bracketed, byte) {
        (false, b'.' | b'/' | b'(' | b')' | b'{' | b'}' | b']' | b' ') => true,
        _ => {
            bracketed = byte == b'[' || (bracketed && byte != b']');
            false
        }
    });
    if bracketed {
        return Err(Fault::Unclosed('['));
    }
    let (symbol, after) = rest.split_at(end.unwrap_or(rest.len()));
    *rest = after;
    Ok(symbol)
}

/// Takes an annotation, if one is next. It carries no meaning.
fn annotation<'t>(rest: &mut &'t str) -> Result<(), Fault<'t>> {
    if take(rest, b'{') {
        let end = rest.find(['{', '}']).ok_or(Fault::Unclosed('{'))?;
        *rest = &rest[end..];
        if !take(rest, b'}') {
            return Err(Fault::Unexpected('{'));
        }
    }
    Ok(())
}

/// A symbol's name and its exponent. A number is all exponent.
pub(super) fn split_exponent(symbol: &str) -> (&str, &str) {
    let digits = symbol.bytes().rev().take_while(u8::is_ascii_digit).count();
    let name = &symbol[..symbol.len() - digits];
    let unsigned = name
        .strip_suffix(['+', '-'])
        .filter(|name| digits > 0 && !name.is_empty());
    symbol.split_at(unsigned.unwrap_or(name).len())
}

pub(super) fn factor(symbol: &str) -> Result<Factor<'_>, Fault<'_>> {
    let (name, exponent) = split_exponent(symbol);
    if name.is_empty() {
        return match symbol.bytes().all(|digit| digit == b'0') {
            true => Err(Fault::Zero),
            false => Ok(Factor::Number(symbol)),
        };
    }
    if let Some(atom) = Atom::find(name) {
        return Ok(Factor::Atom("1", atom, exponent));
    }
    let mut fault = Fault::Unknown(symbol);
    let initial = name.as_bytes().first();
    for (prefix, worth) in PREFIXES
        .iter()
        .filter(|(prefix, _)| prefix.as_bytes().first() == initial)
    {
        match name.strip_prefix(prefix).and_then(Atom::find) {
            Some(atom) if atom.metric => return Ok(Factor::Atom(worth, atom, exponent)),
            // A short symbol such as `ft` or `ph` is more likely a word than a prefix and an atom.
            Some(atom) if atom.code.len() > 2 => fault = Fault::Prefixed(atom.code),
            _ => {}
        }
    }
    Err(fault)
}
