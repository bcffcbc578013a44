package dev.gavel.governance.platform;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Who is acting. A controller receives one as an argument, and passes it to every service method. */
public record Actor(String name, Set<Role> roles) {
    /** Gavel itself, in scheduled work. It passes every check of roles, and no account can take its name. */
    public static final Actor SYSTEM = new Actor("gavel", EnumSet.allOf(Role.class));

    public Actor {
        Set<Role> held = EnumSet.noneOf(Role.class);
        held.addAll(roles);
        if (held.contains(Role.CHAIR)) {
            held.add(Role.MEMBER);
        }
        roles = Collections.unmodifiableSet(held);
    }

    public static Actor of(String name, Role... roles) {
        return new Actor(name, Set.copyOf(List.of(roles)));
    }

    public boolean isSystem() {
        return name.equals(SYSTEM.name);
    }

    /** Whether the actor holds any of the roles. */
    public boolean has(Role... anyOf) {
        return Arrays.stream(anyOf).anyMatch(roles::contains);
    }

    /** Throws {@link Refused} unless the actor holds one of the roles. */
    public void require(Role... anyOf) {
        if (!has(anyOf)) {
            String needed = Arrays.stream(anyOf).map(Role::label).collect(Collectors.joining(" or "));
            throw new Refused("This needs the " + needed + " role.");
        }
    }
}
