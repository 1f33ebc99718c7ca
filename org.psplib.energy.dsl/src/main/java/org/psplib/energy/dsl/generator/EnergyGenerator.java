package org.psplib.energy.dsl.generator;

import java.util.Objects;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.util.CancelIndicator;

/**
 * Writes each project as a {@code .mm} file. It replaces only its own untouched files, and removes one whose project can
 * no longer be exported. {@link MmExports} says what stood in the way.
 */
public class EnergyGenerator extends AbstractGenerator {
    @Override
    public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        CancelIndicator cancel = Objects.requireNonNullElse(context.getCancelIndicator(), CancelIndicator.NullImpl);
        for (MmExport export : MmExports.of(resource, cancel)) {
            boolean exists = files.isFile(export.fileName());
            if (exists
                    && !MmExports.isGenerated(
                            files.readTextFile(export.fileName()).toString())) {
                continue;
            }
            if (export.text().isPresent()) {
                files.generateFile(export.fileName(), export.text().get());
            } else if (exists) {
                files.deleteFile(export.fileName());
            }
        }
    }
}
