-- `files` lists the attachments by name and content hash.
create table notice (
    id           bigint generated always as identity primary key,
    uid          uuid not null default gen_random_uuid(),
    kind         text not null,
    title        text not null,
    body         text not null,
    indices      text[] not null,
    effective    date,
    link         text,
    files        jsonb not null,
    published_at timestamptz not null,
    checkpoint   text not null
);
call make_append_only('notice');

-- An empty `index_code` subscribes to every index.
create table subscriber (
    id         bigint generated always as identity primary key,
    address    text not null,
    index_code text not null
);
create unique index on subscriber (lower(address), index_code);

create table outbox (
    id        bigint generated always as identity primary key,
    notice_id bigint not null references notice,
    address   text not null,
    state     text not null default 'WAITING',
    attempts  integer not null default 0,
    due_at    timestamptz not null,
    problem   text not null default ''
);
create index on outbox (due_at) where state = 'WAITING';
