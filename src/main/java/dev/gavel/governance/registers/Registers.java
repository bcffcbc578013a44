package dev.gavel.governance.registers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Committees;
import dev.gavel.governance.committee.Matter;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Refused;
import dev.gavel.governance.platform.Role;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Entries reach a register by a motion. Until it carries, they are as confidential as the motion is. */
@Service
@Transactional
public class Registers {
    private final List<Register> registers;
    private final RegisterStore store;
    private final Motions motions;
    private final Committees committees;
    private final Rulebooks rulebooks;
    private final ContentStore contents;
    private final Clock clock;

    Registers(
            List<Register> registers,
            RegisterStore store,
            Motions motions,
            Committees committees,
            Rulebooks rulebooks,
            ContentStore contents,
            Clock clock) {
        this.registers = registers;
        this.store = store;
        this.motions = motions;
        this.committees = committees;
        this.rulebooks = rulebooks;
        this.contents = contents;
        this.clock = clock;
    }

    /** An entry, the state of its motion, and whether later entries have taken its place. */
    public record Listed(RegisterEntry entry, Motion.State state, boolean replaced) {
        public boolean stands() {
            return state == Motion.State.CARRIED && !replaced;
        }

        public String standing() {
            return replaced ? "Replaced" : state.label();
        }
    }

    public List<Register> all() {
        return registers;
    }

    public Register named(String code) {
        return registers.stream()
                .filter(register -> register.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no such register."));
    }

    public Rulebook rulebook() {
        return rulebooks.today();
    }

    /** Newest first; blank words match every entry. */
    public List<Listed> entries(Actor actor, String register, String words) {
        Predicate<Motion> sight = motions.sight(actor);
        Set<Long> standing = standing(named(register));
        String sought = words.strip().toLowerCase(Locale.ROOT);
        return store.newestFirst(named(register).code()).stream()
                .filter(entry -> String.join("\n", entry.wording().values().values())
                        .toLowerCase(Locale.ROOT)
                        .contains(sought))
                .flatMap(entry -> listed(entry, sight, standing).stream())
                .toList();
    }

    public Listed entry(Actor actor, String register, long id) {
        return store.find(named(register).code(), id)
                .flatMap(entry -> listed(entry, motions.sight(actor), standing(named(register))))
                .orElseThrow(() -> new NotFound("There is no such entry, or it is confidential to another committee."));
    }

    /** Moves an entry. The answers are by field name, with the mover's reasons under {@code rationale}. */
    public RegisterEntry propose(Actor actor, String code, Map<String, String> typed) {
        actor.require(Role.ANALYST, Role.AUTHOR, Role.MEMBER, Role.COMPLIANCE);
        Register register = named(code);
        Rulebook rulebook = rulebook();
        LocalDate today = LocalDate.now(clock);
        Problems problems = new Problems();
        SortedMap<String, String> answers = read(register.fields(rulebook), typed, problems);
        String rationale = problems.text("Rationale", typed.get("rationale"));
        problems.raise();
        Wording wording = register.word(answers, rulebook, today);
        if (!wording.indices().stream().allMatch(committees.sight(actor))) {
            throw new Refused("Only an index's committee, its analysts and compliance may propose an entry about it.");
        }
        register.confirm(wording, rulebook, today);

        String content = JsonMapper.shared().writeValueAsString(wording);
        String hash = contents.put(content.getBytes(UTF_8));
        long id = store.nextId();
        // The same words from the same mover are one subject, so a second click finds the first motion.
        String subject = code + "/" + actor.name() + "/" + hash;
        Motion motion = motions.make(
                actor,
                Matter.of(RegisterMotions.KIND, subject, wording.title(), hash, RegisterEntry.page(code, id))
                        .about(wording.indices())
                        .because(rationale));
        store.insert(id, code, content, motion.id());
        return store.ofMotion(motion.id());
    }

    private Set<Long> standing(Register register) {
        Map<String, Long> latest = new HashMap<>();
        for (RegisterEntry entry : store.carried(register.code())) {
            register.subjects(entry).forEach(subject -> latest.put(subject, entry.id()));
        }
        return Set.copyOf(latest.values());
    }

    private Optional<Listed> listed(RegisterEntry entry, Predicate<Motion> sight, Set<Long> standing) {
        if (entry.carried() != null) {
            return Optional.of(new Listed(entry, Motion.State.CARRIED, !standing.contains(entry.id())));
        }
        return Optional.of(motions.byId(entry.motionId()))
                .filter(sight)
                .map(motion -> new Listed(entry, motion.state(), false));
    }

    private static SortedMap<String, String> read(List<Field> fields, Map<String, String> typed, Problems problems) {
        SortedMap<String, String> answers = new TreeMap<>();
        Set<String> unknown = new TreeSet<>(typed.keySet());
        unknown.remove("rationale");
        for (Field field : fields) {
            if (field.kind() != Field.Kind.DERIVED) {
                unknown.remove(field.name());
                answers.put(field.name(), field.read(typed.get(field.name()), problems));
            }
        }
        unknown.forEach(name -> problems.add("This register has no field \"" + name + "\"."));
        answers.values().removeIf(String::isEmpty);
        return answers;
    }
}
