code: USD-TREASURY
name: US Treasury Bond
objective: Fixed-coupon notes and bonds of the United States Treasury.
methodology: fixed-income
currency: USD
calendar: USGS
criteria:
  currencies: [USD]
  issuer_types: [sovereign]
  countries: [US]
  instruments: [bond]
  coupon_types: [fixed]
  min_par: 1000000000
  min_term: P1M1D
weighting: {scheme: market_value}
children:
  - {code: 0-5Y, name: Under five years, max_term: P5Y}
  - {code: 5-10Y, name: Five to ten years, min_term: P5Y, max_term: P10Y}
  - {code: OVER-10Y, name: Ten years and over, min_term: P10Y}
