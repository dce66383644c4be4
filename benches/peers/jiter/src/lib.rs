//! The limit for reading: jiter checks the text's syntax and builds nothing.
#![forbid(unsafe_code)]

/// Answers the driver's requests.
pub fn serve() -> harness::Served {
    harness::Worker::new(|text| {
        let mut parser = jiter::Jiter::new(text.as_bytes());
        parser.next_skip().and_then(|()| parser.finish()).ok()
    })
    .serve()
}
