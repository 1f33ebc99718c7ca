/** The immutable description of a project and of a schedule. Time counts in slots from 0. Public API. */
@NullMarked
package org.psplib.energy.model;

import org.jspecify.annotations.NullMarked;
