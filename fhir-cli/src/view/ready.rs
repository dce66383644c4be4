//! The views that come with the command.

/// Each view's name and its definitions, of which the first that fits the release is used. All have the same columns.
pub const VIEWS: [(&str, &[&str]); 5] = [
    ("patients", &[include_str!("ready/patients.json")]),
    (
        "encounters",
        &[
            include_str!("ready/encounters.json"),
            include_str!("ready/encounters-r4.json"),
        ],
    ),
    ("conditions", &[include_str!("ready/conditions.json")]),
    ("observations", &[include_str!("ready/observations.json")]),
    (
        "medications",
        &[
            include_str!("ready/medications.json"),
            include_str!("ready/medications-r4.json"),
        ],
    ),
];
