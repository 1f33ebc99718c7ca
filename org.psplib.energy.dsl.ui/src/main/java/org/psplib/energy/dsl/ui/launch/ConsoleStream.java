package org.psplib.energy.dsl.ui.launch;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IStreamMonitor;

/** Text for the Console view. */
final class ConsoleStream implements IStreamMonitor {
    private final StringBuilder text = new StringBuilder();
    private final ListenerList<IStreamListener> listeners = new ListenerList<>();

    synchronized void println(String line) {
        text.append(line).append('\n');
        listeners.forEach(listener -> listener.streamAppended(line + "\n", this));
    }

    @Override
    public synchronized String getContents() {
        return text.toString();
    }

    @Override
    public void addListener(IStreamListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(IStreamListener listener) {
        listeners.remove(listener);
    }
}
