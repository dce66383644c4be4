use fhir_resources::prelude::*;
use fhir_resources::r5::Narrative;

use crate::{XMLNS, errors, named, patient};

const XHTML: &str = "http://www.w3.org/1999/xhtml";

fn with(div: &str) -> Narrative {
    Narrative {
        div: Some(div.into()),
        ..Narrative::default()
    }
}

fn div_of(declarations: &str, div: &str) -> String {
    let xml = format!("<text {XMLNS} {declarations}>{div}</text>");
    Narrative::from_xml(&xml).unwrap().div.unwrap().to_string()
}

#[test]
fn a_narrative_keeps_its_spelling() {
    for div in [
        format!(
            "<div xmlns='{XHTML}' >\r\n\t<p  id='a'>&#160;&#xD;&amp;<!-- c --><![CDATA[<]]></p>\r </div>"
        ),
        format!("<h:div xmlns:h=\"{XHTML}\"><h:br/></h:div>"),
    ] {
        for xml in [with(&div).to_xml(), with(&div).to_xml_pretty()] {
            assert_eq!(Narrative::from_xml(&xml.unwrap()).unwrap(), with(&div));
        }
    }
}

#[test]
fn a_files_own_line_ends_are_line_feeds() {
    let div = format!("<div xmlns=\"{XHTML}\">a\r\nb\rc</div>");
    assert_eq!(
        div_of("", &div),
        format!("<div xmlns=\"{XHTML}\">a\nb\nc</div>")
    );
}

#[test]
fn an_outer_prefix_for_xhtml_becomes_the_default_namespace() {
    let outer = format!("xmlns:h='{XHTML}' xmlns:s='urn:s' xmlns:unused='urn:u'");
    assert_eq!(
        div_of(
            &outer,
            "<h:div class='c'><h:p>h:a<h:br/></h:p><s:x/></h:div >"
        ),
        format!("<div xmlns:s=\"urn:s\" xmlns=\"{XHTML}\" class='c'><p>h:a<br/></p><s:x/></div >")
    );
}

#[test]
fn an_element_of_another_namespace_does_not_become_xhtml() {
    assert_eq!(
        div_of(&format!("xmlns:h='{XHTML}'"), "<h:div><p/></h:div>"),
        format!("<h:div xmlns:h=\"{XHTML}\" {XMLNS}><p/></h:div>")
    );
    let xml = patient(r#"<text><status value="generated"/><div>a</div></text>"#);
    assert_eq!(errors(&xml), ["narrative Patient.text.div"]);
}

#[test]
fn a_narrative_cannot_break_out_of_its_element() {
    let div = |content: &str| format!("<div xmlns='{XHTML}'>{content}</div>");
    for text in [
        "plain".to_owned(),
        "<div>no namespace</div>".to_owned(),
        div("</div><status value='x'/><div>"),
        div("&nbsp;"),
        div("<br>"),
        div("\u{1}"),
        div("<x:a/>"),
        div("a") + "\n",
        format!("<?xml version='1.0'?>{}", div("a")),
        format!("<status xmlns='{XHTML}'/>"),
    ] {
        let error = with(&text).to_xml().unwrap_err();
        assert_eq!(named(error.issues()), ["narrative Narrative.div"], "{text}");
    }
}
