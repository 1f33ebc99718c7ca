package org.psplib.energy.formats.patterson;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.formats.jobs.Reduction;
import org.psplib.energy.formats.jobs.TableScope;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Support;

/** Writes single-mode jobs, renewable resources and plain precedence. */
public final class PattersonWriter {
    public static final Support SUPPORT = Support.NONE;

    private PattersonWriter() {}

    public static Export write(Project whole) {
        Reduction reduction = Reduction.of(whole, TableScope.numbered(SUPPORT));
        List<Resource> resources = reduction.project().resources();
        List<List<Integer>> successors = reduction.successors();
        StringBuilder text = new StringBuilder()
                .append(successors.size())
                .append('\t')
                .append(resources.size())
                .append('\n');
        text.append(resources.stream()
                        .map(resource -> String.valueOf(Reduction.availability(resource)))
                        .collect(Collectors.joining("\t")))
                .append('\n');
        for (int job = 0; job < successors.size(); job++) {
            Mode mode = reduction.modesOf(job).get(0);
            text.append(mode.duration());
            IntStream.range(0, resources.size())
                    .forEach(resource -> text.append('\t').append(mode.demandOn(resource)));
            text.append('\t').append(successors.get(job).size());
            successors.get(job).forEach(successor -> text.append('\t').append(successor + 1));
            text.append('\n');
        }
        return new Export(text.toString(), reduction.losses());
    }
}
