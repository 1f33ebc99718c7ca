package org.psplib.energy.model;

/** The end of an activity that a link is tied to. */
public enum Anchor {
    START,
    FINISH
}
