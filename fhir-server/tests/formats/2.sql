-- A database of format 2, without its search index. Every later release must open it: never edit it.
PRAGMA application_id = 1179142482;
PRAGMA user_version = 2;

CREATE TABLE setting (
    name  TEXT PRIMARY KEY,
    value ANY NOT NULL
) STRICT, WITHOUT ROWID;
CREATE TABLE version (
    sequence INTEGER PRIMARY KEY AUTOINCREMENT,
    type     TEXT NOT NULL,
    id       TEXT NOT NULL,
    number   INTEGER NOT NULL, -- meta.versionId, from 1
    updated  INTEGER NOT NULL, -- microseconds since 1970; never falls as sequence rises
    method   TEXT NOT NULL,    -- of the request that made it
    status   INTEGER NOT NULL, -- of the response to that request
    body     TEXT              -- JSON as it is served; NULL for a deletion
, packed BLOB) STRICT;
CREATE UNIQUE INDEX version_by_id ON version (type, id, number);
CREATE INDEX version_by_type ON version (type, sequence);
CREATE INDEX version_by_time ON version (updated);
CREATE TABLE export (
    id       TEXT PRIMARY KEY,
    started  INTEGER NOT NULL, -- microseconds since 1970
    snapshot INTEGER NOT NULL, -- the last sequence that it covers
    since    INTEGER,          -- the earliest time that it covers
    types    TEXT,             -- separated by commas; NULL for all
    request  TEXT NOT NULL
, until INTEGER, patients TEXT, filters TEXT, omissions TEXT) STRICT;
CREATE INDEX export_by_time ON export (started);

INSERT INTO setting VALUES ('fhir_version', '5.0.0');
INSERT INTO version VALUES (1, 'Patient', 'a', 1, 1798610518932330, 'PUT', 201, NULL, X'840000000F69030D1161A6080F7F0113FF0C32362D31322D33305430363A30313A35382E3933323333305A227D570301904166746572227D5D7D');
INSERT INTO version VALUES (2, 'Observation', 'o', 1, 1798610518946565, 'PUT', 201, NULL, X'090100000D69030F820100116FAA080F830113FF0932362D31322D33305430363A30313A35382E3934363536359B010B035B01414D61737328000F5D010B3F61227D0901075F37322E353004011A60226B67227D7D');
