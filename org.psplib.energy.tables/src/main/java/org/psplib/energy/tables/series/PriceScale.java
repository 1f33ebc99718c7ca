package org.psplib.energy.tables.series;

import java.util.Optional;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.TableProblem;

/**
 * How a file's values become prices.
 *
 * @param factor turns a value into whole currency units per kWh
 * @param currency the ISO code, where the file, the series or the project states one
 * @param warning an assumption that the user should see
 */
public record PriceScale(Rational factor, Optional<String> currency, Optional<TableProblem> warning) {}
