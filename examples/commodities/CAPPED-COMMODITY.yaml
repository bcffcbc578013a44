code: CAPPED-COMMODITY
name: Commodities, capped one by one
methodology: futures
calendar: NYSE
weighting: {scheme: capped, cap: commodity, rebalance: monthly}
roll: {first_day: 5, days: 5}
collateral: tbill
commodities:
  - {code: OIL, contracts: GHJKMNQUVXZF, cpw: 22000, sector: energy}
  - {code: SEA, contracts: HJKMNQUVXZFG, cpw: 6000, sector: energy}
  - {code: GAS, contracts: GHJKMNQUVXZF, cpw: 30000, sector: energy}
  - {code: COPPER, contracts: HHKKNNUUZZZH, cpw: 23, sector: metals}
  - {code: GOLD, contracts: GJJMMQQZZZZG, cpw: 100, sector: metals}
  - {code: WHEAT, contracts: HHKKNNUUZZZH, cpw: 28000, sector: agriculture}
  - {code: CORN, contracts: HHKKNNUUZZZH, cpw: 44000, sector: agriculture}
  - {code: CATTLE, contracts: GJJMMQQVVZZG, cpw: 120000, sector: livestock}
