code: INVERSE
name: Oil, inverse
methodology: derived
calendar: NYSE
collateral: tbill
derived:
  type: leveraged
  underlying: OIL-ER
  factor: -1
  rebalance: daily
