package org.psplib.energy.dsl.ide.completion;

import java.util.List;
import org.eclipse.xtext.Keyword;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.Span;

/** Whole statements with fields to fill in. Each is valid as it stands, but for a name that it refers to. */
final class Templates {
    private static final String TARIFF = "{\n    price ${0.12}\n    above surcharge ${0.05} fine ${0}\n}";
    private static final String LOAD_SHAPE = "{\n    allowed at most ${100}\n    agreed at most ${80}\n}";

    private record Template(String rule, String label, String text) {}

    private static final List<Template> ALL = List.of(
            new Template(
                    "ProjectDecl",
                    "project { … }",
                    "project ${Name} {\n    resource ${crew} capacity ${2}\n\n    activity ${first} {\n        duration ${1}\n    }\n}"),
            new Template("ActivityDecl", "activity { … }", "activity ${name} {\n    duration ${1}\n}"),
            new Template(
                    "ActivityDecl",
                    "activity with modes",
                    "activity ${name} {\n    mode ${slow} { duration ${4}  energy ${4} }\n    mode ${fast} { duration ${2}  energy ${7} }\n}"),
            new Template("ModeDecl", "mode { … }", "mode ${name} { duration ${1}  energy ${1} }"),
            new Template("Levels", "levels 80%, 100%, 120%", "levels ${80}%, ${100}%, ${120}%"),
            new Template("ResourceDecl", "resource with a capacity", "resource ${name} capacity ${1}"),
            new Template("ResourceDecl", "resource with skills", "resource ${name} skills ${skill}"),
            new Template(
                    "ResourceDecl",
                    "resource with idle power, warm-up and changeover",
                    "resource ${name} capacity 1 idle ${2} warmup ${1} at ${5} changeover ${1}"),
            new Template(
                    "RoutingDecl",
                    "routing { … }",
                    "routing ${Name} {\n    activity ${first} { duration ${1} each }\n}"),
            new Template("OrderDecl", "order { … }", "order ${name} of ${Routing} { quantity ${1} }"),
            new Template("WarmupSetting", "warmup … at …", "warmup ${1} at ${5}"),
            new Template("ChangeoverSetting", "changeover … from … to …", "changeover ${1} from ${red} to ${white}"),
            new Template("DemandChargeSetting", "demand charge … per kW", "demand charge ${10} per kW"),
            new Template("SameMachine", "same machine as …", "same machine as ${other}"),
            new Template("TariffDecl", "tariff { … }", "tariff ${Name} " + TARIFF),
            new Template("TariffSetting", "tariff { … }", "tariff " + TARIFF),
            new Template("LoadShapeDecl", "loadshape { … }", "loadshape ${Name} " + LOAD_SHAPE),
            new Template("LoadShapeSetting", "loadshape { … }", "loadshape " + LOAD_SHAPE));

    private Templates() {}

    static List<Proposal> startingWith(Keyword keyword, Span replaced) {
        return ALL.stream()
                .filter(template -> template.rule().equals(Expected.ruleOf(keyword))
                        && template.text().startsWith(keyword.getValue() + " "))
                .map(template ->
                        new Proposal(Kind.TEMPLATE, template.label(), "template", new Edit(replaced, template.text())))
                .toList();
    }
}
