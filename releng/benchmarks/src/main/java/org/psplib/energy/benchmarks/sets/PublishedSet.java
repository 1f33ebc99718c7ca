package org.psplib.energy.benchmarks.sets;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Project;

/** The sets, each with the way from an instance's name to its project. */
public enum PublishedSet {
    TOU_PARALLEL,
    PV_PARALLEL,
    CARBON_FLOWSHOP,
    TOU_JOBSHOP,
    METERING_LIMITS,
    SHOPS,
    MMLIB100,
    PLANTS,
    FLOW,
    HYBRID,
    NO_WAIT,
    TARDY,
    FLOWTIME,
    SETUPS,
    PARALLEL,
    OPEN,
    PORTFOLIO;

    public static PublishedSet named(String label) {
        return Stream.of(values())
                .filter(set -> set.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no set " + label + "."));
    }

    public static String labels() {
        return Stream.of(values()).map(PublishedSet::label).collect(Collectors.joining(", "));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Project read(SetFiles files, String name) throws IOException {
        try {
            return switch (this) {
                case TOU_PARALLEL -> MachineSets.timeOfUse(files, name);
                case PV_PARALLEL -> MachineSets.photovoltaic(files, name);
                case CARBON_FLOWSHOP -> MachineSets.carbon(files, name);
                case METERING_LIMITS -> MachineSets.metered(files, name);
                case TOU_JOBSHOP -> new TariffShops(files, name).project();
                case PLANTS ->
                    EnergyFiles.load(files.find(name + ".energy", Pattern.quote(name + ".energy")), Optional.empty())
                            .project();
                case FLOW -> family(files, name).flow();
                case HYBRID -> family(files, name).hybrid();
                case NO_WAIT -> family(files, name).noWait();
                case TARDY -> family(files, name).due(true);
                case FLOWTIME -> family(files, name).due(false);
                case SETUPS -> family(files, name).setups();
                case PARALLEL -> family(files, name).parallel();
                case OPEN -> family(files, name).open();
                case PORTFOLIO -> family(files, name).portfolio();
                case SHOPS, MMLIB100 ->
                    Workbench.readBenchmark(files.find(name + ".*", Pattern.quote(name) + "(\\.\\w+)?"));
            };
        } catch (InputException | RuntimeException e) {
            throw new IOException(
                    "The files of " + name + " are not laid out as those of " + label() + " (" + e.getMessage()
                            + "). Check the set's name and folder.",
                    e);
        }
    }

    private ShopFamilies family(SetFiles files, String name) throws IOException {
        return new ShopFamilies(files, name().toLowerCase(Locale.ROOT), name);
    }
}
