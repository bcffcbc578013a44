# Who decides about an error, and how it is treated.
scenarios:
  - title: A wrong price found on the second day is for the index manager
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: price, trading_days: 2, detail: none}
    expect: {authority: MANAGER, treatment: DISCRETIONARY}

  - title: A wrong price found on the third day is for the committee
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: price, trading_days: 3, detail: none}
    expect: {authority: COMMITTEE, treatment: DISCRETIONARY}

  - title: The manager applies a late announcement that is found promptly
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: late_announcement, trading_days: 2, detail: none}
    expect: {authority: MANAGER, treatment: APPLY_FORWARD}

  - title: The committee applies one that is found later
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: late_announcement, trading_days: 3, detail: none}
    expect: {authority: COMMITTEE, treatment: APPLY_FORWARD}

  - title: A miscalculation found promptly is recalculated
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: calculation, trading_days: 2, detail: none}
    expect: {authority: MANAGER, treatment: RECALCULATE}

  - title: So is an error of data entry
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: data_entry, trading_days: 0, detail: none}
    expect: {authority: MANAGER, treatment: RECALCULATE}

  - title: A miscalculation found later is at the committee's discretion
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: calculation, trading_days: 3, detail: none}
    expect: {authority: COMMITTEE, treatment: DISCRETIONARY}

  - title: So is an error of data entry found later
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: data_entry, trading_days: 3, detail: none}
    expect: {authority: COMMITTEE, treatment: DISCRETIONARY}

  - title: A misapplied rule found before the action takes effect is restated
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: methodology, trading_days: -2, detail: none}
    expect: {authority: COMMITTEE, treatment: RESTATE_ACTION}

  - title: So is one found two days after
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: methodology, trading_days: 2, detail: none}
    expect: {authority: COMMITTEE, treatment: RESTATE_ACTION}

  - title: One found later waits for the next rebalance
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: methodology, trading_days: 3, detail: none}
    expect: {authority: COMMITTEE, treatment: NEXT_REBALANCE}

  - title: Unless the bond is outside the index's objective
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: methodology, trading_days: 3, detail: outside_objective}
    expect: {authority: COMMITTEE, treatment: DISCRETIONARY}

  - title: Or the change differs from what was announced
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: methodology, trading_days: 3, detail: differs_from_announcement}
    expect: {authority: COMMITTEE, treatment: DISCRETIONARY}

  - title: A wrong identifier is mended in the next files, however late
    clause: Policies, Recalculation Policy
    file: common/recalculation.dmn
    table: Bond recalculation
    facts: {kind: identifier, trading_days: 30, detail: none}
    expect: {authority: MANAGER, treatment: NEXT_DELIVERY}

  - title: A wrong option price found on the second day is for the index manager
    clause: Options Policies, Index Recalculation Policy
    file: common/recalculation.dmn
    table: Options recalculation
    facts: {kind: price, trading_days: 2, detail: none}
    expect: {authority: MANAGER, treatment: DISCRETIONARY}

  - title: One found on the third day is for the committee
    clause: Options Policies, Index Recalculation Policy
    file: common/recalculation.dmn
    table: Options recalculation
    facts: {kind: price, trading_days: 3, detail: none}
    expect: {authority: COMMITTEE, treatment: DISCRETIONARY}

  - title: A misapplied rule found before the next open is recalculated
    clause: Options Policies, Index Recalculation Policy
    file: common/recalculation.dmn
    table: Options recalculation
    facts: {kind: methodology, trading_days: 0, detail: before_next_open}
    expect: {authority: MANAGER, treatment: RECALCULATE}

  - title: One found after the open is for the committee
    clause: Options Policies, Index Recalculation Policy
    file: common/recalculation.dmn
    table: Options recalculation
    facts: {kind: methodology, trading_days: 1, detail: none}
    expect: {authority: COMMITTEE, treatment: DISCRETIONARY}

  - title: An error of implementation in an options index is always for the committee
    clause: Options Policies, Index Recalculation Policy
    file: common/recalculation.dmn
    table: Options recalculation
    facts: {kind: implementation, trading_days: 0, detail: none}
    expect: {authority: COMMITTEE, treatment: DISCRETIONARY}

  - title: An error of calculation in an options index is always for the committee
    clause: Options Policies, Index Recalculation Policy
    file: common/recalculation.dmn
    table: Options recalculation
    facts: {kind: calculation, trading_days: 0, detail: none}
    expect: {authority: COMMITTEE, treatment: DISCRETIONARY}

  - title: An error of data entry in an options index is always for the committee
    clause: Options Policies, Index Recalculation Policy
    file: common/recalculation.dmn
    table: Options recalculation
    facts: {kind: data_entry, trading_days: 0, detail: none}
    expect: {authority: COMMITTEE, treatment: DISCRETIONARY}
