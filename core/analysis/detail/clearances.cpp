#include "core/analysis/detail/stages.h"
#include "core/fields/model_fields.h"

#include <algorithm>

namespace gearbench::detail {
namespace {

constexpr Length touching = Length::from_value(1e-5);

/// The room that a wheel or a length of shaft takes up as it turns.
struct Ring {
    Length from;
    Length to;
    Length outer;
    Length inner;
};

Length axialOverlap(const Ring& a, const Ring& b) {
    return std::min(a.to, b.to) - std::max(a.from, b.from);
}

/// How deep two rings cut into each other, with their axes `apart`.
Length penetration(const Ring& a, const Ring& b, Length apart) {
    if (axialOverlap(a, b) <= touching)
        return {};
    return std::min({a.outer + b.outer - apart, apart + a.outer - b.inner, apart + b.outer - a.inner});
}

std::vector<Ring> ringsOf(const Shaft& shaft) {
    std::vector<Ring> rings;
    Length start = shaft.offset;
    for (const Section& section : shaft.sections) {
        rings.push_back({start, start + section.length, section.diameter / 2.0, section.bore.value_or(Length{}) / 2.0});
        start += section.length;
    }
    return rings;
}

class Clearances {
public:
    explicit Clearances(Study& study) : m_study(study) {
        for (const Shaft& shaft : study.design.shafts)
            m_shafts.push_back(ringsOf(shaft));
        for (int i = 0; i < countOf(study.out.wheels); ++i) {
            const WheelResult& wheel = study.out.wheels[i];
            const Section* seat = study.design.shafts[wheel.shaft].sectionAt(study.design.wheels[i].position);
            const Length bore = wheel.internal && wheel.geometry ? wheel.geometry->tipDiameter
                                : seat != nullptr                ? Length(seat->diameter)
                                                                 : Length{};
            m_wheels.push_back({study.wheelStation(i) - wheel.width / 2.0, study.wheelStation(i) + wheel.width / 2.0,
                                wheel.outerDiameter / 2.0, bore / 2.0});
        }
    }

    void check() {
        for (int wheel = 0; wheel < countOf(m_wheels); ++wheel) {
            checkSeat(wheel);
            for (int other = wheel + 1; other < countOf(m_wheels); ++other)
                checkWheels(wheel, other);
            for (int shaft = 0; shaft < countOf(m_shafts); ++shaft)
                checkWheelAndShaft(wheel, shaft);
        }
        for (int shaft = 0; shaft < countOf(m_shafts); ++shaft)
            for (int other = shaft + 1; other < countOf(m_shafts); ++other)
                checkShafts(shaft, other);
        listFittings();
        for (const Fitting& fitting : m_fittings)
            checkFitting(fitting);
    }

private:
    [[nodiscard]] std::optional<Length> apart(int shaft, int other) const {
        const auto& a = m_study.out.shafts[shaft].axis;
        const auto& b = m_study.out.shafts[other].axis;
        return a && b && m_study.out.shafts[shaft].frame == m_study.out.shafts[other].frame
                   ? std::optional(distanceBetween(*a, *b))
                   : std::nullopt;
    }

    [[nodiscard]] Length deepest(const Ring& ring, int shaft, Length distance) const {
        Length depth;
        for (const Ring& section : m_shafts[shaft])
            depth = std::max(depth, penetration(ring, section, distance));
        return depth;
    }

    /// How far a keyway or a bearing reaches into a wheel beyond its seat.
    [[nodiscard]] Length cutIntoHub(const Seat& seat, Length diameter) const {
        if (const auto key = seat.mounting == Mounting::keyed ? keySize(seat.key, diameter) : std::nullopt)
            return key->hubDepth;
        const Bearing* bearing = seat.mounting == Mounting::loose ? m_study.bearing(seat.bearing) : nullptr;
        return bearing != nullptr ? (bearing->outsideDiameter - diameter) / 2.0 : Length{};
    }

    /// A bearing, or the hub of a coupling.
    struct Fitting {
        Ring ring;
        int shaft;
        PartRef part;
    };

