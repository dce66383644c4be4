use super::{Folder, GOOD, gzip, package, pipe};

#[test]
fn a_resource_past_the_size_limit_is_refused_and_the_rest_goes_on() {
    let long = GOOD.replace("Müller", &"a".repeat(300_000));
    let text = format!("{GOOD}\n{long}\n{GOOD}\n");
    let options = format!(
        "validate --output json --limit resource_bytes={}",
        GOOD.len()
    );
    for run in [
        pipe(&options, &text),
        pipe(&options, gzip(&text)),
        Folder::new()
            .with("a.json", &text)
            .run(&format!("{options} a.json")),
    ] {
        assert_eq!(run.verdicts(), ["1", "2 limit", "3"]);
    }
    pipe(
        &format!("fmt --limit resource_bytes={}", GOOD.len() - 1),
        GOOD,
    )
    .says(1, &["resource_bytes"]);
    pipe("validate --limit resource_bytes=1M", &text).says(0, &[]);
}

#[test]
fn gzip_that_unpacks_past_the_limit_is_refused() {
    let text = format!("{GOOD}\n").repeat(100);
    let within = |most: usize| {
        pipe(
            &format!("validate --limit decompressed_bytes={most}"),
            gzip(&text),
        )
    };
    within(text.len()).says(0, &["100 resources"]);
    within(text.len() - 1).says(1, &["error[limit]", "decompressed_bytes"]);
}

#[test]
fn the_depth_limit_can_be_raised_without_overflowing_the_stack() {
    let nested = |levels: usize| {
        let (open, close) = (
            r#""extension":[{"url":"urn:a","#.repeat(levels),
            "}]".repeat(levels),
        );
        format!(r#"{{"resourceType":"Patient",{open}"valueBoolean":true{close}}}"#)
    };
    pipe("validate", nested(100_000)).says(1, &["error[limit]"]);
    for command in ["validate", "fmt --compact", "path descendants().count()"] {
        pipe(&format!("{command} --limit depth=2000"), nested(999)).says(0, &[]);
    }
}

#[test]
fn the_other_limits_reach_the_library() {
    let decimal = r#"{"resourceType":"Observation","valueQuantity":{"value":1.2345e20}}"#;
    let faults = format!(
        r#"{{"resourceType":"Patient","name":[{}{{"text":"a"}}]}}"#,
        r#"{"use":"x","text":"a"},"#.repeat(50)
    );
    let cases = [
        ("fmt", "decimal_digits=4", decimal),
        ("fmt", "decimal_exponent=19", decimal),
        ("path descendants().descendants()", "path_work=5", GOOD),
    ];
    for (command, limit, input) in cases {
        pipe(command, input).says(0, &[]);
        pipe(&format!("{command} --limit {limit}"), input).says(1, &["limit"]);
    }
    pipe("path ((((((1)))))) --limit path_depth=3", GOOD).says(2, &["deep"]);
    assert_eq!(
        pipe("validate --limit issues=5", faults)
            .out
            .matches("error[binding]")
            .count(),
        5
    );
}

#[test]
fn a_package_that_unpacks_past_the_limit_is_not_loaded() {
    let folder = Folder::new()
        .with("guide.tgz", package())
        .with("p.json", GOOD);
    for command in [
        "validate p.json --profile https://example.org/named --load guide.tgz",
        "schema https://example.org/named --load guide.tgz",
    ] {
        folder.run(command).says(0, &[]);
        folder
            .run(&format!("{command} --limit package_bytes=1K"))
            .says(2, &["package_bytes"]);
    }
}

#[test]
fn a_limit_that_makes_no_sense_is_refused() {
    pipe("validate --limit size=1", GOOD).says(2, &["the limits are: depth, resource_bytes"]);
    for value in ["0", "-1", "1.5G", "99999999999T", "10001"] {
        pipe(&format!("validate --limit depth={value}"), GOOD).says(2, &["--limit"]);
    }
}
