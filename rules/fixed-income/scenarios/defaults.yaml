# Defaults and missed coupons. March 2024: the reference date is the 22nd, the rebalance date the 28th, and the next one 30 April.
usual:
  index: USD-HY
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 400000000, sp: CCC, price: 100}
scenarios:
  - title: A member that defaults is deleted
    clause: Policies, Defaults 1a
    bond: {entered: 2022-06-30}
    events:
      - {type: default, announced: 2024-03-01, effective: 2024-03-22}
    expect: {action: DELETE, reasons: [DEFAULT]}

  - title: A default after the reference date waits for the next rebalance
    clause: Policies, Defaults 1a
    bond: {entered: 2022-06-30}
    events:
      - {type: default, announced: 2024-03-01, effective: 2024-03-25}
    expect: {action: KEEP}

  - title: A non-member in default is not added
    clause: Policies, Defaults
    events:
      - {type: default, announced: 2024-03-01, effective: 2024-03-05}
    expect: {action: EXCLUDE, reasons: [DEFAULT]}

  - title: An issuer's default applies to its bonds
    clause: Policies, Defaults
    bond: {entered: 2022-06-30}
    events:
      - {issuer: ACME, type: default, announced: 2024-03-01, effective: 2024-03-05}
    expect: {action: DELETE, reasons: [DEFAULT]}

  - title: A cured default is over
    clause: Policies, Defaults
    events:
      - {type: default, announced: 2024-03-01, effective: 2024-03-05}
      - {type: cure, announced: 2024-03-15, effective: 2024-03-15}
    expect: {action: ADD}

  - title: A missed coupon does not remove a member, whose interest stops accruing
    clause: Policies, Defaults
    bond: {entered: 2022-06-30}
    events:
      - {type: flat, announced: 2024-03-01, effective: 2024-03-15}
    expect: {action: KEEP, accrued: 1.25}

  - title: A missed coupon keeps a non-member out
    clause: Policies, Defaults
    events:
      - {type: flat, announced: 2024-03-01, effective: 2024-03-15}
    expect: {action: EXCLUDE, reasons: [DEFAULT]}

  - title: C is the last rating before default
    clause: Policies, Defaults
    bond: {sp: C, entered: 2022-06-30}
    expect: {action: KEEP}

  - title: A default rating counts as a default
    clause: Policies, Defaults
    bond: {sp: D, entered: 2022-06-30}
    expect: {action: DELETE, reasons: [DEFAULT, RATING]}

  - title: A default rating counts even from an agency that the index does not use
    clause: Policies, Defaults
    index: USD-AA
    bond: {sp: AA, fitch: RD}
    expect: {action: EXCLUDE, reasons: [DEFAULT]}

  - title: A defaulted index takes a bond in default, at a price of zero too
    clause: Policies, Defaults
    index: USD-DEFAULTED
    bond: {price: 0}
    events:
      - {type: default, announced: 2024-03-01, effective: 2024-03-05}
    expect: {action: ADD, price: 0}

  - title: A defaulted index keeps a member that trades flat
    clause: Policies, Defaults
    index: USD-DEFAULTED
    bond: {entered: 2022-06-30}
    events:
      - {type: flat, announced: 2024-03-01, effective: 2024-03-05}
    expect: {action: KEEP}

  - title: A defaulted index drops a bond that pays again
    clause: Policies, Defaults
    index: USD-DEFAULTED
    bond: {entered: 2022-06-30}
    events:
      - {type: default, announced: 2024-03-01, effective: 2024-03-05}
      - {type: cure, announced: 2024-03-15, effective: 2024-03-15}
    expect: {action: DELETE, reasons: [DEFAULT]}
