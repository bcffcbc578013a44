# What kinds of bond and issuer the index holds.
# March 2024: the reference date is the 25th, the second look the 26th, the rebalance date the 28th, and it takes effect on the 31st.
usual:
  index: USD-LIQUID-IG
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 2500000000, sp: A, price: 100}
scenarios:
  - title: A plain bond enters at the ask, with interest accrued to the end of the month
    clause: Guide 4.5, 4.6
    bond: {price: ""}
    prices:
      - {date: 2024-03-28, bid: 100, ask: 100.25}
    expect: {action: ADD, price: 100.25, accrued: 1.472222}

  - title: A member is valued at the bid
    clause: Guide 4.6
    bond: {price: "", entered: 2022-06-30}
    prices:
      - {date: 2024-03-28, bid: 100, ask: 100.25}
    expect: {action: KEEP, price: 100}

  - title: A bond may settle as late as the last calendar day
    clause: Guide 4.3
    bond: {issue_date: 2024-03-31}
    expect: {action: ADD}

  - title: But no later
    clause: Guide 4.3
    bond: {issue_date: 2024-04-01}
    expect: {action: EXCLUDE, reasons: [NOT_SETTLED]}

  - title: A euro bond is out, and does not count for its issuer
    clause: Guide 3.1
    bond: {currency: EUR}
    expect: {action: EXCLUDE, reasons: [CURRENCY, ISSUER_AMOUNT]}

  - title: A quasi-sovereign is out
    clause: Guide 3.2
    bond: {issuer_type: quasi_sovereign}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT, ISSUER_TYPE]}

  - title: A government-guaranteed bond is out
    clause: Guide 3.2
    bond: {features: government_guaranteed}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT, ISSUER_TYPE]}

  - title: A bond secured by specific assets is out
    clause: Guide 3.2
    bond: {features: secured}
    expect: {action: EXCLUDE, reasons: [ISSUER_AMOUNT, ISSUER_TYPE]}

  - title: A callable, puttable, sinking medium-term note is in
    clause: Guide 2.1
    bond: {features: callable;puttable;sinking;mtn}
    expect: {action: ADD}

  - title: A step-up is in
    clause: Guide 2.1
    bond: {coupon_type: step_up}
    expect: {action: ADD}

  - title: An event-driven coupon is in
    clause: Guide 2.1
    bond: {coupon_type: event_driven}
    expect: {action: ADD}

  - title: A bill is out
    clause: Guide 2.1
    bond: {instrument: bill}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A monthly payer is out
    clause: Guide 2.1
    bond: {frequency: 12}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A convertible is out
    clause: Guide 2.1
    bond: {features: convertible}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A contingent convertible is out
    clause: Guide 2.1
    bond: {features: contingent_convertible}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A bond with warrants is out
    clause: Guide 2.1
    bond: {features: warrants}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A perpetual is out
    clause: Guide 2.1
    bond: {features: perpetual, maturity: "", first_call: 2030-06-15}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A bond that accrues and pays over different periods is out
    clause: Guide 2.1
    bond: {features: accrual_mismatch}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A floating-rate note is out
    clause: Guide 2.1
    bond: {coupon_type: floating}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A zero-coupon bond is out
    clause: Guide 2.1
    bond: {coupon_type: zero, coupon: 0}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A pay-in-kind bond is out
    clause: Guide 2.1
    bond: {coupon_type: pik}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A senior bank floater callable 25 months before maturity is in
    clause: Guide 2.1
    bond: {coupon_type: fixed_to_float, sector: Banks, first_call: 2032-05-15}
    expect: {action: ADD}

  - title: One callable a day earlier is out
    clause: Guide 2.1
    bond: {coupon_type: fixed_to_float, sector: Banks, first_call: 2032-05-14}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: A subordinated one is out
    clause: Guide 2.1
    bond: {coupon_type: fixed_to_float, sector: Banks, first_call: 2033-06-15, seniority: subordinated}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: An insurer's is out
    clause: Guide 2.1
    bond: {coupon_type: fixed_to_float, sector: Insurance, first_call: 2033-06-15}
    expect: {action: EXCLUDE, reasons: [BOND_TYPE, ISSUER_AMOUNT]}

  - title: Rule 144A with registration rights is in
    clause: Guide 2.1
    bond: {offering: 144a_rights}
    expect: {action: ADD}

  - title: Rule 144A without them is out
    clause: Guide 2.1, 3.1
    bond: {offering: 144a}
    expect: {action: EXCLUDE, reasons: [OFFERING]}

  - title: A private placement is out
    clause: Guide 2.1, 3.1
    bond: {offering: private}
    expect: {action: EXCLUDE, reasons: [OFFERING]}

  - title: A retail bond is out
    clause: Guide 2.1, 3.1
    bond: {offering: retail}
    expect: {action: EXCLUDE, reasons: [OFFERING]}

  - title: A eurobond is out
    clause: Guide 2.1, 3.1
    bond: {offering: eurobond}
    expect: {action: EXCLUDE, reasons: [OFFERING]}

  - title: A bond that does not settle through DTC is out
    clause: Guide 3.1
    bond: {features: non_dtc}
    expect: {action: EXCLUDE, reasons: [OFFERING]}

  - title: Bermuda is developed
    clause: Guide 3.3
    bond: {country: BM}
    expect: {action: ADD}

  - title: South Korea is not
    clause: Guide 3.3
    bond: {country: KR}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: An emerging domicile is enough to keep a bond out
    clause: Guide 3.3
    bond: {country: MX, country_incorporation: US, country_risk: US}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: So is an emerging country of incorporation
    clause: Guide 3.3
    bond: {country_incorporation: PA}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: A developed guarantor replaces both
    clause: Guide 3.3
    bond: {country: CW, country_risk: NL, country_guarantor: NL}
    expect: {action: ADD}

  - title: But not the country of risk
    clause: Guide 3.3
    bond: {country_risk: BR, country_guarantor: NL}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: An emerging guarantor keeps a bond out
    clause: Guide 3.3
    bond: {country_guarantor: CN}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: An unknown country is a gap in the data
    clause: Guide 3.3
    bond: {country: "", entered: 2022-06-30}
    expect: {action: KEEP, reasons: [MISSING_DATA]}

  - title: A change published in July is not in force in September
    clause: Guide 3.3
    month: 2024-09
    bond: {country: KR}
    countries:
      - {scheme: markit, country: KR, classification: developed, published: 2024-07-31}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: It is in force in October
    clause: Guide 3.3
    month: 2024-10
    bond: {country: KR}
    countries:
      - {scheme: markit, country: KR, classification: developed, published: 2024-07-31}
    expect: {action: ADD}

  - title: A change published in August misses that October
    clause: Guide 3.3
    month: 2023-10
    bond: {country: GR, entered: 2022-06-30}
    countries:
      - {scheme: markit, country: GR, classification: emerging, published: 2023-08-01}
    expect: {action: KEEP}

  - title: It is in force the next October
    clause: Guide 3.3
    month: 2024-10
    bond: {country: GR, entered: 2022-06-30}
    countries:
      - {scheme: markit, country: GR, classification: emerging, published: 2023-08-01}
    expect: {action: DELETE, reasons: [COUNTRY]}
