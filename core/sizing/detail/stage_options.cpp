#include "core/sizing/detail/stage_options.h"

#include "core/analysis/detail/study.h"
#include "core/gears/module_sizing.h"
#include "core/sizing/locks.h"

#include <numeric>

namespace gearbench::sizing {
namespace {

using detail::roundUp;

class TeethLister {
public:
    TeethLister(const Alternative& design, const Stage& stage, const StageAim& aim)
        : m_design(design), m_limits(design.sizing), m_stage(stage), m_aim(aim),
          m_mesh(design.meshes[stage.meshes.front()]), m_wheels{stage.driver, stage.driven, stage.idler},
          m_helixIsFixed(m_mesh.form.helixAngle == Angle{} || meshLocks("helix_angle")) {
        for (std::size_t i = 0; i < m_wheels.size(); ++i) {
            const Wheel* wheel = m_wheels[i] == none ? nullptr : &design.wheels[m_wheels[i]];
            if (wheel != nullptr && isLocked(design, {PartKind::wheel, wheel->id}, "teeth"))
                m_lockedTeeth[i] = wheel->teeth;
            if (wheel != nullptr && isLocked(design, {PartKind::wheel, wheel->id}, "shift"))
                m_lockedShifts[i] = wheel->shift;
        }
    }

    std::vector<StageTeeth> list() {
        if (meshLocks("module"))
            addModule(m_mesh.form.module);
        else
            for (auto module = standardModule(m_limits.leastModule); module && *module <= m_limits.mostModule * 1.0001;
                 module = standardModule(*module * 1.01))
                addModule(*module);
        return std::move(m_found);
    }

private:
    // Finer teeth than these break long before they pit, so trying them would only cost time.
    static constexpr int mostPinionTeeth = 48;

    [[nodiscard]] bool meshLocks(std::string_view key) const {
        return std::ranges::any_of(m_stage.meshes, [&](int mesh) {
            return isLocked(m_design, {PartKind::mesh, m_design.meshes[mesh].id}, key);
        });
    }

    [[nodiscard]] int fewestTeethOf(std::size_t member) const {
        return m_lockedTeeth[member].value_or(m_limits.fewestTeeth);
    }
    [[nodiscard]] int mostTeethOf(std::size_t member) const {
        return m_lockedTeeth[member].value_or(m_limits.mostTeeth);
    }

    [[nodiscard]] bool admits(const StageTeeth& teeth) const {
        for (std::size_t i = 0; i < m_wheels.size(); ++i)
            if (m_wheels[i] != none && (teeth.teeth[i] < fewestTeethOf(i) || teeth.teeth[i] > mostTeethOf(i)))
                return false;
        if (m_lockedTeeth[0] && m_lockedTeeth[1])
            return true;
        const auto hunts = [&](int a, int b) { return std::gcd(teeth.teeth[a], teeth.teeth[b]) == 1; };
        return std::abs(ratioOf(m_stage, teeth) / m_aim.ratio - 1.0) <= m_aim.tolerance &&
               (m_stage.idler == none ? hunts(0, 1) : hunts(0, 2) && hunts(1, 2)) &&
               (std::min(teeth.teeth[0], teeth.teeth[1]) <= std::max(mostPinionTeeth, m_limits.fewestTeeth + 10) ||
                meshLocks("module") || m_lockedTeeth[0] || m_lockedTeeth[1]);
    }

    void addModule(Length module) {
        if (m_stage.isPlanetary)
            return addPlanetary(module);
        if (m_stage.idler != none)
            return addReversing(module);
        const double fit = ratio(2.0 * m_aim.centreDistance, module);
        const int most = static_cast<int>(fit * cos(m_helixIsFixed ? m_mesh.form.helixAngle : m_limits.leastHelix) +
                                          (m_helixIsFixed ? 0.3 : 0.0));
        const int least = m_helixIsFixed ? most - 2 : static_cast<int>(std::ceil(fit * cos(m_limits.mostHelix)));
        for (int sum = std::max(least, 10); sum <= std::min(most, 2 * m_limits.mostTeeth); ++sum) {
            const int first = static_cast<int>(sum / (1.0 + m_aim.ratio));
            const int from = m_lockedTeeth[0].value_or(m_lockedTeeth[1] ? sum - *m_lockedTeeth[1] : first - 1);
            for (int driver = from; driver <= (m_lockedTeeth[0] || m_lockedTeeth[1] ? from : first + 2); ++driver)
                addPair({{driver, sum - driver, 0},
                         {},
                         module,
                         m_helixIsFixed ? Angle(m_mesh.form.helixAngle)
                                        : toDigits(ratio(arcCos(sum / fit), unit::degree), 1e4) * unit::degree});
        }
    }

