-- One version of one rebalance. Its content never changes; only the columns from `state` on do.
create table proposal (
    id            bigint generated always as identity primary key,
    index_code    text not null,
    -- Its week, month or quarter, which stays the same when a new holiday shifts its date.
    period_start  date not null,
    period_end    date not null,
    as_of         date,
    version       integer not null,
    dates         json not null,
    determination text not null,
    result        text not null,
    members       text not null,
    digests       json not null,
    summary       json not null,
    occasion      text not null,
    made_by       text not null,
    made_at       timestamptz not null,
    state         text not null,
    -- Names the newest inputs that it has been checked against.
    checked       text not null,
    motion_id     bigint,
    notice_id     bigint,
    announced_at  timestamptz,
    unique (index_code, period_end, version)
);
create unique index one_pending_version on proposal (index_code, period_end)
    where state in ('DRAFT', 'UNDER_REVIEW');
create unique index one_standing_version on proposal (index_code, period_end)
    where state in ('APPROVED', 'ANNOUNCED', 'EFFECTIVE');

-- A foreign key or a second index would each add seconds to the COPY of a million lines.
create table proposal_line (
    proposal_id   bigint not null,
    bond          text collate "C" not null,
    name          text not null,
    issuer        text not null,
    sector        text not null,
    country       text not null,
    maturity      date,
    action        text not null,
    by_rules      text not null,
    reasons       text not null,
    explanation   text not null,
    rating        text not null,
    par_before    numeric,
    par           numeric,
    price         double precision,
    accrued       double precision,
    market_value  double precision,
    weight_before double precision not null,
    weight        double precision not null,
    awf           double precision,
    cause         text not null,
    story         text not null,
    concern       text not null,
    news          text not null,
    primary key (proposal_id, bond)
);
call make_append_only('proposal_line');

-- The committee votes on `terms` and `effect`, which until then is worked out again whenever the inputs change.
create table index_override (
    id          bigint generated always as identity primary key,
    index_code  text not null,
    terms       json not null,
    proposed_by text not null,
    proposed_at timestamptz not null,
    state       text not null,
    effect      json,
    checked     text not null default '',
    motion_id   bigint,
    carried_no  bigint,
    ended_on    date
);
create sequence override_carried;
