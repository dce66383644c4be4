//! HL7's complete code systems, as `scripts/regenerate` writes them. Each line has a URL, a tab and a CodeSystem.

/// The release's own code systems, and those of HL7's terminology, which all releases share.
pub fn of(release: &str) -> [&'static str; 2] {
    let own: &[(&str, &str)] = &[
        ("R5", include_str!("r5.tsv")),
        ("R4", include_str!("r4.tsv")),
        ("R4B", include_str!("r4b.tsv")),
        ("R6-ballot3", include_str!("r6_ballot3.tsv")),
    ];
    let own = own.iter().find(|(name, _)| *name == release);
    [
        own.map_or("", |(_, text)| text),
        include_str!("terminology.tsv"),
    ]
}
