-- Who drafted, saved or imported each draft. The identity is an issuer and a subject, or empty where only a name is known.
CREATE TABLE draft_hand (
    path VARCHAR(1000) NOT NULL,
    author VARCHAR(1000) NOT NULL,
    author_identity VARCHAR NOT NULL
);
CREATE INDEX draft_hand_by_path ON draft_hand (path);
INSERT INTO draft_hand (path, author, author_identity) SELECT path, author, '' FROM draft_author;
DROP TABLE draft_author;

-- Every save of a draft and every step of its review, in order. Rows are only ever added.
CREATE TABLE draft_step (
    path VARCHAR(1000) NOT NULL,
    step INTEGER NOT NULL,
    kind VARCHAR(40) NOT NULL,
    author VARCHAR NOT NULL,
    author_identity VARCHAR NOT NULL,
    taken_at VARCHAR(40) NOT NULL,
    tag VARCHAR(64) NOT NULL,
    basis VARCHAR(64) NOT NULL,
    about VARCHAR NOT NULL,
    words VARCHAR NOT NULL,
    PRIMARY KEY (path, step)
);

-- The files of each save, as a JSON object by path, under the hash of them all.
CREATE TABLE draft_version (
    tag VARCHAR(64) PRIMARY KEY,
    files VARCHAR NOT NULL
);
