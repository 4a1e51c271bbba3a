#pragma once

#include "core/model/part.h"

namespace gearbench {

struct CostItem {
    std::string name;
    double quantity = 1.0;
    double price = 0.0;
};

/// Placeholders for the user to replace; they come from no supplier.
struct Prices {
    std::string currency = "EUR";
    double materialPerKg = 3.0;
    double shaftMachining = 60.0;
    double wheelMachining = 80.0;
    double bearingPerKg = 80.0;
    double coupling = 40.0;
    double clutch = 150.0;
    double differential = 250.0;
    double smallPart = 1.0;
    double margin = 0.0;
    std::vector<CostItem> others;
};

} // namespace gearbench
