code: DOUBLE-WEEKLY
name: Oil, twice, reset weekly
methodology: derived
calendar: NYSE
collateral: tbill
derived:
  type: leveraged
  underlying: OIL-ER
  factor: 2
  rebalance: weekly
