//! Makes doc tests of the Rust code in the README and the manual.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme: "README.md",
    attributes: "docs/attributes.md",
    command: "docs/command.md",
    fhirpath: "docs/fhirpath.md",
    generate: "docs/generate.md",
    tutorial: "docs/tutorial.md",
    implementation_guides: "docs/implementation-guides.md",
    json: "docs/json.md",
    limits: "docs/limits.md",
    patch: "docs/patch.md",
    profiles: "docs/profiles.md",
    publishing: "docs/publishing.md",
    streaming: "docs/streaming.md",
    terminology: "docs/terminology.md",
    validation: "docs/validation.md",
    views: "docs/views.md",
    xml: "docs/xml.md",
}
