//! The names of SQL on FHIR that both the derive and the runner of views need.

/// The variable that holds the position of the current item of a `forEach`. The host gives its value.
pub const ROW_INDEX: &str = "rowIndex";

/// Whether a view, a column or a constant may have this name, which any database can take.
pub fn is_sql_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}
