package dev.gavel.governance.committee;

import java.util.List;
import org.springframework.stereotype.Component;

/** The accounts that committees draw on. */
@Component
public class People {
    /** Members on the roll who have not answered, and no longer can. */
    List<String> departed(Committee committee, List<Ballot> roll) {
        return roll.stream()
                .filter(ballot -> ballot.choice() == null)
                .map(Ballot::member)
                .filter(member -> !committee.charter().seats(member))
                .toList();
    }
}
