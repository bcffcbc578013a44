-- An account is never deleted and never renamed: the audit log names it.
create table account (
    name          text primary key,
    display_name  text not null,
    email         text,
    roles         text[] not null,
    enabled       boolean not null default true,
    password_hash text,
    -- The issuer and subject of the person's single sign-on identity, fixed when they first use it.
    identity      text unique,
    signed_in_at  timestamptz
);
create unique index on account (lower(email));

create table api_token (
    id         bigint generated always as identity primary key,
    account    text not null references account,
    label      text not null,
    hash       text not null unique,
    created_at timestamptz not null,
    expires_on date,
    revoked    boolean not null default false
);
create index on api_token (account);

-- Keyed by a hash, because people type passwords into the name field.
create table failed_sign_in (
    name_hash text primary key,
    failures  integer not null,
    retry_at  timestamptz not null
);
