package dev.gavel.governance.committee;

import dev.gavel.governance.accounts.Account;
import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.platform.Role;
import java.util.List;
import org.springframework.stereotype.Component;

/** The accounts that committees draw on. A disabled account is not among them. */
@Component
public class People {
    private final Accounts accounts;

    People(Accounts accounts) {
        this.accounts = accounts;
    }

    public List<String> active() {
        return accounts.all().stream()
                .filter(Account::enabled)
                .map(Account::name)
                .toList();
    }

    public List<String> holding(Role role) {
        return accounts.withRole(role).stream().map(Account::name).toList();
    }

    /** Members on the roll who have not answered, and no longer can. */
    List<String> departed(Committee committee, List<Ballot> roll) {
        List<String> members = holding(Role.MEMBER);
        return roll.stream()
                .filter(ballot -> ballot.choice() == null)
                .map(Ballot::member)
                .filter(member -> !committee.charter().seats(member) || !members.contains(member))
                .toList();
    }
}
