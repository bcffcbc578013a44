# Deadlines, and the grounds on which an index ends.
scenarios:
  - title: A methodology is reviewed within twelve months
    clause: Guide 4.14
    file: common/oversight.dmn
    table: Deadline
    facts: {duty: methodology review}
    expect: {months: 12, days: 0}

  - title: A complaint is answered within thirty days
    clause: Policies, Complaints Procedure
    file: common/oversight.dmn
    table: Deadline
    facts: {duty: complaint}
    expect: {months: 0, days: 30}

  - title: An index that ran short of securities may resume
    clause: Policies, Index Terminations
    file: common/oversight.dmn
    table: Termination
    facts: {ground: Too few securities}
    expect: {notice_days: 14, may_resume: true}

  - title: An index with no data ends at a day of notice
    clause: Policies, Index Terminations
    file: common/oversight.dmn
    table: Termination
    facts: {ground: Data unavailable or unreliable}
    expect: {notice_days: 1, may_resume: false}

  - title: An index that nobody uses ends for good
    clause: Policies, Index Terminations
    file: common/oversight.dmn
    table: Termination
    facts: {ground: Declining use}
    expect: {notice_days: 30, may_resume: false}
