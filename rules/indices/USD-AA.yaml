code: USD-AA
name: USD AA Corporate
objective: Corporate bonds in US dollars that S&P rates from AA+ to AA-, from developed markets.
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
  rating: {agencies: [sp], best: AA+, worst: AA-}
weighting: {scheme: market_value}
