# When a file that reads well is still worth a second look.
scenarios:
  - title: An amount is suspicious from a hundredfold change, so a change of unit always is
    clause: Gavel, data checks
    file: common/import-warnings.dmn
    table: Warning limit
    facts: {check: amount_jump}
    expect: {limit: 100}

  - title: A bid is suspicious when it moves by more than a tenth
    clause: Gavel, data checks
    file: common/import-warnings.dmn
    table: Warning limit
    facts: {check: price_jump}
    expect: {limit: 0.1}

  - title: A file is suspicious at three fifths of its usual size, so half a file always is
    clause: Gavel, data checks
    file: common/import-warnings.dmn
    table: Warning limit
    facts: {check: small_file}
    expect: {limit: 0.6}
