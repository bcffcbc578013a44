code: SPREAD
name: Metals against oil
methodology: derived
calendar: NYSE
collateral: tbill
derived:
  type: factor
  long: METALS
  short: OIL-ER
  long_weight: 1
  short_weight: -0.5
