-- Every migration is SQL that both H2 and PostgreSQL accept. Once released, it is never edited.

-- One row. A writer raises it first, which makes writers take turns and tells other services to reload.
CREATE TABLE shelf_version (version BIGINT NOT NULL);
INSERT INTO shelf_version (version) VALUES (0);

-- The files that the service adds to rules/ and tariffs/.
CREATE TABLE shelf_file (
    path VARCHAR(1000) PRIMARY KEY,
    content VARCHAR NOT NULL
);

-- Who drafted, saved or imported each draft, which is named by its tariff file.
CREATE TABLE draft_author (
    path VARCHAR(1000) NOT NULL,
    author VARCHAR(1000) NOT NULL,
    PRIMARY KEY (path, author)
);
