package org.psplib.energy.formats.benchmark;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.EnergyLevels;
import org.psplib.energy.formats.jobs.JobTable;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** Makes a PSPLIB-ENERGY project of a single-mode one, with an energy draw that any language can repeat. */
public final class EnergyExtension {
    private EnergyExtension() {}

    /** Why a project cannot be extended, if it cannot. */
    public static Optional<String> obstacle(Project project) {
        if (project.hasEnergy()) {
            return Optional.of("The project has energy already. Extend the single-mode file that it came from.");
        }
        if (project.activities().stream()
                .anyMatch(activity -> activity.modes().get(0).duration() > Limits.WHOLE_NUMBER / 2)) {
            return Optional.of(
                    "A duration is so long that its slow mode would pass the limit. Use a larger unit of time.");
        }
        return project.activities().stream()
                .filter(activity -> activity.modes().size() > 1)
                .findFirst()
                .map(activity -> "Activity " + activity.name() + " has "
                        + activity.modes().size() + " modes. Only single-mode projects can be extended.");
    }

    /**
     * Gives every job that takes time its three modes, and makes efficiency the objective. The draw depends on the
     * seed, the project's name and the job numbers.
     *
     * @throws IllegalArgumentException where there is an {@link #obstacle}
     */
    public static Project extend(Project project, long seed) {
        obstacle(project).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        List<Activity> activities = IntStream.range(0, project.size())
                .mapToObj(index ->
                        extend(project.activity(index), standardEnergy(seed, project.name(), project.numberOf(index))))
                .toList();
        return project.toBuilder()
                .activities(activities)
                .objective(Objective.EFFICIENCY)
                .build();
    }

    /** From 1 to 10: the first four bytes of SHA-256 of {@code SEED:INSTANCE:JOB}, unsigned, modulo 10, plus 1. */
    public static int standardEnergy(long seed, String instance, int job) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256")
                    .digest((seed + ":" + instance + ":" + job).getBytes(StandardCharsets.UTF_8));
            return 1 + Integer.remainderUnsigned(ByteBuffer.wrap(hash).getInt(), 10);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }

    private static Activity extend(Activity activity, int energy) {
        Mode standard = activity.modes().get(0);
        if (standard.duration() == 0) {
            return activity;
        }
        List<Mode> modes = new ArrayList<>();
        for (Rational share : EnergyLevels.LIBRARY) {
            EnergyLevels.Level level = EnergyLevels.at(share, standard.duration(), Rational.of(energy), true);
            modes.add(new Mode(
                    JobTable.modeName(modes.size()),
                    level.duration(),
                    level.energy(),
                    standard.cost(),
                    standard.demands(),
                    Optional.empty(),
                    standard.machine()));
        }
        return activity.withModes(modes);
    }
}
