package dev.gavel.governance.platform;

/** What an account may do. No role includes another, except that a chair is also a member. */
public enum Role {
    ANALYST("analyst"),
    AUTHOR("rule author"),
    MEMBER("committee member"),
    CHAIR("chair"),
    COMPLIANCE("compliance"),
    ADMINISTRATOR("administrator");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
