# When an unusual move is held back.
scenarios:
  - title: A BBB- bond may move by 10%
    clause: Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Price hold
    facts: {paying: true, rating_score: 10, move: 10}
    expect: {held: false}

  - title: A BBB- bond that moves by more than 10% is held
    clause: Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Price hold
    facts: {paying: true, rating_score: 10, move: 10.01}
    expect: {held: true}

  - title: A BB+ bond may move by 20%
    clause: Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Price hold
    facts: {paying: true, rating_score: 11, move: 20}
    expect: {held: false}

  - title: A BB+ bond that moves by more than 20% is held
    clause: Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Price hold
    facts: {paying: true, rating_score: 11, move: 20.01}
    expect: {held: true}

  - title: A defaulted bond is never held
    clause: Policies, Defaults
    file: common/holds.dmn
    table: Price hold
    facts: {paying: false, rating_score: 22, move: 60}
    expect: {held: false}

  - title: A future may move by 20%
    clause: Options Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Contract price hold
    facts: {instrument: future, negative: false, move: 20}
    expect: {held: false}

  - title: A future that moves by more than 20% is held
    clause: Options Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Contract price hold
    facts: {instrument: future, negative: false, move: 20.01}
    expect: {held: true}

  - title: An option may move by 10% of its underlying's price
    clause: Options Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Contract price hold
    facts: {instrument: option, negative: false, move: 10}
    expect: {held: false}

  - title: An option that moves by more than 10% of its underlying's price is held
    clause: Options Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Contract price hold
    facts: {instrument: option, negative: false, move: 10.01}
    expect: {held: true}

  - title: A settlement of -37.63 after one of 18.27 goes out
    clause: Options Policies, Zero and Negative Index Levels
    file: common/holds.dmn
    table: Contract price hold
    facts: {instrument: future, negative: true, move: 305.97}
    expect: {held: false}

  - title: A bond index may move by 5%
    clause: Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Level hold
    facts: {family: bond, exhausted: false, move: 5}
    expect: {held: false}

  - title: A bond index that moves by more than 5% is held
    clause: Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Level hold
    facts: {family: bond, exhausted: false, move: 5.01}
    expect: {held: true}

  - title: A futures index may move by 30%
    clause: Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Level hold
    facts: {family: futures, exhausted: false, move: 30}
    expect: {held: false}

  - title: A futures index that moves by more than 30% is held
    clause: Policies, Calculations and Pricing Disruptions
    file: common/holds.dmn
    table: Level hold
    facts: {family: futures, exhausted: false, move: 30.01}
    expect: {held: true}

  - title: A level of zero goes out
    clause: Options Policies, Zero and Negative Index Levels
    file: common/holds.dmn
    table: Level hold
    facts: {family: derived, exhausted: true, move: 100}
    expect: {held: false}
