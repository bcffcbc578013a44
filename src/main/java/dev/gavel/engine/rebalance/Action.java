package dev.gavel.engine.rebalance;

/** What a rebalance does with a bond. */
public enum Action {
    ADD,
    KEEP,
    /** It stays, at another par. */
    CHANGE,
    DELETE,
    EXCLUDE;

    /** In the index afterwards. */
    public boolean isHeld() {
        return this == ADD || this == KEEP || this == CHANGE;
    }

    /** In the index beforehand. */
    public boolean wasHeld() {
        return this == KEEP || this == CHANGE || this == DELETE;
    }
}
