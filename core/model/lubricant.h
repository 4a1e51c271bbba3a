#pragma once

#include "core/model/part.h"

namespace gearbench {

struct Lubricant {
    std::optional<double> grade; ///< ISO VG: the viscosity at 40 °C in mm²/s.
    Optional<Viscosity> viscosityAt100;
    Optional<Viscosity> workingViscosity;
    Stated<Density> density = 890.0 * unit::kgPerCubicMetre; ///< At 15.6 °C.
    Stated<Length> flankRoughness = 0.5 * unit::micron;      ///< Ra
    Optional<Area> housingArea;
    Stated<HeatTransfer> heatTransfer = HeatTransfer::from_value(20.0);
    Stated<Temperature> ambient = celsius(25.0);
    Stated<Power> cooler;
    bool extremePressure = false;
};

} // namespace gearbench
