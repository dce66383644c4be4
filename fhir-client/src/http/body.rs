//! An answer, and its body as that arrives.

use std::io::Write;
use std::time::{Duration, SystemTime};

use bytes::Bytes;
use flate2::write::MultiGzDecoder;
use reqwest::Url;
use reqwest::header::HeaderMap;

use super::{broken, origins};
use crate::{Error, ErrorKind, Result};

/// Gzip unpacks to about a thousand times its size at most, so this much at a time bounds the memory.
const GZIP_STEP: usize = 4 << 10;

pub(crate) struct Reply {
    /// Where it came from, after any redirects.
    pub url: Url,
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
    /// The body of a file, which has not been read.
    pub stream: Option<Body>,
}

impl Reply {
    pub(super) fn start(url: Url, mut response: reqwest::Response) -> (Self, Body) {
        let reply = Self {
            url,
            status: response.status().as_u16(),
            headers: std::mem::take(response.headers_mut()),
            body: Vec::new(),
            stream: None,
        };
        let encoding = reply
            .header("content-encoding")
            .map(str::to_ascii_lowercase);
        let body = Body {
            response,
            is_gzipped: matches!(encoding.as_deref(), Some("gzip" | "x-gzip")),
            gzip: None,
            packed: Bytes::new(),
        };
        (reply, body)
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        Some(self.headers.get(name)?.to_str().ok()?.trim())
    }

    /// Without a byte-order mark.
    pub fn text(&self) -> Result<&str> {
        let text = std::str::from_utf8(&self.body);
        let text = text.map_err(|_| Error::unreadable("the answer is not in UTF-8"))?;
        Ok(text.trim_start_matches('\u{feff}'))
    }

    /// A URL in the answer, which may be relative.
    pub fn link(&self, text: &str) -> Result<Url> {
        let url = self.url.join(text).ok().filter(origins::is_plain);
        url.ok_or_else(|| {
            Error::unreadable("the answer has a link that is no plain http or https URL")
        })
    }

    /// The header has a number of seconds, or a date. A date is measured by the server's own clock if it gives that.
    pub fn retry_after(&self) -> Option<Duration> {
        let text = self.header("retry-after")?;
        if let Ok(seconds) = text.parse() {
            return Some(Duration::from_secs(seconds));
        }
        let date = |text| httpdate::parse_http_date(text).ok();
        let now = self.header("date").and_then(date);
        let left = date(text)?.duration_since(now.unwrap_or_else(SystemTime::now));
        Some(left.unwrap_or_default())
    }

    pub fn is_web_page(&self) -> bool {
        let body = self.body.trim_ascii_start();
        let starts = |with: &[u8]| {
            body.get(..with.len())
                .is_some_and(|it| it.eq_ignore_ascii_case(with))
        };
        let is_declared = self
            .header("content-type")
            .is_some_and(|it| it.starts_with("text/html"));
        starts(b"<!doctype html")
            || starts(b"<html")
            || (is_declared && !body.is_empty() && !starts(b"{"))
    }
}

pub(crate) struct Body {
    response: reqwest::Response,
    is_gzipped: bool,
    /// Made for the first byte, since an empty body is not gzip whatever the header says.
    gzip: Option<MultiGzDecoder<Vec<u8>>>,
    packed: Bytes,
}

impl Body {
    /// The next part, unpacked. It may be empty.
    pub async fn next(&mut self) -> Result<Option<Vec<u8>>> {
        let damaged = |_| {
            Error::new(
                ErrorKind::Interrupted,
                "the answer's gzip data is damaged or cut off",
            )
        };
        if self.packed.is_empty() {
            match self.response.chunk().await.map_err(broken)? {
                Some(chunk) if self.is_gzipped => self.packed = chunk,
                Some(chunk) => return Ok(Some(chunk.into())),
                None => {
                    return self
                        .gzip
                        .take()
                        .map(MultiGzDecoder::finish)
                        .transpose()
                        .map_err(damaged);
                }
            }
        }
        let step = self.packed.split_to(self.packed.len().min(GZIP_STEP));
        let gzip = self
            .gzip
            .get_or_insert_with(|| MultiGzDecoder::new(Vec::new()));
        gzip.write_all(&step).map_err(damaged)?;
        Ok(Some(std::mem::take(gzip.get_mut())))
    }

    pub(super) async fn whole(&mut self, most: usize) -> Result<Vec<u8>> {
        let mut whole = Vec::new();
        while let Some(part) = self.next().await? {
            if whole.len() + part.len() > most {
                let message = format!(
                    "the answer has more than {most} bytes: ask for less, or raise `max_response_bytes`"
                );
                return Err(Error::new(ErrorKind::TooLarge, message));
            }
            whole.extend_from_slice(&part);
        }
        Ok(whole)
    }
}
