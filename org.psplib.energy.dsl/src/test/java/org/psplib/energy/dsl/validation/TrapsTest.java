package org.psplib.energy.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.QuickFix;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Workspace;
import org.psplib.energy.testing.SharedData;

/** Text that means something other than its author thought gets a diagnostic, whose first quick fix mends it. */
class TrapsTest {
    private static final String CLOCK =
            "start \"2026-03-28 06:00\" in \"Europe/Madrid\"  slot 30 min  horizon 2 d  currency EUR  ";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            daily-list-drifts; 9,9] daily
            hours-read-as-slots; release 08:00
            hours-read-as-slots; from 10:00 to 14:00
            levels-bare-energy; energy 1 kWh
            overnight-window; deadline "2026-06-02 06:00"
            release-in-the-past; release "2026-05-31"
            surcharge-unit; surcharge 30 per MWh
            tariff-without-objective; minimize cost
            """)
    void thePublicCasesAreMended(String name, String expected) throws IOException {
        assertThat(mended(Files.readString(SharedData.path("cases/language/" + name + ".energy"))))
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            activity a { duration 1h30 }; duration 90 min
            activity a { duration 1h 30min }; duration 90 min
            activity a { duration 1 d 4 h }; duration 28 h
            activity a { duration: 1 h }; duration 1 h
            activity a { duration:1 h }; duration 1 h
            activity a { duration 1 h  start 08:00 }; fixed at 08:00
            activity a { duration 1 h  finish by 18:00 }; deadline 18:00
            activity a { duration 1 h } activity b { duration 1 h } activity c depends on a and b { duration 1 h }; c after a, b {
            resource r capacity 0 except 1 on mon-sat  activity a { duration 1 h  needs r }; mon to sat  activity a { duration 1 h  uses r }
            resource r capacity 2 from 08:00 to 16:00  activity a { duration 1 h  uses r }; capacity 0 except 2 from
            resource r capacity 0 except 1 on sat, sun from 08:00 to 16:00  activity a { duration 9 h  uses r }; uses r  pauses
            activity a { duration 1 h  power 1 kW }  tariff { price 0.09 EUR/kWh }; EUR per kWh }  minimize cost
            activity a { duration 1 h  power 1 kW }  tariff { price 9 ct per kWh  fee 3 }  minimize cost * 2; fee 3 ct per kWh
            activity a { duration 1 h  due 08:00 }  minimize makespan * 2; * 2 + tardiness
            activity a { duration 1 h  release 22:00  due 07:00 }  minimize tardiness; due "2026-03-29 07:00"
            base load [1, 2, 3, 4] kW every 6 h repeating  activity a { duration 1 h }; [4, 1, 2, 3] kW daily
            """)
    void aFirstAttemptIsMended(String statements, String expected) {
        assertThat(mended("project P { " + CLOCK + statements + " }")).contains(expected);
    }

    private static String mended(String written) {
        String text = written;
        for (int round = 0; round < 4; round++) {
            Snapshot snapshot = new Snapshot(Path.of("test.energy"), text, Workspace.NONE);
            List<Issue> issues = snapshot.issues(CancelIndicator.NullImpl);
            if (issues.isEmpty()) {
                return text;
            }
            List<QuickFix> fixes = QuickFix.of(snapshot, issues.get(0));
            assertThat(fixes).as("%s", issues).isNotEmpty();
            assertThat(QuickFix.mayExistFor(issues.get(0))).isTrue();
            text = Edit.apply(text, fixes.get(0).edits());
        }
        throw new AssertionError("Still not mended: " + text);
    }
}
