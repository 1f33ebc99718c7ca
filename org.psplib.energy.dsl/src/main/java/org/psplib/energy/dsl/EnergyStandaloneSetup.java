package org.psplib.energy.dsl;

/** Sets the language up without Eclipse's extension registry. */
public class EnergyStandaloneSetup extends EnergyStandaloneSetupGenerated {}
