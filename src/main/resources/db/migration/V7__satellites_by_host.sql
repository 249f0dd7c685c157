-- A billing cycle asks each host for its satellites.
CREATE INDEX membership_host ON membership (host);
