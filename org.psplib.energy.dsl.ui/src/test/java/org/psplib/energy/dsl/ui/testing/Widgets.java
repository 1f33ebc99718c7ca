package org.psplib.energy.dsl.ui.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Finds and works the widgets of a dialog by what the user reads on them. */
public record Widgets(Control root) {
    public <T> List<T> all(Class<T> type) {
        return tree(root).filter(type::isInstance).map(type::cast).toList();
    }

    /** The input that follows the label that begins so. */
    public Control after(String label) {
        return tree(root)
                .dropWhile(control -> !(control instanceof Label text && reads(text.getText(), label)))
                .skip(1)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No label " + label));
    }

    public void type(String label, String text) {
        ((Text) after(label)).setText(text);
    }

    public void choose(String label, String item) {
        choose((Combo) after(label), item);
    }

    public static void choose(Combo combo, String item) {
        combo.select(combo.indexOf(Arrays.stream(combo.getItems())
                .filter(text -> text.startsWith(item))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No choice " + item))));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    public Button button(String label) {
        return all(Button.class).stream()
                .filter(button -> reads(button.getText(), label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button " + label));
    }

    public void click(String label) {
        Button button = button(label);
        if (!button.getEnabled()) {
            throw new AssertionError(label + " is disabled");
        }
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
    }

    private static boolean reads(String text, String start) {
        return text.replace("&", "").startsWith(start);
    }

    private static Stream<Control> tree(Control control) {
        Stream<Control> below = control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(Widgets::tree)
                : Stream.empty();
        return Stream.concat(Stream.of(control), below);
    }
}
