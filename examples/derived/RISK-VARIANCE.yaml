code: RISK-VARIANCE
name: Oil at a variance of 0.02, reset weekly
methodology: derived
calendar: NYSE
collateral: tbill
derived:
  type: risk_control
  underlying: OIL-ER
  target_variance: 0.02
  max_leverage: 1.1
  rebalance: weekly
