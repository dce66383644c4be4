//! The server's own points in time.

use jiff::Timestamp;

/// Microseconds since 1970, in UTC.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Instant(pub i64);

impl Instant {
    pub fn now() -> Self {
        Self(Timestamp::now().as_microsecond())
    }

    pub fn plus_seconds(self, seconds: i64) -> Self {
        Self(self.0.saturating_add(seconds.saturating_mul(1_000_000)))
    }

    fn timestamp(self) -> Timestamp {
        Timestamp::from_microsecond(self.0).unwrap_or_default()
    }

    /// As a FHIR `instant`.
    pub fn to_fhir(self) -> String {
        format!("{:.6}", self.timestamp())
    }

    /// As an HTTP date.
    pub fn to_http(self) -> String {
        let format = "%a, %d %b %Y %H:%M:%S GMT";
        self.timestamp().strftime(format).to_string()
    }

    pub fn from_http(text: &str) -> Option<Self> {
        let parser = jiff::fmt::rfc2822::DateTimeParser::new();
        Some(Self(parser.parse_timestamp(text).ok()?.as_microsecond()))
    }
}
