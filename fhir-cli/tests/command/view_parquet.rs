//! The Parquet that `fhir view` writes. The step `views` of CI has DuckDB read it too.

use parquet::file::reader::{FileReader, SerializedFileReader};

use super::{Folder, Run};

const VIEW: &str = r#"{"resource":"Observation","select":[{"column":[
    {"name":"flag","path":"value.ofType(boolean)"},
    {"name":"count","path":"note.count()"},
    {"name":"long","path":"note.count().toLong() + 9007199254740992L"},
    {"name":"value","path":"value.ofType(Quantity).value"},
    {"name":"at","path":"effective.ofType(dateTime)"},
    {"name":"notes","path":"note.text","collection":true}]}]}"#;

fn observation(value: &str, at: &str) -> String {
    format!(
        "{{\"resourceType\":\"Observation\",\"effectiveDateTime\":\"{at}\",\"valueQuantity\":{{\"value\":{value}}}}}\n"
    )
}

/// The run, and the values of each row as the crate shows them.
fn written(view: &str, options: &str, data: &str) -> (Run, Vec<Vec<String>>) {
    let folder = Folder::new().with("v.json", view).with("data", data);
    let run = folder.run(&format!("view {options}--out t.parquet v.json data"));
    let reader =
        SerializedFileReader::new(std::fs::File::open(folder.path("t.parquet")).unwrap()).unwrap();
    let values = |row: parquet::record::Row| {
        row.get_column_iter()
            .map(|(_, field)| format!("{field:?}"))
            .collect()
    };
    let rows = reader.get_row_iter(None).unwrap();
    (run, rows.map(|row| values(row.unwrap())).collect())
}

#[test]
fn columns_are_typed_and_lose_no_digit() {
    let first =
        r#"{"resourceType":"Observation","valueBoolean":true,"note":[{"text":"a"},{"text":"b"}]}"#;
    let (run, rows) = written(
        VIEW,
        "",
        &format!("{first}\n{}", observation("4.500e-30", "2020-01")),
    );
    run.says(0, &["2 rows"]);
    let list = |items: &str| format!("ListInternal(List {{ elements: [{items}] }})");
    assert_eq!(
        rows[0],
        [
            "Bool(true)",
            "Int(2)",
            "Long(9007199254740994)",
            "Null",
            "Null",
            &list(r#"Str("a"), Str("b")"#)
        ]
    );
    assert_eq!(
        rows[1],
        [
            "Null",
            "Int(0)",
            "Long(9007199254740992)",
            r#"Str("4.500e-30")"#,
            r#"Str("2020-01")"#,
            &list("")
        ]
    );
}

#[test]
fn floats_are_for_those_who_ask() {
    let (run, rows) = written(
        VIEW,
        "--decimals float ",
        &(observation("-4.50", "2020") + &observation("1e999", "2020")),
    );
    run.says(1, &["data:2:", "out of the range of a float"]);
    assert_eq!((rows.len(), rows[0][3].as_str()), (1, "Double(-4.5)"));
}

#[test]
fn a_value_that_a_chosen_type_would_change_fails_its_resource() {
    let at = "1970-01-01T01:00:00.000001+01:00";
    let data = [
        ("-1.50", at),
        ("1.505", at),
        ("1e36", at),
        ("1", "1970-01-01"),
        ("1", "1970-01-01T00:00:00.0000001Z"),
    ];
    let (run, rows) = written(
        VIEW,
        "--decimals 2 --dates typed ",
        &data.map(|(value, at)| observation(value, at)).concat(),
    );
    run.says(
        1,
        &[
            "\"1.505\" does not fit the column `value`",
            "DECIMAL(38, 2)",
            "data:3:",
            "data:4:",
            "data:5:",
        ],
    );
    assert_eq!((rows.len(), rows[0][4].as_str()), (1, "TimestampMicros(1)"));
    let unscaled = (-150_i128).to_be_bytes().escape_ascii().to_string();
    assert!(
        rows[0][3].contains(&unscaled) && rows[0][3].contains("scale: 2"),
        "{rows:?}"
    );
}

#[test]
fn a_tag_chooses_the_type_of_one_column() {
    let view = r#"{"resource":"Patient","select":[{"column":[
        {"name":"born","path":"birthDate","tag":[{"name":"ansi/type","value":"DATE"}]},
        {"name":"id","path":"id","tag":[{"name":"ansi/type","value":"GEOMETRY"}]}]}]}"#;
    let (run, rows) = written(
        view,
        "",
        r#"{"resourceType":"Patient","id":"a","birthDate":"1969-12-31"}"#,
    );
    run.says(0, &["the `ansi/type` of the column `id` is not used"]);
    assert_eq!(rows, [["Date(-1)", "Str(\"a\")"]]);
}

#[test]
fn a_table_with_no_rows_is_still_a_file() {
    let (run, rows) = written(VIEW, "", r#"{"resourceType":"Patient"}"#);
    run.says(0, &["0 rows"]);
    assert!(rows.is_empty());
}
