#pragma once

#include "core/gears/agma908.h"
#include "core/gears/agma_strength.h"
#include "core/gears/tooth_load.h"
#include "core/model/duty.h"

namespace gearbench {

double overloadFactor(SourceShock source, LoadShock load);

/// The mesh alignment factor as a polynomial in the face width in millimetres.
std::array<double, 3> alignmentCurve(Enclosure enclosure);

/// Shigley table 14-2, for 20° full-depth teeth.
double lewisFormFactor(double teeth);

/// The curve of the dynamic factor for one quality number.
struct DynamicCurve {
    static constexpr int leastQuality = 5;
    static constexpr int mostQuality = 11;

    int quality = 0; ///< A finer one than the curves cover is rated as the finest.
    double exponent = 0.0;
    double constant = 0.0;

    [[nodiscard]] double factorAt(Speed pitchLineSpeed) const;
    [[nodiscard]] Speed highestSpeed() const;
};
DynamicCurve dynamicCurve(int quality);

struct AgmaWheelInput {
    const Material* material = nullptr;
    std::optional<Length> rimThickness; ///< Nothing for a solid blank.
    WheelOverrides overrides;
};

struct AgmaPairInput {
    std::array<AgmaWheelInput, 2> wheels;
    AgmaMethods methods;
    double overload = 1.0;
    int quality = 10;
    Enclosure enclosure = Enclosure::precision;
    bool crowned = false;
    bool adjusted = false;
    double surfaceCondition = 1.0;
    std::optional<double> pinionOffset; ///< From mid-span, as a share of the span.
    Temperature oilTemperature = celsius(80.0);
    MeshOverrides overrides;
};

struct AgmaWheel {
    std::optional<BendingGeometry> geometry;
    double geometryFactor = 0.0;
    double size = 1.0;
    double rim = 1.0;
    double hardnessRatio = 1.0;
    StrengthLine bendingStrength;
    StrengthLine contactStrength;
};

/// Every factor that does not depend on the load.
struct AgmaPair {
    AgmaPairInput input;
    std::optional<PittingGeometry> geometry;
    double geometryFactor = 0.0;
    double overload = 1.0;
    DynamicCurve dynamic;
    double pinionProportion = 0.0;
    double pinionOffsetFactor = 1.0;
    double alignment = 0.0;
    double loadDistribution = 1.0;
    SqrtStress elasticity;
    double reliability = 1.0;
    double temperature = 1.0;
    std::array<AgmaWheel, 2> wheels;
};

/// Nothing if a strength is unknown, or a geometry factor can neither be computed nor is given.
std::optional<AgmaPair> prepareAgma(const PairGeometry& pair, const AgmaPairInput& input);

struct ToothRating {
    double bendingLife = 1.0;
    double pittingLife = 1.0;
    double reversal = 1.0;
    Stress bendingStress;
    Stress contactStress;
    double bendingSafety = 0.0;
    double pittingSafety = 0.0; ///< A ratio of stresses.
};

struct AgmaRating {
    double dynamic = 1.0;
    std::array<ToothRating, 2> wheels;
};

AgmaRating rateAgma(const PairGeometry& pair, const AgmaPair& factors, const ToothLoad& load);

} // namespace gearbench
