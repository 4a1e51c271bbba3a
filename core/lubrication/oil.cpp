#include "core/lubrication/oil.h"

#include <algorithm>

namespace gearbench {

Viscosity Oil::viscosityAt(Temperature temperature) const {
    const auto walther = [](Viscosity viscosity) { return std::log10(std::log10(ratio(viscosity, unit::cSt) + 0.7)); };
    const double along = std::log(ratio(temperature, celsius(40.0))) / std::log(ratio(celsius(100.0), celsius(40.0)));
    return (std::pow(10.0, std::pow(10.0, walther(at40) + along * (walther(at100) - walther(at40)))) - 0.7) * unit::cSt;
}

Density Oil::densityAt(Temperature temperature) const {
    return density - 0.63 * (inCelsius(temperature) - 15.6) * unit::kgPerCubicMetre;
}

Oil mineralOil(double grade, Density density) {
    return {grade * unit::cSt, mineralOilAt100(grade).at100, density};
}

std::optional<double> gradeFor(Viscosity needed, Temperature temperature) {
    for (const double grade : {32.0, 46.0, 68.0, 100.0, 150.0, 220.0, 320.0, 460.0, 680.0, 1000.0, 1500.0})
        if (mineralOil(grade, {}).viscosityAt(temperature) >= needed)
            return grade;
    return std::nullopt;
}

MeshLoss meshLoss(const PairGeometry& pair, Force tangential, Speed pitchLineSpeed, Viscosity viscosity,
                  Density density, Length roughness) {
    const double u = pair.ratio;
    const double sine = sin(pair.workingPressureAngle);
    const double cosBase = cos(pair.rack.baseHelixAngle);
    const double recess = ratio(pair.wheels[0].tipCurvature - pair.pitchCurvature(), pair.rack.transverseBasePitch);
    const double approach = pair.transverseContactRatio - recess;
    const double lineLoad =
        ratio(tangential, unit::newton) / (cos(pair.workingPressureAngle) * ratio(pair.faceWidth, unit::mm));
    const double curvature = ratio(pair.workingDiameters[0], unit::mm) / 2.0 * sine * u / ((u + pair.sign()) * cosBase);
    const double millipascalSeconds = 1000.0 * viscosity.value() * density.value();
    // Ohlendorf's formula ends at a contact ratio of 2; beyond it the load is spread evenly along the path.
    const double squares = square(recess) + square(approach);
    MeshLoss loss;
    loss.lossFactor = pi * (u + pair.sign()) / (pair.wheels[0].blank.teeth * u * cosBase) *
                      (pair.transverseContactRatio < 2.0 ? 1.0 - pair.transverseContactRatio + squares
                                                         : squares / pair.transverseContactRatio);
    loss.friction =
        std::min(0.2, 0.048 * std::pow(lineLoad / (2.0 * pitchLineSpeed.value() * sine * curvature), 0.2) *
                          std::pow(millipascalSeconds, -0.05) * std::pow(ratio(roughness, unit::micron), 0.25));
    loss.power = tangential * pitchLineSpeed * (loss.friction * loss.lossFactor);
    return loss;
}

} // namespace gearbench
