package org.psplib.energy.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.psplib.energy.dsl.EnergyRuntimeModule;
import org.psplib.energy.dsl.EnergyStandaloneSetupGenerated;

/** Sets the language up with its editor services. */
public class EnergyIdeSetup extends EnergyStandaloneSetupGenerated {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new EnergyRuntimeModule(), new EnergyIdeModule()));
    }
}
