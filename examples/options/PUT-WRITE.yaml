code: PUT-WRITE
name: Acme 100 monthly put write, at model prices
methodology: options
calendar: NYSE
options:
  underlying: ACME-100
  dividend_yield: ACME-100-YIELD
  rate: TBILL
  pricing: theoretical
  volatility: ACME-VOL
  legs:
    - {type: cash, quantity: 1, moneyness: 0.99}
    - {type: put, quantity: -1, moneyness: 0.99}
