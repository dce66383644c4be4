//! One file of an export, as bytes or as resources.

use std::fmt;
use std::io::Write;
use std::sync::Arc;

use fhir_core::FhirResource;
use fhir_core::stream::Piece;
use fhir_core::unstable::Mode;
use fhir_core::unstable::json::Json;
use fhir_core::unstable::split::Position;
use reqwest::{Method, Url};

use crate::http::{Access, Body, Request, Transport, timed_out};
use crate::reading::{Reading, Wanted};
use crate::results::{Held, Item, Source};
use crate::{Error, ErrorKind, Pending, Result, Results};

const ACTION: &str = "download a file of the export";

/// A file that a [`Manifest`](super::Manifest) lists.
///
/// It is fetched with the token only if the manifest asks for that, and then only from an allowed origin.
#[derive(Clone)]
pub struct File {
    transport: Arc<Transport>,
    url: Url,
    resource_type: Option<String>,
    count: Option<u64>,
    needs_token: bool,
}

impl File {
    pub(super) fn new(
        transport: &Arc<Transport>,
        url: Url,
        item: &Json,
        needs_token: Option<bool>,
    ) -> Self {
        Self {
            transport: Arc::clone(transport),
            resource_type: item.text("type").map(str::to_owned),
            count: item
                .get("count")
                .and_then(|count| count.scalar()?.parse().ok()),
            needs_token: needs_token.unwrap_or_else(|| transport.origins.is_trusted(&url)),
            url,
        }
    }

    /// Its URL, which may be all that is needed to read it. Keep it private.
    pub fn url(&self) -> &str {
        self.url.as_str()
    }

    /// The type of its resources, as the server wrote that. It is not safe to use as the name of a file.
    pub fn resource_type(&self) -> Option<&str> {
        self.resource_type.as_deref()
    }

    /// The number of its resources, if the server gives it.
    pub fn count(&self) -> Option<u64> {
        self.count
    }

    /// Its bytes, exactly as the server wrote them.
    pub fn download(&self) -> Download {
        Download {
            file: self.clone(),
            state: State::Unsent,
            lines: 0,
            last: None,
            is_within_line: false,
        }
    }

    /// Its resources, one at a time. `T` may be the release's `Resource`.
    pub fn resources<T: FhirResource + 'static>(&self) -> Results<T> {
        let lines = Lines {
            download: self.download(),
            buffer: Vec::new(),
            start: 0,
            searched: 0,
            position: Position::START,
        };
        let convert = |held: Held, reading: &mut Reading| match held {
            Held::Line(piece) => {
                let read = piece
                    .text()
                    .map_err(Error::flawed)
                    .and_then(|text| reading.text(text, &Wanted::default()));
                reading.dropped = piece.locate(std::mem::take(&mut reading.dropped));
                read.map_err(|error| on_line(error, &piece))
            }
            entry => crate::searching::plain(entry, reading),
        };
        Results::new(
            ACTION.to_owned(),
            Box::new(lines),
            &self.transport.limits,
            Box::new(convert),
        )
    }
}

fn on_line(error: Error, piece: &Piece) -> Error {
    error.with(|details| {
        details
            .message
            .insert_str(0, &format!("line {}: ", piece.line()));
        details.report = details.report.take().map(|report| piece.locate(report));
    })
}

impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("File")
            .field("resource_type", &self.resource_type)
            .field("count", &self.count)
            .finish_non_exhaustive()
    }
}

/// The bytes of a [`File`], as they arrive. They are the whole file only if they end with no error.
///
/// It is an error if they are not NDJSON, stop within a resource, or are fewer lines than the manifest counts.
#[must_use = "nothing is sent until a part is asked for"]
pub struct Download {
    file: File,
    state: State,
    /// The lines so far that are not blank.
    lines: u64,
    /// The last byte that is not blank.
    last: Option<u8>,
    is_within_line: bool,
}

enum State {
    Unsent,
    Open(Box<Body>),
    Ended,
}

