use crate::r5::prelude::FhirCode;

/// The type of response code to use for assertion.
///
/// The value set `http://hl7.org/fhir/ValueSet/assert-response-code-types`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/assert-response-code-types",
    system = "http://hl7.org/fhir/assert-response-code-types",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AssertionResponseTypes {
    /// Response code is 100.
    Continue,
    /// Response code is 101.
    #[fhir(rename = "switchingProtocols")]
    SwitchingProtocols,
    /// Response code is 200.
    Okay,
    /// Response code is 201.
    Created,
    /// Response code is 202.
    Accepted,
    /// Response code is 203.
    #[fhir(rename = "nonAuthoritativeInformation")]
    NonAuthoritativeInformation,
    /// Response code is 204.
    #[fhir(rename = "noContent")]
    NoContent,
    /// Response code is 205.
    #[fhir(rename = "resetContent")]
    ResetContent,
    /// Response code is 206.
    #[fhir(rename = "partialContent")]
    PartialContent,
    /// Response code is 300.
    #[fhir(rename = "multipleChoices")]
    MultipleChoices,
    /// Response code is 301.
    #[fhir(rename = "movedPermanently")]
    MovedPermanently,
    /// Response code is 302.
    Found,
    /// Response code is 303.
    #[fhir(rename = "seeOther")]
    SeeOther,
    /// Response code is 304.
    #[fhir(rename = "notModified")]
    NotModified,
    /// Response code is 305.
    #[fhir(rename = "useProxy")]
    UseProxy,
    /// Response code is 307.
    #[fhir(rename = "temporaryRedirect")]
    TemporaryRedirect,
    /// Response code is 308.
    #[fhir(rename = "permanentRedirect")]
    PermanentRedirect,
    /// Response code is 400.
    #[fhir(rename = "badRequest")]
    BadRequest,
    /// Response code is 401.
    Unauthorized,
    /// Response code is 402.
    #[fhir(rename = "paymentRequired")]
    PaymentRequired,
    /// Response code is 403.
    Forbidden,
    /// Response code is 404.
    #[fhir(rename = "notFound")]
    NotFound,
    /// Response code is 405.
    #[fhir(rename = "methodNotAllowed")]
    MethodNotAllowed,
    /// Response code is 406.
    #[fhir(rename = "notAcceptable")]
    NotAcceptable,
    /// Response code is 407.
    #[fhir(rename = "proxyAuthenticationRequired")]
    ProxyAuthenticationRequired,
    /// Response code is 408.
    #[fhir(rename = "requestTimeout")]
    RequestTimeout,
    /// Response code is 409.
    Conflict,
    /// Response code is 410.
    Gone,
    /// Response code is 411.
    #[fhir(rename = "lengthRequired")]
    LengthRequired,
    /// Response code is 412.
    #[fhir(rename = "preconditionFailed")]
    PreconditionFailed,
    /// Response code is 413.
    #[fhir(rename = "contentTooLarge")]
    ContentTooLarge,
    /// Response code is 414.
    #[fhir(rename = "uriTooLong")]
    UriTooLong,
    /// Response code is 415.
    #[fhir(rename = "unsupportedMediaType")]
    UnsupportedMediaType,
    /// Response code is 416.
    #[fhir(rename = "rangeNotSatisfiable")]
    RangeNotSatisfiable,
    /// Response code is 417.
    #[fhir(rename = "expectationFailed")]
    ExpectationFailed,
    /// Response code is 421.
    #[fhir(rename = "misdirectedRequest")]
    MisdirectedRequest,
    /// Response code is 422.
    #[fhir(rename = "unprocessableContent")]
    UnprocessableContent,
    /// Response code is 426.
    #[fhir(rename = "upgradeRequired")]
    UpgradeRequired,
    /// Response code is 500.
    #[fhir(rename = "internalServerError")]
    InternalServerError,
    /// Response code is 501.
    #[fhir(rename = "notImplemented")]
    NotImplemented,
    /// Response code is 502.
    #[fhir(rename = "badGateway")]
    BadGateway,
    /// Response code is 503.
    #[fhir(rename = "serviceUnavailable")]
    ServiceUnavailable,
    /// Response code is 504.
    #[fhir(rename = "gatewayTimeout")]
    GatewayTimeout,
    /// Response code is 505.
    #[fhir(rename = "httpVersionNotSupported")]
    HttpVersionNotSupported,
}
