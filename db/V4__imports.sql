-- `position` is the order of recording, in which later facts supersede earlier ones.
-- `basis` counts the recordings and withdrawals that its review has taken into account.
create table import (
    id                bigint generated always as identity primary key,
    title             text not null,
    by_form           boolean not null,
    state             text not null default 'DRAFT',
    revision          integer not null default 0,
    job               uuid,
    basis             bigint not null default -1,
    sent_by           text not null,
    sent_at           timestamptz not null,
    reason            text not null default '',
    position          bigint unique,
    recorded_by       text,
    recorded_at       timestamptz,
    withdrawn_by      text,
    withdrawn_at      timestamptz,
    withdrawal_reason text
);

-- `original` is what was sent: the file itself, or the zip that it came in.
-- `same_as` is the import that already holds this clean file. Such a file adds no facts.
create table import_file (
    id            integer generated always as identity primary key,
    import_id     bigint not null references import,
    name          text not null,
    original_name text not null,
    original      text collate "C" not null references content,
    kind          text not null,
    source        text not null,
    mapping       text not null,
    left_out      boolean not null,
    reading       text,
    clean         text collate "C" references content,
    fact_kinds    text[] not null default '{}',
    same_as       bigint references import,
    review        json
);
create index on import_file (import_id);
create index on import_file (clean);

create view recorded_file as
select f.id, f.import_id, f.name, f.kind, f.clean, f.fact_kinds, f.review,
       i.position, i.by_form, i.reason, i.recorded_by, i.recorded_at, i.withdrawn_at
from import_file f join import i on i.id = f.import_id
where i.position is not null and f.clean is not null and f.same_as is null;

create table import_source (
    name     text primary key,
    kind     text not null,
    headers  text[] not null,
    mapping  text not null,
    saved_by text not null,
    saved_at timestamptz not null
);

-- The rows of the clean files, for comparing and browsing; calculations read the files themselves.
-- A draft's rows are here too, and count from the moment it is recorded. An undated row has the day -infinity.
-- A foreign key would double the time of a COPY.
create table fact (
    file_id   integer not null,
    day       date not null,
    kind      text not null,
    subject   text collate "C" not null,
    qualifier text not null,
    value     text not null,
    detail    text not null
) partition by list (kind);
create table bond_fact partition of fact for values in ('bonds');
create table rating_fact partition of fact for values in ('ratings');
create table price_fact partition of fact for values in ('prices');
create table other_fact partition of fact default;
create index on fact (subject, day);
create index on fact using brin (file_id) with (pages_per_range = 32, autosummarize = on);

create function keep_recorded_facts() returns trigger language plpgsql as $$
begin
    if exists (select from recorded_file where id in (select distinct file_id from removed)) then
        raise exception 'a recorded fact cannot be deleted';
    end if;
    return null;
end $$;
create trigger keep_recorded after delete on fact referencing old table as removed
    for each statement execute function keep_recorded_facts();
create trigger never_changed before update or truncate on fact for each statement execute function refuse_change();

-- Each bond's latest standing terms, derived from `fact`, so that a search reads one narrow table.
create table bond (
    id          text collate "C" primary key,
    name        text not null,
    issuer      text not null,
    issuer_type text not null,
    currency    text not null,
    coupon      numeric,
    maturity    date,
    amount      numeric,
    words       text collate "C" not null
);