    void addPair(StageTeeth teeth) {
        if (!admits(teeth))
            return;
        const RackGeometry rack = rackFor(m_mesh, teeth);
        const double sum =
            m_helixIsFixed
                ? toDigits(shiftSumFor(rack, teeth.teeth[0] + teeth.teeth[1], m_aim.centreDistance).value_or(9.0), 1e4)
                : 0.0;
        if (sum < -0.2 || sum > 1.1)
            return;
        const int pinion = teeth.teeth[0] <= teeth.teeth[1] ? 0 : 1;
        const int given = m_lockedShifts[0] ? 0 : m_lockedShifts[1] ? 1 : pinion;
        teeth.shifts[given] =
            m_lockedShifts[given].value_or(pinionShift(rack, teeth.teeth[pinion], teeth.teeth[1 - pinion], sum));
        teeth.shifts[1 - given] = toDigits(sum - teeth.shifts[given], 1e4);
        if (const auto& other = m_lockedShifts[1 - given];
            !other || std::abs(std::exchange(teeth.shifts[1 - given], *other) - *other) < 0.005)
            m_found.push_back(teeth);
    }

    [[nodiscard]] Angle middleHelix() const {
        return m_helixIsFixed
                   ? Angle(m_mesh.form.helixAngle)
                   : std::round(ratio(m_limits.leastHelix + m_limits.mostHelix, 2.0 * unit::degree)) * unit::degree;
    }

    void addWithIdler(StageTeeth teeth, const std::array<double, 3>& shifts) {
        for (std::size_t i = 0; i < shifts.size(); ++i)
            teeth.shifts[i] = m_lockedShifts[i].value_or(shifts[i]);
        m_found.push_back(teeth);
    }

    /// The two main wheels must clear each other, and come as near to that as they can.
    void addReversing(Length module) {
        StageTeeth teeth{{}, {}, module, middleHelix()};
        const RackGeometry rack = rackFor(m_mesh, teeth);
        const int most =
            static_cast<int>(ratio(2.0 * m_aim.centreDistance - 5.6 * module - 2.0 * unit::mm, rack.transverseModule));
        const bool anySum = m_lockedTeeth[0] || m_lockedTeeth[1];
        for (int sum = std::min(most, mostTeethOf(0) + mostTeethOf(1)); sum >= (anySum ? 10 : most - 4); --sum)
            for (int driver = std::max({5, fewestTeethOf(0), sum - mostTeethOf(1)});
                 driver < sum && driver <= std::min(mostTeethOf(0), sum - fewestTeethOf(1)); ++driver) {
                if (!anySum && std::abs((sum - driver) / (driver * m_aim.ratio) - 1.0) > m_aim.tolerance)
                    continue;
                const int smaller = std::min(driver, sum - driver);
                const int idler =
                    std::max({smaller + 2, static_cast<int>(ratio(m_aim.leastIdler, rack.transverseModule)) + 1,
                              most - sum + 10});
                for (int more = 0; more < 6; ++more)
                    if (teeth.teeth = {driver, sum - driver, m_lockedTeeth[2].value_or(idler + more)}; admits(teeth)) {
                        const double shift = pinionShift(rack, smaller, 2 * smaller, 0.3);
                        addWithIdler(teeth, {driver == smaller ? shift : 0.0, driver == smaller ? 0.0 : shift, 0.0});
                        break;
                    }
            }
    }

    /// The planet's shift keeps the ring's tips out of its fillets. The sun's and the ring's keep both centre
    /// distances.
    void addPlanetary(Length module) {
        StageTeeth teeth{{}, {}, module, middleHelix()};
        const int planets = findPart(m_design.shafts, m_design.wheels[m_stage.idler].shaft)->copies();
        const int most = static_cast<int>(ratio(2.0 * m_aim.centreDistance, rackFor(m_mesh, teeth).transverseModule));
        for (int sum = most; sum >= 0.9 * most && sum <= m_limits.mostTeeth; --sum)
            for (int sun = 5; sun < sum; ++sun)
                if (teeth.teeth = {sun, 2 * sum - sun, sum - sun};
                    2 * sum % planets == 0 && sum * std::sin(pi / planets) >= sum - sun + 3.2 && admits(teeth))
                    for (const double shift : {0.05, 0.15, 0.3})
                        addWithIdler(teeth, {-shift, -shift, shift});
    }

