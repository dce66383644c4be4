use crate::{Folder, GOOD, gzip, pipe, utf16};

const XMLNS: &str = r#"xmlns="http://hl7.org/fhir""#;
const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

fn patient(content: &str) -> String {
    format!("<Patient {XMLNS}>{content}</Patient>")
}

fn good() -> String {
    patient(r#"<id value="a"/><name><family value="Müller"/></name><gender value="male"/>"#)
}

fn latin1(text: &str) -> Vec<u8> {
    let text = format!("<?xml version='1.0' encoding='ISO-8859-1'?>{text}");
    text.chars().map(|letter| letter as u8).collect()
}

#[test]
fn the_content_says_that_a_file_is_xml() {
    let good = good();
    for bytes in [
        good.clone().into(),
        gzip(&good),
        utf16(&good, u16::to_le_bytes),
        latin1(&good),
    ] {
        let folder = Folder::new().with("a.json", bytes);
        folder.run("validate a.json").says(0, &["valid"]);
        assert_eq!(folder.run("path name.family a.json").out, "[\"Müller\"]\n");
        assert_eq!(folder.run("fmt -c --to json a.json").out.trim_end(), GOOD);
        assert_eq!(folder.run("fmt -c a.json").out.trim_end(), good);
    }
    assert_eq!(pipe("fmt -c --to xml", GOOD).out.trim_end(), good);
    pipe("validate", format!("{GOOD}\n{good}\n")).says(1, &["error[syntax]"]);
}

#[test]
fn a_diagnostic_underlines_the_value_or_the_tag() {
    let xml = patient("\n  <gender value='Male'/>\n  <birthdate value=\"1970\"/>\n");
    pipe("validate", xml).says(
        1,
        &[
            "2 |   <gender value='Male'/>\n  |                 ^^^^^^\n",
            "3 |   <birthdate value=\"1970\"/>\n  |   ^^^^^^^^^^\n",
        ],
    );
}

#[test]
fn what_xml_cannot_hold_is_refused_at_its_place_in_the_json() {
    let run = pipe("fmt --to xml", GOOD.replace("ller", "\\u0007"));
    run.says(1, &["Patient.name[0].family", "U+0007", "<stdin>:1:"]);
    assert_eq!(run.out, "");
}

#[test]
fn a_folder_skips_other_xml_but_not_a_resource_that_lacks_its_namespace() {
    let folder = Folder::new().with("in/a.xml.gz", gzip(good())).with(
        "in/pom.xml",
        "<!DOCTYPE project><project xmlns='urn:maven'/>",
    );
    folder
        .run("validate in")
        .says(0, &["pom.xml: not FHIR", "1 resource in 1 file"]);
    let folder = folder.with("in/b.xml", "<Patient/>");
    folder.run("validate in").says(1, &["error[namespace]"]);
}

#[test]
fn writing_keeps_comments_and_the_schemas_location() {
    let location =
        r#"xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a b""#;
    let div = "<div xmlns=\"http://www.w3.org/1999/xhtml\"><!-- inner -->a</div>";
    let before = format!(
        "<!-- top --><Patient {XMLNS} {location}>\r\n<!-- one\r\ntwo --><text>{div}</text> <!-- after text -->\r\n\
         <active value='true'>\n<!-- within --></active>\n<?keep me?></Patient>\n<!-- end -->"
    );
    let after = format!(
        "{DECLARATION}<!-- top -->\n<Patient {XMLNS} {location}>\n  <!-- one\ntwo -->\n  <text>\n    {div}\n  </text> <!-- after text -->\n  \
         <active value=\"true\">\n    <!-- within -->\n  </active>\n  <?keep me?>\n</Patient>\n<!-- end -->\n"
    );
    let folder = Folder::new().with("a.xml", before);
    folder.run("fmt --write a.xml").says(0, &["changed 1"]);
    assert_eq!(folder.read("a.xml"), after);
    folder.run("fmt --check a.xml").says(0, &[]);
    folder
        .run("fmt --write --to json a.xml")
        .says(2, &["--to prints"]);
}

#[test]
fn a_profile_in_xml_is_loaded_alone_or_from_a_folder() {
    let profile = pipe("fmt --to xml", crate::validate::NAMED).out;
    let folder = Folder::new()
        .with("guide/named.xml", profile)
        .with("guide/build.xml", "<project/>")
        .with("a.xml", patient(""));
    for line in [
        "validate --profile guide/named.xml a.xml",
        "validate --profile guide a.xml",
    ] {
        folder.run(line).says(1, &["error[required]: Patient.name"]);
    }
    #[cfg(feature = "generate")]
    folder
        .run("generate --out out guide")
        .says(0, &["wrote 2 files"]);
}

#[test]
fn a_streamed_bundle_gives_what_one_in_memory_gives() {
    let entry = |number| {
        format!(
            "<entry><fullUrl value='urn:oid:1.{number}'/><resource>{}</resource></entry>\n<!-- {number} -->\n",
            good()
        )
    };
    let entries: String = (0..40).map(entry).collect();
    let xml = format!(
        "<Bundle {XMLNS}><type value='collection'/>\n<!-- <entry/> -->{entries}<signature id='s'/></Bundle>"
    );
    let json = pipe("fmt --to json", &xml).out;
    let wrong = xml.replace("1.7'", "1.6'").replacen("\"male", "\"mail", 1);
    for input in [latin1(&xml), json.into(), wrong.into()] {
        for line in ["validate", "fmt", "fmt -c", "fmt --to json", "fmt --to xml"] {
            let streamed = pipe(&format!("{line} --limit resource_bytes=1K"), &input);
            assert_eq!(streamed, pipe(line, &input), "{line}");
        }
    }
}
