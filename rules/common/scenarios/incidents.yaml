# How a corrected fact becomes an incident.
scenarios:
  - title: A corrected bid is a price incident
    clause: Policies, Recalculation Policy
    file: common/incidents.dmn
    table: Kind of error
    facts: {family: bond, file: prices, correction: true}
    expect: {kind: price}

  - title: A call that is imported after its day is a late announcement
    clause: Policies, Recalculation Policy
    file: common/incidents.dmn
    table: Kind of error
    facts: {family: bond, file: events, correction: false}
    expect: {kind: late_announcement}

  - title: A corrected coupon is an error of data entry
    clause: Policies, Recalculation Policy
    file: common/incidents.dmn
    table: Kind of error
    facts: {family: bond, file: bonds, correction: true}
    expect: {kind: data_entry}

  - title: A discretionary treatment allows either decision
    clause: Policies, Recalculation Policy
    file: common/incidents.dmn
    table: Expected decision
    facts: {treatment: DISCRETIONARY}
    expect: {decision: either}

  - title: A recalculation calls for restated levels
    clause: Policies, Recalculation Policy
    file: common/incidents.dmn
    table: Expected decision
    facts: {treatment: RECALCULATE}
    expect: {decision: restate}

  - title: Late news leaves the history alone
    clause: Policies, Recalculation Policy
    file: common/incidents.dmn
    table: Expected decision
    facts: {treatment: APPLY_FORWARD}
    expect: {decision: keep}
