package org.leadline.engine.model;

import org.leadline.engine.definition.Keyed;
import org.leadline.engine.numerics.Portable;

/** The stock-recruit curves, with SSB and recruitment each relative to the unfished level, and steepness h. */
public enum StockRecruit implements Keyed {
    /** R/R0 = 4 h s / ((1 - h) + s (5h - 1)) with s = S/S0. */
    BEVERTON_HOLT {
        @Override
        public double recruits(double s, double h) {
            return s == 0 ? 0 : 4 * h * s / (1 - h + s * (5 * h - 1));
        }

        @Override
        public double slope(double s, double h) {
            double denominator = 1 - h + s * (5 * h - 1);
            return 4 * h * (1 - h) / (denominator * denominator);
        }

        @Override
        public String label() {
            return "Beverton-Holt";
        }

        @Override
        public double equilibriumRecruits(double spr, double h) {
            return spr > 0 ? Math.max(0, (4 * h * spr - (1 - h)) / (spr * (5 * h - 1))) : 0;
        }
    },
    /** R/R0 = s (5h)^(1.25 (1 - s)) with s = S/S0. */
    RICKER {
        @Override
        public double recruits(double s, double h) {
            return s * Portable.pow(5 * h, 1.25 * (1 - s));
        }

        @Override
        public double slope(double s, double h) {
            return Portable.pow(5 * h, 1.25 * (1 - s)) * (1 - 1.25 * s * Portable.log(5 * h));
        }

        @Override
        public double equilibriumRecruits(double spr, double h) {
            return spr > 0 ? Math.max(0, (1 + Portable.log(spr) / (1.25 * Portable.log(5 * h))) / spr) : 0;
        }
    };

    public abstract double recruits(double s, double h);

    /** The derivative of {@link #recruits} by s. */
    public abstract double slope(double s, double h);

    /** R/R0 at equilibrium, where spawners per recruit are {@code spr} times S0/R0. */
    public abstract double equilibriumRecruits(double spr, double h);

    /** This curve at a steepness. */
    RecruitCurve with(double h) {
        return new RecruitCurve() {
            @Override
            public double recruits(double s) {
                return StockRecruit.this.recruits(s, h);
            }

            @Override
            public double equilibriumRecruits(double spr) {
                return StockRecruit.this.equilibriumRecruits(spr, h);
            }

            @Override
            public double steepness() {
                return h;
            }
        };
    }
}
