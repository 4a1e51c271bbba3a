#pragma once

#include "core/model/criteria.h"
#include "core/model/material.h"

namespace gearbench {

/// An allowable stress number of AGMA 2101 as a straight line over Brinell hardness; level for a tabulated one.
struct StrengthLine {
    Stress perBrinell;
    Stress intercept;
    double leastHardness = 0.0;
    double mostHardness = 1000.0;

    [[nodiscard]] Stress at(double hardness) const { return hardness * perBrinell + intercept; }
    [[nodiscard]] bool isLevel() const { return perBrinell == Stress{}; }
};

/// The material's own figure if it has one. Nothing for an iron or a bronze without, or a grade that AGMA does not
/// list.
std::optional<StrengthLine> bendingStrength(const Material& material);
std::optional<StrengthLine> contactStrength(const Material& material);

inline constexpr double bendingKneeCycles = 3e6;
inline constexpr double pittingKneeCycles = 1e7;
inline constexpr double mostChartedCycles = 1e10;

/// The bending life factor at 1000 cycles or fewer.
double staticBendingLifeFactor(const Material& material);
double bendingLifeFactor(const Material& material, double cycles, LifeCurve curve);
double pittingLifeFactor(const Material& material, double cycles, LifeCurve curve);

/// A harder pinion work-hardens a through-hardened wheel. The bonus for a polished, case-hardened one is not taken.
double hardnessRatioFactor(const Material& pinion, const Material& wheel, double ratio);

double gearReliabilityFactor(double reliability);
double gearTemperatureFactor(Temperature oil);
SqrtStress elasticCoefficient(const Material& pinion, const Material& wheel);

} // namespace gearbench
