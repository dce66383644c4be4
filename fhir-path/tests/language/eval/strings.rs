use fhir_path::ErrorKind;

use super::{fail, give};

#[test]
fn positions_count_characters() {
    give(&[
        ("'né😀e'.length()", "4"),
        ("'né😀e'.substring(1, 2)", "é😀"),
        ("'né😀e'.indexOf('e') | 'éaéa'.lastIndexOf('é')", "3,2"),
        ("'né😀'.toChars()", "n,é,😀"),
        ("'abc'.substring(1, {})", "bc"),
        ("'abc'.substring(1, -1).length() | 'abc'.substring(3)", "0"),
        ("'Été\\t1' ~ 'éTÉ 1'", "true"),
    ]);
}

#[test]
fn regular_expressions_take_flags_and_groups() {
    give(&[
        ("'AB'.matches('ab', 'i')", "true"),
        ("'ab'.matchesFull('a|ab')", "true"),
        ("'ab\\n'.matchesFull('ab')", "false"),
        ("'ab'.matches('^' + 'a')", "true"),
        (
            "'1-2'.replaceMatches('(\\\\d)-(?<b>\\\\d)', '${b}$1x$')",
            "21x$",
        ),
    ]);
    fail(
        ErrorKind::Evaluation,
        &[
            "'a'.matches('(?=a)')",
            "'a'.matchesFull('a)|(b')",
            "'a'.matches('a', 'x')",
        ],
    );
}

#[test]
fn encodings_go_both_ways() {
    for text in ["", "a", "ab", "abc", "é😀<&>\\\"\\n\\u0001?~"] {
        for format in ["hex", "base64", "urlbase64"] {
            give(&[(
                &format!("'{text}'.encode('{format}').decode('{format}') = '{text}'"),
                "true",
            )]);
        }
        for target in ["html", "json"] {
            give(&[(
                &format!("'{text}'.escape('{target}').unescape('{target}') = '{text}'"),
                "true",
            )]);
        }
    }
    give(&[
        ("'ab'.encode('base64')", "YWI="),
        (
            "'abc'.decode('hex') | 'ff'.decode('hex') | '*'.decode('base64')",
            "",
        ),
        ("'&#x41;&#66; & &é;'.unescape('html')", "AB & &é;"),
    ]);
    fail(ErrorKind::Evaluation, &["'a'.encode('rot13')"]);
}
