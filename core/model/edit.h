#pragma once

#include "core/model/project.h"

namespace gearbench {

// Edits of the active alternative that keep its references whole.

/// False while the parts that one of this kind would refer to are missing.
bool canAdd(const Project& project, PartKind kind);

/// Adds a part with usable values, and returns it. `name` is for people; the id is made up.
/// A mesh joins two wheels that have none yet; failing those it brings its own.
PartRef addPart(Project& project, PartKind kind, const std::string& name);

/// The names of a new planetary set's parts.
struct PlanetaryNames {
    std::string sun;
    std::string planet;
    std::string ring;
    std::string carrier;
    std::string sunShaft;
    std::string pin;
};

/// Adds a sun, three planets on a carrier, and a ring in the housing. The sun goes on the end of the output shaft, or
/// on a new input shaft, and the carrier becomes the output. Returns the planets' shaft.
PartRef addPlanetarySet(Project& project, const PlanetaryNames& names);

/// Also removes what cannot stand without it: a shaft's wheels, their meshes, couplings and locks.
void removePart(Project& project, const PartRef& part);

/// Moves a part towards the start (-1) or the end (1) of its list.
void movePart(Project& project, const PartRef& part, int direction);

/// Call after a part's fields have changed. It gives new supports, notches and loads their ids, and passes a mesh's
/// tooth form or a wheel's hand on to everything in mesh with it.
void settleEdit(Project& project, const PartRef& edited);

/// Copies a catalogue's material into the project, unless that has one with its id.
void embedMaterial(Project& project, const Material& material);
void embedBearing(Project& project, const Bearing& bearing);

/// Embeds a bearing, and puts it at a support or under a loose wheel.
void fitBearing(Project& project, const PartRef& place, const Bearing& bearing);

/// Adds a user's own parts. One whose id is missing or taken gets a new one, and keeps the old as its name.
void addToCatalogues(Project& project, const std::vector<Material>& materials, const std::vector<Bearing>& bearings);

} // namespace gearbench
