//! The hint that refused input belongs to the other release.

use super::Issue;

const HINT: &str = ". This looks like FHIR ";

#[doc(hidden)]
impl Issue {
    /// Says that the input would be right in `release`, and how to read it as that.
    #[must_use]
    pub fn with_likely_release(mut self, release: Option<&'static str>) -> Self {
        if let Some(name) = release {
            let module = name.to_lowercase();
            self.message += &format!(
                "{HINT}{name}: read it with `fhir_resources::{module}`, or `--release {module}`"
            );
            self.likely_release = release;
        }
        self
    }

    /// This issue without that hint, for a caller that words its own.
    #[must_use]
    pub fn without_likely_release(mut self) -> Self {
        if let Some(start) = self
            .likely_release
            .take()
            .and_then(|_| self.message.rfind(HINT))
        {
            self.message.truncate(start);
        }
        self
    }
}
