#include "tests/support/support.h"

using namespace testing;

namespace {

/// A flat 200 N·m up to 6000 rpm in a tonne that meets no resistance.
Drive idealDrive() {
    PowerSource source;
    source.kind = SourceKind::engineCurve;
    source.curve = {{1.0 * rpm, 200.0 * Nm}, {6000.0 * rpm, 200.0 * Nm}};
    Vehicle vehicle{1000.0 * kg, Mass{}};
    vehicle.dragCoefficient = 0.0;
    vehicle.rollingCoefficient = 0.0;
    vehicle.efficiency = 1.0;
    vehicle.drivenAxles = DrivenAxles::all;
    vehicle.rotatingMasses = false;
    return {vehicle, TorqueCurve(source), 0.3 * metre};
}

} // namespace

class TestVehicle : public QObject {
    Q_OBJECT

private slots:
    void tyreCodes() {
        for (const char* code : {"195/65 R15", "P195/65R15 91H", "195 / 65 zr 15"})
            COMPARE_NEAR(must(parseTyre(code)).diameter(), 634.5 * mm, 1e-12);
        COMPARE_NEAR(must(parseTyre("215/75 R17,5")).diameter(), 767.0 * mm, 1e-12);
        for (const char* code : {"", "195", "195 65 15", "195/65", "1950/65 R15"})
            QVERIFY2(!parseTyre(code), code);
    }

    void ratiosAreNeverRounded() {
        const Snapshot snapshot(projectFrom(
            R"("ratios": {"final_drive": "88/20"}, "gears": [{"id": "g", "ratio": "29/30"}])",
            R"("duty": {"source": {"kind": "engine", "power": "80 kW", "speed": "5500 rpm", "peak_torque": "150 N m", "peak_torque_speed": "4000 rpm"},
                        "vehicle": {"kerb_mass": "1 t", "wheel_diameter": "0.63 m", "efficiency": "100 %"}})"));
        COMPARE_NEAR(valueOf(snapshot, "gear.g.overall_ratio"), 4.2533, 1e-5);
        COMPARE_NEAR(valueOf(snapshot, "gear.g.speed_at_peak_torque"), 111.7 * kmPerHour, 4e-4);
        COMPARE_NEAR(valueOf(snapshot, "gear.g.peak_effort"), 2025.0, 3e-4);
        QCOMPARE(snapshot.analysis().verdict(), Verdict::incomplete);
    }

    void theFittedCurvePeaksWhereItIsTold() {
        for (const auto& [torque, speed] : {std::pair(400.0, 4000.0), {700.0, 1800.0}, {350.0, 5000.0}}) {
            const TorqueCurve curve(
                {SourceKind::enginePeaks, 200.0 * kW, 5500.0 * rpm, torque * Nm, speed * rpm, 6500.0 * rpm});
            COMPARE_NEAR(curve.at(speed * rpm), torque, 1e-12);
            COMPARE_NEAR(Power(curve.at(5500.0 * rpm) * (5500.0 * rpm)), 200e3, 1e-12);
            for (int n = 900; n <= 6500; n += 20)
                QVERIFY(curve.at(1.0 * n * rpm) <= (torque + 1e-9) * Nm &&
                        curve.at(1.0 * n * rpm) * (1.0 * n * rpm) <= 200.000001 * kW);
        }
    }

    void peakPowerMayLieBetweenTwoPoints() {
        PowerSource source{SourceKind::engineCurve};
        source.curve = {{2000.0 * rpm, 300.0 * Nm}, {6000.0 * rpm, 100.0 * Nm}};
        COMPARE_NEAR(TorqueCurve(source).peakPowerSpeed(), 4000.0 * rpm, 1e-12);
        COMPARE_NEAR(TorqueCurve(source).peakPower(), Power(200.0 * Nm * (4000.0 * rpm)), 1e-12);
    }

    void progressiveStepsGrowByTheirFactor() {
        const Snapshot snapshot(projectFrom(
            R"("ratios": {"progression": "progressive", "first_gear_ratio": 4, "top_gear_ratio": 0.8, "progression_factor": 1.1},
                                               "gears": [{"id": "1"}, {"id": "2"}, {"id": "r", "reverse": true}, {"id": "3"}, {"id": "4"}])"));
        const auto target = [&](const std::string& gear) {
            return valueOf(snapshot, "gear." + gear + ".target_ratio");
        };
        COMPARE_NEAR(target("1"), 4.0, 1e-12);
        COMPARE_NEAR(target("4"), 0.8, 1e-12);
        COMPARE_NEAR(target("1") / target("2"), 1.1 * target("2") / target("3"), 1e-12);
        COMPARE_NEAR(target("2") / target("3"), 1.1 * target("3") / target("4"), 1e-12);
    }

    void topSpeedIsWhereDragTakesTheWholeEffort() {
        Drive drive = idealDrive();
        COMPARE_NEAR(topSpeed(drive, 3.0), 200.0 * pi * 0.1, 1e-9);
        drive.vehicle.dragCoefficient = 0.5;
        COMPARE_NEAR(topSpeed(drive, 3.0), std::sqrt(2000.0 / (0.5 * 0.5 * 1.2 * 2.1)), 1e-9);
    }

    void theEngineOrTheTyresLimitTheGrade() {
        Drive drive = idealDrive();
        COMPARE_NEAR(gradeability(drive, 6.0), std::tan(std::asin(4000.0 / 9806.65)), 1e-9);
        drive.vehicle.adhesion = 0.3;
        COMPARE_NEAR(gradeability(drive, 6.0), 0.3, 1e-9);
    }

    // Gillespie's limits for a locked differential: µ W b/L / (1 ∓ µ h/L).
    void weightShiftsToTheRearAxle() {
        Vehicle vehicle = idealDrive().vehicle;
        vehicle.drivenAxles = DrivenAxles::front;
        COMPARE_NEAR(adhesionLimit(vehicle), 9806.65 * 0.55 / (1.0 + 0.5 / 2.6), 1e-12);
        vehicle.drivenAxles = DrivenAxles::rear;
        COMPARE_NEAR(adhesionLimit(vehicle), 9806.65 * 0.45 / (1.0 - 0.5 / 2.6), 1e-12);
    }

    void aSprintAddsUpItsGears() {
        const Drive drive = idealDrive();
        const std::array<double, 2> ratios{12.0, 6.0};
        const double change = 200.0 * pi * 0.3 / 12.0;
        COMPARE_NEAR(shiftSpeed(drive, 12.0, 6.0), change, 1e-9);
        COMPARE_NEAR(must(sprintTime(drive, ratios, 100.0 * kmPerHour)),
                     change / 8.0 + 0.3 + (100.0 / 3.6 - change) / 4.0, 1e-9);
        QVERIFY(!sprintTime(drive, ratios, 150.0 * kmPerHour));
    }

    // With a torque of 300 - 0.05 n, the two gears pull alike at n = 6000 / (1 + 2/3).
    void theShiftPointIsWhereTheEffortsCross() {
        PowerSource source{SourceKind::engineCurve};
        source.curve = {{1000.0 * rpm, 250.0 * Nm}, {5000.0 * rpm, 50.0 * Nm}};
        const Drive drive{idealDrive().vehicle, TorqueCurve(source), 0.3 * metre};
        COMPARE_NEAR(drive.engineSpeedAt(shiftSpeed(drive, 9.0, 6.0), 9.0), 3600.0 * rpm, 1e-6);
    }
};

QTEST_GUILESS_MAIN(TestVehicle)
#include "tst_vehicle.moc"
