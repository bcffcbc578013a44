code: USD-IG
name: USD Investment Grade Corporate
objective: Investment-grade corporate bonds in US dollars, from developed markets.
methodology: fixed-income
currency: USD
calendar: USGS
criteria:
  currencies: [USD]
  issuer_types: [corporate]
  instruments: [bond]
  coupon_types: [fixed, step_up, event_driven, fixed_to_fixed, zero]
  excluded_features: [convertible, contingent_convertible, warrants, perpetual]
  markets: developed
  min_par: 250000000
  min_term: P1M1D
  rating: {best: AAA, worst: BBB-}
weighting: {scheme: market_value}
children:
  - {code: 0-5Y, name: Under five years, max_term: P5Y}
  - {code: 5-10Y, name: Five to ten years, min_term: P5Y, max_term: P10Y}
  - {code: OVER-10Y, name: Ten years and over, min_term: P10Y}
  - {by: rating, name: Rated}
