//! Each file in `fail` has a mistake, and beside it what the compiler says.
//! `TRYBUILD=overwrite cargo test -p fhir-resources-ui` writes those anew. A case named `warning_…` denies
//! the warning that it is about.

#[test]
fn each_mistake_gives_its_error() {
    trybuild::TestCases::new().compile_fail("fail/*.rs");
}

#[test]
fn one_mistake_gives_one_error() {
    let mut cases = 0;
    for file in std::fs::read_dir("fail").unwrap() {
        let path = file.unwrap().path();
        if path
            .extension()
            .is_some_and(|extension| extension == "stderr")
        {
            let text = std::fs::read_to_string(&path).unwrap();
            let mistakes = if path.ends_with("attribute_two_mistakes.stderr") {
                2
            } else {
                1
            };
            assert_eq!(
                text.lines()
                    .filter(|line| line.starts_with("error"))
                    .count(),
                mistakes,
                "{}",
                path.display()
            );
            cases += 1;
        }
    }
    assert!(cases >= 50);
}
