code: DECREMENT
name: Oil, metals and cash, less 3% a year
methodology: derived
calendar: NYSE
derived:
  type: decrement
  underlying: BALANCED
  fee: 0.03
