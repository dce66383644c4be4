//! Mistakes on the command line.

use crate::Folder;

#[test]
fn a_url_in_the_wrong_place_does_not_show_its_password() {
    for line in [
        "postgres://jo:sesame@localhost/fhir",
        "schema Patient postgres://jo:sesame@localhost/fhir",
        "schema Patient postgres://localhost/fhir?password=sesame",
        "schema Patient --release postgres://jo:sesame@localhost/fhir",
    ] {
        let run = Folder::new().run(line);
        assert_eq!(run.status, 2, "{line}");
        assert!(run.err.contains("may hold a password"), "{}", run.err);
        assert!(!run.err.contains("sesame"), "{}", run.err);
    }
    assert!(
        Folder::new()
            .run("schema Patient stray")
            .err
            .contains("'stray'")
    );
}
