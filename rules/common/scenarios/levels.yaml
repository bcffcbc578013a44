# How a composition becomes daily levels.
scenarios:
  - title: Cash earns nothing in a fixed-income index
    clause: Mathematics, formulae 1 to 10
    file: common/levels.dmn
    table: Calculation
    facts: {methodology: fixed-income}
    expect: {cash_earns: nothing, price_return: share of total, tax_rate: 35}

  - title: Cash in the liquid index earns SOFR from two days back
    clause: Guide 4.7
    file: common/levels.dmn
    table: Calculation
    facts: {methodology: usd-liquid-ig}
    expect: {cash_earns: SOFR, rate_lag: 2, price_return: clean value}

  - title: A tender with no price is taken at the bid
    clause: Guide 4.8.1
    file: common/levels.dmn
    table: Redemption price
    facts: {event_type: tender}
    expect: {price: bid}

  - title: A call with no price is taken at par
    clause: Guide 4.8.1
    file: common/levels.dmn
    table: Redemption price
    facts: {event_type: call}
    expect: {price: par}
