# How a proposal is put before its committee.
scenarios:
  - title: An override is its own cause
    clause: Policies, Discretion
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: OVERRIDE, score_before: 0, score_now: 6}
    expect: {cause: Committee override}

  - title: The first members open the index
    clause: Policies, Bond Events and Rebalancing
    file: common/review.dmn
    table: Cause
    facts: {action: ADD, reason: OPENING, score_before: 0, score_now: 6}
    expect: {cause: Opening composition}

  - title: A late entrant is listed as one
    clause: Guide 4.3
    file: common/review.dmn
    table: Cause
    facts: {action: ADD, reason: LATE_ENTRY, score_before: 0, score_now: 6}
    expect: {cause: Late entries}

  - title: A bond that had not settled is a new issue
    clause: Policies, Bond Events and Rebalancing
    file: common/review.dmn
    table: Cause
    facts: {action: ADD, reason: NOT_SETTLED, score_before: 0, score_now: 6}
    expect: {cause: New issues}

  - title: From BBB- to BB+ is a fallen angel
    clause: Policies, Credit Ratings Revisions
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: RATING, score_before: 10, score_now: 11}
    expect: {cause: Fallen angels}

  - title: From BB+ to BBB- is a rising star
    clause: Policies, Credit Ratings Revisions
    file: common/review.dmn
    table: Cause
    facts: {action: ADD, reason: RATING, score_before: 11, score_now: 10}
    expect: {cause: Rising stars}

  - title: From AA- to A+ is neither
    clause: Policies, Credit Ratings Revisions
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: RATING, score_before: 4, score_now: 5}
    expect: {cause: Ratings}

  - title: A default is listed as one
    clause: Policies, Defaults
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: DEFAULT, score_before: 0, score_now: 22}
    expect: {cause: Defaults and cures}

  - title: A reclassified country is the cause
    clause: Policies, Country Eligibility
    file: common/review.dmn
    table: Cause
    facts: {action: ADD, reason: COUNTRY, score_before: 0, score_now: 6}
    expect: {cause: Country classification}

  - title: A bond that was too small has grown
    clause: Guide 2.4
    file: common/review.dmn
    table: Cause
    facts: {action: ADD, reason: AMOUNT, score_before: 0, score_now: 6}
    expect: {cause: Now large enough}

  - title: A bond that was locked out comes back
    clause: Guide 2.5
    file: common/review.dmn
    table: Cause
    facts: {action: ADD, reason: LOCKOUT, score_before: 0, score_now: 6}
    expect: {cause: Back from lockout}

  - title: Any other addition is newly eligible
    clause: Policies, Bond Events and Rebalancing
    file: common/review.dmn
    table: Cause
    facts: {action: ADD, reason: NONE, score_before: 0, score_now: 6}
    expect: {cause: Newly eligible}

  - title: A redeemed bond has matured or been redeemed
    clause: Guide 4.8.1
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: REDEEMED, score_before: 0, score_now: 6}
    expect: {cause: Matured or redeemed}

  - title: A sanction is listed as one
    clause: Policies, Sanctions
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: SANCTION, score_before: 0, score_now: 6}
    expect: {cause: Sanctions}

  - title: A called bond is listed as called
    clause: Policies, Calls
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: CALL, score_before: 0, score_now: 6}
    expect: {cause: Called}

  - title: A tender goes with the refundings
    clause: Policies, Puts and Tenders
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: TENDER, score_before: 0, score_now: 6}
    expect: {cause: Tendered or refunded}

  - title: A member below the minimum is too small
    clause: Guide 2.4
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: AMOUNT, score_before: 0, score_now: 6}
    expect: {cause: Too small}

  - title: A member near maturity rolls off
    clause: Guide 2.3
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: TERM, score_before: 0, score_now: 6}
    expect: {cause: Rolled off}

  - title: Any other deletion is no longer eligible
    clause: Policies, Bond Events and Rebalancing
    file: common/review.dmn
    table: Cause
    facts: {action: DELETE, reason: OFFERING, score_before: 0, score_now: 6}
    expect: {cause: No longer eligible}

  - title: A tap increases par
    clause: Policies, Bond Events and Rebalancing
    file: common/review.dmn
    table: Cause
    facts: {action: CHANGE, reason: PAR_UP, score_before: 0, score_now: 6}
    expect: {cause: Par increased}

  - title: A buyback reduces it
    clause: Policies, Bond Events and Rebalancing
    file: common/review.dmn
    table: Cause
    facts: {action: CHANGE, reason: NONE, score_before: 0, score_now: 6}
    expect: {cause: Par reduced}

  - title: A member with no price needs a decision
    clause: Guide 4.6
    file: common/review.dmn
    table: Concern
    facts: {held: true, reason: NO_PRICE}
    expect: {concern: Held despite a gap in the data}

  - title: So does a frozen one
    clause: Policies, Sanctions
    file: common/review.dmn
    table: Concern
    facts: {held: true, reason: FROZEN}
    expect: {concern: Frozen by a sanction}

  - title: So does one in its minimum run
    clause: Guide 2.5
    file: common/review.dmn
    table: Concern
    facts: {held: true, reason: MINIMUM_RUN}
    expect: {concern: Held only by its minimum run}

  - title: So does a redeemed bond that an override still keeps
    clause: Policies, Discretion
    file: common/review.dmn
    table: Concern
    facts: {held: true, reason: REDEEMED}
    expect: {concern: "Kept by an override, though redeemed or sanctioned"}

  - title: So does a bond that a gap keeps out
    clause: Policies, Expert Judgment
    file: common/review.dmn
    table: Concern
    facts: {held: false, reason: MISSING_DATA}
    expect: {concern: Kept out only by a gap in the data}

  - title: A bond that its rating keeps out does not
    clause: Policies, Bond Events and Rebalancing
    file: common/review.dmn
    table: Concern
    facts: {held: false, reason: RATING}
    expect: {concern: ""}

  - title: Another rating can mend a rating
    clause: Policies, Credit Ratings Revisions
    file: common/review.dmn
    table: Remedy
    facts: {reason: RATING}
    expect: {lever: rating}

  - title: More par can mend an amount
    clause: Guide 2.4
    file: common/review.dmn
    table: Remedy
    facts: {reason: AMOUNT}
    expect: {lever: par}

  - title: More debt can mend an issuer amount
    clause: Guide 2.4
    file: common/review.dmn
    table: Remedy
    facts: {reason: ISSUER_AMOUNT}
    expect: {lever: issuer_amount}

  - title: Time ends a lockout
    clause: Guide 2.5
    file: common/review.dmn
    table: Remedy
    facts: {reason: LOCKOUT}
    expect: {lever: time}

  - title: Time can shorten a term that is too long
    clause: Guide 2.3
    file: common/review.dmn
    table: Remedy
    facts: {reason: TERM}
    expect: {lever: time}

  - title: Only a price mends a missing price
    clause: Guide 4.6
    file: common/review.dmn
    table: Remedy
    facts: {reason: NO_PRICE}
    expect: {lever: none}

  - title: Only data mends missing data
    clause: Policies, Expert Judgment
    file: common/review.dmn
    table: Remedy
    facts: {reason: MISSING_DATA}
    expect: {lever: none}

  - title: Time can bring a change of country into force
    clause: Policies, Country Eligibility
    file: common/review.dmn
    table: Remedy
    facts: {reason: COUNTRY}
    expect: {lever: time}

  - title: No limit lies behind a default
    clause: Policies, Defaults
    file: common/review.dmn
    table: Remedy
    facts: {reason: DEFAULT}
    expect: {lever: none}

  - title: Nor behind a sanction
    clause: Policies, Sanctions
    file: common/review.dmn
    table: Remedy
    facts: {reason: SANCTION}
    expect: {lever: none}

  - title: Nor behind an override
    clause: Policies, Discretion
    file: common/review.dmn
    table: Remedy
    facts: {reason: OVERRIDE}
    expect: {lever: none}

  - title: Nothing brings a called bond back
    clause: Policies, Calls
    file: common/review.dmn
    table: Remedy
    facts: {reason: CALL}
    expect: {lever: none}

  - title: A currency does not change
    clause: Policies, Bond Events and Rebalancing
    file: common/review.dmn
    table: Remedy
    facts: {reason: CURRENCY}
    expect: {lever: none}

  - title: The watchlist looks one notch and three months ahead
    clause: Policies, Credit Ratings Revisions
    file: common/review.dmn
    table: Watchlist
    facts: {methodology: fixed-income}
    expect: {notches: 1, months: 3}

  - title: With nine prices in ten, the weights are final
    clause: Guide 4.5 (Reading)
    file: common/review.dmn
    table: Final prices
    facts: {priced_percent: 90}
    expect: {arrived: true}

  - title: With fewer they are provisional
    clause: Guide 4.5 (Reading)
    file: common/review.dmn
    table: Final prices
    facts: {priced_percent: 89}
    expect: {arrived: false}
