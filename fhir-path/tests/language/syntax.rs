//! The parser, through its public API.

use fhir_path::{DEFAULT_DEPTH, Kind, parse, parse_with_depth};

/// The text of each direct part of an expression.
fn parts(text: &str) -> Vec<&str> {
    let ast = parse(text).unwrap();
    ast.kind
        .children()
        .map(|part| &text[part.span.clone()])
        .collect()
}

#[test]
fn operators_bind_by_precedence_and_from_the_left() {
    assert_eq!(parts("1 + 2 * 3"), ["1", "2 * 3"]);
    assert_eq!(parts("1 - 2 - 3"), ["1 - 2", "3"]);
    assert_eq!(parts("(1 + 2) * 3"), ["(1 + 2)", "3"]);
    assert_eq!(parts("a or b and c implies d"), ["a or b and c", "d"]);
    assert_eq!(parts("a | b is T | c.d[0]"), ["a", "b is T", "c.d[0]"]);
    assert_eq!(parts("a = b | c"), ["a", "b | c"]);
    assert_eq!(parts("-1.abs()"), ["1.abs()"]);
    assert_eq!(parts("text.div div 2 // half"), ["text.div", "2"]);
    assert_eq!(
        parts("contains contains contains('a')"),
        ["contains", "contains('a')"]
    );
}

#[test]
fn literals_keep_what_was_written() {
    let kind = |text: &str| parse(text).unwrap().kind;
    assert_eq!(kind("1.50"), Kind::Decimal("1.50".into()));
    assert_eq!(kind("7L"), Kind::Long(7));
    assert_eq!(kind("@2015T"), Kind::DateTime("2015T".into()));
    assert_eq!(
        kind(r"'\u00e9\ud83d\ude00\'\n'"),
        Kind::String("é😀'\n".into())
    );
    assert_eq!(kind("%`vs-a`"), Kind::Variable("vs-a".into()));
    assert_eq!(
        kind("4 days"),
        Kind::Quantity {
            value: "4".into(),
            unit: "days".into()
        }
    );
}

#[test]
fn a_mistake_is_named_with_its_position() {
    for (text, message) in [
        (
            "",
            "expected an expression, found the end of the expression at column 1",
        ),
        (
            "'é' 1",
            "expected an operator or the end of the expression, found `1` at column 5",
        ),
        (
            "a\n.first(1)",
            "`first` takes no arguments, not 1 at line 2, column 2",
        ),
        (
            "a.startswith('b')",
            "unknown function `startswith` (did you mean `startsWith`?) at column 3",
        ),
        (
            "a.frist()",
            "unknown function `frist` (did you mean `first`?) at column 3",
        ),
        (
            "a.where(b,)",
            "expected an expression, found `)` at column 11",
        ),
        ("a = 'b", "the closing ' is missing at column 5"),
        (
            "a = \"b\"",
            "a string takes single quotes, not double quotes at column 5",
        ),
        ("1 /* 2", "the comment has no closing `*/` at column 3"),
        (
            "@T10:00Z",
            "a time of day cannot have an offset at column 1",
        ),
        (
            "@2015-2-4",
            "a date is written like `@2015-02-04` at column 1",
        ),
        (
            r"'\ud83d'",
            r"`\u` takes four hex digits that name a character at column 2",
        ),
    ] {
        assert_eq!(parse(text).unwrap_err().to_string(), message);
    }
}

#[test]
fn depth_is_limited_and_a_long_union_is_not_deep() {
    for (before, after) in [
        ("(", ")"),
        ("-", ""),
        ("a.", ""),
        ("1 + ", ""),
        ("a.select(", ")"),
        ("a[", "]"),
    ] {
        let nested = |levels: usize| format!("{}a{}", before.repeat(levels), after.repeat(levels));
        assert!(parse(&nested(DEFAULT_DEPTH - 1)).is_ok());
        assert!(parse(&nested(100_000)).unwrap_err().kind() == fhir_path::ErrorKind::Limit);
        assert!(parse_with_depth(&nested(4), 4).unwrap_err().kind() == fhir_path::ErrorKind::Limit);
    }
    assert!(parse(&format!("{}a", "a | ".repeat(10_000))).is_ok());
}
