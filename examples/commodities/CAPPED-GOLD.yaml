code: CAPPED-GOLD
name: Gold at its cap, and the rest equally
methodology: futures
calendar: NYSE
weighting: {scheme: capped, cap: single, commodity: GOLD}
roll: {first_day: 5, days: 5}
collateral: tbill
commodities:
  - {code: OIL, contracts: GHJKMNQUVXZF}
  - {code: SEA, contracts: HJKMNQUVXZFG}
  - {code: GAS, contracts: GHJKMNQUVXZF}
  - {code: COPPER, contracts: HHKKNNUUZZZH}
  - {code: GOLD, contracts: GJJMMQQZZZZG}
  - {code: WHEAT, contracts: HHKKNNUUZZZH}
  - {code: CORN, contracts: HHKKNNUUZZZH}
  - {code: CATTLE, contracts: GJJMMQQVVZZG}
