create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only: % is refused', tg_table_name, tg_op;
end $$;

-- Makes the database itself refuse to update, delete from or truncate a table.
create procedure make_append_only(target regclass) language plpgsql as $$
begin
    execute format('create trigger append_only before update or delete or truncate on %s
                    for each statement execute function refuse_change()', target);
end $$;

create table content (
    hash text collate "C" primary key,
    size bigint not null
);

create table content_chunk (
    hash  text collate "C" not null references content,
    n     integer not null,
    bytes bytea not null,
    primary key (hash, n)
);
-- Compressing a large import would take longer than the rest of storing it.
alter table content_chunk alter bytes set storage external;

call make_append_only('content');
call make_append_only('content_chunk');

create table job (
    id       uuid primary key,
    kind     text not null,
    title    text not null,
    actor    text not null,
    roles    text[] not null,
    payload  text not null,
    state    text not null default 'WAITING',
    percent  integer not null default 0,
    step     text not null default '',
    link     text,
    problems text[] not null default '{}'
);

-- Facts about the installation itself, such as whether it holds the demo.
create table setting (
    name  text primary key,
    value text not null
);

-- The table that db-scheduler expects.
create table scheduled_tasks (
    task_name            text not null,
    task_instance        text not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on scheduled_tasks (execution_time);

-- The tables that Spring Session expects.
create table spring_session (
    primary_id            char(36) primary key,
    session_id            char(36) not null unique,
    creation_time         bigint not null,
    last_access_time      bigint not null,
    max_inactive_interval integer not null,
    expiry_time           bigint not null,
    principal_name        varchar(100)
);
create index on spring_session (expiry_time);
create index on spring_session (principal_name);

create table spring_session_attributes (
    session_primary_id char(36) not null references spring_session on delete cascade,
    attribute_name     varchar(200) not null,
    attribute_bytes    bytea not null,
    primary key (session_primary_id, attribute_name)
);
