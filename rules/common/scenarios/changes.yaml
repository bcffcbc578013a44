# What a change to the rulebook must go through.
scenarios:
  - title: A reworded explanation is a minor edit
    clause: Options Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Materiality
    facts: {subject: tables, wording: true, file: usd-liquid-ig/eligibility.dmn, part: Amount}
    expect: {materiality: minor}

  - title: A new scenario is a minor edit
    clause: Options Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Materiality
    facts: {subject: scenarios, wording: false, file: common/scenarios/changes.yaml, part: any}
    expect: {materiality: minor}

  - title: A new index needs no consultation
    clause: Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Materiality
    facts: {subject: index, wording: false, file: indices/NEW.yaml, part: new}
    expect: {materiality: minor}

  - title: A new name for an index is announced
    clause: Options Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Materiality
    facts: {subject: index, wording: false, file: indices/USD-HY.yaml, part: name}
    expect: {materiality: substantive}

  - title: Other rebalance dates are announced
    clause: Options Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Materiality
    facts: {subject: tables, wording: false, file: common/conventions.dmn, part: Schedule}
    expect: {materiality: substantive}

  - title: Another quorum is announced
    clause: Options Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Materiality
    facts: {subject: tables, wording: false, file: common/voting.dmn, part: Quorum}
    expect: {materiality: substantive}

  - title: Another minimum amount is material
    clause: Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Materiality
    facts: {subject: tables, wording: false, file: usd-liquid-ig/eligibility.dmn, part: Amount}
    expect: {materiality: material}

  - title: Another objective is material
    clause: Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Materiality
    facts: {subject: index, wording: false, file: indices/USD-HY.yaml, part: objective}
    expect: {materiality: material}

  - title: Another issuer cap is material
    clause: Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Materiality
    facts: {subject: tables, wording: false, file: common/conventions.dmn, part: Weighting}
    expect: {materiality: material}

  - title: A material change has 30 days of consultation and two weeks of notice
    clause: Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Periods
    facts: {materiality: material}
    expect: {consultation_days: 30, notice_days: 14, announced: true}

  - title: A substantive change has two weeks of notice
    clause: Options Policies, Announcements
    file: common/changes.dmn
    table: Periods
    facts: {materiality: substantive}
    expect: {consultation_days: 0, notice_days: 14, announced: true}

  - title: A minor edit can apply at once
    clause: Options Policies, Internal Reviews of Methodology
    file: common/changes.dmn
    table: Periods
    facts: {materiality: minor}
    expect: {consultation_days: 0, notice_days: 0, announced: false}
