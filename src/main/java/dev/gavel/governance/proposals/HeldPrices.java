package dev.gavel.governance.proposals;

import java.util.List;

/** The prices that publication keeps out of an index's level. A proposal is weighed at them all the same. */
public interface HeldPrices {
    /** The bonds whose closing price is on hold, in order of id. */
    List<String> bondsOnHold(String index);
}
