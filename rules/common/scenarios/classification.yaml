# The hybrid test on both sides of each limit, the seniority tiers and the sector tree.
scenarios:
  - title: Senior debt is no hybrid, whatever its terms
    clause: Guide 3.5
    file: common/classification.dmn
    table: Hybrid
    facts: {tier: Other senior, deferrable: true, non_call_years: 10, perpetual: false, years_at_issue: 60}
    expect: {hybrid: false}

  - title: Coupons that cannot be deferred make no hybrid
    clause: Guide 3.5
    file: common/classification.dmn
    table: Hybrid
    facts: {tier: Other subordinated, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 60}
    expect: {hybrid: false}

  - title: A call just inside five years makes no hybrid
    clause: Guide 3.5
    file: common/classification.dmn
    table: Hybrid
    facts: {tier: Other subordinated, deferrable: true, non_call_years: 4.99, perpetual: false, years_at_issue: 60}
    expect: {hybrid: false}

  - title: Exactly 25 years is not long-dated
    clause: Guide 3.5
    file: common/classification.dmn
    table: Hybrid
    facts: {tier: Other subordinated, deferrable: true, non_call_years: 5, perpetual: false, years_at_issue: 25}
    expect: {hybrid: false}

  - title: Five years without a call and just over 25 to run make a hybrid
    clause: Guide 3.5
    file: common/classification.dmn
    table: Hybrid
    facts: {tier: Other subordinated, deferrable: true, non_call_years: 5, perpetual: false, years_at_issue: 25.01}
    expect: {hybrid: true}

  - title: So does a perpetual
    clause: Guide 3.5
    file: common/classification.dmn
    table: Hybrid
    facts: {tier: Other subordinated, deferrable: true, non_call_years: 5, perpetual: true, years_at_issue: 0}
    expect: {hybrid: true}

  - title: Bank senior preferred debt ranks as Preferred
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Bank senior preferred, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "Preferred", level_three: "*"}

  - title: Bank senior bail-in debt ranks as Bail-in
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Bank senior bail-in, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "Bail-in", level_three: "*"}

  - title: Insurance senior debt ranks as senior, with no further level
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Insurance senior, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "*", level_three: "*"}

  - title: Other senior debt ranks as senior, with no further level
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Other senior, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "*", level_three: "*"}

  - title: Bank T2 callable debt ranks as T2 callable
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Bank T2 callable, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T2 (issued after January 2013)", level_three: "T2 callable"}

  - title: Bank T2 non-callable debt ranks as T2 non-callable
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Bank T2 non-callable, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T2 (issued after January 2013)", level_three: "T2 non-callable"}

  - title: Bank LT2 callable debt ranks as LT2 callable
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Bank LT2 callable, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T2 (issued before January 2013)", level_three: "LT2 callable"}

  - title: Bank LT2 non-callable debt ranks as LT2 non-callable
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Bank LT2 non-callable, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T2 (issued before January 2013)", level_three: "LT2 non-callable"}

  - title: Bank UT2 debt ranks as UT2
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Bank UT2, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T2 (issued before January 2013)", level_three: "UT2"}

  - title: Bank T1 step debt ranks as T1 step
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Bank T1 step, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T1", level_three: "T1 step"}

  - title: Bank T1 non-step debt ranks as T1 non-step
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Bank T1 non-step, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T1", level_three: "T1 non-step"}

  - title: Insurance T3 debt ranks as T3
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Insurance T3, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T3", level_three: "*"}

  - title: Insurance T2 perpetual debt ranks as T2 perpetual
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Insurance T2 perpetual, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T2 perpetual", level_three: "*"}

  - title: Insurance T1 debt ranks as T1
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Insurance T1, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T1", level_three: "*"}

  - title: Insurance T2 dated callable debt ranks as T2 dated callable
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Insurance T2 dated callable, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T2 dated", level_three: "T2 dated callable"}

  - title: Insurance T2 dated non-callable debt ranks as T2 dated non-callable
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Insurance T2 dated non-callable, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "T2 dated", level_three: "T2 dated non-callable"}

  - title: Other subordinated debt ranks as Hybrid
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Other subordinated, deferrable: true, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "Other", level_three: "Hybrid"}

  - title: Other subordinated debt ranks as Non-hybrid
    clause: Guide 3.5
    file: common/classification.dmn
    table: Tier
    facts: {tier: Other subordinated, deferrable: false, non_call_years: 10, perpetual: false, years_at_issue: 30}
    expect: {level_two: "Other", level_three: "Non-hybrid"}

  - title: Banks is in the economic sector Core Financials
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Banks}
    expect: {market_sector: Banks, economic_sector: Core Financials}

  - title: Life Insurance is in the economic sector Core Financials
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Life Insurance}
    expect: {market_sector: Insurance, economic_sector: Core Financials}

  - title: General Financial is in the economic sector Financial Services
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: General Financial}
    expect: {market_sector: Financial Services, economic_sector: Financial Services}

  - title: Guaranteed & Wrapped is in the economic sector Financial Services
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Guaranteed & Wrapped}
    expect: {market_sector: Guaranteed & Wrapped, economic_sector: Financial Services}

  - title: Real Estate Investment Trusts is in the economic sector Real Estate
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Real Estate Investment Trusts}
    expect: {market_sector: Real Estate, economic_sector: Real Estate}

  - title: Oil Equipment / Services & Distribution is in the economic sector Energy
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Oil Equipment / Services & Distribution}
    expect: {market_sector: Oil & Gas, economic_sector: Energy}

  - title: Renewable Energy is in the economic sector Energy
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Renewable Energy}
    expect: {market_sector: Renewable Energy, economic_sector: Energy}

  - title: Chemicals is in the economic sector Basic Materials
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Chemicals}
    expect: {market_sector: Chemicals, economic_sector: Basic Materials}

  - title: Mining is in the economic sector Basic Materials
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Mining}
    expect: {market_sector: Basic Resources, economic_sector: Basic Materials}

  - title: Construction & Materials is in the economic sector Industrials
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Construction & Materials}
    expect: {market_sector: Construction & Materials, economic_sector: Industrials}

  - title: Aerospace & Defense is in the economic sector Industrials
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Aerospace & Defense}
    expect: {market_sector: Industrial Goods & Services, economic_sector: Industrials}

  - title: Automobiles & Parts is in the economic sector Consumer Goods
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Automobiles & Parts}
    expect: {market_sector: Automobiles & Parts, economic_sector: Consumer Goods}

  - title: Beverages is in the economic sector Consumer Goods
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Beverages}
    expect: {market_sector: Food & Beverage, economic_sector: Consumer Goods}

  - title: Tobacco is in the economic sector Consumer Goods
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Tobacco}
    expect: {market_sector: Personal & Household Goods, economic_sector: Consumer Goods}

  - title: Pharmaceuticals & Biotechnology is in the economic sector Health Care
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Pharmaceuticals & Biotechnology}
    expect: {market_sector: Health Care, economic_sector: Health Care}

  - title: General Retailers is in the economic sector Consumer Services
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: General Retailers}
    expect: {market_sector: Retail, economic_sector: Consumer Services}

  - title: Media is in the economic sector Consumer Services
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Media}
    expect: {market_sector: Media, economic_sector: Consumer Services}

  - title: Travel & Leisure is in the economic sector Consumer Services
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Travel & Leisure}
    expect: {market_sector: Travel & Leisure, economic_sector: Consumer Services}

  - title: Academic & Educational Services is in the economic sector Consumer Services
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Academic & Educational Services}
    expect: {market_sector: Education, economic_sector: Consumer Services}

  - title: Wireless Telecommunications is in the economic sector Telecommunications
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Wireless Telecommunications}
    expect: {market_sector: Telecommunications, economic_sector: Telecommunications}

  - title: Electricity is in the economic sector Utilities
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Electricity}
    expect: {market_sector: Utilities, economic_sector: Utilities}

  - title: Software & IT Services is in the economic sector Technology
    clause: Guide 3.4
    file: common/classification.dmn
    table: Sector
    facts: {sub_sector: Software & IT Services}
    expect: {market_sector: Technology, economic_sector: Technology}
