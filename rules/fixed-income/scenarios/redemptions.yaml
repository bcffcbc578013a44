# Calls, tenders and refundings, with a minimum par of 250 million and a minimum term of a month and a day.
# March 2024: the reference date is the 22nd, the rebalance date the 28th, and the next one 30 April.
usual:
  index: USD-IG
  month: 2024-03
  bond: {issuer: ACME, currency: USD, country: US, coupon: 5, maturity: 2034-06-15, amount: 400000000, sp: A, price: 100, entered: 2022-06-30}
scenarios:
  - title: A complete mandatory call at the minimum term leaves the bond in
    clause: Policies, Calls 1a
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-04-29}
    expect: {action: KEEP}

  - title: A complete mandatory call a day inside the minimum term deletes it
    clause: Policies, Calls 1a
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-04-28}
    expect: {action: DELETE, reasons: [CALL]}

  - title: A partial mandatory call down to the minimum par changes par
    clause: Policies, Calls 1b
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-03-28, amount: 150000000}
    expect: {action: CHANGE, par: 250000000}

  - title: A partial mandatory call to below the minimum par deletes the bond
    clause: Policies, Calls 1b
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-03-28, amount: 150001000}
    expect: {action: DELETE, reasons: [AMOUNT]}

  - title: A complete mandatory tender at the minimum term leaves the bond in
    clause: Policies, Puts and Tenders 1a
    events:
      - {type: tender, announced: 2024-03-01, effective: 2024-04-29}
    expect: {action: KEEP}

  - title: A complete mandatory tender a day inside the minimum term deletes it
    clause: Policies, Puts and Tenders 1a
    events:
      - {type: tender, announced: 2024-03-01, effective: 2024-04-28}
    expect: {action: DELETE, reasons: [TENDER]}

  - title: A partial mandatory tender down to the minimum par changes par
    clause: Policies, Puts and Tenders 1b
    events:
      - {type: tender, announced: 2024-03-01, effective: 2024-03-28, amount: 150000000}
    expect: {action: CHANGE, par: 250000000}

  - title: A partial mandatory tender to below the minimum par deletes the bond
    clause: Policies, Puts and Tenders 1b
    events:
      - {type: tender, announced: 2024-03-01, effective: 2024-03-28, amount: 150001000}
    expect: {action: DELETE, reasons: [AMOUNT]}

  - title: A complete current refunding at the minimum term leaves the bond in
    clause: Policies, Refundings 1a
    events:
      - {type: current_refunding, announced: 2024-03-01, effective: 2024-04-29}
    expect: {action: KEEP}

  - title: A complete current refunding a day inside the minimum term deletes it
    clause: Policies, Refundings 1a
    events:
      - {type: current_refunding, announced: 2024-03-01, effective: 2024-04-28}
    expect: {action: DELETE, reasons: [REFUNDING]}

  - title: A partial current refunding down to the minimum par changes par
    clause: Policies, Refundings 1b
    events:
      - {type: current_refunding, announced: 2024-03-01, effective: 2024-03-28, amount: 150000000}
    expect: {action: CHANGE, par: 250000000}

  - title: A partial current refunding to below the minimum par deletes the bond
    clause: Policies, Refundings 1b
    events:
      - {type: current_refunding, announced: 2024-03-01, effective: 2024-03-28, amount: 150001000}
    expect: {action: DELETE, reasons: [AMOUNT]}

  - title: A complete advance refunding at the minimum term leaves the bond in
    clause: Policies, Refundings 1c
    events:
      - {type: advance_refunding, announced: 2024-03-01, effective: 2024-04-29}
    expect: {action: KEEP}

  - title: A complete advance refunding a day inside the minimum term deletes it
    clause: Policies, Refundings 1c
    events:
      - {type: advance_refunding, announced: 2024-03-01, effective: 2024-04-28}
    expect: {action: DELETE, reasons: [REFUNDING]}

  - title: A partial advance refunding down to the minimum par changes par
    clause: Policies, Refundings 1d
    events:
      - {type: advance_refunding, announced: 2024-03-01, effective: 2024-03-28, amount: 150000000}
    expect: {action: CHANGE, par: 250000000}

  - title: A partial advance refunding to below the minimum par deletes the bond
    clause: Policies, Refundings 1d
    events:
      - {type: advance_refunding, announced: 2024-03-01, effective: 2024-03-28, amount: 150001000}
    expect: {action: DELETE, reasons: [AMOUNT]}

  - title: An exercised optional call that leaves enough changes par
    clause: Policies, Calls 1c
    events:
      - {type: optional_call, announced: 2024-03-01, effective: 2024-03-22, amount: 150000000}
    expect: {action: CHANGE, par: 250000000}

  - title: An exercised optional call that leaves too little deletes the bond
    clause: Policies, Calls 1c
    events:
      - {type: optional_call, announced: 2024-03-01, effective: 2024-03-22, amount: 150001000}
    expect: {action: DELETE, reasons: [AMOUNT]}

  - title: An optional call not exercised by the reference date is ignored
    clause: Policies, Calls 1c
    events:
      - {type: optional_call, announced: 2024-03-01, effective: 2024-03-25}
    expect: {action: KEEP}

  - title: An exercised optional call of the whole bond redeems it
    clause: Policies, Calls 1c
    events:
      - {type: optional_call, announced: 2024-03-01, effective: 2024-03-22}
    expect: {action: DELETE, reasons: [REDEEMED]}

  - title: An exercised optional tender that leaves enough changes par
    clause: Policies, Puts and Tenders 1c
    events:
      - {type: optional_tender, announced: 2024-03-01, effective: 2024-03-22, amount: 150000000}
    expect: {action: CHANGE, par: 250000000}

  - title: An exercised optional tender that leaves too little deletes the bond
    clause: Policies, Puts and Tenders 1c
    events:
      - {type: optional_tender, announced: 2024-03-01, effective: 2024-03-22, amount: 150001000}
    expect: {action: DELETE, reasons: [AMOUNT]}

  - title: An optional tender not exercised by the reference date is ignored
    clause: Policies, Puts and Tenders 1c
    events:
      - {type: optional_tender, announced: 2024-03-01, effective: 2024-03-25}
    expect: {action: KEEP}

  - title: An exercised optional tender of the whole bond redeems it
    clause: Policies, Puts and Tenders 1c
    events:
      - {type: optional_tender, announced: 2024-03-01, effective: 2024-03-22}
    expect: {action: DELETE, reasons: [REDEEMED]}

  - title: A completed exchange of the whole bond redeems it
    clause: Policies, Mergers & Acquisitions
    events:
      - {type: exchange_offer, announced: 2024-03-01, effective: 2024-03-20}
    expect: {action: DELETE, reasons: [REDEEMED]}

  - title: A buyback of the whole bond counts as a tender
    clause: Policies, Puts and Tenders 1a
    events:
      - {type: buyback, announced: 2024-03-01, effective: 2024-04-10}
    expect: {action: DELETE, reasons: [TENDER]}

  - title: A call announced after the reference date is not known
    clause: Policies, Calls 1a
    events:
      - {type: call, announced: 2024-03-25, effective: 2024-04-10}
    expect: {action: KEEP}

  - title: A partial call after the rebalance date does not count yet
    clause: Policies, Calls 1b
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-03-29, amount: 300000000}
    expect: {action: KEEP}

  - title: A call by the rebalance date redeems the bond
    clause: Policies, Calls 1a
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-03-28}
    expect: {action: DELETE, reasons: [REDEEMED]}

  - title: A partial call of all that is left redeems the bond
    clause: Policies, Calls 1b
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-03-20, amount: 400000000}
    expect: {action: DELETE, reasons: [REDEEMED]}

  - title: With no minimum term, a call by the next rebalance deletes the bond
    clause: Policies, Calls
    criteria: {}
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-04-30}
    expect: {action: DELETE, reasons: [CALL]}

  - title: With no minimum term, a call after the next rebalance does not
    clause: Policies, Calls
    criteria: {}
    events:
      - {type: call, announced: 2024-03-01, effective: 2024-05-01}
    expect: {action: KEEP}

  - title: A sinking payment lowers par
    clause: Policies, Calls 1b
    events:
      - {type: sinking_payment, announced: 2024-03-01, effective: 2024-03-15, amount: 20000000}
    expect: {action: CHANGE, par: 380000000}

  - title: A tap raises par
    clause: Policies, Bond Events and Rebalancing
    events:
      - {type: tap, announced: 2024-03-01, effective: 2024-03-27, amount: 100000000}
    expect: {action: CHANGE, par: 500000000}

  - title: An event that is already in the amount is not counted twice
    clause: Policies, Bond Events and Rebalancing
    bond: {as_of: 2024-03-20}
    events:
      - {type: tap, announced: 2024-03-01, effective: 2024-03-15, amount: 100000000}
    expect: {action: KEEP}

  - title: A change of coupon changes nothing else
    clause: Policies, Bond Events and Rebalancing
    events:
      - {type: coupon_change, announced: 2024-03-01, effective: 2024-06-15, detail: 5.25}
    expect: {action: KEEP}

  - title: Notice of an advance refunding deletes a bond where prerefunded bonds are not allowed
    clause: Policies, Refundings 1e
    index: USD-MUNI-EX-PREREFUNDED
    bond: {issuer_type: municipal}
    events:
      - {type: advance_refunding, announced: 2024-03-01, effective: 2027-06-15}
    expect: {action: DELETE, reasons: [PREREFUNDED]}

  - title: With no such notice it stays
    clause: Policies, Refundings 1e
    index: USD-MUNI-EX-PREREFUNDED
    bond: {issuer_type: municipal}
    expect: {action: KEEP}

  - title: A bond that is already prerefunded is deleted there too
    clause: Policies, Refundings 1e
    index: USD-MUNI-EX-PREREFUNDED
    bond: {issuer_type: municipal, features: prerefunded}
    expect: {action: DELETE, reasons: [PREREFUNDED]}

  - title: Where they are allowed, a prerefunded bond stays
    clause: Policies, Refundings 1c
    index: USD-MUNI
    bond: {issuer_type: municipal, features: prerefunded}
    events:
      - {type: advance_refunding, announced: 2024-03-01, effective: 2027-06-15}
    expect: {action: KEEP}
