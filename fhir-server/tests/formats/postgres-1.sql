-- A PostgreSQL database of format 1, without its search index, as pg_dump wrote it. Every later release must open it: never edit it.

SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;

CREATE SCHEMA fhir;

CREATE FUNCTION fhir.begin_turn(size bigint, OUT start bigint, OUT moment bigint) RETURNS record
    LANGUAGE plpgsql
    AS $$
DECLARE
    blocks bigint[];
BEGIN
    SELECT * INTO start, moment, blocks FROM reserve(size);
    INSERT INTO turn VALUES (start, start + size - 1, moment, blocks);
END $$;

CREATE FUNCTION fhir.block(first bigint, size bigint) RETURNS bigint
    LANGUAGE sql IMMUTABLE
    AS $$SELECT (1::bigint << 62) | (first << 19) | size$$;

CREATE FUNCTION fhir.block_first(block bigint) RETURNS bigint
    LANGUAGE sql IMMUTABLE
    AS $$SELECT (block - (1::bigint << 62)) >> 19$$;

CREATE FUNCTION fhir.block_last(block bigint) RETURNS bigint
    LANGUAGE sql IMMUTABLE
    AS $$SELECT ((block - (1::bigint << 62)) >> 19) + (block & 524287) - 1$$;

CREATE FUNCTION fhir.reserve(size bigint, OUT start bigint, OUT moment bigint, OUT blocks bigint[]) RETURNS record
    LANGUAGE plpgsql
    AS $$
DECLARE
    newest turn;
BEGIN
    -- The counters can be behind the tables after logical replication, which does not copy them.
    SELECT * INTO newest FROM turn ORDER BY first DESC LIMIT 1;
    PERFORM pg_advisory_lock(1179142482, 0);
    SELECT greatest(last_value, newest.last) + 1 INTO start FROM last_sequence;
    SELECT setval('last_time', greatest(last_value + 1, newest.time + 1, (extract(epoch FROM clock_timestamp()) * 1000000)::bigint))
        INTO moment FROM last_time;
    IF size > 0 THEN
        PERFORM setval('last_sequence', start + size - 1), pg_advisory_xact_lock(block(start, size));
    END IF;
    PERFORM pg_advisory_unlock(1179142482, 0);
    blocks := ARRAY(
        SELECT held FROM (
            SELECT (classid::bigint << 32) | objid::bigint AS held FROM pg_locks
            WHERE locktype = 'advisory' AND objsubid = 1 AND mode = 'ExclusiveLock' AND granted
            AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
        ) locks WHERE held > block(1, 0) AND held < block(start, 0) ORDER BY held);
END $$;

CREATE TABLE fhir.export (
    id text NOT NULL COLLATE pg_catalog."C",
    started bigint NOT NULL,
    snapshot bigint NOT NULL,
    since bigint,
    until bigint,
    types text,
    patients text,
    filters text,
    omissions text,
    request text NOT NULL
);

CREATE SEQUENCE fhir.last_sequence
    START WITH 0
    INCREMENT BY 1
    MINVALUE 0
    NO MAXVALUE
    CACHE 1;

CREATE SEQUENCE fhir.last_time
    START WITH 0
    INCREMENT BY 1
    MINVALUE 0
    NO MAXVALUE
    CACHE 1;

CREATE TABLE fhir.query (
    id text NOT NULL COLLATE pg_catalog."C",
    used timestamp with time zone NOT NULL,
    size integer NOT NULL,
    text text NOT NULL
);

CREATE TABLE fhir.setting (
    name text NOT NULL COLLATE pg_catalog."C",
    value text NOT NULL
);

CREATE TABLE fhir.turn (
    first bigint NOT NULL,
    last bigint NOT NULL,
    "time" bigint NOT NULL,
    open bigint[] NOT NULL
);

CREATE TABLE fhir.version (
    sequence bigint NOT NULL,
    type text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    number bigint NOT NULL,
    updated bigint NOT NULL,
    method text NOT NULL,
    status integer NOT NULL,
    packed bytea
);
ALTER TABLE ONLY fhir.version ALTER COLUMN packed SET STORAGE EXTERNAL;

INSERT INTO fhir.setting VALUES ('format', '1');
INSERT INTO fhir.setting VALUES ('fhir_version', '5.0.0');

INSERT INTO fhir.turn VALUES (0, 5, 1700000005000000, '{}');

INSERT INTO fhir.version VALUES (1, 'Patient', 'a', 1, 1700000001000000, 'PUT', 201, '\x850000000f69030d1161a6080f7f0113f10432332d31312d31345432323a31333a32312e3001003f5a227d570301a04265666f7265227d5d7d');
INSERT INTO fhir.version VALUES (2, 'Patient', 'a', 2, 1700000002000000, 'PUT', 200, '\x840000000f69030d1161a6080e7f011f327f0100f10432332d31312d31345432323a31333a32322e3001003f5a227d570301904166746572227d5d7d');
INSERT INTO fhir.version VALUES (3, 'Observation', 'o', 1, 1700000003000000, 'POST', 201, '\xd80000000d69030f820100116faa080f830113f10432332d31312d31345432323a31333a32332e3001000f9b010b035b01414d61737328000f5d010b3f61227d0901077037322e35307d7d');
INSERT INTO fhir.version VALUES (4, 'Patient', 'b', 1, 1700000004000000, 'PUT', 201, '\x760000000f69030d1162a6080f7f0113f10432332d31312d31345432323a31333a32342e300100355a227d6503603a747275657d');
INSERT INTO fhir.version VALUES (5, 'Patient', 'b', 2, 1700000005000000, 'DELETE', 204, NULL);

SELECT pg_catalog.setval('fhir.last_sequence', 0, false);

SELECT pg_catalog.setval('fhir.last_time', 0, false);

ALTER TABLE ONLY fhir.export
    ADD CONSTRAINT export_pkey PRIMARY KEY (id);

ALTER TABLE ONLY fhir.query
    ADD CONSTRAINT query_pkey PRIMARY KEY (id);

ALTER TABLE ONLY fhir.setting
    ADD CONSTRAINT setting_pkey PRIMARY KEY (name);

ALTER TABLE ONLY fhir.turn
    ADD CONSTRAINT turn_pkey PRIMARY KEY (first);

ALTER TABLE ONLY fhir.version
    ADD CONSTRAINT version_pkey PRIMARY KEY (sequence);

CREATE INDEX export_by_time ON fhir.export USING btree (started);

CREATE UNIQUE INDEX version_by_id ON fhir.version USING btree (type, id, number);

CREATE INDEX version_by_time ON fhir.version USING btree (updated, ((sequence + 0)));

CREATE INDEX version_by_type ON fhir.version USING btree (((type || ''::text)), ((sequence + 0)));

