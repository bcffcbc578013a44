create table committee (
    id       bigint generated always as identity primary key,
    revision integer not null default 1,
    charter  jsonb not null
);

-- `committee_id` is null while no committee governs the motion's indices.
create table motion (
    id           bigint generated always as identity primary key,
    kind         text not null,
    subject      text not null,
    title        text not null,
    content_hash text not null,
    link         text not null,
    indices      text[] not null,
    rationale    text not null,
    barred       text[] not null,
    mover        text not null,
    made_at      timestamptz not null,
    committee_id bigint references committee,
    state        text not null default 'OPEN',
    outcome      text not null default '',
    closed_at    timestamptz
);
create unique index one_open_motion on motion (kind, subject) where state = 'OPEN';
create index on motion (kind, subject, id);

-- The roll of a motion: one row for each member who may vote, with no choice until they do.
create table ballot (
    motion_id    bigint not null references motion,
    member       text not null,
    organisation text not null,
    choice       text,
    note         text not null default '',
    cast_at      timestamptz,
    primary key (motion_id, member)
);
create index on ballot (member) where choice is null;

create table comment (
    id         bigint generated always as identity primary key,
    index_code text not null,
    topic      text not null,
    author     text not null,
    text       text not null,
    written_at timestamptz not null
);
create index on comment (index_code, topic, id);
call make_append_only('comment');

-- Closing a meeting fixes its minutes, which are kept as content.
create table meeting (
    id           bigint generated always as identity primary key,
    committee_id bigint not null references committee,
    title        text not null,
    starts_at    timestamptz not null,
    items        text[] not null,
    state        text not null default 'PLANNED',
    closed_at    timestamptz,
    present      text[] not null default '{}',
    guests       text not null default '',
    notes        text not null default '',
    minutes_hash text
);
