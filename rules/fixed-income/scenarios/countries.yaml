# Developed and emerging markets, and the timelines of a change.
usual:
  index: USD-IG
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 400000000, sp: A, price: 100}
scenarios:
  - title: South Korea is an advanced economy
    clause: Policies, Country Eligibility
    bond: {country: KR}
    expect: {action: ADD}

  - title: Bermuda, which the IMF does not classify, is emerging
    clause: Policies, Country Eligibility
    bond: {country: BM}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: An emerging country of risk makes a bond emerging
    clause: Policies, Country Eligibility
    bond: {country_risk: BR}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: An emerging-markets index takes it
    clause: Policies, Country Eligibility
    index: USD-EM
    bond: {amount: 600000000, country_risk: BR}
    expect: {action: ADD}

  - title: An emerging-markets index takes no developed bond
    clause: Policies, Country Eligibility
    index: USD-EM
    bond: {amount: 600000000}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: An unknown country adds no bond
    clause: Policies, Country Eligibility
    bond: {country: ""}
    expect: {action: EXCLUDE, reasons: [MISSING_DATA]}

  - title: An unknown country deletes no member
    clause: Policies, Country Eligibility
    bond: {country: "", entered: 2022-06-30}
    expect: {action: KEEP, reasons: [MISSING_DATA]}

  - title: The Treasury index takes a United States sovereign
    clause: Policies, Country Eligibility
    index: USD-TREASURY
    bond: {issuer_type: sovereign, amount: 40000000000}
    expect: {action: ADD}

  - title: It takes no other sovereign
    clause: Policies, Country Eligibility
    index: USD-TREASURY
    bond: {issuer_type: sovereign, amount: 40000000000, country: CA}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: Nor one whose country is unknown
    clause: Policies, Country Eligibility
    index: USD-TREASURY
    bond: {issuer_type: sovereign, amount: 40000000000, country: ""}
    expect: {action: EXCLUDE, reasons: [MISSING_DATA]}

  - title: An October upgrade is not in force the next November
    clause: Policies, Country Upgrade/Downgrade
    month: 2024-11
    bond: {country: HR}
    countries:
      - {scheme: imf, country: HR, classification: developed, published: 2023-10-10}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: It is in force that December
    clause: Policies, Country Upgrade/Downgrade
    month: 2024-12
    bond: {country: HR}
    countries:
      - {scheme: imf, country: HR, classification: developed, published: 2023-10-10}
    expect: {action: ADD}

  - title: A spring upgrade counts as that October's
    clause: Policies, Country Upgrade/Downgrade
    month: 2024-11
    bond: {country: HR}
    countries:
      - {scheme: imf, country: HR, classification: developed, published: 2023-04-11}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: An upgrade reversed before its December is dropped
    clause: Policies, Country Upgrade/Downgrade
    month: 2024-12
    bond: {country: HR}
    countries:
      - {scheme: imf, country: HR, classification: developed, published: 2023-10-10}
      - {scheme: imf, country: HR, classification: emerging, published: 2024-11-30}
    expect: {action: EXCLUDE, reasons: [COUNTRY]}

  - title: One reversed in its December stands until the downgrade is due
    clause: Policies, Country Upgrade/Downgrade
    month: 2024-12
    bond: {country: HR}
    countries:
      - {scheme: imf, country: HR, classification: developed, published: 2023-10-10}
      - {scheme: imf, country: HR, classification: emerging, published: 2024-12-01}
    expect: {action: ADD}

  - title: A downgrade is not in force the month after
    clause: Policies, Country Upgrade/Downgrade
    month: 2024-05
    bond: {country: GR, entered: 2022-06-30}
    countries:
      - {scheme: imf, country: GR, classification: emerging, published: 2024-04-16}
    expect: {action: KEEP}

  - title: It is in force two months after
    clause: Policies, Country Upgrade/Downgrade
    month: 2024-06
    bond: {country: GR, entered: 2022-06-30}
    countries:
      - {scheme: imf, country: GR, classification: emerging, published: 2024-04-16}
    expect: {action: DELETE, reasons: [COUNTRY]}

  - title: Another scheme's change does not apply
    clause: Policies, Country Upgrade/Downgrade
    bond: {country: GR, entered: 2022-06-30}
    countries:
      - {scheme: markit, country: GR, classification: emerging, published: 2023-07-31}
    expect: {action: KEEP}