    void addFitting(int shaft, Length position, Length width, Length diameter, const PartRef& part) {
        const Shaft& carrier = m_study.design.shafts[shaft];
        if (const Section* seat = carrier.sectionAt(position))
            m_fittings.push_back({{carrier.offset + position - width / 2.0, carrier.offset + position + width / 2.0,
                                   diameter / 2.0, seat->diameter / 2.0},
                                  shaft,
                                  part});
    }

    void listFittings() {
        for (int shaft = 0; shaft < countOf(m_shafts); ++shaft)
            for (const Support& support : m_study.design.shafts[shaft].supports)
                if (const Bearing* bearing = m_study.bearing(support.bearing))
                    addFitting(shaft, support.position, (support.paired ? 2.0 : 1.0) * bearing->width,
                               bearing->outsideDiameter, {PartKind::support, support.id});
        for (const Coupling& coupling : m_study.design.couplings)
            if (coupling.position && coupling.dogs && coupling.seat.length && !coupling.shaft.empty())
                addFitting(m_study.shaftIndex(coupling.shaft), *coupling.position, *coupling.seat.length,
                           coupling.dogs->outerDiameter, {PartKind::coupling, coupling.id});
    }

    void checkFitting(const Fitting& fitting) {
        const auto meets = [&](const Ring& ring, int shaft, const PartRef& other) {
            const auto distance = apart(fitting.shaft, shaft);
            const Length depth = distance ? penetration(fitting.ring, ring, *distance) : Length{};
            if (depth > touching)
                m_study
                    .fail("layout.overlap", fitting.part,
                          {GB_TEXT("it has no room beside %1"), partTitle(m_study.project, other)})
                    .fix(GB_TEXT("Move one of them, or choose a smaller size."))
                    .at("position");
            return depth > touching;
        };
        for (int wheel = 0; wheel < countOf(m_wheels); ++wheel)
            meets(m_wheels[wheel], m_study.out.wheels[wheel].shaft, m_study.wheelRef(wheel));
        for (int shaft = 0; shaft < countOf(m_shafts); ++shaft)
            for (const Ring& section : m_shafts[shaft])
                if (meets(section, shaft, m_study.shaftRef(shaft)))
                    break;
        for (const Fitting& other : m_fittings) {
            const bool oneHub = other.part.kind == PartKind::coupling && fitting.part.kind == PartKind::coupling &&
                                other.shaft == fitting.shaft &&
                                abs(other.ring.from + other.ring.to - fitting.ring.from - fitting.ring.to) < touching;
            if (&other > &fitting && !oneHub)
                meets(other.ring, other.shaft, other.part);
        }
    }

    void checkSeat(int index) {
        const Wheel& wheel = m_study.design.wheels[index];
        WheelResult& result = m_study.out.wheels[index];
        const Shaft& shaft = m_study.design.shafts[result.shaft];
        const PartRef subject = m_study.wheelRef(index);
        const Ring& ring = m_wheels[index];
        if (!result.internal)
            result.rimThickness = wheel.rimThickness;
        if (wheel.isHoused() && result.geometry && !result.internal)
            m_study.fail("wheel.seat", subject, GB_TEXT("only a ring can be fixed in the housing"))
                .fix(GB_TEXT("To hold a sun, put it on a shaft that is held still."))
                .at("seat");
        if (shaft.sections.empty() || wheel.isHoused() || wheel.hubPosition)
            return;
        if (ring.from < shaft.offset - touching || ring.to > shaft.offset + shaft.length() + touching) {
            m_study
                .fail("wheel.position", subject,
                      {GB_TEXT("it runs from %1 to %2, off its shaft “%3”, which is %4 long"),
                       Length(ring.from - shaft.offset), Length(ring.to - shaft.offset), shaft.label(), shaft.length()})
                .fix(result.internal ? GB_TEXT("For a ring on a drum, state where its hub sits.")
                                     : GB_TEXT("Move the wheel, or lengthen the shaft."))
                .at("position");
            return;
        }
        for (const Support& support : shaft.supports)
            if (abs(support.position - wheel.position) < result.width / 2.0 - touching)
                m_study.fail("layout.overlap", subject, {GB_TEXT("it sits on the support “%1”"), support.label()})
                    .fix(GB_TEXT("Move one of them."))
                    .at("position");
        const Section* seat = shaft.sectionAt(wheel.position);
        if (wheel.seat.mounting != Mounting::integral && deepest(ring, result.shaft, {}) > touching)
            m_study.fail("layout.overlap", subject, GB_TEXT("its face runs into a shoulder of its shaft"))
                .fix(GB_TEXT("Move the wheel, or lengthen its seat."))
                .at("position");
        const Length bore = wheel.seat.mounting == Mounting::integral ? seat->bore.value_or(Length{}) : seat->diameter;
        if (result.geometry && bore > Length{} && !result.rimThickness)
            result.rimThickness = (result.geometry->rootDiameter - bore) / 2.0 - cutIntoHub(wheel.seat, seat->diameter);
    }

