-- `content` is the exact text whose hash the committee votes on. An entry takes effect at `carried_at`.
create table register_entry (
    id         bigint primary key,
    register   text not null,
    content    text not null,
    motion_id  bigint not null unique references motion,
    carried_at timestamptz
);
create sequence register_entry_number owned by register_entry.id;
create index on register_entry (register, carried_at);

create table complaint (
    id          bigint generated always as identity primary key,
    complainant text not null,
    index_code  text not null,
    received    date not null,
    due         date not null,
    summary     text not null,
    involved    text[] not null,
    recorded_by text not null,
    handler     text,
    finding     text,
    response    text not null default '',
    answered    date
);
