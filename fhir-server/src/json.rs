//! Writes the JSON that goes around resources, which are spliced in as the text that was stored.

/// A JSON object under construction. Keys are the server's own and need no escapes.
#[must_use]
pub(crate) struct Object(String);

impl Object {
    pub fn new() -> Self {
        Self(String::from("{"))
    }

    pub fn resource(resource_type: &str) -> Self {
        Self::new().text("resourceType", resource_type)
    }

    /// Adds a member whose value is already JSON.
    pub fn raw(mut self, key: &str, json: &str) -> Self {
        if self.0.len() > 1 {
            self.0.push(',');
        }
        self.0.extend(["\"", key, "\":", json]);
        self
    }

    pub fn text(self, key: &str, value: &str) -> Self {
        self.raw(key, &quote(value))
    }

    pub fn optional_text(self, key: &str, value: Option<impl AsRef<str>>) -> Self {
        match value {
            Some(value) => self.text(key, value.as_ref()),
            None => self,
        }
    }

    pub fn optional_raw(self, key: &str, json: Option<impl AsRef<str>>) -> Self {
        match json {
            Some(json) => self.raw(key, json.as_ref()),
            None => self,
        }
    }

    pub fn object(self, key: &str, value: Object) -> Self {
        self.raw(key, &value.finish())
    }

    /// Adds an array of JSON values, unless it is empty: FHIR has no empty arrays.
    pub fn list(self, key: &str, items: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut items = items.into_iter();
        let Some(first) = items.next() else {
            return self;
        };
        let mut object = self.raw(key, "[");
        object.0.push_str(first.as_ref());
        for item in items {
            object.0.extend([",", item.as_ref()]);
        }
        object.0.push(']');
        object
    }

    pub fn finish(mut self) -> String {
        self.0.push('}');
        self.0
    }
}

pub(crate) fn quote(text: &str) -> String {
    let mut json = Vec::with_capacity(text.len() + 2);
    fhir_core::unstable::json::write_string(&mut json, text);
    String::from_utf8(json).unwrap_or_default()
}
