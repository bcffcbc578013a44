code: USD-DEFAULTED
name: USD Defaulted Bond
objective: Corporate and municipal bonds in US dollars that are in default or trade flat.
methodology: fixed-income
currency: USD
calendar: USGS
criteria:
  currencies: [USD]
  issuer_types: [corporate, municipal]
  instruments: [bond]
  min_par: 2000000
  defaulted: only
weighting: {scheme: market_value}
