#include "ui/export/item_places.h"

#include "core/analysis/detail/study.h"
#include "ui/drawing/figure.h"
#include "ui/export/contours.h"
#include "ui/export/shaft_features.h"

namespace gearbench::ui {
namespace {

using PartRole = ModelPart::Role;

/// The middle of the metal of the first part that `isWanted`.
template <class Test>
std::optional<ItemPlace> placeOfPart(const GearboxModel& model, const Test& isWanted) {
    const auto part = std::ranges::find_if(model.parts, isWanted);
    if (part == model.parts.end())
        return std::nullopt;
    const QPointF origin(part->position, 0.0);
    if (part->solid.swept.empty())
        return ItemPlace{part->shaft, origin + flattened(part->solid.turned.front()).boundingRect().center()};
    const SweptPiece& piece = part->solid.swept.front();
    return ItemPlace{part->shaft,
                     origin + QPointF(piece.from + piece.to, piece.bore.solidRadius + piece.outside.solidRadius) / 2.0};
}

std::optional<ItemPlace> placeOfSource(const GearboxModel& model, PartRole role, const PartRef& source) {
    return placeOfPart(model, [&](const ModelPart& part) { return part.role == role && part.source == source; });
}

std::optional<ItemPlace> placeOnShaft(const GearboxModel& model, PartRole role, int shaft, Length position) {
    return placeOfPart(model, [&](const ModelPart& part) {
        return part.role == role && part.shaft == shaft && std::abs(part.position - inMm(position)) < 0.01;
    });
}

/// In the wall, near the left end.
ItemPlace placeOfShaft(const Snapshot& snapshot, int shaft) {
    const ShaftFeatures features = featuresOf(snapshot, shaft);
    const ShaftFeatures::Step& end = features.steps.front();
    return {shaft, {0.25 * std::min(end.to, 2.0 * end.radius), (end.radius + end.boreRadius) / 2.0}};
}

} // namespace

// In the order in which the analysis lists the parts.
std::vector<std::optional<ItemPlace>> itemPlaces(const Snapshot& snapshot, const GearboxModel& model) {
    const detail::Context context(snapshot.project(), snapshot.analysis());
    const Alternative& design = snapshot.design();
    const Analysis& analysis = snapshot.analysis();
    std::vector<std::optional<ItemPlace>> places;
    places.reserve(analysis.parts.lines.size());
    for (int shaft = 0; shaft < countOf(design.shafts); ++shaft)
        places.push_back(placeOfSource(model, PartRole::shaft, context.shaftRef(shaft))
                             ? std::optional(placeOfShaft(snapshot, shaft))
                             : std::nullopt);
    for (int i = 0; i < countOf(design.wheels); ++i) {
        const WheelResult& wheel = analysis.wheels[i];
        places.push_back(
            isCutOnShaft(snapshot, i) && places[wheel.shaft]
                ? ItemPlace{wheel.shaft, {inMm(design.wheels[i].position), 0.42 * inMm(wheel.meanDiameter)}}
                : placeOfSource(model, PartRole::wheel, context.wheelRef(i)));
    }
    for (const BearingResult& bearing : analysis.bearings)
        if (bearing.rating)
            places.push_back(placeOfSource(model, PartRole::bearing, bearing.subject));
    for (const Coupling& coupling : design.couplings) {
        if (coupling.kind > CouplingKind::dogs)
            continue;
        // Of two couplings on one hub, the first points to the hub and the second to the sleeve.
        const int shaft = context.shaftIndex(coupling.shaft);
        auto place = placeOfSource(model, PartRole::hub, {PartKind::coupling, coupling.id});
        if (!place && shaft != none)
            place = placeOnShaft(model, PartRole::sleeve, shaft, context.hubPosition(coupling, shaft));
        places.push_back(place);
    }
    places.resize(places.size() + design.clutches.size() + (design.differential ? 1 : 0));
    for (const JointResult& joint : analysis.joints)
        if (const Length position = analysis.shafts[joint.shaft].points[joint.point].position; joint.key)
            places.push_back(places[joint.shaft] ? std::optional(ItemPlace{joint.shaft, {inMm(position), 0.0}})
                                                 : std::nullopt);
    for (const FittingResult& fitting : analysis.fittings)
        if (fitting.ring || fitting.seal)
            places.push_back(placeOnShaft(model, fitting.ring ? PartRole::retainingRing : PartRole::seal, fitting.shaft,
                                          design.shafts[fitting.shaft].notches[fitting.notch].position));
    places.resize(analysis.parts.lines.size());
    return places;
}

} // namespace gearbench::ui
