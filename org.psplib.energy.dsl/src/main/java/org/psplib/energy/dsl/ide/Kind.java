package org.psplib.energy.dsl.ide;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.EnergyPackage;

/** What a name, a proposal or a row of the outline stands for. */
public enum Kind {
    PROJECT,
    ACTIVITY,
    MODE,
    RESOURCE,
    SKILL,
    TARIFF,
    LOAD_SHAPE,
    ROUTING,
    ORDER,
    FAMILY,
    FILE,
    KEYWORD,
    UNIT,
    VALUE,
    TEMPLATE;

    /** The kind that an object declares or refers to. */
    public static Kind of(EObject object) {
        return switch (object.eClass().getClassifierID()) {
            case EnergyPackage.PROJECT_DECL -> PROJECT;
            case EnergyPackage.ACTIVITY_DECL, EnergyPackage.PREDECESSOR, EnergyPackage.SAME_MACHINE -> ACTIVITY;
            case EnergyPackage.ROUTING_DECL -> ROUTING;
            case EnergyPackage.ORDER_DECL -> ORDER;
            case EnergyPackage.FAMILY, EnergyPackage.CHANGEOVER_SETTING -> FAMILY;
            case EnergyPackage.MODE_DECL, EnergyPackage.FIXED -> MODE;
            case EnergyPackage.RESOURCE_DECL, EnergyPackage.DEMAND, EnergyPackage.MACHINE_MODE -> RESOURCE;
            case EnergyPackage.SKILLS, EnergyPackage.NEEDS -> SKILL;
            case EnergyPackage.TARIFF_DECL, EnergyPackage.TARIFF_SETTING -> TARIFF;
            case EnergyPackage.LOAD_SHAPE_DECL, EnergyPackage.LOAD_SHAPE_SETTING -> LOAD_SHAPE;
            default -> VALUE;
        };
    }

    /** A name after {@code after} may be an order's, and an activity's name may serve as its family. */
    boolean mayBe(Kind other) {
        Set<Kind> ofWork = EnumSet.of(ACTIVITY, ORDER, FAMILY);
        return this == other || (ofWork.contains(this) && ofWork.contains(other));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
