//! An HTTP server on loopback that answers as a test tells it to. The command's tests use it too.

#![allow(dead_code)]

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

#[derive(Clone, Debug)]
pub struct Request {
    pub method: String,
    /// The path and the query.
    pub target: String,
    pub headers: Vec<(String, String)>,
    pub body: String,
    /// How many came before it.
    pub number: usize,
    pub time: Instant,
}

impl Request {
    pub fn header(&self, name: &str) -> Option<&str> {
        let found = self.headers.iter().find(|(key, _)| key == name);
        found.map(|(_, value)| value.as_str())
    }

    pub fn line(&self) -> String {
        format!("{} {}", self.method, self.target)
    }
}

#[derive(Clone, Default)]
pub struct Reply {
    status: u16,
    headers: String,
    body: Vec<u8>,
    /// The bytes of the body that are sent, if not all.
    sent: Option<usize>,
    /// How long the connection stays open after those.
    linger: Duration,
}

pub fn reply(status: u16, body: impl AsRef<[u8]>) -> Reply {
    let body = body.as_ref().to_vec();
    Reply {
        status,
        body,
        ..Reply::default()
    }
}

/// Closes the connection with no answer.
pub fn hang_up() -> Reply {
    Reply::default()
}

impl Reply {
    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.headers += &format!("{name}: {value}\r\n");
        self
    }

    pub fn cut_after(mut self, bytes: usize) -> Self {
        self.sent = Some(bytes);
        self
    }

    /// Keeps the connection open, and silent, for far longer than any test's time limit.
    pub fn then_stall(mut self) -> Self {
        self.linger = Duration::from_secs(60);
        self
    }
}

pub trait Connection: Read + Write {}

impl<T: Read + Write> Connection for T {}

pub struct Scripted {
    pub base: String,
    requests: Arc<Mutex<Vec<Request>>>,
}

impl Scripted {
    pub fn new(script: impl Fn(&Request) -> Reply + Send + Sync + 'static) -> Self {
        Self::over("http", |stream| Box::new(stream), script)
    }

    /// Gives these replies in turn, and the last to any further request.
    pub fn replying<const N: usize>(replies: [Reply; N]) -> Self {
        Self::new(move |request| replies[request.number.min(N - 1)].clone())
    }

    pub fn over(
        scheme: &str,
        wrap: impl Fn(TcpStream) -> Box<dyn Connection> + Send + Sync + 'static,
        script: impl Fn(&Request) -> Reply + Send + Sync + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let base = format!("{scheme}://{}", listener.local_addr().unwrap());
        let requests = Arc::new(Mutex::new(Vec::new()));
        let shared = Arc::new((wrap, script, Arc::clone(&requests)));
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let shared = Arc::clone(&shared);
                std::thread::spawn(move || answer(shared.0(stream), &shared.1, &shared.2));
            }
        });
        Self { base, requests }
    }

    pub fn requests(&self) -> Vec<Request> {
        self.requests.lock().unwrap().clone()
    }

    pub fn lines(&self) -> Vec<String> {
        self.requests().iter().map(Request::line).collect()
    }
}

fn answer(
    stream: Box<dyn Connection>,
    script: &dyn Fn(&Request) -> Reply,
    log: &Mutex<Vec<Request>>,
) -> Option<()> {
    let mut stream = BufReader::new(stream);
    let head: Vec<String> = stream
        .by_ref()
        .lines()
        .map_while(Result::ok)
        .take_while(|line| !line.is_empty())
        .collect();
    let mut words = head.first()?.split(' ');
    let headers = head[1..].iter().filter_map(|line| line.split_once(": "));
    let mut request = Request {
        method: words.next()?.to_owned(),
        target: words.next()?.to_owned(),
        headers: headers
            .map(|(name, value)| (name.to_lowercase(), value.to_owned()))
            .collect(),
        body: String::new(),
        number: 0,
        time: Instant::now(),
    };
    let length = request
        .header("content-length")
        .map_or(0, |text| text.parse().unwrap());
    stream
        .by_ref()
        .take(length)
        .read_to_string(&mut request.body)
        .ok()?;
    {
        let mut log = log.lock().unwrap();
        request.number = log.len();
        log.push(request.clone());
    }
    let Reply {
        status,
        headers,
        body,
        sent,
        linger,
    } = script(&request);
    if status != 0 {
        let head = format!(
            "HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {}\r\n{headers}\r\n",
            body.len()
        );
        let body = &body[..sent.unwrap_or(body.len())];
        stream
            .get_mut()
            .write_all(&[head.as_bytes(), body].concat())
            .ok()?;
        stream.get_mut().flush().ok()?;
    }
    std::thread::sleep(linger);
    Some(())
}
