package org.psplib.energy.dsl.ui.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** The items of the Help menu that open the manual and the tutorial, in any Eclipse. */
public final class ManualHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        ManualView.open(event.getCommand().getId().endsWith(".tutorial") ? Manual.TUTORIAL : Manual.CONTENTS);
        return null;
    }
}
