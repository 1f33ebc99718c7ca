package org.psplib.energy.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.psplib.energy.dsl.generator.EnergyGenerator;
import org.psplib.energy.dsl.scoping.EnergyScopes;
import org.psplib.energy.dsl.scoping.UndividedNames;
import org.psplib.energy.dsl.syntax.EnergyResource;
import org.psplib.energy.dsl.syntax.EnergyValueConverters;
import org.psplib.energy.dsl.syntax.SyntaxErrorMarker;
import org.psplib.energy.dsl.syntax.TolerantParser;
import org.psplib.energy.dsl.validation.EnergyResourceValidator;
import org.psplib.energy.dsl.validation.EnergyValidator;

/** The services in which this language differs from Xtext's defaults. */
public class EnergyRuntimeModule extends AbstractEnergyRuntimeModule {
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return EnergyResource.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return EnergyValueConverters.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxErrorMarker.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return EnergyScopes.class;
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return UndividedNames.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return EnergyGenerator.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return EnergyResourceValidator.class;
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return TolerantParser.class;
    }

    /** Not eager, as the generated binding is: it has no checks, since {@link EnergyResourceValidator} makes them all. */
    @Override
    public Class<? extends EnergyValidator> bindEnergyValidator() {
        return EnergyValidator.class;
    }
}
