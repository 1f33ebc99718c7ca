package org.psplib.energy.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.psplib.energy.dsl.syntax.EnergyValueConverters;

/** The services in which this language differs from Xtext's defaults. */
public class EnergyRuntimeModule extends AbstractEnergyRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return EnergyValueConverters.class;
    }
}
