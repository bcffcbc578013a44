code: PRICE
name: Oil futures
methodology: futures
calendar: NYSE
weighting: {scheme: price}
roll: {first_day: 3, days: 2}
collateral: fed_funds
commodities:
  - {code: OIL, contracts: GHJKMNQUVXZF}