    void checkWheels(int first, int second) {
        const WheelResult& a = m_study.out.wheels[first];
        const WheelResult& b = m_study.out.wheels[second];
        const auto distance = apart(a.shaft, b.shaft);
        if (!distance || std::ranges::find_first_of(a.meshes, b.meshes) != a.meshes.end())
            return;
        const Length depth = penetration(m_wheels[first], m_wheels[second], *distance);
        const std::string& name = m_study.design.wheels[second].label();
        if (depth > touching && *distance < touching)
            m_study
                .fail("layout.overlap", m_study.wheelRef(first),
                      {GB_TEXT("it overlaps “%1” by %2 along the shaft"), name,
                       axialOverlap(m_wheels[first], m_wheels[second])})
                .fix(GB_TEXT("Move them apart, or narrow their faces."))
                .at("position");
        else if (depth > touching)
            m_study
                .fail("gear.collision", m_study.wheelRef(first),
                      {GB_TEXT("its tips cut %1 into those of “%2”, with which it does not mesh"), depth, name})
                .fix(GB_TEXT("Use fewer teeth on one of them, or put them in different planes."))
                .at("teeth");
    }

    void checkWheelAndShaft(int wheel, int shaft) {
        const int own = m_study.out.wheels[wheel].shaft;
        const auto distance = apart(own, shaft);
        if ((own == shaft && !m_study.out.wheels[wheel].internal) || !distance || m_wheels[wheel].outer == Length{})
            return;
        if (const Length depth = deepest(m_wheels[wheel], shaft, *distance);
            depth > touching && !meshesWithTeethCutIn(wheel, shaft, *distance))
            m_study
                .fail("gear.collision", m_study.wheelRef(wheel),
                      {GB_TEXT("it cuts %1 into the shaft “%2”"), depth, m_study.design.shafts[shaft].label()})
                .fix(GB_TEXT("Move the shafts apart, or make one of the two smaller."))
                .at("teeth");
    }

    /// Teeth may be cut below the surface of their own section of a shaft.
    [[nodiscard]] bool meshesWithTeethCutIn(int wheel, int shaft, Length distance) const {
        return std::ranges::any_of(m_study.out.wheels[wheel].meshes, [&](int mesh) {
            const MeshResult& result = m_study.out.meshes[mesh];
            const int mate = result.wheels[1 - result.sideOf(wheel)];
            const Section* seat = m_study.design.shafts[shaft].sectionAt(m_study.design.wheels[mate].position);
            return m_study.out.wheels[mate].shaft == shaft &&
                   m_study.design.wheels[mate].seat.mounting == Mounting::integral && seat != nullptr &&
                   deepest(m_wheels[wheel], shaft, distance) <=
                       m_wheels[wheel].outer + std::min(seat->diameter / 2.0, m_wheels[mate].outer) - distance +
                           touching;
        });
    }

    void checkShafts(int shaft, int other) {
        const auto distance = apart(shaft, other);
        if (distance && std::ranges::any_of(m_shafts[other], [&](const Ring& ring) {
                return deepest(ring, shaft, *distance) > touching;
            }))
            m_study
                .fail("layout.overlap", m_study.shaftRef(other),
                      {GB_TEXT("it runs through the shaft “%1”"), m_study.design.shafts[shaft].label()})
                .fix(GB_TEXT("Move one of them, or bore the outer one."))
                .at("placement");
    }

    Study& m_study;
    std::vector<Ring> m_wheels;
    std::vector<Fitting> m_fittings;
    std::vector<std::vector<Ring>> m_shafts;
};

} // namespace

void checkClearances(Study& study) {
    Clearances(study).check();
}

} // namespace gearbench::detail
