package org.psplib.energy.benchmarks;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of a made-up machine shop: orders of four steps on 20 machines, over two weeks of 15-minute slots. */
final class MachineShop {
    static final int ORDERS = 250;

    private static final LocalDate MONDAY = LocalDate.of(2026, 6, 1);
    private static final List<Integer> WORKING_DAYS = List.of(0, 1, 2, 3, 4, 7, 8, 9, 10, 11);
    private static final int DAYS = 14;
    private static final int HOURS_PER_DAY = 24;
    private static final List<String> FAMILIES =
            List.of("steel", "stainless", "bronze", "aluminium", "titanium", "iron");
    private static final List<String> ROUTINGS = List.of("Gear", "Shaft", "Flange");

    private static final String ROUTING_TEXT = """
            routing Gear {
                activity cut { needs sawing  uses crew  duration 20 min + 1 min each  power 6 kW }
                activity mill after cut { needs milling  uses crew  pauses  duration 45 min + 4 min each  power 24 kW }
                activity harden after mill { needs heating  power [90, 60, 35] kW every 1 h }
                activity grind after harden { needs grinding  uses crew  pauses  duration 30 min + 2 min each  power 14 kW }
            }

            routing Shaft {
                activity cut { needs sawing  uses crew  duration 15 min + 1 min each  power 6 kW }
                activity mill after cut { needs milling  uses crew  pauses  duration 30 min + 3 min each  power 30 kW }
                activity harden after mill { needs heating  power [110, 70, 40, 40] kW every 30 min }
                activity grind after harden { needs grinding  uses crew  pauses  duration 30 min + 3 min each  power 12 kW }
            }

            routing Flange {
                activity cut { needs sawing  uses crew  duration 15 min + 1 min each  power 8 kW }
                activity mill after cut { needs milling  uses crew  pauses  duration 30 min + 2 min each  power 20 kW }
                activity finish after mill { needs milling  same machine as mill  uses crew  duration 45 min  power 12 kW }
                activity anneal after finish { needs heating  power [80, 45, 45, 30] kW every 1 h }
            }
            """;

    private static final String PROJECT_TEXT = """
            project MachineShop {
                start "2026-06-01 00:00" in "Europe/Madrid"
                slot 15 min
                horizon 14 d
                currency EUR

                base load 20 kW except 45 kW from 06:00 to 22:00 on weekdays
                generation [0, 0, 0, 0, 0, 0, 0, 10, 35, 70, 105, 130, 150, 155, 145, 125, 95, 60, 25, 5, 0, 0, 0, 0] kW daily

                resource crew capacity 0 except 14 from 06:00 to 14:00 on weekdays except 11 from 14:00 to 22:00 on weekdays
            %s%s%s%s
            %s
                tariff {
                    price [%s] every 1 h
                    fee 0.035
                    feed in 0.04
                    demand charge 9 per kW
                }

                minimize cost + 10 * tardiness
            }
            """;

    private MachineShop() {}

    static String text(long seed) {
        Random random = new Random(seed);
        return ROUTING_TEXT + "\n"
                + PROJECT_TEXT.formatted(
                        machines("saw", 3, "sawing  idle 1 kW  changeover 15 min"),
                        machines("mill", 8, "milling  idle 4 kW  warmup 30 min at 12 kW  changeover 45 min cost 15"),
                        machines("furnace", 4, "heating  idle 18 kW  warmup 1 h at 70 kW"),
                        machines("grinder", 5, "grinding  idle 2 kW  warmup 15 min at 6 kW  changeover 30 min cost 8"),
                        IntStream.rangeClosed(1, ORDERS)
                                .mapToObj(number -> order(number, random))
                                .collect(Collectors.joining()),
                        prices(random));
    }

    private static String machines(String name, int count, String statements) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> "    resource " + name + number + " skills " + statements + "\n")
                .collect(Collectors.joining());
    }

    /** Due at the end of a shift, from the second working day on; the material comes one to four working days before. */
    private static String order(int number, Random random) {
        int due = 1 + random.nextInt(WORKING_DAYS.size() - 1);
        int release = Math.max(0, due - 1 - random.nextInt(4));
        return String.format(
                Locale.ROOT,
                "    order o%d of %s { quantity %d  family %s  release \"%s 06:00\"  due \"%s %s\" weight %d }\n",
                number,
                ROUTINGS.get(random.nextInt(ROUTINGS.size())),
                10 + random.nextInt(66),
                FAMILIES.get(random.nextInt(FAMILIES.size())),
                MONDAY.plusDays(WORKING_DAYS.get(release)),
                MONDAY.plusDays(WORKING_DAYS.get(due)),
                random.nextBoolean() ? "14:00" : "22:00",
                1 + random.nextInt(3));
    }

    /** Hourly, with peaks at eight in the morning and in the evening. */
    private static String prices(Random random) {
        return IntStream.range(0, DAYS * HOURS_PER_DAY)
                .mapToDouble(hour ->
                        0.1 + 0.05 * Math.cos(4 * Math.PI * (hour - 8) / HOURS_PER_DAY) + 0.015 * random.nextGaussian())
                .mapToObj(price -> String.format(Locale.ROOT, "%.4f", price))
                .collect(Collectors.joining(", "));
    }
}
