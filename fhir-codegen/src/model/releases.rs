//! The FHIR releases. This table is all that tells one from another: to add a release, add a row here
//! and its packages to `scripts/regenerate`, and look through `corrections.txt`.

use fhir_core::unstable::model::{Differences, Formats};

use super::revised;
use crate::naming;

pub(crate) struct Release {
    /// The feature, the module and the marker type are named after this.
    pub(super) name: &'static str,
    pub(super) version: &'static str,
    /// Where its pages are published.
    pub(super) site: &'static str,
    pub(super) inputs: &'static [Input],
    pub(super) differences: Differences,
}

/// A package or a folder of definitions.
pub(super) struct Input {
    pub(super) file: &'static str,
    /// How the names of the files to read begin.
    pub(super) prefixes: &'static [&'static str],
    pub(super) role: Role,
}

#[derive(Clone, Copy)]
pub(super) enum Role {
    Definitions,
    /// The expansions of its value sets, which HL7 publishes apart from them.
    Expansions,
    /// Others' code systems and value sets, from which those of a release without expansions are expanded.
    Terminology,
}

/// The likeliest first: a hint names the first release that would accept the input.
pub(crate) const RELEASES: [Release; 4] = [
    Release {
        name: "R5",
        version: "5.0.0",
        site: "https://hl7.org/fhir/R5",
        inputs: &[
            core("hl7.fhir.r5.core-5.0.0.tgz"),
            expansions("hl7.fhir.r5.expansions-5.0.0.tgz"),
        ],
        differences: SINCE_R5,
    },
    Release {
        name: "R4",
        version: "4.0.1",
        site: "https://hl7.org/fhir/R4",
        inputs: &[
            Input {
                file: "hl7.fhir.r4.examples-4.0.1.tgz",
                prefixes: &[
                    "StructureDefinition-",
                    "CodeSystem-",
                    "ValueSet-",
                    "CompartmentDefinition-",
                    "Bundle-searchParams.",
                ],
                role: Role::Definitions,
            },
            Input {
                file: "hl7.fhir.r4.examples-4.0.1.tgz",
                prefixes: &["Bundle-valueset-expansions."],
                role: Role::Expansions,
            },
        ],
        differences: BEFORE_R5,
    },
    Release {
        name: "R4B",
        version: "4.3.0",
        site: "https://hl7.org/fhir/R4B",
        inputs: &[
            core("hl7.fhir.r4b.core-4.3.0.tgz"),
            expansions("hl7.fhir.r4b.expansions-4.3.0.tgz"),
        ],
        differences: BEFORE_R5,
    },
    Release {
        name: "R6-ballot3",
        version: "6.0.0-ballot3",
        site: "https://hl7.org/fhir/6.0.0-ballot3",
        inputs: &[
            Input {
                file: "r6-definitions",
                prefixes: &[""],
                role: Role::Definitions,
            },
            Input {
                file: "hl7.terminology.r5-7.0.1.tgz",
                prefixes: &["CodeSystem-", "ValueSet-"],
                role: Role::Terminology,
            },
        ],
        differences: SINCE_R5,
    },
];

/// HL7's terminology, whose code systems the command carries.
pub(super) const TERMINOLOGY: Input = Input {
    file: "hl7.terminology.r5-7.0.1.tgz",
    prefixes: &["CodeSystem-"],
    role: Role::Definitions,
};

const BEFORE_R5: Differences = Differences {
    formats: Formats {
        limits_fraction_digits: false,
        limits_decimal_digits: false,
        allows_minus_zero: true,
        allows_space_in_base64: true,
    },
    has_full_url_invariant: false,
    money_quantity_key: "mqty-1",
    requires_language_code: false,
    renaming_narrows_choice: true,
    extensions_with_revised_context: revised::IN_CONTEXT,
    extensions_with_revised_content: revised::IN_CONTENT,
};

const SINCE_R5: Differences = Differences {
    formats: Formats::STRICTEST,
    has_full_url_invariant: true,
    money_quantity_key: "mtqy-1",
    requires_language_code: true,
    renaming_narrows_choice: false,
    extensions_with_revised_context: "",
    extensions_with_revised_content: "",
};

const fn core(file: &'static str) -> Input {
    Input {
        file,
        prefixes: &[
            "StructureDefinition-",
            "CodeSystem-",
            "ValueSet-",
            "CompartmentDefinition-",
            "SearchParameter-",
        ],
        role: Role::Definitions,
    }
}

const fn expansions(file: &'static str) -> Input {
    Input {
        file,
        prefixes: &["ValueSet-"],
        role: Role::Expansions,
    }
}

impl Release {
    pub(super) fn module(&self) -> String {
        naming::module(self.name)
    }

    pub(crate) fn marker(&self) -> String {
        naming::marker(self.name)
    }

    pub(super) fn feature(&self) -> String {
        self.name.to_ascii_lowercase()
    }
}
