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

  - title: An overnight rate outlasts a long weekend, and no more
    clause: Policies, Calculations and Pricing Disruptions
    file: common/levels.dmn
    table: Age limit
    facts: {used_as: interest_rate, series: SOFR}
    expect: {stale_at: 5, unit: days}

  - title: A bill rate lasts until a late auction
    clause: Policies, Calculations and Pricing Disruptions
    file: common/levels.dmn
    table: Age limit
    facts: {used_as: interest_rate, series: TBILL}
    expect: {stale_at: 10, unit: days}

  - title: A dividend yield lasts five weeks
    clause: Policies, Calculations and Pricing Disruptions
    file: common/levels.dmn
    table: Age limit
    facts: {used_as: dividend_yield, series: ACME-100-YIELD}
    expect: {stale_at: 35, unit: days}

  - title: A monthly CPI is stale once it has missed a release
    clause: Policies, Calculations and Pricing Disruptions
    file: common/levels.dmn
    table: Age limit
    facts: {used_as: monthly_cpi, series: CPI}
    expect: {stale_at: 1, unit: months}

  - title: A daily CPI is held to the limit of an overnight rate
    clause: Policies, Calculations and Pricing Disruptions
    file: common/levels.dmn
    table: Age limit
    facts: {used_as: daily_cpi, series: CPI}
    expect: {stale_at: 5, unit: days}
