use std::io::{Cursor, Read};

use fhir_resources::prelude::*;
use fhir_resources::r5::{Bundle, BundleEntry, Validator};
use fhir_resources::stream::BundleReader;

use crate::{XMLNS, named};

fn entry(number: u8, content: &str) -> String {
    format!(
        "<entry><fullUrl value='urn:oid:1.{number}'/>\n<resource><Patient>{content}</Patient></resource></entry>\n"
    )
}

fn bundle(content: &str) -> String {
    format!("<?xml version='1.0'?>\n<Bundle {XMLNS}><type value='collection'/>\n{content}</Bundle>")
}

/// Gives one byte at a time.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, into: &mut [u8]) -> std::io::Result<usize> {
        self.0.by_ref().take(1).read(into)
    }
}

#[test]
fn entries_are_cut_where_they_end_whatever_stands_in_them() {
    let inner = format!(
        "<entry><resource><Bundle>{}</Bundle></resource></entry>",
        entry(3, "")
    );
    let content = [
        "<!-- <entry> -->",
        &entry(
            1,
            "<!-- </entry> --><name id='/>'><![CDATA[ ]]><text value='>'/></name>",
        ),
        "<?pi </entry> ?><entry id='>'/>",
        &inner,
        "<!-- last --><signature><data value='QQ=='/></signature>",
    ];
    let xml = bundle(&content.concat());
    let prefixed = xml
        .replace("<entry", "<f:entry")
        .replace("</entry", "</f:entry");
    let prefixed = prefixed.replacen("<Bundle", "<Bundle xmlns:f='http://hl7.org/fhir'", 1);
    for xml in [&xml, &prefixed] {
        let mut reader = BundleReader::<BundleEntry, _>::new(Trickle(xml.as_bytes()));
        let entries: Result<Vec<_>, _> = reader.by_ref().collect();
        let mut read: Bundle = reader.finish().unwrap();
        assert!(read.entry.is_empty());
        read.entry = entries.unwrap();
        assert_eq!(read, Bundle::from_xml(xml).unwrap());
    }
}

#[test]
fn a_bad_entry_is_an_error_at_its_line_and_the_next_is_read() {
    let xml = bundle(&(entry(1, "<name>") + &entry(2, "<x/>") + &entry(3, "")));
    let results: Vec<_> = BundleReader::<BundleEntry, _>::new(xml.as_bytes()).collect();
    let lines: Vec<_> = results
        .iter()
        .map(|it| it.as_ref().err().map(|error| error.line()))
        .collect();
    assert_eq!(lines, [Some(3), Some(5), None]);
    let issues = results[1].as_ref().unwrap_err().issues();
    assert_eq!(
        named(issues),
        ["unknown-element Bundle.entry[1].resource.x"]
    );
}

#[test]
fn a_streamed_bundle_gets_the_verdict_of_one_in_memory() {
    let refers = "<managingOrganization><reference value='urn:oid:1.3'/></managingOrganization>";
    let entries = [
        entry(1, refers),
        entry(2, "<gender value='x'/><active value='true'/>"),
        entry(3, ""),
    ];
    let (all, [first, second, third]) = (entries.concat(), &entries);
    let whole = bundle(&all);
    for xml in [
        whole.clone(),
        whole.replace(XMLNS, ""),
        whole.replace("</Bundle>", "<id value='late'/></Bundle>"),
        whole[..whole.len() - 30].to_owned(),
        whole.replacen("</entry>", "", 1),
        whole.replace("<Bundle", "<!DOCTYPE a><Bundle"),
        bundle(&format!("{first}text{second}{third}")),
        bundle(&format!("{first}<total value='1'/>{second}{third}")),
        bundle(&format!("<signature id='s'/>{all}")),
        bundle(&format!("{all}<entry/>{first}")),
    ] {
        let sorted = |report: fhir_resources::Report| {
            let mut found = named(report.errors());
            found.sort();
            found
        };
        let in_memory = sorted(Validator::new().validate_xml(&xml));
        let streamed = sorted(Validator::new().validate_reader(Cursor::new(&xml)).unwrap());
        match in_memory.iter().any(|issue| issue.starts_with("syntax")) {
            true => assert!(streamed.iter().any(|it| it.starts_with("syntax")), "{xml}"),
            false => assert_eq!(streamed, in_memory, "{xml}"),
        }
        assert!(!streamed.is_empty());
    }
}

#[test]
fn a_rule_is_located_at_the_value_that_breaks_it() {
    let names = "<name><text value='a'/></name><name><use value='x'/><text value='b'/></name>";
    let xml = bundle(&(entry(1, "") + &entry(2, names)));
    let report = Validator::new().validate_reader(Cursor::new(&xml)).unwrap();
    let at = report.errors().next().unwrap().location().unwrap();
    assert_eq!((at.line, &xml[at.offset..][..3]), (6, "'x'"));
}
