# Rating revisions. March 2024: the reference date is the 22nd, the rebalance date the 28th, and the next one 30 April.
usual:
  index: USD-IG
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 400000000, sp: A, price: 100}
scenarios:
  - title: In an investment-grade index, a member downgraded from BBB- to BB+ is deleted
    clause: Policies, Credit Ratings Revisions 1a
    index: USD-IG
    bond: {sp: BBB-, entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BB+}
    expect: {action: DELETE, reasons: [RATING]}

  - title: In an investment-grade index, a member downgraded from A- to BBB+ stays
    clause: Policies, Credit Ratings Revisions 1a
    index: USD-IG
    bond: {sp: A-, entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BBB+}
    expect: {action: KEEP}

  - title: In an investment-grade index, a member upgraded from BBB- to BBB stays
    clause: Policies, Credit Ratings Revisions 1b
    index: USD-IG
    bond: {sp: BBB-, entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BBB}
    expect: {action: KEEP}

  - title: In an investment-grade index, a non-member upgraded from BB+ to BBB- is added
    clause: Policies, Credit Ratings Revisions 1c
    index: USD-IG
    bond: {sp: BB+}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BBB-}
    expect: {action: ADD}

  - title: In an investment-grade index, a non-member upgraded from BB- to BB stays out
    clause: Policies, Credit Ratings Revisions 1c
    index: USD-IG
    bond: {sp: BB-}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BB}
    expect: {action: EXCLUDE, reasons: [RATING]}

  - title: In an investment-grade index, a non-member downgraded from BB+ to BB stays out
    clause: Policies, Credit Ratings Revisions 1d
    index: USD-IG
    bond: {sp: BB+}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BB}
    expect: {action: EXCLUDE, reasons: [RATING]}

  - title: In a high-yield index, a member upgraded from BB+ to BBB- is deleted
    clause: Policies, Credit Ratings Revisions 2a
    index: USD-HY
    bond: {sp: BB+, entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BBB-}
    expect: {action: DELETE, reasons: [RATING]}

  - title: In a high-yield index, a member upgraded from BB to BB+ stays
    clause: Policies, Credit Ratings Revisions 2a
    index: USD-HY
    bond: {sp: BB, entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BB+}
    expect: {action: KEEP}

  - title: In a high-yield index, a member downgraded from BB+ to BB stays
    clause: Policies, Credit Ratings Revisions 2b
    index: USD-HY
    bond: {sp: BB+, entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BB}
    expect: {action: KEEP}

  - title: In a high-yield index, a non-member downgraded from BBB- to BB+ is added
    clause: Policies, Credit Ratings Revisions 2c
    index: USD-HY
    bond: {sp: BBB-}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BB+}
    expect: {action: ADD}

  - title: In a high-yield index, a non-member downgraded from AA to AA- stays out
    clause: Policies, Credit Ratings Revisions 2c
    index: USD-HY
    bond: {sp: AA}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: AA-}
    expect: {action: EXCLUDE, reasons: [RATING]}

  - title: In a high-yield index, a non-member upgraded from BBB- to BBB stays out
    clause: Policies, Credit Ratings Revisions 2d
    index: USD-HY
    bond: {sp: BBB-}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BBB}
    expect: {action: EXCLUDE, reasons: [RATING]}

  - title: In an AA band index, a member upgraded from AA+ to AAA is deleted
    clause: Policies, Credit Ratings Revisions 3a
    index: USD-AA
    bond: {sp: AA+, entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: AAA}
    expect: {action: DELETE, reasons: [RATING]}

  - title: In an AA band index, a member upgraded from AA- to AA stays
    clause: Policies, Credit Ratings Revisions 3a
    index: USD-AA
    bond: {sp: AA-, entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: AA}
    expect: {action: KEEP}

  - title: In an AA band index, a member downgraded from AA- to A+ is deleted
    clause: Policies, Credit Ratings Revisions 3b
    index: USD-AA
    bond: {sp: AA-, entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: A+}
    expect: {action: DELETE, reasons: [RATING]}

  - title: In an AA band index, a member downgraded from AA to AA- stays
    clause: Policies, Credit Ratings Revisions 3b
    index: USD-AA
    bond: {sp: AA, entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: AA-}
    expect: {action: KEEP}

  - title: In an AA band index, a non-member downgraded from AAA to AA+ is added
    clause: Policies, Credit Ratings Revisions 3c
    index: USD-AA
    bond: {sp: AAA}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: AA+}
    expect: {action: ADD}

  - title: In an AA band index, a non-member downgraded from A- to BBB+ stays out
    clause: Policies, Credit Ratings Revisions 3c
    index: USD-AA
    bond: {sp: A-}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BBB+}
    expect: {action: EXCLUDE, reasons: [RATING]}

  - title: In an AA band index, a non-member upgraded from A+ to AA- is added
    clause: Policies, Credit Ratings Revisions 3d
    index: USD-AA
    bond: {sp: A+}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: AA-}
    expect: {action: ADD}

  - title: In an AA band index, a non-member upgraded from BBB+ to A- stays out
    clause: Policies, Credit Ratings Revisions 3d
    index: USD-AA
    bond: {sp: BBB+}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: A-}
    expect: {action: EXCLUDE, reasons: [RATING]}

  - title: A downgrade on the reference date counts
    clause: Policies, Credit Ratings Revisions
    bond: {entered: 2022-06-30}
    ratings:
      - {date: 2024-03-22, agency: sp, rating: BB+}
    expect: {action: DELETE, reasons: [RATING]}

  - title: A downgrade after the reference date waits for the next rebalance
    clause: Policies, Credit Ratings Revisions
    bond: {entered: 2022-06-30}
    ratings:
      - {date: 2024-03-25, agency: sp, rating: BB+}
    expect: {action: KEEP}

  - title: A preview knows only the ratings of its day
    clause: Policies, Credit Ratings Revisions
    as_of: 2024-03-08
    bond: {entered: 2022-06-30}
    ratings:
      - {date: 2024-03-12, agency: sp, rating: BB+}
    expect: {action: KEEP}

  - title: A split BBB-/Ba1 is not investment grade
    clause: Policies, Credit Ratings Revisions
    bond: {sp: BBB-, moodys: Ba1}
    expect: {action: EXCLUDE, reasons: [RATING]}

  - title: A split BBB-/Ba1 is high yield
    clause: Policies, Credit Ratings Revisions
    index: USD-HY
    bond: {sp: BBB-, moodys: Ba1}
    expect: {action: ADD}

  - title: An agency that the index does not use is ignored
    clause: Policies, Credit Ratings Revisions 3
    index: USD-AA
    bond: {sp: AA, moodys: A1}
    expect: {action: ADD}

  - title: An unrated bond is not investment grade
    clause: Policies, Credit Ratings Revisions 1
    bond: {sp: NR}
    expect: {action: EXCLUDE, reasons: [RATING]}

  - title: An unrated bond is high yield
    clause: Policies, Credit Ratings Revisions 2
    index: USD-HY
    bond: {sp: NR}
    expect: {action: ADD}

  - title: A withdrawn rating no longer counts
    clause: Policies, Credit Ratings Revisions
    bond: {moodys: Ba1}
    ratings:
      - {date: 2024-03-01, agency: moodys, rating: WR}
    expect: {action: ADD}

  - title: An issuer's rating does not stand in for the bond's
    clause: Policies, Credit Ratings Revisions
    bond: {sp: NR}
    ratings:
      - {issuer: ACME, date: 2023-01-03, agency: sp, rating: A}
    expect: {action: EXCLUDE, reasons: [RATING]}

  - title: An index on issuer ratings ignores the bond's own
    clause: Policies, Credit Ratings Revisions
    criteria: {rating: {level: issuer, worst: BBB-}}
    bond: {sp: B}
    ratings:
      - {issuer: ACME, date: 2023-01-03, agency: sp, rating: A}
    expect: {action: ADD}
