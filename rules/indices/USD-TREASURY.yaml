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
