-- Where a series starts. A bond index needs no row: its first approved composition starts it.
create table launch (
    index_code text not null,
    base_date  date not null,
    base_level double precision not null,
    primary key (index_code, base_date)
);

-- One version of one day. A restatement, or a held level that is confirmed, adds a version.
create table publication (
    id            bigint generated always as identity primary key,
    index_code    text not null,
    day           date not null,
    version       integer not null,
    held          boolean not null,
    marks         jsonb not null,
    levels_only   boolean not null,
    files         jsonb not null,
    notes         text[] not null,
    determination text not null,
    reason        text not null,
    link          text,
    published_by  text not null,
    published_at  timestamptz not null,
    unique (index_code, day, version)
);
call make_append_only('publication');

create index on publication (link) where link is not null;

create view current_publication as
    select distinct on (index_code, day) * from publication order by index_code, day, version desc;

-- What the day after a published one is joined to. Unlike a publication, it follows every correction, restated or not.
-- `rules_key` tells when the index's rules have changed.
create table continuation (
    index_code text not null,
    day        date not null,
    calculated jsonb not null,
    anchor     jsonb not null,
    rules_key  text not null,
    primary key (index_code, day)
);

-- A price, or with no bond the level, that moved past its threshold.
create table hold (
    id          bigint generated always as identity primary key,
    index_code  text not null,
    bond        text not null,
    intraday    boolean not null,
    entering    boolean not null default false,
    since       date not null,
    accepted    double precision not null,
    suspect     double precision not null,
    explanation text not null,
    state       text not null default 'OPEN',
    closed_by   text,
    closed_why  text,
    closed_at   timestamptz
);
create unique index one_open_hold on hold (index_code, bond, intraday) where state = 'OPEN';

-- The closes at which a hold stood, and the value that it kept out.
create table held_close (
    hold_id bigint not null references hold,
    day     date not null,
    suspect double precision not null,
    primary key (hold_id, day)
);
call make_append_only('held_close');

-- A closure concerns a calendar. A delay or a withholding concerns an index, and stands once its motion carries.
create table disruption (
    id      bigint generated always as identity primary key,
    kind    text not null,
    subject text not null,
    day     date not null,
    moment  timestamptz,
    reason  text not null,
    author  text not null,
    state   text not null
);

-- Why the daily job could not publish an index, until it next can.
create table stoppage (
    index_code text primary key,
    problem    text not null
);

create table intraday_price (
    id        bigint generated always as identity primary key,
    day       date not null,
    kind      text not null,
    subject   text not null,
    price     double precision not null,
    posted_by text not null,
    posted_at timestamptz not null
);
create index on intraday_price (day, id);
call make_append_only('intraday_price');

-- `basis` counts the prices and confirmations that the level took in, so that a tick with no news is not recalculated.
create table intraday_level (
    index_code text not null,
    at         timestamptz not null,
    day        date not null,
    level      jsonb not null,
    held       boolean not null,
    basis      bigint not null,
    primary key (index_code, at)
);
call make_append_only('intraday_level');
