//! A request's body, within the limits of size and time.

use std::time::Instant as Deadline;

use axum::body::{Body, Bytes, HttpBody};
use axum::http::header::EXPECT;
use axum::http::{HeaderMap, StatusCode};
use http_body_util::{BodyExt, LengthLimitError, Limited};
use tokio::time::timeout_at;

use crate::failure::{Failure, Result};

/// The most of a refused body that is read in order to keep the connection.
const DISCARDED_BYTES: usize = 128 << 20;

pub(super) struct Incoming {
    body: Body,
    deadline: Deadline,
    /// The client sends the body only once it is asked for.
    is_held_back: bool,
    is_read: bool,
}

impl Incoming {
    pub fn new(headers: &HeaderMap, body: Body, deadline: Deadline) -> Self {
        Self {
            is_held_back: headers.contains_key(EXPECT),
            is_read: body.is_end_stream(),
            body,
            deadline,
        }
    }

    pub async fn receive(&mut self, limit: usize) -> Result<Bytes> {
        let too_large = || {
            Failure::new(
                StatusCode::PAYLOAD_TOO_LARGE,
                "too-long",
                format!("A body may have {limit} bytes"),
            )
        };
        if self.body.size_hint().lower() > limit as u64 {
            return Err(too_large());
        }
        match timeout_at(
            self.deadline.into(),
            Limited::new(&mut self.body, limit).collect(),
        )
        .await
        {
            Ok(Ok(collected)) => {
                self.is_read = true;
                Ok(collected.to_bytes())
            }
            Ok(Err(error)) if error.is::<LengthLimitError>() => Err(too_large()),
            Ok(Err(_)) => Err(Failure::invalid("The body ended early")),
            Err(_) => Err(Failure::new(
                StatusCode::REQUEST_TIMEOUT,
                "timeout",
                "The body did not arrive in time",
            )),
        }
    }

    /// Discards what is left, and says whether the connection can be used again. A client that is
    /// still sending would otherwise see a broken connection, and not why it was refused.
    pub async fn finish(self) -> bool {
        if self.is_read
            || self.is_held_back
            || self.body.size_hint().lower() > DISCARDED_BYTES as u64
        {
            return self.is_read;
        }
        let mut rest = Limited::new(self.body, DISCARDED_BYTES);
        loop {
            match timeout_at(self.deadline.into(), rest.frame()).await {
                Ok(Some(Ok(_))) => {}
                end => return matches!(end, Ok(None)),
            }
        }
    }
}
