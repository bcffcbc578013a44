package dev.gavel.governance.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.ServiceTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;

class SessionsTest extends ServiceTest {
    @Autowired
    private JdbcIndexedSessionRepository sessions;

    @Test
    void twoTabsMayBothBeTheFirstToStoreSomething() {
        assertThat(storeFromTwoRequests(sessions)).isEqualTo("second");
    }

    private static <S extends Session> String storeFromTwoRequests(SessionRepository<S> store) {
        S session = store.createSession();
        store.save(session);
        S first = store.findById(session.getId());
        S second = store.findById(session.getId());
        first.setAttribute("token", "first");
        second.setAttribute("token", "second");
        store.save(first);
        store.save(second);
        return store.findById(session.getId()).getAttribute("token");
    }
}
