code: COVERED-CALL
name: Acme 100 monthly covered call
methodology: options
calendar: NYSE
options:
  underlying: ACME-100
  dividends: ACME-100-DIVIDENDS
  dividend_yield: ACME-100-YIELD
  rate: TBILL
  pricing: vwap
  roll: monthly
  strike_step: 5
  legs:
    - {type: underlying, quantity: 1}
    - {type: call, quantity: -1, moneyness: 1}
