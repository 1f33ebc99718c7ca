package org.psplib.energy.dsl.ui.launch;

import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.jspecify.annotations.Nullable;

/**
 * The child process as Eclipse shows it. The platform's own kind would put the result stream into the Console, and
 * would kill the solver where this one asks it to stop.
 */
final class SolverProcess extends PlatformObject implements IProcess, IStreamsProxy {
    final ConsoleStream output = new ConsoleStream();
    final ConsoleStream errors = new ConsoleStream();

    private final ILaunch launch;
    private final String label;
    private final Map<String, String> attributes = new ConcurrentHashMap<>();
    private volatile boolean stopWanted;
    private volatile OptionalInt exitStatus = OptionalInt.empty();

    SolverProcess(ILaunch launch, String label, long pid) {
        this.launch = launch;
        this.label = label;
        attributes.put(ATTR_PROCESS_ID, Long.toString(pid));
    }

    void announce() {
        launch.addProcess(this);
        fire(DebugEvent.CREATE);
    }

    void ended(int status) {
        exitStatus = OptionalInt.of(status);
        fire(DebugEvent.TERMINATE);
    }

    boolean isStopWanted() {
        return stopWanted;
    }

    @Override
    public void terminate() {
        stopWanted = true;
    }

    @Override
    public boolean canTerminate() {
        return !isTerminated();
    }

    @Override
    public boolean isTerminated() {
        return exitStatus.isPresent();
    }

    @Override
    public int getExitValue() throws DebugException {
        return exitStatus.orElseThrow(() -> new DebugException(Status.error("The solver is still running.")));
    }

    @Override
    public String getLabel() {
        return label;
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public void setAttribute(String key, @Nullable String value) {
        attributes.compute(key, (same, old) -> value);
    }

    @Override
    public @Nullable String getAttribute(String key) {
        return attributes.get(key);
    }

    @Override
    public IStreamsProxy getStreamsProxy() {
        return this;
    }

    @Override
    public IStreamMonitor getOutputStreamMonitor() {
        return output;
    }

    @Override
    public IStreamMonitor getErrorStreamMonitor() {
        return errors;
    }

    /** A line typed into the Console. */
    @Override
    public void write(String input) {
        if (input.strip().equals("stop")) {
            terminate();
        }
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return type == ILaunch.class ? type.cast(launch) : super.getAdapter(type);
    }

    private void fire(int kind) {
        DebugPlugin debug = DebugPlugin.getDefault();
        if (debug != null) { // null while Eclipse shuts down
            debug.fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
        }
    }
}
