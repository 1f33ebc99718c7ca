package org.psplib.energy.dsl.syntax;

import java.util.function.UnaryOperator;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** Connects {@link Spelling} to the grammar's rules. */
public class EnergyValueConverters extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return converter(Spelling::nameOf, Spelling::name);
    }

    @ValueConverter(rule = "ActivityName")
    public IValueConverter<String> activityName() {
        return converter(Spelling::activityNameOf, Spelling::name);
    }

    @ValueConverter(rule = "ID")
    public IValueConverter<String> word() {
        return name();
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return converter(Spelling::contentOf, Spelling::string);
    }

    private static IValueConverter<String> converter(UnaryOperator<String> read, UnaryOperator<String> write) {
        return new AbstractNullSafeConverter<>() {
            @Override
            protected String internalToString(String value) {
                return write.apply(value);
            }

            @Override
            protected String internalToValue(String token, INode node) {
                return read.apply(token);
            }
        };
    }
}
