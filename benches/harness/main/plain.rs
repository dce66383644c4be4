//! A worker on the bare system allocator.

fn main() -> harness::Served {
    worker::serve()
}
