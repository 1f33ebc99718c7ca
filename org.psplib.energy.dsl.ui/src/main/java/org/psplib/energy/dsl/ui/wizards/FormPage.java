package org.psplib.energy.dsl.ui.wizards;

import java.util.Optional;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;

/** A wizard page whose widgets belong to a form. */
abstract class FormPage extends WizardPage {
    FormPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    Composite newForm(Composite parent) {
        Composite form = Forms.form(parent);
        setControl(form);
        return form;
    }

    /** Finish waits for what is missing. That is a prompt, not an error: the user may only just have begun. */
    void require(Optional<String> missing) {
        setMessage(missing.orElse(null), missing.isPresent() ? INFORMATION : NONE);
        setErrorMessage(null);
        setPageComplete(missing.isEmpty());
    }
}
