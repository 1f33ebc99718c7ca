package org.psplib.energy.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;

class ModesTest {
    private static final String MACHINES =
            "resource m1 skills cut  resource m2 skills weld  resource m3 skills cut, weld ";

    @Test
    void aModeKeepsWhatItDoesNotRestate() {
        Project project = Texts.project("""
                resource crew capacity 4  resource sand budget 9
                activity a {
                    mode first { uses crew 3, sand 4 }
                    mode second { duration 2  energy 5  cost 1 }
                    mode third { duration 1  uses crew 0 }
                    duration 3  power 2  uses crew 2
                }""");

        assertThat(Texts.modes(project, 0))
                .containsExactly("first: 3 6 0 crew=3 sand=4", "second: 2 5 1 crew=2", "third: 1 2 0");
    }

    @Test
    void aSkillGivesOneModeForEachMachineThatHasIt() {
        Project project = Texts.project(MACHINES + """
                activity plain { needs cut  duration 2 }
                activity both { needs cut, weld  duration 2 }
                activity own { needs cut  duration 2  on m3 { duration 1 } }
                activity only { needs cut  on m3 { duration 1 } }
                activity named { needs weld  mode slow { duration 3 } }""");

        assertThat(Texts.modes(project, 0)).containsExactly("m1: 2 0 0 m1=1", "m3: 2 0 0 m3=1");
        assertThat(Texts.modes(project, 1)).containsExactly("m3: 2 0 0 m3=1");
        assertThat(Texts.modes(project, 2)).containsExactly("m3: 1 0 0 m3=1", "m1: 2 0 0 m1=1");
        assertThat(Texts.modes(project, 3)).containsExactly("m3: 1 0 0 m3=1");
        assertThat(Texts.modes(project, 4)).containsExactly("slow on m2: 3 0 0 m2=1", "slow on m3: 3 0 0 m3=1");
    }

    @Test
    void levelsRoundBareEnergyAndKeepKilowattHours() {
        assertThat(Texts.modes(Texts.project("activity a { duration 5  energy 6  levels 80%, 100%, 120% }"), 0))
                .containsExactly("80%: 7 4 0", "100%: 5 6 0", "120%: 4 8 0");
        assertThat(Texts.modes(Texts.project("slot 1 h activity a { duration 5  energy 6 kWh  levels 80%, 120% }"), 0))
                .containsExactly("80%: 7 4.8 0", "120%: 4 7.2 0");
    }

    @Test
    void unitsAreConvertedExactly() {
        Project project = Texts.project(
                "slot 20 min  activity a { duration 1 d  power 500 W }  activity b { duration 1  power 0.001 MW }");

        assertThat(Texts.modes(project, 0)).containsExactly("standard: 72 12 0");
        assertThat(Texts.modes(project, 1)).containsExactly("standard: 1 1/3 0");
    }

    @Test
    void aScenarioReplacesByNameAndKeepsTheOrder() {
        Project project = Texts.lower("""
                project Base { horizon 9  resource r capacity 1  activity a { duration 1  uses r }  activity b after a { duration 1 } }
                project Middle extends Base { activity c after b { duration 1 }  resource r capacity 5 }
                project Last extends Middle { activity a { duration 4  uses r 3 }  minimize span }""");

        assertThat(project.activities()).extracting(Activity::name).containsExactly("a", "b", "c");
        assertThat(Texts.modes(project, 0)).containsExactly("standard: 4 0 0 r=3");
        assertThat(project.resources().get(0).capacity()).contains(Series.constant(5));
        assertThat(project.links()).containsExactly(Link.finishToStart(0, 1), Link.finishToStart(1, 2));
        assertThat(project.horizon()).hasValue(9);
    }

    @Test
    void everyKeywordAndScriptWorksAsAName() {
        Set<String> names = new TreeSet<>(List.of("fundición", "鋳造", "литьё", "ढलाई", "h", "min", "kW"));
        GrammarUtil.getAllKeywords(GrammarUtil.getGrammar(
                        Texts.parse("").getParseResult().getRootNode().getGrammarElement()))
                .stream()
                .filter(keyword -> keyword.matches("\\w+"))
                .forEach(names::add);
        assertThat(names).contains("start", "power", "of");
        for (String name : names) {
            Project project = Texts.lower("""
                    tariff # { } loadshape # { }
                    project # { horizon 9  tariff #  loadshape #  resource # skills #
                        activity # { mode # { duration 1  uses # 1 }  fixed in mode # }
                        activity other after # { needs #  on # { duration 1 }  starts after start of #  finishes after # } }
                    """.replace("#", name));
            assertThat(project.activity(0).name()).isEqualTo(name);
            assertThat(project.links()).hasSize(3);
        }
    }

    @Test
    void anAccentMatchesWhetherComposedOrNot() {
        assertThat(Texts.project("activity caf\u00e9 { duration 1 } activity b after cafe\u0301 { duration 1 }")
                        .links())
                .hasSize(1);
    }
}
