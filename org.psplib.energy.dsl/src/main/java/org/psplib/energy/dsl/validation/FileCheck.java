package org.psplib.energy.dsl.validation;

import java.util.function.Consumer;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;

/** A check of one file's text that needs no lowering.  */
@FunctionalInterface
interface FileCheck {
    void check(EnergyFile file, Declarations declarations, Consumer<Problem> problems);
}
