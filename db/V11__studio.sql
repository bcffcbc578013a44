-- The rulebook of a draft is its base with its patch applied. Every earlier patch is named in the audit log.
create table draft (
    id          bigint generated always as identity primary key,
    title       text not null,
    rationale   text not null,
    authors     text[] not null,
    started_at  timestamptz not null,
    state       text not null default 'OPEN',
    base        text collate "C" not null references content,
    patch       text collate "C" not null references content,
    effective   date,
    materiality text not null default 'MINOR',
    impact      text collate "C" references content,
    backtest    text collate "C" references content,
    motion      bigint,
    version     integer references rule_version,
    -- The built-in rulebook that it brings in, if a release of Gavel started it.
    release     text collate "C" unique references content
);

create table consultation (
    id     bigint generated always as identity primary key,
    draft  bigint not null references draft,
    opened date not null,
    closes date not null,
    reason text not null,
    patch  text collate "C" not null references content,
    notice text not null
);
create index on consultation (draft);

create table consultation_response (
    id           bigint generated always as identity primary key,
    consultation bigint not null references consultation,
    respondent   text not null,
    received     date not null,
    words        text not null,
    recorded_by  text not null
);
create index on consultation_response (consultation);

create table response_review (
    response    bigint primary key references consultation_response,
    conclusion  text not null,
    reviewed_by text not null
);

call make_append_only('consultation');
call make_append_only('consultation_response');
call make_append_only('response_review');
