//! A worker whose allocations are counted, for the request `heap`.

#[global_allocator]
static ALLOCATOR: &harness::StatsAlloc<std::alloc::System> = &harness::INSTRUMENTED_SYSTEM;

fn main() -> harness::Served {
    worker::serve()
}
