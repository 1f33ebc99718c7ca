package org.psplib.energy.dsl.scoping;

import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.ProjectDecl;

/** Activities and resources are seen in their project and its scenarios; declarations in their file and its importers. */
public class EnergyScopes extends EnergyScopeProvider {
    @Inject
    private IResourceScopeCache cache;

    @Override
    public IScope getScope(EObject context, EReference reference) {
        Declarations declarations = cache.get(Declarations.class, context.eResource(), Declarations::new);
        EClass kind = reference.getEReferenceType();
        if (EnergyPackage.Literals.DECLARATION.isSuperTypeOf(kind)) {
            return new ByName(declarations.importsOf(context.eResource()).visible(kind));
        }
        ProjectDecl project = EcoreUtil2.getContainerOfType(context, ProjectDecl.class);
        if (project == null) {
            return IScope.NULLSCOPE;
        }
        Scenario scenario = declarations.scenarioOf(project);
        return new ByName(
                kind.equals(EnergyPackage.Literals.RESOURCE_DECL) ? scenario.resources() : scenario.activities());
    }

    /** Finds a name in constant time. */
    private static final class ByName extends AbstractScope {
        private final Map<String, ? extends Named> elements;

        ByName(Map<String, ? extends Named> elements) {
            super(IScope.NULLSCOPE, false);
            this.elements = elements;
        }

        @Override
        protected Iterable<IEObjectDescription> getAllLocalElements() {
            return elements.values().stream().map(ByName::describe).toList();
        }

        @Override
        protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
            Named element = elements.get(name.toString());
            return element == null ? List.of() : List.of(describe(element));
        }

        private static IEObjectDescription describe(Named element) {
            return EObjectDescription.create(QualifiedName.create(element.getName()), element);
        }
    }
}
