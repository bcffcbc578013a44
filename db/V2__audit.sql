-- `line` is the entry: its UTF-8 bytes are the leaf that is hashed and exported.
-- The other columns are derived from it, so that a search can never disagree with what was signed.
create table audit_entry (
    seq        bigint primary key,
    line       text not null,
    at         text collate "C" generated always as (line::jsonb ->> 'at') stored,
    actor      text generated always as (line::jsonb ->> 'actor') stored,
    kind       text collate "C" generated always as (line::jsonb ->> 'kind') stored,
    index_code text generated always as (line::jsonb ->> 'index') stored,
    link       text generated always as (line::jsonb ->> 'link') stored,
    register   text generated always as (line::jsonb ->> 'register') stored,
    bonds      jsonb generated always as (line::jsonb -> 'bonds') stored,
    words      tsvector generated always as (strip(to_tsvector('simple', left(
                   (line::jsonb ->> 'sentence') || ' ' || coalesce(line::jsonb ->> 'why', ''), 20000)))) stored
);
create index on audit_entry (at);
create index on audit_entry (actor, seq);
create index on audit_entry (kind, seq);
create index on audit_entry (index_code, seq) where index_code is not null;
create index on audit_entry (link, seq) where link is not null;
create index on audit_entry (register, seq) where register is not null;
create index on audit_entry using gin (bonds jsonb_path_ops) where bonds is not null;
create index on audit_entry using gin (words);

create function lock_audit_log() returns void language sql as $$ select pg_advisory_xact_lock(6962, 1) $$;

create function refuse_gap() returns trigger language plpgsql as $$
begin
    if new.seq <> coalesce((select max(seq) from audit_entry), 0) + 1 then
        raise exception 'audit entry % does not follow the last entry', new.seq;
    end if;
    return new;
end $$;

create trigger gapless before insert on audit_entry for each row execute function refuse_gap();

-- `frontier` holds the roots of the tree's complete subtrees, from which the next checkpoint grows.
create table audit_checkpoint (
    size      bigint primary key,
    note      text not null,
    frontier  bytea not null,
    signed_at timestamptz not null
);

call make_append_only('audit_entry');
call make_append_only('audit_checkpoint');
