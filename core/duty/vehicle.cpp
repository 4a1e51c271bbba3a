#include "core/duty/vehicle.h"

#include "core/numerics/boundary.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace gearbench {
namespace {

Force weight(const Vehicle& vehicle) {
    return ladenMass(vehicle) * unit::gravity;
}

double normalShare(const Vehicle& vehicle, double grade) {
    return vehicle.gradeModel == GradeModel::exact ? 1.0 / std::sqrt(1.0 + grade * grade) : 1.0;
}

/// The first point of a sweep at which `test` holds, refined towards the one before it.
template <class Test>
std::optional<double> firstWhere(double from, double to, const Test& test) {
    constexpr int samples = 40;
    if (test(from))
        return from;
    for (int i = 1; i <= samples; ++i)
        if (const double point = from + (to - from) * i / samples; test(point))
            return detail::boundary(point, point - (to - from) / samples, test);
    return std::nullopt;
}

Acceleration accelerationAt(const Drive& drive, Speed speed, double ratio, bool starting) {
    const Vehicle& vehicle = drive.vehicle;
    // While the clutch slips the engine holds its speed, so its inertia takes no torque.
    const bool slipping = starting && drive.engineSpeedAt(speed, ratio) < drive.engine.peakTorqueSpeed();
    const Force effort = slipping ? drive.effortOf(drive.engine.peakTorque(), ratio) : drive.effortAt(speed, ratio);
    const Force resistance = drive.levelResistance(speed);
    const Force byEngine = (effort - resistance) / rotatingMassFactor(vehicle, slipping ? 0.0 : ratio);
    return std::min(byEngine, adhesionLimit(vehicle) - resistance) / ladenMass(vehicle);
}

} // namespace

std::optional<TyreSize> parseTyre(std::string_view code) {
    std::string text(code);
    std::ranges::replace(text, ',', '.');
    std::array<double, 3> numbers{};
    std::size_t at = 0;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        const std::size_t start = text.find_first_of("0123456789", at);
        if (start == std::string::npos || (i == 1 && text.find('/', at) > start))
            return std::nullopt;
        at = std::from_chars(text.data() + start, text.data() + text.size(), numbers[i], std::chars_format::fixed).ptr -
             text.data();
    }
    const auto [width, aspect, rim] = numbers;
    if (width < 40.0 || width > 1500.0 || aspect < 15.0 || aspect > 120.0 || rim < 4.0 || rim > 70.0)
        return std::nullopt;
    return TyreSize{width * unit::mm, aspect / 100.0, rim * unit::inch};
}

std::optional<Length> rollingRadius(const Vehicle& vehicle) {
    if (vehicle.wheelDiameter)
        return *vehicle.wheelDiameter / 2.0;
    const auto tyre = parseTyre(vehicle.tyre);
    return tyre ? std::optional(vehicle.loadedRadius * tyre->diameter() / 2.0) : std::nullopt;
}

Mass ladenMass(const Vehicle& vehicle) {
    return vehicle.mass + vehicle.payload;
}

Force rollingResistance(const Vehicle& vehicle, double grade) {
    return vehicle.rollingCoefficient * normalShare(vehicle, grade) * weight(vehicle);
}

Force airResistance(const Vehicle& vehicle, Speed speed) {
    return 0.5 * vehicle.dragCoefficient * vehicle.airDensity * vehicle.frontalArea * speed * speed;
}

Force gradeResistance(const Vehicle& vehicle, double grade) {
    return weight(vehicle) *
           (vehicle.gradeModel == GradeModel::smallAngle ? grade : grade / std::sqrt(1.0 + grade * grade));
}

double rotatingMassFactor(const Vehicle& vehicle, double overallRatio) {
    return vehicle.rotatingMasses ? 1.04 + 0.0025 * square(overallRatio) : 1.0;
}

Force adhesionLimit(const Vehicle& vehicle, double grade, bool reversing) {
    const Force whole = vehicle.adhesion * weight(vehicle) / std::sqrt(1.0 + grade * grade);
    if (vehicle.drivenAxles == DrivenAxles::all)
        return whole;
    const bool front = vehicle.drivenAxles == DrivenAxles::front;
    const double share = front ? vehicle.frontWeightShare : 1.0 - vehicle.frontWeightShare;
    const double transfer = vehicle.adhesion * ratio(vehicle.centreHeight, vehicle.wheelbase);
    return whole * share / std::max(front != reversing ? 1.0 + transfer : 1.0 - transfer, share);
}

Force Drive::effortAt(Speed speed, double ratio) const {
    const AngularSpeed engineSpeed = engineSpeedAt(speed, ratio);
    return engineSpeed > engine.highestSpeed() * (1.0 + 1e-9) ? Force{} : effortOf(engine.at(engineSpeed), ratio);
}

