//! Cutting text, with every input given whole and in reads of a few bytes.

use std::io::{self, Read};

use super::{Piece, Splitter, StreamError};
use crate::base::{Issue, Limits, Path, Report, Segment, Severity};
use crate::format::split::{EntrySplitter, Position};

/// Gives at most `.1` bytes at a time.
struct Trickle<'a>(&'a [u8], u64);

impl Read for Trickle<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        self.0.by_ref().take(self.1).read(into)
    }
}

/// `line:column text`, or `line Kind` for an error.
fn describe(piece: Result<Piece, StreamError>) -> String {
    let text = piece.and_then(|piece| {
        Ok(format!(
            "{}:{} {}",
            piece.line(),
            piece.column(),
            piece.text()?
        ))
    });
    text.unwrap_or_else(|error| format!("{} {:?}", error.line(), error.kind()))
}

fn however_it_arrives(input: &[u8], cut: impl Fn(Trickle) -> Vec<String>) -> Vec<String> {
    let whole = cut(Trickle(input, u64::MAX));
    for size in [1, 2, 3, 7] {
        assert_eq!(cut(Trickle(input, size)), whole, "in reads of {size}");
    }
    whole
}

fn at_most(resource_bytes: usize) -> Limits {
    Limits {
        resource_bytes,
        ..Limits::default()
    }
}

fn split_within(input: impl AsRef<[u8]>, most: usize) -> Vec<String> {
    however_it_arrives(input.as_ref(), |reader| {
        Splitter::with_limits(reader, &at_most(most))
            .map(describe)
            .collect()
    })
}

fn split(input: impl AsRef<[u8]>) -> Vec<String> {
    split_within(input, 1 << 20)
}

/// The entries, then the envelope and its type.
fn entries_within(input: &str, most: usize) -> Vec<String> {
    however_it_arrives(input.as_bytes(), |reader| {
        let mut splitter = EntrySplitter::new(reader, Position::START, &at_most(most));
        let mut found: Vec<String> = splitter.by_ref().map(describe).collect();
        if let Some(envelope) = splitter.take_envelope() {
            found.extend([
                describe(Ok(envelope.piece)),
                envelope.resource_type.unwrap_or_default(),
            ]);
        }
        found
    })
}

fn entries(input: &str) -> Vec<String> {
    entries_within(input, 1 << 20)
}

#[test]
fn finds_resources_in_every_layout() {
    assert_eq!(
        split("{\"a\":1}\r\n\r\n  \n{\"b\":\"}\\\"{\\\\\"}"),
        ["1:1 {\"a\":1}", "4:1 {\"b\":\"}\\\"{\\\\\"}"]
    );
    assert_eq!(
        split("{\"é\":1}{} {}"),
        ["1:1 {\"é\":1}", "1:8 {}", "1:11 {}"]
    );
    assert_eq!(
        split("\n{\n \"a\": [\n{}\n]\n}\n{\n}\n"),
        ["2:1 {\n \"a\": [\n{}\n]\n}", "7:1 {\n}"]
    );
    assert_eq!(
        split("[\n {\n },\n null, \"]\" ,[1]\n]\n{}"),
        ["2:2 {\n }", "4:2 null", "4:8 \"]\"", "4:13 [1]", "6:1 {}"]
    );
}

#[test]
fn a_bundle_with_an_entry_on_each_line_is_one_resource() {
    let bundle = "{\"entry\":[\n{\"a\":1},\n{\"a\":2}\n]}";
    assert_eq!(split(bundle), [format!("1:1 {bundle}")]);
    assert_eq!(
        split(format!("{{}}\n{bundle}\n{{}}")),
        [
            "1:1 {}".to_owned(),
            format!("2:1 {bundle}"),
            "6:1 {}".to_owned()
        ]
    );
}

#[test]
fn a_line_cut_anywhere_costs_only_itself() {
    let line = r#"{"a":[{"b":"c\"\\"},{"d":[1,true]}], "e":{}}"#;
    for length in 1..line.len() {
        let cut = line[..length].trim_end();
        for pattern in ["cgg", "gcg", "ggc", "cg", "gccg", "ccgcg", "gcgc"] {
            let lines = pattern
                .chars()
                .map(|kind| if kind == 'c' { cut } else { line });
            let expected: Vec<String> = lines
                .clone()
                .zip(1..)
                .map(|(text, n)| format!("{n}:1 {text}"))
                .collect();
            for line_end in ["\n", "\r\n"] {
                assert_eq!(
                    split(lines.clone().collect::<Vec<_>>().join(line_end)),
                    expected,
                    "{pattern}"
                );
            }
        }
    }
}

