code: CAPPED-COMPONENT
name: Commodities, capped by component
methodology: futures
calendar: NYSE
weighting: {scheme: capped, cap: component, rebalance: quarterly}
roll: {first_day: 5, days: 5}
collateral: tbill
commodities:
  - {code: OIL, contracts: GHJKMNQUVXZF, cpw: 22000, component: petroleum}
  - {code: SEA, contracts: HJKMNQUVXZFG, cpw: 9500, component: petroleum}
  - {code: GAS, contracts: GHJKMNQUVXZF, cpw: 85000, component: gas}
  - {code: COPPER, contracts: HHKKNNUUZZZH, cpw: 23, component: copper}
  - {code: GOLD, contracts: GJJMMQQZZZZG, cpw: 100, component: gold}
  - {code: WHEAT, contracts: HHKKNNUUZZZH, cpw: 28000, component: grains}
  - {code: CORN, contracts: HHKKNNUUZZZH, cpw: 44000, component: grains}
  - {code: CATTLE, contracts: GJJMMQQVVZZG, cpw: 120000, component: cattle}
