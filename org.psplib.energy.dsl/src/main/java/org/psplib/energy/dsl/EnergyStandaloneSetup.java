package org.psplib.energy.dsl;

import com.google.inject.Injector;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyLexer;
import org.psplib.energy.dsl.parser.antlr.internal.InternalEnergyParser;

/**
 * Sets the language up without Eclipse's extension registry. Guice wires the services on a second thread, while this one
 * builds the metamodels and the parser's tables. Two threads that both built metamodels could wait for each other, so the
 * {@linkplain EnergyRuntimeModule module} must create no service eagerly.
 */
public class EnergyStandaloneSetup extends EnergyStandaloneSetupGenerated {
    private @Nullable CompletableFuture<Injector> wiring;

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        wiring = CompletableFuture.supplyAsync(
                super::createInjector, work -> new Thread(work, "language-wiring").start());
        return super.createInjectorAndDoEMFRegistration();
    }

    @Override
    public Injector createInjector() {
        if (wiring == null) {
            return super.createInjector();
        }
        try {
            for (Class<?> tables :
                    List.of(EnergyPackage.class, InternalEnergyLexer.class, InternalEnergyParser.class)) {
                MethodHandles.lookup().ensureInitialized(tables);
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
        return wiring.join();
    }
}
