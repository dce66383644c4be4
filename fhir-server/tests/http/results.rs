//! What a search shows of its matches: order, pages, includes and views.

use fhir_server::Options;
use serde_json::json;

use crate::client::{Running, family, observation, patient, subject, with};

#[test]
fn sorting_puts_missing_values_last_and_breaks_ties_by_the_next_key() {
    let server = Running::new();
    for (id, name, born) in [
        ("c", "Émile", "1990"),
        ("a", "zed", "1980-05-01"),
        ("b", "Adam Zz", "1990"),
    ] {
        server.store(patient(id, with(family(name), json!({"birthDate": born}))));
    }
    server.store(patient("d", json!({})));
    for (sort, order) in [
        ("family", "bcad"),
        ("-family", "acbd"),
        ("birthdate,family", "abcd"),
        ("-birthdate,-_id", "cbad"),
        ("_id", "abcd"),
        ("_lastUpdated", "cabd"),
        ("-_lastUpdated", "dbac"),
    ] {
        assert_eq!(
            server
                .all_ids(&format!("/Patient?_sort={sort}&_count=3"))
                .concat(),
            order,
            "{sort}"
        );
    }
}

#[test]
fn later_pages_show_the_store_as_it_was_at_the_first() {
    for query in ["", "&family=same", "&_sort=-_id", "&_sort=-_lastUpdated"] {
        let server = Running::new();
        server.store_all(["a", "b", "c", "d", "e"].map(|id| patient(id, family("Same"))));
        let expected = server.all_ids(&format!("/Patient?_count=9{query}"));
        let mut page = server.get(&format!("/Patient?_count=2{query}"));
        server.store_all(["a", "c", "e", "f"].map(|id| patient(id, family("Changed"))));
        server.delete("/Patient/b").is(204);
        server.delete("/Patient/d").is(204);
        server
            .post("/$reindex", &json!({"resourceType": "Parameters"}))
            .is(200);
        let mut ids = page.ids();
        while let Some(next) = page.link("next") {
            page = server.get(&next).is(200);
            assert!(
                page.json["total"] == 5 && !page.text.contains("Changed"),
                "{}",
                page.text
            );
            ids.extend(page.ids());
        }
        assert_eq!(ids, expected, "{query}");
    }
}

#[test]
fn a_broad_search_pages_through_dense_and_sparse_stretches() {
    let server = Running::new();
    let is_match = |index: &u32| !(600..1000).contains(index) || index.is_multiple_of(150);
    let born = |index| json!({"birthDate": if is_match(&index) { 1999 - index % 90 } else { 2020 }.to_string()});
    server.store_all((0..1100).map(|index| patient(&index.to_string(), born(index))));
    let mut expected: Vec<String> = (0..1100)
        .filter(is_match)
        .map(|index| index.to_string())
        .collect();
    assert_eq!(
        server.all_ids("/Patient?birthdate=lt2000&_count=15"),
        expected
    );
    expected.reverse();
    assert_eq!(
        server.all_ids("/Patient?birthdate=lt2000&_count=15&_sort=-_lastUpdated"),
        expected
    );

    let page = server.get("/Patient");
    assert!(page.ids().len() == 50 && page.json["total"].is_null());
    assert_eq!(server.get("/Patient?_total=accurate").json["total"], 1100);
    assert_eq!(server.get("/Patient?_summary=count").json["total"], 1100);
}

#[test]
fn count_is_capped_and_zero_gives_only_the_total() {
    let server = Running::with(Options::new().max_page_size(2));
    server.store_all(["a", "b", "c"].map(|id| patient(id, json!({}))));
    let page = server.get("/Patient?_count=99999999999999999999").is(200);
    assert_eq!(
        (page.ids().len(), page.link("self")),
        (2, Some(format!("{}/Patient?_count=2", server.base)))
    );
    for query in ["_count=0", "_summary=count"] {
        let page = server.get(&format!("/Patient?{query}")).is(200);
        assert_eq!(
            (&page.json["total"], page.ids().len(), page.link("next")),
            (&json!(3), 0, None)
        );
    }
    assert!(server.get("/Patient?_total=none").json["total"].is_null());
}

#[test]
fn a_page_ends_early_when_it_outgrows_the_body_limit() {
    let server = Running::with(Options::new().max_body_bytes(1000));
    for id in ["a", "b", "c"] {
        server.store(patient(id, family(&"x".repeat(600))));
    }
    assert_eq!(server.get("/Patient").ids(), ["a", "b"]);
    assert_eq!(server.all_ids("/Patient?_sort=_id"), ["a", "b", "c"]);
}

#[test]
fn a_page_is_whole_although_it_outgrows_the_memory_of_a_first_attempt() {
    let server = Running::new();
    for id in ["a", "b", "c"] {
        server.store(patient(
            id,
            json!({"photo": [{"contentType": "image/png", "data": "A".repeat(80_000)}]}),
        ));
    }
    for _ in 0..40 {
        assert_eq!(server.get("/Patient").ids(), ["a", "b", "c"]);
    }
}

#[test]
fn a_total_counts_a_resource_once_however_many_of_its_values_match() {
    let server = Running::new();
    for id in ["a", "b", "c"] {
        let given = Vec::from_iter((0..700).map(|number| format!("Jo{id}{number}")));
        server.store(patient(id, json!({"name": [{"given": given}]})));
    }
    for target in [
        "/Patient?given=jo&_count=1",
        "/Patient?given=jo&_count=1&_total=accurate",
    ] {
        assert_eq!(server.get(target).json["total"], 3, "{target}");
    }
}

