code: RISK-CONTROL
name: Oil at 15% volatility
methodology: derived
calendar: NYSE
collateral: tbill
derived:
  type: risk_control
  underlying: OIL-ER
  target_volatility: 0.15
  max_leverage: 1.5
