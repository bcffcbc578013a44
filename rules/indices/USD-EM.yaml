code: USD-EM
name: USD Emerging Markets
objective: Sovereign, quasi-sovereign and corporate bonds in US dollars, from emerging markets.
methodology: fixed-income
currency: USD
calendar: USGS
criteria:
  currencies: [USD]
  issuer_types: [sovereign, quasi_sovereign, corporate]
  instruments: [bond]
  coupon_types: [fixed, step_up, zero]
  excluded_features: [convertible, contingent_convertible, warrants, perpetual]
  markets: emerging
  min_par: 500000000
  min_term: P1Y
weighting: {scheme: market_value, issuer_cap: 0.1}
