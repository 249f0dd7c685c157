-- A book is the one balance of an account, or of a host and its satellites, and is named by the host's id.
-- Apart from ledger_account, rows here are only ever added.

-- One row. Whoever opens or changes accounts updates it first, so that they take turns.
CREATE TABLE account_turn (turns BIGINT NOT NULL);
INSERT INTO account_turn (turns) VALUES (0);

-- The host's row is its book's lock, and counts every bill ever posted to the book.
CREATE TABLE ledger_account (
    id VARCHAR(400) PRIMARY KEY,
    book VARCHAR(400) NOT NULL,
    bills BIGINT NOT NULL
);
CREATE INDEX ledger_account_book ON ledger_account (book);

-- An account's settings from a date on; with no date, from the start.
CREATE TABLE account_terms (
    account VARCHAR(400) NOT NULL REFERENCES ledger_account (id),
    number INTEGER NOT NULL,
    from_date DATE,
    document VARCHAR NOT NULL,
    recorded_by VARCHAR(400) NOT NULL,
    recorded_at BIGINT NOT NULL,
    PRIMARY KEY (account, number)
);

-- reading and context together are the stateless request that gave the bill. Times are epoch seconds.
CREATE TABLE posted_bill (
    book VARCHAR(400) NOT NULL REFERENCES ledger_account (id),
    number BIGINT NOT NULL,
    account VARCHAR(400) NOT NULL REFERENCES ledger_account (id),
    from_second BIGINT NOT NULL,
    to_second BIGINT NOT NULL,
    billed_on DATE NOT NULL,
    reading VARCHAR NOT NULL,
    context VARCHAR NOT NULL,
    bill VARCHAR NOT NULL,
    recorded_by VARCHAR(400) NOT NULL,
    recorded_at BIGINT NOT NULL,
    PRIMARY KEY (book, number)
);
CREATE INDEX posted_bill_account ON posted_bill (account, number);

-- posting is the number of the first bill that was posted in the same transaction.
CREATE TABLE reversal (
    book VARCHAR(400) NOT NULL,
    bill BIGINT NOT NULL,
    posting BIGINT NOT NULL,
    reason VARCHAR NOT NULL,
    recorded_by VARCHAR(400) NOT NULL,
    recorded_at BIGINT NOT NULL,
    PRIMARY KEY (book, bill),
    FOREIGN KEY (book, bill) REFERENCES posted_bill (book, number)
);

-- Each entry moves a positive amount from one holder to another, so the ledger sums to zero in every unit.
CREATE TABLE ledger_entry (
    book VARCHAR(400) NOT NULL,
    bill BIGINT NOT NULL,
    reversing BOOLEAN NOT NULL,
    place INTEGER NOT NULL,
    posting BIGINT NOT NULL,
    kind VARCHAR(40) NOT NULL,
    unit VARCHAR(40) NOT NULL,
    time_period VARCHAR(400),
    amount NUMERIC(70, 30) NOT NULL CHECK (amount > 0),
    from_holder VARCHAR(500) NOT NULL,
    to_holder VARCHAR(500) NOT NULL,
    clause VARCHAR NOT NULL,
    PRIMARY KEY (book, bill, reversing, place),
    FOREIGN KEY (book, bill) REFERENCES posted_bill (book, number)
);

CREATE TABLE idempotent_answer (
    account VARCHAR(400) NOT NULL REFERENCES ledger_account (id),
    request_key VARCHAR(400) NOT NULL,
    request_hash VARCHAR(64) NOT NULL,
    answer VARCHAR NOT NULL,
    PRIMARY KEY (account, request_key)
);
