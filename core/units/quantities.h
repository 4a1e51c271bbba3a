#pragma once

#include <boost/units/cmath.hpp>
#include <boost/units/quantity.hpp>
#include <boost/units/systems/si.hpp>

#include <cmath>
#include <numbers>

namespace gearbench {

inline constexpr double pi = std::numbers::pi;

using Length = boost::units::quantity<boost::units::si::length>;
using Area = boost::units::quantity<boost::units::si::area>;
using Volume = boost::units::quantity<boost::units::si::volume>;
using Mass = boost::units::quantity<boost::units::si::mass>;
using Time = boost::units::quantity<boost::units::si::time>;
using Angle = boost::units::quantity<boost::units::si::plane_angle>;
using AngularSpeed = boost::units::quantity<boost::units::si::angular_velocity>;
using Speed = boost::units::quantity<boost::units::si::velocity>;
using Acceleration = boost::units::quantity<boost::units::si::acceleration>;
using Force = boost::units::quantity<boost::units::si::force>;
using Torque = boost::units::quantity<boost::units::si::torque>; ///< Bending moments too.
using Stress = boost::units::quantity<boost::units::si::pressure>;
using Power = boost::units::quantity<boost::units::si::power>;
using Energy = boost::units::quantity<boost::units::si::energy>;
using Density = boost::units::quantity<boost::units::si::mass_density>;
using Inertia = boost::units::quantity<boost::units::si::moment_of_inertia>;
using Temperature = boost::units::quantity<boost::units::si::temperature>;
using Viscosity = boost::units::quantity<boost::units::si::kinematic_viscosity>;
using SqrtStress = decltype(boost::units::sqrt(Stress{}));
using SecondMoment = decltype(Area{} * Area{});
using MassFlow = decltype(Mass{} / Time{});
using EnergyPerArea = decltype(Energy{} / Area{});
using PowerPerArea = decltype(Power{} / Area{});
using HeatTransfer = decltype(PowerPerArea{} / Temperature{});
using TwistRate = decltype(Angle{} / Length{});
using Stiffness = decltype(Force{} / Length{}); ///< Loads per width too.
using MassPerLength = decltype(Mass{} / Length{});

namespace unit {
inline constexpr Length metre = Length::from_value(1.0);
inline constexpr Length mm = Length::from_value(1e-3);
inline constexpr Length micron = Length::from_value(1e-6);
inline constexpr Length inch = Length::from_value(0.0254);
inline constexpr Area squareMetre = Area::from_value(1.0);
inline constexpr Mass kg = Mass::from_value(1.0);
inline constexpr Time second = Time::from_value(1.0);
inline constexpr Time hour = Time::from_value(3600.0);
inline constexpr Angle radian = Angle::from_value(1.0);
inline constexpr Angle degree = Angle::from_value(pi / 180.0);
inline constexpr AngularSpeed rpm = AngularSpeed::from_value(pi / 30.0);
inline constexpr Speed metrePerSecond = Speed::from_value(1.0);
inline constexpr Speed kmPerHour = Speed::from_value(1.0 / 3.6);
inline constexpr Speed mph = Speed::from_value(0.44704);
inline constexpr Acceleration gravity = Acceleration::from_value(9.80665);
inline constexpr Force newton = Force::from_value(1.0);
inline constexpr Force kN = Force::from_value(1e3);
inline constexpr Force lbf = Force::from_value(4.4482216152605);
inline constexpr Force kgf = Force::from_value(9.80665);
inline constexpr Torque Nm = Torque::from_value(1.0);
inline constexpr Stress MPa = Stress::from_value(1e6);
inline constexpr Stress psi = Stress::from_value(lbf.value() / (0.0254 * 0.0254));

inline constexpr Power watt = Power::from_value(1.0);
inline constexpr Power kW = Power::from_value(1e3);
inline constexpr Energy joule = Energy::from_value(1.0);
inline constexpr Density kgPerCubicMetre = Density::from_value(1.0);
inline constexpr Viscosity cSt = Viscosity::from_value(1e-6);
} // namespace unit

inline constexpr double freezingPoint = 273.15;

constexpr Temperature celsius(double degrees) {
    return Temperature::from_value(degrees + freezingPoint);
}
constexpr double inCelsius(Temperature temperature) {
    return temperature.value() - freezingPoint;
}

/// A quantity as a plain multiple of another of its kind.
template <class Unit>
constexpr double ratio(const boost::units::quantity<Unit>& a, const boost::units::quantity<Unit>& b) {
    return a.value() / b.value();
}

template <class Unit>
boost::units::quantity<Unit> hypot(const boost::units::quantity<Unit>& a, const boost::units::quantity<Unit>& b) {
    return boost::units::quantity<Unit>::from_value(std::sqrt(a.value() * a.value() + b.value() * b.value()));
}

constexpr double square(double x) {
    return x * x;
}
constexpr double cube(double x) {
    return x * x * x;
}

// Boost.Units counts the radian as a dimension; these supply the factor that everyday formulas leave out.
inline Torque torqueOf(Force force, Length arm) {
    return force * arm / unit::radian;
}
inline Force forceOf(Torque torque, Length arm) {
    return torque * unit::radian / arm;
}
inline Speed surfaceSpeed(AngularSpeed speed, Length radius) {
    return speed * radius / unit::radian;
}
inline AngularSpeed rollingSpeed(Speed speed, Length radius) {
    return speed * unit::radian / radius;
}
inline double revolutions(AngularSpeed speed, Time duration) {
    return std::abs(speed.value()) * duration.value() / (2.0 * pi);
}

inline double sin(Angle angle) {
    return std::sin(angle.value());
}
inline double cos(Angle angle) {
    return std::cos(angle.value());
}
inline double tan(Angle angle) {
    return std::tan(angle.value());
}
inline double involute(Angle angle) {
    return tan(angle) - angle.value();
}
inline Angle arcSin(double x) {
    return Angle::from_value(std::asin(x));
}
inline Angle arcCos(double x) {
    return Angle::from_value(std::acos(x));
}
inline Angle arcTan(double x) {
    return Angle::from_value(std::atan(x));
}

/// The angle whose involute function is `value`; zero when that is not positive.
Angle arcInvolute(double value);

} // namespace gearbench
