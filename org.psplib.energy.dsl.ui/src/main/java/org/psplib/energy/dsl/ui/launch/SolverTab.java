package org.psplib.energy.dsl.ui.launch;

import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Joins the {@link SettingsForm} to the Run Configurations dialog. */
final class SolverTab extends AbstractLaunchConfigurationTab {
    private @Nullable SettingsForm form;

    @Override
    public String getName() {
        return "Solver";
    }

    @Override
    public void createControl(Composite parent) {
        form = new SettingsForm(parent, this::updateLaunchConfigurationDialog);
        setControl(form.control());
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        IResource selected = DebugUITools.getSelectedResource();
        if (selected != null) {
            LaunchSettings.of(selected instanceof IFile ? LaunchCommand.SOLVE : LaunchCommand.BENCH, selected)
                    .writeTo(configuration);
        }
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            Objects.requireNonNull(form).show(LaunchSettings.readFrom(configuration));
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        Objects.requireNonNull(form).settings().writeTo(configuration);
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        try {
            setErrorMessage(LaunchSettings.readFrom(configuration).problem().orElse(null));
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        }
        return getErrorMessage() == null;
    }
}