/// Lines take a short way when the next has arrived too, and so never in reads of one byte.
#[test]
fn lines_of_any_tokens_are_cut_alike_however_they_arrive() {
    const TOKENS: [&str; 11] = [
        "{", "}", "[", "]", ",", " ", "\"a\":", "\"}{\"", "\"", "\r", "\u{feff}",
    ];
    for number in 0..TOKENS.len().pow(4) {
        let token = |place: u32| TOKENS[number / TOKENS.len().pow(place) % TOKENS.len()];
        let inside: String = (0..4).map(token).collect();
        let pieces = split(format!("{{}}\n{{{inside}}}\n{{}}\n"));
        assert_eq!(pieces.last().unwrap(), "3:1 {}", "{inside:?}");
    }
}

#[test]
fn each_stray_line_among_resources_stands_alone() {
    assert_eq!(
        split("{}\noops\n[1]\n{},\n{}}\n{}"),
        [
            "1:1 {}", "2:1 oops", "3:1 [1]", "4:1 {},", "5:1 {}}", "6:1 {}"
        ]
    );
    assert_eq!(
        split("id,name\n1,Ann\n2,Bo\n"),
        ["1:1 id,name\n1,Ann\n2,Bo"]
    );
}

#[test]
fn broken_indented_json_is_one_piece() {
    for broken in [
        "{\n \"a\": [\n  {}\n  {}\n ]\n}",
        "{\n \"a\": 1},\n \"b\": {\n }\n}",
        "{\n \"a\": \"two\nlines\",\n \"b\": [\n  {}\n ]\n}",
        "{\n // it's 5\" {\n \"a\": 1\n}",
        "{\n \"a\": {\n}",
        "{\"a\":[\n{},\n{}\n{}\n]}",
    ] {
        let next = format!("{}:1 {{\n}}", broken.lines().count() + 1);
        assert_eq!(
            split(format!("{broken}\n{{\n}}")),
            [format!("1:1 {broken}"), next]
        );
    }
}

#[test]
fn a_broken_array_ends_with_an_error() {
    assert_eq!(split("[{},\n]"), ["1:2 {}", "1 Syntax"]);
    assert_eq!(split("[{}\n{}]"), ["1:2 {}", "2 Syntax"]);
    assert_eq!(split("[{},\n"), ["1:2 {}", "2 Syntax"]);
    assert_eq!(split("[{},{\"a\":"), ["1:2 {}", "1:5 {\"a\":"]);
    assert_eq!(split("[{\"a\":1 {}, {}]"), ["1:2 {\"a\":1 {", "1 Syntax"]);
}

#[test]
fn reads_utf16_and_byte_order_marks() {
    let text = "{\"a\":\"é𝄞\"}\r\n{}";
    let expected = ["1:1 {\"a\":\"é𝄞\"}", "2:1 {}"];
    for mark in ["", "\u{feff}"] {
        let marked = format!("{mark}{text}");
        assert_eq!(split(&marked), expected);
        assert_eq!(
            split(
                marked
                    .encode_utf16()
                    .flat_map(u16::to_le_bytes)
                    .collect::<Vec<_>>()
            ),
            expected
        );
        assert_eq!(
            split(
                marked
                    .encode_utf16()
                    .flat_map(u16::to_be_bytes)
                    .collect::<Vec<_>>()
            ),
            expected
        );
    }
    assert_eq!(split("\u{feff}{}\n\u{feff}{}\n"), ["1:1 {}", "2:2 {}"]);
}

#[test]
fn bad_encoding_costs_only_its_line() {
    assert_eq!(
        split(b"{}\n{\"a\":\"Jos\xE9\"}\n{}"),
        ["1:1 {}", "2 Encoding", "3:1 {}"]
    );
    let units = "{\"a\":\""
        .encode_utf16()
        .chain([0xD800])
        .chain("\"}\n{}".encode_utf16());
    assert_eq!(
        split(units.flat_map(u16::to_le_bytes).collect::<Vec<_>>()),
        ["1 Encoding", "2:1 {}"]
    );
}

#[test]
fn names_what_is_not_json() {
    for empty in ["", " \r\n", "\u{feff}", "[]", "[ ]\n"] {
        assert_eq!(split(empty), ["1 Empty"]);
    }
    for other in [
        &b"<?xml version"[..],
        b"\x1f\x8b\x08\0",
        b"PK\x03\x04",
        b"```json\n{}\n```",
        b"HTTP/1.1 200 OK\r\n\r\n{}",
        b"\xFF\xFE\0\0{\0\0\0",
        b"\0\0\0{",
    ] {
        assert_eq!(split(other), ["1 NotJson"]);
    }
}

