package org.psplib.energy.report.chart;

/** The colours of all charts, by role, each for a light and a dark background. */
public enum Ink {
    PAPER(0xffffff, 0x1f2227),
    PANEL(0xf5f7f9, 0x282c33),
    VEIL(0xffffff, 0x1f2227, 0.85),
    CLOSED(0x5f6b7a, 0x9aa5b3, 0.16),
    GRID(0xe5e8ec, 0x353a42),
    TEXT(0x1c2430, 0xe3e7ec),
    MUTED(0x5f6b7a, 0x9aa5b3),
    ON_BAR(0xffffff, 0x14171b),
    LINK(0x8793a2, 0x7d8896),
    FAINT_LINK(0x8793a2, 0x7d8896, 0.3),
    ACCENT(0x2563c9, 0x6ea8ff),
    ACCENT_WASH(0x2563c9, 0x6ea8ff, 0.14),
    USE(0x2563c9, 0x6ea8ff, 0.4),
    GOOD(0x1a7f4b, 0x56c98a),
    GOOD_WASH(0x1a7f4b, 0x56c98a, 0.12),
    PRICE(0xb26200, 0xf2b04c),
    PRICE_WASH(0xf0a020, 0xf2b04c, 0.13),
    ALERT(0xcf2e3b, 0xff7b83),
    ALERT_WASH(0xcf2e3b, 0xff7b83, 0.18),
    BASE_LOAD(0xc4cbd4, 0x4b5461),
    WORK(0x93b6ee, 0x416cad),
    IDLE(0xe6b422, 0xd9b23a),
    WARMUP(0xf0793a, 0xf08a4e),
    CHANGEOVER(0x3a4350, 0xc9d0d9),
    OVERHEAD(0xc9b3ea, 0x7a64a6),
    GENERATION(0xa4dab6, 0x2f6f4c),
    SLATE(0x54708f, 0x9db4cf),
    TEAL(0x0d8578, 0x45c7b6),
    BLUE(0x2f6fd0, 0x79aefc),
    ORANGE(0xc95d12, 0xf7a062),
    PURPLE(0x8152c8, 0xbb9bf2),
    OLIVE(0x67800f, 0xb3cc57),
    PINK(0xc13f86, 0xf291c4),
    CYAN(0x0a7fa6, 0x62cdee),
    BROWN(0x8d6238, 0xd1ab84),
    INDIGO(0x4a4aa8, 0xa5a5f0);

    private final int light;
    private final int dark;
    private final double opacity;

    Ink(int light, int dark) {
        this(light, dark, 1);
    }

    Ink(int light, int dark, double opacity) {
        this.light = light;
        this.dark = dark;
        this.opacity = opacity;
    }

    /** The colour as 0xRRGGBB. */
    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }

    public double opacity() {
        return opacity;
    }
}