#[test]
fn includes_add_each_linked_resource_once() {
    let server = Running::new();
    server.store_all([
        json!({"resourceType": "Organization", "id": "org", "name": "Clinic"}),
        json!({"resourceType": "Questionnaire", "id": "q", "status": "active", "url": "http://example.org/q"}),
        json!({"resourceType": "QuestionnaireResponse", "id": "r", "status": "completed", "questionnaire": "http://example.org/q"}),
        patient("a", json!({"managingOrganization": {"reference": "Organization/org"}})),
        observation("o", with(subject("Patient/a"), json!({"performer": [{"reference": "Organization/org"}]}))),
        observation("p", subject("Patient/a")),
        observation("lost", subject("Patient/nobody")),
    ]);
    let page = server
        .get("/Observation?_include=Observation:subject")
        .is(200);
    assert_eq!(
        page.each("/search/mode"),
        ["match", "match", "match", "include"]
    );
    assert_eq!(page.json["total"], 3);
    server.finds(&[
        ("/Observation?_id=o&_include=Observation:subject", "o a"),
        (
            "/Observation?_id=o&_include=Observation:subject:Practitioner",
            "o",
        ),
        ("/Observation?_id=o&_include=*", "o a org"),
        (
            "/Observation?_id=p&_include=Observation:subject&_include=Patient:organization",
            "p a",
        ),
        (
            "/Observation?_id=p&_include=Observation:subject&_include:iterate=Patient:organization",
            "p a org",
        ),
        ("/Patient?_revinclude=Observation:subject", "a o p"),
        ("/Organization?_revinclude=*", "org a o"),
        (
            "/QuestionnaireResponse?_include=QuestionnaireResponse:questionnaire",
            "r q",
        ),
    ]);
    server.delete("/Observation/o").is(204);
    server.finds(&[("/Patient?_revinclude=Observation:subject", "a p")]);
}

#[test]
fn views_keep_part_of_each_resource_and_tag_it() {
    let server = Running::new();
    let narrative = json!({"status": "generated", "div": "<div xmlns=\"http://www.w3.org/1999/xhtml\">Ash</div>"});
    server.store(patient(
        "a",
        with(
            family("Ash"),
            json!({"text": narrative, "gender": "other", "maritalStatus": {"text": "Single"}}),
        ),
    ));
    for (query, kept) in [
        ("_summary=true", "gender name"),
        ("_summary=text", "text"),
        ("_summary=data", "gender maritalStatus name"),
        ("_elements=gender,maritalStatus", "gender maritalStatus"),
    ] {
        let found =
            server.get(&format!("/Patient?{query}")).is(200).json["entry"][0]["resource"].take();
        assert_eq!(found, server.get(&format!("/Patient/a?{query}")).json);
        let names = ["gender", "maritalStatus", "name", "text"]
            .into_iter()
            .filter(|name| !found[name].is_null());
        assert_eq!(names.collect::<Vec<_>>().join(" "), kept, "{query}");
        assert_eq!(found["meta"]["tag"][0]["code"], "SUBSETTED");
    }
    assert!(server.get("/Patient/a?_summary=false").json["meta"]["tag"].is_null());
    server
        .get("/Patient?_elements=colour")
        .is(400)
        .says("colour");
}

#[test]
fn previous_links_lead_back_through_the_same_pages() {
    let server = Running::new();
    server.store_all(["c", "a", "e", "b", "g", "d", "f"].map(|id| patient(id, family("Same"))));
    for target in [
        "/Patient?",
        "/Patient?family=same&_sort=-_lastUpdated",
        "/Patient?_sort=_id",
        "/_history?",
    ] {
        let mut page = server.get(&format!("{target}&_count=2"));
        let mut earlier = Vec::new();
        while let Some(next) = page.link("next") {
            earlier.push(page.ids());
            page = server.get(&next).is(200);
        }
        assert_eq!(earlier.len(), 3);
        while let Some(previous) = page.link("previous") {
            let later = page.ids();
            page = server.get(&previous).is(200);
            assert_eq!(Some(page.ids()), earlier.pop(), "{target}");
            assert_eq!(server.get(&page.link("next").unwrap()).ids(), later);
        }
        assert!(earlier.is_empty(), "{target}");
    }
}

#[test]
fn the_links_of_a_long_search_are_short_and_outlive_the_server() {
    let mut server = Running::new();
    server.store_all(["a", "b", "c"].map(|id| patient(id, json!({}))));
    let values: Vec<String> = (0..900)
        .map(|n| format!("https://example.org/record|{n:060}"))
        .collect();
    let form = format!("_count=1&_id=a,c&identifier:not={}", values.join(","));
    let next = server
        .send("POST", "/Patient/_search", &[], &form)
        .link("next")
        .unwrap();
    assert!(next.len() < 200, "{next}");
    server.begin_stop().unwrap().join().unwrap();
    let again = Running::at(&server.database, Default::default());
    let page = again.get(&next[server.base.len()..]).is(200);
    assert_eq!((page.ids(), page.link("next")), (vec!["c".into()], None));
    assert_eq!(again.get(&page.link("previous").unwrap()).ids(), ["a"]);
    again.get("/Patient?_saved=none").is(410);
}
