package org.psplib.energy.dsl.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A labelled text box or list of choices, in two cells of a grid. */
final class Field {
    private static final int WIDTH = 140;

    private final Label label;
    private final Control input;
    private final List<String> values = new ArrayList<>();

    private Field(Label label, Control input, Runnable onChange) {
        this.label = label;
        this.input = input;
        GridDataFactory.swtDefaults().applyTo(label);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(input);
        input.addListener(input instanceof Combo ? SWT.Selection : SWT.Modify, event -> onChange.run());
    }

    /** The hint shows while the box is empty, and says what then holds. */
    static Field text(Composite parent, String name, String hint, Runnable onChange) {
        Label label = label(parent, name);
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(hint);
        return new Field(label, text, onChange);
    }

    static Field choice(Composite parent, String name, Map<String, String> labelsByValue, Runnable onChange) {
        Field field = new Field(label(parent, name), new Combo(parent, SWT.READ_ONLY), onChange);
        field.offer(labelsByValue);
        return field;
    }

    void offer(Map<String, String> labelsByValue) {
        values.clear();
        values.addAll(labelsByValue.keySet());
        ((Combo) input).setItems(labelsByValue.values().toArray(String[]::new));
    }

    String get() {
        if (input instanceof Combo combo) {
            return combo.getSelectionIndex() < 0 ? "" : values.get(combo.getSelectionIndex());
        }
        return ((Text) input).getText().strip();
    }

    /** A stored value that is not on offer is added, so that opening the dialog never changes a configuration. */
    void set(String value) {
        if (!(input instanceof Combo combo)) {
            ((Text) input).setText(value);
            return;
        }
        if (!values.contains(value)) {
            values.add(value);
            combo.add(value);
        }
        combo.select(values.indexOf(value));
    }

    void setVisible(boolean visible) {
        for (Control control : List.of(label, input)) {
            control.setVisible(visible);
            ((GridData) control.getLayoutData()).exclude = !visible;
        }
    }

    Field spanning(int columns) {
        ((GridData) input.getLayoutData()).horizontalSpan = columns;
        return this;
    }

    Field explained(String tip) {
        label.setToolTipText(tip);
        input.setToolTipText(tip);
        return this;
    }

    private static Label label(Composite parent, String name) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(name + ":");
        return label;
    }
}
