-- `routing` is the recalculation policy's answer when the incident was reported.
-- `impact` is the stored comparison of restated with published levels, which a decision names by its hash.
create table incident (
    id          bigint generated always as identity primary key,
    index_code  text not null,
    report      jsonb not null,
    discovered  date not null,
    source      text,
    reported_by text not null,
    routing     jsonb not null,
    cause       text not null default 'UNKNOWN',
    challenge   text not null default 'NONE',
    impact      text not null,
    state       text not null default 'OPEN',
    decided_by  text,
    decided_why text,
    decided_at  timestamptz
);
create index on incident (index_code, id);
create index on incident (discovered);
