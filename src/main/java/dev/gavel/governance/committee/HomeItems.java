package dev.gavel.governance.committee;

import dev.gavel.governance.platform.Actor;
import java.util.List;

/** A bean that adds to a person's home page. It returns only what that person may see, and does so quickly. */
public interface HomeItems {
    List<HomeItem> itemsFor(Actor actor);
}
