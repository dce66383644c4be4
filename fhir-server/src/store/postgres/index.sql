-- The rows are those of SQLite's index. Text is stored as bytes, since it may hold a NUL and must not
-- be ordered by a locale. Systems, types and units are in each row, so that writers share no table of names.
-- See `dialect.rs` for the spellings of the indexed columns.

CREATE TABLE search_version (
    sequence   bigint PRIMARY KEY,
    superseded bigint,  -- the sequence of the next version
    is_named   integer, -- not NULL once it is past its retention, and kept for a reference
    type       bytea NOT NULL
);
CREATE INDEX search_version_by_type ON search_version (type, (sequence + 0));
CREATE INDEX search_version_superseded ON search_version (superseded) WHERE superseded IS NOT NULL AND is_named IS NULL;

CREATE TABLE search_term (
    sequence bigint NOT NULL,
    key      integer NOT NULL,
    part     integer NOT NULL,
    value    bytea NOT NULL,
    system   bytea NOT NULL,
    exact    bytea,
    version  bytea
);
CREATE INDEX search_term_by_version ON search_term ((sequence + 0), (key + 0));
CREATE INDEX search_term_by_value ON search_term (key, substr(value, 1, 256), sequence);

CREATE TABLE search_range (
    sequence    bigint NOT NULL,
    key         integer NOT NULL,
    part        integer NOT NULL,
    low         bytea NOT NULL,
    high        bytea, -- NULL if it is the same as low
    unit_system bytea, -- these three are NULL if it has no unit
    unit_code   bytea,
    unit_text   bytea
);
CREATE INDEX search_range_by_version ON search_range ((sequence + 0), (key + 0));
CREATE INDEX search_range_by_low ON search_range (key, substr(low, 1, 256));
CREATE INDEX search_range_by_unit ON search_range (sha256(unit_system), sha256(unit_code)) WHERE unit_system IS NOT NULL;

-- What `_content` and `_text` look through.
CREATE TABLE search_words (
    sequence  bigint PRIMARY KEY,
    content   bytea NOT NULL,
    narrative bytea NOT NULL
);
