#include "core/model/detail/fresh_id.h"
#include "core/model/edit.h"

#include <algorithm>
#include <cctype>

namespace gearbench {
namespace {

template <class P>
void addOwn(std::vector<P>& parts, const std::vector<P>& added, const std::string& stem) {
    const auto isTaken = [&](const Id& id) { return indexOf(parts, id) != none; };
    const auto isPlain = [](unsigned char c) { return c < 128 && (std::isalnum(c) != 0 || c == '_'); };
    for (P part : added) {
        if (part.id.empty() || isTaken(part.id) || !std::ranges::all_of(part.id, isPlain)) {
            part.name = part.label();
            part.id = detail::freshId(stem, isTaken);
        }
        parts.push_back(std::move(part));
    }
}

} // namespace

void embedMaterial(Project& project, const Material& material) {
    if (indexOf(project.materials, material.id) == none)
        project.materials.push_back(material);
}

void embedBearing(Project& project, const Bearing& bearing) {
    if (indexOf(project.bearings, bearing.id) == none)
        project.bearings.push_back(bearing);
}

void fitBearing(Project& project, const PartRef& place, const Bearing& bearing) {
    embedBearing(project, bearing);
    if (Wheel* wheel = place.kind == PartKind::wheel ? findPart(project.design().wheels, place.id) : nullptr)
        wheel->seat.bearing = bearing.id;
    for (Shaft& shaft : project.design().shafts)
        if (Support* support = place.kind == PartKind::support ? findPart(shaft.supports, place.id) : nullptr)
            support->bearing = bearing.id;
}

void addToCatalogues(Project& project, const std::vector<Material>& materials, const std::vector<Bearing>& bearings) {
    addOwn(project.materials, materials, "material");
    addOwn(project.bearings, bearings, "bearing");
}

} // namespace gearbench
