//! The shapes of a profile's field: `T`, `Option<T>` and `Vec<T>`, each with a `Box` or without.

/// A field that holds values of `T`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a profile",
    note = "a field is `T`, `Option<T>` or `Vec<T>`, and `T` may be in a `Box`"
)]
pub trait Holder<T>: Sized {
    const REPEATS: bool = false;
    /// `None` if the field cannot hold this many values.
    fn of(values: Vec<T>) -> Option<Self>;
    fn each(&self, visit: &mut dyn FnMut(&T));
}

macro_rules! holders {
    ($item:ty, $wrap:expr) => {
        impl<T> Holder<T> for $item {
            fn of(mut values: Vec<T>) -> Option<Self> {
                values.pop().filter(|_| values.is_empty()).map($wrap)
            }

            fn each(&self, visit: &mut dyn FnMut(&T)) {
                visit(self);
            }
        }

        impl<T> Holder<T> for Option<$item> {
            fn of(mut values: Vec<T>) -> Option<Self> {
                (values.len() <= 1).then(|| values.pop().map($wrap))
            }

            fn each(&self, visit: &mut dyn FnMut(&T)) {
                if let Some(value) = self {
                    visit(value);
                }
            }
        }

        impl<T> Holder<T> for Vec<$item> {
            const REPEATS: bool = true;

            fn of(values: Vec<T>) -> Option<Self> {
                Some(values.into_iter().map($wrap).collect())
            }

            fn each(&self, visit: &mut dyn FnMut(&T)) {
                for value in self {
                    visit(value);
                }
            }
        }
    };
}

holders!(T, std::convert::identity);
holders!(Box<T>, Box::new);
