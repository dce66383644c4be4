//! String functions that run at compile time, over the lines of the tables.

/// What comes before the first `mark`, and what comes after it.
pub const fn cut(text: &str, mark: u8) -> (&str, &str) {
    let mut rest = text.as_bytes();
    while let [first, others @ ..] = rest {
        if *first == mark {
            let (before, after) = text.split_at(text.len() - rest.len());
            return (before, after.split_at(1).1);
        }
        rest = others;
    }
    (text, "")
}

pub const fn after<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (mut ours, mut theirs) = (text.as_bytes(), prefix.as_bytes());
    while let ([a, our_rest @ ..], [b, their_rest @ ..]) = (ours, theirs) {
        if *a != *b {
            return None;
        }
        (ours, theirs) = (our_rest, their_rest);
    }
    if theirs.is_empty() {
        Some(text.split_at(prefix.len()).1)
    } else {
        None
    }
}

pub const fn same(a: &str, b: &str) -> bool {
    a.len() == b.len() && after(a, b).is_some()
}

/// Equality but for case, `_` and `-`, under which `carrier_aidc` is `carrierAIDC`.
pub const fn alike(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    loop {
        (a, b) = match (a, b) {
            ([b'_' | b'-', a @ ..], b) | (a, [b'_' | b'-', b @ ..]) => (a, b),
            ([x, a @ ..], [y, b @ ..]) if x.eq_ignore_ascii_case(y) => (a, b),
            (a, b) => return a.is_empty() && b.is_empty(),
        };
    }
}

/// Whether `item` is in a list that has `mark` between its items.
pub const fn has_item(mut list: &str, mark: u8, item: &str) -> bool {
    while !list.is_empty() {
        let (first, others) = cut(list, mark);
        if same(first, item) {
            return true;
        }
        list = others;
    }
    false
}

/// Whether a row's key is one field's name, and no longer path.
pub const fn is_name(key: &str) -> bool {
    let mut rest = key.as_bytes();
    while let [first, others @ ..] = rest {
        if matches!(*first, b'.' | b':' | b'(') {
            return false;
        }
        rest = others;
    }
    true
}

/// Whether a number has no fraction and no exponent.
pub const fn is_whole(number: &str) -> bool {
    i128::from_str_radix(number, 10).is_ok()
}

/// The first code of a code set's lines, and the other lines.
pub const fn first_code(lines: &str) -> (&str, &str) {
    let (line, others) = cut(lines, b'\n');
    (cut(line, b'\t').0, others)
}

pub const fn has_code(mut lines: &str, code: &str) -> bool {
    while !lines.is_empty() {
        let (first, others) = first_code(lines);
        if same(first, code) {
            return true;
        }
        lines = others;
    }
    false
}

/// What follows the first line. The compiler interprets this over whole tables, and one pattern
/// costs it far less than eight turns of a loop.
const fn next_line(mut bytes: &[u8]) -> &[u8] {
    loop {
        bytes = match bytes {
            [b'\n', _, _, _, _, _, _, _, ..] => return bytes.split_at(1).1,
            [_, b'\n', _, _, _, _, _, _, ..] => return bytes.split_at(2).1,
            [_, _, b'\n', _, _, _, _, _, ..] => return bytes.split_at(3).1,
            [_, _, _, b'\n', _, _, _, _, ..] => return bytes.split_at(4).1,
            [_, _, _, _, b'\n', _, _, _, ..] => return bytes.split_at(5).1,
            [_, _, _, _, _, b'\n', _, _, ..] => return bytes.split_at(6).1,
            [_, _, _, _, _, _, b'\n', _, ..] => return bytes.split_at(7).1,
            [_, _, _, _, _, _, _, b'\n', ..] => return bytes.split_at(8).1,
            [_, _, _, _, _, _, _, _, rest @ ..] => rest,
            [b'\n', rest @ ..] => return rest,
            [_, rest @ ..] => rest,
            [] => return bytes,
        };
    }
}

pub const fn other_lines(lines: &str) -> &str {
    lines
        .split_at(lines.len() - next_line(lines.as_bytes()).len())
        .1
}

/// The index and the line of the field or variant that Rust code calls `name`.
pub const fn line_of<'a>(all: &'a str, name: &str) -> Option<(usize, &'a str)> {
    let [initial, ..] = name.as_bytes() else {
        return None;
    };
    // Few fields are renamed, so the first pass reads only the lines with the name's initial.
    let mut reads_all = false;
    loop {
        let (mut lines, mut index) = (all.as_bytes(), 0);
        while let [first, ..] = lines {
            if reads_all || *first | 0x20 == *initial | 0x20 {
                let line = cut(all.split_at(all.len() - lines.len()).1, b'\n').0;
                if is_called(line, name) {
                    return Some((index, line));
                }
            }
            (lines, index) = (next_line(lines), index + 1);
        }
        if reads_all {
            return None;
        }
        reads_all = true;
    }
}

const fn is_called(line: &str, name: &str) -> bool {
    let (first, words) = cut(line, b' ');
    match after(words, "rust=") {
        Some(rest) => same(cut(rest, b' ').0, name),
        None => alike(first, name),
    }
}

/// What follows `prefix` in the first of a line's words that starts with it.
pub const fn word<'a>(line: &'a str, prefix: &str) -> Option<&'a str> {
    let mut words = cut(line, b' ').1;
    while !words.is_empty() {
        let (first, others) = cut(words, b' ');
        if let Some(value) = after(first, prefix) {
            return Some(value);
        }
        words = others;
    }
    None
}

pub const fn number(line: &str, prefix: &str, default: u32) -> u32 {
    match word(line, prefix) {
        Some(digits) => match u32::from_str_radix(digits, 10) {
            Ok(number) => number,
            Err(_) => default,
        },
        None => default,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LINES: &str = "id summary\ncarrierAIDC min=2 target=A,B\nfoo rust=bar max=3";

    #[test]
    fn a_line_is_found_by_its_rust_name() {
        assert_eq!(
            line_of(LINES, "carrier_aidc").map(|(index, _)| index),
            Some(1)
        );
        assert_eq!(line_of(LINES, "bar").map(|(index, _)| index), Some(2));
        assert_eq!(line_of(LINES, "carrier"), None);
    }

    #[test]
    fn a_lines_words_are_read() {
        let line = "subject min=2 target=A,B";
        assert_eq!((number(line, "min=", 0), number(line, "max=", 7)), (2, 7));
        assert_eq!(word(line, "target="), Some("A,B"));
        assert!(has_code("a\nb c\thttp://x", "b c") && !has_code("a\nb c", "b"));
    }
}
