-- An account may now pass from book to book: each bill is in the book of the host that it had then, or in its own.
-- "since" is set where terms that name it from their start were given after it had been billed or hosted elsewhere.
CREATE TABLE membership (
    satellite VARCHAR(400) NOT NULL REFERENCES ledger_account (id),
    host VARCHAR(400) NOT NULL REFERENCES ledger_account (id),
    since DATE,
    PRIMARY KEY (satellite, host)
);
INSERT INTO membership (satellite, host) SELECT id, book FROM ledger_account WHERE id <> book;
DROP INDEX ledger_account_book;
ALTER TABLE ledger_account DROP COLUMN book;

-- A bill's number is above every earlier one of its book and of its account, so a book's numbers may skip.
ALTER TABLE ledger_account ADD COLUMN last_number BIGINT DEFAULT 0 NOT NULL;
UPDATE ledger_account SET last_number = bills;

-- A row with no kind is of the first format, and gives the whole terms.
-- target is the change that is moved or withdrawn or, with source, the host's change that described this satellite.
ALTER TABLE account_terms ADD COLUMN kind VARCHAR(20);
ALTER TABLE account_terms ADD COLUMN dated BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE account_terms ADD COLUMN rebilled BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE account_terms ADD COLUMN source VARCHAR(400);
ALTER TABLE account_terms ADD COLUMN target INTEGER DEFAULT 0 NOT NULL;

DROP INDEX posted_bill_account;
CREATE INDEX posted_bill_account_to ON posted_bill (account, to_second, number);
CREATE INDEX posted_bill_day ON posted_bill (book, billed_on);

-- Terms, lists of satellites and blocks of prices that bills cite, each kept once under its SHA-256.
CREATE TABLE shared_document (
    hash VARCHAR(64) PRIMARY KEY,
    document VARCHAR NOT NULL
);

-- These two tables follow from the bills that stand, and are rewritten when those change.
-- last_bill is the first bill, that day, of the account whose turn came last.
CREATE TABLE book_day (
    book VARCHAR(400) NOT NULL,
    billed_on DATE NOT NULL,
    last_bill BIGINT NOT NULL,
    satellite_bills INTEGER NOT NULL,
    carried VARCHAR NOT NULL,
    PRIMARY KEY (book, billed_on)
);

-- What an account held at the end of a billing day that changed it.
CREATE TABLE account_state (
    book VARCHAR(400) NOT NULL,
    account VARCHAR(400) NOT NULL,
    billed_on DATE NOT NULL,
    state VARCHAR NOT NULL,
    PRIMARY KEY (book, account, billed_on)
);
CREATE INDEX account_state_day ON account_state (book, billed_on);

-- A billing cycle is committed in parts, each under the lock of its key's row. Each says which reads it dealt with, and how.
CREATE TABLE posting_key (
    request_key VARCHAR(400) PRIMARY KEY,
    recorded_by VARCHAR(400) NOT NULL
);
CREATE TABLE posting_part (
    request_key VARCHAR(400) NOT NULL REFERENCES posting_key (request_key),
    part INTEGER NOT NULL,
    request_hash VARCHAR(64) NOT NULL,
    outcome VARCHAR NOT NULL,
    PRIMARY KEY (request_key, part)
);
