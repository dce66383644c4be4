//! Work that can be awaited or waited for. This is all that blocking use adds to the async code.

use std::cell::Cell;
use std::fmt;
use std::pin::{Pin, pin};
use std::sync::{Arc, LazyLock};
use std::task::{Context, Poll, Wake, Waker};
use std::thread::{self, Thread};

use tokio::runtime::{Builder, Handle};

/// Work that has not begun. Await it under Tokio, or [`wait`](Self::wait) for it.
#[must_use = "nothing is sent until this is awaited or waited for"]
pub struct Pending<'a, T>(Pin<Box<dyn Future<Output = T> + Send + 'a>>);

impl<'a, T> Pending<'a, T> {
    pub(crate) fn new(future: impl Future<Output = T> + Send + 'a) -> Self {
        Self(Box::pin(future))
    }

    /// Blocks this thread until the work is done. It needs no runtime, and does not panic inside one.
    ///
    /// # Panics
    /// If the system refuses to start the one thread that serves the connections of all blocking calls.
    pub fn wait(self) -> T {
        block_on(self)
    }
}

impl<T> Future for Pending<'_, T> {
    type Output = T;

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<T> {
        self.0.as_mut().poll(cx)
    }
}

impl<T> fmt::Debug for Pending<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Pending")
    }
}

thread_local! {
    static IS_BLOCKING: Cell<bool> = const { Cell::new(false) };
}

/// Whether the caller is within [`Pending::wait`].
pub(crate) fn is_blocking() -> bool {
    IS_BLOCKING.get()
}

static BACKGROUND: LazyLock<Handle> = LazyLock::new(|| {
    let start = || {
        let runtime = Builder::new_current_thread().enable_all().build()?;
        let handle = runtime.handle().clone();
        let serve = move || runtime.block_on(std::future::pending::<()>());
        let thread = thread::Builder::new().name("fhir-client".to_owned());
        thread.spawn(serve).map(|_| handle)
    };
    start().expect("the system cannot start a thread for blocking calls")
});

struct Unpark(Thread);

impl Wake for Unpark {
    fn wake(self: Arc<Self>) {
        self.0.unpark();
    }
}

/// Holds what [`is_blocking`] gave before.
struct Restore(bool);

impl Drop for Restore {
    fn drop(&mut self) {
        IS_BLOCKING.set(self.0);
    }
}

/// The future runs on this thread, so that callers read their answers in parallel. Only sockets and timers are served elsewhere.
pub(crate) fn block_on<T>(future: impl Future<Output = T>) -> T {
    let mut output = None;
    // Within a task whose budget is spent, Tokio would wait for that task to yield.
    let mut future = pin!(tokio::task::coop::unconstrained(future));
    run(&mut |cx| future.as_mut().poll(cx).map(|value| output = Some(value)));
    output.expect("the future is ready")
}

fn run(poll: &mut dyn FnMut(&mut Context<'_>) -> Poll<()>) {
    let _runtime = BACKGROUND.enter();
    let _restore = Restore(IS_BLOCKING.replace(true));
    let waker = Waker::from(Arc::new(Unpark(thread::current())));
    while poll(&mut Context::from_waker(&waker)).is_pending() {
        // A token provider that blocks in its turn may take this thread's signal, so it never sleeps for good.
        thread::park_timeout(std::time::Duration::from_secs(1));
    }
}
