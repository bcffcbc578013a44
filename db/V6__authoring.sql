-- A version changes some files from a day on. The rulebook of a day is each file's latest version by then.
create table rule_version (
    number      integer primary key,
    effective   date not null,
    recorded_at timestamptz not null,
    author      text not null,
    title       text not null,
    rationale   text not null,
    link        text not null
);

-- A null hash removes the file.
create table rule_file (
    version integer not null references rule_version,
    path    text collate "C" not null,
    hash    text collate "C" references content,
    primary key (version, path)
);

-- The whole rulebook from each day on, as it stood once a version had been recorded.
create table rulebook_period (
    version integer not null references rule_version,
    starts  date not null,
    hash    text collate "C" not null references content,
    primary key (version, starts)
);

call make_append_only('rule_version');
call make_append_only('rule_file');
call make_append_only('rulebook_period');
