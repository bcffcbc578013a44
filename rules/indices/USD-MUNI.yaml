code: USD-MUNI
name: USD Municipal
objective: Municipal bonds in US dollars, prerefunded ones included.
methodology: fixed-income
currency: USD
calendar: USGS
criteria:
  currencies: [USD]
  issuer_types: [municipal]
  instruments: [bond]
  coupon_types: [fixed, step_up, zero]
  min_par: 2000000
  min_term: P1M1D
weighting: {scheme: market_value}
