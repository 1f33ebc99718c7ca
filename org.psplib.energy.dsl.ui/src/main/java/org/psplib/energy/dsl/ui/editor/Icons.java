package org.psplib.energy.dsl.ui.editor;

import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** A picture for each kind of thing. They live as long as the display. */
final class Icons {
    private Icons() {}

    /** Call on the UI thread. */
    static Image of(Kind kind) {
        String name =
                switch (kind) {
                    case PROJECT, FILE -> "energy.svg";
                    default -> "editor/" + kind.label().replace(' ', '-') + ".svg";
                };
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = EnergyPlugin.ID + "/" + name;
        if (images.getDescriptor(key) == null) {
            images.put(key, EnergyPlugin.icon(name));
        }
        return images.get(key);
    }
}
