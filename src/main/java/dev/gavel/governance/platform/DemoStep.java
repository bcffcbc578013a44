package dev.gavel.governance.platform;

import java.util.List;

/**
 * A part of the demo. {@code serve --demo} runs these beans once on an empty home, in {@code @Order}, outside any
 * transaction. The accounts below are made first.
 */
public interface DemoStep {
    Actor ANALYST = Actor.of("analyst", Role.ANALYST);
    Actor AUTHOR = Actor.of("author", Role.AUTHOR);
    Actor CHAIR = Actor.of("chair", Role.CHAIR);
    List<Actor> MEMBERS = List.of(
            Actor.of("member1", Role.MEMBER), Actor.of("member2", Role.MEMBER), Actor.of("member3", Role.MEMBER));
    Actor COMPLIANCE = Actor.of("compliance", Role.COMPLIANCE);
    Actor ADMINISTRATOR = Actor.of("administrator", Role.ADMINISTRATOR);

    void run();
}
