# Pricing types, fallbacks, the time-value adjustment and exchange closures.
scenarios:
  - title: An expiring option settles at intrinsic value
    clause: "Options Indices Policies & Practices, Time Value Price Adjustments"
    file: options/pricing.dmn
    table: Pricing type
    facts: {pricing: vwap, occasion: expiry}
    expect: {price_type: theoretical}

  - title: An end-of-day index trades at the end of the day
    clause: "Options Indices Policies & Practices, Pricing Types"
    file: options/pricing.dmn
    table: Pricing type
    facts: {pricing: end_of_day, occasion: trade}
    expect: {price_type: end_of_day}

  - title: A snap index closes on its snap price
    clause: "Options Indices Policies & Practices, Pricing Types"
    file: options/pricing.dmn
    table: Pricing type
    facts: {pricing: snap, occasion: close}
    expect: {price_type: snap}

  - title: A VWAP index trades at the volume weighted price
    clause: "Options Indices Policies & Practices, Pricing Types"
    file: options/pricing.dmn
    table: Pricing type
    facts: {pricing: vwap, occasion: trade}
    expect: {price_type: vwap}

  - title: A TWAP index trades at the time weighted price
    clause: "Options Indices Policies & Practices, Pricing Types"
    file: options/pricing.dmn
    table: Pricing type
    facts: {pricing: twap, occasion: trade}
    expect: {price_type: twap}

  - title: Between trades it closes on the end-of-day price
    clause: "Options Indices Policies & Practices, Pricing Types"
    file: options/pricing.dmn
    table: Pricing type
    facts: {pricing: twap, occasion: close}
    expect: {price_type: end_of_day}

  - title: A theoretical index uses its model
    clause: "Options Indices Policies & Practices, Theoretical Options Calculation"
    file: options/pricing.dmn
    table: Pricing type
    facts: {pricing: theoretical, occasion: close}
    expect: {price_type: theoretical}

  - title: A VWAP with no trades falls back to the end of the day
    clause: "Options Indices Policies & Practices, Unavailable Pricing"
    file: options/pricing.dmn
    table: Fallback
    facts: {price_type: vwap, has_end_of_day: true, held: false}
    expect: {fallback: end_of_day}

  - title: A held option with no price keeps its previous close
    clause: "Options Indices Policies & Practices, Calculations and Pricing Disruptions"
    file: options/pricing.dmn
    table: Fallback
    facts: {price_type: end_of_day, has_end_of_day: false, held: true}
    expect: {fallback: previous_close}

  - title: A new option with no price stops the calculation
    clause: "Options Indices Policies & Practices, Calculations and Pricing Disruptions"
    file: options/pricing.dmn
    table: Fallback
    facts: {price_type: twap, has_end_of_day: false, held: false}
    expect: {fallback: stop}

  - title: A price under intrinsic value gets five cents of time value
    clause: "Options Indices Policies & Practices, Time Value Price Adjustments"
    file: options/pricing.dmn
    table: Time value
    facts: {expires_today: false}
    expect: {time_value: 0.05}

  - title: On the day of expiry it gets none
    clause: "Options Indices Policies & Practices, Time Value Price Adjustments"
    file: options/pricing.dmn
    table: Time value
    facts: {expires_today: true}
    expect: {time_value: 0}

  - title: A full closure repeats the previous closes
    clause: "Options Indices Policies & Practices, Full Day Exchange Closure"
    file: options/pricing.dmn
    table: Closure
    facts: {closure: full, has_prices: false, rolling: false}
    expect: {treatment: previous_close}

  - title: On a roll day it goes to the committee
    clause: "Options Indices Policies & Practices, Rebalancing"
    file: options/pricing.dmn
    table: Closure
    facts: {closure: full, has_prices: false, rolling: true}
    expect: {treatment: committee}

  - title: An early closure uses the prices that were given
    clause: "Options Indices Policies & Practices, Partial Day or Early Exchange Closure"
    file: options/pricing.dmn
    table: Closure
    facts: {closure: early, has_prices: true, rolling: true}
    expect: {treatment: end_of_day}

  - title: With none it goes to the committee
    clause: "Options Indices Policies & Practices, Partial Day or Early Exchange Closure"
    file: options/pricing.dmn
    table: Closure
    facts: {closure: early, has_prices: false, rolling: false}
    expect: {treatment: committee}
