code: PRODUCTION
name: Production weighted commodities
methodology: futures
calendar: NYSE
weighting: {scheme: production, support_level: 300000000000}
roll: {first_day: 5, days: 5}
collateral: tbill
commodities:
  - {code: OIL, contracts: GHJKMNQUVXZF, cpw: 22000, contract_size: 1000, conversion: 7.33}
  - {code: SEA, contracts: HJKMNQUVXZFG, cpw: 9500, contract_size: 1000, conversion: 7.33, product: OIL}
  - {code: GAS, contracts: GHJKMNQUVXZF, cpw: 85000, contract_size: 10000}
  - {code: COPPER, contracts: HHKKNNUUZZZH, cpw: 23, contract_size: 25}
  - {code: GOLD, contracts: GJJMMQQZZZZG, cpw: 100, contract_size: 100, conversion: 32.15}
  - {code: WHEAT, contracts: HHKKNNUUZZZH, cpw: 28000, contract_size: 5000, conversion: 36.74}
  - {code: CORN, contracts: HHKKNNUUZZZH, cpw: 44000, contract_size: 5000, conversion: 39.37}
  - {code: CATTLE, contracts: GJJMMQQVVZZG, cpw: 120000, contract_size: 40000, conversion: 2204.62}
