package dev.gavel.engine.market;

/** How the time between two dates becomes a fraction of a year. */
public enum DayCount implements Coded {
    THIRTY_360("30/360"),
    THIRTY_U_360("30U/360"),
    THIRTY_E_360("30E/360"),
    ACT_ACT("ACT/ACT"),
    ACT_360("ACT/360"),
    ACT_365F("ACT/365F");

    private final String code;

    DayCount(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
