package dev.gavel.governance.committee;

import org.jspecify.annotations.Nullable;

/**
 * What a thread of comments is about. Whoever may see the index's unannounced matters may read it and add to it.
 *
 * @param index empty for the discussion of a motion, which goes by who may see that motion
 * @param key names the thing within the index, as in {@code proposal/2024-03} or {@code bond/US0378331005}
 */
public record Topic(String index, String key) {
    private static final String BOND = "bond/";

    public static Topic of(String index, String key) {
        return new Topic(index, key);
    }

    /** Comments on a bond also go into that bond's story in the audit log. */
    public static Topic bond(String index, String id) {
        return new Topic(index, BOND + id);
    }

    public static Topic motion(long id) {
        return new Topic("", "motion/" + id);
    }

    @Nullable
    String bondId() {
        return key.startsWith(BOND) ? key.substring(BOND.length()) : null;
    }
}
