package org.psplib.energy.dsl.scoping;

import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;

/** A reference is one name, even where it holds a dot. */
public class UndividedNames extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public QualifiedName toQualifiedName(String name) {
        return QualifiedName.create(name);
    }
}
