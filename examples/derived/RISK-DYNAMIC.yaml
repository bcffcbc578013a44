code: RISK-DYNAMIC
name: Oil at a volatility that follows VIX
methodology: derived
calendar: NYSE
collateral: tbill
derived:
  type: risk_control
  underlying: OIL-ER
  max_leverage: 1.5
  dynamic:
    series: VIX
    days: 10
    targets:
      - {below: 18, volatility: 0.15}
      - {below: 25, volatility: 0.1}
      - {volatility: 0.05}
