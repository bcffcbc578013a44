# What both methodologies check, and what follows. March 2024: the reference date is the 22nd, the rebalance date the 28th, and the next one 30 April.
usual:
  index: USD-IG
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 400000000, sp: A, price: 100}
scenarios:
  - title: A bond that matures on the rebalance date is redeemed, and nothing else is checked
    clause: Policies, Bond Events and Rebalancing
    bond: {maturity: 2024-03-28, sp: B, entered: 2022-06-30}
    expect: {action: DELETE, reasons: [REDEEMED]}

  - title: A bond that settles on the effective date is in time
    clause: Policies, Bond Events and Rebalancing
    bond: {issue_date: 2024-03-28}
    expect: {action: ADD, accrued: 0}

  - title: One that settles a day later is not, and nothing else is checked
    clause: Policies, Bond Events and Rebalancing
    bond: {issue_date: 2024-03-29, sp: B}
    expect: {action: EXCLUDE, reasons: [NOT_SETTLED]}

  - title: A deleting sanction removes a member
    clause: Policies, Sanctions
    bond: {entered: 2022-06-30}
    events:
      - {type: sanction, announced: 2024-03-01, effective: 2024-03-28, detail: delete}
    expect: {action: DELETE, reasons: [SANCTION]}

  - title: One that starts after the rebalance does not yet
    clause: Policies, Sanctions
    bond: {entered: 2022-06-30}
    events:
      - {type: sanction, announced: 2024-03-01, effective: 2024-03-29, detail: delete}
    expect: {action: KEEP}

  - title: A blocking sanction keeps a non-member out
    clause: Policies, Sanctions
    events:
      - {type: sanction, announced: 2024-03-01, effective: 2024-03-15, detail: block}
    expect: {action: EXCLUDE, reasons: [SANCTION]}

  - title: It leaves a member in
    clause: Policies, Sanctions
    bond: {entered: 2022-06-30}
    events:
      - {type: sanction, announced: 2024-03-01, effective: 2024-03-15, detail: block}
    expect: {action: KEEP}

  - title: A country's sanction reaches a bond through its country of risk
    clause: Policies, Sanctions
    bond: {country_risk: CY, entered: 2022-06-30}
    events:
      - {country: CY, type: sanction, announced: 2024-03-01, effective: 2024-03-15, detail: delete}
    expect: {action: DELETE, reasons: [SANCTION]}

  - title: A lifted sanction is over
    clause: Policies, Sanctions
    events:
      - {type: sanction, announced: 2024-03-01, effective: 2024-03-15, detail: delete}
      - {type: sanction_lifted, announced: 2024-03-01, effective: 2024-03-20}
    expect: {action: ADD}

  - title: A frozen member stays at its index par, whatever else happens
    clause: Policies, Sanctions
    bond: {sp: B, entered: 2022-06-30}
    events:
      - {type: sanction, announced: 2024-03-01, effective: 2024-03-15, detail: freeze}
      - {type: tap, announced: 2024-03-01, effective: 2024-03-18, amount: 100000000}
    expect: {action: KEEP, reasons: [FROZEN, RATING], par: 400000000}

  - title: Unless less than that is outstanding
    clause: Policies, Sanctions
    bond: {entered: 2022-06-30}
    events:
      - {type: sanction, announced: 2024-03-01, effective: 2024-03-15, detail: freeze}
      - {type: call, announced: 2024-03-01, effective: 2024-03-18, amount: 100000000}
    expect: {action: CHANGE, reasons: [FROZEN], par: 300000000}

  - title: A frozen member that is redeemed leaves
    clause: Policies, Sanctions
    bond: {maturity: 2024-03-20, entered: 2022-06-30}
    events:
      - {type: sanction, announced: 2024-03-01, effective: 2024-03-15, detail: freeze}
    expect: {action: DELETE, reasons: [REDEEMED]}

  - title: A price five business days old is fresh
    clause: Policies, Calculations and Pricing Disruptions
    bond: {price: ""}
    other_bonds:
      - {id: OTHER}
    prices:
      - {date: 2024-03-15, bid: 99}
    expect: {action: ADD}

  - title: One six days old is stale, and adds no bond
    clause: Policies, Calculations and Pricing Disruptions
    bond: {price: ""}
    other_bonds:
      - {id: OTHER}
    prices:
      - {date: 2024-03-14, bid: 99}
    expect: {action: EXCLUDE, reasons: [NO_PRICE]}

  - title: A member stays at its stale price
    clause: Policies, Calculations and Pricing Disruptions
    bond: {price: "", entered: 2022-06-30}
    other_bonds:
      - {id: OTHER}
    prices:
      - {date: 2024-03-14, bid: 99}
    expect: {action: KEEP, reasons: [NO_PRICE], price: 99}

  - title: A member that was never priced stays, unvalued
    clause: Policies, Calculations and Pricing Disruptions
    bond: {price: "", entered: 2022-06-30}
    expect: {action: KEEP, reasons: [NO_PRICE]}

  - title: A bid of zero is a vendor's fault
    clause: Policies, Calculations and Pricing Disruptions
    bond: {price: 0}
    prices:
      - {date: 2024-03-21, bid: 99}
    expect: {action: ADD, price: 99}

  - title: An unknown amount adds no bond
    clause: Policies, Bond Events and Rebalancing
    bond: {amount: ""}
    expect: {action: EXCLUDE, reasons: [MISSING_DATA]}

  - title: A member with an unknown amount keeps its index par
    clause: Policies, Bond Events and Rebalancing
    bond: {amount: "", index_par: 300000000, entered: 2022-06-30}
    expect: {action: KEEP, reasons: [MISSING_DATA], par: 300000000}

  - title: A gap in the data does not save a member that fails a check
    clause: Policies, Bond Events and Rebalancing
    bond: {amount: "", index_par: 300000000, sp: B, entered: 2022-06-30}
    expect: {action: DELETE, reasons: [MISSING_DATA, RATING]}

  - title: Fixed income indices publish no previews
    clause: Policies, Bond Events and Rebalancing
    file: common/conventions.dmn
    table: Previews
    facts: {methodology: fixed-income}
    expect: {day_of_month: 0, fridays_from: 0, daily_from: 0}

  - title: The liquid index previews on the 6th, on Fridays and from T-4
    clause: Guide 4.3
    file: common/conventions.dmn
    table: Previews
    facts: {methodology: usd-liquid-ig}
    expect: {day_of_month: 6, fridays_from: 3, daily_from: 4}
