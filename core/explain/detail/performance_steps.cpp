#include "core/explain/detail/chapters.h"

namespace gearbench::detail {
namespace {

void explainGear(const Context& context, const Drive& drive, int index, double overall, Working& working) {
    const GearResult& gear = context.results.gears[index];
    const TorqueCurve& engine = drive.engine;
    SheetWriter s(working, GB_TEXT("On the road"), context.gearRef(index), context.gearPrefix(index));
    s.step("speed_at_peak_torque", "v_T = omega_T*r/i_o", GB_TEXT("Road speed at peak torque"),
           roadSpeed(drive.roadSpeedAt(engine.peakTorqueSpeed(), overall)));
    s.step("speed_at_peak_power", "v_P = omega_P*r/i_o", GB_TEXT("Road speed at peak power"),
           roadSpeed(drive.roadSpeedAt(engine.peakPowerSpeed(), overall)));
    const Force effort = drive.effortOf(engine.peakTorque(), overall);
    s.step("peak_wheel_torque", "T_w = T_max*i_o*eta", GB_TEXT("Peak torque at the wheels"),
           torqueOf(effort, drive.radius));
    s.step("peak_effort", "F_max = T_w/r", GB_TEXT("Peak tractive effort"), effort);
    s.step("mass_factor", drive.vehicle.rotatingMasses ? "delta = 1.04 + 0.0025*i_o^2" : "delta = 1",
           GB_TEXT("Rotating mass factor"), rotatingMassFactor(drive.vehicle, overall), source::gillespie);
    s.solved("top_speed", "v_max: i_o r eta P_max omega_max F_f c_d A rho", GB_TEXT("Top speed in this gear"),
             roadSpeed(gear.topSpeed))
        .note(GB_TEXT(
            "Where the tractive effort falls to the resistance on the level, or the engine runs out of speed."));
    s.solved("gradeability", "p_max: F_max F_mu F_f m v_T", GB_TEXT("Steepest grade"), percent(gear.gradeability))
        .note(GB_TEXT("Where the resistances at peak-torque speed reach the tractive effort or the adhesion limit. "
                      "Sought up to 300 %."));
    if (gear.shiftSpeed)
        s.solved("shift_speed", "v_s: i_o r omega_max", GB_TEXT("Best speed to change up"), roadSpeed(*gear.shiftSpeed))
            .note(GB_TEXT("Where the next gear starts to pull harder, or the engine runs out of speed."));
    if (gear.shiftSpeed)
        s.step("shift_engine_speed", "omega_s = v_s*i_o/r", GB_TEXT("Engine speed at the change"),
               drive.engineSpeedAt(*gear.shiftSpeed, overall));
}

void explainResistances(const Vehicle& vehicle, const TractionCase& demand, const Traction& result, SheetWriter& s) {
    std::string sum;
    const auto add = [&](std::string_view key, std::string_view equation, Text name, Force force) {
        sum += (sum.empty() ? "" : " + ") + std::string(s.step(key, equation, name, force, source::gillespie).symbol);
    };
    if (demand.withRolling)
        add("rolling",
            demand.withGrade && vehicle.gradeModel == GradeModel::exact ? "F_roll = f*m*g*cos(atan(p))"
                                                                        : "F_roll = f*m*g",
            GB_TEXT("Rolling resistance"), result.rolling);
    if (demand.withAir)
        add("air", "F_air = rho*c_d*A*v^2/2", GB_TEXT("Air resistance"), result.air);
    if (demand.withGrade) {
        s.input("grade", "p", GB_TEXT("Grade"), percent(demand.grade));
        add("grade_resistance", vehicle.gradeModel == GradeModel::smallAngle ? "F_g = m*g*p" : "F_g = m*g*sin(atan(p))",
            GB_TEXT("Grade resistance"), result.grade);
    }
    if (demand.withInertia) {
        s.input("sprint_speed", "v_a", GB_TEXT("Speed gained"), roadSpeed(demand.sprintSpeed));
        s.input("sprint_time", "t_a", GB_TEXT("Time taken"), demand.sprintTime);
        s.step("acceleration", "a = v_a/t_a", GB_TEXT("Mean acceleration"), result.acceleration);
        const std::string turning = !vehicle.rotatingMasses ? "" : demand.speed == Speed{} ? "1.04*" : "delta*";
        add("inertia", s.keep("F_i = " + turning + (demand.acceleratesPayload ? "m*a" : "m_0*a")),
            GB_TEXT("Inertia resistance"), result.inertia);
    }
    s.step("resistance", s.keep("F_R = " + (sum.empty() ? "0" : sum)), GB_TEXT("Total resistance"), result.resistance);
}

void explainTraction(const Context& context, const Drive& drive, const TractionCase& demand, const Traction& result,
                     Working& working) {
    SheetWriter s(working, GB_TEXT("Effort against resistance"), {PartKind::traction, demand.id},
                  "traction." + demand.id);
    s.import("gear." + demand.gear).import("vehicle");
    s.input("speed", "v", GB_TEXT("Road speed"), roadSpeed(demand.speed));
    explainResistances(drive.vehicle, demand, result, s);
    s.step("resisting_torque", "T_R = F_R*r", GB_TEXT("Resisting torque at the wheels"),
           torqueOf(result.resistance, drive.radius));
    if (demand.speed == Speed{}) {
        s.step("engine_torque", "T_e = T_max", GB_TEXT("Engine torque"), result.engineTorque);
    } else {
        s.step("engine_speed", "omega_e = v*i_o/r", GB_TEXT("Engine speed"), result.engineSpeed);
        s.table("engine_torque", "T_e: omega_e", GB_TEXT("Engine torque"), result.engineTorque, {})
            .note(GB_TEXT("From the full-load curve; zero beyond the highest speed."));
    }
    s.step("wheel_torque", "T_D = T_e*i_o*eta", GB_TEXT("Drive torque at the wheels"),
           torqueOf(result.effort, drive.radius));
    s.step("effort", "F_D = T_D/r", GB_TEXT("Tractive effort"), result.effort);
    const Text adhesion = GB_TEXT("Adhesion limit");
    if (findPart(context.design.gears, demand.gear)->reverse)
        s.solved("adhesion_limit", "F_A: F_mu", adhesion, result.adhesion)
            .note(GB_TEXT("As going forwards, with the weight shifting to the other axle."));
    else
        s.step("adhesion_limit", demand.withGrade ? "F_A = F_mu*cos(atan(p))" : "F_A = F_mu", adhesion,
               result.adhesion);
}

} // namespace

void explainPerformance(const Context& context, Working& working) {
    if (!context.results.vehicle)
        return;
    const VehicleResult& vehicle = *context.results.vehicle;
    for (int gear = 0; gear < countOf(context.results.gears); ++gear)
        if (const auto overall = context.results.gears[gear].overallRatio())
            explainGear(context, vehicle.drive, gear, *overall, working);
    for (std::size_t i = 0; i < vehicle.traction.size(); ++i)
        if (const auto& result = vehicle.traction[i])
            explainTraction(context, vehicle.drive, context.design.tractionCases[i], *result, working);
    if (!vehicle.topSpeed)
        return;

    SheetWriter s(working, GB_TEXT("Performance"), {PartKind::vehicle, {}}, "vehicle");
    std::vector<std::string> speeds;
    std::vector<std::string> grades;
    double steepest = 0.0;
    for (const int gear : context.results.plan.forwardGears)
        if (context.results.gears[gear].overallRatio()) {
            speeds.push_back(context.stepId(context.gearPrefix(gear), "top_speed"));
            grades.push_back(context.stepId(context.gearPrefix(gear), "gradeability"));
            steepest = std::max(steepest, context.results.gears[gear].gradeability);
        }
    s.fold("top_speed", "v_max", GB_TEXT("Top speed"), roadSpeed(*vehicle.topSpeed), "max", "v_", speeds);
    s.fold("gradeability", "p_max", GB_TEXT("Steepest grade"), percent(steepest), "max", "p_", grades);
    const Text method = GB_TEXT("The acceleration, limited by the engine and the tyres, integrated through the gears "
                                "from a start at peak torque.");
    if (vehicle.timeTo100)
        s.solved("time_to_100", "t_100: m T_max P_max eta F_mu F_f t_s", GB_TEXT("Time from rest to 100 km/h"),
                 *vehicle.timeTo100)
            .note(method);
    if (vehicle.timeTo60Mph)
        s.solved("time_to_60_mph", "t_60: m T_max P_max eta F_mu F_f t_s", GB_TEXT("Time from rest to 60 mph"),
                 *vehicle.timeTo60Mph)
            .note(method);
}

} // namespace gearbench::detail
