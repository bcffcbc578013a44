package dev.gavel.governance.registers;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionKind;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Locale;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Puts an entry into force when its motion carries, and announces it. */
@Component
class RegisterMotions implements MotionKind {
    static final String KIND = "register";

    private final Registers registers;
    private final RegisterStore store;
    private final Notices notices;
    private final ApplicationEventPublisher events;
    private final AuditLog audit;
    private final Clock clock;

    RegisterMotions(
            Registers registers,
            RegisterStore store,
            Notices notices,
            ApplicationEventPublisher events,
            AuditLog audit,
            Clock clock) {
        this.registers = registers;
        this.store = store;
        this.notices = notices;
        this.events = events;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    public String code() {
        return KIND;
    }

    @Override
    public String label() {
        return "Register";
    }

    @Override
    public void carried(Motion motion) {
        store.lock();
        RegisterEntry proposed = store.ofMotion(motion.id());
        Register register = registers.named(proposed.register());
        Rulebook rulebook = registers.rulebook();
        try {
            register.confirm(proposed.wording(), rulebook, LocalDate.now(clock));
        } catch (BadInput overtaken) {
            throw new Conflict("This motion can no longer carry, and should be withdrawn. " + overtaken.getMessage());
        }
        store.markCarried(proposed.id());
        RegisterEntry entry = store.ofMotion(motion.id());
        boolean movesBonds = register instanceof BondRegister || register instanceof Sanctions;
        log(register, entry, motion, movesBonds);
        if (movesBonds) {
            events.publishEvent(new RegisterChanged(motion.title(), motion.indices()));
        }
        LocalDate effective = register.announcedFor(entry);
        if (effective != null) {
            notices.publish(
                    Actor.SYSTEM,
                    Announcement.of(
                                    register.title().toLowerCase(Locale.ROOT),
                                    motion.title(),
                                    register.noticeText(entry, rulebook))
                            .about(motion.indices())
                            .effective(effective)
                            .link(entry.page()));
        }
    }

    private void log(Register register, RegisterEntry entry, Motion motion, boolean discretion) {
        AuditEntry logged = AuditEntry.of(
                        "register.entered", register.title() + ": entered \"" + motion.title() + "\".")
                .index(motion.index())
                .bonds(entry.bonds())
                .link(entry.page())
                .why(motion.rationale())
                .after(entry.wording().values())
                .content("entry", motion.contentHash());
        audit.record(Actor.SYSTEM, discretion ? logged.register(AuditEntry.Register.DISCRETION) : logged);
    }
}
