# Ratings and defaults.
# March 2024: the reference date is the 25th, the second look the 26th, the rebalance date the 28th, and it takes effect on the 31st.
usual:
  index: USD-LIQUID-IG
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 2500000000, sp: A, price: 100}
scenarios:
  - title: BBB- is investment grade
    clause: Guide 2.2
    bond: {sp: BBB-}
    expect: {action: ADD}

  - title: BB+ is not
    clause: Guide 2.2
    bond: {sp: BB+}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT, RATING]}

  - title: A mean of 10.33 rounds to BBB-
    clause: Guide 2.2
    bond: {sp: BBB-, moodys: Baa3, fitch: BB+}
    expect: {action: ADD}

  - title: A mean of 10.5 goes to the worse rating
    clause: Guide 2.2
    bond: {sp: BBB-, moodys: Ba1}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT, RATING]}

  - title: An unrated bond is out
    clause: Guide 2.2
    bond: {sp: NR}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT, RATING]}

  - title: One default rating is enough, whatever the mean
    clause: Guide 2.2
    bond: {sp: SD, moodys: Aaa, fitch: AAA, entered: 2022-06-30}
    expect: {action: DELETE, reasons: [DEFAULT, ISSUER_AMOUNT]}

  - title: A default removes a member
    clause: Guide 2.2
    bond: {entered: 2022-06-30}
    events:
      - {type: default, announced: 2024-03-01, effective: 2024-03-25}
    expect: {action: DELETE, reasons: [DEFAULT, ISSUER_AMOUNT]}

  - title: A member that trades flat stays, with no accrued interest
    clause: Guide 4.8.2
    bond: {entered: 2022-06-30}
    events:
      - {type: flat, announced: 2024-03-01, effective: 2024-03-15}
    expect: {action: KEEP, accrued: 0}

  - title: A non-member that trades flat stays out
    clause: Guide 4.8.2
    events:
      - {type: flat, announced: 2024-03-01, effective: 2024-03-15}
    expect: {action: EXCLUDE, reasons: [DEFAULT, ISSUER_AMOUNT]}

  - title: A default rating after the cut-off leaves the bond in, with no accrued interest
    clause: Guide 4.8.2
    bond: {entered: 2022-06-30}
    ratings:
      - {date: 2024-03-27, agency: sp, rating: D}
    expect: {action: KEEP, accrued: 0}
