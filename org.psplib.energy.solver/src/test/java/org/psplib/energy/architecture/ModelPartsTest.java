package org.psplib.energy.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.testing.RandomProjects;

/** A new part of the model fails here until it has a feature, random projects that use it and a place in the builder. */
class ModelPartsTest {
    private static final List<String> WITHOUT_FEATURE = List.of("always", "label", "parts");
    private static final List<Project> SAMPLES = LongStream.range(0, 300)
            .mapToObj(RandomProjects::plant)
            .map(project -> project.horizon().orElse(0) == 7
                    ? project.toBuilder().assumedHorizon(7, 3).build()
                    : project)
            .toList();

    @Test
    void everyPartIsClassifiedAndEveryFeatureHasAPart() throws IOException {
        Properties classified = new Properties();
        try (InputStream in = getClass().getResourceAsStream("/model-parts.properties")) {
            classified.load(in);
        }
        Set<String> parts = new TreeSet<>();
        collectParts(Project.class, classified, parts);

        assertThat(classified.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(parts);
        assertThat(classified.values().stream()
                        .flatMap(words -> Stream.of(words.toString().split(" ")))
                        .filter(word -> !WITHOUT_FEATURE.contains(word))
                        .map(Feature::valueOf))
                .containsAll(List.of(Feature.values()));
        assertThat(Measure.values())
                .allMatch(measure -> classified.getProperty("Objective.weights").contains(measure + "_OBJECTIVE"));
    }

    @Test
    void theRandomProjectsUseEveryFeatureAndAPlainOneUsesNone() {
        assertThat(SAMPLES.stream().flatMap(project -> project.features().stream()))
                .containsAll(List.of(Feature.values()));
        Project plain = Project.builder("plain")
                .add(Resource.renewable("crew", 2))
                .add(Activity.of("a", List.of(Mode.of("m", 1, 0, 1))))
                .add(Activity.of("b", List.of(Mode.of("m", 1, 0, 2))))
                .add(Link.finishToStart(0, 1))
                .build();
        assertThat(plain.features()).containsExactly(Feature.MAKESPAN_OBJECTIVE);
    }

    @Test
    void theBuilderKeepsEveryPart() {
        assertThat(SAMPLES)
                .allSatisfy(project -> assertThat(project.toBuilder().build()).isEqualTo(project));
    }

    private static void collectParts(Class<?> type, Properties classified, Set<String> parts) {
        for (RecordComponent component : type.getRecordComponents()) {
            String name = type.getSimpleName() + "." + component.getName();
            if (parts.add(name) && classified.getProperty(name, "").startsWith("parts")) {
                collectParts(
                        component.getGenericType() instanceof ParameterizedType holder
                                ? (Class<?>) holder.getActualTypeArguments()[0]
                                : component.getType(),
                        classified,
                        parts);
            }
        }
    }
}
