# Lockout, minimum run and late entry.
# March 2024: the reference date is the 25th, the second look the 26th, the rebalance date the 28th, and it takes effect on the 31st.
usual:
  index: USD-LIQUID-IG
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 2500000000, sp: A, price: 100}
scenarios:
  - title: Out in January, a bond is locked out in March
    clause: Guide 2.5
    bond: {entered: 2022-06-30, left: 2024-01-31}
    expect: {action: EXCLUDE, reasons: [LOCKOUT]}

  - title: It can be back in April
    clause: Guide 2.5
    month: 2024-04
    bond: {entered: 2022-06-30, left: 2024-01-31}
    expect: {action: ADD}

  - title: In since January, a bond that has become too small is protected in June
    clause: Guide 2.5
    month: 2024-06
    bond: {amount: 600000000, entered: 2024-01-31}
    other_bonds:
      - {id: LARGE}
    expect: {action: KEEP, reasons: [AMOUNT, MINIMUM_RUN]}

  - title: In July it is not
    clause: Guide 2.5
    month: 2024-07
    bond: {amount: 600000000, entered: 2024-01-31}
    other_bonds:
      - {id: LARGE}
    expect: {action: DELETE, reasons: [AMOUNT]}

  - title: A downgrade ends a minimum run
    clause: Guide 2.5
    bond: {sp: BB+, entered: 2024-01-31}
    other_bonds:
      - {id: LARGE}
    expect: {action: DELETE, reasons: [RATING]}

  - title: So does a default
    clause: Guide 2.5
    bond: {entered: 2024-01-31}
    other_bonds:
      - {id: LARGE}
    events:
      - {type: default, announced: 2024-03-01, effective: 2024-03-15}
    expect: {action: DELETE, reasons: [DEFAULT]}

  - title: So does a call
    clause: Guide 2.5
    bond: {entered: 2024-01-31}
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-04-15}
    expect: {action: DELETE, reasons: [CALL]}

  - title: So does a sanction
    clause: Guide 2.5
    bond: {entered: 2024-01-31}
    events:
      - {type: sanction, announced: 2024-03-01, effective: 2024-03-15, detail: delete}
    expect: {action: DELETE, reasons: [SANCTION]}

  - title: So does redemption
    clause: Guide 2.5
    bond: {entered: 2024-01-31}
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-03-15}
    expect: {action: DELETE, reasons: [REDEEMED]}

  - title: An upgrade on T-2 makes a late entry
    clause: Guide 4.3
    bond: {sp: BB+}
    ratings:
      - {date: 2024-03-26, agency: sp, rating: BBB-}
    expect: {action: ADD, reasons: [LATE_ENTRY]}

  - title: One on T-1 is too late
    clause: Guide 4.3
    bond: {sp: BB+}
    ratings:
      - {date: 2024-03-27, agency: sp, rating: BBB-}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT, RATING]}

  - title: A tap announced on T-2 makes a late entry, at the new par
    clause: Guide 4.3
    bond: {amount: 600000000}
    other_bonds:
      - {id: LARGE}
    events:
      - {type: tap, announced: 2024-03-26, effective: 2024-03-27, amount: 600000000}
    expect: {action: ADD, reasons: [LATE_ENTRY], par: 1200000000}

  - title: A bond that failed for another reason too is no late entrant
    clause: Guide 4.3
    bond: {sp: BB+}
    ratings:
      - {date: 2024-03-26, agency: sp, rating: BBB-}
    events:
      - {type: sanction, announced: 2024-03-01, effective: 2024-03-15, detail: block}
      - {type: sanction_lifted, announced: 2024-03-26, effective: 2024-03-26}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT, RATING, SANCTION]}

  - title: A downgrade on T-2 changes nothing
    clause: Guide 4.3
    bond: {entered: 2022-06-30}
    ratings:
      - {date: 2024-03-26, agency: sp, rating: BB+}
    expect: {action: KEEP}
