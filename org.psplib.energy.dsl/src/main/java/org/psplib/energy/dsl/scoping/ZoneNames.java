package org.psplib.energy.dsl.scoping;

import java.time.ZoneId;
import java.util.List;
import java.util.TreeSet;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.problems.Suggestions;
import org.psplib.energy.dsl.syntax.Spelling;

/** The one message for a time zone that does not exist. */
public final class ZoneNames {
    private ZoneNames() {}

    public static Problem unknown(String name, Place place) {
        List<String> near = Suggestions.near(name, new TreeSet<>(ZoneId.getAvailableZoneIds()));
        String remedy = Suggestions.offer(near, "Name a region and a city, as in \"Europe/Madrid\", or \"UTC\".");
        return Problem.error(place, IssueCodes.BAD_TIME, "\"" + name + "\" is no time zone. " + remedy)
                .withData(near.stream().map(Spelling::string).toList());
    }
}