#[test]
fn a_resource_past_the_limit_is_passed_over() {
    let line = "{\"a\":\"12\"}";
    for end in ["", "\n", "\r\n"] {
        assert_eq!(
            split_within(format!("{line}{end}"), 10),
            [format!("1:1 {line}")]
        );
        assert_eq!(split_within(format!("{line}{end}"), 9), ["1 TooLarge"]);
    }
    let long = "x".repeat(100);
    assert_eq!(
        split_within(
            format!("{{}}\n{{\"{long}\":[\n1]}}\n{{}}\n{long}\n{{}}"),
            10
        ),
        ["1:1 {}", "2 TooLarge", "4:1 {}", "5 TooLarge", "6:1 {}"]
    );
    assert_eq!(
        split_within(format!("[\"{long}\",{{}}]"), 10),
        ["1 TooLarge", "1:105 {}"]
    );
    assert_eq!(
        entries_within(&format!("{{\"entry\":[\"{long}\",\n{{}}]}}"), 20),
        ["1 TooLarge", "2:1 {}", "1:1 {\"entry\":[]}", ""]
    );
    assert_eq!(
        entries_within(&format!("{{\"id\":\"{long}\",\"entry\":[{{}}]}}"), 20),
        ["1 TooLarge"]
    );
}

#[test]
fn an_endless_resource_is_refused_without_waiting_for_its_end() {
    let mut splitter = Splitter::with_limits(b"{\"a\":\"".chain(io::repeat(b'a')), &at_most(1000));
    assert_eq!(splitter.next().map(describe).as_deref(), Some("1 TooLarge"));
}

#[test]
fn a_failing_reader_ends_the_pieces() {
    struct Failing;
    impl Read for Failing {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("gone"))
        }
    }
    let found: Vec<String> = Splitter::new(b"{}\n{}\n{".chain(Failing))
        .map(describe)
        .collect();
    assert_eq!(found, ["1:1 {}", "2:1 {}", "3 Io"]);
}

#[test]
fn finds_entries_wherever_their_key_stands() {
    assert_eq!(
        entries("{\"entry\" : [ {\"entry\":[1]},\n{} ], \"resourceType\":\"Bundle\"}\n"),
        [
            "1:14 {\"entry\":[1]}",
            "2:1 {}",
            "1:1 {\"entry\" : [], \"resourceType\":\"Bundle\"}",
            "Bundle"
        ]
    );
    let head = r#"{"resourceType":"B\u0075ndle","total":1,"meta":{"entry":[2]},"id":"entry","\u0065ntry":["#;
    assert_eq!(
        entries(&format!("{head}\n{{}}]}}")),
        [
            "2:1 {}".to_owned(),
            format!("1:1 {head}]}}"),
            "Bundle".to_owned()
        ]
    );
    for without in ["{}", "{\"entry\":[ ]}", "{\"entry\":{}}", "{\"a\" 1}"] {
        assert_eq!(entries(without), [format!("1:1 {without}"), String::new()]);
    }
}

#[test]
fn locates_issues_by_their_paths() {
    let text = "\n {\"_given\": [{\"id\": 1}, {\"id\": 2}],\n\"given\": [\"é\", null], \"valu\\u0065Age\": {\"a\": true}}";
    let piece = Splitter::new(text.as_bytes()).next().unwrap().unwrap();
    let step = Segment::new;
    let cases = [
        (vec![], (2, 2)),
        (vec![step("absent", "", Some(3))], (2, 2)),
        (vec![step("given", "", None)], (3, 1)),
        (vec![step("given", "", Some(0))], (3, 11)),
        (vec![step("given", "", Some(1))], (2, 25)),
        (
            vec![step("given", "", Some(1)), step("id", "", None)],
            (2, 32),
        ),
        (
            vec![step("value", "Age", None), step("a", "", None)],
            (3, 46),
        ),
        (
            vec![step("value", "Age", None), step("absent", "", None)],
            (3, 23),
        ),
    ];
    let issue = |segments: &Vec<Segment>| {
        Issue::new(
            Severity::Error,
            "",
            "",
            Path::new("T", segments.clone()),
            "",
        )
    };
    let report = piece.locate(
        cases
            .iter()
            .map(|(segments, _)| issue(segments))
            .collect::<Report>(),
    );
    let places: Vec<_> = report
        .issues()
        .iter()
        .filter_map(Issue::location)
        .map(|at| (at.line, at.column))
        .collect();
    assert_eq!(places, cases.map(|(_, place)| place));
}
