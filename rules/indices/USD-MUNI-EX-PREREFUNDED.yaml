code: USD-MUNI-EX-PREREFUNDED
name: USD Municipal excluding Prerefunded
objective: Municipal bonds in US dollars that are not prerefunded.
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
  prerefunded: false
weighting: {scheme: market_value}
