<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.psplib.energy.dsl.ui.launch">
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/plant/pair.energy"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
    <stringAttribute key="org.psplib.energy.objective" value="makespan"/>
    <mapAttribute key="org.psplib.energy.parameters">
        <mapEntry key="population" value="12"/>
    </mapAttribute>
    <stringAttribute key="org.psplib.energy.path" value="/plant/pair.energy"/>
    <stringAttribute key="org.psplib.energy.project" value="Pair"/>
    <stringAttribute key="org.psplib.energy.schedules" value="200"/>
    <stringAttribute key="org.psplib.energy.seed" value="7"/>
    <stringAttribute key="org.psplib.energy.solver" value="ga"/>
    <stringAttribute key="org.psplib.energy.task" value="solve"/>
    <stringAttribute key="org.psplib.energy.threads" value="1"/>
    <stringAttribute key="org.psplib.energy.time-limit" value="60"/>
</launchConfiguration>
