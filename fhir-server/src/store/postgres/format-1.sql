CREATE TABLE setting (
    name  text COLLATE "C" PRIMARY KEY,
    value text NOT NULL
);

CREATE TABLE version (
    sequence bigint PRIMARY KEY,
    type     text COLLATE "C" NOT NULL,
    id       text COLLATE "C" NOT NULL,
    number   bigint NOT NULL,  -- meta.versionId, from 1
    updated  bigint NOT NULL,  -- microseconds since 1970; never falls as sequence rises
    method   text NOT NULL,    -- of the request that made it
    status   integer NOT NULL, -- of the response to that request
    packed   bytea             -- the JSON as it is served, compressed; NULL for a deletion
);
ALTER TABLE version ALTER packed SET STORAGE EXTERNAL;
CREATE UNIQUE INDEX version_by_id ON version (type, id, number);
CREATE INDEX version_by_type ON version ((type || ''), (sequence + 0));
CREATE INDEX version_by_time ON version (updated, (sequence + 0));

CREATE TABLE export (
    id        text COLLATE "C" PRIMARY KEY,
    started   bigint NOT NULL, -- microseconds since 1970
    snapshot  bigint NOT NULL, -- the last sequence that it covers
    since     bigint,          -- the earliest time that it covers
    until     bigint,          -- the earliest time that it does not cover
    types     text,            -- separated by commas; NULL for all
    patients  text,            -- ids separated by commas, or * for all; NULL for the whole system
    filters   text,            -- a line for each search
    omissions text,            -- a line for each thing that was left out
    request   text NOT NULL
);
CREATE INDEX export_by_time ON export (started);

-- The queries that are too long for a page's link.
CREATE TABLE query (
    id   text COLLATE "C" PRIMARY KEY,
    used timestamptz NOT NULL,
    size integer NOT NULL,
    text text NOT NULL
);

-- The recent writes that have committed. Each had a block of sequences, and one time.
CREATE TABLE turn (
    first bigint PRIMARY KEY,
    last  bigint NOT NULL,
    time  bigint NOT NULL,
    open  bigint[] NOT NULL -- the earlier blocks whose writers were still at work when it began
);

CREATE SEQUENCE last_sequence MINVALUE 0 START 0;
CREATE SEQUENCE last_time MINVALUE 0 START 0;

-- A block as one number, which is also the key of the advisory lock that its writer holds.
CREATE FUNCTION block(first bigint, size bigint) RETURNS bigint LANGUAGE sql IMMUTABLE
    AS 'SELECT (1::bigint << 62) | (first << 19) | size';
CREATE FUNCTION block_first(block bigint) RETURNS bigint LANGUAGE sql IMMUTABLE
    AS 'SELECT (block - (1::bigint << 62)) >> 19';
CREATE FUNCTION block_last(block bigint) RETURNS bigint LANGUAGE sql IMMUTABLE
    AS 'SELECT ((block - (1::bigint << 62)) >> 19) + (block & 524287) - 1';

-- Gives the next block and the next time, and the earlier blocks that are still open. The lock makes
-- the two counters move together. It is held for these few statements, and never over a wait.
CREATE FUNCTION reserve(size bigint, OUT start bigint, OUT moment bigint, OUT blocks bigint[])
LANGUAGE plpgsql AS $$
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

CREATE FUNCTION begin_turn(size bigint, OUT start bigint, OUT moment bigint) LANGUAGE plpgsql AS $$
DECLARE
    blocks bigint[];
BEGIN
    SELECT * INTO start, moment, blocks FROM reserve(size);
    INSERT INTO turn VALUES (start, start + size - 1, moment, blocks);
END $$;
