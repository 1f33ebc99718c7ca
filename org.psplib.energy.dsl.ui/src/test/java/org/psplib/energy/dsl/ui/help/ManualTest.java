package org.psplib.energy.dsl.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.testing.WorkbenchCase;

class ManualTest extends WorkbenchCase {
    @AfterEach
    void closeTheView() {
        page().hideView(page().findView(EnergyPlugin.MANUAL_VIEW));
    }

    @Test
    void linksAndSearchLeadToThePages() {
        ManualView view = ManualView.open(Manual.CONTENTS).orElseThrow();
        view.follow("docs/eclipse.md");
        view.follow("views.md#what-if-by-hand");
        assertThat(view.address()).isEqualTo("docs/views.md#what-if-by-hand");
        assertThat(texts()).contains("What if, by hand");
        view.search("PIN [drag");
        assertThat(texts()).contains("No section holds all of these words.");
        view.search("PIN drag");
        assertThat(texts()).anyMatch(text -> text.endsWith(": What if, by hand"));
        view.follow("../../plugin.xml");
        assertThat(texts()).anyMatch(text -> text.contains("is no page of the manual"));
    }

    @Test
    void theTutorialIsThereWithEveryPicture() throws Exception {
        assertThat(Manual.pages()).contains(Manual.TUTORIAL);
        for (String page : Manual.pages()) {
            Matcher images = Pattern.compile("!\\[[^]]*]\\(([^)]+)\\)")
                    .matcher(Files.readString(Manual.fileAt(page).orElseThrow()));
            while (images.find()) {
                assertThat(Manual.fileAt(Manual.resolve(page, images.group(1))))
                        .as(images.group())
                        .isPresent();
            }
        }
    }

    private static List<String> texts() {
        return textsIn(page().getWorkbenchWindow().getShell()).toList();
    }

    private static Stream<String> textsIn(Control control) {
        if (control instanceof StyledText text) {
            return Stream.of(text.getText());
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(ManualTest::textsIn)
                : Stream.empty();
    }
}
