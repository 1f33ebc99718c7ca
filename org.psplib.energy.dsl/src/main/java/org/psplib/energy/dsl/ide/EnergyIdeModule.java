package org.psplib.energy.dsl.ide;

/** The editor services of the language. */
public class EnergyIdeModule extends AbstractEnergyIdeModule {}