    const Alternative& m_design;
    const SizingLimits& m_limits;
    const Stage& m_stage;
    const StageAim& m_aim;
    const Mesh& m_mesh;
    std::array<int, 3> m_wheels; ///< Driver, driven and idler, like the locks.
    bool m_helixIsFixed;
    std::array<std::optional<int>, 3> m_lockedTeeth;
    std::array<std::optional<double>, 3> m_lockedShifts;
    std::vector<StageTeeth> m_found;
};

Length pinionDiameter(const StageTeeth& teeth) {
    return 1.0 * std::min({teeth.teeth[0], teeth.teeth[1], teeth.teeth[2] > 0 ? teeth.teeth[2] : teeth.teeth[0]}) *
           teeth.module / cos(teeth.helix);
}

} // namespace

double ratioOf(const Stage& stage, const StageTeeth& teeth) {
    return (stage.isPlanetary ? 1.0 : 0.0) + static_cast<double>(teeth.teeth[1]) / teeth.teeth[0];
}

double pinionShift(const RackGeometry& rack, int pinionTeeth, int wheelTeeth, double shiftSum) {
    const double u = static_cast<double>(wheelTeeth) / pinionTeeth;
    const double least = wheelGeometry(rack, {pinionTeeth}).leastShift;
    return std::max(toDigits((shiftSum + 0.5 * (u - 1.0)) / (u + 1.0), 100.0), std::ceil(100.0 * least) / 100.0);
}

std::vector<StageTeeth> teethFor(const Alternative& design, const Stage& stage, const StageAim& aim) {
    return TeethLister(design, stage, aim).list();
}

std::array<Length, 2> faceRange(const Alternative& design, const Stage& stage, const StageTeeth& teeth) {
    for (const int wheel : {stage.driver, stage.driven, stage.idler})
        if (wheel != none && isLocked(design, {PartKind::wheel, design.wheels[wheel].id}, "face_width"))
            return {design.wheels[wheel].faceWidth, design.wheels[wheel].faceWidth};
    const ToothForm& form = design.meshes[stage.meshes.front()].form;
    const double helices = form.doubleHelical && teeth.helix > Angle{} ? 2.0 : 1.0;
    return {roundUp(helices * std::max(5.0 * teeth.module, 10.0 * unit::mm)),
            std::floor(ratio(std::min(design.sizing.mostFaceOverDiameter * (helices > 1.0 ? 1.5 : 1.0), 2.0) *
                                 pinionDiameter(teeth),
                             unit::mm)) *
                unit::mm};
}

std::optional<Length> leastFace(const StageRater& rater, StageTeeth teeth, std::array<Length, 2> range, double margin) {
    teeth.face = range[1];
    double reached = range[0] <= range[1] ? rater.margin(teeth) / margin : 0.0;
    if (reached < 1.0)
        return std::nullopt;
    // The margin grows about in step with the face, so each guess nearly closes the bracket.
    Length fails = range[0] - unit::mm;
    Length holds = range[1];
    while (holds - fails > 1.01 * unit::mm) {
        teeth.face =
            roundUp(std::min(std::max(teeth.face / std::max(reached, 0.1), fails + unit::mm), holds - unit::mm));
        reached = rater.margin(teeth) / margin;
        (reached >= 1.0 ? holds : fails) = teeth.face;
    }
    return holds;
}

std::optional<StageTeeth> bestTeeth(const Alternative& design, const Stage& stage, const StageRater& rater,
                                    const StageAim& aim) {
    std::optional<StageTeeth> best;
    Length leastCost;
    for (StageTeeth teeth : teethFor(design, stage, aim)) {
        const double error = std::abs(ratioOf(stage, teeth) / aim.ratio - 1.0);
        const double weight = (1.0 + 0.06 * error / aim.tolerance) * (1.0 + 0.2 * tan(teeth.helix));
        std::array<Length, 2> range = faceRange(design, stage, teeth);
        if (best)
            range[1] = std::min(range[1], roundUp((leastCost - teeth.module) / weight) - unit::mm);
        if (const auto face = leastFace(rater, teeth, range, 1.005)) {
            teeth.face = *face;
            best = teeth;
            leastCost = weight * *face + teeth.module;
        }
    }
    return best;
}

Length leastCentreDistance(const Alternative& design, const Stage& stage, const StageRater& rater, double ratio) {
    const bool helical = design.meshes[stage.meshes.front()].form.helixAngle > Angle{};
    const int pinion = std::max(design.sizing.fewestTeeth, 21);
    const double u = stage.isPlanetary ? std::max(ratio - 1.0, 2.6) : std::max(ratio, 1.0 / ratio);
    const int wheel = static_cast<int>(std::lround(pinion * u));
    StageTeeth teeth{{pinion, wheel, stage.idler == none ? 0 : pinion + 8},
                     {0.2, stage.idler == none ? -0.2 : 0.0, 0.0},
                     3.0 * unit::mm,
                     helical ? 22.0 * unit::degree : Angle{}};
    if (stage.isPlanetary) {
        teeth.teeth = {pinion + 4, static_cast<int>(std::lround((u - 1.0) * (pinion + 4) / 2.0)) * 2 + pinion + 4, 0};
        teeth.teeth[2] = (teeth.teeth[1] - teeth.teeth[0]) / 2;
        teeth.shifts = {-0.3, -0.3, 0.3};
    } else if (ratio < 1.0) {
        std::swap(teeth.teeth[0], teeth.teeth[1]);
        std::swap(teeth.shifts[0], teeth.shifts[1]);
    }
    for (int pass = 0; pass < 4; ++pass) {
        teeth.face = design.sizing.mostFaceOverDiameter * pinionDiameter(teeth);
        if (const double margin = rater.margin(teeth); margin > 0.0)
            teeth.module /= std::cbrt(std::clamp(margin, 1e-3, 1e3));
    }
    const int across =
        teeth.teeth[0] + (stage.isPlanetary ? teeth.teeth[2] : teeth.teeth[1] + (stage.idler == none ? 0 : 6));
    return std::max(teeth.module, 0.7 * design.sizing.leastModule) / cos(teeth.helix) * (across / 2.0);
}

} // namespace gearbench::sizing
