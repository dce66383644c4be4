//! serde's traits for the primitives.

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::{deserialize_code, serialize_node};
use crate::model::{self, CodeBinding, Release, Value};

macro_rules! serde {
    ($($name:ident $(<$codes:ident>)?)*) => {$(
        /// The value alone. A primitive with an id or extensions can be written only within an element.
        impl<R: Release $(, $codes: CodeBinding)?> Serialize for model::$name<R $(, $codes)?> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serialize_node(self.node(), serializer)
            }
        }

        impl<'de, R: Release $(, $codes: CodeBinding)?> Deserialize<'de> for model::$name<R $(, $codes)?> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserialize_code(deserializer)
            }
        }
    )*};
}

serde! {
    Base64Binary Boolean Canonical Code<E> Date DateTime Decimal FhirString Id Instant Integer Integer64
    Markdown Oid PositiveInt Time UnsignedInt Uri Url Uuid Xhtml
}
