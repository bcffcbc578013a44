code: BALANCED
name: Oil, metals and cash
methodology: derived
calendar: NYSE
derived:
  type: weighted
  rebalance: monthly
  components:
    - {underlying: OIL-ER, weight: 0.5}
    - {underlying: METALS, weight: 0.3}
  cash: {weight: 0.2, rate: SOFR}
