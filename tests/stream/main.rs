//! The stream readers and the writer, on the model's types.

use std::io::{self, Write};

use fhir_resources::Limits;
use fhir_resources::prelude::*;
use fhir_resources::r5::{Bundle, BundleEntry, Patient, Resource};
use fhir_resources::stream::{
    BundleReader, NdjsonReader, NdjsonWriter, StreamError, StreamErrorKind,
};

const PATIENT: &str = r#"{"resourceType":"Patient","id":"a"}"#;
const ODD: &str = r#"{"resourceType":"Patient","id":"b","colour":"red"}"#;

/// The JSON of a value, or the path and place of an error's first issue.
fn describe(item: Result<impl FhirType, StreamError>) -> String {
    item.map(|value| value.to_json()).unwrap_or_else(|error| {
        let issue = &error.issues()[0];
        let at = issue.location().unwrap();
        format!("{} {}:{}", issue.path(), at.line, at.column)
    })
}

fn entries(text: &str) -> Vec<String> {
    BundleReader::<BundleEntry, _>::new(text.as_bytes())
        .map(describe)
        .collect()
}

#[test]
fn a_bad_line_is_an_error_at_its_place_in_the_file() {
    let text = format!("{PATIENT}\n\n  {ODD}\n{{\"resourceType\":\"Bundle\"}}\n{PATIENT}");
    let mut reader = NdjsonReader::<Patient, _>::new(text.as_bytes());
    assert_eq!(describe(reader.next().unwrap()), PATIENT);
    let error = reader.next().unwrap().unwrap_err();
    assert_eq!(
        (error.kind(), error.line(), reader.line()),
        (StreamErrorKind::Resource, 3, 3)
    );
    assert_eq!(
        error.to_string(),
        "line 3, column 38: Patient.colour: is not an element of Patient"
    );
    assert_eq!(reader.next().unwrap().unwrap_err().line(), 4);
    assert_eq!(reader.map(describe).collect::<Vec<_>>(), [PATIENT]);
}

#[test]
fn lenient_reading_says_what_it_left_out() {
    let text = format!("\n{ODD}");
    let (patient, dropped) = NdjsonReader::<Patient, _>::new(text.as_bytes())
        .next_lenient()
        .unwrap()
        .unwrap();
    assert_eq!(patient.to_json(), r#"{"resourceType":"Patient","id":"b"}"#);
    assert_eq!(dropped.issues()[0].location().unwrap().line, 2);

    let text = format!("{{\"entry\":[{{}},\n{{\"resource\":{ODD}}}],\"resourceType\":\"Bundle\"}}");
    let mut reader = BundleReader::<BundleEntry, _>::new(text.as_bytes());
    let reports: Vec<_> = std::iter::from_fn(|| reader.next_lenient())
        .map(|entry| entry.unwrap().1.to_string())
        .collect();
    assert_eq!(
        reports,
        [
            "no issues",
            "error: Bundle.entry[1].resource.colour: is not an element of Patient at line 2, column 48"
        ]
    );
}

#[test]
fn what_is_written_is_read_back() {
    let texts = [
        r#"{"resourceType":"Patient","name":[{"text":"two\nlines"}]}"#,
        r#"{"resourceType":"Observation","valueQuantity":{"value":4.50}}"#,
    ];
    let mut writer = NdjsonWriter::new(Vec::new());
    for text in texts {
        writer.write(&Resource::from_json(text).unwrap()).unwrap();
    }
    let written = writer.finish().unwrap();
    assert_eq!(written, (texts.join("\n") + "\n").as_bytes());
    assert_eq!(
        NdjsonReader::<Resource, _>::new(&written[..])
            .map(describe)
            .collect::<Vec<_>>(),
        texts
    );
}

#[test]
fn finishing_reports_a_failure_to_write() {
    #[derive(Debug)]
    struct Full;
    impl Write for Full {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            Err(io::ErrorKind::StorageFull.into())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let mut writer = NdjsonWriter::new(Full);
    writer.write(&Patient::default()).unwrap();
    assert_eq!(
        writer.finish().unwrap_err().kind(),
        io::ErrorKind::StorageFull
    );
}

#[test]
fn a_bundle_gives_its_entries_and_then_the_rest() {
    let (entry, kind, total) = (
        format!("\"entry\":[{{\"resource\":{PATIENT}}},\n{{\"resource\":{ODD}}},{{}}]"),
        "\"resourceType\":\"Bundle\"",
        "\"total\":3",
    );
    for text in [
        format!("{{{entry},{kind},{total}}}"),
        format!("{{{kind} , {entry} , {total}}}"),
        format!("{{{kind},{total},{entry}}}"),
    ] {
        assert_eq!(
            entries(&text),
            [
                &format!("{{\"resource\":{PATIENT}}}"),
                "Bundle.entry[1].resource.colour 2:48",
                "{}"
            ]
        );
        for read in [0, 1, 4] {
            let mut reader = BundleReader::<BundleEntry, _>::new(text.as_bytes());
            reader.by_ref().take(read).for_each(drop);
            assert_eq!(
                describe(reader.finish::<Bundle>()),
                format!("{{{kind},{total}}}")
            );
        }
    }
    assert!(entries(r#"{"resourceType":"Bundle"}"#).is_empty());
}

#[test]
fn a_fault_around_the_entries_is_never_passed_over() {
    for text in [
        r#"{"resourceType":"List","entry":[{}]}"#,
        r#"{"entry":[{}],"resourceType":"List"}"#,
        r#"{"entry":[{}]}"#,
        r#"{"resourceType":"Bundle","entry":[{}],"entry":[{}]}"#,
        r#"{"resourceType":"Bundle","entry":{}}"#,
        r#"{"resourceType":"Bundle","entry":[]}"#,
        r#"{"resourceType":"Bundle","entry":[{}],}"#,
        r#"{"resourceType":"Bundle","entry":[{}]} {}"#,
        r#"{"resourceType":"Bundle","entry":[{}]"#,
        r#"{"resourceType":"Bundle","entry":[{},"#,
        r#"{"entry":[{}] "resourceType":"Bundle"}"#,
        PATIENT,
        "[]",
        "",
    ] {
        assert!(
            BundleReader::<BundleEntry, _>::new(text.as_bytes())
                .last()
                .unwrap()
                .is_err(),
            "{text}"
        );
        assert!(
            BundleReader::<BundleEntry, _>::new(text.as_bytes())
                .finish::<Bundle>()
                .is_err(),
            "{text}"
        );
    }
    let late = "{\"resourceType\":\"Bundle\",\"entry\":[\n{},\n{}], \"colour\":1}";
    assert_eq!(entries(late), ["{}", "{}", "Bundle.colour 3:6"]);
}

#[test]
fn the_size_limit_is_for_one_line_or_entry() {
    let mut limits = Limits::default();
    limits.resource_bytes = 49;
    let text = format!("{PATIENT}\n{ODD}\n{PATIENT}");
    let kinds = NdjsonReader::<Patient, _>::with_limits(text.as_bytes(), &limits)
        .map(|item| item.err().map(|error| error.kind()));
    assert_eq!(
        kinds.collect::<Vec<_>>(),
        [None, Some(StreamErrorKind::TooLarge), None]
    );

    let text = format!(
        "{{\"resourceType\":\"Bundle\",\"entry\":[{}]}}",
        vec![format!("{{\"resource\":{PATIENT}}}"); 100].join(",")
    );
    let read: Result<Vec<BundleEntry>, _> =
        BundleReader::with_limits(text.as_bytes(), &limits).collect();
    assert_eq!(read.unwrap().len(), 100);
}
