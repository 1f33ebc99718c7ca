package org.psplib.energy.dsl.generator;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.lowering.LoweredProject;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.scoping.Declarations;

/**
 * Writes each project of a source as a PSPLIB-ENERGY file, or as an {@link ExportContext} asks. It replaces only its
 * own untouched files. As in any Xtext build, the caller validates first; a project that cannot be understood in full
 * keeps its last file.
 */
public class EnergyGenerator extends AbstractGenerator {
    @Override
    public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext given) {
        if (resource instanceof XtextResource text && text.getParseResult().hasSyntaxErrors()) {
            return;
        }
        CancelIndicator cancel = Objects.requireNonNullElse(given.getCancelIndicator(), CancelIndicator.NullImpl);
        ExportContext context = given instanceof ExportContext asked ? asked : ExportContext.ofBuild(resource, cancel);
        Declarations declarations = new Declarations();
        for (Map.Entry<String, ProjectDecl> project : projectsByStem(resource).entrySet()) {
            String file = context.fileName(project.getKey());
            if (context.wants(project.getValue().getName()) && isFree(file, files)) {
                LoweredProject lowered = Lowering.of(project.getValue(), declarations, cancel);
                if (lowered.isComplete()) {
                    files.generateFile(file, context.write(lowered.project(), file));
                }
            }
        }
    }

    private static boolean isFree(String file, IFileSystemAccess2 files) {
        return !files.isFile(file)
                || ExportStamp.isGenerated(files.readTextFile(file).toString());
    }

    /** The stem is {@code plan} where plan.energy holds one project, otherwise {@code plan-Name}. */
    private static Map<String, ProjectDecl> projectsByStem(Resource resource) {
        String source = URI.decode(resource.getURI().lastSegment()).replaceFirst("\\.energy$", "");
        List<ProjectDecl> projects = Declarations.projectsIn(resource);
        Set<String> taken = new HashSet<>();
        Map<String, ProjectDecl> byStem = new LinkedHashMap<>();
        for (ProjectDecl project : projects) {
            String stem = projects.size() == 1
                    ? source
                    : source + "-" + String.valueOf(project.getName()).replaceAll("[^\\p{L}\\p{N}_]", "_");
            // Some file systems ignore letter case.
            while (!taken.add(stem.toLowerCase(Locale.ROOT))) {
                stem += "_";
            }
            byStem.put(stem, project);
        }
        return byStem;
    }
}
