//! Room in a table for what the layers above work out from it.

use std::any::Any;
use std::sync::OnceLock;

/// Holds at most one value of each Rust type, in a list that only grows.
pub(super) struct Caches(OnceLock<(Box<dyn Any + Send + Sync>, Box<Caches>)>);

impl Caches {
    pub const fn new() -> Self {
        Self(OnceLock::new())
    }

    /// The value of the type `T`, which `build` makes on first use. `build` must not use the same caches.
    #[inline]
    pub fn get<T: Any + Send + Sync>(&self, build: impl Fn() -> T) -> &T {
        let mut caches = self;
        loop {
            let (value, next) = caches
                .0
                .get_or_init(|| (Box::new(build()), Box::new(Self::new())));
            match value.downcast_ref() {
                Some(value) => return value,
                None => caches = next,
            }
        }
    }
}
