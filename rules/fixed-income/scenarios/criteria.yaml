# An index's own lists and limits. March 2024: the reference date is the 22nd, the rebalance date the 28th, and the next one 30 April.
usual:
  index: USD-IG
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 400000000, sp: A, price: 100}
scenarios:
  - title: A bond that meets every criterion is added, with interest accrued to the reference date
    clause: Policies, Bond Events and Rebalancing
    expect: {action: ADD, par: 400000000, price: 100, accrued: 1.347222}

  - title: Another currency is out
    clause: Policies, Bond Events and Rebalancing
    bond: {currency: EUR}
    expect: {action: EXCLUDE, reasons: [CURRENCY]}

  - title: Another type of issuer is out
    clause: Policies, Asset Classification
    bond: {issuer_type: sovereign}
    expect: {action: EXCLUDE, reasons: [ISSUER_TYPE]}

  - title: Another instrument is out
    clause: Policies, Corporate Action Events
    bond: {instrument: preferred}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE]}

  - title: Another coupon type is out
    clause: Policies, Corporate Action Events
    bond: {coupon_type: floating}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE]}

  - title: An excluded feature is out
    clause: Policies, Corporate Action Events
    bond: {features: convertible}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE]}

  - title: Par at the minimum is enough
    clause: Policies, Bond Events and Rebalancing
    bond: {amount: 250000000}
    expect: {action: ADD}

  - title: Par below the minimum is not
    clause: Policies, Bond Events and Rebalancing
    bond: {amount: 249999999}
    expect: {action: EXCLUDE, reasons: [AMOUNT]}

  - title: A maturity at the minimum term is enough
    clause: Policies, Corporate Action Events
    bond: {maturity: 2024-04-29}
    expect: {action: ADD}

  - title: A maturity a day sooner is not
    clause: Policies, Corporate Action Events
    bond: {maturity: 2024-04-28}
    expect: {action: EXCLUDE, reasons: [TERM]}

  - title: A maturity at the maximum term is allowed
    clause: Policies, Corporate Action Events
    criteria: {max_term: P5Y}
    bond: {maturity: 2029-03-28}
    expect: {action: ADD}

  - title: A maturity a day later is not
    clause: Policies, Corporate Action Events
    criteria: {max_term: P5Y}
    bond: {maturity: 2029-03-29}
    expect: {action: EXCLUDE, reasons: [TERM]}

  - title: Every check that fails is listed
    clause: Policies, Bond Events and Rebalancing
    bond: {currency: EUR, amount: 1000000, sp: B}
    expect: {action: EXCLUDE, reasons: [AMOUNT, CURRENCY, RATING]}

  - title: An issuer off the list is out
    clause: Policies, Mergers & Acquisitions
    criteria: {issuers: [BOLT]}
    expect: {action: EXCLUDE, reasons: [ISSUER_LIST]}

  - title: Bought by a listed issuer, its bonds come in
    clause: Policies, Mergers & Acquisitions
    criteria: {issuers: [BOLT]}
    events:
      - {issuer: ACME, type: merger, announced: 2024-03-01, effective: 2024-03-28, detail: BOLT}
    expect: {action: ADD}

  - title: A merger that closes after the rebalance does not count yet
    clause: Policies, Mergers & Acquisitions
    criteria: {issuers: [BOLT]}
    events:
      - {issuer: ACME, type: merger, announced: 2024-03-01, effective: 2024-03-29, detail: BOLT}
    expect: {action: EXCLUDE, reasons: [ISSUER_LIST]}

  - title: Bought by an unlisted issuer, a listed one loses its bonds
    clause: Policies, Mergers & Acquisitions
    criteria: {issuers: [BOLT]}
    bond: {issuer: BOLT, entered: 2022-06-30}
    events:
      - {issuer: BOLT, type: merger, announced: 2024-03-01, effective: 2024-03-15, detail: ACME}
    expect: {action: DELETE, reasons: [ISSUER_LIST]}
