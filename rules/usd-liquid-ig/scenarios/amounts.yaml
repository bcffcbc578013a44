# The bond's amount, and its issuer's.
# March 2024: the reference date is the 25th, the second look the 26th, the rebalance date the 28th, and it takes effect on the 31st.
usual:
  index: USD-LIQUID-IG
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 2500000000, sp: A, price: 100}
scenarios:
  - title: Par of 750 million is enough
    clause: Guide 2.4
    bond: {amount: 750000000}
    other_bonds:
      - {id: LARGE}
    expect: {action: ADD}

  - title: Par of 749 million is not
    clause: Guide 2.4
    bond: {amount: 749000000}
    other_bonds:
      - {id: LARGE}
    expect: {action: EXCLUDE, reasons: [AMOUNT]}

  - title: An unknown amount is a gap in the data, and the member counts at its index par
    clause: Guide 2.4
    bond: {amount: "", index_par: 2500000000, entered: 2022-06-30}
    expect: {action: KEEP, reasons: [MISSING_DATA]}

  - title: A registered bond that falls short is held at the sum with its Reg S twin
    clause: Guide 2.4
    bond: {amount: 700000000, linked_id: TWIN}
    other_bonds:
      - {id: LARGE}
      - {id: TWIN, offering: reg_s, amount: 500000000}
    expect: {action: ADD, par: 1200000000}

  - title: Not if the sum falls short too
    clause: Guide 2.4
    bond: {amount: 700000000, linked_id: TWIN}
    other_bonds:
      - {id: LARGE}
      - {id: TWIN, offering: reg_s, amount: 49000000}
    expect: {action: EXCLUDE, reasons: [AMOUNT]}

  - title: Nor if the twin is redeemed
    clause: Guide 2.4
    bond: {amount: 700000000, linked_id: TWIN}
    other_bonds:
      - {id: LARGE}
      - {id: TWIN, offering: reg_s, amount: 500000000, maturity: 2024-03-01}
    expect: {action: EXCLUDE, reasons: [AMOUNT]}

  - title: A bond that is large enough is held at its own par
    clause: Guide 2.4
    bond: {linked_id: TWIN}
    other_bonds:
      - {id: TWIN, offering: reg_s, amount: 500000000}
    expect: {action: ADD, par: 2500000000}

  - title: An issuer with 2 billion is large enough
    clause: Guide 2.4
    bond: {amount: 1500000000}
    other_bonds:
      - {id: SMALL, amount: 500000000}
    expect: {action: ADD}

  - title: An issuer with less is not
    clause: Guide 2.4
    bond: {amount: 1499000000}
    other_bonds:
      - {id: SMALL, amount: 500000000}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT]}

  - title: A bond under 500 million does not count for its issuer
    clause: Guide 2.4
    bond: {amount: 1600000000}
    other_bonds:
      - {id: SMALL, amount: 499000000}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT]}

  - title: A bond with a year to run counts
    clause: Guide 2.4
    bond: {amount: 1500000000}
    other_bonds:
      - {id: SHORT, maturity: 2025-03-28}
    expect: {action: ADD}

  - title: One with a day less does not
    clause: Guide 2.4
    bond: {amount: 1500000000}
    other_bonds:
      - {id: SHORT, maturity: 2025-03-27}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT]}

  - title: After a merger, the acquirer's bonds count too
    clause: Guide 2.4
    bond: {amount: 1500000000}
    other_bonds:
      - {id: PARENT, issuer: BOLT}
    events:
      - {issuer: ACME, type: merger, announced: 2024-03-01, effective: 2024-03-15, detail: BOLT}
    expect: {action: ADD}
