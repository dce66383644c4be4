-- A database of format 1, without its search index. Every later release must open it: never edit it.
PRAGMA application_id = 1179142482;
PRAGMA user_version = 1;

CREATE TABLE setting (
    name  TEXT PRIMARY KEY,
    value ANY NOT NULL
) STRICT, WITHOUT ROWID;
INSERT INTO setting VALUES ('fhir_version', '5.0.0');

CREATE TABLE version (
    sequence INTEGER PRIMARY KEY AUTOINCREMENT,
    type     TEXT NOT NULL,
    id       TEXT NOT NULL,
    number   INTEGER NOT NULL, -- meta.versionId, from 1
    updated  INTEGER NOT NULL, -- microseconds since 1970; never falls as sequence rises
    method   TEXT NOT NULL,    -- of the request that made it
    status   INTEGER NOT NULL, -- of the response to that request
    body     TEXT              -- JSON as it is served; NULL for a deletion
) STRICT;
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
) STRICT;
CREATE INDEX export_by_time ON export (started);

INSERT INTO version VALUES (1, 'Patient', 'a', 1, 1700000001000000, 'PUT', 201, '{"resourceType":"Patient","id":"a","meta":{"versionId":"1","lastUpdated":"2023-11-14T22:13:21.000000Z"},"name":[{"family":"Before"}]}');
INSERT INTO version VALUES (2, 'Patient', 'a', 2, 1700000002000000, 'PUT', 200, '{"resourceType":"Patient","id":"a","meta":{"versionId":"2","lastUpdated":"2023-11-14T22:13:22.000000Z"},"name":[{"family":"After"}]}');
INSERT INTO version VALUES (3, 'Observation', 'o', 1, 1700000003000000, 'POST', 201, '{"resourceType":"Observation","id":"o","meta":{"versionId":"1","lastUpdated":"2023-11-14T22:13:23.000000Z"},"status":"final","code":{"text":"Mass"},"subject":{"reference":"Patient/a"},"valueQuantity":{"value":72.50}}');
INSERT INTO version VALUES (4, 'Patient', 'b', 1, 1700000004000000, 'PUT', 201, '{"resourceType":"Patient","id":"b","meta":{"versionId":"1","lastUpdated":"2023-11-14T22:13:24.000000Z"},"active":true}');
INSERT INTO version VALUES (5, 'Patient', 'b', 2, 1700000005000000, 'DELETE', 204, NULL);
