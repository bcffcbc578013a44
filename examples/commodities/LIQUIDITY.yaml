code: LIQUIDITY
name: Liquidity weighted commodities
methodology: futures
calendar: NYSE
weighting: {scheme: liquidity}
roll: {first_day: 5, days: 5}
collateral: tbill_business_days
commodities:
  - {code: OIL, contracts: GHJKMNQUVXZF, contract_size: 1000, weight: 0.125}
  - {code: SEA, contracts: HJKMNQUVXZFG, contract_size: 1000, weight: 0.125}
  - {code: GAS, contracts: GHJKMNQUVXZF, contract_size: 10000, weight: 0.125}
  - {code: COPPER, contracts: HHKKNNUUZZZH, contract_size: 25, weight: 0.125}
  - {code: GOLD, contracts: GJJMMQQZZZZG, contract_size: 100, weight: 0.125}
  - {code: WHEAT, contracts: HHKKNNUUZZZH, contract_size: 5000, weight: 0.125}
  - {code: CORN, contracts: HHKKNNUUZZZH, contract_size: 5000, weight: 0.125}
  - {code: CATTLE, contracts: GJJMMQQVVZZG, contract_size: 40000, weight: 0.125}
