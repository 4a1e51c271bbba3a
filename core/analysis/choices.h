#pragma once

#include "core/analysis/analysis.h"

#include <span>
#include <type_traits>

namespace gearbench {

/// A project's own materials or bearings, then those of a catalogue that it has not embedded.
template <class P>
std::vector<P> withCatalogue(const std::vector<P>& own, std::type_identity_t<std::span<const P>> catalogue) {
    std::vector<P> all = own;
    all.reserve(own.size() + catalogue.size());
    for (const P& part : catalogue)
        if (indexOf(own, part.id) == none)
            all.push_back(part);
    return all;
}

/// Of the bearings for a support or a loose wheel, those that fit its seat, suit its thrust, last, and bear its static
/// load and its speed; the smallest first. Whether there is room around them is left to the analysis.
std::vector<BearingRating> bearingsThatLast(const Project& project, const Analysis& analysis, const PartRef& place,
                                            std::span<const Bearing> candidates);

/// A load case of a cylindrical pair, rated again with another face width in contact and the shafts as they are.
MeshCase atFaceWidth(const MeshResult& mesh, MeshCase loaded, Length width);

struct MaterialChoice {
    const Material* material = nullptr;
    double bendingMargin = 0.0; ///< The least safety over the one required, like the next.
    double pittingMargin = 0.0;
};

/// The materials with which a wheel meets its requirements in every mesh and load case, the weakest first.
std::vector<MaterialChoice> materialsThatSuffice(const Project& project, const Analysis& analysis, int wheel,
                                                 std::span<const Material> candidates);

} // namespace gearbench
