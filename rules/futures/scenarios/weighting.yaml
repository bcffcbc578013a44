# Caps, the TVM level, long-short positions, and which reweightings need a vote.
scenarios:
  - title: The largest commodity may weigh 32%
    clause: "Commodity Index Mathematics, Capped Indices"
    file: futures/weighting.dmn
    table: Cap
    facts: {capping: commodity, standing: largest}
    expect: {cap: 0.32}

  - title: Any other component may weigh 17%
    clause: "Commodity Index Mathematics, Capped Indices"
    file: futures/weighting.dmn
    table: Cap
    facts: {capping: component, standing: other}
    expect: {cap: 0.17}

  - title: A single-commodity capped index holds 32% of its commodity
    clause: "Commodity Index Mathematics, Single Commodity Capped Component Index Calculation"
    file: futures/weighting.dmn
    table: Cap
    facts: {capping: single, standing: largest}
    expect: {cap: 0.32}

  - title: Its other commodities have no cap
    clause: "Commodity Index Mathematics, Single Commodity Capped Component Index Calculation"
    file: futures/weighting.dmn
    table: Cap
    facts: {capping: single, standing: other}
    expect: {cap: 1}

  - title: A contract must trade 50 times the position
    clause: "Commodity Index Mathematics, CPW Adjustment Procedure"
    file: futures/weighting.dmn
    table: Trading volume multiple
    facts: {scheme: production}
    expect: {level: 50}

  - title: A price at its average is held long
    clause: "Commodity Index Mathematics, Long-Short Indices"
    file: futures/weighting.dmn
    table: Position
    facts: {trend: at, may_short: true}
    expect: {side: 1}

  - title: A price below its average is sold short
    clause: "Commodity Index Mathematics, Long-Short Indices"
    file: futures/weighting.dmn
    table: Position
    facts: {trend: below, may_short: true}
    expect: {side: -1}

  - title: A commodity that is never sold short goes flat
    clause: "Commodity Index Mathematics, Long-Short Indices"
    file: futures/weighting.dmn
    table: Position
    facts: {trend: below, may_short: false}
    expect: {side: 0}

  - title: January's weights need a vote
    clause: "Commodity Index Mathematics, Calculation of the Normalizing Constant"
    file: futures/weighting.dmn
    table: Approval
    facts: {occasion: reconstitution, capped: false}
    expect: {needs_vote: true}

  - title: So does each rebalance of a capped index
    clause: "Commodity Index Mathematics, Capped Indices"
    file: futures/weighting.dmn
    table: Approval
    facts: {occasion: rebalance, capped: true}
    expect: {needs_vote: true}

  - title: A monthly reset with no cap does not
    clause: "Commodity Index Mathematics, Liquidity Weighted Indices"
    file: futures/weighting.dmn
    table: Approval
    facts: {occasion: rebalance, capped: false}
    expect: {needs_vote: false}
