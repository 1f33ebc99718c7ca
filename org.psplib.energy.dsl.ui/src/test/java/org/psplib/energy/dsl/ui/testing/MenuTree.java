package org.psplib.energy.dsl.ui.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Finds the items of a menu and its submenus by the labels that lead to them. */
public record MenuTree(Menu root) {
    /** Of every item that opens no submenu. */
    public List<List<String>> paths() {
        List<List<String>> paths = new ArrayList<>();
        for (MenuItem item : items()) {
            List<List<String>> below =
                    item.getMenu() == null ? List.of(List.of()) : new MenuTree(item.getMenu()).paths();
            below.forEach(path -> paths.add(
                    Stream.concat(Stream.of(labelOf(item)), path.stream()).toList()));
        }
        return paths;
    }

    public Optional<MenuItem> item(List<String> path) {
        return items().stream()
                .filter(item -> labelOf(item).equals(path.get(0)))
                .findFirst()
                .flatMap(item -> path.size() == 1
                        ? Optional.of(item)
                        : new MenuTree(item.getMenu()).item(path.subList(1, path.size())));
    }

    /** Eclipse fills a menu only when it is about to show. */
    private List<MenuItem> items() {
        if ((root.getStyle() & SWT.BAR) == 0) {
            root.notifyListeners(SWT.Show, new Event());
        }
        return Stream.of(root.getItems())
                .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                .toList();
    }

    private static String labelOf(MenuItem item) {
        return item.getText().replace("&", "").replaceFirst("\t.*", "");
    }
}
