code: EURO
name: Metals in euros
methodology: derived
calendar: NYSE
currency: EUR
derived:
  type: currency
  underlying: METALS
  underlying_currency: USD
