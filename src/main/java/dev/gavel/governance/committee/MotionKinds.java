package dev.gavel.governance.committee;

import dev.gavel.governance.platform.Actor;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Finds each kind's bean when it is needed, so that the bean can itself depend on {@link Motions}. */
@Component
class MotionKinds {
    private final ObjectProvider<MotionKind> beans;

    MotionKinds(ObjectProvider<MotionKind> beans) {
        this.beans = beans;
    }

    MotionKind byCode(String code) {
        return beans.stream()
                .filter(kind -> kind.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No motion is of the kind " + code));
    }

    Set<String> observedBy(Actor actor) {
        return beans.stream()
                .filter(kind -> !Collections.disjoint(kind.observers(), actor.roles()))
                .map(MotionKind::code)
                .collect(Collectors.toSet());
    }
}
