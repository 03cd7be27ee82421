package org.javacat.load;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.javacat.audit.AuditCounts;
import org.javacat.engine.Engine;
import org.javacat.presolve.Checkpoint;
import org.jspecify.annotations.Nullable;

/** Lets any thread cut loading short. */
public final class StopSignal implements Checkpoint {
    /** Unwinds the loading thread. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final List<Engine> engines = new CopyOnWriteArrayList<>();
    private final @Nullable AuditCounts audit;
    private volatile boolean raised;

    public StopSignal() {
        this(null);
    }

    /** Its engines are audited, if there is an audit. */
    StopSignal(@Nullable AuditCounts audit) {
        this.audit = audit;
    }

    void raise() {
        raised = true;
        for (Engine engine : engines) {
            engine.interrupt();
        }
    }

    /** An engine that stops propagating when the signal is raised. */
    Engine newEngine() {
        Engine engine = new Engine();
        if (audit != null) {
            audit.audit(engine);
        }
        engines.add(engine);
        check();
        return engine;
    }

    @Override
    public void check() {
        if (raised) {
            throw new Stopped();
        }
    }
}
