code: LONG-SHORT
name: Commodity trends, long and short
methodology: futures
calendar: NYSE
weighting: {scheme: long_short, average_months: 7, decay: 0.625}
roll: {first_day: 5, days: 5}
collateral: tbill
commodities:
  - {code: OIL, contracts: GHJKMNQUVXZF, weight: 0.125, may_short: false}
  - {code: SEA, contracts: HJKMNQUVXZFG, weight: 0.125, may_short: false}
  - {code: GAS, contracts: GHJKMNQUVXZF, weight: 0.125, may_short: false}
  - {code: COPPER, contracts: HHKKNNUUZZZH, weight: 0.125}
  - {code: GOLD, contracts: GJJMMQQZZZZG, weight: 0.125}
  - {code: WHEAT, contracts: HHKKNNUUZZZH, weight: 0.125}
  - {code: CORN, contracts: HHKKNNUUZZZH, weight: 0.125}
  - {code: CATTLE, contracts: GJJMMQQVVZZG, weight: 0.125}