impl Download {
    /// The next part, or `None` after the last and after an error.
    pub fn chunk(&mut self) -> Pending<'_, Result<Option<Vec<u8>>>> {
        Pending::new(async move {
            let part = self.receive().await;
            if !matches!(part, Ok(Some(_))) {
                self.state = State::Ended;
            }
            part.map_err(|error| error.during(ACTION))
        })
    }

    /// Writes all of it, and gives the number of resources. The writer blocks the task that awaits this.
    pub fn write_to<'a>(mut self, writer: &'a mut (dyn Write + Send)) -> Pending<'a, Result<u64>> {
        let failed = |cause: std::io::Error| {
            let error = Error::new(
                ErrorKind::Io,
                format!("it cannot be written: {}", cause.kind()),
            );
            error
                .during(ACTION)
                .with(|details| details.cause = Some(cause.into()))
        };
        Pending::new(async move {
            while let Some(part) = self.chunk().await? {
                writer.write_all(&part).map_err(failed)?;
            }
            writer.flush().map_err(failed).map(|()| self.lines)
        })
    }

    async fn receive(&mut self) -> Result<Option<Vec<u8>>> {
        let transport = &self.file.transport;
        if matches!(self.state, State::Unsent) {
            let request = Request::new(ACTION.to_owned(), Method::GET, self.file.url.clone());
            let has_token =
                transport.tokens.is_some() || transport.headers.contains_key("authorization");
            let token = self.file.needs_token && has_token;
            let request = request
                .with("accept", "application/fhir+ndjson")
                .access(Access::File { token });
            let reply = transport.send(&request).await?;
            let body = reply
                .stream
                .filter(|_| matches!(reply.status, 200 | 203 | 204));
            let body = body.ok_or_else(|| {
                Error::mismatch(format!(
                    "the answer is a {}, and not the whole file",
                    reply.status
                ))
            })?;
            self.state = State::Open(Box::new(body));
        }
        let State::Open(body) = &mut self.state else {
            return Ok(None);
        };
        let part = tokio::time::timeout(transport.timeout, body.next()).await;
        let part = part.map_err(|_| timed_out(transport.timeout))??;
        match &part {
            Some(part) => self.count(part)?,
            None => self.check_end()?,
        }
        Ok(part)
    }

    fn count(&mut self, part: &[u8]) -> Result<()> {
        for (index, line) in part.split(|&byte| byte == b'\n').enumerate() {
            self.is_within_line &= index == 0;
            let mut line = line.trim_ascii();
            while let (None, [0xEF | 0xBB | 0xBF, rest @ ..]) = (self.last, line) {
                line = rest;
            }
            let (Some(&first), Some(&last)) = (line.first(), line.last()) else {
                continue;
            };
            if self.last.is_none() && first != b'{' {
                return Err(Error::unreadable("the file is not NDJSON"));
            }
            self.lines += u64::from(!std::mem::replace(&mut self.is_within_line, true));
            self.last = Some(last);
        }
        Ok(())
    }

    fn check_end(&self) -> Result<()> {
        let cut = |message: String| Err(Error::new(ErrorKind::Interrupted, message));
        match (self.last, self.file.count) {
            (Some(last), _) if last != b'}' => cut("the file ends within a resource".to_owned()),
            (_, Some(count)) if self.lines < count => cut(format!(
                "the file has {} of its {count} resources",
                self.lines
            )),
            _ => Ok(()),
        }
    }
}

impl fmt::Debug for Download {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Download").field(&self.file).finish()
    }
}

/// Gathers each line. The core's splitter pulls from a reader that blocks, so it cannot serve here.
struct Lines {
    download: Download,
    buffer: Vec<u8>,
    /// Where the next line starts in `buffer`, and how far that is known to have no line end.
    start: usize,
    searched: usize,
    position: Position,
}

impl Lines {
    async fn line(&mut self) -> Result<Option<Piece>> {
        loop {
            let end = match self.buffer[self.searched..]
                .iter()
                .position(|&byte| byte == b'\n')
            {
                Some(at) => self.searched + at + 1,
                None if self.fill().await? => continue,
                None if self.buffer.is_empty() => return Ok(None),
                None => self.buffer.len(),
            };
            let line = &self.buffer[self.start..end];
            let text = line.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(line);
            let piece = Piece::new(text.to_vec(), self.position);
            self.position.line += 1;
            self.position.offset += line.len() as u64;
            (self.start, self.searched) = (end, end);
            if !piece.as_bytes().is_empty() {
                return Ok(Some(piece));
            }
        }
    }

    /// `false` at the end of the file.
    async fn fill(&mut self) -> Result<bool> {
        self.buffer.drain(..std::mem::take(&mut self.start));
        self.searched = self.buffer.len();
        let most = self.download.file.transport.max_response_bytes;
        if self.buffer.len() > most {
            let message = format!("a line has more than {most} bytes: raise `max_response_bytes`");
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        let part = self.download.chunk().await?;
        Ok(part.map(|part| self.buffer.extend(part)).is_some())
    }
}

impl Source for Lines {
    fn next(&mut self, _: Mode) -> Pending<'_, Option<Result<Item>>> {
        Pending::new(async move {
            let line = self.line().await;
            if line.is_err() {
                (self.buffer, self.start, self.searched) = (Vec::new(), 0, 0);
                self.download.state = State::Ended;
            }
            Some(
                line.transpose()?
                    .map(|piece| Item::Result(Held::Line(piece))),
            )
        })
    }
}
