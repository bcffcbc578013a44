# Remaining life, calls and tenders.
# March 2024: the reference date is the 25th, the second look the 26th, the rebalance date the 28th, and it takes effect on the 31st.
usual:
  index: USD-LIQUID-IG
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 2500000000, sp: A, price: 100}
scenarios:
  - title: Three and a half years are enough to enter
    clause: Guide 2.3
    bond: {maturity: 2027-09-28}
    expect: {action: ADD}

  - title: A day less is not
    clause: Guide 2.3
    bond: {maturity: 2027-09-27}
    expect: {action: EXCLUDE, reasons: [TERM]}

  - title: Three years are enough to stay
    clause: Guide 2.3
    bond: {maturity: 2027-03-28, entered: 2022-06-30}
    expect: {action: KEEP}

  - title: A day less deletes a member
    clause: Guide 2.3
    bond: {maturity: 2027-03-27, entered: 2022-06-30}
    expect: {action: DELETE, reasons: [TERM]}

  - title: A callable bond is expected to run to maturity
    clause: Guide 2.3
    bond: {features: callable, first_call: 2026-06-15}
    expect: {action: ADD}

  - title: Hybrid capital is expected to end at its first call
    clause: Guide 2.3
    bond: {features: hybrid, first_call: 2026-06-15}
    expect: {action: EXCLUDE, reasons: [TERM]}

  - title: A soft bullet is expected to end at its first call
    clause: Guide 2.3
    bond: {features: soft_bullet, first_call: 2026-06-15}
    expect: {action: EXCLUDE, reasons: [TERM]}

  - title: A fixed-to-fixed bond is expected to end at its first call
    clause: Guide 2.3
    bond: {coupon_type: fixed_to_fixed, first_call: 2026-06-15}
    expect: {action: EXCLUDE, reasons: [TERM]}

  - title: A senior bank floater is expected to end at its first call
    clause: Guide 2.3
    bond: {coupon_type: fixed_to_float, sector: Banks, maturity: 2028-06-15, first_call: 2026-06-15}
    expect: {action: EXCLUDE, reasons: [TERM]}

  - title: A reset date that has passed makes a bond extended
    clause: Guide 4.8.5
    bond: {coupon_type: fixed_to_fixed, first_call: 2024-03-28, entered: 2022-06-30}
    other_bonds:
      - {id: LARGE}
    expect: {action: DELETE, reasons: [EXTENDED]}

  - title: One that is a day away only makes it short
    clause: Guide 4.8.5
    bond: {coupon_type: fixed_to_fixed, first_call: 2024-03-29, entered: 2022-06-30}
    other_bonds:
      - {id: LARGE}
    expect: {action: DELETE, reasons: [TERM]}

  - title: An extension removes a bond, however long it then runs
    clause: Guide 4.8.5
    bond: {entered: 2022-06-30}
    events:
      - {type: extension, announced: 2024-03-01, effective: 2024-03-15, detail: 2040-06-15}
    expect: {action: DELETE, reasons: [EXTENDED]}

  - title: A call by the end of next month removes a bond
    clause: Guide 4.8.4
    bond: {entered: 2022-06-30}
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-04-30}
    expect: {action: DELETE, reasons: [CALL]}

  - title: A call the month after does not yet
    clause: Guide 4.8.4
    bond: {entered: 2022-06-30}
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-05-01}
    expect: {action: KEEP}

  - title: A tender by the end of next month removes a bond
    clause: Guide 4.8.4
    bond: {entered: 2022-06-30}
    events:
      - {type: tender, announced: 2024-03-01, effective: 2024-04-30}
    expect: {action: DELETE, reasons: [TENDER]}

  - title: A tender the month after does not yet
    clause: Guide 4.8.4
    bond: {entered: 2022-06-30}
    events:
      - {type: tender, announced: 2024-03-01, effective: 2024-05-01}
    expect: {action: KEEP}

  - title: An any-and-all offer counts as firm
    clause: Guide 4.8.4
    bond: {entered: 2022-06-30}
    events:
      - {type: optional_tender, announced: 2024-03-01, effective: 2024-04-15}
    expect: {action: DELETE, reasons: [TENDER]}

  - title: An exchange offer does not
    clause: Guide 4.8.4
    bond: {entered: 2022-06-30}
    events:
      - {type: exchange_offer, announced: 2024-03-01, effective: 2024-04-15}
    expect: {action: KEEP}

  - title: A partial tender only changes par, once it settles
    clause: Guide 4.8.4
    bond: {entered: 2022-06-30}
    events:
      - {type: tender, announced: 2024-03-01, effective: 2024-04-15, amount: 500000000}
    expect: {action: KEEP}
