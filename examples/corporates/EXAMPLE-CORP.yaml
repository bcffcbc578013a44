code: EXAMPLE-CORP
name: Example investment-grade corporates
methodology: fixed-income
currency: USD
calendar: USGS
criteria:
  currencies: [USD]
  coupon_types: [fixed]
  excluded_features: [convertible]
  markets: developed
  min_par: 500000000
  min_term: P1Y
  rating: {best: AAA, worst: BBB-}
weighting: {scheme: market_value, issuer_cap: 0.2}
