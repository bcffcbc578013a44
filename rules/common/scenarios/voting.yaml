# When a motion is decided. Shares are percent of those who may vote.
scenarios:
  - title: A sole voter decides nothing
    clause: Policies, Index Committee
    file: common/voting.dmn
    table: Majority
    facts: {votes_cast: 1, turnout: 100, support: 100, attainable: 100}
    expect: {verdict: open}

  - title: Two of two in favour carry a motion
    clause: Policies, Index Committee
    file: common/voting.dmn
    table: Majority
    facts: {votes_cast: 2, turnout: 100, support: 100, attainable: 100}
    expect: {verdict: carried}

  - title: Two of four are no quorum
    clause: Policies, Index Committee
    file: common/voting.dmn
    table: Majority
    facts: {votes_cast: 2, turnout: 50, support: 50, attainable: 100}
    expect: {verdict: open}

  - title: Three of five in favour carry it before the others vote
    clause: Policies, Index Committee
    file: common/voting.dmn
    table: Majority
    facts: {votes_cast: 3, turnout: 60, support: 60, attainable: 100}
    expect: {verdict: carried}

  - title: Two for and one against wait for the fourth member
    clause: Policies, Index Committee
    file: common/voting.dmn
    table: Majority
    facts: {votes_cast: 3, turnout: 75, support: 50, attainable: 75}
    expect: {verdict: open}

  - title: A tie fails
    clause: Policies, Index Committee
    file: common/voting.dmn
    table: Majority
    facts: {votes_cast: 4, turnout: 100, support: 50, attainable: 50}
    expect: {verdict: failed}

  - title: It fails as soon as the votes to come cannot save it
    clause: Policies, Index Committee
    file: common/voting.dmn
    table: Majority
    facts: {votes_cast: 3, turnout: 60, support: 0, attainable: 40}
    expect: {verdict: failed}