Traction traction(const Drive& drive, const TractionCase& demand, double ratio, bool reversing) {
    const Vehicle& vehicle = drive.vehicle;
    const double grade = demand.withGrade ? demand.grade : 0.0;
    const bool starting = demand.speed == Speed{};
    Traction result;
    result.acceleration = demand.sprintSpeed / demand.sprintTime;
    if (demand.withRolling)
        result.rolling = rollingResistance(vehicle, grade);
    if (demand.withAir)
        result.air = airResistance(vehicle, demand.speed);
    result.grade = gradeResistance(vehicle, grade);
    if (demand.withInertia)
        result.inertia = rotatingMassFactor(vehicle, starting ? 0.0 : ratio) *
                         (demand.acceleratesPayload ? ladenMass(vehicle) : Mass(vehicle.mass)) * result.acceleration;
    result.resistance = result.rolling + result.air + result.grade + result.inertia;
    result.engineSpeed = drive.engineSpeedAt(demand.speed, ratio);
    result.effort = starting ? drive.effortOf(drive.engine.peakTorque(), ratio) : drive.effortAt(demand.speed, ratio);
    result.engineTorque = torqueOf(result.effort, drive.radius) / (ratio * vehicle.efficiency);
    result.adhesion = adhesionLimit(vehicle, grade, reversing);
    return result;
}

Speed topSpeed(const Drive& drive, double ratio) {
    const auto pulls = [&](double metresPerSecond) {
        const Speed speed = Speed::from_value(metresPerSecond);
        return std::min(drive.effortAt(speed, ratio), adhesionLimit(drive.vehicle)) >= drive.levelResistance(speed);
    };
    const double highest = drive.roadSpeedAt(drive.engine.highestSpeed(), ratio).value();
    return Speed::from_value(
        firstWhere(highest, drive.roadSpeedAt(drive.engine.lowestSpeed(), ratio).value(), pulls).value_or(0.0));
}

double gradeability(const Drive& drive, double ratio, bool reversing) {
    const Vehicle& vehicle = drive.vehicle;
    const Force effort = drive.effortOf(drive.engine.peakTorque(), ratio);
    const Force air = airResistance(vehicle, drive.roadSpeedAt(drive.engine.peakTorqueSpeed(), ratio));
    const auto stalls = [&](double grade) {
        return std::min(effort, adhesionLimit(vehicle, grade, reversing)) <
               rollingResistance(vehicle, grade) + air + gradeResistance(vehicle, grade);
    };
    return firstWhere(0.0, steepestGrade, stalls).value_or(steepestGrade);
}

Speed shiftSpeed(const Drive& drive, double ratio, double nextRatio) {
    const auto nextPullsHarder = [&](double metresPerSecond) {
        const Speed speed = Speed::from_value(metresPerSecond);
        return drive.effortAt(speed, nextRatio) > drive.effortAt(speed, ratio) * (1.0 + 1e-9);
    };
    const double highest = drive.roadSpeedAt(drive.engine.highestSpeed(), ratio).value();
    return Speed::from_value(
        firstWhere(drive.roadSpeedAt(drive.engine.peakTorqueSpeed(), ratio).value(), highest, nextPullsHarder)
            .value_or(highest));
}

std::optional<Time> sprintTime(const Drive& drive, std::span<const double> fallingRatios, Speed speed) {
    constexpr int slices = 60;
    Time elapsed;
    Speed reached;
    for (std::size_t gear = 0; gear < fallingRatios.size(); ++gear) {
        const double ratio = fallingRatios[gear];
        const Speed limit = drive.roadSpeedAt(drive.engine.highestSpeed(), ratio);
        // No driver changes gear just short of the goal.
        const bool last = limit >= speed || gear + 1 == fallingRatios.size();
        const Speed end = last ? speed : shiftSpeed(drive, ratio, fallingRatios[gear + 1]);
        const Speed slice = (end - reached) / static_cast<double>(slices);
        for (int i = 0; i < slices; ++i) {
            const Acceleration acceleration = accelerationAt(drive, reached + (i + 0.5) * slice, ratio, gear == 0);
            if (acceleration <= Acceleration{})
                return std::nullopt;
            elapsed += slice / acceleration;
        }
        if (last)
            return limit >= speed ? std::optional(elapsed) : std::nullopt;
        elapsed += drive.vehicle.shiftTime;
        reached = std::max<Speed>(Speed{}, end - drive.levelResistance(end) / ladenMass(drive.vehicle) *
                                                     drive.vehicle.shiftTime);
    }
    return std::nullopt;
}

} // namespace gearbench
