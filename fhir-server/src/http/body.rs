//! A request's body, within the limits of size and time.

use std::time::Instant as Deadline;

use axum::body::{Body, HttpBody};
use axum::http::header::EXPECT;
use axum::http::{HeaderMap, StatusCode};
use http_body_util::{BodyExt, Limited};
use tokio::time::timeout_at;

use crate::failure::{Failure, Result};
use crate::memory::Share;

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

    /// Memory is reserved as the bytes arrive, so a body that is only announced holds none.
    pub async fn receive(&mut self, limit: usize, memory: &Share) -> Result<Vec<u8>> {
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
        let mut bytes = Vec::new();
        while !self.is_read {
            match timeout_at(self.deadline.into(), self.body.frame()).await {
                Ok(None) => self.is_read = true,
                Ok(Some(Ok(frame))) => {
                    self.is_held_back = false;
                    let data = frame.data_ref().map_or(&[][..], |data| data);
                    if bytes.len() + data.len() > limit {
                        return Err(too_large());
                    }
                    memory.add(data.len())?;
                    bytes.extend_from_slice(data);
                }
                Ok(Some(Err(_))) => return Err(Failure::invalid("The body ended early")),
                Err(_) => {
                    let message = "The body did not arrive in time";
                    return Err(Failure::new(
                        StatusCode::REQUEST_TIMEOUT,
                        "timeout",
                        message,
                    ));
                }
            }
        }
        Ok(bytes)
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
