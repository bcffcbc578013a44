package dev.gavel.engine.market;

/** How a bond was sold. */
public enum Offering implements Coded {
    REGISTERED("registered"),
    RULE_144A_RIGHTS("144a_rights"),
    RULE_144A("144a"),
    REG_S("reg_s"),
    EUROBOND("eurobond"),
    PRIVATE("private"),
    RETAIL("retail");

    private final String code;

    Offering(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
