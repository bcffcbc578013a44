code: EURO-HEDGED
name: Metals hedged into euros
methodology: derived
calendar: NYSE
currency: EUR
derived:
  type: hedged
  underlying: METALS
  underlying_currency: USD
