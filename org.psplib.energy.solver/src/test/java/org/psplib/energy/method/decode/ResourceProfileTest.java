package org.psplib.energy.method.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.testing.Projects;

class TimelineTest {
    /** The two timelines share no code, so each checks the other. */
    @Test
    void packedAndStepwiseTimelinesAgree() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Project plain = Projects.layered(seed, 25, 3, 1, 1);
            List<Resource> resources = new ArrayList<>(plain.resources());
            resources.set(
                    0,
                    Resource.renewable(
                            "shifts",
                            Projects.series(LongStream.concat(random.longs(40, 4, 14), LongStream.of(12))
                                    .toArray())));
            Instance instance =
                    new Instance(plain.toBuilder().resources(resources).build());
            List<ResourceProfile> both = List.of(
                    new PackedProfile(instance, 2000),
                    new StepProfile(instance.capacities, instance.demands, instance.duration));
            for (int step = 0; step < 100; step++) {
                int mode = random.nextInt(instance.duration.length);
                long from = random.nextInt(80);
                long to = from + random.nextInt(30);
                long first = both.get(0).firstFit(mode, from, to);
                assertThat(both.get(1).firstFit(mode, from, to)).isEqualTo(first);
                assertThat(both.get(1).lastFit(mode, from, to))
                        .isEqualTo(both.get(0).lastFit(mode, from, to));
                if (first != ResourceProfile.NONE) {
                    both.forEach(timeline -> timeline.add(mode, first));
                    if (random.nextInt(4) == 0) {
                        both.forEach(timeline -> timeline.remove(mode, first));
                    }
                }
            }
        }
    }
}
