//! Accepts connections up to a limit, and ends them gracefully.

use std::collections::HashMap;
use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use axum::Router;
use hyper::server::conn::http1;
use hyper::service::{Service as _, service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Notify;
use tokio::task::{Id, JoinError, JoinSet};
use tokio::time::{Instant, sleep, timeout};

use super::socket::Socket;
use crate::server::Service;

/// How long a connection must have been idle before a new one may take its place.
const LEAST_IDLE: Duration = Duration::from_millis(500);

struct Connection {
    /// Milliseconds from the server's start to its last answer, or `u64::MAX` while it has a request.
    idle_since: AtomicU64,
    close: Notify,
}

struct Connections {
    started: Instant,
    tasks: JoinSet<()>,
    /// Those that have not been asked to close.
    open: HashMap<Id, Arc<Connection>>,
}

fn millis(since: Instant) -> u64 {
    since.elapsed().as_millis() as u64
}

impl Connections {
    /// `patience` is the time limit of a request. A connection gets as long to send its next headers,
    /// and to take more of an answer.
    fn add(&mut self, stream: TcpStream, router: Router, patience: Duration) {
        let started = self.started;
        let state = Arc::new(Connection {
            idle_since: millis(started).into(),
            close: Notify::new(),
        });
        let (router, own, signalled) = (
            TowerToHyperService::new(router),
            Arc::clone(&state),
            Arc::clone(&state),
        );
        let service = service_fn(move |request| {
            own.idle_since.store(u64::MAX, Ordering::Relaxed);
            let (response, own) = (router.call(request), Arc::clone(&own));
            async move {
                let response = response.await;
                own.idle_since.store(millis(started), Ordering::Relaxed);
                response
            }
        });
        stream.set_nodelay(true).ok();
        let mut http = http1::Builder::new();
        http.timer(TokioTimer::new()).header_read_timeout(patience);
        let connection =
            http.serve_connection(TokioIo::new(Socket::new(stream, patience)), service);
        let task = self.tasks.spawn(async move {
            let mut connection = pin!(connection);
            tokio::select! {
                _ = &mut connection => return,
                () = signalled.close.notified() => connection.as_mut().graceful_shutdown(),
            }
            connection.await.ok();
        });
        self.open.insert(task.id(), state);
    }

    fn remove(&mut self, ended: Result<(Id, ()), JoinError>) {
        self.open
            .remove(&ended.map_or_else(|error| error.id(), |(id, ())| id));
    }

    /// Asks the connection that has been idle longest to close, which it does once it has sent its answer.
    fn make_room(&mut self) {
        let each = self
            .open
            .iter()
            .map(|(id, state)| (state.idle_since.load(Ordering::Relaxed), *id));
        if let Some((since, id)) = each.min_by_key(|(since, _)| *since)
            && millis(self.started).saturating_sub(since) >= LEAST_IDLE.as_millis() as u64
            && let Some(state) = self.open.remove(&id)
        {
            state.close.notify_one();
        }
    }
}

pub(crate) async fn listen(
    listener: TcpListener,
    router: Router,
    service: &Service,
    shutdown: impl Future<Output = ()>,
) {
    let (patience, most) = (
        service.options.request_timeout,
        service.options.max_connections,
    );
    let mut all = Connections {
        started: Instant::now(),
        tasks: JoinSet::new(),
        open: HashMap::new(),
    };
    let (mut shutdown, mut next) = (pin!(shutdown), None);
    loop {
        match next.take_if(|_| all.tasks.len() < most) {
            Some(stream) => all.add(stream, router.clone(), patience),
            None if next.is_some() => all.make_room(),
            None => {}
        }
        service
            .metrics
            .connections
            .store(all.tasks.len(), Ordering::Relaxed);
        tokio::select! {
            () = &mut shutdown => break,
            Some(ended) = all.tasks.join_next_with_id() => all.remove(ended),
            () = sleep(Duration::from_millis(50)), if next.is_some() => {}
            accepted = listener.accept(), if next.is_none() => match accepted {
                Ok((stream, _)) => next = Some(stream),
                Err(error) => {
                    // Most often the process is out of file descriptors, which takes time to pass.
                    log::warn!("cannot accept a connection: {error}");
                    all.make_room();
                    sleep(Duration::from_millis(100)).await;
                }
            },
        }
    }
    drop((listener, next));
    all.open.values().for_each(|state| state.close.notify_one());
    let ended = async { while all.tasks.join_next().await.is_some() {} };
    if timeout(patience + Duration::from_secs(1), ended)
        .await
        .is_err()
    {
        log::warn!("closing connections that did not finish");
    }
    all.tasks.shutdown().await;
}
